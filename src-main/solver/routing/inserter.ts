import type { Visit } from '../model/visit.ts';
import type { Random } from '../random.ts';
import { type Insertion, NEW_TOUR } from './insertion.ts';
import { LegScan } from './leg-scan.ts';
import type { Solution } from './solution.ts';

/** On a day with more tours than this, a visit is first offered only to the tours of its nearest suppliers. */
const FEW_TOURS = 12;
const NEAR_SUPPLIERS = 40;

/** Finds a visit's cheapest place: rough prices first, then a schedule and a stowage only for the leaders. */
export class Inserter {
  readonly legs: LegScan;
  /** No tour is opened beyond this number. */
  maxTours = Infinity;
  /** Whether a tour may pass to another vehicle type to make room, even where there is room elsewhere. */
  changesVehicles = true;
  /** Whether to look at every tour, and to stow with the deeper search. For the few visits that must not be missed. */
  thorough = false;
  /** By its chance to be stowed, a trip is refused unseen, or taken on trust and stowed only if the step is to be kept. */
  refuseBelow = 0;
  trustAbove = Infinity;

  private readonly solution: Solution;
  private readonly offered: number[] = [];
  private readonly offeredIn: number[] = [];
  private offer = 0;
  private readonly trial: Visit[] = [];

  constructor(solution: Solution, random: Random) {
    this.solution = solution;
    this.legs = new LegScan(solution, random);
  }

  /** The cheapest insertion of any of a supplier's alternative visits, below `limit`. Valid until the next call. */
  find(visits: readonly Visit[], limit = Infinity): Insertion | undefined {
    const nearOnly = this.solution.tourCount > FEW_TOURS && !this.thorough;
    const found = this.findAmong(visits, limit, nearOnly);
    // Far tours are worth a look only if the alternative is a vehicle more, or leaving the freight.
    const desperate = nearOnly && (found ? found.slot === NEW_TOUR : limit === Infinity);
    return desperate ? this.findAmong(visits, limit, false) : found;
  }

  private findAmong(visits: readonly Visit[], limit: number, nearOnly: boolean): Insertion | undefined {
    const { legs, solution, offered } = this;
    const offeredCount = this.listTours(visits[0].site, nearOnly);
    legs.count = 0;
    legs.cutoff = limit;
    for (let i = 0; i < visits.length; i++) this.noteNewTours(visits[i]);
    for (let i = 0; i < visits.length; i++) {
      for (let j = 0; j < offeredCount; j++) {
        const tour = solution.tours[offered[j]];
        legs.scan(tour, offered[j], visits[i], tour.vehicle, 0);
      }
    }
    const found = this.cheapestConfirmed(0, limit);
    if (solution.idle.length === 1 || (found && found.slot !== NEW_TOUR && !this.changesVehicles)) return found;

    const listed = legs.count;
    legs.cutoff = found?.price ?? limit;
    for (const visit of visits) for (let j = 0; j < offeredCount; j++) this.scanOtherVehicles(offered[j], visit);
    return this.cheapestConfirmed(listed, legs.cutoff) ?? found;
  }

  private listTours(site: number, nearOnly: boolean): number {
    const { solution, offered, offeredIn } = this;
    const { tours, slotOf } = solution;
    let count = 0;
    if (!nearOnly) {
      for (let slot = 0; slot < tours.length; slot++) if (tours[slot].stops.length > 0) offered[count++] = slot;
      return count;
    }
    const { neighbours, neighbourCount } = solution.day.territory.network;
    const offer = ++this.offer;
    while (offeredIn.length < tours.length) offeredIn.push(0);
    for (let rank = 0; rank < NEAR_SUPPLIERS && rank < neighbourCount; rank++) {
      const slot = slotOf[neighbours[site * neighbourCount + rank]];
      if (slot < 0 || offeredIn[slot] === offer || tours[slot].stops.length === 0) continue;
      offeredIn[slot] = offer;
      offered[count++] = slot;
    }
    return count;
  }

  private noteNewTours(visit: Visit): void {
    const { legs, solution } = this;
    const { day, idle } = solution;
    if (solution.tourCount >= this.maxTours) return;
    for (let index = 0; index < idle.length; index++) {
      if (idle[index] === 0) continue;
      const vehicle = day.territory.vehicles[index];
      const price = this.thorough ? day.costOf(vehicle, [visit], true) : day.aloneCost(vehicle, visit);
      legs.note(price, NEW_TOUR, 0, false, visit, vehicle);
      legs.cutoff = Math.min(legs.cutoff, price);
    }
  }

  private scanOtherVehicles(slot: number, visit: Visit): void {
    const { day, idle, tours } = this.solution;
    const tour = tours[slot];
    for (const vehicle of day.territory.vehicles) {
      if (vehicle === tour.vehicle || idle[vehicle.index] === 0 || !visit.suits[vehicle.index]) continue;
      const basePrice = tour.priceWith(vehicle) - tour.cost;
      if (basePrice < this.legs.cutoff) this.legs.scan(tour, slot, visit, vehicle, basePrice);
    }
  }

  /** Among the candidates from `first` on. One whose exact price is higher goes back into the race. */
  private cheapestConfirmed(first: number, limit: number): Insertion | undefined {
    const { candidates, count, decisive } = this.legs;
    if (decisive) return count > 0 ? candidates[0] : undefined;
    const { day, tours } = this.solution;
    for (;;) {
      let leader = first;
      for (let i = first + 1; i < count; i++) if (candidates[i].price < candidates[leader].price) leader = i;
      if (leader >= count || !(candidates[leader].price < limit)) return undefined;
      const candidate = candidates[leader];
      if (candidate.slot === NEW_TOUR) return candidate;
      const stops = this.stopsWith(candidate);
      if (!candidate.exact) {
        const fits = day.loading.withinCapacity(candidate.vehicle, stops);
        candidate.chance = fits && day.needsStowing ? day.loading.chanceToStow(candidate.vehicle, stops) : 1;
        candidate.price =
          fits && candidate.chance >= this.refuseBelow
            ? day.priceOf(candidate.vehicle, stops) - tours[candidate.slot].cost
            : Infinity;
        candidate.exact = true;
      } else if (candidate.chance > this.trustAbove || day.loading.stows(candidate.vehicle, stops, this.thorough))
        return candidate;
      else candidate.price = Infinity;
    }
  }

  private stopsWith(candidate: Insertion): Visit[] {
    const { trial, solution } = this;
    const { stops } = solution.tours[candidate.slot];
    for (let i = 0; i < stops.length; i++) trial[i] = stops[i];
    while (trial.length > stops.length) trial.pop();
    candidate.spliceInto(trial, solution.day);
    return trial;
  }
}
