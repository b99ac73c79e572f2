/** At most one trip drives each regular route, and each trip drives at most one. */
import { groupBy, sortedBy, sum } from '../../domain/collections.ts';
import { type Itinerary, tripsOf } from './itinerary.ts';
import { DEPOT } from './network.ts';
import type { Stop } from './stop.ts';

/** What `Stop.regular` is for a visit that counts as a change, or whose supplier has no regular route. */
export const NO_REGULAR = -1;

/** Gives the regular route that is driven by the trip which this leg belongs to. */
export function regularOnLeg(stops: readonly Stop[], leg: number): number {
  for (let i = leg; i < stops.length && stops[i].site !== DEPOT; i++)
    if (stops[i].regular !== NO_REGULAR) return stops[i].regular;
  for (let i = leg - 1; i >= 0 && stops[i].site !== DEPOT; i--)
    if (stops[i].regular !== NO_REGULAR) return stops[i].regular;
  return NO_REGULAR;
}

/** Counts the trip's stops that keep to each regular route. */
export function keptOn(trip: readonly Stop[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { regular } of trip) if (regular !== NO_REGULAR) counts.set(regular, (counts.get(regular) ?? 0) + 1);
  return counts;
}

/**
 * Picks the regular route, not yet `driven`, that lists most of the trip's stops, and adds it to `driven`. Returns
 * those stops as they are on that route.
 */
export function claimRegular(trip: readonly Stop[], driven: Set<number>): Stop[] {
  const kept = trip.flatMap(({ regulars }) => regulars).filter(({ regular }) => !driven.has(regular));
  const [most = []] = sortedBy([...groupBy(kept, ({ regular }) => regular).values()], ({ length }) => -length);
  if (most.length > 0) driven.add(most[0].regular);
  return most;
}

/**
 * Workers that search different districts may each give a trip the same regular route. Only one of those trips can keep
 * it, and this counts the stops of the others, which are changes after all.
 */
export function overlookedChanges(routes: readonly Itinerary[]): number {
  const counts = routes.flatMap(({ stops }) => tripsOf(stops)).flatMap((trip) => [...keptOn(trip)]);
  const most = new Map<number, number>();
  for (const [regular, count] of counts) most.set(regular, Math.max(count, most.get(regular) ?? 0));
  return sum(counts, ([, count]) => count) - sum(most.values(), (count) => count);
}
