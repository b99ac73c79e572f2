import { PARAMETERS } from '../parameters.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { standingCost } from './tariff.ts';

/** So high that no saving makes up for the least violation. */
export const PROHIBITIVE = 1e24;
/** More than anything costs that breaks no rule, and less than any prohibitive penalty. */
export const ANY_PRICE = 1e12;

/** Turns a route's price into the cost that the search minimises. */
export class Penalties {
  /** For a minute late, and for an overload as large as the fleet's largest vehicle. */
  perLateMin = PROHIBITIVE;
  perOverload = PROHIBITIVE;
  /** Where the search keeps to a given fleet, it must not break rules to save a vehicle that is paid for anyway. */
  fleetIsPaidFor = false;

  /** Back to no violations at all, and to prices as they are. */
  reset(): void {
    this.perLateMin = this.perOverload = PROHIBITIVE;
    this.fleetIsPaidFor = false;
  }

  of(lateMin: number, overload: number): number {
    return this.perLateMin * lateMin + this.perOverload * overload;
  }

  /** A trace for the vehicle and for its hours decides between plans that cost the same. */
  costOf(vehicle: Vehicle, price: number, shiftMin: number, lateMin: number, overload: number): number {
    const { perVehicle, perMin } = PARAMETERS.ties;
    const payable = this.fleetIsPaidFor ? price - standingCost(vehicle) : price;
    const cost = payable + perVehicle + perMin * shiftMin + this.of(lateMin, overload);
    // A missing road may have made it NaN.
    return cost < Infinity ? cost : Infinity;
  }
}
