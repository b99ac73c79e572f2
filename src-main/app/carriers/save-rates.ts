/** Saving the rows of rate cards and diesel surcharges, from the grid, an import or another workstation. */
import type { z } from 'zod';
import { readPostcodes } from '../../domain/carriers/postcodes.ts';
import {
  dieselSurchargeSchema,
  OWNER_TABLES,
  ownerOf,
  RATE_OWNERS,
  shipmentRateSchema,
  vehicleRateSchema,
  type RateRow,
  type RateTable,
} from '../../domain/carriers/rate-book.ts';
import { groupBy } from '../../domain/collections.ts';
import { InputError, type InputFault } from '../../domain/input-error.ts';
import { limits, refuseAbove } from '../../domain/limits.ts';
import type { Values } from '../../domain/tables/table.ts';
import { TABLES } from '../../domain/tables/tables.ts';
import { listRateCards, listRateRows, saveRateRows } from '../../store/carriers.ts';
import { listVehicleTypes } from '../../store/fleet.ts';
import { listIds } from '../../store/master-ids.ts';
import type { Store } from '../../store/rows.ts';

const SCHEMAS: Record<RateTable, z.ZodType<RateRow>> = {
  shipmentRates: shipmentRateSchema.refine(({ postcodes }) => postcodes === undefined || readPostcodes(postcodes), {
    path: ['postcodes'],
    message: 'is not a list of postcodes or ranges',
  }),
  vehicleRates: vehicleRateSchema,
  dieselSurcharges: dieselSurchargeSchema,
};

const keyOf = (table: RateTable, row: unknown): string =>
  JSON.stringify(TABLES[table].identity.map((key) => (row as Values)[key]));

/** A fault's place is `saves[index].columnKey`, where the grid shows it. */
function checked(store: Store, table: RateTable, records: readonly unknown[]): RateRow[] {
  const faults: InputFault[] = [];
  const field = RATE_OWNERS[table];
  const { noun } = TABLES[OWNER_TABLES[field]];
  const owners = listIds(store, OWNER_TABLES[field]);
  const haulierOf = new Map(listVehicleTypes(store).map(({ id, haulier }) => [id, haulier]));
  const carrierOf = new Map(listRateCards(store).map(({ id, carrier }) => [id, carrier]));
  const rows = records.flatMap((record, index) => {
    const fault = (key: string, cause: string): void => void faults.push({ place: `saves[${index}].${key}`, cause });
    const { data: row, error } = SCHEMAS[table].safeParse(record);
    for (const { path, message } of error?.issues ?? []) fault(path.join('.'), message);
    if (!row) return [];
    const owner = ownerOf(table, row);
    if (owner === undefined) fault(field, `each of the ${TABLES[table].title.toLowerCase()} must name its ${noun}`);
    else if (!owners.has(owner)) fault(field, `there is no ${noun} "${owner}"`);
    else if ('vehicleType' in row && haulierOf.get(row.vehicleType) !== carrierOf.get(owner))
      fault(
        'vehicleType',
        `"${row.vehicleType}" is not hired from ${carrierOf.get(owner)}; name its haulier under Fleet, Costs`,
      );
    return [row];
  });
  if (faults.length > 0) throw new InputError(faults);
  return rows;
}

function save(store: Store, table: RateTable, owner: string, rows: RateRow[]): void {
  refuseAbove(limits.rates, rows.length, 'rates', owner);
  saveRateRows(store, table, owner, rows);
}

/** Each row replaces the one that it was before, or the one with the same identity. Otherwise it goes to the end. */
export function changeRates(store: Store, table: RateTable, saves: { before?: unknown; record: unknown }[]): void {
  const rows = checked(
    store,
    table,
    saves.map(({ record }) => record),
  );
  for (const [owner = '', own] of groupBy(rows.entries(), ([, row]) => ownerOf(table, row))) {
    const byKey = new Map(listRateRows(store, table, owner).map((row: RateRow) => [keyOf(table, row), row]));
    for (const [index, row] of own) byKey.set(keyOf(table, saves[index].before ?? row), row);
    save(store, table, owner, [...byKey.values()]);
  }
}

/** A carrier's table of prices is one whole, so it replaces what its card had. Other rows are added or updated. */
export function importRates(store: Store, table: RateTable, records: readonly unknown[]): void {
  if (table !== 'shipmentRates')
    return changeRates(
      store,
      table,
      records.map((record) => ({ record })),
    );
  for (const [owner = '', rows] of groupBy(checked(store, table, records), (row) => ownerOf(table, row)))
    save(store, table, owner, rows);
}

export function removeRates(store: Store, table: RateTable, records: readonly RateRow[]): void {
  const gone = new Set(records.map((record) => keyOf(table, record)));
  for (const [owner = ''] of groupBy(records, (row) => ownerOf(table, row))) {
    const rows: RateRow[] = listRateRows(store, table, owner);
    saveRateRows(
      store,
      table,
      owner,
      rows.filter((row) => !gone.has(keyOf(table, row))),
    );
  }
}
