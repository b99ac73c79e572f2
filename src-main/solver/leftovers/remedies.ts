/** Changes with which freight left behind would travel. Each is tried, on top of the plan as it stands. */
import { toSpan } from '../../domain/clock.ts';
import { sum } from '../../domain/collections.ts';
import { supplierName, typeName } from '../../domain/language/made-names.ts';
import { allOf, phrase, type Phrase } from '../../domain/language/phrase.ts';
import { dueMinOf } from '../../domain/order-times.ts';
import type { Route } from '../../domain/plan.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import { type Order, type Scenario, type VehicleType, transportOf } from '../../domain/scenario.ts';
import type { Budget } from '../budget.ts';
import { arrangeAll, RouteWriter } from '../output/write-route.ts';
import { quickDay } from '../freight/quick-day.ts';
import type { Day } from '../solution/day.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { type Dock, toDock } from '../problem/dock.ts';
import { isSingledOut } from '../problem/named-drivers.ts';
import { SLACK } from '../problem/precision.ts';
import { surveyScenario, Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { Random } from '../random.ts';
import { Inserter } from '../search/inserter.ts';
import { Search } from '../search/search.ts';
import type { Solution } from '../solution/solution.ts';
import { firstMinute } from '../evaluation/first-minute.ts';
import { obstacleFor } from './diagnosis.ts';
import { leftoversOf } from './leftover.ts';
import type { Change } from './obstacle.ts';
import { acceptingLate, withTimes } from './order-time-obstacles.ts';
import { furtherTurns } from './queues.ts';
import { laterClosing } from './time-obstacles.ts';

/** A remedy with more changes or more vehicles than these is of no help to a dispatcher. */
const MAX_CHANGES = 3;
const MAX_EXTRA_VEHICLES = 50;

interface Remedy {
  conditions: Phrase[];
  extra: { vehicle: Vehicle; count: number };
  /** Whether one of its conditions is a later due time. */
  isLate: boolean;
}

/** Gives the type plenty of vehicles that cost nothing but a fixed 1 each, so that a plan uses few of them. */
const plentyOf = ({ type }: Vehicle, idle: number): VehicleType => ({
  ...type,
  count: idle + MAX_EXTRA_VEHICLES,
  costPerKm: 0,
  costPerHour: 0,
  fixedCost: 1,
});

export class Remedies {
  private readonly scenario: Scenario;
  private readonly day: Day;
  private readonly budget: Budget;
  private readonly solution: Solution;
  private written?: Route[];

  constructor(scenario: Scenario, solution: Solution, budget: Budget) {
    this.budget = budget;
    this.scenario = scenario;
    this.day = solution.day;
    this.solution = solution;
  }

  /** Says how all these orders of one supplier could travel. It is undefined if nothing that was tried works. */
  for(orders: Order[]): Phrase | undefined {
    const { territory } = this.day;
    const dock = territory.dockOf(orders[0].supplier);
    if (orders.some(({ direction }) => transportOf(dock.supplier, direction) === 'carrier')) return undefined;
    const alone = this.dayOf(orders);
    const effort = ({ conditions, extra }: Remedy): number => 1.5 * conditions.length + extra.count;
    // The hours that other days leave a driver are the law's, so no remedy starts from them.
    const remedy = territory.vehicles
      .filter((vehicle) => !isSingledOut(territory.scenario, vehicle))
      .flatMap((vehicle) => this.onTripsOfItsOwn(alone, vehicle, dock) ?? [])
      .sort((a, b) => effort(a) - effort(b) || a.extra.vehicle.fixedCost - b.extra.vehicle.fixedCost)
      .at(0);
    const late = this.withLaterDue(alone, dock);
    // A remedy that needs lateness and more beside is no better than lateness alone.
    const ways = remedy && !(late && remedy.isLate) ? [wayOf(remedy.conditions, [remedy.extra])] : [];
    if (late) ways.push(phrase('if {conditions}', { conditions: late.condition }));
    const later = !late && (!remedy || remedy.extra.count > 0) ? this.withLaterClosing(alone, dock) : undefined;
    if (later) ways.push(phrase('if {conditions}', { conditions: later.condition }));
    if (ways.length === 0) return undefined;
    const either = ways.reduce((first, second) => phrase('{first}, or {second}', { first, second }));
    return phrase('It fits {ways}.', { ways: either });
  }

  /**
   * Gives one remedy for all the groups of orders that only lack a vehicle. They are tried together, since two groups that
   * each fit with one more truck may need two trucks. Groups that are not in the result are left to `for`.
   */
  forThoseThatLackAVehicle(groups: readonly Order[][]): Map<Order[], Phrase> {
    const { territory } = this.day;
    const once = territory.scenario.rules.splitVisits === 'never';
    const takes = (vehicle: Vehicle, orders: Order[]): boolean => {
      const dock = territory.dockOf(orders[0].supplier);
      const isFree = (order: Order): boolean =>
        transportOf(dock.supplier, order.direction) !== 'carrier' && !obstacleFor(territory, vehicle, dock, order);
      return !(once && this.isVisited(dock)) && !this.isBeyondLawfulDay(vehicle, dock) && orders.every(isFree);
    };
    const served: Order[][] = [];
    const [conditions, extras]: [Phrase[], Remedy['extra'][]] = [[], []];
    let types = territory.vehicles.filter((vehicle) => !isSingledOut(territory.scenario, vehicle));
    // Each turn at the docks can be promised only once, so there one type must do.
    while (groups.length > 1 && !this.budget.spent() && !(this.day.dockScheduler && served.length > 0)) {
      const offers = types.map((vehicle) => ({
        vehicle,
        taken: groups.filter((orders) => !served.includes(orders) && takes(vehicle, orders)),
      }));
      const most = Math.max(0, ...offers.map(({ taken }) => taken.length));
      if (most < (served.length > 0 ? 1 : 2)) break;
      const [best] = offers
        .filter(({ taken }) => taken.length === most)
        .sort((a, b) => b.vehicle.payloadKg - a.vehicle.payloadKg)
        .flatMap(({ vehicle, taken }) => {
          const idle = this.solution.idle[vehicle.index];
          const found = this.planWithFewestTurns(
            { ...this.dayOf(taken.flat()), vehicleTypes: [plentyOf(vehicle, idle)] },
            false,
          );
          return found ? { vehicle, taken, turns: found.changes, count: Math.max(0, found.routes.length - idle) } : [];
        })
        .sort((a, b) => a.count - b.count || a.vehicle.fixedCost - b.vehicle.fixedCost);
      if (!best) break;
      served.push(...best.taken);
      extras.push(best);
      conditions.push(...best.turns.map(({ condition }) => condition));
      types = types.filter((vehicle) => vehicle !== best.vehicle);
    }
    if (served.length === 0) return new Map();
    const sentence = phrase('It is one of {n} orders that all fit {way}.', {
      n: served.flat().length,
      way: wayOf(conditions, extras),
    });
    return new Map(served.map((orders) => [orders, sentence]));
  }

  /** Makes a day with only these orders, and without carriers or regular routes. */
  private dayOf(orders: Order[]): Scenario {
    const suppliers = [...new Set(orders.map(({ supplier }) => this.day.territory.dockOf(supplier).supplier))];
    return { ...this.scenario, carriers: undefined, regularRoutes: undefined, suppliers, orders };
  }

  private isVisited({ site }: Dock): boolean {
    return this.solution.slotOf[site] >= 0;
  }

  /** A vehicle type without limits may be planned to drive longer than the law allows, but no remedy advises that. */
  private isBeyondLawfulDay(vehicle: Vehicle, { site }: Dock): boolean {
    const { outMin, backMin } = this.day.territory.quickestDrive(site, vehicle);
    return outMin + backMin > Math.max(EU_HOURS.maxDrivingMin, vehicle.type.maxDrivingMin ?? 0) + SLACK;
  }

  /** Removes what stands in this vehicle type's way, and counts the vehicles needed beyond the idle ones. */
  private onTripsOfItsOwn(alone: Scenario, vehicle: Vehicle, dock: Dock): Remedy | undefined {
    if (this.isBeyondLawfulDay(vehicle, dock)) return undefined;
    const idle = this.solution.idle[vehicle.index];
    const vehicleTypes = [plentyOf(vehicle, idle)];
    let trial: Scenario = { ...alone, vehicleTypes, rules: { ...alone.rules, splitVisits: 'when-needed' } };
    const conditions: Phrase[] = [];
    let isLate = false;
    while (!this.budget.spent()) {
      const relaxed = isLate ? acceptingLate(lastDueMin(trial)).apply(trial) : trial;
      const territory = new Territory(surveyScenario(relaxed));
      const [truck, there] = [territory.vehicles[0], territory.docks[1]];
      const obstacle = relaxed.orders.map((order) => obstacleFor(territory, truck, there, order)).find(Boolean);
      if (!obstacle) {
        const { routes, changes } = this.planWithFewestTurns(trial, isLate) ?? {};
        if (!routes || !changes) return undefined;
        conditions.push(...changes.map(({ condition }) => condition));
        const stopCount =
          Number(this.isVisited(dock)) +
          sum(routes, ({ stops }) => stops.filter(({ site }) => site === there.site).length);
        if (stopCount > 1 && alone.rules.splitVisits === 'never')
          conditions.push(
            phrase('{supplier} may be visited more than once', { supplier: supplierName(dock.supplier) }),
          );
        return { conditions, isLate, extra: { vehicle, count: Math.max(0, routes.length - idle) } };
      }
      if (!isLate && obstacle.lateMin !== undefined) {
        isLate = true;
        continue;
      }
      if (!obstacle.change || conditions.push(obstacle.change.condition) > MAX_CHANGES) return undefined;
      trial = obstacle.change.apply(trial);
    }
    return undefined;
  }

  /**
   * Plans the trial with as few further turns at the docks as will do. `changes` names those turns and, with `isLate`, the
   * earliest due time that all the freight can keep.
   */
  private planWithFewestTurns(
    trial: Scenario,
    isLate: boolean,
  ): { routes: Itinerary[]; changes: Change[] } | undefined {
    for (const turns of [[], ...furtherTurns(trial)]) {
      const lateUntil = (minute: number): Change[] => (isLate ? [...turns, acceptingLate(minute)] : turns);
      let routes = this.planBesideThePlan(trial, lateUntil(lastDueMin(trial)));
      if (!routes) continue;
      if (!isLate) return { routes, changes: turns };
      const dueMin = firstMinute(firstDueMin(trial), lastDueMin(trial), (minute) => {
        const sooner = this.planBesideThePlan(trial, lateUntil(minute));
        routes = sooner ?? routes;
        return sooner !== undefined;
      });
      return { routes, changes: lateUntil(dueMin) };
    }
    return undefined;
  }

  /** Plans the changed trial, while the vehicles of the real plan keep their turns at the docks. */
  private planBesideThePlan(trial: Scenario, changes: readonly Change[]): Itinerary[] | undefined {
    if (this.budget.spent()) return undefined;
    const fixedRoutes = this.day.dockScheduler && (this.written ??= this.writtenRoutes());
    const changed = changes.reduce((scenario, change) => change.apply(scenario), trial);
    return planAll(quickDay(new Territory({ ...surveyScenario(changed), fixedRoutes })), this.budget);
  }

  private writtenRoutes(): Route[] {
    const routes = this.solution.snapshot();
    const writer = new RouteWriter();
    arrangeAll(this.day, routes).forEach((trips, i) => writer.write(routes[i].vehicle, { name: String(i) }, trips));
    return [...writer.routes, ...this.day.territory.fixedRoutes];
  }

  /** Finds the earliest due time with which the plan as it stands takes it all in, on one visit. */
  private withLaterDue(alone: Scenario, dock: Dock): Change | undefined {
    const { day, solution } = this;
    const { orders, rules } = alone;
    const dueMin = firstDueMin(alone);
    if (dueMin === Infinity || this.budget.spent()) return undefined;
    if (this.isVisited(dock) && rules.splitVisits === 'never') return undefined;
    const latest = lastDueMin(alone);
    const allDay = quickDay(new Territory(surveyScenario(acceptingLate(latest).apply(alone))));
    const whole = allDay.options[1].at(0);
    if (!whole || leftoversOf(allDay, [{ stops: [whole] }]).length > 0) return undefined;

    const inserter = new Inserter(solution, new Random(0));
    const fits = (minute: number): boolean =>
      inserter.findValid(day.stop(withTimes(dock, orders, { close: minute - rules.bufferMin }), whole.pieces, 0)) !==
      undefined;
    return fits(latest) && !fits(dueMin) ? acceptingLate(firstMinute(dueMin, latest, fits)) : undefined;
  }

  /** Finds the earliest closing time at which a route of the plan can take it in. */
  private withLaterClosing(alone: Scenario, dock: Dock): Change | undefined {
    const { day, solution } = this;
    if (!dock.supplier.windows?.length || this.isVisited(dock) || this.budget.spent()) return undefined;
    const closingAt = (minute: number): ReturnType<typeof laterClosing> => laterClosing(day.territory, dock, minute);
    const latest = Math.max(...day.territory.vehicles.map(({ close }) => close)) + alone.rules.bufferMin;
    if (latest <= closingAt(latest).closesMin) return undefined;
    const openAllDay = quickDay(new Territory(surveyScenario(closingAt(latest).apply(alone))));
    const whole = openAllDay.options[1].at(0);
    if (!whole || leftoversOf(openAllDay, [{ stops: [whole] }]).length > 0) return undefined;

    const inserter = new Inserter(solution, new Random(0));
    const fits = (minute: number): boolean => {
      const [supplier] = closingAt(minute).apply(alone).suppliers;
      return (
        inserter.findValid(day.stop({ ...dock, ...toDock(supplier, dock.site, alone) }, whole.pieces, 0)) !== undefined
      );
    };
    return fits(latest) ? closingAt(firstMinute(closingAt(latest).closesMin, latest, fits)) : undefined;
  }
}

const firstDueMin = ({ orders, depot }: Scenario): number =>
  orders.reduce((first, order) => Math.min(first, dueMinOf(order, depot.window)), Infinity);

/** Gives a due time so late that it limits no trip. */
const lastDueMin = ({ depot, rules }: Scenario): number => toSpan(depot.window).close + rules.bufferMin;

/** Gives routes for the whole day, or undefined if any order would stay behind. */
function planAll(day: Day, budget: Budget): Itinerary[] | undefined {
  const search = new Search(day, [], new Random(0));
  search.placeLeftFreight(budget);
  const routes = search.solution.snapshot();
  return leftoversOf(day, routes).length === 0 ? routes : undefined;
}

/** In English, this is what follows "It fits". */
function wayOf(changes: readonly Phrase[], extras: readonly Remedy['extra'][]): Phrase {
  const more = extras.flatMap(({ vehicle: { type }, count }) =>
    count === 0 ? [] : phrase('{n} more of {type}', { n: count, type: typeName(type) }),
  );
  const [vehicles, conditions] = [more, changes].map((some) => (some.length > 0 ? allOf(some) : undefined));
  if (vehicles && conditions) return phrase('with {vehicles}, if {conditions}', { vehicles, conditions });
  if (vehicles) return phrase('with {vehicles}', { vehicles });
  if (conditions) return phrase('if {conditions}', { conditions });
  return phrase('on an idle {type}: plan again with more time', { type: typeName(extras[0].vehicle.type) });
}
