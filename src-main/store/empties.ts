/** The rules for empties, the bookings of their account, and the orders that the rules read and make. */
import type { Deletable } from '../domain/deletions.ts';
import type { EmptiesEntry } from '../domain/empties/account.ts';
import type { Flow } from '../domain/empties/returns.ts';
import type { EmptiesRule } from '../domain/empties/rules.ts';
import { noteDeleted, noteEntered } from './deletions.ts';
import { selectAll, upsert, type Store } from './rows.ts';

const PACKAGING = 'coalesce(box_type, pallet_type)';

/** The SQL pattern of the id of an order that carries over freight which an earlier day left behind. */
const CARRIED_OVER = "'* from [0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]*'";

const boxIds = (store: Store): Set<string> =>
  new Set(store.prepare<[], string>('SELECT id FROM box_types').pluck().all());

/** Box types and pallet types each have a column of their own, so that foreign keys can follow a change of id. */
function withKindOfPackaging<Row extends { packaging?: string }>(store: Store, rows: readonly Row[]): object[] {
  const boxes = boxIds(store);
  return rows.map((row) => ({ ...row, [boxes.has(row.packaging ?? '') ? 'boxType' : 'palletType']: row.packaging }));
}

export const listEmptiesRules = (store: Store): EmptiesRule[] =>
  selectAll(store, `SELECT supplier, ${PACKAGING} AS packaging, rule, days_ahead FROM empties_rules ORDER BY 1, 2`);

export function deleteEmptiesRules(store: Store, rules: readonly EmptiesRule[]): void {
  const statement = store.prepare(`DELETE FROM empties_rules WHERE supplier IS ? AND ${PACKAGING} IS ?`);
  for (const { supplier = null, packaging = null } of rules) statement.run(supplier, packaging);
}

/** Each rule replaces any earlier one for the same supplier and packaging. */
export function saveEmptiesRules(store: Store, rules: readonly EmptiesRule[]): void {
  deleteEmptiesRules(store, rules);
  upsert(store, 'empties_rules', withKindOfPackaging(store, rules));
}

export const listEmptiesEntries = (store: Store): EmptiesEntry[] =>
  selectAll(
    store,
    `SELECT date, supplier, ${PACKAGING} AS packaging, kind, quantity, note FROM empties_entries ORDER BY 1, 2, 3, 4`,
  );

export const deletableEntry = (
  { date, kind, supplier, packaging, quantity }: EmptiesEntry,
  isBox: boolean,
): Deletable => ({
  kind: 'booking',
  date,
  name: kind,
  supplier,
  [isBox ? 'boxType' : 'palletType']: packaging,
  amount: quantity,
});

export function deletableEntries(store: Store, entries: readonly EmptiesEntry[]): Deletable[] {
  const boxes = boxIds(store);
  return entries.map((entry) => deletableEntry(entry, boxes.has(entry.packaging)));
}

function deleteEntryRows(store: Store, entries: readonly EmptiesEntry[]): void {
  const statement = store.prepare(
    `DELETE FROM empties_entries WHERE supplier = ? AND date = ? AND kind = ? AND ${PACKAGING} = ?`,
  );
  for (const { supplier, date, kind, packaging } of entries) statement.run(supplier, date, kind, packaging);
}

export function deleteEmptiesEntries(store: Store, entries: readonly EmptiesEntry[]): void {
  deleteEntryRows(store, entries);
  for (const each of deletableEntries(store, entries)) noteDeleted(store, each);
}

/** Each entry replaces any earlier one of its kind for the same day, supplier and packaging. */
export function saveEmptiesEntries(store: Store, entries: readonly EmptiesEntry[]): void {
  deleteEntryRows(store, entries);
  for (const each of deletableEntries(store, entries)) noteEntered(store, each);
  upsert(store, 'empties_entries', withKindOfPackaging(store, entries));
}

/** Whether there is a rule for empties, or an order that such a rule made. */
export function usesEmpties(store: Store): boolean {
  const sql = "SELECT EXISTS (SELECT 1 FROM empties_rules) OR EXISTS (SELECT 1 FROM orders WHERE source = 'empties')";
  return store.prepare(sql).pluck().get() === 1;
}

export function listFlows(store: Store, scenarioId: number): Flow[] {
  return selectAll(
    store,
    `SELECT date, supplier, direction, box_type, pallet_type,
       CASE WHEN source = 'empties' THEN 'by rule' WHEN orders.id GLOB ${CARRIED_OVER} THEN 'carried over'
         WHEN empties IS NOT NULL THEN 'by hand'
         WHEN part IS NOT NULL THEN 'parts' ELSE 'other' END AS kind,
       total(coalesce(quantity, 1)) AS quantity, max(height_mm) AS height_mm
     FROM orders JOIN scenarios ON scenarios.id = scenario_id WHERE scenario_id = ? GROUP BY 2, 3, 4, 5, 6`,
    scenarioId,
  );
}

export const listPackagingOfParts = (store: Store): string[] =>
  store.prepare<[], string>(`SELECT DISTINCT ${PACKAGING} FROM parts`).pluck().all();
