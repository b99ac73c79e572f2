/** What a driver's shifts on other days leave of this one. `docs/guide/rules.md` explains the limits. */
import { formatClock, formatDuration, MINUTES_PER_DAY, toMinutes, toSpan, type Span } from './clock.ts';
import { sortedBy, sum } from './collections.ts';
import { weekdayOf } from './company.ts';
import { breaksIn, drivingMinOn, legSpan } from './driving.ts';
import { dayLimitsOf, EU_HOURS } from './eu-hours.ts';
import { joined, phrase, type Value } from './language/phrase.ts';
import { say } from './language/say.ts';
import type { Lookups } from './lookups.ts';
import { daysBetween } from './period.ts';
import type { Route } from './plan.ts';
import { legsOf } from './route-figures.ts';
import type { DriverHours, Scenario, VehicleType } from './scenario.ts';
import { tolerances } from './tolerances.ts';
import { spansKeepingWeeklyRest, type Duty } from './weekly-rest.ts';

const MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY;

/** One driver's time on one vehicle. Its times are minutes after the midnight that begins its `date`. */
export interface Shift extends Span {
  date: string;
  keepsEuHours: boolean;
  breaks: Span[];
  /** Each leg, from its start and as long as its time at the wheel. */
  driving: Span[];
}

/** `trips` are one vehicle's. */
export function shiftOf(lookups: Lookups, date: string, trips: readonly Route[]): Shift {
  const breaks = trips.flatMap((trip) => trip.breaks ?? []);
  const driving = trips.flatMap((route) =>
    legsOf(lookups, route).map(({ minutes }, to): Span => {
      const leg = legSpan(route, to);
      const drivenMin = drivingMinOn(lookups.scenario, route, to, minutes, breaks);
      // A draft may use a road that is missing, and a truck that broke down never drove its last leg.
      const atWheelMin = Math.max(0, leg.close - leg.open - sum(breaksIn(breaks, leg), (rest) => rest.minutes));
      return { open: leg.open, close: leg.open + Math.min(drivenMin, atWheelMin) };
    }),
  );
  return {
    date,
    open: Math.min(...trips.map(({ departMin }) => departMin)),
    close: Math.max(...trips.map(({ returnMin }) => returnMin)),
    keepsEuHours: lookups.vehicleTypes.get(trips[0].vehicleType)?.driverRules === 'eu',
    breaks: breaks.map(({ startMin, minutes }) => ({ open: startMin, close: startMin + minutes })),
    driving,
  };
}

const ALWAYS: Span = { open: -Infinity, close: Infinity };

const overlapMin = (a: Span, b: Span): number => Math.max(0, Math.min(a.close, b.close) - Math.max(a.open, b.open));

export const drivingMinIn = ({ driving }: Shift, span = ALWAYS): number => sum(driving, (leg) => overlapMin(leg, span));

/** Counts the minutes of a shift within `span`, less its breaks, since all the rest is work. */
export function workMinIn(shift: Shift, span = ALWAYS): number {
  const within = { open: Math.max(shift.open, span.open), close: Math.min(shift.close, span.close) };
  return overlapMin(shift, span) - sum(shift.breaks, (rest) => overlapMin(rest, within));
}

/** These round to whole minutes in the direction that keeps a limit. */
const down = (minutes: number): number => Math.max(0, Math.floor(minutes + tolerances.minutes));
const up = (minutes: number): number => Math.ceil(minutes - tolerances.minutes);

/** What is left of the week's limits. A day whose hours reach into the next week gets the less of the two. */
function weekLeft(date: string, hours: Span, others: readonly Shift[]): { drivingMin: number; workMin: number } {
  const inWeek = (week: number, measure: typeof workMinIn): number =>
    sum(others, (shift) => {
      const open = (daysBetween(shift.date, date) + 1 - weekdayOf(date)) * MINUTES_PER_DAY + week * MINUTES_PER_WEEK;
      return measure(shift, { open, close: open + MINUTES_PER_WEEK });
    });
  const weeks = (weekdayOf(date) - 1) * MINUTES_PER_DAY + hours.close > MINUTES_PER_WEEK ? [0, 1] : [0];
  const drivingLeft = (week: number): number => {
    const [before, own, after] = [week - 1, week, week + 1].map((each) => inWeek(each, drivingMinIn));
    return Math.min(EU_HOURS.weekDrivingMin, EU_HOURS.fortnightDrivingMin - Math.max(before, after)) - own;
  };
  return {
    drivingMin: down(Math.min(...weeks.map(drivingLeft))),
    workMin: down(Math.min(...weeks.map((week) => EU_HOURS.weekWorkMin - inWeek(week, workMinIn)))),
  };
}

/**
 * What the daily and the weekly rest leave of `hours`. Where neither shift is under EU hours, no daily rest is asked for
 * between two, but they may not overlap. Of several spans, that of the day's own shift holds, or else the longest.
 */
function restedWithin(hours: Span, date: string, keepsEuHours: boolean, shifts: readonly Shift[]): Span {
  const [earlier, [own], later] = [-1, 0, 1].map((side) =>
    shifts.flatMap((shift): Duty[] => {
      const offsetMin = daysBetween(date, shift.date) * MINUTES_PER_DAY;
      if (Math.sign(offsetMin) !== side) return [];
      return [{ ...shift, open: offsetMin + shift.open, close: offsetMin + shift.close }];
    }),
  );
  const restMin = (shift: Duty): number => (keepsEuHours || shift.keepsEuHours ? EU_HOURS.dailyRestMin : 0);
  const spans = spansKeepingWeeklyRest(earlier, later, keepsEuHours).map(({ open, close }) => ({
    open: Math.max(hours.open, ...[open, ...earlier.map((shift) => shift.close + restMin(shift))].map(up)),
    close: Math.min(hours.close, ...[close, ...later.map((shift) => shift.open - restMin(shift))].map(down)),
  }));
  const longestFirst = sortedBy(spans, ({ open, close }) => open - close);
  const holdsOwn = ({ open, close }: Span): boolean => own && open <= up(own.open) && down(own.close) <= close;
  return longestFirst.find(holdsOwn) ?? longestFirst[0];
}

/**
 * `shifts` are the driver's released ones, and `types` those that the driver may drive on this date. It holds only the
 * limits that are tighter than the day's own, and is undefined if there are none.
 */
export function hoursLeftOf(
  driver: string,
  date: string,
  { depot }: Pick<Scenario, 'depot'>,
  types: readonly VehicleType[],
  shifts: readonly Shift[],
): DriverHours | undefined {
  const hours = toSpan(depot.window);
  const underEuHours = types.filter(({ driverRules }) => driverRules === 'eu').map(dayLimitsOf);
  const { open, close } = restedWithin(hours, date, underEuHours.length > 0, shifts);
  const others = shifts.filter((shift) => shift.date !== date);
  const { drivingMin, workMin } = weekLeft(date, hours, others);
  const limits = {
    ...(open > hours.open && { notBefore: open }),
    ...(close < hours.close && { notAfter: close }),
    ...(underEuHours.some(({ maxDrivingMin }) => drivingMin < maxDrivingMin) && { maxDrivingMin: drivingMin }),
    ...(underEuHours.some(({ maxShiftMin }) => workMin < maxShiftMin) && { maxWorkMin: workMin }),
  };
  return Object.keys(limits).length > 0 ? { driver, ...limits } : undefined;
}

/** Gives the hours within which the driver may be on the road. */
export const freeHoursOf = ({ notBefore = 0, notAfter = Infinity }: Partial<DriverHours> = {}): Span => ({
  open: toMinutes(notBefore),
  close: toMinutes(notAfter),
});

function limitsOf(hours: DriverHours): Value {
  const { open, close } = freeHoursOf(hours);
  const { notBefore, notAfter, maxDrivingMin, maxWorkMin } = hours;
  const limits = [
    notBefore !== undefined && phrase('from {start}', { start: formatClock(open) }),
    notAfter !== undefined && phrase('until {end}', { end: formatClock(close) }),
    maxDrivingMin !== undefined && phrase('at most {time} of driving', { time: formatDuration(maxDrivingMin) }),
    maxWorkMin !== undefined && phrase('at most {time} of work', { time: formatDuration(maxWorkMin) }),
  ].filter((limit) => limit !== false);
  return joined(limits, ', ');
}

/** "from 09:30, at most 4 h of driving". */
export const describeLimits = (hours: DriverHours): string => say(limitsOf(hours));

/** "Driver 1 from 09:30". */
export const driverWithLimits = (hours: DriverHours): Value => joined([hours.driver, limitsOf(hours)], ' ');

/** "Driver 1 from 09:30; Driver 2 at most 4 h of driving". Undefined if other days limit no driver. */
export const describeDriverHours = ({ driverHours }: Pick<Scenario, 'driverHours'>): string | undefined =>
  driverHours?.map((hours) => say(driverWithLimits(hours))).join('; ') || undefined;
