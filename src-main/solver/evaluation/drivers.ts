/** The drivers' rules: when a break falls due, and how long a day may be. */
import { MINUTES_PER_DAY } from '../../domain/clock.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';

/**
 * Counts the breaks that fall due within this much driving under the vehicle type's own rule. Putting each off to the
 * last minute is never worse.
 */
export const breaksDue = (drivenMin: number, { breakAfterMin }: Vehicle): number =>
  drivenMin > breakAfterMin + SLACK ? Math.ceil((drivenMin - SLACK) / breakAfterMin) - 1 : 0;

/**
 * Gives the minutes of break that EU hours ask for with this much work. For a truck under way, both figures are on top
 * of what it has done already.
 */
export function breaksOwedMin({ start }: Vehicle, workMin: number): number {
  const { longDay, day } = EU_HOURS;
  const dayMin = start ? start.hours.dayWorkMin + workMin : workMin;
  const owedMin =
    dayMin > longDay.overMin + SLACK ? longDay.breaksMin : dayMin > day.overMin + SLACK ? day.breaksMin : 0;
  return start ? Math.max(0, owedMin - start.hours.dayBreaksMin) : owedMin;
}

/** Gives the fewest minutes of break that this much driving and work need, under all of the vehicle's rules. */
export function leastBreaksMin(vehicle: Vehicle, drivingMin: number, workMin: number): number {
  const ownMin = breaksDue(drivingMin, vehicle) * vehicle.breakMin;
  if (!vehicle.keepsEuHours) return ownMin;
  const fullBreaks = Math.ceil((drivingMin - SLACK) / EU_HOURS.drivingStretchMin) - 1;
  const takenMin = vehicle.start?.hours.hasFirstPart ? EU_HOURS.shortestBreakMin : 0;
  return Math.max(ownMin, fullBreaks * EU_HOURS.fullBreakMin - takenMin, breaksOwedMin(vehicle, workMin));
}

/** The minutes by which a day passes its limits on the shift and on driving. */
export const overLimitsMin = ({ maxShiftMin, maxDrivingMin }: Vehicle, shiftMin: number, drivingMin: number): number =>
  (shiftMin > maxShiftMin ? shiftMin - maxShiftMin : 0) + (drivingMin > maxDrivingMin ? drivingMin - maxDrivingMin : 0);

/** The minutes by which a shift that reaches into the night passes its limit on work. */
export function overNightLimitMin(vehicle: Vehicle, workMin: number, departMin: number, returnMin: number): number {
  if (workMin <= vehicle.maxNightWorkMin) return 0;
  const midnight = Math.floor((departMin + SLACK) / MINUTES_PER_DAY) * MINUTES_PER_DAY;
  const isByDay =
    departMin >= midnight + EU_HOURS.nightEndMin - SLACK && returnMin <= midnight + MINUTES_PER_DAY + SLACK;
  return isByDay && !vehicle.start?.hours.hasWorkedAtNight ? 0 : workMin - vehicle.maxNightWorkMin;
}

/** What a driver has done since the last break of each kind. */
export class DriverState {
  /** Driving since the last break under the vehicle type's own rule, and since the last full break under EU hours. */
  ownDrivenMin = 0.5;
  drivenMin = 0.5;
  /** Whether the first part of a break in two parts has been taken. */
  hasFirstPart = false;
  /** Work since the last break of any kind. */
  workedMin = 0.5;

  /** How long the driver may drive on before some break falls due. */
  mayDriveMin({ breakAfterMin, keepsEuHours }: Vehicle): number {
    const ownMin = breakAfterMin - this.ownDrivenMin;
    if (!keepsEuHours) return ownMin;
    return Math.min(ownMin, EU_HOURS.drivingStretchMin - this.drivenMin, EU_HOURS.workStretchMin - this.workedMin);
  }

  mayWork({ keepsEuHours }: Vehicle, minutes: number): boolean {
    return !keepsEuHours || this.workedMin + minutes <= EU_HOURS.workStretchMin + SLACK;
  }

  /** The length of a break that ends the EU's stretch of driving. */
  get fullBreakMin(): number {
    return this.hasFirstPart ? EU_HOURS.secondPartMin : EU_HOURS.fullBreakMin;
  }

  /** The shortest break after which the driver may drive on. */
  dueBreakMin({ breakAfterMin, breakMin, keepsEuHours }: Vehicle): number {
    const ownMin = this.ownDrivenMin >= breakAfterMin - SLACK ? breakMin : 0;
    if (!keepsEuHours) return ownMin;
    const mustRest = this.drivenMin >= EU_HOURS.drivingStretchMin - SLACK;
    return Math.max(ownMin, mustRest ? this.fullBreakMin : EU_HOURS.shortestBreakMin);
  }

  rest({ breakAfterMin, breakMin }: Vehicle, minutes: number): void {
    const isFull = minutes >= this.fullBreakMin;
    if (minutes >= breakMin) this.ownDrivenMin = 0;
    if (isFull) this.drivenMin = 0;
    // The timetable may have to list a first part in short pieces, lest it count as a full break. A longer break of the
    // type's own rule could not be cut up so.
    this.hasFirstPart = !isFull && (breakAfterMin === Infinity || breakMin <= EU_HOURS.shortestBreakMin);
    this.workedMin = 0;
  }
}
