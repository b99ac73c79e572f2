import { sum } from '../../domain/collections.ts';
import type { Evaluator } from '../evaluation/evaluator.ts';
import type { Timing } from '../evaluation/timetable.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import { FIRST_MULTIPLIER, mixHash, type Stop } from '../problem/stop.ts';
import type { Territory } from '../problem/territory.ts';
import { BookedRoute, type BookedTrip } from './booked-route.ts';
import type { Booking } from './bookings.ts';
import { Calendar } from './calendar.ts';
import { dockCallsOf, type RouteAtDocks } from './dock-calls.ts';
import { HeldTimings, type Timer } from './held-timings.ts';

/** What the queues at the docks do to a plan. */
export interface Queues {
  /** The cost of the hours that waiting adds. */
  cost: number;
  lateMin: number;
  /** The booked routes. Their order depends only on the routes themselves, not on their order in the plan. */
  routes: readonly BookedRoute[];
  calendars?: ReadonlyMap<number, Calendar>;
}

export const NO_QUEUES: Queues = { cost: 0, lateMin: 0, routes: [] };

const shiftMinOf = ({ trips }: Timing): number => trips[trips.length - 1].returnMin - trips[0].departMin;

const isSameRoute = (a: Itinerary, b: Itinerary): boolean =>
  a.vehicle === b.vehicle && a.stops.length === b.stops.length && a.stops.every((stop, i) => stop === b.stops[i]);

/**
 * Books the plant's docks, and those of suppliers that serve only so many vehicles at once, for all of a plan's routes.
 * The call that can wait least is booked first, in the earliest gap that it fits (serial scheduling by latest start,
 * Kolisch 1996). Routes that suffer then rank earlier in a further try (Joslin and Clements 1999). The result depends on
 * the routes alone, so a draft need not carry it. It is a heuristic: a late schedule is no proof that all are.
 */
export class DockScheduler {
  private readonly territory: Territory;
  private readonly evaluator: Evaluator;
  private readonly timer: Timer;
  private readonly heldTimings: HeldTimings;
  private readonly booked: readonly Booking[];
  private readonly bookedSites: Set<number>;
  /** The routes met lately, by key. */
  private readonly known = new Map<number, RouteAtDocks>();

  /** `booked` are the times at docks of vehicles that are no part of the plan. */
  constructor(territory: Territory, evaluator: Evaluator, booked: readonly Booking[], timer?: Timer) {
    this.territory = territory;
    this.evaluator = evaluator;
    this.timer = timer ?? ((vehicle, stops) => territory.scheduler.timingEvenIfLate(vehicle, stops));
    this.heldTimings = new HeldTimings(this.timer);
    this.booked = booked;
    this.bookedSites = new Set(booked.map(({ site }) => site));
  }

  /**
   * Books the docks for these routes, which must have all their roads. It gives `earlier` back if that was for the same
   * routes.
   */
  queuesOf(itineraries: readonly Itinerary[], earlier = NO_QUEUES): Queues {
    const routes = itineraries.flatMap((route) => this.atDocks(route) ?? []).sort((a, b) => a.key - b.key);
    if (routes.length === earlier.routes.length && routes.every((route, i) => route === earlier.routes[i].route))
      return earlier;
    const aheadMin = new Float64Array(routes.length);
    let last = this.bookAll(routes, aheadMin);
    let best = last;
    for (let tries = 1; tries < PARAMETERS.docks.tries && best.lateMin + best.cost > SLACK; tries++) {
      const { lateMin } = last;
      last.routes.forEach((route, i) => {
        if (lateMin > 0 ? route.lateMin > 0 : this.costOf(route) > SLACK) aheadMin[i] += route.overtakenMin;
      });
      last = this.bookAll(routes, aheadMin);
      if (last.lateMin < best.lateMin || (last.lateMin === best.lateMin && last.cost < best.cost - SLACK)) best = last;
    }
    return best;
  }

  /** Gives each route its trips' times and slots, or undefined if the route needs no dock that another may want. */
  timetablesOf(itineraries: readonly Itinerary[]): (BookedTrip[] | undefined)[] {
    const { routes, calendars } = this.queuesOf(itineraries);
    const plant = calendars?.get(DEPOT);
    const departMinOf = ({ timing }: BookedRoute): number => timing.trips[0].departMin;
    if (plant) for (const route of routes.toSorted((a, b) => departMinOf(b) - departMinOf(a))) route.loadLate(plant);
    const left = [...routes];
    return itineraries.map((itinerary) => {
      const index = left.findIndex(({ route }) => isSameRoute(route, itinerary));
      return index < 0 ? undefined : left.splice(index, 1)[0].trips;
    });
  }

  private readonly isShared = ({ dock, whole, site, serviceMin }: Stop): boolean =>
    dock.supplier.maxVehicles !== undefined && serviceMin > 0 && (!whole || this.bookedSites.has(site));

  private atDocks(itinerary: Itinerary): RouteAtDocks | undefined {
    const { vehicle, stops } = itinerary;
    const plantHasDocks = this.territory.scenario.depot.docks !== undefined;
    if (stops.length === 0 || !(plantHasDocks || stops.some(this.isShared))) return undefined;
    let key = vehicle.index;
    for (const { site, hashA } of stops) key = mixHash(mixHash(key, site, FIRST_MULTIPLIER), hashA, FIRST_MULTIPLIER);
    let route = this.known.get(key);
    if (!route || !isSameRoute(route, itinerary)) {
      if (this.known.size >= PARAMETERS.docks.mostRoutes) this.known.clear();
      const timing = this.timer(vehicle, stops);
      route = {
        vehicle,
        stops: [...stops],
        key,
        timing,
        ...dockCallsOf(itinerary, timing, plantHasDocks, this.isShared),
      };
      this.known.set(key, route);
    }
    return route.calls.length > 0 ? route : undefined;
  }

  private bookAll(given: readonly RouteAtDocks[], aheadMin: Float64Array): Queues {
    const calendars = new Map<number, Calendar>();
    for (const { site, dock, startMin, endMin } of this.booked) {
      const calendar = this.calendarAt(site, calendars);
      calendar.earliest(startMin, endMin - startMin);
      calendar.book(dock ?? calendar.dock, startMin, endMin);
    }
    const routes = given.map((route) => new BookedRoute(route));
    const rankOf = (i: number): number => (routes[i].nextCall?.latestMin ?? Infinity) - aheadMin[i];
    const ranks = Float64Array.from(routes, (_, i) => rankOf(i));
    for (let left = sum(given, ({ calls }) => calls.length); left > 0; left--) {
      let first = 0;
      for (let i = 1; i < ranks.length; i++) if (ranks[i] < ranks[first] || !routes[first].nextCall) first = i;
      const call = routes[first].nextCall;
      if (call) routes[first].book(call, this.calendarAt(call.site, calendars), this.heldTimings);
      ranks[first] = rankOf(first);
    }
    const cost = sum(routes, (route) => this.costOf(route));
    return { cost, lateMin: sum(routes, ({ lateMin }) => lateMin), routes, calendars };
  }

  private calendarAt(site: number, calendars: Map<number, Calendar>): Calendar {
    const { scenario, docks } = this.territory;
    let calendar = calendars.get(site);
    if (!calendar) {
      const count = site === DEPOT ? scenario.depot.docks?.count : docks[site].supplier.maxVehicles;
      calendars.set(site, (calendar = new Calendar(count ?? Infinity)));
    }
    return calendar;
  }

  private costOf({ route, timing }: BookedRoute): number {
    if (timing === route.timing) return 0;
    const priceOf = (some: Timing): number => this.evaluator.priceWith(route.vehicle, route.stops, shiftMinOf(some));
    const cost = priceOf(timing) - priceOf(route.timing);
    // A hand-edited route may lack a road, and so have no price.
    return Number.isNaN(cost) ? 0 : cost;
  }
}
