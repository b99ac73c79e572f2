/** Adds up the driving, work and breaks that a driver has had so far today. */
import { MINUTES_PER_DAY, type Span } from '../../domain/clock.ts';
import { sum } from '../../domain/collections.ts';
import { breaksIn, legSpan, stintsOn } from '../../domain/driving.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import type { Lookups } from '../../domain/lookups.ts';
import type { DrivingBreak, Route } from '../../domain/plan.ts';
import { legsOf } from '../../domain/route-figures.ts';
import type { VehicleType } from '../../domain/scenario.ts';
import { tolerances } from '../../domain/tolerances.ts';
import type { HoursUsed } from '../problem/start.ts';
import { SHORTEST_BREAK_MIN } from '../problem/vehicle.ts';

export interface DaySoFar {
  hours: HoursUsed;
  shiftMin: number;
  drivingMin: number;
  km: number;
  /** By how much its legs took longer than the tables say. */
  overrunMin: number;
}

/**
 * The checker counts driving time by the travel tables, but a driver who is held up has really driven longer. A truck that has
 * lost more minutes than this on the road has its breaks planned again.
 */
export const NOTABLE_OVERRUN_MIN = 15;

const NEARLY = tolerances.minutes;

/** The counts that a break can reset. */
type SinceBreaks = Pick<HoursUsed, 'ownDrivenMin' | 'drivenMin' | 'hasFirstPart' | 'workedMin'>;

export const afterDriving = <T extends SinceBreaks>(hours: T, minutes: number): T => ({
  ...hours,
  ownDrivenMin: hours.ownDrivenMin + minutes,
  drivenMin: hours.drivenMin + minutes,
  workedMin: hours.workedMin + minutes,
});

const fullBreakMinOf = ({ hasFirstPart }: SinceBreaks): number =>
  hasFirstPart ? EU_HOURS.secondPartMin : EU_HOURS.fullBreakMin;

export function afterBreak<T extends SinceBreaks>({ drivingBreak }: VehicleType, hours: T, minutes: number): T {
  const lasts = (leastMin: number): boolean => minutes + NEARLY >= leastMin;
  return {
    ...hours,
    ...(lasts(drivingBreak?.minutes ?? 0) && { ownDrivenMin: 0 }),
    ...(lasts(EU_HOURS.shortestBreakMin) && { workedMin: 0, hasFirstPart: true }),
    ...(lasts(fullBreakMinOf(hours)) && { drivenMin: 0, hasFirstPart: false }),
  };
}

/** For each of the vehicle's rules on breaks: how much longer the driver may drive, and the break that is then due. */
export function breaksDue(
  { drivingBreak, driverRules }: VehicleType,
  hours: SinceBreaks,
): { inMin: number; minutes: number }[] {
  const own = drivingBreak && {
    inMin: drivingBreak.afterMin - hours.ownDrivenMin,
    minutes: Math.max(drivingBreak.minutes, SHORTEST_BREAK_MIN),
  };
  const byLaw = driverRules && [
    { inMin: EU_HOURS.drivingStretchMin - hours.drivenMin, minutes: fullBreakMinOf(hours) },
    { inMin: EU_HOURS.workStretchMin - hours.workedMin, minutes: EU_HOURS.shortestBreakMin },
  ];
  return [own ?? [], byLaw ?? []].flat();
}

const touchesNight = (open: number, close: number): boolean => {
  const midnight = Math.floor((open + NEARLY) / MINUTES_PER_DAY) * MINUTES_PER_DAY;
  return (
    close > open + NEARLY &&
    (open + NEARLY < midnight + EU_HOURS.nightEndMin || close - NEARLY > midnight + MINUTES_PER_DAY)
  );
};

/**
 * Adds up the first `legs` legs of each trip, and the work until `untilMin`. Nobody knows where on a leg a delay arose, so it
 * counts as driving at the leg's end, unless the truck stood for a repair.
 */
export function daySoFar(
  lookups: Lookups,
  type: VehicleType,
  trips: readonly { route: Route; legs: number }[],
  { breaks, repairs, untilMin }: { breaks: readonly DrivingBreak[]; repairs: readonly Span[]; untilMin: number },
): DaySoFar {
  const steps: { atMin: number; drivenMin?: number; restMin?: number }[] = breaks.map(({ startMin, minutes }) => ({
    atMin: startMin + minutes / 2,
    restMin: minutes,
  }));
  let [km, overrunMin] = [0, 0];
  for (const { route, legs } of trips) {
    for (const [to, leg] of legsOf(lookups, route).slice(0, legs).entries()) {
      const span = legSpan(route, to);
      const rests = breaksIn(breaks, span);
      const stints = stintsOn(lookups.scenario, route, to, leg.minutes < Infinity ? leg.minutes : 0, rests);
      const unlisted = repairs.filter(({ open }) => !rests.some(({ startMin }) => Math.abs(startMin - open) < NEARLY));
      const standingMin = sum(unlisted, ({ open, close }) =>
        Math.max(0, Math.min(close, span.close) - Math.max(open, span.open)),
      );
      const extraMin =
        span.close - span.open - sum(rests, ({ minutes }) => minutes) - standingMin - sum(stints, (minutes) => minutes);
      if (extraMin > NEARLY) {
        stints[rests.length] += extraMin;
        overrunMin += extraMin;
      }
      stints.forEach((drivenMin, at) => steps.push({ atMin: rests[at]?.startMin ?? span.close, drivenMin }));
      km += leg.km < Infinity ? leg.km : 0;
    }
  }
  let since: SinceBreaks = { ownDrivenMin: 0, drivenMin: 0, hasFirstPart: false, workedMin: 0 };
  for (const { drivenMin = 0, restMin } of steps.sort((a, b) => a.atMin - b.atMin))
    since = restMin === undefined ? afterDriving(since, drivenMin) : afterBreak(type, since, restMin);

  const firstMin = trips[0].route.departMin;
  const inOrder = breaks.toSorted((a, b) => a.startMin - b.startMin);
  const counting = inOrder.filter(({ minutes }) => minutes + NEARLY >= EU_HOURS.shortestBreakMin);
  const endOf = ({ startMin, minutes }: DrivingBreak): number => startMin + minutes;
  const workSince = (minute: number): number =>
    untilMin - minute - sum(breaks, (rest) => (rest.startMin >= minute - NEARLY ? rest.minutes : 0));
  // The counts are capped at their limits, so that a driver who is past one still gets a route, which begins with a break.
  const hours: HoursUsed = {
    ownDrivenMin: Math.min(since.ownDrivenMin, type.drivingBreak?.afterMin ?? Infinity),
    drivenMin: Math.min(since.drivenMin, EU_HOURS.drivingStretchMin),
    hasFirstPart: since.hasFirstPart,
    workedMin: Math.min(workSince(Math.max(firstMin, ...counting.map(endOf))), EU_HOURS.workStretchMin),
    dayWorkMin: workSince(firstMin),
    dayBreaksMin: sum(counting, ({ minutes }) => minutes),
    hasWorkedAtNight: [firstMin, ...inOrder.map(endOf)].some((open, at) =>
      touchesNight(open, inOrder[at]?.startMin ?? untilMin),
    ),
  };
  return {
    hours,
    shiftMin: untilMin - firstMin,
    drivingMin: sum(steps, (step) => step.drivenMin ?? 0),
    km,
    overrunMin,
  };
}
