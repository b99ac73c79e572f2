import type { Cell } from '../domain/cells/cell.ts';
import type { Encoding } from '../domain/encodings.ts';
import { InputError } from '../domain/input-error.ts';
import { limits, type SheetSize } from '../domain/limits.ts';
import { formatNumber } from '../domain/units.ts';

/** The first and last row and column of merged cells, from 0. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** What the author of a workbook sees besides its values. Rows and columns count from 0. */
export interface Appearance {
  merges: Merge[];
  hiddenRows: Set<number>;
  /** Those with any text that is struck through. */
  struckRows: Set<number>;
  /** 1 for each column that is hidden. */
  hiddenColumns: Uint8Array;
  filteredColumns: number[];
  /** It has formulas, and the workbook was saved without calculating them. */
  mayBeStale: boolean;
}

/** One sheet of a workbook, or the whole of a CSV file. `rows[0]` is the row that a spreadsheet program calls 1. */
export interface Sheet {
  name: string;
  /** Rows may differ in length. */
  rows: Cell[][];
  hidden?: boolean;
  /** Only for a workbook. */
  appearance?: Appearance;
  /** Only for a CSV file. */
  separator?: string;
  encoding?: Encoding;
  /** The file in each encoding that is nearly as likely, and gives another text. They are read only when needed. */
  otherReadings?: (() => Sheet)[];
}

const most = limits.spreadsheet;

export const MOST_FILE_BYTES = most.fileMb * 1e6;

const COUNTED = {
  parts: most.parts,
  columns: most.columns,
  quotes: most.quotes,
  'shared texts and formats': most.elements,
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

/** Sets a cell, and fills any gap before it with empty ones. */
export function put(row: Cell[], column: number, cell: Cell): void {
  while (row.length < column) row.push('');
  row[column] = cell;
}

/** "A" for 0, "AA" for 26. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
