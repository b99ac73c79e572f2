/** How long a route's legs really take, by the hour of the day and around the driver's breaks. */
import { formatDuration, MINUTES_PER_DAY, toSpan, type Span } from './clock.ts';
import { t } from './language/messages.ts';
import type { DrivingBreak, Route } from './plan.ts';
import type { Scenario } from './scenario.ts';
import { tolerances } from './tolerances.ts';

type SlowSpan = Span & { speedFactor: number };

/** A leg lasts from leaving the site before stop `to` until arriving there. Past the last stop, it is the way home. */
export function legSpan({ stops, departMin, returnMin }: Route, to: number): Span {
  return { open: stops[to - 1]?.departMin ?? departMin, close: stops[to]?.arriveMin ?? returnMin };
}

export function liesIn({ startMin, minutes }: DrivingBreak, span: Span): boolean {
  return (
    minutes > 0 && startMin >= span.open - tolerances.minutes && startMin + minutes <= span.close + tolerances.minutes
  );
}

/** The slow hours that apply on the way to stop `to`. */
export function slowHoursOn({ travel, depot }: Scenario, { stops }: Route, to: number): SlowSpan[] {
  const ends = [stops[to - 1], stops[to]].map((stop) => stop?.supplier ?? depot.id);
  return (travel.slowHours ?? [])
    .filter(({ sites }) => !sites || ends.some((id) => sites.includes(id)))
    .map((hours) => ({ ...toSpan(hours), speedFactor: hours.speedFactor }));
}

/** The 24 hours after a minute, or with a `direction` of -1 those before it, as periods of even speed, the nearest first. */
function dayFrom(hours: SlowSpan[], minute: number, direction: 1 | -1): { minutes: number; speedFactor: number }[] {
  const wrap = (value: number): number => ((value % MINUTES_PER_DAY) + MINUTES_PER_DAY) % MINUTES_PER_DAY;
  const edges = hours.flatMap(({ open, close }) => [open, close].map((edge) => wrap(direction * (edge - minute))));
  const ends = [...edges.sort((a, b) => a - b), MINUTES_PER_DAY];
  return ends.map((end, at) => {
    const start = ends[at - 1] ?? 0;
    const middle = minute + (direction * (start + end)) / 2;
    const factors = hours.map(({ open, close, speedFactor }) => (wrap(middle - open) < close - open ? speedFactor : 1));
    return { minutes: end - start, speedFactor: Math.min(...factors) };
  });
}

/** The parts of the way to stop `to` that lie in slow hours, within its first 24 hours. */
export function slowPartsOf(scenario: Scenario, route: Route, to: number): SlowSpan[] {
  const hours = slowHoursOn(scenario, route, to);
  if (hours.length === 0) return [];
  const leg = legSpan(route, to);
  let clock = leg.open;
  return dayFrom(hours, leg.open, 1)
    .map(({ minutes, speedFactor }) => ({ open: clock, close: Math.min(leg.close, (clock += minutes)), speedFactor }))
    .filter(({ open, close, speedFactor }) => speedFactor < 1 && close > open + tolerances.minutes);
}

/** Turns an amount into another, at a rate that each period of a repeating day has for so much of the first. */
function convert(amount: number, day: [lasts: number, rate: number][]): number {
  const whole = day.reduce((total, [lasts]) => total + lasts, 0);
  const days = Math.floor(amount / whole);
  let [left, result] = [amount - days * whole, 0];
  for (const [lasts, rate] of day) {
    const part = Math.min(left, lasts);
    result += (days * lasts + part) * rate;
    left -= part;
  }
  return result;
}

/** The real minutes for a way that takes `wayMin` on a clear road, if it begins at `minute`, or with -1 if it ends then. */
export function realMinutes(hours: SlowSpan[], minute: number, wayMin: number, direction: 1 | -1 = 1): number {
  if (hours.length === 0 || wayMin === Infinity) return wayMin;
  const day = dayFrom(hours, minute, direction);
  return convert(
    wayMin,
    day.map(({ minutes, speedFactor }) => [minutes * speedFactor, 1 / speedFactor]),
  );
}

function wayCoveredMin(hours: SlowSpan[], minute: number, drivenMin: number): number {
  if (hours.length === 0) return drivenMin;
  return convert(
    drivenMin,
    dayFrom(hours, minute, 1).map(({ minutes, speedFactor }) => [minutes, speedFactor]),
  );
}

/**
 * The minutes at the wheel before each of the leg's breaks, and after the last. The driver sets off at once, so any time to
 * spare comes at the leg's end. `rests` lie in the leg, earliest first.
 */
export function stintsOn(
  scenario: Scenario,
  route: Route,
  to: number,
  wayMin: number,
  rests: DrivingBreak[],
): number[] {
  const hours = slowHoursOn(scenario, route, to);
  let [clock, leftMin] = [legSpan(route, to).open, wayMin];
  const stints = rests.map(({ startMin, minutes }) => {
    const drivenMin = Math.min(realMinutes(hours, clock, leftMin), Math.max(0, startMin - clock));
    leftMin = Math.max(0, leftMin - wayCoveredMin(hours, clock, drivenMin));
    clock = startMin + minutes;
    return drivenMin;
  });
  return [...stints, realMinutes(hours, clock, leftMin)];
}

export const breaksIn = (breaks: readonly DrivingBreak[], span: Span): DrivingBreak[] =>
  breaks.filter((rest) => liesIn(rest, span)).sort((a, b) => a.startMin - b.startMin);

/** Where a break is taken. `stop` is the one that it is spent at or comes before, and past the last it is their number. */
export function placeOfBreak(
  route: Route,
  { startMin, minutes }: DrivingBreak,
): { stop: number; place: 'depot' | 'road' | 'before' | 'after' } {
  const { stops, departMin, returnMin } = route;
  const middle = startMin + minutes / 2;
  const stop = stops.filter((visit) => visit.departMin < middle).length;
  if (stops[stop]?.arriveMin <= middle) return { stop, place: middle < stops[stop].startMin ? 'before' : 'after' };
  return { stop, place: middle < departMin || middle > returnMin ? 'depot' : 'road' };
}

/** "45 min, on the road", or "30 min, at stop 2, before service". */
export function describeBreak(route: Route, rest: DrivingBreak): string {
  const { stop, place } = placeOfBreak(route, rest);
  const where = {
    depot: t('at the depot'),
    road: t('on the road'),
    before: t('at stop {number}, before service', { number: stop + 1 }),
    after: t('at stop {number}, after service', { number: stop + 1 }),
  }[place];
  return `${formatDuration(rest.minutes)}, ${where}`;
}

/** Counts the minutes at the wheel on the way to stop `to`. */
export function drivingMinOn(
  scenario: Scenario,
  route: Route,
  to: number,
  wayMin: number,
  breaks: readonly DrivingBreak[],
): number {
  if (!scenario.travel.slowHours?.length) return wayMin;
  const stints = stintsOn(scenario, route, to, wayMin, breaksIn(breaks, legSpan(route, to)));
  return stints.reduce((total, minutes) => total + minutes);
}
