import type { Cell } from '../domain/cells/cell.ts';
import { InputError } from '../domain/input-error.ts';
import { limits, type SheetSize } from '../domain/limits.ts';
import { formatNumber } from '../domain/units.ts';

/** One sheet of a workbook, or the whole of a CSV file. `rows[0]` is the row that a spreadsheet program calls 1. */
export interface Sheet {
  name: string;
  /** Rows may differ in length. */
  rows: Cell[][];
  hidden?: boolean;
  /** Only for a CSV file. */
  separator?: string;
}

const most = limits.spreadsheet;

export const MOST_FILE_BYTES = most.fileMb * 1e6;

const COUNTED = {
  parts: most.parts,
  columns: most.columns,
  quotes: most.quotes,
  'shared texts, formats and comments': most.elements,
  'characters in a cell': most.cellLength,
};

export function checkFileSize(bytes: number): void {
  if (bytes > MOST_FILE_BYTES)
    throw new InputError(`The file is larger than the limit of ${most.fileMb} MB for a spreadsheet.`);
}

function refuseMore(limit: number, count: number, what: string): void {
  if (count > limit) throw new InputError(`The spreadsheet has more than the limit of ${formatNumber(limit)} ${what}.`);
}

export const checkLimit = (what: keyof typeof COUNTED, count: number): void => refuseMore(COUNTED[what], count, what);

export const checkSize = (size: SheetSize, what: keyof SheetSize, count: number): void =>
  refuseMore(size[what], count, what);

export const isBlank = (row: readonly Cell[]): boolean => row.every((cell) => cell === '');

/** "A" for 0, "AA" for 26. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
