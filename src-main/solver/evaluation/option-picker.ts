import { PARAMETERS } from '../parameters.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Random } from '../random.ts';
import type { FloorGauge } from './floor-gauge.ts';
import type { Loading } from './loading.ts';

/**
 * Finds cheap options for a trip's stops with which a vehicle stows it. A tight trip often fits with only a few of its
 * hundreds of combinations, which a search that changed one stop at a time would seldom meet.
 */
export class OptionPicker {
  private readonly loading: Loading;
  private readonly gauge: FloorGauge;
  private fullness = 0.5;

  /** The `gauge` must read stops with just the options that they have. */
  constructor(loading: Loading, gauge: FloorGauge) {
    this.loading = loading;
    this.gauge = gauge;
  }

  /**
   * Gives the trip's stops with options that the stower has placed, if it finds any. `limit` is the gauge's reading at
   * which stowing usually begins to fail. With `random`, it starts from options drawn at random rather than from the
   * cheapest.
   */
  pick(vehicle: Vehicle, given: readonly Stop[], limit: number, random?: Random): readonly Stop[] | undefined {
    if (given.every(({ options }) => options.length === 1)) return this.stows(vehicle, given) ? given : undefined;
    const trip = given.map(({ suiting }) => (random ? random.pick(suiting[vehicle.index]) : suiting[vehicle.index][0]));
    const mayStow = (stops: readonly Stop[]): boolean =>
      this.fullness <= PARAMETERS.options.hopeless * limit && this.stows(vehicle, stops);
    this.ease(vehicle, trip, limit);
    const eased = mayStow(trip);
    const squeezed = !eased && this.ease(vehicle, trip, 0) && mayStow(trip);
    if (squeezed || (eased && random)) this.cheapen(vehicle, trip);
    if (eased || squeezed) return trip;
    // The options that the trip came with may still fit.
    this.fullness = this.gauge.read(vehicle, given, 0, given.length);
    return mayStow(given) ? given : undefined;
  }

  /**
   * Changes one option after another, each time the one that saves most floor for its cost, until the gauge reads
   * `limit` or less. Returns whether it changed any.
   */
  private ease(vehicle: Vehicle, trip: Stop[], limit: number): boolean {
    const { gauge } = this;
    const { totalWeight, changeShare } = PARAMETERS.options;
    let changeCost = 1e-9;
    for (const { palletCost } of trip) changeCost += changeShare * palletCost;
    for (let changes = 0; ; changes++) {
      this.fullness = gauge.read(vehicle, trip, 0, trip.length);
      if (this.fullness <= limit) return changes > 0;
      const crowding = this.fullness + totalWeight * gauge.total;
      let bestRate = 0;
      let bestPlace = 0;
      let best: Stop | undefined;
      for (let i = 0; i < trip.length; i++) {
        const present = trip[i];
        for (const option of present.suiting[vehicle.index]) {
          if (option === present) continue;
          trip[i] = option;
          const saving = crowding - gauge.read(vehicle, trip, 0, trip.length) - totalWeight * gauge.total - 1e-9;
          const rate = saving / (changeCost + Math.max(0, option.palletCost - present.palletCost));
          if (rate <= bestRate) continue;
          bestRate = rate;
          bestPlace = i;
          best = option;
        }
        trip[i] = present;
      }
      if (!best) return changes > 0;
      trip[bestPlace] = best;
    }
  }

  /** Each stop of a stowed trip goes back to the cheapest option with which the trip is still stowed. */
  private cheapen(vehicle: Vehicle, trip: Stop[]): void {
    const limit = Math.max(1, this.fullness);
    trip.forEach((present, i) => {
      for (const option of present.suiting[vehicle.index]) {
        if (option.palletCost >= present.palletCost) break;
        trip[i] = option;
        if (this.gauge.read(vehicle, trip, 0, trip.length) <= limit && this.stows(vehicle, trip)) return;
      }
      trip[i] = present;
    });
  }

  private stows(vehicle: Vehicle, trip: readonly Stop[]): boolean {
    return this.loading.withinCapacity(vehicle, trip) && this.loading.stows(vehicle, trip);
  }
}
