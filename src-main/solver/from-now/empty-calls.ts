/**
 * An empty call is a stop at which nothing changes hands. A truck makes one where it cannot be served at the supplier that it is
 * already driving to, or where its only road home leads through a supplier. Such calls are timed here, before the search.
 */
import type { Span } from '../../domain/clock.ts';
import { sortedBy } from '../../domain/collections.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import type { Lookups } from '../../domain/lookups.ts';
import type { Plan, Route, Stop } from '../../domain/plan.ts';
import { serviceMinOf, windowsOf } from '../../domain/route-figures.ts';
import type { Supplier, VehicleType } from '../../domain/scenario.ts';
import { tolerances } from '../../domain/tolerances.ts';
import { ALWAYS } from '../problem/dock.ts';
import { endOf, takenBy } from './begun-breaks.ts';
import { breaksDue, daySoFar } from './hours-used.ts';
import { withLegTimed } from './leg-under-way.ts';
import type { OpenPlan } from './open-plan.ts';
import { breaksWhileWaiting, type Cut, freeFromMin, nowOf } from './truck-day.ts';
import { waysHome } from './ways-home.ts';

export interface EmptyCalls {
  /** Whether the truck waits for the supplier's next window. It does not if that would break a limit of its day. */
  waitsForWindow: boolean;
  /** Whether its driver first finishes a break that is going on. */
  finishesBreak: boolean;
  /** Whether it goes home through other suppliers, whatever their hours, because no road leads straight there. */
  takesDetour: boolean;
  /** The stops of the other trucks. A supplier that serves only so many vehicles at once serves those first. */
  otherStops: readonly Stop[];
}

const NOTHING = { unload: [], load: [], loose: [] };

class Caller {
  private readonly open: OpenPlan;
  private readonly lookups: Lookups;
  private readonly plan: Plan;
  private readonly type: VehicleType;
  private readonly calls: EmptyCalls;

  constructor(open: OpenPlan, type: VehicleType, calls: EmptyCalls) {
    this.open = open;
    this.lookups = open.lookups;
    this.plan = open.plan;
    this.type = type;
    this.calls = calls;
  }

  /** Moves the cut past an empty call at `stop`, which is the next one of `route`. */
  call(cut: Cut, route: Route, stop: Stop): Cut {
    const supplier = this.lookups.suppliers.get(stop.supplier);
    const startMin = supplier ? this.startMinAt(supplier, cut, route, stop) : stop.arriveMin;
    const call = { ...stop, ...NOTHING, startMin, departMin: startMin + (supplier?.serviceMin ?? 0) };
    const breaks = breaksWhileWaiting(this.type, route, { open: stop.arriveMin, close: startMin }, nowOf(this.plan));
    return {
      ...cut,
      present: { ...route, stops: route.stops.with(cut.served, call), breaks },
      served: cut.served + 1,
      place: stop.supplier,
      fromMin: call.departMin,
      boundFor: undefined,
      breaks: cut.breaks.with(cut.done.length, breaks),
      emptyCalls: [...cut.emptyCalls, call],
    };
  }

  /** Moves the cut along the way home on which the fewest calls break a rule. Of two such ways it takes the quicker. */
  detour(cut: Cut): Cut {
    const { lookups, type } = this;
    if (lookups.leg(cut.place, lookups.scenario.depot.id, type.id).minutes < Infinity) return cut;
    const ways = waysHome(lookups, cut.place, type.id).map((way) =>
      way.reduce((before, { id }) => this.passThrough(before, id), cut),
    );
    return sortedBy(ways, ({ emptyCalls }) => emptyCalls.filter((call) => !this.isWelcome(call)).length).at(0) ?? cut;
  }

  private passThrough(cut: Cut, supplier: string): Cut {
    const { present, served, done, fromMin } = cut;
    const untimed = { supplier, arriveMin: fromMin, startMin: fromMin, departMin: fromMin, ...NOTHING };
    const stops = present.stops.toSpliced(served, 0, untimed);
    const longer = { ...present, stops, breaks: cut.breaks[done.length] };
    const route = withLegTimed(this.lookups, this.plan, this.type, [...done, longer], served);
    return this.call(cut, route, route.stops[served]);
  }

  private isWelcome({ supplier: id, startMin }: Stop): boolean {
    const supplier = this.lookups.suppliers.get(id);
    if (!supplier || !this.open.mayPassThrough(id)) return false;
    return (supplier.vehicleTypes?.includes(this.type.id) ?? true) && this.inWindow(supplier, startMin) === startMin;
  }

  private startMinAt(supplier: Supplier, cut: Cut, route: Route, { arriveMin }: Stop): number {
    const hereMin = Math.max(freeFromMin(this.plan, route.vehicle), arriveMin);
    const restedMin = Math.max(hereMin, this.restedMin(supplier, [...cut.done, route], arriveMin));
    const inWindowMin = this.calls.waitsForWindow ? this.inWindow(supplier, restedMin) : undefined;
    return inWindowMin ?? this.nextTurn(supplier, restedMin);
  }

  /**
   * When the driver has had the break that must come before the call. That is the rest of a break that is going on, as far as
   * a rule asks for it, or a new one if the call would pass the six hours of work that EU hours allow without a break.
   */
  private restedMin({ serviceMin }: Supplier, trips: readonly Route[], arriveMin: number): number {
    const { lookups, plan, type } = this;
    const nowMin = nowOf(plan);
    const breaks = takenBy(trips, Math.max(nowMin, arriveMin));
    const driven = trips.map((route) => ({ route, legs: 0 }));
    const hereMin = Math.max(freeFromMin(plan, trips[0].vehicle), arriveMin);
    const { hours } = daySoFar(lookups, type, driven, { breaks, repairs: [], untilMin: hereMin });
    const goingOn = trips.at(-1)?.breaks?.find((rest) => rest.startMin < nowMin && endOf(rest) > hereMin);
    if (goingOn && this.calls.finishesBreak) {
      const longestMin = Math.max(0, ...breaksDue(type, hours).map(({ minutes }) => minutes));
      return Math.min(endOf(goingOn), goingOn.startMin + longestMin);
    }
    const isOverworked = type.driverRules && hours.workedMin + serviceMin > EU_HOURS.workStretchMin;
    return Math.max(nowMin, arriveMin) + (isOverworked ? EU_HOURS.shortestBreakMin : 0);
  }

  /** The first minute from `fromMin` on at which the supplier is open and has a turn free, if there is one. */
  private inWindow(supplier: Supplier, fromMin: number): number | undefined {
    const { scenario } = this.lookups;
    return (windowsOf(scenario, supplier) ?? [ALWAYS])
      .flatMap(({ open, close }) => {
        const startMin = this.nextTurn(supplier, Math.max(fromMin, open));
        const endsInTime = !supplier.finishInWindow || startMin + supplier.serviceMin <= close;
        return startMin <= Math.max(open, close - scenario.rules.bufferMin) && endsInTime ? startMin : [];
      })
      .at(0);
  }

  /** The first minute from `fromMin` on at which the supplier can serve one more vehicle for the length of a call. */
  private nextTurn(supplier: Supplier, fromMin: number): number {
    const { id, serviceMin, maxVehicles = Infinity } = supplier;
    const slack = tolerances.minutes / 2;
    const taken = this.calls.otherStops
      .filter((stop) => stop.supplier === id)
      .map((stop): Span => ({ open: stop.startMin, close: stop.startMin + serviceMinOf(supplier, stop) }));
    const isFree = (minute: number): boolean =>
      taken.filter(({ open, close }) => open < minute + serviceMin - slack && close > minute + slack).length <
      maxVehicles;
    return Math.min(...[fromMin, ...taken.map(({ close }) => Math.max(fromMin, close))].filter(isFree));
  }
}

/** Moves the cut past the truck's empty calls, so that the search takes them as settled. */
export function withEmptyCalls(open: OpenPlan, type: VehicleType, cut: Cut, calls: EmptyCalls): Cut {
  const caller = new Caller(open, type, calls);
  const called = cut.boundFor ? caller.call(cut, cut.present, cut.boundFor) : cut;
  return calls.takesDetour ? caller.detour(called) : called;
}
