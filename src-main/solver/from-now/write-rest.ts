/** Joins the routes that the search found for the rest of a day to its past. */
import { required, sum } from '../../domain/collections.ts';
import { needsSlot } from '../../domain/dock-slots.ts';
import { lookupsOf } from '../../domain/lookups.ts';
import type { Pallet, Plan, Route } from '../../domain/plan.ts';
import { quoteOf } from '../../domain/prices.ts';
import { legsOf } from '../../domain/route-figures.ts';
import { tolerances } from '../../domain/tolerances.ts';
import { roundTo } from '../../domain/units.ts';
import { vehicleNamer } from '../output/vehicle-names.ts';
import { type ArrangedTrip, arrangeAll, RouteWriter } from '../output/write-route.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { heldVehicles } from '../editing/fleet-names.ts';
import { takenPalletIds } from '../editing/pallet-ids.ts';
import { continuedBy, takenBy } from './begun-breaks.ts';
import { withPalletsOf } from './open-plan.ts';
import type { RestOfDay } from './rest-of-day.ts';
import type { Cut } from './truck-day.ts';
import type { Truck } from './truck.ts';

const withoutStart = ({ stops, km, times, layout }: ArrangedTrip): ArrangedTrip => ({
  stops: stops.slice(1),
  km,
  times: { ...times, departMin: times.stops[0].departMin, stops: times.stops.slice(1) },
  layout: layout.slice(1),
});

const withBreaks = ({ breaks: _, ...route }: Route, breaks: NonNullable<Route['breaks']>): Route => ({
  ...route,
  ...(breaks.length > 0 && { breaks }),
});

/**
 * Joins the past of the truck's present trip to `next`, which is the rest of that trip as the search has it. With `extends`, the
 * first stop of `next` only adds freight to the service that is going on. `isLast` tells that no other trip follows.
 */
function presentTrip(
  rest: RestOfDay,
  truck: Truck,
  cut: Cut,
  next: Route,
  facts: { extends: boolean; isLast: boolean; hasRested: boolean },
): Route {
  const { nowMin, lookups } = rest.open;
  const { unloading, undelivered, ...present } = cut.present;
  const past = present.stops.slice(0, cut.served);
  const stops = [...past, ...next.stops];
  if (cut.boundFor) stops[past.length] = { ...next.stops[0], arriveMin: cut.boundFor.arriveMin };
  if (facts.extends) {
    const [last, more] = stops.splice(past.length - 1, 2);
    stops.splice(past.length - 1, 0, {
      ...last,
      departMin: more.departMin,
      load: [...last.load, ...more.load],
      loose: [...last.loose, ...more.loose],
    });
  }
  const moved = new Set(past.flatMap(({ unload, load }) => [...unload, ...load]));
  const stowage = [...present.stowage.filter(({ pallet }) => moved.has(pallet)), ...next.stowage];
  const isBack = cut.phase === 'back';
  const slot = unloading && unloading.startMin < nowMin ? unloading : next.unloading;
  // A truck that stands waiting was timed from its arrival, so the search may have put a break in the past.
  const taken = takenBy(truck.routes, nowMin).filter(({ startMin }) => startMin >= cut.fromMin - tolerances.minutes);
  const later =
    cut.fromMin < nowMin && !facts.hasRested ? continuedBy(taken, next.breaks ?? [], nowMin) : (next.breaks ?? []);
  // If the trip is over and is now the last, the shift has ended, and nothing after that is a break.
  const breaks = [...cut.breaks[cut.done.length], ...later].filter(
    ({ startMin }) => !(isBack && facts.isLast) || startMin < present.returnMin - tolerances.minutes,
  );

  const known = [...lookups.pallets.values(), ...(undelivered?.pallets ?? [])];
  const staying = (truck.vehicle.start?.deliveries ?? []).filter(({ id, contents }) =>
    next.stops.every(({ unload, loose }) =>
      id === undefined ? !loose.includes(contents[0].order) : !unload.includes(id),
    ),
  );
  const back = {
    pallets: known.filter(({ id }) => staying.some((piece) => piece.id === id)),
    stowage: [...present.stowage, ...(undelivered?.stowage ?? [])].filter(({ pallet }) =>
      staying.some(({ id }) => id === pallet),
    ),
    loose: staying.flatMap(({ pallet, contents }) => (pallet ? [] : contents[0].order)),
  };
  const route: Route = {
    ...present,
    departMin: cut.isFixedInTime ? present.departMin : next.departMin,
    returnMin: isBack ? present.returnMin : next.returnMin,
    stops,
    stowage,
    ...(slot && { unloading: slot }),
    ...(isBack ? undelivered && { undelivered } : staying.length > 0 && { undelivered: back }),
  };
  return withBreaks(route, breaks);
}

/** A trip stays on its regular route as long as it has one of its stops. */
function onRegularRoutes(before: readonly Route[], trips: readonly Route[]): Route[] {
  const free = new Set(before.filter(({ regularRoute }) => regularRoute !== undefined));
  return trips.map((route) => {
    const former = [...free].find(({ stops }) =>
      stops.some(({ supplier }) => route.stops.some((stop) => stop.supplier === supplier)),
    );
    return former && free.delete(former) ? { ...route, regularRoute: former.regularRoute } : route;
  });
}

export type Work = Required<Pick<Plan, 'pallets' | 'routes' | 'shipments'>>;

/**
 * Trucks keep their places in the plan's list, and those that are new come last. `rested` are the vehicles whose wait before
 * now may be listed as a break.
 */
export function writeRest(
  rest: RestOfDay,
  itineraries: readonly Itinerary[],
  shipments: readonly Shipment[],
  rested: readonly string[],
): Work {
  const { open, day, trucks, fixed, turns } = rest;
  const { scenario } = open.ground;
  const keepsTurns = turns?.keepsTurns(itineraries) ?? true;
  const booked = turns?.timetablesOf(itineraries) ?? [];
  const writer = new RouteWriter(takenPalletIds(open.given));
  const taken = [
    ...open.given.routes.map(({ vehicle }) => vehicle),
    ...fixed.map(({ vehicle }) => vehicle),
    ...trucks.map(({ name }) => name),
    ...heldVehicles(open.plan),
  ];
  const nameOne = vehicleNamer(
    scenario.vehicleTypes,
    taken,
    open.plan.routes.flatMap(({ driver }) => driver ?? []),
  );

  const written = itineraries.flatMap((itinerary, at): readonly Route[] => {
    const kept = rest.writtenOf(itinerary);
    if (kept && (keepsTurns || !booked[at])) return kept;
    const { vehicle, stops } = itinerary;
    const truck = trucks.at(vehicle.index);
    const cut = truck?.cut;
    const [arranged] = arrangeAll(day, [itinerary], [booked[at]]);
    const first = writer.routes.length;
    writer.write(vehicle, truck ?? nameOne(vehicle.type), cut ? arranged.with(0, withoutStart(arranged[0])) : arranged);
    const trips = writer.routes.slice(first);
    if (!truck || !cut) return onRegularRoutes(truck?.routes ?? [], trips);
    const facts = {
      extends: [...rest.extensions].some(({ dock }) => dock === stops[1]?.dock),
      isLast: trips.length === 1,
      hasRested: rested.includes(truck.name),
    };
    return [
      ...cut.done.map((route, trip) => withBreaks(route, cut.breaks[trip])),
      presentTrip(rest, truck, cut, trips[0], facts),
      ...onRegularRoutes(truck.routes.slice(cut.done.length + 1), trips.slice(1)),
    ];
  });
  for (const shipment of shipments) writer.ship(shipment);

  const placeOf = ({ vehicle }: Route): number => {
    const at = open.plan.routes.findIndex((route) => route.vehicle === vehicle);
    return at < 0 ? open.plan.routes.length : at;
  };
  const routes = [...fixed, ...written].sort((a, b) => placeOf(a) - placeOf(b));
  const aboard: Pallet[] = open.plan.routes.flatMap(({ undelivered }) => undelivered?.pallets ?? []);
  const work = withPalletsOf({ routes, shipments: [...(open.plan.shipments ?? []), ...writer.shipments] }, [
    ...open.plan.pallets,
    ...aboard,
    ...open.setAside,
    ...writer.pallets,
  ]);
  const lookups = lookupsOf(scenario, work);
  const isUntouched = new Set(open.given.routes);
  const measured = (route: Route): Route => {
    if (isUntouched.has(route)) return route;
    const km = sum(legsOf(lookups, route), (leg) => leg.km);
    const { unloading, ...bare } = route;
    const isKept =
      unloading && (unloading.startMin < open.nowMin || (!route.isCutShort && needsSlot(lookups, route, 'unloading')));
    return { ...(isKept ? route : bare), km: km < Infinity ? roundTo(km, 5) : route.km };
  };
  return {
    pallets: work.pallets,
    routes: work.routes.map(measured),
    shipments: required(work.shipments, 'shipments').map((shipment) => {
      const cost = quoteOf(lookups, shipment)?.cost ?? shipment.cost;
      return Math.abs(cost - shipment.cost) < 0.005 ? shipment : { ...shipment, cost: roundTo(cost, 5) };
    }),
  };
}
