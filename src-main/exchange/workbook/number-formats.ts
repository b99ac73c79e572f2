/** What a number of a workbook means, going by how its format shows it. */
import { format, isDateFormat, isValidFormat } from 'numfmt';
import type { Cell, Moment } from '../../domain/cells/cell.ts';
import { withoutNoise } from '../../domain/cells/numbers.ts';
import { MINUTES_PER_DAY } from '../../domain/clock.ts';
import { sortedBy } from '../../domain/collections.ts';

/** Day 0 of Excel's two date systems. The first allows for the 29 February that Excel gives to 1900. */
export const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const SECONDS_PER_DAY = 86_400;
export const MS_PER_DAY = SECONDS_PER_DAY * 1000;
/** A smaller count of days is a time or a duration, since nobody plans the year 1900. */
const FIRST_DATE = 366;
const LAST_DATE = 2_957_003;
/** Excel takes no longer code. */
const LONGEST_CODE = 255;

/** A workbook names its built-in formats by number alone (ECMA-376, part 1, 18.8.30). Only their kind matters here. */
export function builtInFormat(id: number): string {
  if (id === 9 || id === 10) return '0%';
  const isIn = (first: number, last: number): boolean => id >= first && id <= last;
  return isIn(14, 22) || isIn(27, 36) || isIn(45, 47) || isIn(50, 58) || isIn(71, 81) ? 'yyyy-mm-dd hh:mm' : 'General';
}

/** Worked out from Excel's count of days, never through a local Date, so the time zone plays no part. */
export function momentOf(days: number, dayZero: number): Moment | number {
  if (!(days >= 0 && days < LAST_DATE)) return days;
  const minutes = Math.round(days * SECONDS_PER_DAY) / 60;
  if (days < FIRST_DATE) return { minutes };
  const wholeDays = Math.floor(minutes / MINUTES_PER_DAY);
  const date = new Date(dayZero + wholeDays * MS_PER_DAY).toISOString().slice(0, 10);
  return { date, minutes: minutes - wholeDays * MINUTES_PER_DAY };
}

/** Such as `0000` for an id, `00\-000` for a postcode or `00":"00` for a time. */
const DIGIT_PATTERN = /^[\\"(+]*0[\\" ()/:-]*0[0\\" ()/:-]*(?:;@)?$/;

/**
 * A format may show thousands or millions, and only from some size on: `[>=1000]0.0," t";0" kg"`. The figure is the
 * one that is shown, before it was rounded.
 */
function scaledAsShown(value: number, shown: string): number {
  const rounded = Number(/\d[\d,]*\.?\d*|\.\d+/.exec(shown)?.[0].replaceAll(',', ''));
  const [nearest] = sortedBy([value, value / 1e3, value / 1e6], (each) => Math.abs(Math.abs(each) - rounded));
  return withoutNoise(nearest);
}

/** Gives the function that makes a cell of a number in this format. */
export function numberReader(code: string, dayZero: number): (value: number) => Cell {
  if (code.length > LONGEST_CODE || !isValidFormat(code)) return (value) => value;
  if (isDateFormat(code)) return (days) => momentOf(days, dayZero);
  const show = (value: number): string => format(code, value, { nbsp: false, throws: false }).trim();
  if (DIGIT_PATTERN.test(code)) return (value) => (Number.isSafeInteger(value) && value >= 0 ? show(value) : value);
  // A comma after the last digit divides by a thousand.
  const isScaled = /[0#?],(?![0#?])/.test(code.replace(/"[^"]*"/g, ' '));
  if (!isScaled && !/[\p{L}%]/u.test(code.replace(/General|\[[^\]]*\]|E[+-]|[_*]./gi, ''))) return (value) => value;
  return (value) => {
    const shown = show(value);
    // A format may show a dash or a word for zero.
    if (!/\d/.test(shown)) return value;
    return { value: isScaled ? scaledAsShown(value, shown) : value, shown };
  };
}
