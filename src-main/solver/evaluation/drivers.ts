/** The drivers' rules: when a break falls due, and how long a day may be. */
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';

/** Breaks that fall due within so much driving. Putting each off to the last minute is never worse. */
export const breaksDue = (drivenMin: number, { breakAfterMin }: Vehicle): number =>
  drivenMin > breakAfterMin + SLACK ? Math.ceil((drivenMin - SLACK) / breakAfterMin) - 1 : 0;

/** The minutes by which a day passes its limits on the shift and on driving. */
export const overLimitsMin = ({ maxShiftMin, maxDrivingMin }: Vehicle, shiftMin: number, drivingMin: number): number =>
  (shiftMin > maxShiftMin ? shiftMin - maxShiftMin : 0) + (drivingMin > maxDrivingMin ? drivingMin - maxDrivingMin : 0);
