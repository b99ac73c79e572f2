import type { Vehicle } from '../../problem/vehicle.ts';

/**
 * The vehicle with its limits for the day, but without the EU's breaks. Bounds time a route that is cut short, or whose
 * stops are lumped into one, and that may have no room for a break where the whole route has.
 */
export function withoutEuBreaks(vehicle: Vehicle): Vehicle {
  if (!vehicle.keepsEuHours) return vehicle;
  const breakLengths = vehicle.breakAfterMin < Infinity ? [vehicle.breakMin] : [];
  return { ...vehicle, keepsEuHours: false, maxNightWorkMin: Infinity, breakLengths };
}
