/** The leg that a truck is on. Its two ends are settled, but it may take longer than planned, and its driver may need a break. */
import { sum } from '../../domain/collections.ts';
import { breaksIn, legSpan, stintsOn } from '../../domain/driving.ts';
import type { Lookups } from '../../domain/lookups.ts';
import type { DrivingBreak, Plan, Route } from '../../domain/plan.ts';
import { legsOf } from '../../domain/route-figures.ts';
import type { VehicleType } from '../../domain/scenario.ts';
import { tolerances } from '../../domain/tolerances.ts';
import { progressOf } from '../../domain/under-way/progress.ts';
import { endingBy } from './begun-breaks.ts';
import { afterBreak, afterDriving, breaksDue, daySoFar, NOTABLE_OVERRUN_MIN } from './hours-used.ts';
import { nowOf, repairsOf } from './truck-day.ts';

const restMinOf = (rests: readonly DrivingBreak[]): number => sum(rests, ({ minutes }) => minutes);

class Leg {
  /** The breaks that the plan has on it. */
  readonly planned: DrivingBreak[];
  private readonly lookups: Lookups;
  private readonly plan: Plan;
  private readonly route: Route;
  /** The index of the stop that it leads to. Past the last stop, it is the way home. */
  private readonly to: number;
  /** The minutes that it takes without slow hours or breaks. */
  readonly wayMin: number;
  /** By how much the plan has it take longer than the tables say. */
  private readonly lostMin: number;

  constructor(lookups: Lookups, plan: Plan, route: Route, to: number) {
    const span = legSpan(route, to);
    this.lookups = lookups;
    this.plan = plan;
    this.route = route;
    this.to = to;
    this.wayMin = legsOf(lookups, route)[to].minutes;
    this.planned = breaksIn(route.breaks ?? [], span);
    this.lostMin = Math.max(0, span.close - this.tableEndMin(this.planned));
  }

  /** Keeps the planned breaks until one would come too late for a rule. From there on, it puts each break where it falls due. */
  breaksNeeded(type: VehicleType, earlierTrips: readonly Route[]): DrivingBreak[] {
    const { lookups, plan, route, to, lostMin } = this;
    const { open } = legSpan(route, to);
    const trips = [...earlierTrips.map((trip) => ({ route: trip, legs: trip.stops.length + 1 })), { route, legs: to }];
    const breaks = trips.flatMap((trip) => endingBy(trip.route, open));
    const before = daySoFar(lookups, type, trips, { breaks, repairs: repairsOf(plan, route.vehicle), untilMin: open });
    const overrunMin = before.overrunMin + lostMin;
    const graceMin = tolerances.minutes + (overrunMin > NOTABLE_OVERRUN_MIN ? 0 : overrunMin);

    let [rests, hours, clock] = [this.planned, before.hours, open];
    for (let at = 0; ; at++) {
      const untilMin = rests.at(at)?.startMin ?? this.tableEndMin(rests) + lostMin;
      const due = breaksDue(type, hours).filter(({ inMin }) => clock + inMin + graceMin < untilMin);
      const startMin = Math.max(nowOf(plan), clock + Math.min(...due.map(({ inMin }) => inMin)));
      if (startMin < untilMin) {
        // One break serves every limit that has been reached by then.
        const reached = due.filter(({ inMin }) => clock + inMin <= startMin + tolerances.minutes);
        rests = [...rests.slice(0, at), { startMin, minutes: Math.max(...reached.map(({ minutes }) => minutes)) }];
      }
      const rest = rests.at(at);
      if (!rest) return rests;
      hours = afterBreak(type, afterDriving(hours, rest.startMin - clock), rest.minutes);
      clock = rest.startMin + rest.minutes;
    }
  }

  /** The trip with these breaks on the leg. If that changes it, the breaks after the leg are left to be planned again. */
  routeWith(rests: DrivingBreak[]): Route {
    const { route, to } = this;
    const span = legSpan(route, to);
    const arriveMin = this.tableEndMin(rests) + this.lostMin;
    if (rests === this.planned && arriveMin <= span.close + tolerances.minutes) return route;
    const breaks = [...endingBy(route, span.open), ...rests];
    const rested = { ...route, ...((route.breaks || breaks.length > 0) && { breaks }) };
    return to < route.stops.length
      ? { ...rested, stops: route.stops.with(to, { ...route.stops[to], arriveMin }) }
      : { ...rested, returnMin: arriveMin };
  }

  /** When the leg ends by the travel tables, with these breaks on it. */
  private tableEndMin(rests: DrivingBreak[]): number {
    const stints = stintsOn(this.lookups.scenario, this.route, this.to, this.wayMin, rests);
    return legSpan(this.route, this.to).open + sum(stints, (minutes) => minutes) + restMinOf(rests);
  }
}

/**
 * One vehicle's trips, with the leg that it is on lengthened to what the roads now take, as when slow hours have been added.
 * With `mayRest`, that leg also gets the breaks which its driver now needs. A trip that is unchanged is the same object.
 */
export function withLegInTime(lookups: Lookups, plan: Plan, trips: readonly Route[], mayRest: boolean): Route[] {
  return trips.map((route, at) => {
    const { phase, served, isStranded } = progressOf(plan, route);
    if (isStranded || (phase !== 'driving' && phase !== 'homeward')) return route;
    const leg = new Leg(lookups, plan, route, served);
    if (leg.wayMin === Infinity) return route;
    const type = lookups.vehicleTypes.get(route.vehicleType);
    return leg.routeWith(type && mayRest ? leg.breaksNeeded(type, trips.slice(0, at)) : leg.planned);
  });
}

/** The last of one vehicle's `trips`, with the arrival and the breaks that its leg to stop `to` needs. */
export function withLegTimed(
  lookups: Lookups,
  plan: Plan,
  type: VehicleType,
  trips: readonly Route[],
  to: number,
): Route {
  const leg = new Leg(lookups, plan, trips[trips.length - 1], to);
  return leg.routeWith(leg.breaksNeeded(type, trips.slice(0, -1)));
}
