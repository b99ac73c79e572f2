/** How far the trips of a plan have come by its `underWay.nowMin`. In a plan without one, nothing has begun. */
import type { Breakdown, Plan, Route, Stop } from '../plan.ts';

type UnderWay = Pick<Plan, 'underWay'>;

/** `arrived` is the wait before service, and `homeward` the last leg. */
export type Phase = 'planned' | 'loaded' | 'driving' | 'arrived' | 'serving' | 'homeward' | 'back';

export interface TripProgress {
  phase: Phase;
  /** The stops whose service has begun. While it is `driving` or has `arrived`, this is the index of that stop. */
  served: number;
  /** It broke down for the day before the trip was over. `phase` then tells how far it had come. */
  isStranded: boolean;
}

/** The breakdown that has ended the vehicle's day, if one has. */
export const breakdownForTheDay = ({ underWay }: UnderWay, vehicle: string): Breakdown | undefined =>
  underWay?.breakdowns?.find((each) => each.vehicle === vehicle && each.untilMin === undefined);

function phaseAt(route: Route, served: number, clock: number): Phase {
  const { departMin, returnMin, stops, loading, loadedMin } = route;
  if (departMin >= clock)
    return Math.min(loading?.startMin ?? Infinity, loadedMin ?? Infinity) < clock ? 'loaded' : 'planned';
  if (served > 0 && stops[served - 1].departMin >= clock) return 'serving';
  if (served < stops.length) return stops[served].arriveMin < clock ? 'arrived' : 'driving';
  return returnMin < clock && !route.isCutShort ? 'back' : 'homeward';
}

/** What is due at just this minute has not begun. */
export function progressOf(plan: UnderWay, route: Route): TripProgress {
  const breakdown = breakdownForTheDay(plan, route.vehicle);
  const clock = Math.min(plan.underWay?.nowMin ?? -Infinity, breakdown?.atMin ?? Infinity);
  const served = route.departMin < clock ? route.stops.filter(({ startMin }) => startMin < clock).length : 0;
  const phase = phaseAt(route, served, clock);
  return { phase, served, isStranded: breakdown !== undefined && hasLeft(phase) && phase !== 'back' };
}

/** The stops that the trip has served or will serve. A truck that broke down for the day reaches no more. */
export const stopsReached = (plan: UnderWay, route: Route): Stop[] =>
  breakdownForTheDay(plan, route.vehicle) ? route.stops.slice(0, progressOf(plan, route).served) : route.stops;

export const hasLeft = (phase: Phase): boolean => phase !== 'planned' && phase !== 'loaded';

/** The stops that no re-plan takes off the trip: those served, and the one that the truck is on its way to. */
export function settledStops({ phase, served, isStranded }: TripProgress): number {
  return served + Number(!isStranded && (phase === 'driving' || phase === 'arrived'));
}
