/** Cells as the user of this workstation types them and sees them. Files are read without any of this. */
import { formatDate, regionalHabits } from '../region.ts';
import type { CellType } from './cell-type.ts';
import type { Convention } from './cell.ts';
import { parseDate } from './dates.ts';
import { readCell, type CellContext, type CellReading } from './read-cell.ts';
import { editableText, writeCell } from './write-cell.ts';

/** A mark that is neither of the region's own, such as the point of `1.200` in Portugal, settles nothing. */
function conventionFor(text: string, { kind }: CellType): Convention | undefined {
  const habits = regionalHabits();
  if (!habits || kind !== 'number') return habits?.dateOrder;
  const ownMarks = [habits.decimalMark === 'comma' ? ',' : '.', habits.thousandsMark];
  return ownMarks.some((mark) => mark && text.includes(mark)) ? habits.decimalMark : undefined;
}

/** Like `readCell`, but what could be read in two ways is read as the region writes it. */
export function readTyped(text: string, type: CellType, context: CellContext = {}): CellReading {
  return readCell(text, type, { ...context, convention: conventionFor(text, type) });
}

/** A few regions write dates in a way that we do not read, and get ISO's. */
function dateText(date: string): string {
  const text = formatDate(date);
  return parseDate(text, regionalHabits()?.dateOrder ?? 'day-first') === date ? text : date;
}

/** The text that `readTyped` reads as this value. */
export function typedText(value: unknown, type: CellType): string {
  if (value !== undefined && type.kind === 'date') return dateText(value as string);
  const written = type.kind === 'dates' ? (value as string[] | undefined)?.map(dateText) : value;
  return editableText(writeCell(written, type), regionalHabits()?.decimalMark);
}
