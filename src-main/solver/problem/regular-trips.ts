/** A regular route is driven by one trip at most, and a trip drives one at most. */
import { groupBy, sortedBy, sum } from '../../domain/collections.ts';
import { type Itinerary, tripsOf } from './itinerary.ts';
import { DEPOT } from './network.ts';
import type { Stop } from './stop.ts';

/** What `Stop.regular` is for a visit that counts as a change, or whose supplier has no regular route. */
export const NO_REGULAR = -1;

/** The regular route that the trip with this leg drives. */
export function regularOnLeg(stops: readonly Stop[], leg: number): number {
  for (let i = leg; i < stops.length && stops[i].site !== DEPOT; i++)
    if (stops[i].regular !== NO_REGULAR) return stops[i].regular;
  for (let i = leg - 1; i >= 0 && stops[i].site !== DEPOT; i--)
    if (stops[i].regular !== NO_REGULAR) return stops[i].regular;
  return NO_REGULAR;
}

/** How many of the trip's stops keep to each regular route. */
export function keptOn(trip: readonly Stop[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { regular } of trip) if (regular !== NO_REGULAR) counts.set(regular, (counts.get(regular) ?? 0) + 1);
  return counts;
}

/** The trip's stops as they would be on the regular route that lists most of them, which is added to those `driven`. */
export function claimRegular(trip: readonly Stop[], driven: Set<number>): Stop[] {
  const kept = trip.flatMap(({ regulars }) => regulars).filter(({ regular }) => !driven.has(regular));
  const [most = []] = sortedBy([...groupBy(kept, ({ regular }) => regular).values()], ({ length }) => -length);
  if (most.length > 0) driven.add(most[0].regular);
  return most;
}

/** Workers that search side by side may each take up the same regular route. These are the changes that their stops then overlook. */
export function overlookedChanges(routes: readonly Itinerary[]): number {
  const counts = routes.flatMap(({ stops }) => tripsOf(stops)).flatMap((trip) => [...keptOn(trip)]);
  const most = new Map<number, number>();
  for (const [regular, count] of counts) most.set(regular, Math.max(count, most.get(regular) ?? 0));
  return sum(counts, ([, count]) => count) - sum(most.values(), (count) => count);
}
