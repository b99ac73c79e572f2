/** How much later each service could start, with the rest of the vehicle's day still in time. */
import { toSpan, toSpanOnShift, type Span } from './clock.ts';
import { groupBy, sum } from './collections.ts';
import { type DockWork, slotOf } from './dock-slots.ts';
import { freeHoursOf } from './driver-hours.ts';
import { breaksIn, legSpan, realMinutes, slowHoursOn } from './driving.ts';
import { dayLimitsOf } from './eu-hours.ts';
import type { Lookups } from './lookups.ts';
import { type Ride, ridesOf } from './order-rides.ts';
import type { Route, Stop } from './plan.ts';
import { legsOf, serviceMinOf, stopFigures } from './route-figures.ts';
import type { Direction } from './scenario.ts';
import { tolerances } from './tolerances.ts';

function latestReturnMin({ scenario, vehicleTypes }: Lookups, { vehicleType, departMin, driver }: Route): number {
  const { window } = scenario.depot;
  const type = vehicleTypes.get(vehicleType);
  if (!type) return toSpan(window).close;
  const availableUntil = type.available ? toSpanOnShift(type.available, window).close : Infinity;
  const free = freeHoursOf(scenario.driverHours?.find((hours) => hours.driver === driver));
  return Math.min(toSpan(window).close, availableUntil, free.close, departMin + dayLimitsOf(type).maxShiftMin);
}

const firstDueMin = (rides: readonly Ride[], direction: Direction): number =>
  rides.reduce(
    (first, { order, dueMin }) => (order.direction === direction ? Math.min(first, dueMin) : first),
    Infinity,
  );

/**
 * Gives the latest start of the trip's slot that ends by `endMin` and still finds a dock free of other vehicles. A trip
 * without a slot gets `endMin`.
 */
function latestSlotStart(
  lookups: Lookups,
  route: Route,
  work: DockWork,
  endMin: number,
  others: readonly Route[],
): number {
  const slot = slotOf(lookups, route, work);
  if (!slot) return endMin;
  const later = others
    .flatMap(({ loading, unloading }) => [loading ?? [], unloading ?? []].flat())
    .filter((other) => other.endMin > slot.startMin + tolerances.minutes);
  const takenFrom = [...groupBy(later, ({ dock }) => dock).values()].map((slots) =>
    Math.min(...slots.map(({ startMin }) => startMin)),
  );
  const { window, docks } = lookups.scenario.depot;
  const freeUntilMin = takenFrom.length < (docks?.count ?? 0) ? Infinity : Math.max(...takenFrom);
  return Math.min(endMin, toSpan(window).close, freeUntilMin) - (slot.endMin - slot.startMin);
}

/** Gives the first minute after this stop at which other vehicles may take up all the supplier's places. */
function turnsTakenMin({ suppliers }: Lookups, stop: Stop, others: readonly Route[]): number {
  const supplier = suppliers.get(stop.supplier);
  if (supplier?.maxVehicles === undefined) return Infinity;
  const endMin = (visit: Stop): number => visit.startMin + serviceMinOf(supplier, visit);
  const starts = others
    .flatMap(({ stops }) => stops.filter((visit) => visit.supplier === stop.supplier && endMin(visit) > endMin(stop)))
    .map(({ startMin }) => startMin)
    .sort((a, b) => a - b);
  return (
    starts.slice(supplier.maxVehicles - 1).find((startMin) => startMin >= endMin(stop) - tolerances.minutes) ?? Infinity
  );
}

/**
 * By trip and stop, for all of one vehicle's trips, earliest first. A delay uses up later waiting, but no break, and each
 * stop keeps to the window that it is planned in. It is 0 where this stop or a later one is late already. Due times
 * are kept too, and the other vehicles among `routes` keep their turns at the docks and at suppliers.
 */
export function minutesInHand(lookups: Lookups, trips: readonly Route[], routes: readonly Route[] = []): number[][] {
  const others = routes.filter(({ vehicle }) => vehicle !== trips[0].vehicle);
  const { scenario, suppliers } = lookups;
  const breaks = trips.flatMap((trip) => trip.breaks ?? []);
  const restMin = (span: Span): number => sum(breaksIn(breaks, span), (rest) => rest.minutes);
  const inHand = trips.map((): number[] => []);
  let latestMin = latestReturnMin(lookups, trips[0]);
  let freeByMin = Infinity;
  for (let turn = trips.length - 1; turn >= 0; turn--) {
    const route = trips[turn];
    const legs = legsOf(lookups, route);
    const rides = ridesOf(lookups, route);
    const unloadedByMin = Math.min(freeByMin, firstDueMin(rides.flat(), 'pickup'));
    latestMin = Math.min(latestMin, latestSlotStart(lookups, route, 'unloading', unloadedByMin, others));
    for (let to = route.stops.length; to >= 0; to--) {
      latestMin -= restMin(legSpan(route, to));
      // A missing road is named elsewhere, and takes no time in the plan.
      const wayMin = legs[to].minutes < Infinity ? legs[to].minutes : 0;
      latestMin -= realMinutes(slowHoursOn(scenario, route, to), latestMin, wayMin, -1);
      const stop = route.stops[to - 1];
      if (!stop) break;
      const { window, serviceMin } = stopFigures(lookups, route, stop);
      const closeMin = (window?.close ?? Infinity) - (suppliers.get(stop.supplier)?.finishInWindow ? serviceMin : 0);
      const afterMin = restMin({ open: stop.startMin + serviceMin, close: stop.departMin });
      const endMin = Math.min(latestMin - afterMin, turnsTakenMin(lookups, stop, others));
      latestMin = Math.min(closeMin, endMin - serviceMin, firstDueMin(rides[to - 1], 'delivery'));
      inHand[turn][to - 1] = Math.max(0, latestMin - stop.startMin);
      latestMin -= restMin({ open: stop.arriveMin, close: stop.startMin });
    }
    if (turn === 0) break;
    freeByMin = latestSlotStart(lookups, route, 'loading', latestMin, others);
    const atPlant = { open: trips[turn - 1].returnMin, close: route.departMin };
    latestMin -= Math.max(scenario.depot.reloadMin, restMin(atPlant));
  }
  return inHand;
}
