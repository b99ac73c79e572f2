import { PARAMETERS } from '../parameters.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { standingCost } from './tariff.ts';

/** A penalty so high that no saving makes up for the least violation. */
export const PROHIBITIVE = 1e24;
/** A cost above that of any valid route, and below any prohibitive penalty. */
export const ANY_PRICE = 1e12;

/** Turns a route's price into the cost that the search minimises. */
export class Penalties {
  /** The penalty for one minute late, and for an overload as large as the fleet's largest vehicle. */
  perLateMin = PROHIBITIVE;
  perOverload = PROHIBITIVE;
  /**
   * Set where the search keeps to a given fleet. Vehicles then cost nothing, so that the search does not break rules to
   * save one.
   */
  fleetIsPaidFor = false;

  /** Makes the penalties prohibitive again, and lets vehicles cost what they do. */
  reset(): void {
    this.perLateMin = this.perOverload = PROHIBITIVE;
    this.fleetIsPaidFor = false;
  }

  of(lateMin: number, overload: number): number {
    return this.perLateMin * lateMin + this.perOverload * overload;
  }

  /**
   * Adds the penalties to a price. It also adds tiny amounts for the vehicle and its hours, which decide between plans
   * that cost the same.
   */
  costOf(vehicle: Vehicle, price: number, shiftMin: number, lateMin: number, overload: number): number {
    const { perVehicle, perMin } = PARAMETERS.ties;
    const payable = this.fleetIsPaidFor ? price - standingCost(vehicle) : price;
    const cost = payable + perVehicle + perMin * shiftMin + this.of(lateMin, overload);
    // A missing road may have made it NaN.
    return cost < Infinity ? cost : Infinity;
  }
}
