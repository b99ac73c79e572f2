/** A released plan's times as they are now expected. Whatever nobody has reported is taken to go as planned. */
import type { Span } from '../clock.ts';
import { sum } from '../collections.ts';
import { breaksIn, legSpan, liesIn, realMinutes, slowHoursOn } from '../driving.ts';
import { EU_HOURS } from '../eu-hours.ts';
import { lookupsOf, type Lookups } from '../lookups.ts';
import type { DockSlot, DrivingBreak, Plan, Route, Stop } from '../plan.ts';
import { legsOf, serviceMinOf, tripsByVehicle, windowsOf } from '../route-figures.ts';
import type { Scenario } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { type DayEvent, isSameMoment, standingEvents, type TimeEvent } from './events.ts';
import { withLegHome } from './last-leg.ts';

type TripMoment = Omit<TimeEvent, 'kind' | 'isEstimate'>;

/** Lists in their order all the moments of a vehicle's trips, apart from the loading. */
export function momentsOf(trips: readonly Route[]): TripMoment[] {
  return trips.flatMap(({ vehicle, departMin, returnMin, stops }, trip): TripMoment[] => [
    { vehicle, trip, moment: 'left', atMin: departMin },
    ...stops.flatMap((times, stop): TripMoment[] => [
      { vehicle, trip, stop, moment: 'arrived', atMin: times.arriveMin },
      { vehicle, trip, stop, moment: 'started', atMin: times.startMin },
      { vehicle, trip, stop, moment: 'done', atMin: times.departMin },
    ]),
    { vehicle, trip, moment: 'back', atMin: returnMin },
  ]);
}

/** Turns "so many minutes behind the released plan" into an estimate for the truck's next moment. Undefined if it has none left. */
export function lateBy(
  released: Plan,
  events: readonly DayEvent[],
  { vehicle, nowMin, minutes }: { vehicle: string; nowMin: number; minutes: number },
): TimeEvent | undefined {
  const moments = momentsOf(tripsByVehicle(released.routes).get(vehicle) ?? []);
  const facts = standingEvents(events).filter((event) => event.kind === 'time' && !event.isEstimate) as TimeEvent[];
  const open = moments.slice(1 + moments.findLastIndex((moment) => facts.some((fact) => isSameMoment(fact, moment))));
  const next = open.find(({ atMin }) => atMin + minutes >= nowMin && atMin >= (released.underWay?.nowMin ?? 0));
  return next && { kind: 'time', ...next, atMin: next.atMin + minutes, isEstimate: true };
}

/** Plays one vehicle's day through. A delay is carried on until a wait takes it up, and no service is brought forward. */
class Projector {
  private readonly lookups: Lookups;
  private readonly trips: Route[];
  private readonly reports: TimeEvent[];
  private readonly repairs: Span[];
  private readonly moments: TripMoment[];
  private readonly planned: DrivingBreak[];
  private readonly moved = new Map<DrivingBreak, DrivingBreak>();
  /** `next` is the index in `moments` of the next one to be timed, and `clock` is the time of the one before it. */
  private next = 0;
  private clock = -Infinity;

  constructor(lookups: Lookups, trips: Route[], events: readonly DayEvent[]) {
    const own = events.filter((event) => event.kind !== 'ready' && event.vehicle === trips[0].vehicle);
    this.lookups = lookups;
    this.trips = trips;
    this.reports = own.filter((event) => event.kind === 'time');
    this.repairs = own.flatMap((event) =>
      event.kind === 'breakdown' && event.untilMin !== undefined ? { open: event.atMin, close: event.untilMin } : [],
    );
    this.moments = momentsOf(trips);
    // The wait for a repair is listed anew each time, since it may have been corrected.
    const isRepair = (rest: DrivingBreak): boolean => this.repairs.some((span) => liesIn(rest, span));
    this.planned = trips.flatMap(({ breaks = [] }) => breaks).filter((rest) => !isRepair(rest));
  }

  project(): Route[] {
    const projected: Route[] = [];
    for (const trip of this.trips.keys()) projected.push(this.projectTrip(trip, projected.at(-1)));
    return projected.map((route, trip) => {
      const waits = this.waitsForRepair(route, projected[trip + 1]?.departMin);
      const kept = (route.breaks ?? []).flatMap((rest) => this.moved.get(rest) ?? []);
      return route.breaks || waits.length > 0 ? { ...route, breaks: joined([...kept, ...waits]) } : route;
    });
  }

  /** A driver who waits for a repair has a break meanwhile, wherever the truck stands. */
  private waitsForRepair(route: Route, nextDepartMin = route.returnMin): DrivingBreak[] {
    const { suppliers, vehicleTypes } = this.lookups;
    const type = vehicleTypes.get(route.vehicleType);
    if (!type?.driverRules && !type?.drivingBreak) return [];
    const stays = route.stops.flatMap((stop): Span[] => {
      const supplier = suppliers.get(stop.supplier);
      const servedMin = stop.startMin + (supplier ? serviceMinOf(supplier, stop) : 0);
      return [
        { open: stop.arriveMin, close: stop.startMin },
        { open: servedMin, close: stop.departMin },
      ];
    });
    const legs = [...route.stops.keys(), route.stops.length].map((to) => legSpan(route, to));
    return [...stays, ...legs, { open: route.returnMin, close: nextDepartMin }].flatMap((span) =>
      this.repairs.flatMap(({ open, close }) => {
        const startMin = Math.max(open, span.open);
        const minutes = Math.min(close, span.close) - startMin;
        return minutes >= EU_HOURS.shortestBreakMin ? { startMin, minutes } : [];
      }),
    );
  }

  private projectTrip(trip: number, before: Route | undefined): Route {
    const { scenario } = this.lookups;
    const route = this.trips[trip];
    const loadedMin = this.reports.find(
      (each) => each.trip === trip && each.moment === 'loaded' && !each.isEstimate,
    )?.atMin;
    const freeMin = before?.unloading?.endMin ?? this.clock;
    const loading =
      route.loading &&
      (loadedMin === undefined ? notBefore(route.loading, freeMin) : endingAt(route.loading, loadedMin));
    const readyMin = Math.max(this.clock + scenario.depot.reloadMin, freeMin, loading?.endMin ?? 0);
    const turnaround = { open: this.trips[trip - 1]?.returnMin ?? -Infinity, close: route.departMin };
    const departMin = this.pause(turnaround, (restedMin) => this.afterRepair(Math.max(restedMin, readyMin)));
    const legs = legsOf(this.lookups, route);
    const stops = route.stops.map((stop, at) => this.projectStop(stop, this.drive(route, at, legs[at].minutes)));
    const returnMin = this.drive(route, stops.length, legs[stops.length].minutes);
    return {
      ...route,
      departMin,
      returnMin,
      stops,
      ...(loadedMin !== undefined && { loadedMin }),
      ...(loading && { loading: endingAt(loading, Math.min(loading.endMin, departMin)) }),
      ...(route.unloading && { unloading: notBefore(route.unloading, returnMin) }),
    };
  }

  private projectStop(stop: Stop, arriveMin: number): Stop {
    const { scenario, suppliers } = this.lookups;
    const supplier = suppliers.get(stop.supplier);
    const windows = (supplier && windowsOf(scenario, supplier)) ?? [];
    const startMin = this.pause({ open: stop.arriveMin, close: stop.startMin }, (restedMin) => {
      const readyMin = this.afterRepair(Math.max(restedMin, stop.startMin));
      if (readyMin <= stop.startMin) return readyMin;
      const window = windows.find(({ open, close }) => readyMin <= Math.max(open, close - scenario.rules.bufferMin));
      return Math.max(readyMin, window?.open ?? readyMin);
    });
    const serviceMin = Math.min(stop.departMin - stop.startMin, supplier ? serviceMinOf(supplier, stop) : 0);
    const afterwards = { open: stop.startMin + serviceMin, close: stop.departMin };
    const departMin = this.pause(afterwards, (restedMin) => this.afterRepair(restedMin), serviceMin);
    return { ...stop, arriveMin, startMin, departMin };
  }

  /**
   * Times a stay at one place, which ends no earlier than planned. If the truck comes late, a break in the stay is shortened, but
   * not below the longest break that a rule asks for.
   */
  private pause(span: Span, endAfter: (restedMin: number) => number, workMin = 0): number {
    const beginMin = this.clock + workMin;
    const rests = breaksIn(this.planned, span);
    const type = this.lookups.vehicleTypes.get(this.trips[0].vehicleType);
    const longestMin = Math.max(type?.driverRules ? EU_HOURS.fullBreakMin : 0, type?.drivingBreak?.minutes ?? 0);
    const neededMin = sum(rests, ({ minutes }) => Math.min(minutes, longestMin));
    const endMin = this.settle(Math.max(span.close, endAfter(beginMin + neededMin)), span.close);
    const isAsPlanned = isSameTime(beginMin, span.open) && endMin >= span.close;
    let [clock, spareMin] = [beginMin, Math.max(0, endMin - beginMin - neededMin)];
    for (const rest of rests) {
      const leastMin = Math.min(rest.minutes, longestMin);
      const minutes = Math.min(rest.minutes, leastMin + spareMin, endMin - clock);
      if (isAsPlanned) this.moved.set(rest, rest);
      else if (minutes > tolerances.minutes) this.moved.set(rest, { startMin: clock, minutes });
      clock += minutes;
      spareMin -= Math.max(0, minutes - leastMin);
    }
    return endMin;
  }

  private drive(route: Route, to: number, wayMin: number): number {
    const span = legSpan(route, to);
    const beginMin = this.clock;
    const rests = breaksIn(this.planned, span);
    const hours = slowHoursOn(this.lookups.scenario, route, to);
    const restMin = sum(rests, ({ minutes }) => minutes);
    const isAsPlanned = isSameTime(beginMin, span.open);
    const leastMin = beginMin + restMin + (wayMin < Infinity ? realMinutes(hours, beginMin, wayMin) : 0);
    // A leg that a re-plan has lengthened by a repair must not be lengthened by it again.
    let arriveMin = isAsPlanned ? Math.min(span.close, leastMin) : leastMin;
    const standing = this.repairs.filter(({ open }) => open > beginMin && open <= arriveMin);
    arriveMin += sum(
      standing,
      (repair) => repair.close - repair.open - sum(rests, (rest) => (isAsPlanned ? overlapMin(repair, rest) : 0)),
    );
    const endMin = this.settle(isAsPlanned ? Math.max(span.close, arriveMin) : arriveMin, span.close);
    for (const rest of rests) {
      const startMin = isAsPlanned ? rest.startMin : rest.startMin + beginMin - span.open;
      if (startMin + rest.minutes <= endMin + tolerances.minutes) this.moved.set(rest, { ...rest, startMin });
    }
    return endMin;
  }

  private afterRepair(minute: number): number {
    const isHeldUp = ({ open }: Span): boolean => open <= minute && (open >= this.clock || this.next === 0);
    return Math.max(minute, ...this.repairs.filter(isHeldUp).map(({ close }) => close));
  }

  /** Fixes the next moment's time. That is the reported time, or else the expected one, but never later than a report that follows. */
  private settle(expectedMin: number, plannedMin: number): number {
    const reportOf = (moment: TripMoment): TimeEvent | undefined =>
      this.reports.find((each) => isSameMoment(each, moment));
    const own = reportOf(this.moments[this.next]);
    const earliestMin = this.afterRepair(Math.max(expectedMin, own?.atMin ?? 0));
    this.next++;
    const facts = this.moments
      .slice(this.next)
      .map(reportOf)
      .flatMap((fact) => (fact && !fact.isEstimate ? fact.atMin : []));
    const minute = own && !own.isEstimate ? own.atMin : Math.min(earliestMin, ...facts);
    this.clock = Math.max(this.clock, isSameTime(minute, plannedMin) ? plannedMin : minute);
    return this.clock;
  }
}

const overlapMin = ({ open, close }: Span, { startMin, minutes }: DrivingBreak): number =>
  Math.max(0, Math.min(close, startMin + minutes) - Math.max(open, startMin));

/** Sorts breaks by their start, and joins those that overlap. */
function joined(breaks: readonly DrivingBreak[]): DrivingBreak[] {
  const all: DrivingBreak[] = [];
  for (const rest of breaks.toSorted((a, b) => a.startMin - b.startMin)) {
    const last = all.at(-1);
    if (!last || rest.startMin >= last.startMin + last.minutes - tolerances.minutes) all.push(rest);
    else
      all[all.length - 1] = { ...last, minutes: Math.max(last.minutes, rest.startMin + rest.minutes - last.startMin) };
  }
  return all;
}

const isSameTime = (a: number, b: number): boolean => Math.abs(a - b) <= tolerances.minutes / 4;

const endingAt = (slot: DockSlot, endMin: number): DockSlot =>
  isSameTime(endMin, slot.endMin) ? slot : { ...slot, startMin: slot.startMin + endMin - slot.endMin, endMin };

const notBefore = (slot: DockSlot, minute: number): DockSlot =>
  endingAt(slot, slot.endMin + Math.max(0, minute - slot.startMin));

/**
 * Gives the same routes and stops in the same order, at the times that are now expected. `events` must hold none that
 * was corrected.
 */
export function projectRoutes(scenario: Scenario, plan: Plan, events: readonly DayEvent[]): Route[] {
  const lookups = lookupsOf(scenario, plan);
  const projected = new Map<Route, Route>();
  for (const trips of tripsByVehicle(plan.routes).values()) {
    const { vehicle } = trips[0];
    const own = events.filter((event) => event.kind !== 'ready' && event.vehicle === vehicle);
    const isOut = own.some((event) => event.kind === 'breakdown' && event.untilMin === undefined);
    if (isOut && trips.some(({ isCutShort }) => isCutShort)) continue;
    if (own.length === 0 && !trips.some(({ isCutShort }) => isCutShort)) continue;
    const resumed = trips.map((route) =>
      route.isCutShort ? resumedAfterAll(withLegHome(lookups, route), own, plan) : route,
    );
    new Projector(lookups, resumed, own).project().forEach((route, at) => projected.set(trips[at], route));
  }
  return plan.routes.map((route) => projected.get(route) ?? route);
}

/** A truck that was given up for the day, and is repaired after all, stands at the last place that it reached. */
function resumedAfterAll({ isCutShort, ...route }: Route, events: readonly DayEvent[], plan: Plan): Route {
  const repairs = events.flatMap((event) => (event.kind === 'breakdown' ? (event.untilMin ?? []) : []));
  const untilMin = Math.max(route.returnMin, plan.underWay?.nowMin ?? 0, ...repairs);
  const last = route.stops.at(-1);
  if (!last) return { ...route, loadedMin: route.departMin, departMin: untilMin, returnMin: untilMin };
  return { ...route, stops: [...route.stops.slice(0, -1), { ...last, departMin: untilMin }], returnMin: untilMin };
}
