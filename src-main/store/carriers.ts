import { dequal } from 'dequal';
import {
  RATE_OWNERS,
  type MasterCarrier,
  type RateBook,
  type RateCard,
  type RateRow,
  type RateTable,
} from '../domain/carriers/rate-book.ts';
import { inTransaction, selectAll, upsert, type Store } from './rows.ts';

const SQL_TABLES: Record<RateTable, string> = {
  shipmentRates: 'shipment_rates',
  vehicleRates: 'vehicle_rates',
  dieselSurcharges: 'diesel_surcharges',
};
const OWNER_COLUMNS = { rateCard: 'rate_card', carrier: 'carrier' };

export const listCarriers = (store: Store): MasterCarrier[] =>
  selectAll(store, 'SELECT * FROM carriers ORDER BY rowid');
export const listRateCards = (store: Store): RateCard[] => selectAll(store, 'SELECT * FROM rate_cards ORDER BY rowid');

export const saveCarriers = (store: Store, carriers: MasterCarrier[]): void => upsert(store, 'carriers', carriers);
export const saveRateCards = (store: Store, cards: RateCard[]): void => upsert(store, 'rate_cards', cards);

/** Lists the rates of one card or carrier. Without an `owner` it lists all of them. */
export function listRateRows<Name extends RateTable>(store: Store, name: Name, owner?: string): RateBook[Name] {
  const column = OWNER_COLUMNS[RATE_OWNERS[name]];
  const sql = `SELECT * FROM ${SQL_TABLES[name]} WHERE ${column} = coalesce(?, ${column}) ORDER BY ${column}, position`;
  return selectAll<{ position: number }>(store, sql, owner ?? null).map(
    ({ position, ...row }) => row,
  ) as RateBook[Name];
}

/**
 * Replaces all the rates of the card or carrier. Unchanged rows are not written, so they cost the undo history nothing.
 */
export function saveRateRows(store: Store, name: RateTable, owner: string, rows: readonly RateRow[]): void {
  const [table, field] = [SQL_TABLES[name], RATE_OWNERS[name]];
  const before: RateRow[] = listRateRows(store, name, owner);
  const changed = rows.flatMap((row, position) =>
    dequal(row, before[position]) ? [] : [{ ...row, [field]: owner, position }],
  );
  inTransaction(store, () => {
    store.prepare(`DELETE FROM ${table} WHERE ${OWNER_COLUMNS[field]} = ? AND position >= ?`).run(owner, rows.length);
    upsert(store, table, changed);
  });
}

/** Archived carriers and cards are included. */
export function readRateBook(store: Store): RateBook {
  return {
    carriers: listCarriers(store),
    rateCards: listRateCards(store),
    shipmentRates: listRateRows(store, 'shipmentRates'),
    vehicleRates: listRateRows(store, 'vehicleRates'),
    dieselSurcharges: listRateRows(store, 'dieselSurcharges'),
  };
}
