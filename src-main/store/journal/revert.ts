/** Takes recorded changes back, unless that would harm what has been written since. */
import { sum } from '../../domain/collections.ts';
import { between, inBatches, mapInSteps, type Steps } from '../../domain/steps.ts';
import { listOrderedIds } from '../master-ids.ts';
import { ID_COLUMNS } from '../master-keys.ts';
import type { Store } from '../rows.ts';
import {
  cellsOf,
  columnList,
  isSameCell,
  rowFinder,
  whereEqual,
  type ForeignKey,
  type TableShape,
} from './table-shapes.ts';

/** `before` or `after` is absent where the row did not exist at that time. */
export interface RowChange {
  key: unknown[];
  before?: unknown[];
  after?: unknown[];
}

export type Changes = Map<TableShape, RowChange[]>;

/** Its message ends a sentence that begins "It cannot be undone, because". */
export class Conflict extends Error {}

const wordsFor = ({ name }: TableShape): string => name.replaceAll('_', ' ');
const changedSince = (table: TableShape): Conflict => new Conflict(`the ${wordsFor(table)} have changed since`);

/** In an updated row only the changed cells go back, so that a run that has ended meanwhile stays ended. */
function reversalOf(table: TableShape, { key, before, after }: RowChange, now: unknown[] | undefined): RowChange {
  if (!after !== !now) throw changedSince(table);
  if (!after || !now) return { key, after: before };
  const isOurs = (at: number): boolean => !before || !isSameCell(before[at], after[at]);
  const isKept = (name: string, at: number): boolean =>
    name === 'rowid' || !isOurs(at) || isSameCell(now[at], after[at]);
  if (!table.columns.every(isKept)) throw changedSince(table);
  return { key, before: now, after: before?.map((cell, at) => (isOurs(at) ? cell : now[at])) };
}

/**
 * Puts rows back, and gives the changes made. All are deleted before any is inserted, so that no unique index can
 * clash.
 */
function* rewrite(store: Store, table: TableShape, rows: RowChange[]): Steps<RowChange[]> {
  const find = rowFinder(store, table);
  const remove = store.prepare(`DELETE FROM "${table.name}" ${whereEqual(table.key)}`);
  const inserter = (names: string[]): ((row: unknown[]) => boolean) => {
    const values = names.map(() => '?').join(', ');
    const insert = store.prepare(`INSERT OR IGNORE INTO "${table.name}" (${columnList(names)}) VALUES (${values})`);
    return (row) => insert.run(row.slice(0, names.length)).changes > 0;
  };
  const inItsPlace = inserter(table.columns);
  const atTheEnd = inserter(table.columns.filter((name) => name !== 'rowid' || table.key.includes(name)));
  const removing = mapInSteps(inBatches(rows), (batch) => {
    const reversals = batch.map((row) => reversalOf(table, row, find(row.key)));
    for (const { key, before } of reversals) if (before) remove.run(key);
    return reversals;
  });
  const batches = yield* between(0, 0.5, removing);
  const inserting = mapInSteps(batches, (batch) =>
    batch.flatMap(({ after }) => (after && !inItsPlace(after) ? [after] : [])),
  );
  const displaced = yield* between(0.5, 1, inserting);
  if (!displaced.flat().every(atTheEnd)) throw changedSince(table);
  return batches.flat();
}

function* checkForeignKey(store: Store, changes: Changes, { child, from, parent, to }: ForeignKey): Steps<void> {
  if (!changes.has(child) && !changes.has(parent)) return;
  const [findChild, findParent] = [rowFinder(store, child, from), rowFinder(store, parent, to)];
  const isDangling = (values: unknown[]): boolean => !findParent(values) && findChild(values) !== undefined;
  function* leavesDangling(table: TableShape, side: 'before' | 'after', names: string[]): Steps<boolean> {
    const found = yield* mapInSteps(inBatches(changes.get(table) ?? []), (batch) => {
      const values = batch.flatMap((row) => (row[side] ? [cellsOf(table, row[side], names)] : []));
      return [...new Map(values.map((each) => [JSON.stringify(each), each])).values()].some(isDangling);
    });
    return found.includes(true);
  }
  if (yield* between(0, 0.5, leavesDangling(parent, 'before', to)))
    throw new Conflict(`${wordsFor(child)} that were made since depend on it`);
  if (yield* between(0.5, 1, leavesDangling(child, 'after', from))) throw changedSince(parent);
}

/** Orders name their supplier and packaging without a foreign key, and cannot be planned if either is gone. */
function checkOrdered(store: Store, changes: Changes): void {
  for (const [table, rows] of changes) {
    const name = (['suppliers', 'boxTypes', 'palletTypes'] as const).find(
      (each) => ID_COLUMNS[each].table === table.name,
    );
    const gone = rows.filter(({ after }) => !after);
    if (!name || gone.length === 0) continue;
    const ordered = listOrderedIds(store, name);
    if (gone.some(({ key: [id] }) => ordered.has(id as string)))
      throw new Conflict('orders that were made since depend on it');
  }
}

export const rowsIn = (changes: Changes): number => sum(changes.values(), (rows) => rows.length);

/** The share of a long reversal's time that rewriting the rows takes. The rest goes into checking the keys. */
const REWRITING_SHARE = 0.9;

/** Takes the changes back in one transaction. Nothing else may write between its steps. */
export function* revert(store: Store, changes: Changes, foreignKeys: ForeignKey[]): Steps<Changes> {
  // The changes already include their cascades, and a new cascade could reach later work. So we check the keys
  // ourselves.
  store.pragma('foreign_keys = OFF');
  try {
    store.exec('BEGIN');
    const reversed: Changes = new Map();
    const shareAfter = (rows: number): number => (REWRITING_SHARE * (rowsIn(reversed) + rows)) / rowsIn(changes);
    for (const [table, rows] of changes)
      reversed.set(table, yield* between(shareAfter(0), shareAfter(rows.length), rewrite(store, table, rows)));
    const shareAt = (key: number): number => REWRITING_SHARE + ((1 - REWRITING_SHARE) * key) / foreignKeys.length;
    for (const [at, foreignKey] of foreignKeys.entries())
      yield* between(shareAt(at), shareAt(at + 1), checkForeignKey(store, reversed, foreignKey));
    checkOrdered(store, reversed);
    store.exec('COMMIT');
    return reversed;
  } finally {
    if (store.inTransaction) store.exec('ROLLBACK');
    store.pragma('foreign_keys = ON');
  }
}
