/** Values such as `no @ (weight>7.5); yes @ destination` (wiki.openstreetmap.org/wiki/Conditional_restrictions). */
import type { TruckSize } from '../../domain/truck-size.ts';
import { lengthMmOf, weightKgOf } from './quantities.ts';

export interface Traffic {
  truck: TruckSize;
  /** Whether the truck is on its way to or from a place on this road. */
  isLocal: boolean;
}

export interface Clause {
  value: string;
  /** The clause holds only if all of these do. */
  conditions: string[];
}

/** A table of travel times cannot follow the clock, so a condition of time holds `sometimes`, or else is left out. */
export type Holding = 'always' | 'sometimes' | 'never';

const CLAUSE = /([^;@]+)@((?:\([^)]*\)?|[^;(])+)/g;
const COMPARISON = /^(?:max)?([a-z]+)\s*([<>]=?|=)\s*(.+)$/;
const PURPOSE = /\b(destination|delivery|customers)\b/;
const HOURS = /(\d\d?):(\d\d)\s*-\s*(\d\d?):(\d\d)/g;
const WEEKDAY = /\b(mo|tu|we|th|fr)\b/;
const DAY_OF_REST = /\b(sa|su|ph)\b/;
const MONTH = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b/;
const YEAR = /\b20\d\d\b/;
const WORKING_DAY = { startMin: 6 * 60, endMin: 18 * 60 };

const MEASURES = new Map<string, keyof TruckSize>([
  ['weight', 'grossKg'],
  ['weightrating', 'grossKg'],
  ['gcweight', 'grossKg'],
  ['gcweightrating', 'grossKg'],
  ['axleload', 'axleKg'],
  ['bogieweight', 'bogieKg'],
  ['height', 'heightMm'],
  ['width', 'widthMm'],
  ['length', 'lengthMm'],
]);

/** The properties of a truck that signs may limit, in OpenStreetMap's words. */
export const PROPERTIES = [...MEASURES.keys()];

/** Above zero if the truck has more of `property` than `figure` says. Undefined if either cannot be read. */
export function excessOf(truck: TruckSize, property: string, figure: string): number | undefined {
  const measure = MEASURES.get(property);
  const limit = measure?.endsWith('Kg') ? weightKgOf(figure) : lengthMmOf(figure);
  return measure && limit !== undefined ? truck[measure] - limit : undefined;
}

export function clausesOf(text = ''): Clause[] {
  return [...text.toLowerCase().matchAll(CLAUSE)].map(([, value, condition]) => ({
    value: value.trim(),
    conditions: condition.split(/\band\b/).map((each) => each.replace(/[()]/g, '').trim()),
  }));
}

export const isForLocals = ({ conditions }: Clause): boolean => conditions.some((each) => PURPOSE.test(each));

function touchesWorkingDay([, ...parts]: string[]): boolean {
  const [startMin, endMin] = [0, 2].map((at) => Number(parts[at]) * 60 + Number(parts[at + 1]));
  const [startsInTime, endsInTime] = [startMin < WORKING_DAY.endMin, endMin > WORKING_DAY.startMin];
  return startMin < endMin ? startsInTime && endsInTime : startsInTime || endsInTime;
}

/**
 * Whether one rule of the `opening_hours` syntax applies on working days. A rule with a year does not count: it is for
 * road works, which an extract outlives.
 */
function recursOnWorkingDays(rule: string): boolean {
  if (YEAR.test(rule) || /\boff\b/.test(rule) || (DAY_OF_REST.test(rule) && !WEEKDAY.test(rule))) return false;
  const hours = [...rule.matchAll(HOURS)];
  return hours.length > 0 ? hours.some(touchesWorkingDay) : WEEKDAY.test(rule) || MONTH.test(rule);
}

function holds(condition: string, { truck, isLocal }: Traffic): Holding {
  const [, property = '', operator = '', figure = ''] = COMPARISON.exec(condition) ?? [];
  const excess = excessOf(truck, property, figure);
  if (excess !== undefined) return operator.includes(excess > 0 ? '>' : excess < 0 ? '<' : '=') ? 'always' : 'never';
  if (PURPOSE.test(condition)) return isLocal ? 'always' : 'never';
  if (condition === 'trailer') return truck.trailers > 0 ? 'always' : 'never';
  if (condition === '24/7') return 'always';
  return condition.split(/;|,\s*(?=[a-z]{2}[\s-])/).some(recursOnWorkingDays) ? 'sometimes' : 'never';
}

export function holdingOf({ conditions }: Clause, traffic: Traffic): Holding {
  const each = conditions.map((condition) => holds(condition, traffic));
  return each.includes('never') ? 'never' : each.includes('sometimes') ? 'sometimes' : 'always';
}
