import Papa from 'papaparse';
import { tidyText } from '../domain/cells/cell.ts';
import { sum } from '../domain/collections.ts';
import { InputError } from '../domain/input-error.ts';
import type { SheetSize } from '../domain/limits.ts';
import { isKnownHeading } from './match-columns.ts';
import { checkLimit, checkSize, type Sheet } from './sheet.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE = { rows: 60, characters: 100_000 };

/** Excel would run a text that starts so. An apostrophe before it keeps it text, and is dropped on reading. */
export const FORMULA_START = /^'*[=+\-@\t\r]/;

const withPlainLineEnds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, '\n');

function split(text: string, separator: string, preview = 0): Papa.ParseResult<string[]> {
  // Papa Parse sees a quote only right after the separator, and people type a space there.
  const paddedQuote = new RegExp(
    `(^|[\\n\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}]) *("[^"]*(?:""[^"]*){0,999}")`,
    'g',
  );
  const tight = text.includes(' "') ? text.replace(paddedQuote, '$1$2') : text;
  return Papa.parse<string[]>(tight, { delimiter: separator, newline: '\n', preview });
}

/**
 * First by the column names that it lays bare, then by how many rows it cuts alike, then by their width. Papa Parse's
 * own guess takes decimal commas for separators once a title stands above the table.
 */
function meritOf(sample: string, separator: string): number[] {
  const rows = split(sample, separator, SAMPLE.rows).data.filter((row) => row.length > 1);
  const headings = Math.max(0, ...rows.map((row) => row.slice(0, SAMPLE.rows).filter(isKnownHeading).length));
  const alike = rows.map((row) => rows.filter((other) => other.length === row.length).length);
  const most = Math.max(0, ...alike);
  return [headings > 1 ? headings : 0, most, rows[alike.indexOf(most)]?.length ?? 0];
}

function separatorOf(text: string): string {
  const sample = withPlainLineEnds(text.trimStart().slice(0, SAMPLE.characters));
  const ranked = SEPARATORS.map((separator) => ({ separator, merit: meritOf(sample, separator) }));
  ranked.sort((a, b) => b.merit.map((figure, rank) => figure - a.merit[rank]).find(Boolean) ?? 0);
  return ranked[0].separator;
}

function cellOf(field: string): string {
  checkLimit('characters in a cell', field.length);
  const text = tidyText(field);
  if (text.startsWith("'") && FORMULA_START.test(text)) return text.slice(1);
  // Systems write ="0042" to make Excel keep the zeros.
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}

/** Excel may save a million rows of nothing but separators after the last real one. */
function withoutBlankEnd(text: string, separator: string): string {
  let end = text.length;
  // DOS programs end a file with Ctrl-Z.
  while (end > 0 && `\r\n \x1a${separator}`.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** Stops counting soon after the limit, so that nothing large is built from a text that is refused. */
function checkCount(text: string, mark: string, check: (count: number) => void): void {
  let count = 1;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) check(++count);
}

/** CSV, TSV or what a spreadsheet program puts on the clipboard. */
export function readCsv(wholeText: string, size: SheetSize): Sheet {
  const declared = /^\ufeff*"?sep=([^"\r\n])"?[,;\t ]*(?:\r\n?|\n)/i.exec(wholeText);
  const separator = declared?.[1] ?? separatorOf(wholeText);
  // Excel does not show the sep= line, so it is not counted as a row.
  const body = withoutBlankEnd(wholeText.slice(declared?.[0].length ?? 0), separator);
  for (const lineEnd of '\n\r') checkCount(body, lineEnd, (count) => checkSize(size, 'rows', count));
  checkCount(body, separator, (count) => checkSize(size, 'cells', count));
  checkCount(body, '"', (count) => checkLimit('quotes', count));
  const text = withPlainLineEnds(body);
  const { data, errors } = split(text, separator);
  if (errors.length > 0) {
    const cause = 'a cell starts with a quote (") but does not end with one; close it, and double any quote inside it';
    throw new InputError([{ place: `row ${(errors[0].row ?? 0) + 1}`, cause }]);
  }
  for (const row of data) checkLimit('columns', row.length);
  checkSize(
    size,
    'cells',
    sum(data, (row) => row.length),
  );
  return { name: '', separator, rows: data.map((row) => row.map(cellOf)) };
}
