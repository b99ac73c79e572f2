/** How a file's records stand to those that the table has. */
import type { Table } from '../../../src-main/domain/tables/table.ts';
import { formatNumber } from '../../../src-main/domain/units.ts';
import { textOf } from '../../ui/grid/cell-reader.ts';

export type ImportMode = 'replace' | 'update' | 'add';

export interface ImportDetails {
  /** The table's other rows are to go. Otherwise a record takes the place of the row with its id, or is added. */
  isReplacing: boolean;
  fileName: string;
  /** For the undo step: "Import 30 orders". */
  label: string;
}

export interface Tally {
  added: number;
  changed: number;
  unchanged: number;
}

function hasFieldsOf<Row>(record: Row, other: Row): boolean {
  for (const field in other) if (record[field] !== other[field]) return false;
  return true;
}

export function tallyOf<Row>(table: Table<Row>, records: readonly Row[], existing: readonly Row[]): Tally {
  const keyOf = (record: Row): string => JSON.stringify(table.identity.map((key) => record[key as keyof Row]));
  const cellsOf = (record: Row): string => {
    const values = table.valuesOf(record);
    return table.columns.map((column) => textOf(values[column.key], column)).join('\t');
  };
  // Spelling the cells out takes long, and most rows of a corrected list are plainly as they were.
  const isSame = (a: Row, b: Row): boolean => (hasFieldsOf(a, b) && hasFieldsOf(b, a)) || cellsOf(a) === cellsOf(b);
  const before = new Map(existing.map((record) => [keyOf(record), record]));
  const tally = { added: 0, changed: 0, unchanged: 0 };
  for (const record of records) {
    const old = before.get(keyOf(record));
    tally[old === undefined ? 'added' : isSame(old, record) ? 'unchanged' : 'changed']++;
  }
  return tally;
}

export function describeTally({ added, changed, unchanged }: Tally): string {
  return Object.entries({ new: added, changed, 'already there': unchanged })
    .flatMap(([word, count]) => (count > 0 ? [`${formatNumber(count)} ${word}`] : []))
    .join(', ');
}

/** A record whose id is taken gets a number after it. */
export function withFreeIds<Row extends { id: string }>(records: readonly Row[], existing: readonly Row[]): Row[] {
  const old = new Set(existing.map(({ id }) => id));
  const taken = new Set([...old, ...records.map(({ id }) => id)]);
  return records.map((record) => {
    if (!old.has(record.id)) return record;
    let copy = 2;
    while (taken.has(`${record.id} (${copy})`)) copy++;
    const id = `${record.id} (${copy})`;
    taken.add(id);
    return { ...record, id };
  });
}
