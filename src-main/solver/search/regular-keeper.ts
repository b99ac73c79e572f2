import { PARAMETERS } from '../parameters.ts';
import { joinTrips, tripsOf } from '../problem/itinerary.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import { keptOn, NO_REGULAR } from '../problem/regular-trips.ts';
import type { Solution } from '../solution/solution.ts';
import type { Ruin } from './ruin.ts';

/**
 * Looks after regular routes during a step. A stop either keeps to one, within its slot, or bears the cost of a change.
 * Insertion puts the stops of one regular route on one trip only. Other moves pay no heed to that, and this class puts
 * their results right.
 */
export class RegularKeeper {
  /** Whether this step puts each stop on its regular route if it can, whatever that costs. */
  isStrict = false;
  private readonly solution: Solution;
  private readonly ruin: Ruin;
  private readonly random: Random;

  constructor(ruin: Ruin, random: Random) {
    this.solution = ruin.solution;
    this.ruin = ruin;
    this.random = random;
  }

  /**
   * Now and then, before a ruin, takes out all stops of the seed's regular route, so that it is rebuilt. No string
   * would reach them all.
   */
  shake(seed: number): void {
    const { solution, random } = this;
    const { rebuildingRate, strictRate } = PARAMETERS.regular;
    const calls = solution.day.territory.docks[seed].regularCalls;
    const draw = random.next();
    if (!calls || draw >= rebuildingRate + strictRate) return;
    this.isStrict = true;
    if (draw >= rebuildingRate) return;
    const { regular } = random.pick(calls);
    const { docks } = solution.day.territory;
    const isListed = ({ site }: Stop): boolean =>
      docks[site].regularCalls?.some((call) => call.regular === regular) ?? false;
    for (let slot = 0; slot < solution.routes.length; slot++)
      if (solution.routes[slot].stops.some(isListed)) this.remove(slot, () => isListed);
  }

  /** Takes out the stops of each regular route that now shares a trip with another, or lies on two. The larger share stays. */
  removeClashes(): void {
    const { touched, routes, keptCounts } = this.solution;
    for (const leastShare of [0.5, 1]) {
      const loserOn = (trip: readonly Stop[]): ((stop: Stop) => boolean) | undefined => {
        const counts = [...keptOn(trip)].sort((a, b) => b[1] - a[1]);
        const [winner] = counts.find(([regular, count]) => count >= leastShare * keptCounts[regular]) ?? [];
        if (counts.every(([regular]) => regular === winner)) return undefined;
        return ({ regular }) => regular !== NO_REGULAR && regular !== winner;
      };
      for (let i = 0; i < touched.length; i++)
        if (this.hasClash(routes[touched[i]].stops)) this.remove(touched[i], loserOn);
    }
  }

  /**
   * In a strict step, sorts the stops of each regular route together, so that other stops do not fill their trip in
   * between.
   */
  sort(pending: Stop[]): void {
    if (!this.isStrict) return;
    const turn = this.random.below(this.solution.keptCounts.length);
    const rankOf = ({ regulars }: Stop): number =>
      regulars.length > 0 ? (regulars[0].regular + turn) % this.solution.keptCounts.length : Number.MAX_SAFE_INTEGER;
    pending.sort((a, b) => rankOf(a) - rankOf(b));
  }

  private hasClash(stops: readonly Stop[]): boolean {
    const { keptCounts, day } = this.solution;
    for (let i = 0, held = NO_REGULAR, count = 0; i <= stops.length; i++) {
      if (i < stops.length && stops[i] !== day.reload) {
        if (stops[i].regular === NO_REGULAR) continue;
        if (held !== NO_REGULAR && stops[i].regular !== held) return true;
        held = stops[i].regular;
        count++;
      } else if (held !== NO_REGULAR && count < keptCounts[held]) return true;
      else [held, count] = [NO_REGULAR, 0];
    }
    return false;
  }

  private remove(slot: number, testFor: (trip: readonly Stop[]) => ((stop: Stop) => boolean) | undefined): void {
    const { solution, ruin } = this;
    const { vehicle, stops } = solution.routes[slot];
    const trips = tripsOf(stops).map((trip) => {
      const goes = testFor(trip);
      if (goes) ruin.removed.push(...trip.filter(goes));
      return goes ? trip.filter((stop) => !goes(stop)) : trip;
    });
    solution.take(slot).assign(vehicle, joinTrips(trips, solution.day.reload));
    ruin.putBack(slot);
  }
}
