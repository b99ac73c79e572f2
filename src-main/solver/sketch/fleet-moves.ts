/** Moves that change which vehicle drives what. They seldom keep every rule at once, which is what fines are for. */
import type { Random } from '../random.ts';
import { RELOAD } from './calls.ts';
import type { SketchRoute } from './sketch-tour.ts';
import type { Sketch } from './sketch.ts';

/** A route trades vehicles only with that of one of its so many nearest stops. */
const NEAR_STOPS = 20;
const TRIP_SWAP_RATE = 0.3;

/** The route of the stop `seed` gets another type of vehicle: an idle one, or that of a route nearby, in exchange. */
export function changeVehicle(sketch: Sketch, seed: number, random: Random): void {
  const { routes, slotOf, calls } = sketch;
  const slot = slotOf[seed];
  const vehicle = random.pick(calls.day.territory.vehicles);
  const near = slotOf[calls.neighbours[seed][random.below(Math.min(NEAR_STOPS, calls.stopCount - 1))]];
  if (vehicle === routes[slot].vehicle) return;
  const noneIdle = sketch.idle[vehicle.index] < 1;
  if (routes[near].vehicle === vehicle && (noneIdle || random.next() < 0.5)) {
    sketch.take(near).vehicle = routes[slot].vehicle;
    sketch.putSuited(near);
  } else if (noneIdle) return;
  sketch.take(slot).vehicle = vehicle;
  sketch.putSuited(slot);
}

/** A trip of the route of the stop `seed` goes to another route, in exchange for one of its trips or not, or to an idle vehicle. */
export function moveTrip(sketch: Sketch, seed: number, random: Random): void {
  const { routes, calls } = sketch;
  const from = sketch.slotOf[seed];
  const drawn = random.below(routes.length);
  const to = drawn === from ? sketch.freeSlot() : drawn;
  const opening = routes[to].length === 0;
  const vehicle = opening ? random.pick(calls.day.territory.vehicles) : routes[to].vehicle;
  if (opening ? sketch.idle[vehicle.index] < 1 : vehicle.maxTrips < 2) return;
  const [giving, taking] = [tripsOf(routes[from]), tripsOf(routes[to])];
  const given = random.below(giving.length);
  if (!opening && (taking.length >= vehicle.maxTrips || random.next() < TRIP_SWAP_RATE)) {
    const taken = random.below(taking.length);
    [giving[given], taking[taken]] = [taking[taken], giving[given]];
  } else taking.splice(random.below(taking.length + 1), 0, ...giving.splice(given, 1));
  setTrips(sketch.take(from), giving);
  setTrips(sketch.take(to), taking);
  routes[to].vehicle = vehicle;
  sketch.putSuited(from);
  sketch.putSuited(to);
}

/** Starts a route on a vehicle drawn at random, which greedy insertion would not if a cheaper one takes the call. */
export function openAnyVehicle(sketch: Sketch, call: number, random: Random): boolean {
  const { stops, day } = sketch.calls;
  const vehicle = random.pick(day.territory.vehicles);
  const possible = sketch.idle[vehicle.index] >= 1 && stops[call].suits[vehicle.index] === 1;
  if (possible) sketch.open(vehicle, call);
  return possible;
}

/** Gives each changed route the idle vehicle that drives it most cheaply, fines included. */
export function refitVehicles(sketch: Sketch): void {
  const { routes, calls, idle } = sketch;
  for (const slot of sketch.touched) {
    const route = routes[slot];
    for (const vehicle of calls.day.territory.vehicles) {
      const { vehicle: before, cost, list, length, trips } = route;
      if (length === 0 || vehicle === before || idle[vehicle.index] < 1 || trips > vehicle.maxTrips) continue;
      let suited = 0;
      while (suited < length && calls.stops[list[suited]].suits[vehicle.index] === 1) suited++;
      if (suited < length) continue;
      sketch.take(slot).vehicle = vehicle;
      sketch.put(slot);
      if (route.cost <= cost) continue;
      sketch.take(slot).vehicle = before;
      sketch.put(slot);
    }
  }
}

function tripsOf(route: SketchRoute): Int32Array[] {
  const trips: Int32Array[] = [];
  for (let trip = 0; trip < route.trips; trip++)
    trips.push(route.list.slice(route.tripStart(trip), route.tripEnds[trip]));
  return trips;
}

function setTrips(route: SketchRoute, trips: readonly Int32Array[]): void {
  route.length = 0;
  for (const trip of trips) {
    route.list.set(trip, route.length);
    route.length += trip.length;
    route.list[route.length++] = RELOAD;
  }
}
