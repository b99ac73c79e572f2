/**
 * One truck of the plan, as the search needs it: where it is, what it has left of its limits, and the stops that it was to make.
 * The search knows only routes from the depot, so a truck under way gets a made-up first stop, its start, that stands for its past.
 */
import { groupBy, sum } from '../../domain/collections.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import { isInFleet } from '../../domain/named-vehicles.ts';
import { dueMinOf } from '../../domain/order-times.ts';
import type { Route, Stop as PlannedStop } from '../../domain/plan.ts';
import type { VehicleType } from '../../domain/scenario.ts';
import { tolerances } from '../../domain/tolerances.ts';
import { breakdownForTheDay } from '../../domain/under-way/progress.ts';
import { ALWAYS, type Dock } from '../problem/dock.ts';
import { DEPOT } from '../problem/network.ts';
import type { Piece } from '../problem/piece.ts';
import type { Stop } from '../problem/stop.ts';
import type { Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Day } from '../solution/day.ts';
import { daySoFar } from './hours-used.ts';
import type { OpenPlan } from './open-plan.ts';
import { type Cut, freeFromMin, repairsOf } from './truck-day.ts';
import { waysHome } from './ways-home.ts';

/** A stop as it was planned, with today's freight. */
export interface Call {
  supplier: string;
  pieces: Piece[];
}

/** Later than any day ends, in minutes. */
const NEVER = 1e6;
/** The start has one piece in place of all the pickups aboard. This is that piece's order id, which no real order can have. */
const ABOARD = '';
/** A plan's times are rounded, so a trip that is timed again from one of them may end this much later, in minutes. */
const ROUNDING_MIN = 1e-4;
/**
 * A truck under way starts this much before its written time, which may have been rounded up, so that it still meets a window
 * that it was planned to meet at the last moment. It is under half of the last written decimal, and so shows in no plan.
 */
const HEAD_START_MIN = 4.9e-6;

export class Truck {
  readonly name: string;
  readonly driver?: string;
  readonly type: VehicleType;
  /** All its trips of the day, earliest first. */
  readonly routes: readonly Route[];
  readonly cut?: Cut;
  /** The stops that are still to come, by trip. The present trip comes first, even if it has none left. */
  readonly calls: Call[][];
  /** By supplier, the deliveries aboard that no planned stop unloads, and the freight of a stop that has become an empty call. */
  readonly undelivered: Call[] = [];
  /** Whether the plan has it hand nothing over at the stop that it is bound for. */
  readonly hasEmptyCall: boolean = false;
  /** The suppliers through which it could get home sooner than by the straight road, one list for each way. */
  readonly waysHome: string[][] = [];
  /** The search's vehicle for this truck. It is set by `takeOver`, because the vehicles are made after the trucks. */
  vehicle!: Vehicle;
  /** By how many minutes its legs so far took longer than the travel tables say. */
  overrunMin = 0;
  private readonly open: OpenPlan;
  private dock!: Dock;

  constructor(open: OpenPlan, name: string, type: VehicleType, routes: readonly Route[], cut?: Cut) {
    this.open = open;
    this.name = name;
    this.type = type;
    this.routes = routes;
    this.driver = routes.length > 0 ? routes[0].driver : type.vehicles?.find((each) => each.name === name)?.driver;
    this.cut = cut;
    const callsOf = (route: Route, stops: readonly PlannedStop[], isLoaded: boolean): Call[] =>
      stops.map((stop) => ({ supplier: stop.supplier, pieces: open.piecesAt(route, stop, isLoaded) }));
    const later = routes.slice(cut ? cut.done.length + 1 : 0).map((route) => callsOf(route, route.stops, false));
    this.calls = cut ? [callsOf(cut.present, cut.present.stops.slice(cut.served), true), ...later] : later;
    if (!cut || cut.phase === 'back') return;
    const { pallets = [], loose = [] } = cut.present.undelivered ?? {};
    const items = [
      ...pallets.map(({ id, supplier }) => ({ supplier, unload: [id], loose: [] })),
      ...loose.map((id) => ({ supplier: open.lookups.orders.get(id)?.supplier ?? '', unload: [], loose: [id] })),
    ];
    for (const [supplier, some] of groupBy(items, (item) => item.supplier)) {
      const stop = {
        supplier,
        arriveMin: 0,
        startMin: 0,
        departMin: 0,
        load: [],
        unload: some.flatMap(({ unload }) => unload),
        loose: some.flatMap((item) => item.loose),
      };
      this.undelivered.push(...callsOf(cut.present, [stop], true));
    }
    const [next] = this.calls[0];
    this.hasEmptyCall = cut.boundFor !== undefined && next.pieces.length === 0;
    if (this.hasEmptyCall) {
      // The supplier may have agreed to wait since, so all its freight is offered to that call again.
      const own = this.undelivered.findIndex(({ supplier }) => supplier === next.supplier);
      const pickups = open.spare.get(next.supplier)?.filter(({ direction }) => direction === 'pickup') ?? [];
      next.pieces.push(...(own < 0 ? [] : this.undelivered.splice(own, 1)[0].pieces), ...pickups);
    }
    // What it was to hand over at a call that is now empty stays with it, or goes to another truck.
    const emptied = routes[cut.done.length].stops[cut.served - cut.emptyCalls.length];
    if (cut.emptyCalls.length > 0 && cut.phase !== 'serving')
      this.undelivered.push(...callsOf(cut.present, [emptied], true));
    this.waysHome = waysHome(open.lookups, cut.place, type.id)
      .map((way) => way.map(({ id }) => id))
      .filter((way) => way.every((id) => open.mayPassThrough(id)));
  }

  /** The id of the made-up site of its start. The line break keeps it apart from every supplier's id. */
  get siteId(): string {
    return `start\n${this.name}`;
  }

  /** Makes the vehicle stand for this truck: it starts where the truck is, and has only the hours and trips that are left. */
  takeOver(territory: Territory, vehicle: Vehicle): void {
    const { open, cut, name } = this;
    const freeMin = freeFromMin(open.plan, name);
    this.vehicle = vehicle;
    vehicle.open = Math.max(vehicle.open, freeMin);
    if (!cut) return;
    const { present, served, done, phase, fromMin } = cut;
    const isHome = phase === 'homeward' || phase === 'back';
    const legs = served + Number(isHome || cut.boundFor !== undefined);
    const trips = [...done.map((route) => ({ route, legs: route.stops.length + 1 })), { route: present, legs }];
    const past = { breaks: cut.breaks.flat(), repairs: repairsOf(open.plan, name), untilMin: fromMin };
    const soFar = daySoFar(
      open.lookups,
      this.type,
      cut.isFixedInTime ? trips : [{ route: { ...present, departMin: fromMin }, legs: 0 }],
      past,
    );
    const isUnloaded = present.unloading ? present.unloading.startMin < open.nowMin : phase === 'back';
    const pickups = present.stops
      .slice(0, isUnloaded ? 0 : served)
      .flatMap((stop) => open.piecesAt(present, stop, true));
    const hasEndedAway =
      isHome && vehicle.oneWay && present.km > 0 && present.returnMin <= (present.stops.at(-1)?.departMin ?? 0);
    const isInService = isInFleet(this.type, name) && !breakdownForTheDay(open.plan, name) && !hasEndedAway;
    this.dock = territory.dockOf(this.siteId);
    this.overrunMin = soFar.overrunMin;
    vehicle.start = {
      site: this.dock.site,
      hours: soFar.hours,
      boundFor: isHome ? DEPOT : cut.boundFor && territory.dockOf(cut.boundFor.supplier).site,
      nextTripFromMin: Math.max(freeMin, isUnloaded ? (present.unloading?.endMin ?? 0) : 0),
      pickups: pickups.filter(({ direction }) => direction === 'pickup'),
      deliveries: [...this.calls[0], ...this.undelivered].flatMap(({ pieces }) =>
        pieces.filter(({ isAboard }) => isAboard),
      ),
      isClosed: false,
    };
    vehicle.open = cut.isFixedInTime ? fromMin - HEAD_START_MIN : Math.max(vehicle.open, fromMin);
    // Another trip would make all the time since its return work, and by now that is more than may pass without a break.
    const isOverworked =
      phase === 'back' &&
      vehicle.keepsEuHours &&
      soFar.hours.workedMin >= EU_HOURS.workStretchMin &&
      fromMin > present.returnMin;
    vehicle.maxTrips = isInService && !isOverworked ? Math.max(1, vehicle.maxTrips - done.length) : 1;
    vehicle.close += ROUNDING_MIN;
    vehicle.maxShiftMin += ROUNDING_MIN - soFar.shiftMin;
    vehicle.maxDrivingMin += ROUNDING_MIN - soFar.drivingMin;
    vehicle.maxNightWorkMin += ROUNDING_MIN - soFar.hours.dayWorkMin;
    vehicle.includedKm = Math.max(0, vehicle.includedKm - soFar.km);
    vehicle.overtimeAfterMin = Math.max(0, vehicle.overtimeAfterMin - soFar.shiftMin);
    // The scheduler heeds `nextTripFromMin` only with this flag. Without it, the next trip could begin in the past.
    vehicle.meetsPlantTimes = true;
  }

  /** For a truck that breaks a limit even by driving straight home: lifts its limits so that it has a route, and bars more work. */
  close(): void {
    const { vehicle } = this;
    Object.assign(vehicle, {
      close: NEVER,
      maxShiftMin: Infinity,
      maxDrivingMin: Infinity,
      maxNightWorkMin: Infinity,
      summary: undefined,
    });
    if (vehicle.start) vehicle.start.isClosed = true;
  }

  /**
   * The times by which the pickups aboard must be at the plant, earliest first. The caller tries them in turn, and so gives up
   * only those that cannot be kept. The last entry is Infinity, for a truck that can keep none.
   */
  get dueTimes(): number[] {
    const { orders, scenario } = this.open.lookups;
    const ids = (this.vehicle.start?.pickups ?? []).flatMap(({ contents }) => contents.map(({ order }) => order));
    const plannedMin = this.cut?.present.unloading?.endMin ?? this.cut?.present.returnMin ?? -Infinity;
    const times = ids
      .map((id) => dueMinOf(orders.get(id) ?? {}, scenario.depot.window) - scenario.rules.bufferMin)
      .map((dueMin) =>
        plannedMin <= dueMin + tolerances.minutes / 2 ? Math.max(dueMin, plannedMin + ROUNDING_MIN) : dueMin,
      );
    return [...new Set([...times, Infinity])].sort((a, b) => a - b);
  }

  /** Makes the start. Its one piece weighs as much as all the pickups aboard, and must be at the plant by `dueMin`. */
  startStop(day: Day, dueMin: number): Stop {
    const { vehicle, dock, cut } = this;
    const { pickups = [], isClosed } = vehicle.start ?? {};
    const plant = dock.freightTimes?.docks;
    const freightTimes = {
      orders: new Map([[ABOARD, { open: -Infinity, close: dueMin }]]),
      docks: plant && {
        ...plant,
        close: isClosed ? Infinity : plant.close + ROUNDING_MIN,
        fixedMin: plant.fixedMin + plant.minPerPallet * pickups.filter(({ pallet }) => pallet).length,
      },
    };
    const windows = [cut?.isFixedInTime ? { open: vehicle.open, close: vehicle.open } : ALWAYS];
    const weightKg = Math.min(
      vehicle.payloadKg,
      sum(pickups, (piece) => piece.weightKg),
    );
    const contents = [{ order: ABOARD, priority: 0, quantity: 0, weightKg: 0 }];
    const piece: Piece = {
      direction: pickups.length > 0 ? 'pickup' : 'delivery',
      weightKg,
      contents,
      cost: 0,
      isPinned: true,
      isAboard: pickups.length === 0,
    };
    return day.stop({ ...dock, windows, freightTimes }, [piece], 0, true);
  }
}
