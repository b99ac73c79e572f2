import { groupBy, sortedBy, sum } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { NO_QUEUES } from '../docks/dock-scheduler.ts';
import type { Shipment } from '../problem/carriers.ts';
import { type Itinerary, stopsOf, tripsOf, withoutStops } from '../problem/itinerary.ts';
import { SLACK } from '../problem/precision.ts';
import { kgOf, type Stop } from '../problem/stop.ts';
import type { Day } from '../solution/day.ts';
import { costOfShipments, piecesIn, withShipped } from './add-to-shipments.ts';

/** How a plan moves its freight. */
export interface Transport {
  routes: readonly Itinerary[];
  shipments: readonly Shipment[];
}

/**
 * Gives carriers the parts of split suppliers, where that costs less than driving them. The search ships all of a
 * supplier's freight in one direction or none of it, so it would send a second truck for the last pallet of a large order.
 * Returns the same object if nothing pays.
 */
export function shipParts(day: Day, given: Transport, budget: Budget): Transport {
  if (!day.territory.scenario.carriers?.length) return given;
  let transport = given;
  for (let before; before !== transport && !budget.spent();) {
    before = transport;
    const shipped = new Set<Stop>();
    for (const stops of candidatesIn(before.routes)) {
      if (stops.some((stop) => shipped.has(stop)) || budget.spent()) continue;
      const cheaper = cheaperWithout(day, transport, stops);
      if (!cheaper) continue;
      transport = cheaper;
      for (const stop of stops) shipped.add(stop);
    }
  }
  return transport;
}

/**
 * Lists the groups of stops to try, the lightest first. A vehicle or a trip is saved only when all its stops go, so
 * each route and trip that has a part is a group, and so is each part alone.
 */
function candidatesIn(routes: readonly Itinerary[]): Stop[][] {
  const groups = routes.flatMap((route) => {
    const [stops, trips] = [stopsOf([route]), tripsOf(route.stops)];
    const several = [...(trips.length > 1 ? [stops] : []), ...trips].filter(({ length }) => length > 1);
    return [...stops.map((stop) => [stop]), ...several];
  });
  const mayGo = (stops: Stop[]): boolean =>
    stops.some(({ whole }) => !whole) && stops.every(({ pinned, shipment }) => !pinned && !shipment);
  return sortedBy(groups.filter(mayGo), (stops) => sum(stops, kgOf));
}

/** Gives the plan with these stops of one route shipped, if that keeps every rule and costs less. */
function cheaperWithout(day: Day, before: Transport, stops: readonly Stop[]): Transport | undefined {
  const { evaluator, territory, dockScheduler } = day;
  let { shipments } = before;
  for (const { site, pieces, whole } of stops)
    for (const some of groupBy(pieces, ({ direction }) => direction).values())
      shipments = withShipped(territory, shipments, territory.docks[site], some, !whole);
  if (piecesIn(shipments) < piecesIn(before.shipments) + sum(stops, ({ pieces }) => pieces.length)) return undefined;

  const at = before.routes.findIndex((route) => route.stops.includes(stops[0]));
  const { vehicle, stops: planned } = before.routes[at];
  const rest = withoutStops(planned, stops, day.reload);
  const saved = evaluator.priceOf(vehicle, planned) - (rest.length > 0 ? evaluator.priceOf(vehicle, rest) : 0);
  const gain = saved - (costOfShipments(shipments) - costOfShipments(before.shipments));
  if (!(gain > SLACK) || (rest.length > 0 && evaluator.costOf(vehicle, rest, true) === Infinity)) return undefined;

  const routes = before.routes.toSpliced(at, 1, ...(rest.length > 0 ? [{ vehicle, stops: rest }] : []));
  const [was, is] = [before.routes, routes].map((some) => dockScheduler?.queuesOf(some) ?? NO_QUEUES);
  return is.lateMin === 0 && is.cost - was.cost < gain ? { routes, shipments } : undefined;
}
