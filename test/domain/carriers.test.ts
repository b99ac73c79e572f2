import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkInvoices, totalsOfCheck } from '../../src-main/domain/carriers/check-invoice.ts';
import { plainRates } from '../../src-main/domain/carriers/plain-rates.ts';
import { postcodeIn } from '../../src-main/domain/carriers/postcodes.ts';
import { cardOn } from '../../src-main/domain/carriers/rate-book.ts';
import { waitingMinAt } from '../../src-main/domain/carriers/statement.ts';
import { zoneFinder } from '../../src-main/domain/carriers/zones.ts';
import { quoteFor } from '../../src-main/domain/prices.ts';

test.each([
  ['Hauptstraße 5, 80331 München', '80331'],
  ['Postfach 1234, 01067 Dresden, Deutschland', '01067', 'DE'],
  ['Hauptstraße 5 80331 München', '80331'],
  ['Ring 1\nA-1010 Wien', '1010', 'AT'],
  ['ul. Długa 7, 00-950 Warszawa, Poland', '00950', 'PL'],
  ['Rua A 12, 4470-605 Maia', '4470605'],
  ['Na Poříčí 1, 110 00 Praha', '11000'],
  ['1200 Main Street, Dayton, OH 45402', '45402'],
  ['Unit 4, Leeds LS11 5AB, UK', 'LS115AB', 'GB'],
  ['Industriestraße 1234, München', undefined],
])('the postcode of "%s" is %s', (address, code, country) => {
  expect(postcodeIn(address)).toEqual(code && { code, country });
});

test('the narrowest postcodes win, then the shortest band, and a place that cannot be told is in no zone', () => {
  const rates = [
    { zone: 'rest' },
    { zone: 'south', postcodes: '7-8' },
    { zone: 'island', postcodes: '78479' },
    { zone: 'Austria', postcodes: 'AT 4-7' },
    { zone: 'far', maxKm: 300 },
    { zone: 'near', maxKm: 100, direction: 'pickup' },
  ];
  const zoneOf = (address, km, direction = 'pickup') =>
    zoneFinder(rates, 'DE')({ postcode: postcodeIn(address), km }, direction)?.[0].zone;
  expect(['78479 R', '89999 U', 'A-7000 E', 'CH-8000 Z'].map((address) => zoneOf(address, 400))).toEqual([
    'island',
    'south',
    'Austria',
    'rest',
  ]);
  expect([zoneOf('60311 F', 100), zoneOf('60311 F', 100.4), zoneOf('60311 F', 50, 'delivery')]).toEqual([
    'near',
    'far',
    'far',
  ]);
  expect(zoneOf('Somewhere', 400)).toBeUndefined();
});

test('of the cards that are valid the latest holds, and an offer never does', () => {
  const cards = [
    { id: 'old', validFrom: '2025-01-01' },
    { id: 'spring', validFrom: '2026-03-01', validUntil: '2026-05-31' },
    { id: 'offer' },
  ].map((card) => ({ ...card, carrier: 'C' }));
  const days = ['2024-12-31', '2026-02-28', '2026-03-01', '2026-05-31', '2026-06-01'];
  expect(days.map((day) => cardOn(day, 'C', cards)?.id)).toEqual([undefined, 'old', 'spring', 'spring', 'old']);
});

test('plain rates charge what the card says: by chargeable weight, or by the next bracket if that is less', () => {
  const zone = [
    { maxKg: 200, price: 55 },
    { maxKg: 1000, pricePer100Kg: 30 },
    { maxKg: 3000, pricePer100Kg: 22 },
  ];
  const load = fc.record({ pallets: fc.integer({ min: 0, max: 9 }), kg: fc.integer({ min: 1, max: 3300 }) });
  const terms = fc.record({
    kgPerLdm: fc.constantFrom(0, 1000, 1750),
    kgPerM3: fc.constantFrom(0, 150, 333),
    minimum: fc.constantFrom(0, 70),
  });
  const agrees = ({ pallets, kg }, card) => {
    const rates = plainRates(zone, card, { ldm: 0.4, m3: 1.2, mostPallets: 9, hasLoose: pallets === 0 });
    const chargeable = Math.max(kg, pallets * 0.4 * card.kgPerLdm, pallets * 1.2 * card.kgPerM3);
    const prices = [
      chargeable <= 200 && 55,
      chargeable <= 1000 && 0.3 * Math.max(200, chargeable),
      chargeable <= 3000 && 0.22 * Math.max(1000, chargeable),
    ];
    const expected = Math.max(card.minimum, Math.min(...prices.filter(Boolean)));
    expect(quoteFor({ rates }, { supplier: 'S', direction: 'pickup', pallets, kg })?.cost ?? Infinity).toBeCloseTo(
      expected,
      6,
    );
  };
  fc.assert(fc.property(load, terms, agrees), { seed: 1, numRuns: 500 });
});

test('rates by pallet or loading metre count the pallets, and take no loose freight', () => {
  const cost = (zone, pallets, hasLoose = false) => {
    const rates = plainRates(zone, {}, { ldm: 0.4, m3: 1, mostPallets: 9, hasLoose });
    return quoteFor({ rates }, { supplier: 'S', direction: 'pickup', pallets, kg: 100 })?.cost;
  };
  const byPallet = [
    { maxPallets: 2, pricePerPallet: 50 },
    { maxPallets: 6, pricePerPallet: 40 },
  ];
  expect([1, 2, 3, 7].map((pallets) => cost(byPallet, pallets))).toEqual([50, 100, 120, undefined]);
  expect([3, 4].map((pallets) => cost([{ maxLdm: 1.2, pricePerLdm: 100 }], pallets))).toEqual([120, undefined]);
  expect(cost(byPallet, 0, true)).toBeUndefined();
});

test('waiting runs from the planned start, or from a later arrival', () => {
  const waited = (actual) => waitingMinAt({ planned: { arriveMin: 470, startMin: 480, departMin: 500 }, actual });
  expect(waited({ arriveMin: 420, startMin: 530 })).toBe(50);
  expect(waited({ arriveMin: 500, startMin: 530 })).toBe(30);
  expect(waited({ arriveMin: 480, departMin: 560 })).toBe(60);
  expect(waited({ arriveMin: 480 })).toBeUndefined();
});

const trip = (day, turn, freight, diesel = 0, waiting = 0) => ({
  date: `2026-04-0${day}`,
  reference: `26040${day}-T-${turn}`,
  title: 'T',
  trip: { vehicle: 'T', turn },
  parts: { freight, diesel, tolls: 0, waiting, other: 0 },
  amount: freight + diesel + waiting,
  untimedStops: 0,
});
const STATEMENT = [trip(1, 1, 400, 40), trip(1, 2, 100, 10), trip(2, 1, 400, 40, 24)];
const [FIRST, SECOND, THIRD] = STATEMENT.map(({ reference, amount }) => ({ reference, amount }));

function findings(lines, later = []) {
  const invoiceOf = (month, own) => ({
    month,
    number: month,
    lines: own.map((line, at) => ({ ...line, row: at + 2 })),
  });
  const checked = checkInvoices('2026-04', [invoiceOf('2026-04', lines), invoiceOf('2026-05', later)], STATEMENT);
  const billed = [...lines, ...later].reduce((total, { amount }) => total + amount, 0);
  expect(totalsOfCheck(checked)).toEqual({ agreed: 1014, billed, difference: billed - 1014 });
  return checked
    .filter(({ verdict }) => verdict !== 'agreed')
    .map((line) => `${line.verdict} ${line.difference} ${line.remark}`.trim());
}

test('an honest invoice agrees, however it is laid out', () => {
  const on = (day, amount, more) => ({ date: `2026-04-0${day}`, vehicle: 't', amount, ...more });
  const part = (charge, amount) => ({ reference: THIRD.reference, charge, amount, parts: { [charge]: amount } });
  expect(findings([on(1, 110), on(1, 440), on(2, 464)])).toEqual([]);
  expect(findings([on(1, 550), on(2, 464, { vehicle: 'BB-XY 123' })])).toEqual([]);
  expect(
    findings([{ ...FIRST, reference: 'Your order 260401-t-1, thanks' }, { ...SECOND, reference: '260401T2' }, THIRD]),
  ).toEqual([]);
  expect(findings([FIRST, SECOND, part('freight', 400), part('diesel', 40)], [part('waiting', 24)])).toEqual([]);
  expect(findings([FIRST, SECOND, THIRD, THIRD], [{ ...THIRD, amount: -464 }])).toEqual([]);
});

test('what is wrong with an invoice is named, also where it shows only beside a later one', () => {
  expect(findings([FIRST, SECOND, THIRD], [SECOND])).toEqual(['twice 110 Also in 2026-04, row 3']);
  expect(findings([FIRST, SECOND, { ...THIRD, amount: 440 }])).toEqual(['different -24 Waiting −24.00']);
  expect(findings([FIRST, { ...SECOND, amount: 117 }, THIRD])).toEqual([
    'different 7 The invoice does not give the parts',
  ]);
  expect(findings([FIRST, SECOND, { ...THIRD, amount: 476, parts: { freight: 440, waiting: 36 } }])).toHaveLength(1);
  expect(findings([FIRST, { ...SECOND, reference: '260403-T-2' }, THIRD])).toEqual([
    'not-billed -110',
    'not-ordered 110 No released plan has it',
  ]);
});

const lessBy = (...amounts) =>
  [FIRST, SECOND, THIRD].map((line, at) => ({ ...line, amount: line.amount - amounts[at] }));
const WITHOUT_DIESEL = lessBy(40, 10, 40);
const DIESEL = { reference: 'Dieselzuschlag April 10%', amount: 90 };

test.each([
  ['under Reference', DIESEL],
  ['under Vehicle', { vehicle: 'Fuel surcharge', amount: 90 }],
  ['as a charge', { charge: 'Diesel', parts: { diesel: 90 }, amount: 90 }],
  ['with the date of a trip', { date: '2026-04-02', parts: { diesel: 90 }, amount: 90 }],
  ["in the freight's column", { ...DIESEL, date: '2026-04-30', parts: { freight: 90 } }],
  ['by its amount alone', { amount: 90 }],
])('diesel that is billed once for the month agrees: %s', (_form, line) => {
  expect(findings([...WITHOUT_DIESEL, line])).toEqual([]);
});

test('sums for the month agree beside lines that are known only by their amounts, or that hold their own', () => {
  const byPlate = WITHOUT_DIESEL.map(({ amount }, at) => ({ date: STATEMENT[at].date, vehicle: 'BB-XY 1', amount }));
  expect(findings([...byPlate, DIESEL])).toEqual([]);
  expect(findings([...lessBy(0, 10, 40), { ...DIESEL, amount: 50 }])).toEqual([]);
  expect(findings([...lessBy(40, 10, 64), { parts: { diesel: 90, waiting: 24 }, amount: 114 }])).toEqual([]);
  expect(findings([...lessBy(0, 0, 40), { date: '2026-04-02', parts: { diesel: 40 }, amount: 40 }])).toEqual([]);
});

test('a sum for the month that is wrong, repeated or never agreed is named', () => {
  expect(findings([...WITHOUT_DIESEL, { ...DIESEL, amount: 108 }])).toEqual(['different 18 Diesel +18.00']);
  expect(findings([...WITHOUT_DIESEL, DIESEL, DIESEL])).toEqual(['twice 90 Also in 2026-04, row 5']);
  expect(findings([FIRST, SECOND, THIRD, DIESEL])).toEqual(['twice 90 Also in the lines of the trips and shipments']);
  expect(findings([FIRST, SECOND, THIRD, { reference: 'Maut April', amount: 30 }])).toEqual([
    'not-ordered 30 No released plan has it',
  ]);
  expect(findings([...WITHOUT_DIESEL.slice(1), { ...DIESEL, amount: 50 }])).toEqual(['not-billed -440']);
  expect(findings([...WITHOUT_DIESEL.slice(1), DIESEL])).toEqual(['not-billed -400']);
});
