/** The office's slow hours, which go by weekday, and what one day's scenario takes of them. */
import { z } from 'zod';
import { clockText } from './cells/cell.ts';
import { CLOCK_PATTERN, MINUTES_PER_DAY, toSpan } from './clock.ts';
import { byId } from './collections.ts';
import { weekdayOf } from './company.ts';
import { t } from './language/messages.ts';
import { nameIn } from './lookups.ts';
import type { Scenario, SlowHours } from './scenario.ts';
import { formatNumber } from './units.ts';
import { formatSpan } from './wording.ts';

/** Slower than this is a closed road, for which there are corrections. */
export const LEAST_SPEED_FACTOR = 0.05;

const time = z.union([z.string().regex(CLOCK_PATTERN), z.number().nonnegative()]);

export const weeklySlowHoursSchema = z.object({
  name: z.string().min(1),
  /** On which they begin. Monday is 1. */
  weekdays: z.array(z.int().min(1).max(7)).min(1, 'Give at least one weekday.'),
  hours: z.object({ open: time, close: time }).refine((hours) => {
    const { open, close } = toSpan(hours);
    return open < close && close - open <= MINUTES_PER_DAY;
  }, 'must last from a minute to 24 hours'),
  speedFactor: z.number().min(LEAST_SPEED_FACTOR).max(1),
  /** Absent: all roads. */
  sites: z.array(z.string().min(1)).min(1, 'names no place; leave it empty for all roads').optional(),
});

export type WeeklySlowHours = z.output<typeof weeklySlowHoursSchema>;

/**
 * Those that a vehicle can meet on that date. A scenario's slow hours recur daily, so they are cut to the 24 hours that
 * hold the depot's: a night shift meets this day's evening and the next day's morning.
 */
export function slowHoursOf(
  week: readonly WeeklySlowHours[],
  date: string,
  { depot, suppliers }: Pick<Scenario, 'depot' | 'suppliers'>,
): SlowHours[] | undefined {
  const shift = toSpan(depot.window);
  const firstMin = shift.close > MINUTES_PER_DAY ? shift.open : 0;
  const known = byId([depot, ...suppliers]);
  const met = week.flatMap(({ weekdays, hours, speedFactor, sites: all }) => {
    const sites = all?.filter((id) => known.has(id));
    if (sites?.length === 0 || speedFactor === 1) return [];
    const span = toSpan(hours);
    return [-1, 0, 1].flatMap((days) => {
      const open = Math.max(firstMin, span.open + days * MINUTES_PER_DAY);
      const close = Math.min(firstMin + MINUTES_PER_DAY, span.close + days * MINUTES_PER_DAY);
      const holds = weekdays.includes(((weekdayOf(date) + days + 6) % 7) + 1);
      if (!holds || Math.max(open, shift.open) >= Math.min(close, shift.close)) return [];
      return [{ open: clockText(open), close: clockText(close), speedFactor, ...(sites && { sites }) }];
    });
  });
  return met.length > 0 ? met : undefined;
}

const PLACES_NAMED = 3;

/** "07:00–09:00 at 60% of the speed, around Plant; 16:00–18:00 at 80% of the speed". Undefined if there are none. */
export function describeSlowHours({
  travel,
  depot,
  suppliers,
}: Pick<Scenario, 'travel' | 'depot' | 'suppliers'>): string | undefined {
  const known = byId([depot, ...suppliers]);
  const texts = travel.slowHours?.map(({ speedFactor, sites, ...hours }) => {
    const places =
      sites &&
      (sites.length > PLACES_NAMED
        ? t('{n} places', { n: sites.length })
        : sites.map((id) => nameIn(known, id)).join(', '));
    const speed = t('{span} at {percent}% of the speed', {
      span: formatSpan(toSpan(hours)),
      percent: formatNumber(100 * speedFactor, 1),
    });
    return places ? t('{speed}, around {places}', { speed, places }) : speed;
  });
  return texts?.join('; ') || undefined;
}
