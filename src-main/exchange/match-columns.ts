import { createHash } from 'node:crypto';
import { cellText, type Cell } from '../domain/cells/cell.ts';
import { factorOf } from '../domain/cells/numbers.ts';
import { fold } from '../domain/cells/words.ts';
import type { Column } from '../domain/tables/table.ts';
import { TABLES } from '../domain/tables/tables.ts';

/** For each column of a sheet, the key of the table's column that it holds, or null to leave it out. */
export type Mapping = (string | null)[];

interface Match {
  column: Column;
  /** The lowest is the best. */
  rank: number;
}

/** Longer text is a title or a note. */
const LONGEST_HEADING = 80;

const wordsOf = (heading: string): string[] => fold(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).split(' ');
const factorIn = (word: string, { type }: Column): number | undefined =>
  type.kind === 'number' && type.unit ? factorOf(word, type.unit) : undefined;

/** How many of the column's units make one of the heading's: 10 for "Height (cm)". */
export function scaleOf(heading: string, column: Column): number {
  const bracketed = /[([](\p{L}+)[)\]]/u.exec(heading)?.[1] ?? '';
  return factorIn(bracketed, column) ?? factorIn(wordsOf(heading).at(-1) ?? '', column) ?? 1;
}

const indexes = new WeakMap<Column[], Map<string, Match>>();

function indexOf(columns: Column[]): Map<string, Match> {
  const index = indexes.get(columns) ?? new Map<string, Match>();
  if (index.size > 0) return index;
  const add = (name: string, column: Column, rank: number): void => {
    const key = wordsOf(name).join('');
    if (key && !index.has(key)) index.set(key, { column, rank });
  };
  for (const column of columns) {
    const words = wordsOf(column.header);
    add(column.header, column, 0);
    if (factorIn(words[words.length - 1], column)) add(words.slice(0, -1).join(' '), column, 1);
  }
  for (const column of columns) column.aliases.split(',').forEach((alias, at) => add(alias, column, 2 + at));
  for (const column of columns) add(column.key, column, 2);
  indexes.set(columns, index);
  return index;
}

/**
 * Finds the column that a heading names, whatever its letter case, accents and punctuation, and in any unit that
 * measures the same thing.
 */
function matchOf(heading: Cell, columns: Column[]): Match | undefined {
  if (typeof heading !== 'string' || heading === '' || heading.length > LONGEST_HEADING) return undefined;
  const index = indexOf(columns);
  const words = wordsOf(heading);
  const whole = index.get(words.join(''));
  if (whole) return whole;
  const unit = words.pop() ?? '';
  if (/^(?:in|em|en)$/.test(words.at(-1) ?? '')) words.pop();
  const match = index.get(words.join(''));
  return match && factorIn(unit, match.column) ? match : undefined;
}

export const columnNamed = (heading: Cell, columns: Column[]): Column | undefined => matchOf(heading, columns)?.column;

export const isKnownHeading = (heading: string): boolean =>
  heading.length > 1 && Object.values(TABLES).some(({ columns }) => matchOf(heading, columns));

/** More than any column has names. */
const HIDDEN_RANK = 1000;

/**
 * Of two headings for one column the one in view wins, and then the better. Two equally good ones are both mapped, and
 * that is a fault.
 */
export function matchColumns(headings: readonly Cell[], columns: Column[], hidden?: Uint8Array): Mapping {
  const matches = headings.map((heading, at) => {
    const match = matchOf(heading, columns);
    return match && hidden?.[at] ? { ...match, rank: match.rank + HIDDEN_RANK } : match;
  });
  const best = new Map<Column, number>();
  for (const match of matches)
    if (match) best.set(match.column, Math.min(match.rank, best.get(match.column) ?? Infinity));
  return matches.map((match) => (match && match.rank === best.get(match.column) ? match.column.key : null));
}

/**
 * The signature is the same for each file that an office's system writes for this table, so a mapping can be kept under
 * it.
 */
export function signatureOf(title: string, headings: readonly Cell[]): string {
  const text = headings.map((heading) => fold(cellText(heading))).join('|');
  return createHash('sha256').update(`${title}|${text}`).digest('hex').slice(0, 32);
}
