/** Checks the breaks over all of a vehicle's trips. */
import { formatClock, type Span } from '../clock.ts';
import { breaksIn, legSpan, liesIn, stintsOn } from '../driving.ts';
import { EU_HOURS } from '../eu-hours.ts';
import type { Lookups } from '../lookups.ts';
import type { DrivingBreak } from '../plan.ts';
import { serviceMinOf } from '../route-figures.ts';
import { tolerances } from '../tolerances.ts';
import { formatMinutes } from '../wording.ts';
import { formatAllowed, formatTooLong } from './hours-words.ts';
import type { Trip } from './trip.ts';
import type { Report } from './violation.ts';
import { checkWorkingTime } from './working-time.ts';

/** A stretch of a shift in which a break may lie: a leg, a wait, or the time between two trips. */
interface Stretch extends Span {
  /** The minutes of driving in the stretch, on a clear road. */
  wayMin: number;
  trip: Trip;
  /** The stop that the stretch leads to or is spent at. */
  stop: number;
}

interface DrivingRule {
  afterMin: number;
  minutes: number;
  /** A break of the first length, followed later by one of the second, does as well. */
  parts?: [number, number];
}

const EU_DRIVING: DrivingRule = {
  afterMin: EU_HOURS.drivingStretchMin,
  minutes: EU_HOURS.fullBreakMin,
  parts: [EU_HOURS.shortestBreakMin, EU_HOURS.secondPartMin],
};

const SLACK = tolerances.minutes;

function* stretchesOf({ suppliers }: Lookups, trips: Trip[]): Generator<Stretch> {
  for (const [index, trip] of trips.entries()) {
    const { route } = trip;
    const pause = (open: number, close: number, stop: number): Stretch => ({ open, close, wayMin: 0, trip, stop });
    if (index > 0) yield pause(trips[index - 1].route.returnMin, route.departMin, -1);
    for (const [at, { minutes }] of trip.legs.entries()) {
      yield { ...legSpan(route, at), wayMin: minutes === Infinity ? 0 : minutes, trip, stop: at };
      const stop = route.stops[at];
      const supplier = stop && suppliers.get(stop.supplier);
      if (!supplier) continue;
      yield pause(stop.arriveMin, stop.startMin, at);
      yield pause(stop.startMin + serviceMinOf(supplier, stop), stop.departMin, at);
    }
  }
}

/** The breaks that count, earliest first. */
function placedBreaks(trips: Trip[], stretches: Stretch[], report: Report): DrivingBreak[] {
  const listed = trips.flatMap((trip) => (trip.route.breaks ?? []).map((rest) => ({ rest, trip })));
  const placed: DrivingBreak[] = [];
  let lastEnd = -Infinity;
  for (const { rest, trip } of listed.sort((a, b) => a.rest.startMin - b.rest.startMin)) {
    const subject = `The break of ${trip.route.vehicle} at ${formatClock(rest.startMin)}`;
    if (rest.startMin < lastEnd - SLACK) {
      report('break-misplaced', trip.place(), `${subject} starts before the last one has ended.`);
    } else if (!stretches.some((stretch) => liesIn(rest, stretch))) {
      const rule = 'does not lie within one leg, one wait or the time between two trips';
      report('break-misplaced', trip.place(), `${subject} (${formatMinutes(rest.minutes)}) ${rule}.`);
    } else {
      placed.push(rest);
      lastEnd = rest.startMin + rest.minutes;
    }
  }
  return placed;
}

function checkDriving(
  { scenario }: Lookups,
  rule: DrivingRule,
  stretches: Stretch[],
  breaks: DrivingBreak[],
  report: Report,
): void {
  const [firstPartMin, secondPartMin] = rule.parts ?? [Infinity, Infinity];
  let [drivenMin, hasFirstPart] = [0, false];
  const drive = (minutes: number, { trip, stop }: Stretch): void => {
    const wasWithin = drivenMin <= rule.afterMin + SLACK;
    drivenMin += minutes;
    if (!wasWithin || drivenMin <= rule.afterMin + SLACK) return;
    const driven = `${trip.route.vehicle} drives ${formatTooLong(drivenMin)} without a break`;
    const orParts = rule.parts ? `, or of ${rule.parts.map(formatMinutes).join(' and later ')},` : '';
    const due = `one of ${formatMinutes(rule.minutes)}${orParts} is due after ${formatAllowed(rule.afterMin)}`;
    report('break-missing', trip.place(stop), `${driven} on the way to ${trip.siteName(stop)}; ${due}.`);
  };
  for (const stretch of stretches) {
    const rests = breaksIn(breaks, stretch);
    const stints = stintsOn(scenario, stretch.trip.route, stretch.stop, stretch.wayMin, rests);
    rests.forEach(({ minutes }, at) => {
      drive(stints[at], stretch);
      if (minutes >= (hasFirstPart ? secondPartMin : rule.minutes) - SLACK) [drivenMin, hasFirstPart] = [0, false];
      else if (minutes >= firstPartMin - SLACK) hasFirstPart = true;
    });
    drive(stints[rests.length], stretch);
  }
}

/** `trips` are one vehicle's, earliest first. */
export function checkBreaks(lookups: Lookups, trips: Trip[], report: Report): void {
  const { drivingBreak, driverRules } = trips[0].type;
  if (!drivingBreak && !driverRules && trips.every((trip) => !trip.route.breaks?.length)) return;
  const stretches = [...stretchesOf(lookups, trips)];
  const breaks = placedBreaks(trips, stretches, report);
  if (drivingBreak) checkDriving(lookups, drivingBreak, stretches, breaks, report);
  if (!driverRules) return;
  checkDriving(lookups, EU_DRIVING, stretches, breaks, report);
  checkWorkingTime(trips, breaks, report);
}
