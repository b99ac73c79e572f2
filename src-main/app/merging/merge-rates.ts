/** The rows of rate cards, diesel surcharges and invoices from another workstation. */
import { dequal } from 'dequal';
import { ownerOf, RATE_OWNERS, RATE_TABLES, OWNER_TABLES, type RateRow } from '../../domain/carriers/rate-book.ts';
import { groupBy } from '../../domain/collections.ts';
import type { SharedMasterData } from '../../domain/history-file.ts';
import { renameReferences, type Rename } from '../../domain/master-keys.ts';
import { quote, type Faults } from '../../domain/reading/faults.ts';
import { TABLES } from '../../domain/tables/tables.ts';
import { formatCount } from '../../domain/units.ts';
import { listRateRows, saveRateRows } from '../../store/carriers.ts';
import type { Store } from '../../store/rows.ts';
import { stepFor, type Step } from './merge-steps.ts';

/** Refuses by name the references that the store would refuse in SQLite's words. */
export function checkRateReferences(master: SharedMasterData, faults: Faults): void {
  const idsOf = (things: { id: string }[]): Set<string> => new Set(things.map(({ id }) => id));
  const ids = {
    carriers: idsOf(master.carriers),
    rateCards: idsOf(master.rateCards),
    vehicleTypes: idsOf(master.vehicleTypes),
  };
  const check = (path: PropertyKey[], table: keyof typeof ids, id: string | undefined): void => {
    if (id === undefined) faults.add(path, 'is missing');
    else if (!ids[table].has(id)) faults.add(path, `names ${quote(id)}, which the file lacks`);
  };
  master.vehicleTypes.forEach(
    ({ haulier }, at) => haulier && check(['vehicleTypes', at, 'haulier'], 'carriers', haulier),
  );
  master.rateCards.forEach(({ carrier }, at) => check(['rateCards', at, 'carrier'], 'carriers', carrier));
  master.vehicleRates.forEach((rate, at) =>
    check(['vehicleRates', at, 'vehicleType'], 'vehicleTypes', rate.vehicleType),
  );
  for (const table of RATE_TABLES) {
    const field = RATE_OWNERS[table];
    master[table].forEach((row, at) => check([table, at, field], OWNER_TABLES[field], ownerOf(table, row)));
  }
}

/** A card's prices are taken or kept as a whole, since half of one tariff and half of another is no tariff. */
function cardSteps(store: Store, table: 'shipmentRates' | 'vehicleRates', inFile: RateRow[]): Step[] {
  return [...groupBy(inFile, (row) => ownerOf(table, row))].map(([card = '', rows]): Step => {
    const here: RateRow[] = listRateRows(store, table, card);
    const write = (): void => saveRateRows(store, table, card, rows);
    if (here.length === 0) return { kind: 'master', write };
    const differing = rows.filter((row, at) => !dequal(row, here[at])).length;
    if (differing === 0 && rows.length === here.length) return { kind: 'master' };
    const [subject, { noun }] = [`${TABLES[table].title} of ${card}`, TABLES[table]];
    const sides = {
      here: formatCount(here.length, noun),
      inFile: `${formatCount(rows.length, noun)}${differing > 0 ? `, with ${formatCount(differing, 'difference')}` : ''}`,
    };
    return { kind: 'master', write, conflict: { key: subject, subject, ...sides } };
  });
}

export function rateSteps(store: Store, master: SharedMasterData, toHere: Rename): Step[] {
  const renamed = <Row extends object>(rows: Row[]): Row[] => rows.map((row) => renameReferences(row, toHere));
  const diesel = renamed(master.dieselSurcharges).map((row) => {
    const { carrier = '', month } = row;
    const own = (): (typeof row)[] => listRateRows(store, 'dieselSurcharges', carrier);
    const subject = `Diesel surcharge of ${carrier} for ${month}`;
    return stepFor(
      'master',
      { key: subject, subject },
      own().find((each) => each.month === month),
      row,
      () => saveRateRows(store, 'dieselSurcharges', carrier, [...own().filter((each) => each.month !== month), row]),
    );
  });
  return [
    ...cardSteps(store, 'shipmentRates', renamed(master.shipmentRates)),
    ...cardSteps(store, 'vehicleRates', renamed(master.vehicleRates)),
    ...diesel,
  ];
}
