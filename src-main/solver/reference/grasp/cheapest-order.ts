/**
 * The cheapest order of one cluster's stops on the flow model's own graph, by branch and bound. It is no part of the
 * paper. HiGHS needs tenths of a second for a cluster of ten stops, so this tells Algorithm 3 which swaps are worth a model.
 */
import { groupBy, sortedBy, sum } from '../../../domain/collections.ts';
import type { Budget } from '../../budget.ts';
import { earliestStart } from '../../problem/dock.ts';
import type { Itinerary } from '../../problem/itinerary.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Stop } from '../../problem/stop.ts';
import type { Day } from '../../solution/day.ts';
import { least } from '../bounds/demand.ts';
import { Effort, unlessOutOfEffort } from '../exact/effort.ts';
import { flowGraphOf, type Node } from '../exact/flow-graph.ts';

export interface Order {
  /**
   * The cost without waiting and breaks, so no route through the cluster costs less. Infinity proves that there is
   * none.
   */
  cost: number;
  stops: Stop[];
}

/** A set of stops is held in the bits of one number, and larger clusters are seldom solved within the work allowed. */
const MAX_STOPS = 24;
/** The limit on work, in arcs tried. It takes some tens of milliseconds. */
const WORK = 2_000_000;

/** Returns undefined if the cluster is too large for the work allowed. */
export function cheapestOrder(day: Day, { vehicle, stops }: Itinerary, budget: Budget): Order | undefined {
  if (stops.length > MAX_STOPS) return undefined;
  const fleet = [{ vehicle, count: 1, maxTrips: 1 }];
  const { nodes, arcs } = flowGraphOf(day, { stops: stops.map((stop) => [stop]), fleet });
  const leaving = groupBy(
    sortedBy(arcs, ({ cost }) => cost),
    ({ from }) => from,
  );
  const cheapestInto = (node?: Node): number => least(arcs, ({ to, cost }) => (to === node ? cost : Infinity));
  const entries = stops.map((_, index) =>
    least(nodes, (node) => (node.stopIndex === index ? cheapestInto(node) : Infinity)),
  );
  const { index, payloadKg } = vehicle;
  const effort = new Effort(budget, WORK);
  /** The cost and leaving time of a partial route, keyed by its set of stops and the last of them. */
  const reached = new Map<number, [cost: number, leaveMin: number]>();
  const path: Stop[] = [];
  let best: Order = { cost: Infinity, stops: [] };

  /** `made` has a bit for each stop on the path. `ahead` is the least that entering the others and the depot costs. */
  function extend(
    at: Node | undefined,
    made: number,
    cost: number,
    ahead: number,
    leaveMin: number,
    kg: number,
    floor: number,
  ): void {
    if (!(cost + ahead < best.cost) || kg > payloadKg + SLACK || floor > 1 + SLACK) return;
    const key = made * MAX_STOPS + (at?.stopIndex ?? 0);
    const earlier = reached.get(key);
    if (earlier && earlier[0] <= cost && earlier[1] <= leaveMin) return;
    reached.set(key, [cost, leaveMin]);
    effort.spend(stops.length);
    if (nodes.some(({ stopIndex, close }) => close < leaveMin && !(made & (1 << stopIndex)))) return;
    for (const { to, minutes, cost: arcCost } of leaving.get(at) ?? []) {
      if (!to) {
        const isHome = path.length === stops.length && leaveMin + minutes <= vehicle.close + SLACK;
        if (isHome && cost + arcCost < best.cost) best = { cost: cost + arcCost, stops: [...path] };
      } else if (!(made & (1 << to.stopIndex))) {
        const { stop, stopIndex } = to;
        const startMin = earliestStart(stop.windows, leaveMin + minutes);
        if (startMin > to.close) continue;
        path.push(stop);
        extend(
          to,
          made | (1 << stopIndex),
          cost + arcCost,
          ahead - entries[stopIndex],
          startMin + stop.serviceMin,
          kg - stop.deliveryKg + stop.pickupKg,
          floor - stop.floorOff[index] + stop.floorOn[index],
        );
        path.pop();
      }
    }
  }

  return unlessOutOfEffort(() => {
    const ahead = sum(entries, (cost) => cost) + cheapestInto();
    extend(
      undefined,
      0,
      0,
      ahead,
      vehicle.open,
      sum(stops, (stop) => stop.deliveryKg),
      sum(stops, (stop) => stop.floorOff[index]),
    );
    return best;
  });
}
