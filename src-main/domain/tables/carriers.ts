import { masterCarrierSchema, rateCardSchema, type MasterCarrier, type RateCard } from '../carriers/rate-book.ts';
import { archivableRows } from './archivable.ts';
import { languageColumn } from './language-column.ts';
import { archivedColumn, idColumn, kilograms, minutes, MONEY, nameColumn } from './shared-columns.ts';
import type { Column, Table } from './table.ts';

export const CARRIER_WORDS =
  'carrier, haulier, hauler, forwarder, spedition, spediteur, frachtfuhrer, transportadora, transportista, transporteur';

const text = (key: string, header: string, aliases: string): Column => ({
  key,
  header,
  aliases,
  type: { kind: 'text' },
});

const TRANSPORT = {
  route: 'truck, own, tour, lkw, rota, ruta, tournee',
  carrier: 'shipment, groupage, spedition, stuckgut, transportadora, transportista, messagerie',
};

/** A supplier's. */
export const transportColumns: Column[] = [
  ['deliveriesBy', 'Deliveries by', 'anlieferung per'],
  ['pickupsBy', 'Pickups by', 'abholung per'],
].map(([key, header, aliases]) => ({
  key,
  header,
  aliases,
  hint: 'route or carrier; empty for whichever costs less',
  type: { kind: 'choice', words: TRANSPORT },
}));

export const carriersTable: Table<MasterCarrier> = {
  title: 'Hauliers and carriers',
  noun: 'carrier',
  aliases: 'carriers, hauliers, speditionen, transportadoras, transportistas, transporteurs',
  columns: [
    idColumn('carrier', CARRIER_WORDS),
    nameColumn,
    {
      ...text('address', 'Address', 'adresse, anschrift, morada, endereco, direccion'),
      hint: 'printed on transport orders and consignment notes',
    },
    text('contact', 'Contact', 'contact person, dispatcher, kontakt, ansprechpartner, disponent, contacto, contato'),
    text('phone', 'Phone', 'telephone, tel, mobile, telefon, telefone, telefono'),
    text('email', 'Email', 'mail, correo, courriel'),
    {
      key: 'collectsAt',
      header: 'Collects at',
      hint: 'when it takes a shipment; empty if it comes whenever the freight is ready',
      aliases: 'collection, cut off, abholung, abholzeit, recolha, recogida, enlevement',
      type: { kind: 'time' },
    },
    {
      key: 'arrivesBy',
      header: 'Arrives by',
      hint: 'when a shipment is there, such as 34:00 for 10:00 the next day; empty if it promises no time',
      aliases: 'delivers by, arrival, zustellung, zustellung bis, entrega, livraison',
      type: { kind: 'time' },
    },
    languageColumn,
    archivedColumn,
  ],
  ...archivableRows(masterCarrierSchema, (known) => known.carriers),
};

export const rateCardsTable: Table<RateCard> = {
  title: 'Rate cards',
  noun: 'rate card',
  aliases: 'tariffs, tarife, tarifas, tarifs',
  columns: [
    { ...idColumn('rate card', 'rate card, tariff, tarif, tarifa'), hint: 'a name of your own, such as Nord 2027' },
    {
      key: 'carrier',
      header: 'Haulier or carrier',
      aliases: CARRIER_WORDS,
      type: { kind: 'reference', of: 'carrier' },
      required: true,
    },
    {
      key: 'validFrom',
      header: 'Valid from',
      hint: 'empty for an offer, which only a what-if uses',
      aliases: 'from, start, gultig ab, valido de, valido desde, valable du',
      type: { kind: 'date' },
    },
    {
      key: 'validUntil',
      header: 'Valid until',
      hint: 'empty until a later card begins',
      aliases: 'until, valid to, to, end, gultig bis, valido ate, valido hasta, valable au',
      type: { kind: 'date' },
    },
    {
      key: 'minimum',
      header: 'Minimum',
      hint: 'the least that a shipment costs',
      aliases: 'minimum charge, mindestfracht, mindestpreis, minimo',
      type: MONEY,
    },
    {
      key: 'kgPerM3',
      header: 'Kg per m³',
      hint: 'the least weight that a cubic metre is charged as',
      aliases: 'kg/m3, kg per cbm, kg/cbm, kg je cbm, kg pro cbm, kg por m3, kg par m3',
      type: { kind: 'number', usual: [50, 1000] },
    },
    {
      key: 'kgPerLdm',
      header: 'Kg per ldm',
      hint: 'the least weight that a loading metre is charged as',
      aliases: 'kg/ldm, kg per loading metre, kg je ldm, kg pro ldm, kg je lademeter, kg por ldm, kg par ml',
      type: { kind: 'number', usual: [500, 2500] },
    },
    {
      key: 'kgPerPallet',
      header: 'Kg per pallet',
      hint: 'the least weight that a pallet is charged as',
      aliases: 'kg/pallet, kg je palette, kg pro palette, kg por palete, kg por palet, kg par palette',
      type: kilograms(20, 1500),
    },
    {
      key: 'freeWaitingMin',
      header: 'Free waiting min',
      hint: 'at each stop of a haulier’s trip',
      aliases: 'free time, freie wartezeit, standgeldfrei, espera gratuita, franchise',
      type: minutes(0, 480),
    },
    {
      key: 'waitingPerHour',
      header: 'Waiting per hour',
      hint: 'beyond the free time, by the actual times',
      aliases: 'waiting, demurrage, standgeld, espera por hora, attente par heure',
      type: MONEY,
    },
    archivedColumn,
  ],
  ...archivableRows(rateCardSchema, (known) => known.rateCards),
  finish(cards, reportOf, { rateCards = [] }) {
    const ids = new Set(cards.map(({ id }) => id));
    const startOf = ({ carrier, validFrom }: RateCard): string => `${validFrom} ${carrier}`;
    const isDated = ({ validFrom, isArchived }: RateCard): boolean => validFrom !== undefined && !isArchived;
    const starts = new Map(
      rateCards.filter((card) => isDated(card) && !ids.has(card.id)).map((card) => [startOf(card), card.id]),
    );
    cards.forEach((card, index) => {
      const { validFrom, validUntil } = card;
      if (validUntil && !validFrom) reportOf(index).fault('validFrom', 'is empty, but the card has an end');
      else if (validUntil && validFrom && validUntil < validFrom)
        reportOf(index).fault('validUntil', 'is before the card begins');
      if (!isDated(card)) return;
      const twin = starts.get(startOf(card));
      if (twin) reportOf(index).warn('validFrom', `"${twin}" begins on the same day; the one entered later holds`);
      starts.set(startOf(card), card.id);
    });
  },
};
