import type { Vehicle } from '../problem/vehicle.ts';
import type { Random } from '../random.ts';
import { BLINK_RATE } from '../routing/annealing.ts';
import { RELOAD } from './calls.ts';
import { MARK, READY } from './rough-clock.ts';
import type { SketchRoute } from './sketch-tour.ts';
import type { Sketch } from './sketch.ts';

const NOWHERE = -1;
const NEW_ROUTE = -2;

/**
 * Puts a stop in its cheapest place, fines included. Every leg gets a price in constant time that is seldom too high,
 * and only the legs that may still win are then timed and gauged, the most promising first.
 */
export class CallPlacer {
  private readonly sketch: Sketch;
  private readonly random: Random;
  /** At `call * vehicles + vehicle`: the cost of a route for it alone. */
  private readonly aloneCosts: Float64Array;
  /** By offer. A leg below 0 stands for a trip of its own, that begins at `-1 - leg`. */
  private readonly leastPrices: Float64Array;
  private readonly slots: Int32Array;
  private readonly legs: Int32Array;
  private offers = 0;
  /** A route's calls with the one on offer. */
  private readonly trial: Int32Array;
  /** The best insertion so far. */
  private price = 0.5;
  private slot = 0;
  private leg = 0;
  private call = 0;
  private vehicle: Vehicle;

  constructor(sketch: Sketch, random: Random) {
    const { day, stops, stopCount } = sketch.calls;
    const { vehicles } = day.territory;
    this.sketch = sketch;
    this.random = random;
    this.aloneCosts = Float64Array.from(
      stops.flatMap((stop, call) =>
        vehicles.map((vehicle) => (call === RELOAD ? Infinity : day.aloneCost(vehicle, stop))),
      ),
    );
    this.leastPrices = new Float64Array(4 * stopCount);
    this.slots = new Int32Array(4 * stopCount);
    this.legs = new Int32Array(4 * stopCount);
    this.trial = new Int32Array(2 * stopCount + 2);
    this.vehicle = vehicles[0];
  }

  /** With its cheapest option that suits the vehicle. False if it cannot go in for less than `limit`. */
  place(stop: number, limit: number): boolean {
    const { sketch, random } = this;
    const { firstCall, suiting } = sketch.calls;
    this.price = limit;
    this.slot = NOWHERE;
    this.offers = 0;
    for (let call = firstCall[stop]; call < firstCall[stop + 1]; call++) this.tryNewRoutes(call);
    for (let slot = 0; slot < sketch.routes.length; slot++) {
      const own = suiting[sketch.routes[slot].vehicle.index][stop];
      if (sketch.routes[slot].length > 0 && own.length > 0) this.listOffers(slot, own[0]);
    }
    for (let offer; (offer = this.leadingOffer()) >= 0; this.leastPrices[offer] = Infinity) {
      if (random.next() >= BLINK_RATE) this.tryOffer(this.slots[offer], this.legs[offer], stop);
    }
    if (this.slot === NOWHERE) return false;
    if (this.slot === NEW_ROUTE) sketch.open(this.vehicle, this.call);
    else {
      const route = sketch.take(this.slot);
      if (this.leg < 0) route.insert(Math.min(-1 - this.leg, route.length), RELOAD);
      route.insert(this.leg < 0 ? -1 - this.leg : this.leg, this.call);
      sketch.put(this.slot);
    }
    return true;
  }

  private tryNewRoutes(call: number): void {
    const { idle, calls } = this.sketch;
    for (let index = 0; index < idle.length; index++) {
      const price = this.aloneCosts[call * idle.length + index];
      if (price >= this.price || idle[index] < 1) continue;
      this.price = price;
      this.slot = NEW_ROUTE;
      this.call = call;
      this.vehicle = calls.day.territory.vehicles[index];
    }
  }

  /** The search's hottest loop. */
  private listOffers(slot: number, call: number): void {
    const { calls, tariff, routes } = this.sketch;
    const { km, minutes, kmInto, minutesInto, serviceMin, palletCost } = calls;
    const route = routes[slot];
    const { stops, legCosts, marks, due, length, lateMin, vehicle } = route;
    const { costPerKm, costPerMin } = vehicle;
    const stop = calls.stopOf[call];
    const row = stop * calls.stopCount;
    const open = calls.opensAt(stop);
    const close = calls.closesAt(stop);
    const basePrice = palletCost[call] + costPerMin * serviceMin[call] - route.waitCost;
    const limit = this.price;
    for (let leg = 0, from = RELOAD; leg <= length; from = stops[leg++]) {
      const inMin = minutesInto[row + from];
      const outMin = minutes[row + stops[leg]];
      let price =
        basePrice +
        costPerKm * (kmInto[row + from] + km[row + stops[leg]]) +
        costPerMin * (inMin + outMin) -
        legCosts[leg];
      if (price >= limit) continue;
      const arriveMin = marks[leg * MARK + READY] + inMin;
      const startMin = arriveMin > close ? close : arriveMin < open ? open : arriveMin;
      const behindMin = startMin + serviceMin[call] + outMin - due[leg];
      const laterMin = (arriveMin > close ? arriveMin - close : 0) + (behindMin > 0 ? behindMin : 0) - lateMin;
      if (laterMin > 0) price += tariff.lateness.rate * laterMin;
      if (price < limit) this.offer(price, slot, leg);
    }
    if (route.trips >= vehicle.maxTrips) return;
    const price =
      basePrice +
      costPerKm * (kmInto[row] + km[row]) +
      costPerMin * (minutesInto[row] + minutes[row] + serviceMin[RELOAD]);
    if (price >= limit) return;
    for (let trip = 0; trip <= route.trips; trip++) this.offer(price, slot, -1 - route.tripStart(trip));
  }

  private offer(price: number, slot: number, leg: number): void {
    this.leastPrices[this.offers] = price;
    this.slots[this.offers] = slot;
    this.legs[this.offers++] = leg;
  }

  /** -1 once no offer can beat the best insertion. */
  private leadingOffer(): number {
    const { leastPrices, offers } = this;
    let leader = -1;
    for (let offer = 0, least = this.price; offer < offers; offer++) {
      if (leastPrices[offer] >= least) continue;
      least = leastPrices[offer];
      leader = offer;
    }
    return leader;
  }

  private tryOffer(slot: number, leg: number, stop: number): void {
    const { calls, routes } = this.sketch;
    const route = routes[slot];
    const call = calls.suiting[route.vehicle.index][stop][0];
    const price = leg < 0 ? this.priceOwnTrip(route, -1 - leg, call) : this.priceOnLeg(route, leg, call);
    if (price >= this.price) return;
    this.price = price;
    this.slot = slot;
    this.leg = leg;
    this.call = call;
  }

  private priceOnLeg(route: SketchRoute, leg: number, call: number): number {
    const { trial } = this;
    const { tariff, calls } = this.sketch;
    const { km, minutes, stopCount } = calls;
    const { list, length, stops, vehicle } = route;
    let trip = 0;
    while (route.tripEnds[trip] < leg) trip++;
    const first = route.tripStart(trip);
    for (let i = 0; i < leg; i++) trial[i] = list[i];
    trial[leg] = call;
    for (let i = leg; i <= length; i++) trial[i + 1] = list[i];
    const row = (leg > 0 ? stops[leg - 1] : RELOAD) * stopCount;
    const into = row + calls.stopOf[call];
    const out = calls.stopOf[call] * stopCount + stops[leg];
    const direct = row + stops[leg];
    const drivingMin = route.drivingMin + minutes[into] + minutes[out] - minutes[direct];
    tariff.clock.time(vehicle, trial, length + 1, drivingMin, route.marks, leg);
    const price =
      calls.palletCost[call] +
      vehicle.costPerKm * (km[into] + km[out] - km[direct]) +
      tariff.timeCost(vehicle) -
      route.timeCost;
    if (price >= this.price) return price;
    return price + tariff.guessedFine(vehicle, trial, first, route.tripEnds[trip] + 1) - route.tripFines[trip];
  }

  private priceOwnTrip(route: SketchRoute, first: number, call: number): number {
    const { trial } = this;
    const { tariff, calls } = this.sketch;
    const { list, length, vehicle } = route;
    const row = calls.stopOf[call] * calls.stopCount;
    for (let i = 0; i <= length; i++) trial[i < first ? i : i + 2] = list[i];
    trial[first] = call;
    trial[first + 1] = RELOAD;
    const drivingMin = route.drivingMin + calls.minutesInto[row] + calls.minutes[row];
    tariff.clock.time(vehicle, trial, length + 2, drivingMin, route.marks, Math.min(first, length));
    const price =
      calls.palletCost[call] +
      vehicle.costPerKm * (calls.kmInto[row] + calls.km[row]) +
      tariff.timeCost(vehicle) -
      route.timeCost;
    return price >= this.price ? price : price + tariff.guessedFine(vehicle, trial, first, first + 1);
  }
}
