/** This is the only place where the default method reads a vehicle's rates. */
import { DEPOT, type Network } from '../problem/network.ts';
import type { Vehicle } from '../problem/vehicle.ts';

/** What a vehicle's day of one trip costs, without its stops, its tolls and the pallets that it carries. */
export function vehicleCost(vehicle: Vehicle, km: number, shiftMin: number): number {
  const { includedKm, overtimeAfterMin } = vehicle;
  const cost = standingCost(vehicle) + runningCost(vehicle, km < includedKm ? 0 : km - includedKm, shiftMin);
  return shiftMin > overtimeAfterMin ? cost + vehicle.overtimePerMin * (shiftMin - overtimeAfterMin) : cost;
}

/**
 * Gives the least that further kilometres and minutes add to `vehicleCost`, once `includedCost` has been taken off.
 * Moves are pruned by it.
 */
export const runningCost = (vehicle: Vehicle, km: number, minutes: number): number =>
  vehicle.costPerKm * km + vehicle.costPerMin * minutes;

/** Gives the running cost of the included kilometres that are still left after `km` have been driven. */
export const includedCost = ({ includedKm, costPerKm }: Vehicle, km: number): number =>
  km < includedKm ? costPerKm * (includedKm - km) : 0;

export const tollCost = (vehicle: Vehicle, tollKm: number): number => vehicle.costPerTollKm * tollKm;

/** The running cost and the tolls of the leg at this cell of the network's tables. */
export function legCost(vehicle: Vehicle, { km, minutes, tollKm }: Network, cell: number): number {
  const cost = runningCost(vehicle, km[cell], minutes[cell]);
  return tollKm ? cost + tollCost(vehicle, tollKm[cell]) : cost;
}

/** What is paid for a stop at this site. One at the depot begins a further trip. */
export const stopFee = (vehicle: Vehicle, site: number): number =>
  site === DEPOT ? vehicle.costPerTrip : vehicle.costPerStop;

/** Sums `stopFee` for a route with these numbers of stops and trips. Reloads count among the stops. */
export const stopFees = (vehicle: Vehicle, stops: number, trips: number): number =>
  vehicle.costPerStop * (stops - trips + 1) + vehicle.costPerTrip * (trips - 1);

/** What a vehicle costs for being used at all. */
export const standingCost = (vehicle: Vehicle): number => vehicle.fixedCost + vehicle.costPerTrip;
