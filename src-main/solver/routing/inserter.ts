import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import { type Insertion, NEW_ROUTE } from './insertion.ts';
import { LegScan } from './leg-scan.ts';
import type { Solution } from './solution.ts';

/** On a day with more routes than this, a stop is first offered only to the routes of its nearest suppliers. */
const FEW_ROUTES = 12;
const NEAR_SUPPLIERS = 40;

/** Finds a stop's cheapest place: rough prices first, then a schedule and a stowage only for the leaders. */
export class Inserter {
  readonly legs: LegScan;
  /** No route is opened beyond this number. */
  maxRoutes = Infinity;
  /** Whether a route may pass to another vehicle type to make room, even where there is room elsewhere. */
  changesVehicles = true;
  /** Whether to look at every route, and to stow with the deeper search. For the few stops that must not be missed. */
  thorough = false;
  /** By its chance to be stowed, a trip is refused unseen, or taken on trust and stowed only if the step is to be kept. */
  refuseBelow = 0;
  trustAbove = Infinity;

  private readonly solution: Solution;
  private readonly offered: number[] = [];
  private readonly offeredIn: number[] = [];
  private offer = 0;
  private readonly trial: Stop[] = [];

  constructor(solution: Solution, random: Random) {
    this.solution = solution;
    this.legs = new LegScan(solution, random);
  }

  /** The cheapest insertion of any of a supplier's alternative stops, below `limit`. Valid until the next call. */
  find(stops: readonly Stop[], limit = Infinity): Insertion | undefined {
    const nearOnly = this.solution.routeCount > FEW_ROUTES && !this.thorough;
    const found = this.findAmong(stops, limit, nearOnly);
    // Far routes are worth a look only if the alternative is a vehicle more, or leaving the freight.
    const desperate = nearOnly && (found ? found.slot === NEW_ROUTE : limit === Infinity);
    return desperate ? this.findAmong(stops, limit, false) : found;
  }

  private findAmong(stops: readonly Stop[], limit: number, nearOnly: boolean): Insertion | undefined {
    const { legs, solution, offered } = this;
    const offeredCount = this.listRoutes(stops[0].site, nearOnly);
    legs.count = 0;
    legs.cutoff = limit;
    for (let i = 0; i < stops.length; i++) this.noteNewRoutes(stops[i]);
    for (let i = 0; i < stops.length; i++) {
      for (let j = 0; j < offeredCount; j++) {
        const route = solution.routes[offered[j]];
        legs.scan(route, offered[j], stops[i], route.vehicle, 0);
      }
    }
    const found = this.cheapestConfirmed(0, limit);
    if (solution.idle.length === 1 || (found && found.slot !== NEW_ROUTE && !this.changesVehicles)) return found;

    const listed = legs.count;
    legs.cutoff = found?.price ?? limit;
    for (const stop of stops) for (let j = 0; j < offeredCount; j++) this.scanOtherVehicles(offered[j], stop);
    return this.cheapestConfirmed(listed, legs.cutoff) ?? found;
  }

  private listRoutes(site: number, nearOnly: boolean): number {
    const { solution, offered, offeredIn } = this;
    const { routes, slotOf } = solution;
    let count = 0;
    if (!nearOnly) {
      for (let slot = 0; slot < routes.length; slot++) if (routes[slot].stops.length > 0) offered[count++] = slot;
      return count;
    }
    const { neighbours, neighbourCount } = solution.day.territory.network;
    const offer = ++this.offer;
    while (offeredIn.length < routes.length) offeredIn.push(0);
    for (let rank = 0; rank < NEAR_SUPPLIERS && rank < neighbourCount; rank++) {
      const slot = slotOf[neighbours[site * neighbourCount + rank]];
      if (slot < 0 || offeredIn[slot] === offer || routes[slot].stops.length === 0) continue;
      offeredIn[slot] = offer;
      offered[count++] = slot;
    }
    return count;
  }

  private noteNewRoutes(stop: Stop): void {
    const { legs, solution } = this;
    const { day, idle } = solution;
    if (solution.routeCount >= this.maxRoutes) return;
    for (let index = 0; index < idle.length; index++) {
      if (idle[index] === 0) continue;
      const vehicle = day.territory.vehicles[index];
      const price = this.thorough ? day.costOf(vehicle, [stop], true) : day.aloneCost(vehicle, stop);
      legs.note(price, NEW_ROUTE, 0, false, stop, vehicle);
      legs.cutoff = Math.min(legs.cutoff, price);
    }
  }

  private scanOtherVehicles(slot: number, stop: Stop): void {
    const { day, idle, routes } = this.solution;
    const route = routes[slot];
    for (const vehicle of day.territory.vehicles) {
      if (vehicle === route.vehicle || idle[vehicle.index] === 0 || !stop.suits[vehicle.index]) continue;
      const basePrice = route.priceWith(vehicle) - route.cost;
      if (basePrice < this.legs.cutoff) this.legs.scan(route, slot, stop, vehicle, basePrice);
    }
  }

  /** Among the candidates from `first` on. One whose exact price is higher goes back into the race. */
  private cheapestConfirmed(first: number, limit: number): Insertion | undefined {
    const { candidates, count, decisive } = this.legs;
    if (decisive) return count > 0 ? candidates[0] : undefined;
    const { day, routes } = this.solution;
    for (;;) {
      let leader = first;
      for (let i = first + 1; i < count; i++) if (candidates[i].price < candidates[leader].price) leader = i;
      if (leader >= count || !(candidates[leader].price < limit)) return undefined;
      const candidate = candidates[leader];
      if (candidate.slot === NEW_ROUTE) return candidate;
      const stops = this.stopsWith(candidate);
      if (!candidate.exact) {
        const fits = day.loading.withinCapacity(candidate.vehicle, stops);
        candidate.chance = fits && day.needsStowing ? day.loading.chanceToStow(candidate.vehicle, stops) : 1;
        candidate.price =
          fits && candidate.chance >= this.refuseBelow
            ? day.priceOf(candidate.vehicle, stops) - routes[candidate.slot].cost
            : Infinity;
        candidate.exact = true;
      } else if (candidate.chance > this.trustAbove || day.loading.stows(candidate.vehicle, stops, this.thorough))
        return candidate;
      else candidate.price = Infinity;
    }
  }

  private stopsWith(candidate: Insertion): Stop[] {
    const { trial, solution } = this;
    const { stops } = solution.routes[candidate.slot];
    for (let i = 0; i < stops.length; i++) trial[i] = stops[i];
    while (trial.length > stops.length) trial.pop();
    candidate.spliceInto(trial, solution.day);
    return trial;
  }
}
