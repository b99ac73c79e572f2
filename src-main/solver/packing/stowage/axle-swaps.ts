/** Relieves the axles by swapping stacks of one footprint, where sliding alone is not enough. */
import type { VehicleType } from '../../../domain/scenario.ts';
import { type Axles, leastMoment, mostMoment } from './axles.ts';
import type { Manifest } from './manifest.ts';
import type { Stack } from './stack.ts';
import { areAlike, canStand, swapSpots } from './standing.ts';

/** A limit on work: the number of pairs of stacks that are looked at. */
const MOST_PAIRS = 2000;

/**
 * Makes each swap that lessens the overload, assuming that every stack will then slide back by `share` of its `run`.
 */
export function swapForAxles(
  manifest: Manifest,
  type: VehicleType,
  axles: Axles,
  stacks: Stack[],
  share: number,
): void {
  const { stops, looseKg, body } = manifest;
  const legs = [...Array(stops + 1).keys()];
  const weights = stacks.map((stack) => stack.kgByLeg(stops));
  const centres = stacks.map(({ x, dx, run }) => x + dx / 2 + run * share);
  const kg = legs.map((leg) => weights.reduce((sum, own) => sum + own[leg], looseKg[leg]));
  const moments = legs.map((leg) =>
    weights.reduce((sum, own, i) => sum + own[leg] * centres[i], (looseKg[leg] * body.lengthMm) / 2),
  );
  const change = (i: number, j: number, leg: number): number =>
    (weights[i][leg] - weights[j][leg]) * (centres[j] - centres[i]);

  function overloadAfter(i: number, j: number): number {
    let overload = 0;
    for (const leg of legs) {
      const moment = moments[leg] + change(i, j, leg);
      overload += Math.max(0, leastMoment(axles, kg[leg]) - moment, moment - mostMoment(axles, kg[leg]));
    }
    return overload;
  }

  function trySwap(i: number, j: number): boolean {
    const [a, b] = [stacks[i], stacks[j]];
    // Through a rear door, stacks of different stops can hardly ever change places.
    if (type.access === 'rear' && a.baseRank !== b.baseRank) return false;
    swapSpots(a, b);
    if (![a, b].every((stack) => canStand(stack, stacks, stops, type.access))) {
      swapSpots(a, b);
      return false;
    }
    for (const leg of legs) moments[leg] += change(i, j, leg);
    [centres[i], centres[j]] = [centres[j], centres[i]];
    [a.run, b.run] = [b.run, a.run];
    return true;
  }

  let overload = overloadAfter(0, 0);
  for (let pairs = MOST_PAIRS, before = Infinity; overload < before;) {
    before = overload;
    for (let i = 0; i < stacks.length; i++) {
      for (let j = stacks.length - 1; j > i && overload > 0 && pairs > 0; j--, pairs--) {
        const after = areAlike(stacks[i], stacks[j]) ? overloadAfter(i, j) : Infinity;
        if (after < overload && trySwap(i, j)) overload = after;
      }
    }
  }
}
