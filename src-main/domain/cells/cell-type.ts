import type { Unit } from './numbers.ts';
import type { Subject } from './references.ts';
import type { Vocabulary } from './words.ts';

export interface NumberType {
  kind: 'number';
  unit?: Unit;
  whole?: boolean;
  /** Absent: zero or more. */
  sign?: 'positive' | 'any';
  /** A value outside this range is legal, but earns a warning. */
  usual?: readonly [number, number];
  /** For a limit whose empty cell takes a default: the cell may say "off", and then its value is `OFF`. */
  canBeOff?: boolean;
}

export const OFF = 'off';

/** What a column's cells hold. The comments give the type of the value that is read. */
export type CellType =
  | NumberType
  /** string */
  | { kind: 'text' }
  /** string: the row's own id, spelt as that of the existing thing if it means one */
  | { kind: 'id'; of: Subject }
  /** An id; or a list of ids, with undefined for "all". An open one takes an unknown id as it is typed. */
  | { kind: 'reference' | 'references'; of: Subject; isOpen?: boolean }
  /** One of the vocabulary's values, or a list of them */
  | { kind: 'choice' | 'choices'; words: Vocabulary }
  /** "HH:MM"; TimeWindow, or undefined for "always"; TimeWindow[] */
  | { kind: 'time' | 'window' | 'windows' }
  /** "YYYY-MM-DD"; a list of them; a list of weekdays */
  | { kind: 'date' | 'dates' | 'weekdays' }
  /** boolean */
  | { kind: 'yes-no' }
  /** Degrees; degrees; { lat, lon } */
  | { kind: 'lat' | 'lon' | 'location' };

const EXPECTED = {
  time: 'a time, such as 08:00',
  window: 'a window, such as 08:00-17:00',
  windows: 'a list of windows, such as 08:00-12:00; 13:30-17:00, or "closed"',
  date: 'a date, such as 2026-04-30',
  dates: 'a list of dates, such as 2026-12-24; 2026-12-31',
  weekdays: 'a list of weekdays, such as Mon, Wed or Mon-Fri',
  'yes-no': 'yes or no',
  lat: 'a latitude, such as 48.1372',
  lon: 'a longitude, such as 11.5756',
  location: 'a latitude and a longitude, such as 48.1372, 11.5756',
  text: 'text',
  id: 'an id',
};

/** What to type into such a cell, to follow "is not" in a message or to stand in a template. */
export function expectationOf(type: CellType): string {
  switch (type.kind) {
    case 'number': {
      const unit = type.unit === undefined || type.unit === 'count' || type.unit === 'money' ? '' : ` of ${type.unit}`;
      return `a ${type.whole ? 'whole ' : ''}number${unit}${type.canBeOff ? ', or off' : ''}`;
    }
    case 'reference':
      return `the id or name of a ${type.of}`;
    case 'references':
      return `a list of ${type.of}s, separated by semicolons`;
    case 'choice':
      return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(Object.keys(type.words));
    case 'choices':
      return `one or more of ${Object.keys(type.words).join(', ')}`;
    default:
      return EXPECTED[type.kind];
  }
}
