import { spelledAmong } from '../cells/references.ts';
import { didYouMean } from '../nearest-name.ts';
import { MOST_STOCK_DAYS, regularStopSchema, WORKING_DAYS, type RegularStop } from '../regular/regular-stops.ts';
import { WORDS } from './shared-columns.ts';
import { build, flatten, type RowReport, type Table } from './table.ts';

/** Gives the name as the fleet spells it, or reports that the fleet lacks it. */
function nameAmong(
  things: readonly { name: string }[] | undefined,
  typed: unknown,
  key: 'vehicle' | 'driver',
  report: RowReport,
): unknown {
  if (typeof typed !== 'string' || !things) return typed;
  const names = things.map(({ name }) => name);
  const name = spelledAmong(names, typed);
  if (names.includes(name)) return name;
  report.fault(key, `the fleet has no ${key} "${typed}"${didYouMean(typed, names)}`);
  return undefined;
}

export const regularStopsTable: Table<RegularStop> = {
  title: 'Regular routes',
  noun: 'stop',
  aliases: 'routes, timetable, milk runs, touren, stammtouren, rahmentouren, fahrplan, rotas, rutas, tournees',
  columns: [
    {
      key: 'route',
      header: 'Route',
      hint: 'your own name for it, such as R1; one row for each of its stops',
      aliases: 'regular route, route name, milk run, tour, stammtour, rota, ruta, tournee',
      type: { kind: 'text' },
      required: true,
    },
    {
      key: 'supplier',
      header: 'Supplier',
      aliases: WORDS.supplier,
      type: { kind: 'reference', of: 'supplier' },
      required: true,
    },
    { key: 'weekdays', header: 'Weekdays', whenEmpty: 'Mon-Fri', aliases: WORDS.weekdays, type: { kind: 'weekdays' } },
    {
      key: 'slot',
      header: 'Slot',
      hint: 'when service is to start',
      whenEmpty: 'any time',
      aliases: 'time slot, window, time window, zeitfenster, janela, franja, ventana, creneau',
      type: { kind: 'window' },
    },
    {
      key: 'vehicle',
      header: 'Usual vehicle',
      hint: 'a named vehicle of the fleet, for the whole route',
      aliases: WORDS.vehicle,
      type: { kind: 'text' },
    },
    {
      key: 'driver',
      header: 'Usual driver',
      hint: 'for the whole route',
      aliases: 'driver, fahrer, motorista, conductor, chauffeur',
      type: { kind: 'text' },
    },
    {
      key: 'stockDays',
      header: 'Days of stock',
      hint: 'call-offs for other weekdays are collected up to so many working days early; empty, they keep their dates',
      aliases: 'stock days, reichweite, dias de stock, jours de stock',
      type: { kind: 'number', whole: true },
    },
    {
      key: 'validFrom',
      header: 'Valid from',
      aliases: 'from, start, gultig ab, gueltig ab, valido desde, desde, valable du',
      type: { kind: 'date' },
    },
    {
      key: 'validUntil',
      header: 'Valid until',
      aliases: 'valid to, until, end, gultig bis, gueltig bis, valido ate, valido hasta, hasta, valable au',
      type: { kind: 'date' },
    },
  ],
  identity: ['route', 'supplier', 'validFrom'],
  recordOf({ weekdays = WORKING_DAYS, ...values }, report, known) {
    const { validFrom = '', validUntil = validFrom, stockDays = 0 } = values as Partial<RegularStop>;
    if (validUntil < validFrom) report.fault('validUntil', 'is before Valid from');
    if (stockDays > MOST_STOCK_DAYS) return void report.fault('stockDays', `must be ${MOST_STOCK_DAYS} at most`);
    const vehicle = nameAmong(known.vehicles, values.vehicle, 'vehicle', report);
    const driver = nameAmong(known.drivers, values.driver, 'driver', report);
    return build(regularStopSchema, flatten({ ...values, weekdays, vehicle, driver }), report);
  },
  valuesOf: (record) => flatten(record),
  existing: (known) => known.regularStops,
};
