/** The rows of rate cards, and diesel surcharges. */
import { readPostcodes } from '../carriers/postcodes.ts';
import {
  dieselSurchargeSchema,
  shipmentRateSchema,
  vehicleRateSchema,
  type DieselSurcharge,
  type ShipmentRate,
  type VehicleRate,
} from '../carriers/rate-book.ts';
import { quoted } from '../cells/cell.ts';
import { parseDate } from '../cells/dates.ts';
import { dateTextOf } from '../cells/parse-cell.ts';
import { DIRECTIONS, fold } from '../cells/words.ts';
import { limits, refuseAbove } from '../limits.ts';
import { CARRIER_WORDS } from './carriers.ts';
import { MONEY, WORDS } from './shared-columns.ts';
import { build, flatten, type Column, type RowReport, type Table, type Values } from './table.ts';
import { tariffColumns } from './tariff-columns.ts';

const cardColumn: Column = {
  key: 'rateCard',
  header: 'Rate card',
  aliases: '',
  type: { kind: 'reference', of: 'rate card' },
  occasional: true,
};

const PRICES = ['price', 'pricePer100Kg', 'pricePerPallet', 'pricePerLdm'];
const OPEN_ZONE =
  /^(?:over|above|from|uber|ab|mais de|mas de|plus de) \d|^(?:rest|others?|all|alle|ubrige|everywhere)\b/;

/** A zone may say itself where it is: "51-100 km", "70-79". A bare "7" is a zone's number, and no postcode. */
function areaIn(zone: string): Values | undefined {
  if (OPEN_ZONE.test(fold(zone)) || /^>|\+ ?km$/.test(zone)) return {};
  const km = /(\d{1,3}(?:[.,]\d{3})|\d+) ?km$/i.exec(zone)?.[1];
  if (km) return { maxKm: Number(km.replace(/\D/, '')) };
  const postcodes = zone.replace(/^(?:plz|postcodes?|zip|cp)\b\.?\s*/i, '');
  const isPlain = postcodes !== zone || /\d{2}\D+\d{2}|\d{4}|^0\d|\dx|^[A-Z]{2}[- ]?\d{2}/i.test(zone);
  return isPlain && readPostcodes(postcodes) ? { postcodes } : undefined;
}

function withArea({ postcodeFrom, postcodeTo, ...values }: Values, report: RowReport): Values {
  const ends = [postcodeFrom, postcodeTo].filter(Boolean).join(' - ');
  const postcodes = (values.postcodes as string | undefined) ?? (ends || undefined);
  if (postcodes !== undefined && !readPostcodes(postcodes))
    report.fault('postcodes', `${quoted(postcodes)} is not a list of postcodes or ranges, such as 70-79; 88; AT 4`);
  if (postcodes !== undefined || values.maxKm !== undefined || values.zone === undefined)
    return { ...values, postcodes };
  const area = areaIn(values.zone as string);
  const remedy = 'give it postcodes or a distance, in a column or in a table of zones beside the prices';
  if (!area) report.fault('zone', `${quoted(values.zone as string)} does not say where it is; ${remedy}`);
  return { ...values, ...area };
}

/**
 * A spreadsheet makes 1067 of 01067, and 1 of 01. That shows where the other postcodes are one digit longer; a lone
 * digit may be meant, unless longer ones begin with it.
 */
export function withZeros(all: readonly string[]): (postcodes: string) => string {
  const isDigits = (text: string): boolean => /^\d+(?: - \d+)?$/.test(text);
  const ends = new Set(all.flatMap((postcodes) => (isDigits(postcodes) ? postcodes.split(' - ') : [])));
  const width = [...ends].reduce((most, end) => Math.max(most, end.length), 0);
  const areLost = width >= 4 || [...ends].some((end) => end.length === width && ends.has(end.slice(0, -1)));
  return (postcodes) =>
    areLost && isDigits(postcodes)
      ? postcodes.replace(/\d+/g, (end) => (end.length === width - 1 ? `0${end}` : end))
      : postcodes;
}

const price = (key: string, header: string, aliases: string, hint?: string): Column => ({
  key,
  header,
  aliases,
  hint,
  type: MONEY,
});
const postcodeEnd = (key: string, header: string, aliases: string): Column => ({
  key,
  header,
  aliases,
  type: { kind: 'text' },
  occasional: true,
});

export const shipmentRatesTable: Table<ShipmentRate> = {
  title: 'Shipment rates',
  noun: 'rate',
  aliases: 'rates, prices, preise, frachtraten, precos, precios, prix',
  columns: [
    cardColumn,
    {
      key: 'zone',
      header: 'Zone',
      hint: 'the carrier’s own name for it',
      aliases: 'zone no, area, region, tarifzone, gebiet, relation, zona',
      type: { kind: 'text' },
    },
    {
      key: 'postcodes',
      header: 'Postcodes',
      hint: 'their first digits or ranges, such as 70-79; 88; AT 4',
      aliases:
        'postcode, postcode range, postal codes, postal code, zip, zip codes, plz, plz bereich, plz gebiet, postleitzahl, postleitzahlen, codigo postal, codigos postais, cep, cp, code postal, departement',
      type: { kind: 'text' },
    },
    postcodeEnd('postcodeFrom', 'Postcode from', 'from postcode, zip from, plz von, von plz, plz ab, cp de, cp desde'),
    postcodeEnd('postcodeTo', 'Postcode to', 'to postcode, zip to, plz bis, bis plz, cp ate, cp hasta'),
    {
      key: 'maxKm',
      header: 'Up to km',
      hint: 'from the depot; with neither this nor postcodes, a rate is for everywhere else',
      aliases:
        'km to, to km, max km, km, distance, distance up to, km bis, bis km, entfernung, entfernung bis, distancia',
      type: { kind: 'number', unit: 'km', sign: 'positive' },
    },
    {
      key: 'direction',
      header: 'Direction',
      hint: 'delivery or pickup; empty for both',
      aliases: 'richtung, sentido, sens',
      type: { kind: 'choice', words: DIRECTIONS },
    },
    {
      key: 'maxKg',
      header: 'Up to kg',
      hint: 'of chargeable weight',
      aliases:
        'kg to, to kg, max kg, kg, weight, weight up to, max weight, kg bis, bis kg, gewicht, gewicht bis, peso, poids',
      type: { kind: 'number', unit: 'kg', sign: 'positive', usual: [2, 30_000] },
    },
    {
      key: 'maxPallets',
      header: 'Up to pallets',
      aliases: 'max pallets, pallets, paletten, paletten bis, stellplatze, paletes, palets, palettes',
      type: { kind: 'number', unit: 'count', whole: true, sign: 'positive' },
    },
    {
      key: 'maxLdm',
      header: 'Up to ldm',
      hint: 'loading metres; a Euro pallet takes 0.4',
      aliases: 'max ldm, ldm, loading metres, loading meters, lademeter, ldm bis, bis ldm, metres lineaires',
      type: { kind: 'number', sign: 'positive', usual: [0.1, 20] },
    },
    price('price', 'Price', 'rate, flat rate, freight, preis, fracht, preco, precio, prix', 'for the whole shipment'),
    price(
      'pricePer100Kg',
      'Per 100 kg',
      'price per 100 kg, je 100 kg, preis je 100 kg, pro 100 kg, por 100 kg, aux 100 kg',
    ),
    price(
      'pricePerPallet',
      'Per pallet',
      'price per pallet, je palette, preis je palette, pro palette, por palete, par palette',
    ),
    price('pricePerLdm', 'Per ldm', 'price per ldm, per loading metre, je ldm, preis je ldm, pro ldm, je lademeter'),
    price('minimum', 'Minimum', 'min, minimum charge, minimum price, mindestfracht, mindestpreis, minimo'),
  ],
  identity: ['zone', 'rateCard', 'postcodes', 'postcodeFrom', 'maxKm', 'direction', 'maxKg', 'maxPallets', 'maxLdm'],
  recordOf(values, report) {
    if (!PRICES.some((key) => key in values)) report.fault('price', 'is empty, and the row has no other price');
    return build(shipmentRateSchema, flatten(withArea(values, report)), report);
  },
  valuesOf: (rate) => flatten(rate),
  finishFile(rates) {
    refuseAbove(limits.rates, rates.length, 'rates', 'the sheet');
    const padded = withZeros(rates.flatMap(({ postcodes }) => postcodes ?? []));
    for (const rate of rates) if (rate.postcodes) rate.postcodes = padded(rate.postcodes);
  },
};

export const vehicleRatesTable: Table<VehicleRate> = {
  title: 'Vehicle rates',
  noun: 'vehicle rate',
  aliases: 'fahrzeugpreise',
  columns: [
    cardColumn,
    {
      key: 'vehicleType',
      header: 'Vehicle type',
      hint: 'one that names this haulier under Fleet',
      aliases: `${WORDS.vehicleType}, vehicle, fahrzeug, type, typ, tipo`,
      type: { kind: 'reference', of: 'vehicle type' },
      required: true,
    },
    ...tariffColumns,
  ],
  identity: ['vehicleType', 'rateCard'],
  recordOf: (values, report) => build(vehicleRateSchema, values, report),
  valuesOf: (rate) => flatten(rate, ['overtime']),
};

/** "2026-04", "4/2026", "April 2026", or the first day of it, which is what a spreadsheet makes of a month. */
function readMonth(text: string): string | undefined {
  const [, first, second] = /^(\d{4}|\d{1,2}) ?[-/. ] ?(\d{4}|\d{1,2})$/.exec(text) ?? [];
  const [year, month] = first?.length === 4 ? [first, second] : [second, first];
  if (year) return year.length === 1 ? undefined : parseDate(`1.${month}.${year}`, 'day-first')?.slice(0, 7);
  const days = (['day-first', 'month-first'] as const).map((order) => parseDate(dateTextOf(text), order));
  const day = /^\p{L}+(?:\.|\.?[-/ ]| de )\d+$/u.test(text)
    ? parseDate(`1 ${text}`, 'day-first')
    : days.find((each) => each?.endsWith('-01'));
  return day?.slice(0, 7);
}

export const dieselSurchargesTable: Table<DieselSurcharge> = {
  title: 'Diesel surcharges',
  noun: 'diesel surcharge',
  aliases: 'diesel, fuel, fuel surcharge, dieselzuschlag, dieselfloater, gasoleo, gazole',
  columns: [
    {
      key: 'carrier',
      header: 'Haulier or carrier',
      aliases: CARRIER_WORDS,
      type: { kind: 'reference', of: 'carrier' },
      occasional: true,
    },
    {
      key: 'month',
      header: 'Month',
      hint: 'such as 2026-04; it holds until a later month has a row',
      aliases: 'from, valid from, period, monat, gultig ab, mes, mois',
      type: { kind: 'text' },
      required: true,
    },
    {
      key: 'percent',
      header: 'Surcharge %',
      hint: 'on every price but tolls and waiting',
      aliases:
        'percent, diesel, diesel surcharge, fuel surcharge, zuschlag, dieselzuschlag, floater, sobretaxa, recargo',
      type: { kind: 'number', unit: '%', sign: 'any', usual: [-20, 60] },
      required: true,
    },
  ],
  identity: ['month', 'carrier'],
  recordOf(values, report) {
    const month = readMonth(values.month as string);
    const percent = values.percent as number;
    if (percent > 0 && percent < 0.5) report.warn('percent', `is read as ${percent}%; write 12 for 12%`);
    if (month) return build(dieselSurchargeSchema, { ...values, month }, report);
    report.fault('month', `${quoted(values.month as string)} is not a month, such as 2026-04`);
    return undefined;
  },
  valuesOf: (row) => flatten(row),
  finishFile(rows, reportOf) {
    const seen = new Set<string>();
    rows.forEach(({ month, carrier }, index) => {
      if (seen.has(month + carrier)) reportOf(index).fault('month', `${month} is in an earlier row too`);
      seen.add(month + carrier);
    });
  },
};
