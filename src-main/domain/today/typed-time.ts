/** Which day is meant by a time that is typed while a day is under way. */
import { MINUTES_PER_DAY, type Span, toSpan } from '../clock.ts';
import type { Plan } from '../plan.ts';
import type { Scenario } from '../scenario.ts';

/** The depot's hours, and beyond them until the last truck is expected back. */
export function shiftOf({ depot }: Pick<Scenario, 'depot'>, { routes }: Pick<Plan, 'routes'>): Span {
  const { open, close } = toSpan(depot.window);
  return { open, close: routes.reduce((last, { returnMin }) => Math.max(last, returnMin), close) };
}

/**
 * On a shift that reaches midnight, a time is that of the day on which it lies nearer to the shift. So 04:30 comes after a
 * shift from 20:00 to 04:00, not before it. Where both lie within the shift, it is the one nearer to now.
 */
export function minuteMeant(minute: number, { shift, nowMin }: { shift: Span; nowMin: number }): number {
  if (shift.close < MINUTES_PER_DAY || minute >= MINUTES_PER_DAY) return minute;
  const nextDay = minute + MINUTES_PER_DAY;
  const outsideBy = (at: number): number => Math.max(0, shift.open - at, at - shift.close);
  const gain = outsideBy(minute) - outsideBy(nextDay) || Math.abs(minute - nowMin) - Math.abs(nextDay - nowMin);
  return gain > 0 ? nextDay : minute;
}

/** For a time that is promised, such as when freight will be ready. On a night shift, 15:00 is then the next afternoon. */
export function minutePromised(minute: number, day: { shift: Span; nowMin: number }): number {
  const meant = minuteMeant(minute, day);
  const isLongPast = day.shift.close >= MINUTES_PER_DAY && meant < Math.min(day.shift.open, day.nowMin);
  return isLongPast ? meant + MINUTES_PER_DAY : meant;
}
