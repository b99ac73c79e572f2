/** Money: the only place where the default method reads a vehicle's rates. */
import type { Vehicle } from '../problem/vehicle.ts';

/** What a vehicle's day costs, without the pallets that it carries. */
export const vehicleCost = (vehicle: Vehicle, km: number, shiftMin: number): number =>
  vehicle.fixedCost + runningCost(vehicle, km, shiftMin);

/** The least that so many more kilometres and minutes add to `vehicleCost`. Moves are pruned by it. */
export const runningCost = (vehicle: Vehicle, km: number, minutes: number): number =>
  vehicle.costPerKm * km + vehicle.costPerMin * minutes;

/** What a vehicle costs for being used at all. */
export const standingCost = (vehicle: Vehicle): number => vehicleCost(vehicle, 0, 0);
