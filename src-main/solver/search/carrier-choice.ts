import { PARAMETERS } from '../parameters.ts';
import { neighbourOf } from '../problem/network.ts';
import { kgOf, type Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Solution } from '../solution/solution.ts';
import type { Ruin } from './ruin.ts';

/**
 * Makes a step's choice between routes and carriers. The ruin also recalls some shipments nearby, and a stop goes back
 * on a route only for less than its carrier asks.
 *
 * By that rule alone, no route would ever reach out to a group of suppliers that pays only as a whole. So some steps
 * put stops on routes at a loss, and ship them again afterwards if the rest of the group did not follow.
 */
export class CarrierChoice {
  /** Whether any supplier of the day can go by carrier altogether. */
  readonly isOpen: boolean;
  /** In this step, a stop may go on a route for up to this many times the carrier's price. */
  eagerness = 1;
  private readonly solution: Solution;
  private readonly ruin: Ruin;
  private readonly random: Random;
  private readonly costs: Float64Array;
  /** The sites that this step has put on routes for more than their carriers ask. */
  private readonly atALoss: number[] = [];
  private readonly ranks: Float64Array;

  constructor(ruin: Ruin, random: Random) {
    const { shipping } = ruin.solution.day;
    this.solution = ruin.solution;
    this.ruin = ruin;
    this.random = random;
    this.costs = shipping.costs;
    this.isOpen = shipping.sites.length > 0;
    this.ranks = new Float64Array(this.isOpen ? shipping.costs.length : 0);
  }

  /** Gives the cost of shipping the stop, or Infinity if it cannot be shipped. A part of a split supplier never can. */
  costOf({ site, whole }: Stop): number {
    return whole ? this.costs[site] + this.solution.premium : Infinity;
  }

  /** Gives the most that the stop may cost on a route in this step. */
  limitFor(stop: Stop): number {
    return this.eagerness === Infinity ? Infinity : this.eagerness * this.costOf(stop);
  }

  /** Takes a site back from its carrier, and adds it to the stops that the ruin removed. */
  recall(site: number): void {
    this.solution.setShipped(site, false);
    this.ruin.removed.push(this.solution.day.options[site][0]);
  }

  /** Recalls every shipment, for a step that is to put whatever it can on routes. */
  recallAll(): void {
    this.eagerness = Infinity;
    for (const site of this.solution.day.shipping.sites) if (this.solution.shipped[site]) this.recall(site);
  }

  /** Recalls shipments near a ruin's seed and near the stops that it removed. */
  recallAround(seed: number): void {
    const { solution, random } = this;
    const { removed } = this.ruin;
    const { mostRecalled, eagerRate, mostEagerness } = PARAMETERS.shipping;
    if (random.next() < eagerRate) this.eagerness = mostEagerness ** random.next();
    const cut = removed.length;
    if (solution.shipped[seed]) this.recall(seed);
    for (let count = solution.shippedCount > 0 ? random.below(mostRecalled + 1) : 0; count > 0; count--) {
      const drawn = random.below(cut + 1);
      this.recallNear(drawn < cut ? removed[drawn].site : seed, 1);
    }
  }

  /**
   * Now and then, starts a route at a shipped site, and recalls enough shipments around it to fill one. That takes the
   * place of a ruin. Returns whether it did so.
   */
  triesRouteAt(seed: number): boolean {
    const { solution, random } = this;
    if (solution.routeCount > 0 && random.next() >= PARAMETERS.shipping.openingRate) return false;
    const { day, idle, stopCount, routeCount } = solution;
    const vehicle = random.pick(day.territory.vehicles);
    const stop = day.options[seed][0].suiting[vehicle.index].at(0);
    if (!stop || idle[vehicle.index] < 1 || day.evaluator.aloneCost(vehicle, stop) === Infinity) return false;
    const { leastRouteStops, mostRoutesRecalled, mostEagerness } = PARAMETERS.shipping;
    const perRoute = Math.max(leastRouteStops, stopCount / Math.max(1, routeCount));
    solution.setShipped(seed, false);
    solution.open(vehicle, [stop], true);
    this.atALoss.push(seed);
    this.eagerness = mostEagerness ** (random.next() * random.next());
    this.recallNear(seed, perRoute * (1 + (mostRoutesRecalled - 1) * random.next()));
    return true;
  }

  /** Now and then, puts those stops first that are dearest to ship for their weight. */
  sort(pending: Stop[]): void {
    const { ranks, random } = this;
    const { dearestFirstRate, blur } = PARAMETERS.shipping;
    if (random.next() >= dearestFirstRate) return;
    for (const stop of pending)
      ranks[stop.site] = (Math.min(1e12, this.costOf(stop)) / (1 + kgOf(stop))) * (1 + blur * random.next());
    pending.sort((a, b) => ranks[b.site] - ranks[a.site]);
  }

  /** Notes that a stop has been put on a route, whose cost rose by `added`. */
  noteRouted(stop: Stop, added: number): void {
    if (this.eagerness < Infinity && added > this.costOf(stop)) this.atALoss.push(stop.site);
  }

  /**
   * Ends the step. Unless it has failed already, the stops that were routed at a loss and still do not pay are shipped.
   */
  settle(kept: boolean): void {
    this.eagerness = 1;
    for (let site; (site = this.atALoss.pop()) !== undefined;) if (kept) this.shipIfCheaper(site);
  }

  private shipIfCheaper(site: number): void {
    const { solution } = this;
    const { slot, vehicle, stops, cost, trips } = solution.routes[solution.slotOf[site]];
    const rest = stops.filter((stop) => stop.site !== site);
    // Taking out a trip's only stop would leave a needless reload behind. Such a stop is left for a later ruin.
    if (trips > 1 && rest.some((stop, i) => stop === solution.day.reload && (!rest[i - 1]?.site || !rest[i + 1])))
      return;
    if (!(solution.day.evaluator.trial(vehicle, rest).cost + this.costs[site] + solution.premium < cost)) return;
    solution.take(slot).assign(vehicle, rest);
    solution.put(slot);
    solution.setShipped(site, true);
  }

  /** Recalls the shipped sites nearest to the centre, and passes over some at random. */
  private recallNear(centre: number, count: number): void {
    const { solution, random } = this;
    const { network } = solution.day.territory;
    const { nearSuppliers, passingRate } = PARAMETERS.shipping;
    const end = Math.min(network.neighbourCount, nearSuppliers * count);
    for (let rank = 0; rank < end && count > 0; rank++) {
      const site = neighbourOf(network, centre, rank);
      if (!solution.shipped[site] || random.next() < passingRate) continue;
      this.recall(site);
      count--;
    }
  }
}
