import { byId, groupBy } from '../../domain/collections.ts';
import type { Plan, Route, Unassigned } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { asOrder, leftoversOf } from '../leftovers/leftover.ts';
import type { Day } from '../solution/day.ts';
import { type Itinerary, joinTrips } from '../problem/itinerary.ts';
import type { Dock } from '../problem/dock.ts';
import { vehicleNamed } from '../problem/named-drivers.ts';
import type { Piece } from '../problem/piece.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import { type NamedVehicle, vehicleNamer } from '../output/vehicle-names.ts';
import { writePlan } from '../output/write-plan.ts';
import { RouteWriter } from '../output/write-route.ts';
import { arrangeAnyway } from './best-effort.ts';
import { freshPieces, PlanPieces } from './plan-pieces.ts';

/** One vehicle's work in a plan that is being changed. */
export interface Duty extends NamedVehicle {
  vehicle: Vehicle;
  /** Some may be empty. */
  trips: Stop[][];
  /** Its routes as they stood. They are kept to the letter unless this is cleared. */
  written?: Route[];
}

/** A plan opened for change. Vehicles keep their names and drivers, and pallets their ids. */
export class Roster {
  readonly day: Day;
  readonly duties: Duty[] = [];
  /** By the plan's route; absent if its vehicle type is gone. */
  readonly routes: ({ duty: Duty; trip: Stop[] } | undefined)[];
  private readonly scenario: Scenario;
  private readonly plan: Plan;

  /** `day` needs no freight of its own. With `scenarioChanged`, each stop gets its supplier's freight as it is now. */
  constructor(scenario: Scenario, day: Day, plan: Plan, scenarioChanged = false) {
    this.scenario = scenario;
    this.day = day;
    this.plan = plan;
    const pieces = new PlanPieces(scenario, plan, scenarioChanged);
    const docks = new Map(day.territory.docks.map((dock) => [dock.supplier.id, dock]));
    const opened = new Map<Route, { duty: Duty; trip: Stop[] }>();
    const outdated: { trip: Stop[]; index: number }[] = [];
    for (const [name, routes] of groupBy(plan.routes, (route) => route.vehicle)) {
      const vehicle = vehicleNamed(day.territory.vehicles, routes[0].vehicleType, name);
      if (!vehicle) continue;
      const duty: Duty = { name, driver: routes[0].driver, vehicle, trips: [], written: routes };
      for (const route of routes.sort((a, b) => a.departMin - b.departMin)) {
        const trip: Stop[] = [];
        for (const stop of route.stops) {
          const dock = docks.get(stop.supplier);
          if (scenarioChanged && (!dock || pieces.isOutdated(stop))) {
            duty.written = undefined;
            if (dock) outdated.push({ trip, index: trip.length });
          }
          if (dock) trip.push(day.stop(dock, pieces.at(stop), 0));
        }
        duty.trips.push(trip);
        opened.set(route, { duty, trip });
      }
      this.duties.push(duty);
    }
    this.routes = plan.routes.map((route) => opened.get(route));
    for (const { trip, index } of outdated) trip[index] = this.joined(trip[index], this.unassignedAt(trip[index].dock));
    if (scenarioChanged)
      for (const duty of this.duties)
        duty.trips = duty.trips.map((trip) => trip.filter((stop) => stop.pieces.length > 0));
  }

  itineraryOf({ vehicle, trips }: Pick<Duty, 'vehicle' | 'trips'>): Itinerary {
    return { vehicle, stops: joinTrips(trips, this.day.reload) };
  }

  get itineraries(): Itinerary[] {
    return this.duties.map((duty) => this.itineraryOf(duty)).filter(({ stops }) => stops.length > 0);
  }

  /** What no route carries of the supplier's orders, made up into pieces. */
  unassignedAt(dock: Dock): Piece[] {
    const { territory } = this.day;
    return freshPieces(territory, dock, leftoversOf(this.day, this.itineraries, territory.ordersAt(dock)).map(asOrder));
  }

  joined(stop: Stop, pieces: readonly Piece[]): Stop {
    return this.day.stop(stop.dock, [...stop.pieces, ...pieces], 0);
  }

  /** A name of that type that no vehicle with work has, with its usual driver. */
  freeName(vehicle: Vehicle): NamedVehicle {
    const busy = this.duties.filter(({ trips }) => trips.some((trip) => trip.length > 0));
    return vehicleNamer(
      this.scenario.vehicleTypes,
      busy.map(({ name }) => name),
    )(vehicle.type);
  }

  write(method: Plan['method'], unassigned: Unassigned[]): Plan {
    const pallets = byId(this.plan.pallets);
    const writer = new RouteWriter([...pallets.keys()]);
    const changed = this.duties.filter(({ written, trips }) => !written && trips.some((trip) => trip.length > 0));
    const arranged = arrangeAnyway(
      this.day,
      changed.map((duty) => this.itineraryOf(duty)),
      this.duties.flatMap(({ written }) => written ?? []),
    );
    for (const duty of this.duties) {
      if (duty.written) {
        writer.routes.push(
          ...duty.written.map(({ driver, ...route }) => ({ ...route, ...(duty.driver && { driver: duty.driver }) })),
        );
        const ids = duty.written.flatMap(({ stops }) => stops.flatMap((stop) => [...stop.unload, ...stop.load]));
        writer.pallets.push(...ids.flatMap((id) => pallets.get(id) ?? []));
      } else if (changed.includes(duty)) writer.write(duty.vehicle, duty, arranged[changed.indexOf(duty)]);
    }
    return writePlan(this.scenario, method, writer, unassigned);
  }
}
