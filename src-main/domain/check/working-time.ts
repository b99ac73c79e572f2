/** Checks working time under the EU's rules. All of a shift counts as work, except its listed breaks. */
import { formatClock, MINUTES_PER_DAY, type Span } from '../clock.ts';
import { sum } from '../collections.ts';
import { EU_HOURS } from '../eu-hours.ts';
import type { DrivingBreak } from '../plan.ts';
import { tolerances } from '../tolerances.ts';
import { formatAllowed, formatTooLong } from './hours-words.ts';
import type { Trip } from './trip.ts';
import type { Report, ViolationCode } from './violation.ts';

const SLACK = tolerances.minutes;

function reachesIntoNight({ open, close }: Span): boolean {
  const [from, to] = [open + SLACK, close - SLACK];
  const midnight = Math.floor(from / MINUTES_PER_DAY) * MINUTES_PER_DAY;
  return from < to && (from < midnight + EU_HOURS.nightEndMin || to > midnight + MINUTES_PER_DAY);
}

/** `trips` are one vehicle's, and `breaks` those that count, both earliest first. */
export function checkWorkingTime(trips: Trip[], breaks: DrivingBreak[], report: Report): void {
  const { vehicle, departMin } = trips[0].route;
  const returnMin = Math.max(...trips.map(({ route }) => route.returnMin));
  const fault = (code: ViolationCode, text: string): void => report(code, { vehicle }, `${vehicle} works ${text}.`);
  const counts = (rest: DrivingBreak): boolean => rest.minutes >= EU_HOURS.shortestBreakMin - SLACK;
  const shortest = `${formatAllowed(EU_HOURS.shortestBreakMin)} or more`;
  const spells = [departMin, ...breaks.map((rest) => rest.startMin + rest.minutes)].map((open, at) => ({
    open,
    close: breaks[at]?.startMin ?? returnMin,
  }));

  let stretchMin = 0;
  spells.forEach(({ open, close }, at) => {
    stretchMin += close - open;
    if (breaks[at] && !counts(breaks[at])) return;
    if (stretchMin > EU_HOURS.workStretchMin + SLACK) {
      const due = `one of ${shortest} is due after ${formatAllowed(EU_HOURS.workStretchMin)}`;
      fault('break-missing', `${formatTooLong(stretchMin)} without a break, until ${formatClock(close)}; ${due}`);
    }
    stretchMin = 0;
  });

  const workMin = sum(spells, ({ open, close }) => close - open);
  const restMin = sum(breaks.filter(counts), (rest) => rest.minutes);
  const owed = [EU_HOURS.longDay, EU_HOURS.day].find(({ overMin }) => workMin > overMin + SLACK);
  if (owed && restMin < owed.breaksMin - SLACK) {
    const rule = `over ${formatAllowed(owed.overMin)} of work, breaks of ${shortest} must total ${formatAllowed(owed.breaksMin)}`;
    fault('breaks-too-short', `${formatTooLong(workMin)} with ${formatAllowed(restMin)} of breaks; ${rule}`);
  }
  if (workMin > EU_HOURS.maxNightWorkMin + SLACK && spells.some(reachesIntoNight)) {
    const night = `between ${formatClock(0)} and ${formatClock(EU_HOURS.nightEndMin)}`;
    fault(
      'night-work',
      `${formatTooLong(workMin)}, some of it ${night}; its limit is then ${formatAllowed(EU_HOURS.maxNightWorkMin)}`,
    );
  }
}
