/** Moves that change which vehicle drives what. They seldom keep every rule at once, which is what penalties are for. */
import type { Route } from '../../evaluation/route.ts';
import { PARAMETERS } from '../../parameters.ts';
import { joinTrips, tripsOf } from '../../problem/itinerary.ts';
import { neighbourOf } from '../../problem/network.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Random } from '../../random.ts';
import type { Solution } from '../../solution/solution.ts';
import type { Ruin } from '../ruin.ts';

/** Now and then, before a ruin around the site `seed`, makes a larger change to the route that serves it. */
export function shakeFleet(ruin: Ruin, seed: number, mayOpen: boolean, random: Random): void {
  const { routes, slotOf } = ruin.solution;
  const rates = PARAMETERS.moves;
  const route = slotOf[seed] >= 0 ? routes[slotOf[seed]] : undefined;
  let draw = random.next();
  if (!route || route.pinned || route.stops.length === 0) return;
  if ((draw -= rates.changeVehicle) < 0) changeVehicle(ruin, route, seed, random);
  else if ((draw -= rates.moveTrip) < 0) moveTrip(ruin, route, mayOpen, random);
  else if (draw < rates.wholeRoute * Math.min(1, PARAMETERS.ruin.longest / route.stops.length))
    ruin.removeRoute(route.slot);
}

/** The route gets another type of vehicle: an idle one, or that of a route nearby, in exchange. */
function changeVehicle(ruin: Ruin, route: Route, seed: number, random: Random): void {
  const { routes, slotOf, idle, day } = ruin.solution;
  const { network, vehicles } = day.territory;
  if (vehicles.length === 1) return;
  const drawn = vehicles[(route.vehicle.index + 1 + random.below(vehicles.length - 1)) % vehicles.length];
  const rank = random.below(Math.min(PARAMETERS.moves.nearStops, network.neighbourCount));
  const near: Route | undefined = routes[Math.max(0, slotOf[neighbourOf(network, seed, rank)])];
  const mayTrade = near.vehicle !== route.vehicle && near.stops.length > 0 && !near.pinned;
  if (mayTrade && (idle[drawn.index] < 1 || random.next() < 0.3)) {
    const [own, other] = [route.vehicle, near.vehicle];
    handOver(ruin, route.slot, other);
    handOver(ruin, near.slot, own);
  } else if (idle[drawn.index] >= 1) handOver(ruin, route.slot, drawn);
}

function handOver(ruin: Ruin, slot: number, vehicle: Vehicle): void {
  ruin.solution.take(slot).vehicle = vehicle;
  ruin.putBack(slot);
}

/** A trip of the route goes to another route, in exchange for one of its trips or not, or to an idle vehicle. */
function moveTrip(ruin: Ruin, from: Route, mayOpen: boolean, random: Random): void {
  const { solution } = ruin;
  const { routes, idle, day } = solution;
  const drawn = random.pick(routes);
  const to = drawn === from ? routes[solution.freeSlot()] : drawn;
  const opening = to.stops.length === 0;
  const vehicle = opening ? random.pick(day.territory.vehicles) : to.vehicle;
  if (opening ? !mayOpen || from.trips === 1 || idle[vehicle.index] < 1 : vehicle.maxTrips === 1 || to.pinned) return;
  const [giving, taking] = [tripsOf(from.stops), opening ? [] : tripsOf(to.stops)];
  const given = random.below(giving.length);
  if (!opening && (taking.length >= vehicle.maxTrips || random.next() < 0.3)) {
    const taken = random.below(taking.length);
    [giving[given], taking[taken]] = [taking[taken], giving[given]];
  } else taking.splice(random.below(taking.length + 1), 0, ...giving.splice(given, 1));
  solution.take(from.slot).assign(from.vehicle, joinTrips(giving, day.reload));
  ruin.putBack(from.slot);
  solution.take(to.slot).assign(vehicle, joinTrips(taking, day.reload));
  ruin.putBack(to.slot);
}

/** Gives each changed route the vehicle that drives it most cheaply, penalties included: an idle one, or another route's. */
export function refitVehicles(solution: Solution): void {
  const { touched, routes, idle, day } = solution;
  const { evaluator, territory } = day;
  for (let i = 0, count = touched.length; i < count; i++) {
    const route = routes[touched[i]];
    if (route.stops.length === 0 || route.pinned) continue;
    let gain = PARAMETERS.ties.perMin;
    let best: Vehicle | undefined;
    let partner: Route | undefined;
    for (const vehicle of territory.vehicles) {
      if (vehicle === route.vehicle) continue;
      const own = route.cost - evaluator.leastCostWith(route, vehicle);
      if (!(own > gain) || !route.suits(vehicle)) continue;
      if (idle[vehicle.index] >= 1) [gain, best, partner] = [own, vehicle, undefined];
      for (let slot = 0; slot < routes.length && idle[vehicle.index] < 1; slot++) {
        const other = routes[slot];
        if (other.vehicle !== vehicle || other.stops.length === 0 || other.pinned) continue;
        const both = own + other.cost - evaluator.leastCostWith(other, route.vehicle);
        if (both > gain && other.suits(route.vehicle)) [gain, best, partner] = [both, vehicle, other];
      }
    }
    if (best) refitIfCheaper(solution, route, best, partner);
  }
}

function refitIfCheaper(solution: Solution, route: Route, vehicle: Vehicle, partner?: Route): void {
  const { evaluator } = solution.day;
  const own = route.vehicle;
  let change = evaluator.trial(vehicle, route.stops).cost - route.cost;
  if (partner) change += evaluator.trial(own, partner.stops).cost - partner.cost;
  if (!(change < 0)) return;
  solution.take(route.slot).vehicle = vehicle;
  solution.put(route.slot);
  if (!partner) return;
  solution.take(partner.slot).vehicle = own;
  solution.put(partner.slot);
}
