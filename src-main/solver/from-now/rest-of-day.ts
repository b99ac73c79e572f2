/** Turns all that can still be changed in a plan into a problem for the search, and gives it valid routes to start from. */
import { groupBy } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { nameIn } from '../../domain/lookups.ts';
import type { Route, Stop as PlannedStop } from '../../domain/plan.ts';
import { tripsByVehicle } from '../../domain/route-figures.ts';
import type { VehicleType } from '../../domain/scenario.ts';
import { breakdownForTheDay, progressOf } from '../../domain/under-way/progress.ts';
import { Tally } from '../../domain/under-way/settle-freight.ts';
import { bookingsOf, hasQueues } from '../docks/bookings.ts';
import { heldVehicles, isOneOf } from '../editing/fleet-names.ts';
import { KeptPlaces } from '../evaluation/kept-places.ts';
import { asOrder } from '../leftovers/leftover.ts';
import { type Itinerary, stopsOf, tripsOf } from '../problem/itinerary.ts';
import { typesToPlanWith, withinHoursOf } from '../problem/named-drivers.ts';
import type { Piece } from '../problem/piece.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { Day } from '../solution/day.ts';
import { compareSetbacks } from '../solution/draft.ts';
import { withEmptyCalls } from './empty-calls.ts';
import { Findings } from './findings.ts';
import { FirstRoute } from './first-route.ts';
import { NOTABLE_OVERRUN_MIN } from './hours-used.ts';
import { KeptTurns } from './kept-turns.ts';
import type { OpenPlan } from './open-plan.ts';
import { territoryOf } from './rest-territory.ts';
import { type Cut, cutOf, readyToLeaveMin } from './truck-day.ts';
import { type Call, Truck } from './truck.ts';

const isSameStop = (a: Stop, b: Stop): boolean =>
  a === b ||
  (a.site === b.site && a.pieces.length === b.pieces.length && a.pieces.every((piece) => b.pieces.includes(piece)));

export class RestOfDay {
  readonly open: OpenPlan;
  readonly day: Day;
  readonly turns?: KeptTurns;
  /** The trucks that take part in the search. `trucks[i]` is the territory's vehicle i, and its further vehicles are idle ones. */
  readonly trucks: Truck[];
  /** The routes of the trucks that are no part of the search. */
  readonly fixed: Route[] = [];
  readonly start: Itinerary[];
  /** The stops that only add freight to a service which is going on. They are written as part of that service. */
  readonly extensions = new Set<Stop>();
  /** The planned routes of the trucks that need no change. */
  readonly planned = new Map<Vehicle, Itinerary>();
  private readonly found: Findings;
  /** The empty calls that have been timed so far, as routes, so that their turns at the suppliers can be booked. */
  private readonly emptyCalls: Route[] = [];

  static of(open: OpenPlan): RestOfDay {
    for (const found = new Findings(); ;) {
      const { size } = found;
      const rest = new RestOfDay(open, found);
      if (found.size === size) return rest;
    }
  }

  private constructor(open: OpenPlan, found: Findings) {
    const { scenario } = open.ground;
    this.open = open;
    this.found = found;
    this.trucks = this.trucksInPlay();
    const freight = this.freightInPlay();
    const visited = this.usedUpVisits();
    const unpacked = open.unpacked.filter(({ supplier }) => !visited.has(supplier));
    const quantities = new Tally(unpacked.map(({ id, quantity = 1 }) => [id, quantity]));
    for (const { order, quantity } of [...freight.values()].flat().flatMap(({ contents }) => contents))
      quantities.add([order], quantity);
    const territory = territoryOf(scenario, {
      nowMin: open.nowMin,
      orders: scenario.orders.flatMap((order) =>
        quantities.of(order.id) > 0 ? asOrder({ order, quantity: quantities.of(order.id) }) : [],
      ),
      vehicleTypes: [...this.trucks.map((truck) => this.typeFor(truck)), ...this.idleTypes()],
      carriers: scenario.carriers?.filter((carrier) => open.isStillCollecting(carrier)),
      starts: this.trucks.flatMap(({ siteId, cut }) => (cut ? { id: siteId, place: cut.place } : [])),
      calls: this.trucks.flatMap(({ calls, waysHome }) => [
        ...calls.flat().map(({ supplier }) => supplier),
        ...waysHome.flat(),
      ]),
    });
    this.trucks.forEach((truck, at) => truck.takeOver(territory, territory.vehicles[at]));
    this.day = new Day(
      territory,
      territory.docks.map(({ supplier, site }) => (site > 0 ? [freight.get(supplier.id) ?? []] : [])),
    );
    this.day.loading.kept = new KeptPlaces();
    // The search's quick summaries ignore the pallets aboard and a truck's start, so routes need the full evaluation.
    this.day.loading.summariesFallShort ||= this.trucks.some(({ cut }) => cut);
    if (hasQueues(scenario)) {
      const begun = bookingsOf(
        territory,
        open.given.routes.filter((route) => progressOf(open.given, route).phase !== 'planned'),
      );
      // Turns before now are taken from the plan as it was driven, and later ones from the work that the search cannot move.
      const booked = [...begun, ...bookingsOf(territory, [...this.fixed, ...this.emptyCalls])].filter(
        ({ startMin }, at) => startMin < open.nowMin === at < begun.length,
      );
      this.turns = new KeptTurns(territory, this.day.evaluator, booked, open.nowMin, (route) => this.writtenOf(route));
      Object.assign(this.day, { dockScheduler: this.turns });
    }
    this.start = this.firstRoutes();
  }

  /** If the search has left this truck's stops as planned, gives its routes as the plan has them. */
  writtenOf({ vehicle, stops }: Itinerary): readonly Route[] | undefined {
    const planned = this.planned.get(vehicle)?.stops;
    const isSame = planned?.length === stops.length && stops.every((stop, at) => isSameStop(stop, planned[at]));
    return isSame ? this.trucks[vehicle.index].routes : undefined;
  }

  private trucksInPlay(): Truck[] {
    const { open, found } = this;
    const { plan, lookups, brief, faulty } = open;
    const shifts = tripsByVehicle(plan.routes);
    const waiting = heldVehicles(plan).filter((name) => !shifts.has(name) && !breakdownForTheDay(plan, name));
    const standing = lookups.scenario.vehicleTypes.flatMap((type) =>
      waiting.flatMap((name) => (isOneOf(type, name, open.given) ? new Truck(open, name, type, []) : [])),
    );
    const trucks = [...shifts].flatMap(([name, planned]) => {
      const type = lookups.vehicleTypes.get(planned[0].vehicleType);
      const routes = found.unloaded.has(name) ? planned.map((route) => asIfNotLoaded(route, open.nowMin)) : planned;
      const isFixed =
        found.frozen.has(name) ||
        brief.locks.vehicles.includes(name) ||
        (brief.only && faulty.has(name)) ||
        routes.some(({ isCutShort }) => isCutShort);
      const truck = type && !isFixed ? new Truck(open, name, type, routes, this.cutFor(type, routes)) : undefined;
      const place = truck?.cut?.place;
      const isLost = place !== undefined && place !== lookups.scenario.depot.id && !lookups.suppliers.has(place);
      if (truck && !isLost) return truck;
      if (!isFixed && faulty.has(name) && routes.some((route) => progressOf(plan, route).phase !== 'planned')) {
        const what = type
          ? `is at or on its way to ${nameIn(lookups.suppliers, place ?? '')}, which`
          : `is under way, and its type ${planned[0].vehicleType}`;
        throw new InputError(
          `${name} ${what} is no longer in the scenario. Put that back, so that its day can be ended.`,
        );
      }
      if (isFixed || !faulty.has(name)) this.fixed.push(...routes);
      return [];
    });
    return [...trucks, ...standing];
  }

  private cutFor(type: VehicleType, trips: readonly Route[]): Cut | undefined {
    const { open, found } = this;
    const { lookups, plan, brief } = open;
    const name = trips[0].vehicle;
    const cut = cutOf(lookups, plan, type, trips, {
      leavesEarly: found.leavingEarly.has(name) && !found.leavingAsPlanned.has(name),
      restsFromNow: brief.restingFromNow?.includes(name) ?? false,
    });
    if (!cut || !found.callingEmpty.has(name)) return cut;
    // Another truck that calls empty has its later stops timed anew, so only those that are settled hold a turn.
    const holdingTurns = (route: Route): PlannedStop[] =>
      found.callingEmpty.has(route.vehicle) ? route.stops.slice(0, progressOf(plan, route).served) : route.stops;
    const called = withEmptyCalls(open, type, cut, {
      waitsForWindow: !found.turningAtOnce.has(name),
      finishesBreak: !found.cuttingBreak.has(name) || found.turningAtOnce.has(name),
      takesDetour: found.roadless.has(name),
      otherStops: [
        ...plan.routes.filter(({ vehicle }) => vehicle !== name).flatMap(holdingTurns),
        ...this.emptyCalls.flatMap(({ stops }) => stops),
      ],
    });
    this.emptyCalls.push({ ...called.present, stops: called.emptyCalls, loading: undefined, unloading: undefined });
    return called;
  }

  private freightInPlay(): Map<string, Piece[]> {
    const { open, trucks, found } = this;
    const spare = [...open.spare].map(([supplier, pieces]): Call => ({ supplier, pieces }));
    const calls = [...trucks.flatMap((truck) => [...truck.calls.flat(), ...truck.undelivered]), ...spare];
    const isInPlay = (piece: Piece): boolean => piece.contents.length > 0 && !found.keptOut.has(piece);
    return new Map(
      [...groupBy(calls, ({ supplier }) => supplier)].map(([id, some]) => [
        id,
        [...new Set(some.flatMap(({ pieces }) => pieces))].filter(isInPlay),
      ]),
    );
  }

  private typeFor({ type, name, driver, cut }: Truck): VehicleType {
    const own = withinHoursOf(this.open.ground.scenario, { ...type, count: 1, vehicles: [{ name, driver }] }, driver);
    // A truck under way must come home, whatever hours its driver has.
    return cut ? { ...own, count: 1 } : own;
  }

  private idleTypes(): VehicleType[] {
    const { open, trucks, fixed } = this;
    const { scenario } = open.ground;
    const vehicleTypes = scenario.vehicleTypes.map((type) => {
      const used = new Set([
        ...trucks.flatMap((truck) => (truck.type === type ? truck.name : [])),
        ...fixed.flatMap((route) => (route.vehicleType === type.id ? route.vehicle : [])),
      ]);
      const held = heldVehicles(open.plan);
      for (const name of held) if (isOneOf(type, name, open.given)) used.add(name);
      const vehicles = type.vehicles?.filter(({ name }) => !used.has(name) && !held.includes(name));
      return { ...type, count: Math.max(0, type.count - used.size), vehicles };
    });
    return typesToPlanWith({ ...scenario, vehicleTypes });
  }

  /** Makes valid routes for the search to start from. If that adds to `found`, the caller discards them and starts again. */
  private firstRoutes(): Itinerary[] {
    const { open, day, found } = this;
    const allows = (route: Itinerary): boolean => {
      const others = firsts
        .map(({ itinerary }) => itinerary)
        .filter(({ vehicle, stops }) => vehicle !== route.vehicle && stops.length > 0);
      return this.turns?.queuesOf([...others, route]).lateMin ? false : true;
    };
    const firsts = this.trucks.map((truck) => new FirstRoute(day, truck, allows));
    const toMend = this.trucks.flatMap((truck, at) => {
      const isDelayed =
        truck.overrunMin > NOTABLE_OVERRUN_MIN &&
        !open.brief.only &&
        truck.calls.flat().length + Number(truck.cut?.phase === 'serving') > 0;
      const mayStay =
        !isDelayed &&
        !truck.hasEmptyCall &&
        [open.faulty, open.atRisk, found.unloaded, found.callingEmpty].every((names) => !names.has(truck.name));
      if (mayStay && firsts[at].keepAll()) this.planned.set(truck.vehicle, firsts[at].itinerary);
      // The checker has passed this route, but the evaluator's heuristics cannot reproduce it. It stays as it is written.
      else if (mayStay) found.frozen.add(truck.name);
      else return firsts[at];
      return [];
    });
    for (const first of toMend) {
      const { name } = first.truck;
      if (first.keepLeast()) {
        const breaksALimit = first.isLate || first.truck.vehicle.start?.isClosed;
        if (breaksALimit && found.callingEmpty.has(name))
          (found.cuttingBreak.has(name) ? found.turningAtOnce : found.cuttingBreak).add(name);
        continue;
      }
      if (found.roadless.has(name))
        throw new InputError(`${name} has no way back to the depot from where it is. Check the roads from there.`);
      found.roadless.add(name);
      found.callingEmpty.add(name);
      return [];
    }
    for (const first of toMend) if (!first.callsEmpty) first.keepMost(open.brief.locks.suppliers);
    if (!open.brief.only && toMend.filter((first) => this.changesDeparture(first)).length > 0) return [];
    this.trucks.forEach((truck, at) => {
      const first = firsts[at];
      if (found.frozen.has(truck.name)) return;
      if (first.callsEmpty) return void found.callingEmpty.add(truck.name);
      if (truck.cut && !open.brief.only) {
        first.deliverWhatIsAboard();
        first.loadMore(open);
      }
      if (first.extension) this.extensions.add(first.extension);
      const lost = first.lockedStopsLost(open.brief.locks.suppliers);
      if (lost.length > 0)
        throw new InputError(
          `${truck.name} cannot serve its locked stops (${lost.join(', ')}) within the rules. Unlock one, or change the scenario.`,
        );
    });
    for (const first of firsts)
      if (first.truck.cut?.phase === 'loaded' && !found.frozen.has(first.truck.name))
        first.stayLoaded(this.pickupsLeftBy(firsts));
    const routes = firsts.map(({ itinerary }) => itinerary).filter(({ stops }) => stops.length > 0);
    if (firsts.every(({ callsEmpty }) => !callsEmpty)) this.noteWhatStays(routes);
    return routes;
  }

  /** The pickups that need a place, at suppliers that none of these routes visits. */
  private pickupsLeftBy(firsts: readonly FirstRoute[]): Call[] {
    const stops = stopsOf(firsts.map(({ itinerary }) => itinerary));
    const visited = new Set([...stops.map(({ dock }) => dock.supplier.id), ...this.usedUpVisits()]);
    return [...this.open.spare]
      .filter(([supplier]) => !visited.has(supplier))
      .map(([supplier, pieces]) => ({ supplier, pieces: pieces.filter(({ direction }) => direction === 'pickup') }));
  }

  /**
   * A truck that is loaded for a later trip, and loses freight, tries to leave earlier. If that is no help, it goes back to its
   * planned time. The result tells whether either has just been decided.
   */
  private changesDeparture(first: FirstRoute): boolean {
    const { open, found } = this;
    const { name, cut } = first.truck;
    if (cut?.phase !== 'loaded' || cut.done.length === 0 || found.leavingAsPlanned.has(name)) return false;
    const [loss, lossAsPlanned] = [first.loss, found.leavingEarly.get(name)];
    if (lossAsPlanned) {
      if (compareSetbacks(loss, lossAsPlanned) < 0) return false;
      found.leavingAsPlanned.add(name);
      return true;
    }
    const readyMin = readyToLeaveMin(open.lookups, open.plan, cut.present, cut.done.at(-1));
    if (readyMin >= cut.fromMin || loss.every((figure) => figure === 0)) return false;
    found.leavingEarly.set(name, loss);
    return true;
  }

  /** Notes the loaded trucks that stay at the depot, and the freight that the search must not give to any other truck. */
  private noteWhatStays(routes: readonly Itinerary[]): void {
    const { found, trucks } = this;
    const routed = new Set(routes.flatMap(({ stops }) => stops.flatMap(({ pieces }) => pieces)));
    const playing = trucks.filter(({ name }) => !found.frozen.has(name));
    for (const { name, cut, vehicle } of playing) {
      const aboard = vehicle.start?.deliveries ?? [];
      const [present = []] = tripsOf(routes.find((route) => route.vehicle === vehicle)?.stops ?? []);
      const hasNoStop = present.slice(1).every(({ pieces }) => pieces.length === 0);
      if (cut?.phase === 'loaded' && hasNoStop && !this.planned.has(vehicle)) found.unloaded.add(name);
      else for (const piece of aboard) if (!routed.has(piece) && piece.contents.length > 0) found.keptOut.add(piece);
    }
    const visited = this.usedUpVisits();
    for (const [supplier, pieces] of this.freightInPlay())
      for (const piece of pieces) if (visited.has(supplier) && !routed.has(piece)) found.keptOut.add(piece);
  }

  /** The suppliers that may have only one visit, and have it in the past or from a truck outside the search. */
  private usedUpVisits(): Set<string> {
    const { open, trucks, fixed } = this;
    if (open.ground.scenario.rules.splitVisits !== 'never') return new Set();
    const past = trucks.flatMap(({ cut }) =>
      cut ? [...cut.done.flatMap(({ stops }) => stops), ...cut.present.stops.slice(0, cut.served)] : [],
    );
    return new Set([...past, ...fixed.flatMap(({ stops }) => stops)].map(({ supplier }) => supplier));
  }
}

function asIfNotLoaded(route: Route, nowMin: number): Route {
  if (route.departMin < nowMin) return route;
  const { loading, loadedMin, undelivered, ...rest } = route;
  return rest;
}
