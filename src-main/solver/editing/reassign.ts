import { sum } from '../../domain/collections.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import { type Itinerary, tripsOf } from '../problem/itinerary.ts';
import { withSlot } from '../problem/regular-calls.ts';
import type { Stop } from '../problem/stop.ts';
import type { Duty, Roster } from './roster.ts';

/** In matching routes to vehicles, a locked stop outweighs any number of other stops in common. */
const LOCKED_STOP = 1e6;

/**
 * Gives each of the search's routes to the unlocked vehicle of its type that had most of its stops, so that drivers
 * keep their rounds. A vehicle whose round is unchanged keeps its routes exactly as they were written.
 */
export function reassign(roster: Roster, routes: readonly Itinerary[], locks: Locks): void {
  const { day } = roster;
  const open = new Set(roster.duties.filter(({ name }) => !locks.vehicles.includes(name)));
  const waiting = new Set(
    routes.map(({ vehicle, stops }) => ({
      vehicle: day.territory.vehicles[vehicle.index],
      trips: tripsOf(stops).map((trip) =>
        trip.map(({ dock: { supplier, slot }, pieces }) => {
          const dock = day.territory.dockOf(supplier.id);
          return day.stop(slot ? withSlot(dock, slot) : dock, pieces, 0);
        }),
      ),
    })),
  );
  const inCommon = (duty: Duty, trips: Stop[][]): number => {
    const before = new Set(duty.trips.flat().flatMap(freightKeys));
    const stays = trips.flat().filter((stop) => freightKeys(stop).some((key) => before.has(key)));
    return sum(stays, ({ dock }) => (locks.suppliers.includes(dock.supplier.id) ? LOCKED_STOP : 1));
  };
  const pairs = [...waiting].flatMap((route) =>
    [...open]
      .filter(({ vehicle }) => vehicle === route.vehicle)
      .map((duty) => ({ route, duty, shared: inCommon(duty, route.trips) })),
  );
  for (const { route, duty } of pairs.sort((a, b) => b.shared - a.shared)) {
    if (!waiting.has(route) || !open.delete(duty)) continue;
    waiting.delete(route);
    if (roundOf(duty.trips) !== roundOf(route.trips)) duty.written = undefined;
    duty.trips = route.trips;
  }
  for (const duty of open) Object.assign(duty, { trips: [], written: undefined });
  for (const route of waiting) roster.duties.push({ ...roster.freeName(route.vehicle), ...route });
}

/** Identifies a stop's freight by the ids of its pallets and loose orders. A new pallet has no id yet. */
const freightKeys = ({ pieces }: Stop): string[] =>
  pieces.map(({ id, pallet, contents }) => (pallet ? `pallet ${id ?? ''}` : `order ${contents[0].order}`)).sort();

const roundOf = (trips: Stop[][]): string => JSON.stringify(trips.map((trip) => trip.map(freightKeys)));
