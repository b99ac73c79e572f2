import { sortedBy } from '../../domain/collections.ts';
import { remoteness } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Duty, Roster } from './roster.ts';

/**
 * Names further suppliers to lock, so that a stop which was moved and locked really stays on its new truck. The search
 * treats vehicles of one type as alike, so it could keep the lock by giving that truck the whole round which the stop
 * came from. To prevent that, this truck and the one whose round passes nearest each also keep their supplier that lies
 * farthest from the locked one.
 */
export function anchorsFor({ duties, day }: Roster, locked: readonly string[]): string[] {
  const { network } = day.territory;
  const isLocked = ({ dock }: Stop): boolean => locked.includes(dock.supplier.id);
  const unlockedOf = ({ trips }: Duty): Stop[] => trips.flat().filter((stop) => !isLocked(stop));
  return duties.flatMap((duty) =>
    duty.trips
      .flat()
      .filter(isLocked)
      .flatMap(({ site }) => {
        const distanceOf = (stop: Stop): number => remoteness(network, site, stop.site);
        const nearestOf = (other: Duty): number => Math.min(...unlockedOf(other).map(distanceOf));
        const [neighbour] = sortedBy(
          duties.filter((other) => other !== duty && unlockedOf(other).length > 0),
          nearestOf,
        );
        if (!neighbour || nearestOf(neighbour) > nearestOf(duty)) return [];
        return [duty, neighbour].flatMap(
          (each) => sortedBy(unlockedOf(each), distanceOf).at(-1)?.dock.supplier.id ?? [],
        );
      }),
  );
}
