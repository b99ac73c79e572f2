/** Blocks of cells as spreadsheet programs put them on the clipboard: tabs between cells, quotes round line breaks. */
import Papa from 'papaparse';
import { tidyText } from '../../../src-main/domain/cells/cell.ts';
import { fold } from '../../../src-main/domain/cells/words.ts';
import { limits } from '../../../src-main/domain/limits.ts';
import type { Column } from '../../../src-main/domain/tables/table.ts';
import { formatNumber } from '../../../src-main/domain/units.ts';

/** A spreadsheet program would run such a text as a formula, unless it is a number. An apostrophe keeps it text. */
const FORMULA = /^'*(?!-[\d.,]+$)[=+\-@]/;

export function blockText(block: string[][]): string {
  const guarded = block.map((row) => row.map((text) => (FORMULA.test(text) ? `'${text}` : text)));
  return Papa.unparse(guarded, { delimiter: '\t' });
}

/** Names the limit that a pasted text exceeds, if any. This is checked before any cell is built. */
export function limitPassedBy(pasted: string): string | undefined {
  const { fileMb, size } = limits.spreadsheet;
  if (pasted.length > fileMb * 1e6) return `${fileMb} MB`;
  const isPast = (mark: string, most: number): boolean => pasted.split(mark, most + 2).length > most + 1;
  if (isPast('\n', size.rows) || isPast('\r', size.rows)) return `${formatNumber(size.rows)} rows`;
  return isPast('\t', size.cells) ? `${formatNumber(size.cells)} cells` : undefined;
}

export function parseBlock(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' });
  // Excel leaves the quotes of a one-line text as they stand.
  const block = errors.length > 0 || text === '' ? text.split('\n').map((line) => line.split('\t')) : data;
  return block.map((row) =>
    row.map(tidyText).map((cell) => (/^'/.test(cell) && FORMULA.test(cell) ? cell.slice(1) : cell)),
  );
}

/** A block has headers if its first row names two columns and more rows follow. */
export function hasHeaders(block: string[][], columns: Column[]): boolean {
  const names = new Set(columns.flatMap(({ header, aliases }) => [header, ...aliases.split(',')]).map(fold));
  const headings = new Set(block[0].map(fold).filter((text) => text.length > 1 && names.has(text)));
  return block.length > 1 && headings.size >= Math.max(2, block[0].length / 3);
}
