/** How much later each service could start, with the rest of the vehicle's day still in time. */
import { toSpan, toSpanOnShift, type Span } from './clock.ts';
import { sum } from './collections.ts';
import { breaksIn, legSpan, realMinutes, slowHoursOn } from './driving.ts';
import { dayLimitsOf } from './eu-hours.ts';
import type { Lookups } from './lookups.ts';
import type { Route } from './plan.ts';
import { legsOf, stopFigures } from './route-figures.ts';

function latestReturnMin({ scenario, vehicleTypes }: Lookups, { vehicleType, departMin }: Route): number {
  const { window } = scenario.depot;
  const type = vehicleTypes.get(vehicleType);
  if (!type) return toSpan(window).close;
  const availableUntil = type.available ? toSpanOnShift(type.available, window).close : Infinity;
  return Math.min(toSpan(window).close, availableUntil, departMin + dayLimitsOf(type).maxShiftMin);
}

/**
 * By trip and stop, for all of one vehicle's trips, earliest first. A delay uses up later waiting, but no break, and each
 * stop keeps to the window that it is planned in. It is 0 where this stop or a later one is late already.
 */
export function minutesInHand(lookups: Lookups, trips: readonly Route[]): number[][] {
  const { scenario, suppliers } = lookups;
  const breaks = trips.flatMap((trip) => trip.breaks ?? []);
  const restMin = (span: Span): number => sum(breaksIn(breaks, span), (rest) => rest.minutes);
  const inHand = trips.map((): number[] => []);
  let latestMin = latestReturnMin(lookups, trips[0]);
  for (let turn = trips.length - 1; turn >= 0; turn--) {
    const route = trips[turn];
    const legs = legsOf(lookups, route);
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
      latestMin = Math.min(closeMin, latestMin - afterMin - serviceMin);
      inHand[turn][to - 1] = Math.max(0, latestMin - stop.startMin);
      latestMin -= restMin({ open: stop.arriveMin, close: stop.startMin });
    }
    if (turn === 0) break;
    const atPlant = { open: trips[turn - 1].returnMin, close: route.departMin };
    latestMin -= Math.max(scenario.depot.reloadMin, restMin(atPlant));
  }
  return inHand;
}
