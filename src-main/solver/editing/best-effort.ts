/**
 * Gives times and layouts to routes that may break rules. They are as nearly valid as possible, so that the checker
 * names the real fault.
 */
import type { Route } from '../../domain/plan.ts';
import type { BookedTrip } from '../docks/booked-route.ts';
import type { Timer } from '../docks/held-timings.ts';
import { bookingsOf } from '../docks/bookings.ts';
import { DockScheduler } from '../docks/dock-scheduler.ts';
import type { Day } from '../solution/day.ts';
import { type Itinerary, tripsOf } from '../problem/itinerary.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import type { ArrangedTrip } from '../output/write-route.ts';
import type { Layout, PalletShape, Place, StopLoad } from '../packing/stowage/load.ts';
import { Stower } from '../packing/stowage/stower.ts';
import { timetableAnyway } from '../evaluation/late-timetable.ts';

/** The routes get docks at the times that `fixedRoutes` leave free, and wait for them where they must. */
export function arrangeAnyway(day: Day, routes: readonly Itinerary[], fixedRoutes: readonly Route[]): ArrangedTrip[][] {
  const { territory, evaluator } = day;
  const timer: Timer = (vehicle, stops) => {
    const isDrivable = evaluator.kmOf(vehicle, stops) < Infinity;
    const trips = timetableAnyway(territory.network, vehicle, stops, isDrivable);
    // The amount of lateness does not matter here, since it only ranks the orders in which the docks are booked.
    return { trips, lateMin: Number(territory.scheduler.shiftMin(vehicle, stops) === Infinity) };
  };
  const docks = day.dockScheduler && new DockScheduler(territory, evaluator, bookingsOf(territory, fixedRoutes), timer);
  const booked = docks?.timetablesOf(routes) ?? [];
  return routes.map((route, i) => arrangeWith(day, route, booked[i] ?? timer(route.vehicle, route.stops).trips));
}

function arrangeWith(day: Day, { vehicle, stops }: Itinerary, times: readonly BookedTrip[]): ArrangedTrip[] {
  return tripsOf(stops).map((trip, i) => {
    const km = day.evaluator.tripKmsOf(vehicle, stops)[i];
    return { stops: trip, km: km < Infinity ? km : 0, times: times[i], layout: layoutAnyway(day, vehicle, trip) };
  });
}

/**
 * Finds a layout by giving up rules in turn: the axles and the side balance, then the doors, and last the body's
 * length.
 */
function layoutAnyway(day: Day, vehicle: Vehicle, trip: readonly Stop[]): Layout {
  const loads = trip.map((stop) => stop.load);
  const { cargo } = vehicle.type;
  const unbalanced = { ...vehicle.type, axles: undefined, maxImbalanceKg: undefined };
  const lengthened = (factor: number): typeof cargo =>
    cargo && { ...cargo, lengthMm: Math.round(cargo.lengthMm * factor) };
  const fallbacks = [
    unbalanced,
    ...[1, 1.15, 1.5, 3].map((factor) => ({ ...unbalanced, access: 'any' as const, cargo: lengthened(factor) })),
  ];
  return (
    day.loading.layout(vehicle, trip) ??
    fallbacks
      .map((type) => new Stower(type))
      .find((stower) => stower.fits(loads))
      ?.layout(loads) ??
    inOneRow(loads)
  );
}

function inOneRow(loads: readonly StopLoad[]): Layout {
  let end = 0;
  const place = ({ lengthMm, widthMm }: PalletShape, pallet: number): Place => ({
    pallet,
    x: (end += widthMm) - widthMm,
    y: 0,
    z: 0,
    dx: widthMm,
    dy: lengthMm,
  });
  return loads.map(({ unload, load }) => ({ unload: unload.map(place), load: load.map(place) }));
}
