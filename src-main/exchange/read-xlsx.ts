import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { tidyText, type Cell, type Moment } from '../domain/cells/cell.ts';
import { withoutNoise } from '../domain/cells/numbers.ts';
import { MINUTES_PER_DAY } from '../domain/clock.ts';
import { InputError } from '../domain/input-error.ts';
import type { SheetSize } from '../domain/limits.ts';
import { checkLimit, checkSize, type Sheet } from './sheet.ts';
import { DAMAGED_WORKBOOK, unpackWorkbook } from './unpack-workbook.ts';

/** Day 0 of Excel's two date systems. The first allows for the 29 February that Excel gives to 1900. */
const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const SECONDS_PER_DAY = 86_400;
/** A smaller count of days is a time or a duration, since nobody plans the year 1900. */
const FIRST_DATE = 366;
const LAST_DATE = 2_957_003;

/** Worked out from Excel's count of days, never through a local Date, so the time zone plays no part. */
function momentOf(days: number, dayZero: number): Moment {
  const minutes = Math.round(days * SECONDS_PER_DAY) / 60;
  if (days < FIRST_DATE) return { minutes };
  const wholeDays = Math.floor(minutes / MINUTES_PER_DAY);
  const date = new Date(dayZero + wholeDays * SECONDS_PER_DAY * 1000).toISOString().slice(0, 10);
  return { date, minutes: minutes - wholeDays * MINUTES_PER_DAY };
}

function cellReader(dayZero: number): (cell: CellObject | undefined) => Cell {
  const dateFormats = new Map<string, boolean>();
  const isDateFormat = (format: string): boolean => {
    if (!dateFormats.has(format)) dateFormats.set(format, SSF.is_date(format));
    return dateFormats.get(format) === true;
  };
  return (cell) => {
    if (!cell) return '';
    if (cell.f !== undefined && (cell.t === 'z' || cell.v === undefined)) {
      return cell.t === 's' ? '' : { error: 'no value yet; open the workbook in Excel and save it' };
    }
    if (cell.t === 'e') return { error: cell.w ?? ERROR_NAMES[Number(cell.v)] ?? 'an error' };
    if (cell.t === 'z' || cell.v === undefined) return '';
    if (typeof cell.v === 'string') checkLimit('characters in a cell', cell.v.length);
    if (typeof cell.v !== 'number') return tidyText(String(cell.v));
    if (!Number.isFinite(cell.v)) return { error: 'no number' };
    const format = String(cell.z ?? '');
    if (cell.v >= 0 && cell.v < LAST_DATE && isDateFormat(format)) return momentOf(cell.v, dayZero);
    // The format 0000 shows 42 as 0042, and what the user sees is the id.
    if (/^0{2,}$/.test(format) && Number.isSafeInteger(cell.v) && cell.v >= 0) {
      return String(cell.v).padStart(format.length, '0');
    }
    return cell.f === undefined ? cell.v : withoutNoise(cell.v);
  };
}

const ERROR_NAMES: Record<number, string> = { 7: '#DIV/0!', 15: '#VALUE!', 23: '#REF!', 29: '#NAME?', 42: '#N/A' };

/** A cell merged down over several rows, such as a supplier's over its orders, stands in each of them. */
function fillMerges(rows: Cell[][], sheet: WorkSheet, size: SheetSize): void {
  let filled = 0;
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const cell = rows[start.r]?.[start.c] ?? '';
    // A merged number is the sum of its rows as often as the figure of each.
    if (cell === '' || (typeof cell === 'number' && start.c > 0)) continue;
    for (let at = start.r + 1; at <= Math.min(end.r, rows.length - 1); at++) {
      checkSize(size, 'cells', ++filled);
      if (rows[at].length > 0)
        rows[at] = Array.from({ length: Math.max(rows[at].length, start.c + 1) }, (_, column) =>
          column === start.c ? cell : (rows[at][column] ?? ''),
        );
    }
  }
}

function parse(parts: Record<string, Uint8Array>): WorkBook {
  try {
    // SheetJS takes only whole files, and unpacks without a limit. It gets the parts that were checked, uncompressed.
    const options = { dense: true, cellNF: true, cellText: false, cellHTML: false, sheetStubs: true, WTF: false };
    return read(zipSync(parts, { level: 0 }), { type: 'buffer', ...options });
  } catch {
    throw new InputError(DAMAGED_WORKBOOK);
  }
}

/** Formulas give the values that were saved with them; none is calculated. */
export async function readXlsx(bytes: Uint8Array, size: SheetSize): Promise<Sheet[]> {
  const book = parse(await unpackWorkbook(bytes, size));
  const cellOf = cellReader(DAY_ZERO[book.Workbook?.WBProps?.date1904 ? 1904 : 1900]);
  let cellCount = 0;
  return book.SheetNames.map((name, index) => {
    const sheet = Object.hasOwn(book.Sheets, name) ? book.Sheets[name] : undefined;
    if (!sheet) throw new InputError(DAMAGED_WORKBOOK);
    const rows: Cell[][] = [];
    // Both lists may be sparse and very long, so only their keys are walked.
    for (const [rowKey, stored] of Object.entries<CellObject[]>(sheet['!data'] ?? {})) {
      const row: Cell[] = [];
      for (const columnKey in stored) {
        const cell = cellOf(stored[columnKey]);
        if (cell === '' || !(Number(columnKey) >= 0)) continue;
        checkLimit('columns', Number(columnKey) + 1);
        while (row.length < Number(columnKey)) row.push('');
        row.push(cell);
      }
      if (row.length === 0 || !(Number(rowKey) >= 0)) continue;
      checkSize(size, 'rows', Number(rowKey) + 1);
      checkSize(size, 'cells', (cellCount += row.length));
      while (rows.length < Number(rowKey)) rows.push([]);
      rows.push(row);
    }
    fillMerges(rows, sheet, size);
    return { name, rows, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden) };
  });
}
