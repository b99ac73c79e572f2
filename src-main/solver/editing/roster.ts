import { checkPlan } from '../../domain/check/check-plan.ts';
import { isPalletFault } from '../../domain/check/violation.ts';
import { byId, groupBy } from '../../domain/collections.ts';
import { NO_LOCKS } from '../../domain/locks.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import { costChange } from '../../domain/money.ts';
import type { Plan, Route, Shipment, Unassigned } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { carriersBody } from '../freight/consignments.ts';
import { asOrder, type Carrying, type Leftover, leftoversOf, withShipments } from '../leftovers/leftover.ts';
import type { Day } from '../solution/day.ts';
import { type Itinerary, joinTrips } from '../problem/itinerary.ts';
import type { Dock } from '../problem/dock.ts';
import { vehicleNamed } from '../problem/named-drivers.ts';
import { DIRECTIONS, type Piece } from '../problem/piece.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import { type NamedVehicle, vehicleNamer } from '../output/vehicle-names.ts';
import type { ExplainedShipment } from '../output/shipment-reasons.ts';
import { writePlan } from '../output/write-plan.ts';
import { RouteWriter } from '../output/write-route.ts';
import { arrangeAnyway } from './best-effort.ts';
import { obstaclesTo } from './obstacles.ts';
import { palletsWithin, rememberingPallets, takenPalletIds } from './pallet-ids.ts';
import { freshPieces, PlanPieces } from './plan-pieces.ts';

const NO_TIMES = { arriveMin: 0, startMin: 0, departMin: 0 };

/** One vehicle's work in a plan that is being changed. */
export interface Duty extends NamedVehicle {
  vehicle: Vehicle;
  /** The stops of each trip. A trip may be empty. */
  trips: Stop[][];
  /** The vehicle's routes as the plan had them. They are written out unchanged unless an edit clears this field. */
  written?: Route[];
}

/** A plan opened for change. Vehicles keep their names and drivers, and pallets their ids. */
export class Roster {
  readonly day: Day;
  readonly duties: Duty[] = [];
  /** The duty and trip of each of the plan's routes, or undefined if the route's vehicle type no longer exists. */
  readonly routes: ({ duty: Duty; trip: Stop[] } | undefined)[];
  readonly shipments: ExplainedShipment[] = [];
  /** The counterpart of each of the plan's shipments, or undefined if its carrier no longer takes it. */
  readonly planned: (ExplainedShipment | undefined)[];
  readonly locks: Locks;
  private readonly pieces: PlanPieces;
  private readonly scenario: Scenario;
  private readonly plan: Plan;

  /** `day` needs no freight of its own. With `scenarioChanged`, each stop gets its supplier's freight as it is now. */
  constructor(scenario: Scenario, day: Day, plan: Plan, scenarioChanged = false, locks = NO_LOCKS) {
    this.locks = locks;
    this.scenario = scenario;
    this.day = day;
    this.plan = plan;
    const pieces = (this.pieces = new PlanPieces(scenario, plan, scenarioChanged));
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
    const lacking = new Set<ExplainedShipment>();
    this.planned = (plan.shipments ?? []).map((given) => {
      const dock = docks.get(given.supplier);
      const stop = { ...NO_TIMES, ...given, unload: given.pallets, load: [] };
      const held = pieces.at(stop).filter(({ direction }) => direction === given.direction);
      const shipment = dock && this.quote(dock, held, given, scenarioChanged);
      if (shipment) this.shipments.push(shipment);
      if (shipment && scenarioChanged && pieces.isOutdated(stop)) lacking.add(shipment);
      return shipment;
    });
    for (const shipment of lacking) this.refill(shipment);
    for (const { trip, index } of outdated) trip[index] = this.joined(trip[index], this.unassignedAt(trip[index].dock));
    if (scenarioChanged)
      for (const duty of this.duties)
        duty.trips = duty.trips.map((trip) => trip.filter((stop) => stop.pieces.length > 0));
  }

  isLocked({ name }: Duty): boolean {
    return this.locks.vehicles.includes(name);
  }

  itineraryOf({ vehicle, trips }: Pick<Duty, 'vehicle' | 'trips'>): Itinerary {
    return { vehicle, stops: joinTrips(trips, this.day.reload) };
  }

  get itineraries(): Itinerary[] {
    return this.duties.map((duty) => this.itineraryOf(duty)).filter(({ stops }) => stops.length > 0);
  }

  /** Lists all that the plan carries, on routes and by carrier. */
  get loads(): Carrying[] {
    return withShipments(this.itineraries, this.shipments);
  }

  /**
   * The pieces of the supplier's orders that the plan does not carry. Pallets that were set aside are used again, and
   * the rest is packed for the fleet, or for a carrier with `forCarrier`. An order that no vehicle can take is left
   * out, unless there is nothing else.
   */
  unassignedAt(dock: Dock, forCarrier = false): Piece[] {
    const { territory } = this.day;
    const left = leftoversOf(this.day, this.loads, territory.ordersAt(dock));
    const hopeless = new Set(
      this.plan.unassigned.flatMap(({ order, verdict }) => (verdict === 'impossible' ? order : [])),
    );
    const able = left.filter(({ order }) => !hopeless.has(order.id) || Array.isArray(obstaclesTo(territory, order)));
    const wanted = able.length > 0 && !forCarrier ? able : left;
    const kept = this.setAsideAt(dock, wanted);
    const orders = leftoversOf(this.day, [{ stops: [{ pieces: kept }] }], wanted.map(asOrder)).map(asOrder);
    const fresh = DIRECTIONS.flatMap((direction) => {
      const isShipped = forCarrier && territory.carriers.offersFor(dock, direction).length > 0;
      const bodies = isShipped ? [carriersBody(territory, dock, direction)] : undefined;
      return freshPieces(
        territory,
        dock,
        orders.filter((order) => order.direction === direction),
        bodies,
      );
    });
    return [...kept, ...fresh];
  }

  private setAsideAt({ supplier }: Dock, left: readonly Leftover[]): Piece[] {
    const { scenario, plan } = this;
    const riding = new Set(
      this.loads.flatMap(({ stops }) => stops.flatMap(({ pieces }) => pieces.map(({ id }) => id))),
    );
    const pallets = (plan.setAside ?? []).filter((pallet) => pallet.supplier === supplier.id && !riding.has(pallet.id));
    if (pallets.length === 0) return [];
    const faults = checkPlan(scenario, { ...plan, pallets, routes: [], shipments: [] }).filter(isPalletFault);
    const sound = pallets.filter(({ id }) => !faults.some(({ place }) => place.pallet === id));
    const quantities = left.map(({ order, quantity }) => ({ order: order.id, quantity }));
    return palletsWithin(sound, quantities).map((pallet) => this.pieces.pieceOf(pallet));
  }

  joined(stop: Stop, pieces: readonly Piece[]): Stop {
    return this.day.stop(stop.dock, [...stop.pieces, ...pieces], 0);
  }

  /** Finds a name of that type that no vehicle with work has, and gives it with its usual driver. */
  freeName(vehicle: Vehicle): NamedVehicle {
    const busy = this.duties.filter(({ trips }) => trips.some((trip) => trip.length > 0));
    return vehicleNamer(
      this.scenario.vehicleTypes,
      busy.map(({ name }) => name),
      busy.flatMap(({ driver }) => driver ?? []),
    )(vehicle.type);
  }

  write(method: Plan['method'], unassigned: Unassigned[]): Plan {
    const pallets = byId(this.plan.pallets);
    const writer = new RouteWriter(takenPalletIds(this.plan));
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
    for (const shipment of this.shipments) writer.ship(shipment);
    return rememberingPallets(this.plan, writePlan(this.scenario, method, writer, unassigned));
  }

  /**
   * Prices a planned shipment again, and keeps its reason if the price is the same. With `strictly`, a shipment that
   * breaks a rule is given up.
   */
  private quote(dock: Dock, pieces: Piece[], given: Shipment, strictly: boolean): ExplainedShipment | undefined {
    const { carriers } = this.day.territory;
    const quotes = pieces.length > 0 ? carriers.quotes(dock, pieces) : [];
    const shipment = quotes.find(({ carrier }) => carrier.id === given.carrier);
    if (!shipment || (strictly && !(carriers.mayShip(dock, given.direction) && carriers.keepsTimes(shipment))))
      return undefined;
    const { reason, wording } = given;
    const why = { ...(reason && { reason }), ...(wording && { wording }) };
    return costChange(given.cost, shipment.price) === 0 ? { ...shipment, reasonBeside: () => why } : shipment;
  }

  /** A shipment that lost freight when the orders changed takes what is ordered now, if its carrier accepts that. */
  private refill(shipment: ExplainedShipment): void {
    const { carriers } = this.day.territory;
    const { dock, direction, carrier, pieces } = shipment;
    const more = this.unassignedAt(dock, true).filter((piece) => piece.direction === direction);
    const grown = carriers.quotes(dock, [...pieces, ...more]).find((quote) => quote.carrier === carrier);
    if (grown && carriers.keepsTimes(grown)) Object.assign(shipment, grown, { reasonBeside: undefined });
  }
}
