/** The figures of `driverRules: "eu"`, in minutes. `docs/guide/rules.md` explains them. */
import type { VehicleType } from './scenario.ts';

export const EU_HOURS = {
  // Regulation (EC) 561/2006, Articles 7, 6(1) and 8(2). The shift is what a daily rest of 11 hours leaves of a day.
  drivingStretchMin: 270,
  fullBreakMin: 45,
  secondPartMin: 30,
  maxDrivingMin: 540,
  maxShiftMin: 780,
  // Articles 4(g), 6(2) and 6(3). By Article 4(i), a week runs from 00:00 on Monday to 24:00 on Sunday.
  dailyRestMin: 660,
  weekDrivingMin: 56 * 60,
  fortnightDrivingMin: 90 * 60,
  // Articles 4(h) and 8(6): a regular weekly rest, which begins within six 24-hour periods of the end of the last.
  weeklyRestMin: 45 * 60,
  betweenWeeklyRestsMin: 6 * 24 * 60,
  // Directive 2002/15/EC, Article 4, as the Commission sums it up. Its average of 48 hours is not checked.
  weekWorkMin: 60 * 60,
  // Article 5 of the Directive.
  workStretchMin: 360,
  shortestBreakMin: 15,
  day: { overMin: 360, breaksMin: 30 },
  longDay: { overMin: 540, breaksMin: 45 },
  // Article 7, as the Commission sums it up, allows 10 hours of work in any 24 where there is night work. Here that limit applies
  // to each shift. Each country sets its own night hours, and ours run from midnight to `nightEndMin`.
  nightEndMin: 300,
  maxNightWorkMin: 600,
} as const;

/** A vehicle's limits for the day: its own, else those of its drivers' rules, else Infinity. */
export function dayLimitsOf(type: VehicleType): { maxShiftMin: number; maxDrivingMin: number } {
  const byLaw = type.driverRules ? EU_HOURS : { maxShiftMin: Infinity, maxDrivingMin: Infinity };
  return {
    maxShiftMin: type.maxShiftMin ?? byLaw.maxShiftMin,
    maxDrivingMin: type.maxDrivingMin ?? byLaw.maxDrivingMin,
  };
}
