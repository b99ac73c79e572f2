/** One sheet's cells, with what else its author sees: merges, hidden rows and columns, and struck-through text. */
import { tidyText, type Cell } from '../../domain/cells/cell.ts';
import { withoutNoise } from '../../domain/cells/numbers.ts';
import { InputError } from '../../domain/input-error.ts';
import { limits, type SheetSize } from '../../domain/limits.ts';
import { checkLimit, checkSize, put, type Appearance, type Merge, type Sheet } from '../sheet.ts';
import { momentOf, MS_PER_DAY } from './number-formats.ts';
import { DAMAGED_WORKBOOK } from './unpack.ts';
import { isOn, richTextReader, unescaped, visitXml, type RichText } from './xml.ts';

export interface Style {
  cellOf(value: number): Cell;
  isStruck: boolean;
}

/** What the sheets of a workbook share. */
export interface Book {
  texts: RichText[];
  styles: Style[];
  dayZero: number;
  /** `due`: a program wrote the file, and left its formulas for Excel to calculate on opening. */
  calculation: 'current' | 'due' | 'by hand';
  size: SheetSize;
  /** Holds all sheets together against the limit. */
  count(what: keyof SheetSize, more: number): void;
}

/** A cell as the file has it. */
interface Stored {
  type: string;
  style?: Style;
  value?: string;
  inline?: RichText;
  hasFormula: boolean;
}

/** Rows and columns count from 0, so "C2" is row 1, column 2. */
function positionOf(address = ''): { row: number; column: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,8})$/.exec(address.toUpperCase()) ?? [];
  if (!letters) throw new InputError(DAMAGED_WORKBOOK);
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return { row: Number(digits) - 1, column: column - 1 };
}

function textCell(text: string): string {
  checkLimit('characters in a cell', text.length);
  return tidyText(text);
}

/** A program that cannot calculate stores nothing for a formula, or else 0 with a request to calculate on opening. */
function isUncalculated({ hasFormula, value, type }: Stored, { calculation }: Book): boolean {
  if (!hasFormula) return false;
  return calculation === 'due' ? Number(value ?? 0) === 0 : !value && type !== 'str';
}

function cellOf(stored: Stored, book: Book): Cell {
  const { type, style, value = '', inline, hasFormula } = stored;
  if (inline) return textCell(inline.text);
  if (isUncalculated(stored, book)) return { error: 'no value yet; open the workbook in Excel and save it' };
  if (value === '') return '';
  if (type === 'e') return { error: textCell(value) };
  if (type === 'b') return String(isOn(value));
  if (type === 'str' || type === 'inlineStr') return textCell(unescaped(value));
  if (type === 'd') {
    // ISO 8601: a date, a time or both. A zone is not applied.
    const [, date, time = '00:00'] = /^(\d{4}-\d\d-\d\d)?T?([\d:.]+)?/.exec(value) ?? [];
    const ms = Date.parse(`${date ?? '1970-01-01'}T${time}Z`) - (date ? book.dayZero : 0);
    return Number.isNaN(ms) ? textCell(value) : momentOf(ms / MS_PER_DAY, book.dayZero);
  }
  if (!Number.isFinite(Number(value))) return { error: 'no number' };
  const number = hasFormula ? withoutNoise(Number(value)) : Number(value);
  return style ? style.cellOf(number) : number;
}

/** A cell merged down stands in each of its rows that holds anything else. The columns decide about merges across. */
function fillDown(rows: Cell[][], merges: Merge[], book: Book): void {
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  let covered = 0;
  for (const { top, bottom, left, right } of merges) {
    const [cell, last] = [rows[top]?.[left] ?? '', Math.min(bottom, rows.length - 1)];
    // Merges that overlap could otherwise keep every later step busy for hours.
    covered += Math.max(0, last - top + 1) * Math.max(1, Math.min(right + 1, width) - left);
    checkSize(book.size, 'cells', covered);
    for (let row = top + 1; cell !== '' && row <= last; row++) {
      if (rows[row].length === 0) continue;
      book.count('cells', Math.max(0, left + 1 - rows[row].length));
      put(rows[row], left, cell);
    }
  }
}

export function readWorksheet(part: Buffer, book: Book): Pick<Sheet, 'rows' | 'appearance'> {
  const rows: Cell[][] = [];
  const appearance: Appearance = {
    merges: [],
    hiddenRows: new Set(),
    struckRows: new Set(),
    hiddenColumns: new Uint8Array(limits.spreadsheet.columns),
    filteredColumns: [],
    mayBeStale: false,
  };
  const richText = richTextReader();
  let [row, column, filterLeft, isRowHidden] = [-1, -1, 0, false];
  let stored: Stored = { type: 'n', hasFormula: false };

  function keepCell(): void {
    if (stored.type === 's' && stored.value) {
      stored.inline = book.texts[Number(stored.value)];
      if (!stored.inline) throw new InputError(DAMAGED_WORKBOOK);
    }
    const cell = cellOf(stored, book);
    if (cell === '') return;
    checkLimit('columns', column + 1);
    checkSize(book.size, 'rows', row + 1);
    while (rows.length <= row) rows.push([]);
    if (rows[row].length === 0) book.count('rows', 1);
    book.count('cells', Math.max(1, column + 1 - rows[row].length));
    put(rows[row], column, cell);
    if (isRowHidden) appearance.hiddenRows.add(row);
    if (stored.style?.isStruck || stored.inline?.isStruck) appearance.struckRows.add(row);
    if (stored.hasFormula && book.calculation !== 'current') appearance.mayBeStale = true;
  }

  visitXml(part, {
    open: {
      ...richText.open,
      col({ min, max, hidden, width }) {
        if (isOn(hidden) || Number(width) === 0) appearance.hiddenColumns.fill(1, Number(min) - 1, Number(max));
      },
      row({ r, hidden, ht }) {
        [row, column] = [r === undefined ? row + 1 : positionOf(`A${r}`).row, -1];
        isRowHidden = isOn(hidden) || Number(ht) === 0;
      },
      c({ r, s = '0', t = 'n' }) {
        ({ row, column } = r === undefined ? { row: Math.max(row, 0), column: column + 1 } : positionOf(r));
        stored = { type: t, style: book.styles[Number(s)], hasFormula: false };
      },
      mergeCell({ ref = '' }) {
        const [first, last = first] = ref.split(':', 2).map(positionOf);
        const merge = { top: first.row, bottom: last.row, left: first.column, right: last.column };
        checkSize(book.size, 'cells', appearance.merges.push(merge));
      },
      // A filter may also be set on whole columns, as "A:E".
      autoFilter: ({ ref = '' }) => (filterLeft = positionOf(`${/[A-Z]{1,3}/.exec(ref)?.[0] ?? 'A'}1`).column),
      filterColumn: ({ colId }) => appearance.filteredColumns.push(filterLeft + Number(colId)),
    },
    close: {
      ...richText.close,
      f: () => (stored.hasFormula = true),
      v: (text) => (stored.value = text),
      is: () => (stored.inline = richText.take()),
      c: keepCell,
    },
  });
  fillDown(rows, appearance.merges, book);
  return { rows, appearance };
}
