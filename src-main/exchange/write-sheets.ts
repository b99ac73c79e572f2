/** Any table of figures as .xlsx or CSV. Text stays text: nothing that a user typed can run as a formula. */
import Papa from 'papaparse';
import writeExcelFile, { type Cell as ExcelCell } from 'write-excel-file/node';
import { cellText, type Moment } from '../domain/cells/cell.ts';
import { editableText } from '../domain/cells/write-cell.ts';
import { MINUTES_PER_DAY } from '../domain/clock.ts';
import { FORMULA_START } from './read-csv.ts';

/** A Moment becomes one of Excel's own dates or times. Undefined and a number that is not finite leave it empty. */
export type OutputCell = string | number | Moment | undefined;

export interface OutputSheet {
  name: string;
  header: string[];
  rows: OutputCell[][];
  /** Columns, from 0, whose empty cells are formatted as text for some rows more, so that a typed 0042 stays 0042. */
  textColumns?: number[];
}

/** `csv-semicolon` has decimal commas, as Excel expects them in most of Europe and South America. */
export const FILE_FORMATS = ['xlsx', 'csv', 'csv-semicolon'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

const SPARE_ROWS = 500;
const WIDTH = { least: 9, most: 50, sampleRows: 200 };
const EXCEL_DAY_OF_1970 = 25_569;

const filled = (cell: OutputCell): Exclude<OutputCell, undefined> =>
  cell === undefined || (typeof cell === 'number' && !Number.isFinite(cell)) ? '' : cell;

const escaped = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** Excel spells what XML cannot hold as _x0001_, so a text that looks like that must be escaped too. */
function escapeForExcel(text: string): string {
  // write-excel-file keeps its texts as the keys of an object, and would lose "constructor".
  if (text in Object.prototype) return escaped(text) + text.slice(1);
  return text.replace(/_(?=x[\da-f]{4})|[^\P{Cc}\t\n]|[\ufffd-\uffff]/giu, escaped);
}

function excelCell(content: OutputCell, isText: boolean): ExcelCell {
  const cell = filled(content);
  if (cell === '') return isText ? { type: String, format: '@' } : null;
  if (typeof cell === 'string') return { type: String, value: escapeForExcel(cell), format: '@' };
  if (typeof cell === 'number') return { type: Number, value: cell };
  const time = cell.minutes / MINUTES_PER_DAY;
  if (cell.date === undefined) return { type: Number, value: time, format: '[hh]:mm' };
  const day = Date.parse(cell.date) / (MINUTES_PER_DAY * 60_000) + EXCEL_DAY_OF_1970;
  return { type: Number, value: day + time, format: time === 0 ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm' };
}

/** Excel allows 31 characters, bars a few, and wants the names to differ in more than letter case. */
function sheetNames(sheets: OutputSheet[]): string[] {
  const taken = new Set<string>();
  return sheets.map(({ name }) => {
    const stem =
      name
        .replace(/[\\/?*:[\]'"&<>\p{Cc}]/gu, ' ')
        .trim()
        .slice(0, 27) || 'Sheet';
    let unique = stem;
    for (let copy = 2; taken.has(unique.toLowerCase()); copy++) unique = `${stem} ${copy}`;
    taken.add(unique.toLowerCase());
    return unique;
  });
}

function widthsOf({ header, rows }: OutputSheet): { width: number }[] {
  const sample = [header, ...rows.slice(0, WIDTH.sampleRows)];
  return header.map((_, column) => {
    const longest = Math.max(...sample.map((row) => cellText(filled(row[column])).length));
    return { width: Math.min(WIDTH.most, Math.max(WIDTH.least, longest + 3)) };
  });
}

function excelRows({ header, rows, textColumns = [] }: OutputSheet): ExcelCell[][] {
  const spare = Array.from({ length: textColumns.length > 0 ? SPARE_ROWS : 0 }, (): OutputCell[] => []);
  return [
    header.map((text) => ({
      type: String,
      value: escapeForExcel(text),
      fontWeight: 'bold',
      backgroundColor: '#e8ecf1',
    })),
    ...[...rows, ...spare].map((row) =>
      header.map((_, column) => excelCell(row[column], textColumns.includes(column))),
    ),
  ];
}

function writeXlsx(sheets: OutputSheet[]): Promise<Uint8Array> {
  const names = sheetNames(sheets);
  return writeExcelFile(
    sheets.map((sheet, at) => ({
      sheet: names[at],
      data: excelRows(sheet),
      columns: widthsOf(sheet),
      stickyRowsCount: 1,
    })),
  ).toBuffer();
}

/** Each table after the first follows an empty line and a line with its name. */
function writeCsv(sheets: OutputSheet[], separator: ',' | ';'): Uint8Array {
  const fieldOf = (content: OutputCell): string => {
    const cell = filled(content);
    if (typeof cell === 'string') return FORMULA_START.test(cell.trimStart()) ? `'${cell.trimStart()}` : cell;
    return editableText(cell, separator === ';' ? 'comma' : 'point');
  };
  const lines = sheets.flatMap(({ name, header, rows }, at) => [
    ...(at > 0 ? [[], [fieldOf(name)]] : []),
    ...[header, ...rows].map((row) => header.map((_, column) => fieldOf(row[column]))),
  ]);
  // An Excel that expects another separator would cut such a cell, and could take the rest for a formula.
  const quotes = (field: string): boolean => /[,;\t]/.test(field) && !/^-?[\d,]+$/.test(field);
  // Excel reads UTF-8 only after a byte-order mark.
  return Buffer.from(`\ufeff${Papa.unparse(lines, { delimiter: separator, quotes })}\r\n`);
}

export async function writeSheets(sheets: OutputSheet[], format: FileFormat): Promise<Uint8Array> {
  return format === 'xlsx' ? writeXlsx(sheets) : writeCsv(sheets, format === 'csv' ? ',' : ';');
}
