import { SLACK } from '../../problem/precision.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';
import { least, mayStopAt } from './demand.ts';
import type { RelaxedDay } from './relaxed-day.ts';

/** The bound is skipped above this size, since shortest paths between all pairs take cubic time. */
const MAX_SUPPLIERS = 200;

/**
 * A lower bound on the number of vehicles. Two suppliers conflict if time or load keeps them from sharing a vehicle. In
 * a clique, which is a set in which all pairs conflict, each needs its own. The clique is found greedily.
 */
export function cliqueBound(relaxed: RelaxedDay): number {
  const { day, demands } = relaxed;
  const { vehicles } = day.territory;
  if (demands.length > MAX_SUPPLIERS) return 1;
  const paths = relaxed.quickestPaths();
  const servedBy = demands.map((demand) => vehicles.map((vehicle) => mayStopAt(day, vehicle, demand)));
  const overfill = ({ index, payloadKg, maxTrips }: Vehicle, a: number, b: number): boolean => {
    if (maxTrips > 1 || demands[a].splittable || demands[b].splittable) return false;
    const both = (figureOf: (stop: Stop) => number): number =>
      least(demands[a].options, figureOf) + least(demands[b].options, figureOf);
    return (
      Math.max(
        both((option) => option.deliveryKg),
        both((option) => option.pickupKg),
      ) >
        payloadKg + SLACK ||
      Math.max(
        both((option) => option.floorOff[index]),
        both((option) => option.floorOn[index]),
      ) >
        1 + SLACK
    );
  };
  const mayShare = (vehicle: Vehicle, a: number, b: number): boolean =>
    servedBy[a][vehicle.index] &&
    servedBy[b][vehicle.index] &&
    (relaxed.mayFollow(vehicle, a, b, paths) || relaxed.mayFollow(vehicle, b, a, paths)) &&
    !overfill(vehicle, a, b);
  const nodes = [...demands.keys()];
  const conflicts = nodes.map(() => new Set<number>());
  for (const a of nodes) {
    for (let b = 0; b < a; b++) {
      if (vehicles.some((vehicle) => mayShare(vehicle, a, b))) continue;
      conflicts[a].add(b);
      conflicts[b].add(a);
    }
  }
  const byDegree = nodes.toSorted((a, b) => conflicts[b].size - conflicts[a].size);
  const cliqueFrom = (seed: number): number => {
    const clique = [seed];
    for (const node of byDegree) if (clique.every((member) => conflicts[member].has(node))) clique.push(node);
    return clique.length;
  };
  return Math.max(1, ...nodes.map(cliqueFrom));
}
