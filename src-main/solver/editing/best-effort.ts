/** Times and layouts for a route that may break rules: as near to valid as can be, so that the checker names the real fault. */
import { required } from '../../domain/collections.ts';
import { type Day, type Itinerary, tripsOf } from '../solution/day.ts';
import type { Network } from '../problem/network.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import type { ArrangedTrip } from '../output/write-route.ts';
import type { Layout, PalletShape, Place, StopLoad } from '../packing/stowage/load.ts';
import { Stower } from '../packing/stowage/stower.ts';
import { firstMinute } from '../evaluation/first-minute.ts';
import { type Call, Scheduler } from '../evaluation/scheduler.ts';
import { timetableOf, type TripTimes } from '../evaluation/timetable.ts';

/** Later than any route can end, in minutes. */
const NEVER = 1e7;

export function arrangeAnyway(day: Day, { vehicle, stops }: Itinerary): ArrangedTrip[] {
  const network = day.kmOf(stops) < Infinity ? day.territory.network : withMissingRoadsFree(day.territory.network);
  const times = timesAnyway(network, vehicle, stops);
  return tripsOf(stops).map((trip, i) => {
    const km = day.kmOf(trip);
    return { stops: trip, km: km < Infinity ? km : 0, times: times[i], layout: layoutAnyway(day, vehicle, trip) };
  });
}

/** A plan file cannot hold an infinite time. */
const withMissingRoadsFree = (network: Network): Network => ({
  ...network,
  minutes: network.minutes.map((minutes) => (minutes < Infinity ? minutes : 0)),
});

function timesAnyway(network: Network, vehicle: Vehicle, stops: readonly Stop[]): TripTimes[] {
  const scheduler = new Scheduler(network);
  const choices = scheduler.choose(vehicle, stops);
  if (choices) return timetableOf(network, vehicle, stops, choices);
  const unlimited = { ...vehicle, close: NEVER, maxShiftMin: Infinity, maxDrivingMin: Infinity };
  const calls: Call[] = [];
  for (const stop of stops) {
    const works = (call: Call): boolean => scheduler.shiftMin(unlimited, [...calls, call]) < Infinity;
    const openUntil = (close: number): Call => ({
      site: stop.site,
      serviceMin: stop.serviceMin,
      windows: [{ open: -Infinity, close }],
    });
    // A stop that misses its windows is served as early as the truck can be there.
    calls.push(
      works(stop) ? stop : openUntil(firstMinute(vehicle.open - 1, NEVER, (close) => works(openUntil(close)))),
    );
  }
  const backBy = firstMinute(
    vehicle.close - 1,
    NEVER,
    (close) => scheduler.shiftMin({ ...unlimited, close }, calls) < Infinity,
  );
  return timetableOf(
    network,
    vehicle,
    calls,
    required(scheduler.choose({ ...unlimited, close: backBy }, calls), 'a relaxed schedule'),
  );
}

/** Gives up the axles first, then the doors, and at last lets the load stick out at the back. */
function layoutAnyway(day: Day, vehicle: Vehicle, trip: readonly Stop[]): Layout {
  const loads = trip.map((stop) => stop.load);
  const { cargo } = vehicle.type;
  const withoutAxles = { ...vehicle.type, axles: undefined };
  const lengthened = (factor: number): typeof cargo =>
    cargo && { ...cargo, lengthMm: Math.round(cargo.lengthMm * factor) };
  const fallbacks = [
    withoutAxles,
    ...[1, 1.15, 1.5, 3].map((factor) => ({ ...withoutAxles, access: 'any' as const, cargo: lengthened(factor) })),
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
