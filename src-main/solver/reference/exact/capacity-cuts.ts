/**
 * Rounded capacity cuts, which are no part of the paper's model. Flows keep subtours out only weakly in the linear
 * relaxation; with these rows HiGHS proves a day several times sooner. No whole-numbered solution is cut off.
 */
import { sum } from '../../../domain/collections.ts';
import { least } from '../bounds/demand.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Stop } from '../../problem/stop.ts';
import type { Arc, FlowProblem } from './flow-graph.ts';
import type { FlowModel } from './flow-model.ts';

/** A cut that is violated by less than this many trips is not worth a row. */
const LEAST_VIOLATION = 0.05;

/** Adds rows that the relaxation's `values` break: as many trips must enter a set of stops as its freight needs. */
export function addCapacityCuts(flow: FlowModel, problem: FlowProblem, values: ArrayLike<number>): boolean {
  const stops = [...problem.stops.keys()];
  const loads = loadsOf(problem);
  const isDirect = ({ from, to, reloads }: Arc): boolean => !!from && !!to && !reloads;
  const direct = flow.arcs.filter(isDirect);
  // The sum of the arcs' values between each two stops, in either direction.
  const between = stops.map(() => new Float64Array(stops.length));
  flow.terms(direct).forEach(([column], i) => {
    const [a, b] = [direct[i].from?.stopIndex ?? 0, direct[i].to?.stopIndex ?? 0];
    between[b][a] = between[a][b] += values[column];
  });

  const cuts = new Map(
    stops.flatMap((seed) => mostViolatedSet(seed, between, loads) ?? []).map((cut) => [cut.set.join(), cut]),
  );
  for (const { set, trips } of cuts.values()) {
    const inside = new Set<number | undefined>(set);
    const within = direct.filter(({ from, to }) => inside.has(from?.stopIndex) && inside.has(to?.stopIndex));
    flow.model.atMost(flow.terms(within), set.length - trips);
  }
  return cuts.size > 0;
}

/** The least share of any vehicle that each stop takes, by weight and by floor in each direction. */
function loadsOf({ stops, fleet }: FlowProblem): number[][] {
  const shares = (stop: Stop, { vehicle: { index, payloadKg } }: FlowProblem['fleet'][number]): number[] => [
    stop.deliveryKg / (payloadKg + SLACK),
    stop.pickupKg / (payloadKg + SLACK),
    stop.floorOff[index],
    stop.floorOn[index],
  ];
  return [0, 1, 2, 3].map((kind) =>
    stops.map((options) => least(options, (stop) => least(fleet, (type) => shares(stop, type)[kind]))),
  );
}

/** Grows a set of stops from `seed`, always adding the stop with the greatest arc values to the set. */
function mostViolatedSet(
  seed: number,
  between: Float64Array[],
  loads: number[][],
): { set: number[]; trips: number } | undefined {
  const set = [seed];
  const ties = between[seed].slice();
  let [within, worst] = [0, { violation: LEAST_VIOLATION, size: 0, trips: 0 }];
  while (set.length < between.length) {
    for (const stopIndex of set) ties[stopIndex] = -Infinity;
    const next = ties.indexOf(Math.max(...ties));
    within += ties[next];
    set.push(next);
    between[next].forEach((tie, stopIndex) => (ties[stopIndex] += tie));
    const trips = Math.max(
      1,
      ...loads.map((shares) => Math.ceil(sum(set, (stopIndex) => shares[stopIndex]) - 100 * SLACK)),
    );
    const violation = within - (set.length - trips);
    if (violation > worst.violation) worst = { violation, size: set.length, trips };
  }
  return worst.size > 0 ? { set: set.slice(0, worst.size).sort((a, b) => a - b), trips: worst.trips } : undefined;
}
