import type { DayView } from '../../../src-main/app/today/day-view.ts';
import { readTyped } from '../../../src-main/domain/cells/regional.ts';
import { formatClock, MINUTES_PER_DAY, toMinutes } from '../../../src-main/domain/clock.ts';
import { InputError } from '../../../src-main/domain/input-error.ts';
import { minuteMeant } from '../../../src-main/domain/today/typed-time.ts';

export type Day = DayView;

/** Describes the kind of report that the dispatcher is taking down. */
export type Hearing =
  | { kind: 'delay' | 'breakdown'; vehicle: string }
  | { kind: 'ready' | 'closes'; supplier?: string }
  | { kind: 'late-order' };

/** Formats a time as the user would type it, with no mark for the next day. */
export const clockText = (minutes: number | undefined): string =>
  minutes === undefined ? '' : formatClock(Math.floor(minutes) % MINUTES_PER_DAY);

/**
 * Reads "825" or "8:25" as minutes after the day's midnight, and an empty text as undefined. `place` names the form's
 * field.
 */
export function readClock(text: string, day: Day, place = '', onDay = minuteMeant): number | undefined {
  if (text.trim() === '') return undefined;
  const reading = readTyped(text.trim(), { kind: 'time' });
  if ('value' in reading && reading.value !== undefined) return onDay(toMinutes(reading.value as string), day);
  throw new InputError([{ place, cause: `“${text.trim()}” is not a time. Type 825 or 8:25.` }]);
}

export function neededClock(text: string, day: Day, place: string): number {
  const minutes = readClock(text, day, place);
  if (minutes === undefined) throw new InputError([{ place, cause: 'Give a time, such as 08:30.' }]);
  return minutes;
}

/** Whether a broken-down truck may hold freight that no other truck is planned to fetch. */
export const awaitsFetching = ({ pallets, loose }: Pick<Day['stranded'][number], 'pallets' | 'loose'>): boolean =>
  loose.length > 0 || pallets.some(({ fetchedBy }) => !fetchedBy);
