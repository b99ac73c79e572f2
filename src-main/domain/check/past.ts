/** On a day under way, a rule that has been broken, or that no plan can keep any more, is recorded and bars nothing. */
import { toSpan } from '../clock.ts';
import { sum } from '../collections.ts';
import { legLookup } from '../legs.ts';
import { toMinutesOnShift } from '../order-times.ts';
import type { Plan, Route, Stop } from '../plan.ts';
import type { Scenario } from '../scenario.ts';
import { isBreakdownSite } from '../under-way/fetching.ts';
import { hasLeft, progressOf, settledStops, type TripProgress } from '../under-way/progress.ts';
import type { Violation, ViolationCode } from './violation.ts';

export interface Findings {
  toCome: Violation[];
  recorded: Violation[];
}

const codes = (...list: ViolationCode[]): Set<ViolationCode> => new Set(list);

/** The limits of a whole day, which a truck that only drives home cannot help passing. */
export const OF_THE_DAY = codes(
  'shift-too-long',
  'driving-too-long',
  'night-work',
  'too-many-trips',
  'depot-hours',
  'vehicle-hours',
  'driver-rest',
  'driver-week',
);
const OF_A_LEG = codes('travel-time', 'no-road', 'break-missing');
const OF_WEIGHT = codes('payload', 'axle-load', 'side-imbalance');
/** Being quicker than the tables allow is no fault once it has happened, and nobody knows how a short pallet was built. */
const NOT_WORTH_RECORDING = codes(
  'travel-time',
  'service-time',
  'route-km',
  'empty-route',
  'reload-time',
  'dock-slot-time',
  'break-misplaced',
  'box-unsupported',
);

/** Cuts a plan down to what has begun, as if each truck's day ended at the place that it is now bound for. */
function pastOf(plan: Plan, nowMin: number): Plan {
  const routes = plan.routes.flatMap((route): Route[] => {
    const { phase, served } = progressOf(plan, route);
    if (phase === 'planned') return [];
    const { unloading, ...rest } = route;
    if (phase === 'back') return [unloading && unloading.startMin < nowMin ? route : rest];
    if (phase === 'homeward') return [rest];
    const stops = route.stops.slice(0, served);
    const endMin =
      phase === 'serving' ? stops[served - 1].departMin : Math.max(nowMin, route.stops[served]?.arriveMin ?? 0);
    const breaks = route.breaks?.filter(({ startMin }) => startMin < endMin);
    return phase === 'loaded'
      ? [{ ...rest, returnMin: route.departMin, breaks: [] }]
      : [{ ...rest, stops, returnMin: endMin, breaks }];
  });
  return { ...plan, routes };
}

/**
 * The trips whose loading has begun, without their pickups, and with their time on the road inside the depot's hours. Any fault
 * at the docks or with those hours is then one of that loading.
 */
function loadingsOf({ orders, depot }: Scenario, plan: Plan): Plan {
  const { open, close } = toSpan(depot.window);
  const deliveries = new Set(orders.flatMap(({ id, direction }) => (direction === 'delivery' ? id : [])));
  const routes = plan.routes
    .filter((route) => progressOf(plan, route).phase !== 'planned')
    .map((route) => ({
      ...route,
      departMin: Math.max(route.departMin, open),
      returnMin: Math.min(route.returnMin, close),
      stops: route.stops.map((stop) => ({ ...stop, load: [], loose: stop.loose.filter((id) => deliveries.has(id)) })),
    }));
  return { ...plan, routes };
}

const isEmpty = ({ unload, load, loose }: Stop): boolean => unload.length + load.length + loose.length === 0;

/**
 * Counts the stops that a truck cannot avoid any more: those that are settled, and the empty calls right after them that it
 * makes because no road leads straight home.
 */
function unavoidableStops(scenario: Scenario, { stops, vehicleType }: Route, progress: TripProgress): number {
  let count = settledStops(progress);
  const isDetour = (at: number): boolean =>
    isEmpty(stops[at]) &&
    scenario.travel.kind === 'matrix' &&
    legLookup(scenario)(stops[at - 1].supplier, scenario.depot.id, vehicleType).minutes === Infinity;
  while (count > 0 && count < stops.length && isDetour(count)) count++;
  return count;
}

class Past {
  private readonly plan: Plan;
  private readonly progress: TripProgress[];
  /** By route, the number of its stops that cannot be avoided. */
  private readonly unavoidable: number[];
  private readonly faults: Violation[];
  /** The pallets that have been in a truck. */
  private readonly handled: Set<string>;
  private readonly collected: Set<number>;
  private readonly overworked = new Map<string | undefined, number>();

  constructor(scenario: Scenario, plan: Plan, faults: Violation[]) {
    const { carriers = [], depot } = scenario;
    const hasCollected = (id: string): boolean =>
      carriers.some(
        ({ collectsAt, ...carrier }) =>
          carrier.id === id &&
          collectsAt !== undefined &&
          toMinutesOnShift(collectsAt, depot.window) < (plan.underWay?.nowMin ?? 0),
      );
    this.collected = new Set(plan.shipments?.flatMap(({ carrier }, index) => (hasCollected(carrier) ? index : [])));
    this.plan = plan;
    this.faults = faults;
    this.progress = plan.routes.map((route) => progressOf(plan, route));
    this.unavoidable = plan.routes.map((route, at) => unavoidableStops(scenario, route, this.progress[at]));
    this.handled = new Set(
      plan.routes.flatMap(({ stops, undelivered }, route) => {
        const { phase, served } = this.progress[route];
        const moved = stops.flatMap(({ unload, load }, stop) => (stop < served ? [...unload, ...load] : unload));
        return phase === 'planned' ? [] : [...moved, ...(undelivered?.pallets.map(({ id }) => id) ?? [])];
      }),
    );
  }

  holds(violation: Violation): boolean {
    const { code, place, message } = violation;
    if (code === 'vehicle-broken-down') return false;
    if (place.shipment !== undefined) return this.collected.has(place.shipment);
    if (place.route !== undefined && place.stop !== undefined)
      return this.holdsAtStop(violation, place.route, place.stop);
    if (place.pallet !== undefined) return this.handled.has(place.pallet);
    if (place.vehicle === undefined) return false;
    const trips = place.route === undefined ? this.tripsOf(place.vehicle) : [place.route];
    const onlyDrivesHome = trips.every((route) => this.isSettled(route));
    if (code === 'vehicle-unknown') return trips.every((route) => this.progress[route].phase !== 'planned');
    if (place.route !== undefined && OF_WEIGHT.has(code)) return this.progress[place.route].phase !== 'planned';
    if (onlyDrivesHome && (OF_THE_DAY.has(code) || code === 'no-road')) return true;
    const isOnLastLeg = trips.every((route) => this.isOnLastLeg(route));
    if (isOnLastLeg && (OF_A_LEG.has(code) || code === 'breaks-too-short' || code === 'empty-route')) return true;
    if (code === 'breaks-too-short' || code === 'travel-time') return false;
    if (code === 'break-missing' && place.route === undefined) return this.wasOverworked(place.vehicle);
    const begun = trips.some((route) => hasLeft(this.progress[route].phase) || /^(dock-|fleet-)/.test(code));
    return begun && this.faults.some((fault) => fault.message === message);
  }

  private holdsAtStop({ code, place }: Violation, route: number, stop: number): boolean {
    const progress = this.progress[route];
    if (stop < progress.served) return true;
    // Freight in a broken-down truck has to be fetched even when it can no longer be in time.
    if (code === 'order-late' && isBreakdownSite(place.supplier ?? '')) return true;
    if (code === 'order-not-ready' && progress.phase !== 'planned')
      return this.faultsOfTaking(place.order, route, stop);
    if (code === 'repeat-visit' && this.liesOnADetour(place.supplier)) return true;
    return stop < this.unavoidable[route] && (OF_A_LEG.has(code) || isEmpty(this.plan.routes[route].stops[stop]));
  }

  private liesOnADetour(supplier: string | undefined): boolean {
    return this.plan.routes.some(({ stops }, route) =>
      stops
        .slice(settledStops(this.progress[route]), this.unavoidable[route])
        .some((stop) => stop.supplier === supplier),
    );
  }

  /** Whether the order is a delivery of that stop, which was taken when the truck was loaded. */
  private faultsOfTaking(order: string | undefined, route: number, stop: number): boolean {
    const { unload } = this.plan.routes[route].stops[stop];
    const pallets = this.plan.pallets.filter(({ id }) => unload.includes(id));
    return pallets.some((pallet) => pallet.order === order || pallet.boxes?.some((box) => box.order === order));
  }

  /** Spells of work are reported in order of time, so a vehicle's first few are those that have already happened. */
  private wasOverworked(vehicle: string): boolean {
    const isSpell = ({ code, place }: Violation): boolean =>
      code === 'break-missing' && place.vehicle === vehicle && place.route === undefined;
    const seen = (this.overworked.get(vehicle) ?? 0) + 1;
    this.overworked.set(vehicle, seen);
    return seen <= sum(this.faults, (fault) => Number(isSpell(fault)));
  }

  private tripsOf(vehicle: string): number[] {
    return [...this.plan.routes.keys()].filter((route) => this.plan.routes[route].vehicle === vehicle);
  }

  private isOnLastLeg(route: number): boolean {
    const { phase, isStranded } = this.progress[route];
    return isStranded || phase === 'homeward' || phase === 'back';
  }

  private isSettled(route: number): boolean {
    const progress = this.progress[route];
    return hasLeft(progress.phase) && this.unavoidable[route] === this.plan.routes[route].stops.length;
  }
}

/** `check` gives every violation of a plan, whatever its time. */
export function sortByTime(scenario: Scenario, plan: Plan, check: (plan: Plan) => Violation[]): Findings {
  const violations = check(plan);
  if (!plan.underWay || violations.length === 0) return { toCome: violations, recorded: [] };
  const isAtDocks = ({ code }: Violation): boolean => code.startsWith('dock-') || code === 'depot-hours';
  const ofLoading = violations.some(isAtDocks) ? check(loadingsOf(scenario, plan)).filter(isAtDocks) : [];
  const past = new Past(scenario, plan, check(pastOf(plan, plan.underWay.nowMin)));
  const findings: Findings = { toCome: [], recorded: [] };
  for (const violation of violations) {
    // A truck that is out for the day does not come back, and so needs no dock.
    if (violation.code === 'dock-slot-missing' && plan.routes[violation.place.route ?? -1]?.isCutShort) continue;
    const isPast = ofLoading.some(({ message }) => message === violation.message) || past.holds(violation);
    if (!isPast) findings.toCome.push(violation);
    else if (!NOT_WORTH_RECORDING.has(violation.code)) findings.recorded.push(violation);
  }
  return findings;
}
