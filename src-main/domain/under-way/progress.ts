/** Works out how far a plan's trips have come by its `underWay.nowMin`. In a plan that has no `underWay`, nothing has begun. */
import type { Breakdown, Plan, Route, Stop } from '../plan.ts';

type UnderWay = Pick<Plan, 'underWay'>;

/** A truck has `arrived` while it waits for service to begin, and is `homeward` on the leg back to the depot. */
export type Phase = 'planned' | 'loaded' | 'driving' | 'arrived' | 'serving' | 'homeward' | 'back';

export interface TripProgress {
  phase: Phase;
  /** How many stops have begun their service. While the truck is `driving` or has `arrived`, this is also the index of its next stop. */
  served: number;
  /** Whether the truck broke down for the day during this trip. If so, `phase` and `served` are as they were at the breakdown. */
  isStranded: boolean;
}

/** Finds the breakdown that has ended the vehicle's day, if there is one. */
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

/** A loading, departure or service that is planned for exactly `nowMin` counts as not yet begun, so a re-plan may still change it. */
export function progressOf(plan: UnderWay, route: Route): TripProgress {
  const breakdown = breakdownForTheDay(plan, route.vehicle);
  const clock = Math.min(plan.underWay?.nowMin ?? -Infinity, breakdown?.atMin ?? Infinity);
  const served = route.departMin < clock ? route.stops.filter(({ startMin }) => startMin < clock).length : 0;
  const phase = phaseAt(route, served, clock);
  return { phase, served, isStranded: breakdown !== undefined && hasLeft(phase) && phase !== 'back' };
}

/** Lists the stops that the trip has served or will serve. A truck that has broken down for the day serves no further stop. */
export const stopsReached = (plan: UnderWay, route: Route): Stop[] =>
  breakdownForTheDay(plan, route.vehicle) ? route.stops.slice(0, progressOf(plan, route).served) : route.stops;

export const hasLeft = (phase: Phase): boolean => phase !== 'planned' && phase !== 'loaded';

/** Counts the stops that a re-plan must keep: those that are served, and the one that the truck is driving to or waiting at. */
export function settledStops({ phase, served, isStranded }: TripProgress): number {
  return served + Number(!isStranded && (phase === 'driving' || phase === 'arrived'));
}
