/** How a file's records stand to those that the table has. */
import type { Snippet } from 'svelte';
import type { Preview } from '../../../src-main/app/importing/spreadsheet-work.ts';
import type { Table } from '../../../src-main/domain/tables/table.ts';
import { formatNumber } from '../../../src-main/domain/units.ts';
import { textOf } from '../../ui/grid/cell-reader.ts';

/** Works out and shows what a file would do to a table whose rows are not simply updated by their ids. */
export interface ImportReview<Row> {
  /** Called whenever the file has been read without a fault. */
  start(preview: Preview<Row>, fileName: string): void;
  view: Snippet;
  /** `clear` forgets what the user has said about an earlier file. */
  verdict: { preview?: object; isReady: boolean; isBusy?: boolean; summary: string; leftOut: number; clear(): void };
}

export interface ImportDetails {
  fileName: string;
  /** Names the undo step, as in "Import 30 orders". */
  label: string;
}

export const countOf = (preview?: Preview<unknown>): number => preview?.held?.count ?? preview?.records.length ?? 0;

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

export const answerFirst = (open: number): string => `Answer the ${open > 1 ? 'questions' : 'question'} first.`;
