import { DEPOT } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Solution } from '../solution/solution.ts';

/** The minutes between two sites. */
type Leg = (from: number, to: number) => number;

/**
 * Opens a route for a stop that no trip of its own can reach, because a road is missing or slower than a detour: it
 * goes there and back by way of other pending stops. Inserting one stop at a time could never start such a route.
 * Takes the stops that it plans out of `pending`.
 */
export function openEscortedRoute(solution: Solution, target: Stop, pending: Stop[], random: Random): void {
  const { day } = solution;
  const { evaluator } = day;
  const outward: Leg = (from, to) => evaluator.leastDrivingMin(from, to);
  const homeward: Leg = (from, to) => evaluator.leastDrivingMin(to, from);
  const others = pending.filter((stop) => stop !== target && stop.whole);
  const avoiding = (taken: Stop[]): Stop[] => others.filter((stop) => !taken.includes(stop));
  const outFirst = random.next() < 0.5;
  const first = quickChain(outFirst ? outward : homeward, target, others, random);
  const second = first && quickChain(outFirst ? homeward : outward, target, avoiding(first), random);
  if (!first || !second) return;
  const stops = [...first, target, ...second.reverse()];
  if (!outFirst) stops.reverse();
  const vehicle = random
    .shuffle([...day.territory.vehicles])
    .find((candidate) => solution.idle[candidate.index] > 0 && day.evaluator.costOf(candidate, stops) < Infinity);
  if (!vehicle) return;
  solution.open(vehicle, stops, true);
  for (const stop of stops) pending.splice(pending.indexOf(stop), 1);
}

/**
 * Finds the stops between the depot and the target on a quick way there. It is Dijkstra's method with noise, so that
 * tries differ.
 */
function quickChain(minutesOf: Leg, target: Stop, via: Stop[], random: Random): Stop[] | undefined {
  const open = [target, ...via].map((stop) => ({
    stop,
    arrivesMin: minutesOf(DEPOT, stop.site),
    chain: [] as Stop[],
  }));
  while (open.length > 0) {
    const nearest = open.reduce((a, b) => (b.arrivesMin < a.arrivesMin ? b : a));
    if (nearest.arrivesMin === Infinity) break;
    if (nearest.stop === target) return nearest.chain;
    open.splice(open.indexOf(nearest), 1);
    const leaveMin = nearest.arrivesMin + nearest.stop.serviceMin;
    for (const label of open) {
      const arriveMin = leaveMin + minutesOf(nearest.stop.site, label.stop.site) * (0.5 + random.next());
      if (arriveMin < label.arrivesMin)
        Object.assign(label, { arrivesMin: arriveMin, chain: [...nearest.chain, nearest.stop] });
    }
  }
  return undefined;
}
