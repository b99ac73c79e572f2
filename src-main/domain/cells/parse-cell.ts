/** A cell's value under one convention. Whether the value is allowed is for read-cell.ts to say. */
import { MINUTES_PER_DAY } from '../clock.ts';
import { OFF, type CellType, type NumberType } from './cell-type.ts';
import { cellText, clockText, type Cell, type Convention, type FailedFormula } from './cell.ts';
import { parseAngle, parseLatLon } from './coordinates.ts';
import { parseDate, parseDates, parseWeekdays, timeAfterDate } from './dates.ts';
import { parseList } from './lists.ts';
import { numberOfFigure, parseNumber, withoutNoise } from './numbers.ts';
import { parseDuration, parseTime, parseWindow, parseWindows, timeOfNumber } from './times.ts';
import { lookUp, OFF_WORDS, scopeOf, YES_NO } from './words.ts';

export type FilledCell = Exclude<Cell, FailedFormula>;

export interface ParseOptions {
  /** For a column whose header names another unit than ours: 10 under "Height (cm)". */
  scale?: number;
  /** For dates written without a year, which are refused otherwise. */
  thisYear?: number;
}

/** The value of "always" and "all", which leave a field out. */
export const UNLIMITED = Symbol('unlimited');

const TURNED_OFF = { [OFF]: OFF_WORDS };

function numberOf(cell: FilledCell, { unit }: NumberType, convention?: Convention, scale = 1): number | undefined {
  if (typeof cell === 'number') return scale === 1 ? cell : withoutNoise(cell * scale);
  if (typeof cell === 'object' && 'shown' in cell) return numberOfFigure(cell, unit, scale);
  if (typeof cell === 'object') return unit === 'min' && cell.date === undefined ? cell.minutes : undefined;
  const duration = unit === 'min' ? parseDuration(cell) : undefined;
  return duration ?? parseNumber(cell, convention === 'comma' ? 'comma' : 'point', unit, scale);
}

function minutesOf(cell: FilledCell): number | undefined {
  if (typeof cell === 'number') return timeOfNumber(cell);
  if (typeof cell === 'string') return parseTime(cell) ?? parseTime(timeAfterDate(cell) ?? '');
  if ('shown' in cell) return parseTime(cell.shown);
  // A bare date is no time of day: Excel makes one of "8.10" or "8-10".
  return cell.date !== undefined && cell.minutes === 0 ? undefined : cell.minutes;
}

/** Excel's day numbers for the years 2000 to 2099, as a cell shows them once it has lost its date format. */
const DAY_NUMBERS = { first: 36_526, last: 73_050, of1970: 25_569 };

export function dateTextOf(cell: FilledCell): string {
  if (typeof cell === 'object') return 'shown' in cell ? cell.shown : (cell.date ?? '');
  const day = Number(cell);
  if (!(day >= DAY_NUMBERS.first && day <= DAY_NUMBERS.last)) return String(cell);
  return new Date((Math.floor(day) - DAY_NUMBERS.of1970) * MINUTES_PER_DAY * 60_000).toISOString().slice(0, 10);
}

/** The longest that "HH:MM" can spell. */
const LAST_MINUTE = 1000 * 60 - 1;

/** Gives undefined if the cell cannot be read as that type. */
export function parseCell(cell: FilledCell, type: CellType, options: ParseOptions, convention?: Convention): unknown {
  const text = cellText(cell);
  const order = convention === 'month-first' ? 'month-first' : 'day-first';
  switch (type.kind) {
    case 'text':
    case 'id':
    case 'reference':
      return text;
    case 'references':
      return scopeOf(text) === 'all' ? UNLIMITED : parseList(text);
    case 'number':
      if (type.canBeOff && lookUp(TURNED_OFF, text)) return OFF;
      return numberOf(cell, type, convention, options.scale);
    case 'choice':
      return lookUp(type.words, text);
    case 'choices': {
      if (scopeOf(text) === 'all') return Object.keys(type.words);
      const chosen = parseList(text).map((word) => lookUp(type.words, word));
      return chosen.includes(undefined) ? undefined : [...new Set(chosen)];
    }
    case 'time': {
      const minutes = minutesOf(cell);
      return minutes === undefined || minutes > LAST_MINUTE ? undefined : clockText(minutes);
    }
    case 'window':
      return scopeOf(text) === 'all' ? UNLIMITED : parseWindow(text);
    case 'windows':
      return parseWindows(text);
    case 'date':
      return parseDate(dateTextOf(cell), order, options.thisYear);
    case 'dates':
      return parseDates(dateTextOf(cell), order, options.thisYear);
    case 'weekdays':
      return parseWeekdays(text);
    case 'yes-no': {
      const answer = lookUp(YES_NO, text);
      return answer && answer === 'yes';
    }
    case 'lat':
    case 'lon':
      // What a format shows of an angle is rounded, by up to kilometres.
      return parseAngle(
        typeof cell === 'object' && 'shown' in cell ? text.replace(/\d[\d.]*/, String(Math.abs(cell.value))) : text,
        type.kind,
      );
    case 'location':
      return parseLatLon(text);
  }
}
