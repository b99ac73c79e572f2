/** When a driver may work on one day and still get each weekly rest in time. */
import type { Span } from './clock.ts';
import { sortedBy } from './collections.ts';
import { EU_HOURS } from './eu-hours.ts';

const { weeklyRestMin, betweenWeeklyRestsMin } = EU_HOURS;

/** A shift, or several with no weekly rest between them, in minutes from the midnight that begins the day. */
export interface Duty extends Span {
  keepsEuHours: boolean;
}

/** Joins shifts that have no weekly rest between them. The earliest comes first. */
function joined(shifts: readonly Duty[]): Duty[] {
  const duties: Duty[] = [];
  for (const { open, close, keepsEuHours } of sortedBy(shifts, (shift) => shift.open)) {
    const last = duties.at(-1);
    if (last && open - last.close < weeklyRestMin) {
      last.close = Math.max(last.close, close);
      last.keepsEuHours ||= keepsEuHours;
    } else duties.push({ open, close, keepsEuHours });
  }
  return duties;
}

/**
 * A shift may prolong the duty before it, begin the one after it, or join the two. Each way leaves other hours, so there
 * may be several spans, and a shift must lie wholly in one. A span that closes before it opens leaves no time.
 */
export function spansKeepingWeeklyRest(
  earlier: readonly Duty[],
  later: readonly Duty[],
  keepsEuHours: boolean,
): Span[] {
  const [before, after] = [joined(earlier).at(-1), joined(later).at(0)];
  const longestMin = (...duties: (Duty | undefined)[]): number =>
    keepsEuHours || duties.some((duty) => duty?.keepsEuHours) ? betweenWeeklyRestsMin : Infinity;
  if (before && after && after.close - before.open <= longestMin(before, after))
    return [{ open: -Infinity, close: Infinity }];
  const apart = {
    open: before ? before.close + weeklyRestMin : -Infinity,
    close: after ? after.open - weeklyRestMin : Infinity,
  };
  return [
    ...(before ? [{ open: -Infinity, close: Math.min(apart.close, before.open + longestMin(before)) }] : []),
    ...(after ? [{ open: Math.max(apart.open, after.close - longestMin(after)), close: Infinity }] : []),
    apart,
  ];
}
