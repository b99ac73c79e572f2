import { PARAMETERS } from '../parameters.ts';
import { DEPOT, neighbourOf } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Solution } from '../solution/solution.ts';

/** Takes stops out of a solution, into `removed`. It never takes one that is locked. */
export class Ruin {
  readonly solution: Solution;
  readonly removed: Stop[] = [];
  /**
   * Set by `removeStrings`, for each route that it cut: the route's slot, and the leg that now bridges the removed
   * string.
   */
  readonly cutSlots: number[] = [];
  readonly gaps: number[] = [];
  private readonly random: Random;

  constructor(solution: Solution, random: Random) {
    this.solution = solution;
    this.random = random;
  }

  /** Cuts a string of stops out of each of a few routes near the site `seed` (Christiaens and Vanden Berghe 2020). */
  removeStrings(seed: number): void {
    const { solution, random, cutSlots, gaps } = this;
    const { territory } = solution.day;
    const { shortest, longest: most, shareOfRoute, besideOne, perLength } = PARAMETERS.ruin;
    const perRoute = solution.stopCount / solution.routeCount;
    const longest = Math.min(perRoute, most, Math.max(shortest, shareOfRoute * perRoute));
    const meanRemoved = besideOne + perLength * Math.max(shortest, longest);
    const strings = Math.floor(1 + random.next() * ((4 * meanRemoved) / (1 + longest) - 1));
    while (cutSlots.length > 0) cutSlots.pop();
    for (let rank = 0; rank < territory.network.neighbourCount && cutSlots.length < strings; rank++) {
      const site = neighbourOf(territory.network, seed, rank);
      const slot = solution.slotOf[site];
      const index = slot < 0 || cutSlots.includes(slot) ? -1 : this.indexOf(site, slot);
      if (index < 0) continue;
      const { stops } = solution.routes[slot];
      const gap = this.removeString(slot, index, Math.floor(1 + random.next() * Math.min(stops.length, longest)));
      gaps[cutSlots.length] = Math.min(gap, solution.routes[slot].stops.length);
      cutSlots.push(slot);
    }
  }

  removeRoute(slot: number): void {
    this.cut(slot, 0, 0, 0, this.solution.routes[slot].stops.length);
  }

  /** Takes out other parts of a split supplier, so that its freight can be divided anew. */
  removeParts(site: number, atMost: number): void {
    const { routes } = this.solution;
    const start = this.random.below(routes.length);
    for (let i = 0; i < routes.length && atMost > 0; i++) {
      const slot = (start + i) % routes.length;
      // A route may have a part on each of its trips. A locked one stays, and ends the search along that route.
      for (let index; atMost > 0 && routes[slot].parts > 0 && (index = this.indexOf(site, slot)) >= 0; atMost--) {
        if (routes[slot].stops[index].pinned) break;
        this.cut(slot, index, index, index, index + 1);
      }
    }
  }

  /**
   * Puts a route back into the solution after a change to its stops or its vehicle. Any stop that cannot stay on it is
   * removed.
   */
  putBack(slot: number): void {
    const { solution, removed } = this;
    const { stops, vehicle } = solution.routes[slot];
    let length = 0;
    for (let i = 0, trips = 1; i < stops.length; i++) {
      const stop = stops[i];
      // A reload with no trip before it is dropped. A supplier's second part is removed where it would directly follow
      // its first.
      const repeats = stop.site === (length > 0 ? stops[length - 1].site : DEPOT) && !stop.pinned;
      if (stop.site === DEPOT) {
        if (!repeats && trips++ < vehicle.maxTrips) stops[length++] = stop;
        continue;
      }
      const suited = stop.suits[vehicle.index] === 1 ? stop : stop.suiting[vehicle.index].at(0);
      if (suited && !repeats) stops[length++] = suited;
      else removed.push(stop);
    }
    if (length > 0 && stops[length - 1].site === DEPOT) length--;
    while (stops.length > length) stops.pop();
    solution.put(slot);
    // Where a road is missing, what remains may not be drivable at all.
    if (solution.routes[slot].cost === Infinity && !solution.routes[slot].pinned) this.removeRoute(slot);
  }

  private indexOf(site: number, slot: number): number {
    const { sites, stops } = this.solution.routes[slot];
    for (let i = 0; i < stops.length; i++) if (sites[i + 1] === site) return i;
    return -1;
  }

  /**
   * Removes a string of `length` stops around the one at `index`. The string may spare some stops in its middle.
   * Returns the index at which it began.
   */
  private removeString(slot: number, index: number, length: number): number {
    const { random } = this;
    const { splitRate, mostKept } = PARAMETERS.ruin;
    const stopCount = this.solution.routes[slot].stops.length;
    const splitting = length > 1 && length < stopCount && random.next() < splitRate;
    const kept = splitting ? 1 + random.below(Math.min(stopCount - length, Math.max(mostKept, stopCount >> 2))) : 0;
    const span = length + kept;
    const lowest = Math.max(0, index - span + 1);
    const from = lowest + random.below(Math.min(index, stopCount - span) - lowest + 1);
    const keptFrom = splitting ? from + 1 + random.below(length - 1) : from;
    this.cut(slot, from, keptFrom, keptFrom + kept, from + span);
    return from;
  }

  /**
   * Removes the stops from `from` up to `to`, except reloads, locked stops and those from `keptFrom` up to `keptTo`.
   */
  private cut(slot: number, from: number, keptFrom: number, keptTo: number, to: number): void {
    const { stops } = this.solution.take(slot);
    let length = from;
    for (let i = from; i < stops.length; i++) {
      const stop = stops[i];
      if (i < to && (i < keptFrom || i >= keptTo) && stop.site !== DEPOT && !stop.pinned) this.removed.push(stop);
      else stops[length++] = stop;
    }
    while (stops.length > length) stops.pop();
    this.putBack(slot);
  }
}
