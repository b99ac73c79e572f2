import type { Itinerary } from '../../problem/itinerary.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Subsets } from './subsets.ts';
import type { Route, RouteSearch } from './route-search.ts';

/** What is known of one vehicle type's routes, for each subset of the freight. */
interface Routes {
  search: RouteSearch;
  costs: Float64Array;
  /** The subsets whose cost is exact, with their routes. */
  settled: Map<number, Route>;
}

/** One stage of the dynamic programme, which adds one more vehicle to those of the layers below. */
interface Layer {
  routes: Routes;
  /** For each subset, a lower bound on the cost of carrying it with these vehicles. */
  costs: Float64Array;
  /** The subsets whose cost is exact, with the part that this vehicle takes and the rest. */
  settled: Map<number, { part: number; rest: number }>;
}

export interface FleetType {
  search: RouteSearch;
  vehicles: number;
}

/** A cutoff is raised by this before it is passed down, so that rounding cannot leave a sum just under it. */
const nudged = (cutoff: number): number => cutoff + SLACK / 10 + 1e-14 * Math.abs(cutoff);

/**
 * Shares a subset of the freight between the vehicles at least cost. Its tables start from lower bounds, and only the
 * routes of whichever partition looks cheapest are worked out in full, until that partition consists of exact costs.
 */
export class Partition {
  private readonly subsets: Subsets;
  private readonly optimistic: boolean;
  private readonly layers: Layer[] = [];
  private readonly idle: Float64Array;

  constructor(subsets: Subsets, fleet: readonly FleetType[], optimistic: boolean) {
    this.subsets = subsets;
    this.optimistic = optimistic;
    this.idle = new Float64Array(subsets.count).fill(Infinity, 1);
    let unbuilt = fleet.reduce((total, { vehicles }) => total + vehicles, 0);
    for (const { search, vehicles } of fleet) {
      const routes = { search, costs: search.bounds.slice(), settled: new Map() };
      for (let one = 0, gains = true; one < vehicles; one++) {
        const below = this.costsOf(this.layers.length - 1);
        let costs: Float64Array;
        // Few subsets are ever asked of the top layer, so it starts from the trivial bound.
        if (--unbuilt === 0) costs = new Float64Array(subsets.count);
        else if (below === this.idle) costs = routes.costs.slice();
        else costs = gains ? subsets.combine(routes.costs, below) : below.slice();
        gains = costs.some((cost, subset) => cost < below[subset]);
        this.layers.push({ routes, costs, settled: new Map() });
      }
    }
  }

  /** A lower bound on the subset's cost. It is valid at any moment, even after the effort has run out. */
  bound(subset: number): number {
    return this.costsOf(this.layers.length - 1)[subset];
  }

  /** The cheapest routes for the subset, if they cost less than `cutoff`. */
  solve(subset: number, cutoff: number): (Itinerary & Route)[] | undefined {
    this.settle(this.layers.length - 1, subset, cutoff);
    if (this.bound(subset) >= cutoff) return undefined;
    const found: (Itinerary & Route)[] = [];
    for (const { routes, settled } of this.layers.toReversed()) {
      const share = settled.get(subset) ?? { part: 0, rest: 0 };
      const route = routes.settled.get(share.part);
      if (route) found.push({ ...route, vehicle: routes.search.table.vehicle });
      subset = share.rest;
    }
    return found;
  }

  private costsOf(level: number): Float64Array {
    return level < 0 ? this.idle : this.layers[level].costs;
  }

  /** Raises the subset's bound until it is exact or reaches the cutoff. */
  private settle(level: number, subset: number, cutoff: number): void {
    if (level < 0 || subset === 0) return;
    const { routes, costs, settled } = this.layers[level];
    const below = this.costsOf(level - 1);
    while (!settled.has(subset) && costs[subset] < cutoff) {
      const { part, rest } = this.cheapestShare(subset, routes.costs, below);
      costs[subset] = routes.costs[part] + below[rest];
      if (costs[subset] >= cutoff) return;
      if (part > 0 && !routes.settled.has(part)) this.settleRoute(routes, part, nudged(cutoff) - below[rest]);
      else if (rest > 0 && !this.layers[level - 1].settled.has(rest))
        this.settle(level - 1, rest, nudged(cutoff) - routes.costs[part]);
      else settled.set(subset, { part, rest });
    }
  }

  private settleRoute({ search, costs, settled }: Routes, subset: number, cutoff: number): void {
    const route = search.bestRoute(subset, cutoff, this.optimistic);
    costs[subset] = route?.cost ?? cutoff;
    if (route) settled.set(subset, route);
  }

  private cheapestShare(subset: number, own: Float64Array, below: Float64Array): { part: number; rest: number } {
    const { parts, rests } = this.subsets;
    let [best, cheapest] = [0, Infinity];
    for (let i = 0, count = this.subsets.share(subset); i < count; i++) {
      const cost = own[parts[i]] + below[rests[i]];
      if (cost < cheapest) [best, cheapest] = [i, cost];
    }
    return { part: parts[best], rest: rests[best] };
  }
}
