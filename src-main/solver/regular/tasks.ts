/** Plans one of a design's days on one thread. The thread caches each day's loads and times between calls. */
import { sum } from '../../domain/collections.ts';
import type { RegularRoute } from '../../domain/scenario.ts';
import { scaleOf } from '../evaluation/scale.ts';
import { consignmentsOf, jobsOf } from '../freight/consignments.ts';
import { Fitting } from '../freight/fitting.ts';
import { freightOptionsOf, withoutBoxes } from '../freight/options.ts';
import { palletiseQuickly } from '../packing/palletising/palletise.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Itinerary, joinTrips, stopsOf, tripsOf } from '../problem/itinerary.ts';
import type { Stop } from '../problem/stop.ts';
import { Territory, type TerritoryData } from '../problem/territory.ts';
import { stowedAll } from '../search/search.ts';
import { searchTasks } from '../search/tasks.ts';
import type { Day, FreightOptions } from '../solution/day.ts';
import { bestOf, isDrivable, type Standing, toDraft, toDraftRoute, toItineraries } from '../solution/draft.ts';
import { claimRegular } from '../problem/regular-trips.ts';
import type { WorkerState } from '../threads/worker-state.ts';
import type { Round } from './consensus.ts';

export interface ReplayInput {
  /** Identifies the day and its freight, so that the thread can find what it has cached for them. */
  key: number;
  territory: TerritoryData;
  freight: FreightOptions;
  regularRoutes: RegularRoute[];
  changeCost: number;
  /** An earlier plan of this day or of a similar one, to start from. */
  start: readonly Round[];
  steps: number;
  deadline: number;
}

/** A day as it was planned with the regular routes. Its `cost` includes the cost of the changes. */
export interface Replay extends Standing {
  rounds: Round[];
  /** `visits` counts stops and shipments, and `changes` counts those of them that depart from the regular routes. */
  visits: number;
  changes: number;
}

export const designingTasks = {
  /** Palletises a day's boxes. The deadline limits only the fitting of pallets to the vehicles. */
  palletiseDay(state: WorkerState, input: { territory: TerritoryData; deadline: number }): FreightOptions {
    const territory = new Territory(input.territory);
    const consignments = consignmentsOf(territory);
    const solved = new Map(jobsOf(consignments).map((job) => [job, palletiseQuickly(job)]));
    const budget = state.budget(input.deadline);
    const fitting = new Fitting(territory, consignments, solved, budget);
    while (!budget.spent() && fitting.step());
    return withoutBoxes(freightOptionsOf(territory, consignments, solved, fitting.options));
  },

  replay(state: WorkerState, input: ReplayInput): Replay {
    const { territory, regularRoutes, changeCost, steps, deadline } = input;
    const scenario = { ...territory.scenario, regularRoutes, rules: { ...territory.scenario.rules, changeCost } };
    state.loadDay({ ...territory, scenario }, input.freight, input.key);
    const { day } = state;
    const start = startFrom(day, input.start).map((route) => toDraftRoute(day, route));
    let draft = searchTasks.construct(state, { start, deadline });
    const scale = scaleOf(day.evaluator, toItineraries(day, draft.routes));
    const { warm } = PARAMETERS.runs;
    const run = { start: draft.routes, steps, deadline, scale, cooling: warm, pooling: false };
    const { best } = searchTasks.anneal(state, { ...run, penalised: draft.setback.length === 0 });
    if (best) draft = bestOf([draft, toDraft(day, toItineraries(day, best))]);
    const routes = toItineraries(day, draft.routes);
    const calls = [...stopsOf(routes), ...day.shipping.beside(routes)];
    const { setback, cost } = draft;
    const changes = sum(calls, ({ dock }) => Number(Boolean(dock.changeCost)));
    return { setback, cost, rounds: roundsOf(day, routes), visits: calls.length, changes };
  },
};

function roundsOf({ dockScheduler, territory }: Day, routes: readonly Itinerary[]): Round[] {
  const booked = dockScheduler?.timetablesOf(routes);
  return routes.map(({ vehicle, stops }, route) => {
    const times = booked?.[route] ?? territory.scheduler.timetable(vehicle, stops) ?? [];
    const trips = tripsOf(stops);
    return {
      vehicleType: vehicle.type.id,
      trips: times.map((trip, turn) =>
        trip.stops.map(({ startMin }, at) => ({ supplier: trips[turn][at].dock.supplier.id, startMin })),
      ),
    };
  });
}

/**
 * Makes a first plan from as much of the rounds as keeps the rules on this day, with each stop on its trip's regular
 * route if it can be.
 */
function startFrom(day: Day, rounds: readonly Round[]): Itinerary[] {
  const { vehicles, docks } = day.territory;
  const open = new Map(
    docks.flatMap(({ supplier, site }) => day.options[site].slice(0, 1).map((stop) => [supplier.id, stop])),
  );
  const idle = vehicles.map(({ count }) => count);
  const driven = new Set<number>();
  const routes = rounds.flatMap(({ vehicleType, trips: given }) => {
    const vehicle = vehicles.find(({ type, index }) => type.id === vehicleType && idle[index] > 0);
    if (!vehicle) return [];
    const ways = given.slice(0, vehicle.maxTrips).map((trip) => {
      const stops = trip.flatMap(({ supplier }) => {
        const stop = open.get(supplier)?.suiting[vehicle.index].at(0);
        return stop && open.delete(supplier) ? stop : [];
      });
      const most = claimRegular(stops, driven);
      return stops.map((stop) => [...most.filter(({ site }) => site === stop.site), stop]);
    });
    const valid = (trips: Stop[][]): Itinerary | undefined =>
      stowedAll(day, [{ vehicle, stops: joinTrips(trips, day.reload) }])?.at(0);
    let route = valid(ways.map((trip) => trip.map(([first]) => first)));
    if (!route) {
      const trips = ways.map((): Stop[] => []);
      ways.forEach((trip, turn) => {
        for (const choices of trip) {
          const stop = choices.find((one) => valid(trips.with(turn, [...trips[turn], one])));
          if (stop) trips[turn].push(stop);
        }
      });
      route = valid(trips);
    }
    if (!route || route.stops.length === 0) return [];
    idle[vehicle.index]--;
    return route;
  });
  // Rounds that are each valid alone may not all get a slot at the docks.
  while (!isDrivable(toDraft(day, routes))) routes.pop();
  return routes;
}
