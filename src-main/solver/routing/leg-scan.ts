import type { Day } from '../solution/day.ts';
import { earliestStart } from '../problem/dock.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import { Insertion } from './insertion.ts';
import type { Solution } from './solution.ts';
import type { Route } from './tour.ts';

/** Half of what `Route.refresh` allows, so that what passes here passes there however the sums round. */
const SCAN_SLACK = SLACK / 2;

/** Lists the legs on which a stop passes the constant-time tests. This is the search's hottest loop. */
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

  /** `basePrice` is what the route costs more with `vehicle` than with its own. */
  scan(route: Route, slot: number, stop: Stop, vehicle: Vehicle, basePrice: number): void {
    if (!stop.suits[vehicle.index]) return;
    if (route.trips < vehicle.maxTrips) this.scanOwnTrips(route, slot, stop, vehicle, basePrice);
    const { sites, legKm, ready, due, kgBefore, kgAfter } = route;
    const legs = route.stops.length + 1;
    const roomBefore = vehicle.payloadKg - stop.deliveryKg + SCAN_SLACK;
    const roomAfter = vehicle.payloadKg - stop.pickupKg + SCAN_SLACK;
    if (route.trips === 1 && (kgBefore[0] > roomBefore || kgAfter[legs - 1] > roomAfter)) return;

    const { km, kmInto, minutes, minutesInto, size } = this.day.territory.network;
    const { site, serviceMin } = stop;
    const row = site * size;
    const lastStart = stop.close + SCAN_SLACK;
    const firstEnd = stop.open + serviceMin - SCAN_SLACK;
    const { costPerKm } = vehicle;
    const fixedPrice = basePrice + stop.palletCost;
    // Both `ready` and `due` only grow along a route, so the legs that the window allows lie in one run.
    let leg = 0;
    while (leg < legs && due[leg] < firstEnd) leg++;
    for (; leg < legs && ready[leg] <= lastStart; leg++) {
      const from = sites[leg];
      const to = sites[leg + 1];
      let price = fixedPrice + costPerKm * (kmInto[row + from] + km[row + to] - legKm[leg]);
      if (price >= this.cutoff || kgBefore[leg] > roomBefore || kgAfter[leg] > roomAfter) continue;
      const arriveMin = ready[leg] + minutesInto[row + from];
      if (arriveMin > lastStart) continue;
      const nextMin = earliestStart(stop.windows, arriveMin) + serviceMin + minutes[row + to];
      if (nextMin > due[leg] + SCAN_SLACK || from === site || to === site) continue;
      if (this.day.needsStowing && vehicle === route.vehicle && !this.floorAllows(route, leg, stop)) continue;
      if (route.vehicle.timed) price += this.shiftPrice(route, leg, stop, vehicle, nextMin);
      this.note(price, slot, leg, false, stop, vehicle);
    }
  }

  note(price: number, slot: number, leg: number, ownTrip: boolean, stop: Stop, vehicle: Vehicle): void {
    if (!(price < this.cutoff) || (slot >= 0 && this.random.next() < this.blinkRate)) return;
    if (this.decisive) {
      this.cutoff = price;
      this.count = 0;
    }
    const candidate = (this.candidates[this.count++] ??= new Insertion(stop, vehicle));
    candidate.stop = stop;
    candidate.vehicle = vehicle;
    candidate.slot = slot;
    candidate.leg = leg;
    candidate.ownTrip = ownTrip;
    candidate.price = price;
    candidate.exact = slot < 0 || this.decisive;
  }

  private floorAllows({ floorBefore, floorAfter, vehicle: { index } }: Route, leg: number, stop: Stop): boolean {
    return floorBefore[leg] + stop.floorOff[index] <= 1 + SLACK && floorAfter[leg] + stop.floorOn[index] <= 1 + SLACK;
  }

  /** The longer shift's price as the summaries see it; Infinity if it is certain to pass a limit. */
  private shiftPrice(route: Route, leg: number, stop: Stop, vehicle: Vehicle, nextMin: number): number {
    const { minutes, size } = this.day.territory.network;
    const from = route.sites[leg];
    const to = route.sites[leg + 1];
    const inMin = minutes[from * size + stop.site];
    const outMin = minutes[stop.site * size + to];
    const detourMin = inMin + outMin - minutes[from * size + to];
    const busyMin = route.busyMin + detourMin + stop.serviceMin;
    if (route.drivingMin + detourMin > vehicle.maxDrivingMin + SLACK || busyMin > vehicle.maxShiftMin + SLACK)
      return Infinity;
    const reachedMin = route.busyBefore[leg] + inMin;
    const onwardMin = reachedMin + stop.serviceMin + outMin;
    const departBy = Math.min(route.departBy[leg], stop.close - reachedMin, route.due[leg] - onwardMin);
    const returnFrom = Math.max(route.returnFrom[leg], nextMin + busyMin - onwardMin);
    return vehicle.costPerMin * (Math.max(busyMin, returnFrom - departBy) - route.roughShiftMin);
  }

  private scanOwnTrips(route: Route, slot: number, stop: Stop, vehicle: Vehicle, basePrice: number): void {
    const { km, minutes, size } = this.day.territory.network;
    const { sites, ready, due } = route;
    const reloadMin = this.day.reload.serviceMin;
    const outMin = minutes[stop.site];
    const restMin = stop.serviceMin + minutes[stop.site * size];
    const tripCost = vehicle.costPerKm * (km[stop.site] + km[stop.site * size]) + stop.palletCost;
    const price = basePrice + tripCost + vehicle.costPerMin * (reloadMin + outMin + restMin);
    if (!(price < this.cutoff) || Math.max(stop.deliveryKg, stop.pickupKg) > vehicle.payloadKg + SLACK) return;
    for (let leg = 0; leg <= route.stops.length; leg++) {
      if (leg > 0 && sites[leg + 1] !== DEPOT) continue;
      const leaveMin = leg === 0 ? vehicle.open : ready[leg] + minutes[sites[leg] * size] + reloadMin;
      const backMin = earliestStart(stop.windows, leaveMin + outMin + SCAN_SLACK) + restMin;
      const nextMin = leg === 0 ? backMin + reloadMin + minutes[sites[1]] : backMin;
      if (nextMin <= due[leg] + SLACK) this.note(price, slot, leg, true, stop, vehicle);
    }
  }
}
