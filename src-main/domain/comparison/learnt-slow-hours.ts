/** The slow hours that the times on returned sheets show. */
import { clockText } from '../cells/cell.ts';
import { MINUTES_PER_DAY, toSpan } from '../clock.ts';
import { groupBy } from '../collections.ts';
import { weekdayOf } from '../company.ts';
import { breaksIn, legSpan } from '../driving.ts';
import { lookupsOf } from '../lookups.ts';
import { legsOf, tripsByVehicle } from '../route-figures.ts';
import type { WeeklySlowHours } from '../slow-hours.ts';
import { roundTo } from '../units.ts';
import { lineKey, type SheetLine } from './actuals.ts';
import type { PlannedDay } from './plan-changes.ts';
import { medianOf } from './plan-figures.ts';

/** Times are noted to the minute, which says little of a shorter leg. */
const SHORTEST_LEG_MIN = 10;
/** Fewer legs in an hour of the day, or legs of fewer days, may be one accident. */
export const LEAST_LEGS = 5;
export const LEAST_DAYS = 3;
/** Any quicker is within what drivers differ by. */
const SLOW_FACTOR = 0.9;
/** By this much a place must be slower than the other roads, and one hour than the next, to be told apart. */
const CLEAR_DIFFERENCE = 0.15;
/** Factors are offered in these steps. */
const STEP = 0.05;
const PARTS_OF_WEEK = [[1, 2, 3, 4, 5], [6], [7]];

/** A leg whose departure and arrival were both noted. */
export interface TimedLeg {
  date: string;
  /** The weekday on which the middle of the leg falls. */
  weekday: number;
  hour: number;
  ends: [string, string];
  /** Its minutes on a clear road, over those that it took. */
  speedFactor: number;
}

export type SlowHoursOffer = Omit<WeeklySlowHours, 'name'> & { legs: number; days: number };

/** Leaves out a leg with a planned break, and one within which the vehicle was noted somewhere else. */
export function timedLegsOf(date: string, { input, plan }: PlannedDay, noted: readonly SheetLine[]): TimedLeg[] {
  const lookups = lookupsOf(input, plan);
  const actuals = new Map(noted.map((line) => [lineKey(line), line.actual]));
  return [...tripsByVehicle(plan.routes)].flatMap(([vehicle, routes]) =>
    routes.flatMap((route, turn) => {
      const sites = [input.depot.id, ...route.stops.map(({ supplier }) => supplier), input.depot.id];
      const times = sites.map((place) => actuals.get(lineKey({ date, vehicle, trip: turn + 1, place })));
      const moments = times.flatMap((each) => [each?.arriveMin, each?.departMin]).filter((each) => each !== undefined);
      return legsOf(lookups, route).flatMap(({ minutes }, to): TimedLeg[] => {
        const [leftMin = NaN, arrivedMin = NaN] = [times[to]?.departMin, times[to + 1]?.arriveMin];
        if (!(arrivedMin > leftMin) || minutes < SHORTEST_LEG_MIN || minutes === Infinity) return [];
        if (breaksIn(route.breaks ?? [], legSpan(route, to)).length > 0) return [];
        if (moments.some((minute) => minute > leftMin && minute < arrivedMin)) return [];
        const middleMin = (leftMin + arrivedMin) / 2;
        const weekday = ((weekdayOf(date) - 1 + Math.floor(middleMin / MINUTES_PER_DAY)) % 7) + 1;
        const hour = Math.floor(middleMin / 60) % 24;
        return [
          { date, weekday, hour, ends: [sites[to], sites[to + 1]], speedFactor: minutes / (arrivedMin - leftMin) },
        ];
      });
    }),
  );
}

const daysIn = (legs: readonly TimedLeg[]): number => new Set(legs.map(({ date }) => date)).size;

/** The median, so that one breakdown does not set it. NaN if the legs are too few. */
const factorOf = (legs: readonly TimedLeg[]): number =>
  legs.length >= LEAST_LEGS && daysIn(legs) >= LEAST_DAYS ? (medianOf(legs.map((leg) => leg.speedFactor)) ?? NaN) : NaN;

interface SlowHour {
  site?: string;
  hour: number;
  legs: TimedLeg[];
}

/** The places that are slower than the other roads in this hour, the best attested first, and then the other roads. */
function slowIn(hour: number, legs: TimedLeg[]): SlowHour[] {
  const found: SlowHour[] = [];
  const ends = groupBy(
    legs.flatMap((leg) => leg.ends),
    (site) => site,
  );
  let rest = legs;
  for (const [site, visits] of [...ends].sort((a, b) => b[1].length - a[1].length)) {
    if (visits.length < LEAST_LEGS) break;
    const [near, far] = [true, false].map((isNear) => rest.filter((leg) => leg.ends.includes(site) === isNear));
    if (!(factorOf(near) <= Math.min(SLOW_FACTOR, factorOf(far) - CLEAR_DIFFERENCE))) continue;
    found.push({ site, hour, legs: near });
    rest = far;
  }
  return factorOf(rest) <= SLOW_FACTOR ? [...found, { hour, legs: rest }] : found;
}

/** Joins hours that follow each other and are about as slow. */
function periodsOf(hours: SlowHour[]): SlowHour[][] {
  const periods: SlowHour[][] = [];
  for (const next of hours.toSorted((a, b) => a.hour - b.hour)) {
    const period = periods.at(-1) ?? [];
    const goesOn =
      period.at(-1)?.hour === next.hour - 1 &&
      Math.abs(factorOf(period.flatMap(({ legs }) => legs)) - factorOf(next.legs)) < CLEAR_DIFFERENCE;
    if (goesOn) period.push(next);
    else periods.push([next]);
  }
  return periods;
}

/** Whether the office's slow hours already slow that leg by about as much, in the middle of its hour. */
function isKnown(week: readonly WeeklySlowHours[], { weekday, hour, ends }: TimedLeg, factor: number): boolean {
  return week.some(({ weekdays, hours, sites, speedFactor }) => {
    const { open, close } = toSpan(hours);
    const holdsSince = (days: number): boolean => {
      const minute = 60 * hour + 30 + days * MINUTES_PER_DAY;
      return weekdays.includes(((weekday + 6 - days) % 7) + 1) && open <= minute && minute <= close;
    };
    const isNear = sites?.some((site) => ends.includes(site)) ?? true;
    return isNear && speedFactor <= factor + 1.5 * STEP && (holdsSince(0) || holdsSince(1));
  });
}

/** What the legs show and `week` does not say yet, by part of the week and then by hour. */
export function slowHoursShownBy(legs: readonly TimedLeg[], week: readonly WeeklySlowHours[]): SlowHoursOffer[] {
  return PARTS_OF_WEEK.flatMap((weekdays) => {
    const own = legs.filter(({ weekday }) => weekdays.includes(weekday));
    const slow = [...groupBy(own, ({ hour }) => hour)].flatMap(([hour, some]) => slowIn(hour, some));
    return [...groupBy(slow, ({ site }) => site).values()]
      .flatMap(periodsOf)
      .sort((a, b) => a[0].hour - b[0].hour)
      .flatMap((period) => {
        const [{ site, hour }] = period;
        const all = period.flatMap((each) => each.legs);
        const speedFactor = Math.max(STEP, roundTo(STEP * Math.round(factorOf(all) / STEP), 2));
        if (all.every((leg) => isKnown(week, leg, speedFactor))) return [];
        const hours = { open: clockText(60 * hour), close: clockText(60 * (hour + period.length)) };
        const sites = site === undefined ? undefined : [site];
        return [{ weekdays, hours, speedFactor, sites, legs: all.length, days: daysIn(all) }];
      });
  });
}
