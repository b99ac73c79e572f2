import type { Day } from '../model/day.ts';
import { earliestStart } from '../model/dock.ts';
import { DEPOT } from '../model/network.ts';
import { SLACK } from '../model/precision.ts';
import type { Vehicle } from '../model/vehicle.ts';
import type { Visit } from '../model/visit.ts';
import type { Random } from '../random.ts';
import { Insertion } from './insertion.ts';
import type { Solution } from './solution.ts';
import type { Tour } from './tour.ts';

/** Half of what `Tour.refresh` allows, so that what passes here passes there however the sums round. */
const SCAN_SLACK = SLACK / 2;

/** Lists the legs on which a visit passes the constant-time tests. This is the search's hottest loop. */
export class LegScan {
  readonly candidates: Insertion[] = [];
  count = 0;
  /** Dearer insertions are not listed. */
  cutoff = 0;
  /** The chance of overlooking a leg, which varies the greedy choice: Christiaens and Vanden Berghe's "blinks". */
  blinkRate = 0;
  /** Whether the tests here are the whole truth on this day. Then only the cheapest candidate is kept. */
  readonly decisive: boolean;
  private readonly day: Day;
  private readonly random: Random;

  constructor({ day }: Solution, random: Random) {
    const { vehicles } = day.territory;
    this.day = day;
    this.random = random;
    this.decisive = !day.needsStowing && vehicles.length === 1 && !vehicles[0].timed;
  }

  /** `basePrice` is what the tour costs more with `vehicle` than with its own. */
  scan(tour: Tour, slot: number, visit: Visit, vehicle: Vehicle, basePrice: number): void {
    if (!visit.suits[vehicle.index]) return;
    if (tour.trips < vehicle.maxTrips) this.scanOwnTrips(tour, slot, visit, vehicle, basePrice);
    const { sites, legKm, ready, due, kgBefore, kgAfter } = tour;
    const legs = tour.stops.length + 1;
    const roomBefore = vehicle.payloadKg - visit.deliveryKg + SCAN_SLACK;
    const roomAfter = vehicle.payloadKg - visit.pickupKg + SCAN_SLACK;
    if (tour.trips === 1 && (kgBefore[0] > roomBefore || kgAfter[legs - 1] > roomAfter)) return;

    const { km, kmInto, minutes, minutesInto, size } = this.day.territory.network;
    const { site, serviceMin } = visit;
    const row = site * size;
    const lastStart = visit.close + SCAN_SLACK;
    const firstEnd = visit.open + serviceMin - SCAN_SLACK;
    const { costPerKm } = vehicle;
    const fixedPrice = basePrice + visit.palletCost;
    // Both `ready` and `due` only grow along a tour, so the legs that the window allows lie in one run.
    let leg = 0;
    while (leg < legs && due[leg] < firstEnd) leg++;
    for (; leg < legs && ready[leg] <= lastStart; leg++) {
      const from = sites[leg];
      const to = sites[leg + 1];
      let price = fixedPrice + costPerKm * (kmInto[row + from] + km[row + to] - legKm[leg]);
      if (price >= this.cutoff || kgBefore[leg] > roomBefore || kgAfter[leg] > roomAfter) continue;
      const arriveMin = ready[leg] + minutesInto[row + from];
      if (arriveMin > lastStart) continue;
      const nextMin = earliestStart(visit.windows, arriveMin) + serviceMin + minutes[row + to];
      if (nextMin > due[leg] + SCAN_SLACK || from === site || to === site) continue;
      if (this.day.needsStowing && vehicle === tour.vehicle && !this.floorAllows(tour, leg, visit)) continue;
      if (tour.vehicle.timed) price += this.shiftPrice(tour, leg, visit, vehicle, nextMin);
      this.note(price, slot, leg, false, visit, vehicle);
    }
  }

  note(price: number, slot: number, leg: number, ownTrip: boolean, visit: Visit, vehicle: Vehicle): void {
    if (!(price < this.cutoff) || (slot >= 0 && this.random.next() < this.blinkRate)) return;
    if (this.decisive) {
      this.cutoff = price;
      this.count = 0;
    }
    const candidate = (this.candidates[this.count++] ??= new Insertion(visit, vehicle));
    candidate.visit = visit;
    candidate.vehicle = vehicle;
    candidate.slot = slot;
    candidate.leg = leg;
    candidate.ownTrip = ownTrip;
    candidate.price = price;
    candidate.exact = slot < 0 || this.decisive;
  }

  private floorAllows({ floorBefore, floorAfter, vehicle: { index } }: Tour, leg: number, visit: Visit): boolean {
    return floorBefore[leg] + visit.floorOff[index] <= 1 + SLACK && floorAfter[leg] + visit.floorOn[index] <= 1 + SLACK;
  }

  /** The longer shift's price as the summaries see it; Infinity if it is certain to pass a limit. */
  private shiftPrice(tour: Tour, leg: number, visit: Visit, vehicle: Vehicle, nextMin: number): number {
    const { minutes, size } = this.day.territory.network;
    const from = tour.sites[leg];
    const to = tour.sites[leg + 1];
    const inMin = minutes[from * size + visit.site];
    const outMin = minutes[visit.site * size + to];
    const detourMin = inMin + outMin - minutes[from * size + to];
    const busyMin = tour.busyMin + detourMin + visit.serviceMin;
    if (tour.drivingMin + detourMin > vehicle.maxDrivingMin + SLACK || busyMin > vehicle.maxShiftMin + SLACK)
      return Infinity;
    const reachedMin = tour.busyBefore[leg] + inMin;
    const onwardMin = reachedMin + visit.serviceMin + outMin;
    const departBy = Math.min(tour.departBy[leg], visit.close - reachedMin, tour.due[leg] - onwardMin);
    const returnFrom = Math.max(tour.returnFrom[leg], nextMin + busyMin - onwardMin);
    return vehicle.costPerMin * (Math.max(busyMin, returnFrom - departBy) - tour.roughShiftMin);
  }

  private scanOwnTrips(tour: Tour, slot: number, visit: Visit, vehicle: Vehicle, basePrice: number): void {
    const { km, minutes, size } = this.day.territory.network;
    const { sites, ready, due } = tour;
    const reloadMin = this.day.reload.serviceMin;
    const outMin = minutes[visit.site];
    const restMin = visit.serviceMin + minutes[visit.site * size];
    const tripCost = vehicle.costPerKm * (km[visit.site] + km[visit.site * size]) + visit.palletCost;
    const price = basePrice + tripCost + vehicle.costPerMin * (reloadMin + outMin + restMin);
    if (!(price < this.cutoff) || Math.max(visit.deliveryKg, visit.pickupKg) > vehicle.payloadKg + SLACK) return;
    for (let leg = 0; leg <= tour.stops.length; leg++) {
      if (leg > 0 && sites[leg + 1] !== DEPOT) continue;
      const leaveMin = leg === 0 ? vehicle.open : ready[leg] + minutes[sites[leg] * size] + reloadMin;
      const backMin = earliestStart(visit.windows, leaveMin + outMin + SCAN_SLACK) + restMin;
      const nextMin = leg === 0 ? backMin + reloadMin + minutes[sites[1]] : backMin;
      if (nextMin <= due[leg] + SLACK) this.note(price, slot, leg, true, visit, vehicle);
    }
  }
}
