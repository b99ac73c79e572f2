/** Takes recorded changes back, unless that would harm what has been written since. */
import { inTransaction, type Store } from '../rows.ts';
import {
  cellsOf,
  columnList,
  isSameCell,
  rowFinder,
  whereEqual,
  type ForeignKey,
  type TableShape,
} from './table-shapes.ts';

/** A side is absent where the row did not exist. */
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

/** Of an updated row only the changed cells go back, so a run that has ended meanwhile stays ended. */
function reversalOf(table: TableShape, { key, before, after }: RowChange, now: unknown[] | undefined): RowChange {
  if (!after !== !now) throw changedSince(table);
  if (!after || !now) return { key, after: before };
  const isOurs = (at: number): boolean => !before || !isSameCell(before[at], after[at]);
  const isKept = (name: string, at: number): boolean =>
    name === 'rowid' || !isOurs(at) || isSameCell(now[at], after[at]);
  if (!table.columns.every(isKept)) throw changedSince(table);
  return { key, before: now, after: before?.map((cell, at) => (isOurs(at) ? cell : now[at])) };
}

/** Every row goes before any comes back, so that no order of rows can trip over a unique index. */
function rewrite(store: Store, table: TableShape, rows: RowChange[]): void {
  const remove = store.prepare(`DELETE FROM "${table.name}" ${whereEqual(table.key)}`);
  const inserter = (names: string[]): ((row: unknown[]) => boolean) => {
    const values = names.map(() => '?').join(', ');
    const insert = store.prepare(`INSERT OR IGNORE INTO "${table.name}" (${columnList(names)}) VALUES (${values})`);
    return (row) => insert.run(row.slice(0, names.length)).changes > 0;
  };
  const inItsPlace = inserter(table.columns);
  const atTheEnd = inserter(table.columns.filter((name) => name !== 'rowid' || table.key.includes(name)));
  for (const { key, before } of rows) if (before) remove.run(key);
  const displaced = rows.flatMap(({ after }) => (after && !inItsPlace(after) ? [after] : []));
  if (!displaced.every(atTheEnd)) throw changedSince(table);
}

function checkForeignKey(store: Store, changes: Changes, { child, from, parent, to }: ForeignKey): void {
  const valuesIn = (table: TableShape, side: 'before' | 'after', names: string[]): unknown[][] => {
    const values = (changes.get(table) ?? []).flatMap((row) => (row[side] ? [cellsOf(table, row[side], names)] : []));
    return [...new Map(values.map((each) => [JSON.stringify(each), each])).values()];
  };
  if (!changes.has(child) && !changes.has(parent)) return;
  const [findChild, findParent] = [rowFinder(store, child, from), rowFinder(store, parent, to)];
  const isDangling = (values: unknown[]): boolean => !findParent(values) && findChild(values) !== undefined;
  if (valuesIn(parent, 'before', to).some(isDangling))
    throw new Conflict(`${wordsFor(child)} that were made since depend on it`);
  if (valuesIn(child, 'after', from).some(isDangling)) throw changedSince(parent);
}

export function revert(store: Store, changes: Changes, foreignKeys: ForeignKey[]): Changes {
  // The changes hold their cascades already, and a new cascade could reach later work. The keys are checked by hand.
  store.pragma('foreign_keys = OFF');
  try {
    return inTransaction(store, () => {
      const reversed: Changes = new Map();
      for (const [table, rows] of changes) {
        const find = rowFinder(store, table);
        const reversals = rows.map((row) => reversalOf(table, row, find(row.key)));
        rewrite(store, table, reversals);
        reversed.set(table, reversals);
      }
      for (const foreignKey of foreignKeys) checkForeignKey(store, reversed, foreignKey);
      return reversed;
    });
  } finally {
    store.pragma('foreign_keys = ON');
  }
}
