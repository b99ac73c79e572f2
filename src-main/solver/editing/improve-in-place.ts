import { groupBy } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { nameOf } from '../../domain/scenario.ts';
import { asOrder, leftoversOf } from '../leftovers/leftover.ts';
import type { Outcome } from '../methods/method.ts';
import { RoutingStage } from '../methods/routing-stage.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Day } from '../solution/day.ts';
import { type Itinerary, joinTrips, tripsOf } from '../problem/itinerary.ts';
import { isDrivable, toDraft, toDraftRoute } from '../solution/draft.ts';
import { claimRegular } from '../problem/regular-trips.ts';
import type { Stop } from '../problem/stop.ts';
import type { Run } from '../run.ts';
import { freshPieces } from './plan-pieces.ts';
import type { Duty } from './roster.ts';

/** Runs the route search, starting from these duties and shipments and keeping their pallets. */
export async function improveInPlace(
  run: Run,
  duties: readonly Duty[],
  shipments: readonly Shipment[] = [],
): Promise<Outcome> {
  const { territory } = run;
  const planned = groupBy(
    [...duties.flatMap(({ trips }) => trips.flat()), ...shipments],
    ({ dock }) => dock.supplier.id,
  );
  const day = await run.useFreight(
    territory.docks.map((dock) => {
      const stops = planned.get(dock.supplier.id) ?? [];
      const left = leftoversOf({ territory }, [{ stops }], territory.ordersAt(dock)).map(asOrder);
      return [[...stops.flatMap(({ pieces }) => pieces), ...freshPieces(territory, dock, left)]];
    }),
  );
  const routes = new RoutingStage(run);
  const start = onTheirTrips(day, validStart(day, duties));
  // Building a first plan from no routes adds new ones for all that fits, so the empty plan is offered as well.
  if (start.length === 0) run.offer(toDraft(day, start));
  await routes.construct(start.map((route) => toDraftRoute(day, route)));
  run.stage = 'routing';
  await routes.polish(run.deadline);
  return { exhausted: day.sites.length === 0 };
}

/** Each stop keeps to its planned trip and time if it still can, so that the search does not begin by counting it as changed. */
function onTheirTrips(day: Day, routes: readonly Itinerary[]): Itinerary[] {
  const driven = new Set<number>();
  const kept = routes.map(({ vehicle, stops: given }) => {
    const stops = given.map((stop) => (stop.whole ? stop : day.unbound(stop)));
    for (const trip of tripsOf(stops)) {
      const calls = claimRegular(trip, driven);
      for (const stop of trip) {
        const at = stops.indexOf(stop);
        const isValid = (call: Stop): boolean => day.evaluator.priceOf(vehicle, stops.with(at, call)) < Infinity;
        // The call at the planned time is listed last.
        stops[at] = calls.findLast((call) => stop.regulars.includes(call) && isValid(call)) ?? stop;
      }
    }
    return { vehicle, stops };
  });
  return isDrivable(toDraft(day, kept)) ? kept : [...routes];
}

/**
 * Makes a valid start from each duty, with as many of its stops as keep the rules. Duties with locked stops get
 * vehicles first.
 */
function validStart(day: Day, duties: readonly Duty[]): Itinerary[] {
  const { territory } = day;
  const idle = territory.vehicles.map(({ count }) => count);
  const visited = new Set<number>();
  const routes = duties.map((duty) => ({
    duty,
    trips: duty.trips.map((trip) => trip.flatMap((stop) => onDay(day, stop, duty) ?? [])),
  }));
  const hasLocks = ({ trips }: { trips: Stop[][] }): boolean => trips.flat().some(({ pinned }) => pinned);
  return routes
    .sort((a, b) => Number(hasLocks(b)) - Number(hasLocks(a)))
    .flatMap(({ duty, trips }) => {
      const vehicle = territory.vehicles[duty.vehicle.index];
      const once = territory.scenario.rules.splitVisits === 'never';
      const stops = trips.flat().filter(({ site }) => !once || (!visited.has(site) && visited.add(site)));
      const keeping = (kept: readonly Stop[]): Stop[] =>
        joinTrips(
          trips.map((trip) => trip.filter((stop) => kept.includes(stop))),
          day.reload,
        );
      const isValid = (kept: readonly Stop[]): boolean =>
        kept.length === 0 || (idle[vehicle.index] > 0 && day.evaluator.costOf(vehicle, keeping(kept), true) < Infinity);
      let kept = isValid(stops) ? stops : stops.filter(({ pinned }) => pinned);
      if (!isValid(kept)) throw lockedStopsFail(duty, kept);
      for (const stop of stops) if (!kept.includes(stop) && isValid([...kept, stop])) kept = [...kept, stop];
      if (kept.length === 0) return [];
      idle[vehicle.index]--;
      return { vehicle, stops: keeping(kept) };
    });
}

/** Gives the same stop on the search's day, without the pieces that no vehicle can carry. */
function onDay(day: Day, stop: Stop, duty: Duty): Stop | undefined {
  const dock = day.territory.docks.find(({ supplier }) => supplier.id === stop.dock.supplier.id);
  const whole = dock && day.options[dock.site].at(0);
  const pieces = whole?.pieces.filter((piece) => stop.pieces.includes(piece)) ?? [];
  if (dock?.pinned && pieces.length < stop.pieces.length) throw lockedStopsFail(duty, [stop]);
  if (!whole || pieces.length === 0) return undefined;
  const isSame = (option: Stop): boolean =>
    option.pieces.length === pieces.length && option.pieces.every((piece) => pieces.includes(piece));
  return [whole, ...whole.halves].find(isSame) ?? day.stop(whole.dock, pieces, 0);
}

function lockedStopsFail({ name }: Duty, stops: readonly Stop[]): InputError {
  const suppliers = stops.map(({ dock }) => nameOf(dock.supplier)).join(', ');
  return new InputError(
    `${name} cannot serve its locked stops (${suppliers}) within the rules. Unlock one, or change the scenario.`,
  );
}
