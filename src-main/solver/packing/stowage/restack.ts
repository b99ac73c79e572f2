/** Moves pallets between the stacks of a placed load, so that nothing heavy stands on a light pallet or an open corner. */
import { type Body, canCarry, type Pallet } from './manifest.ts';
import type { Stack } from './stack.ts';

type Tier = [pallet: Pallet, rank: number];

const MOST_PASSES = 3;
/** Limits on the work for one load: how many changes are scored, and how many are tested against the whole load. */
const MOST_WEIGHED = 20_000;
const MOST_TESTED = 100;

const tiersOf = (stack: Stack): Tier[] => stack.pallets.slice(0, stack.tiers).map((one, at) => [one, stack.ranks[at]]);

/**
 * How badly a stack is built, in kg. It adds up how much each pallet outweighs the one under it, and all the weight
 * that rests on a top with an open corner.
 */
function strainOf(tiers: Tier[]): number {
  let [strain, aboveKg] = [0, 0];
  for (let at = tiers.length - 1; at > 0; at--) {
    const [[lower], [upper]] = [tiers[at - 1], tiers[at]];
    aboveKg += upper.weightKg;
    strain += Math.max(0, upper.weightKg - lower.weightKg) + (lower.hasOpenCorner ? aboveKg : 0);
  }
  return strain;
}

export const strainIn = (stack: Stack): number => strainOf(tiersOf(stack));

function isSound(tiers: Tier[], { heightMm, maxLevels = Infinity }: Body): boolean {
  let [aboveKg, aboveMm] = [0, 0];
  for (let at = tiers.length - 1; at > 0; at--) {
    const [[lower, lowerRank], [upper, upperRank]] = [tiers[at - 1], tiers[at]];
    aboveKg += upper.weightKg;
    aboveMm += upper.heightMm;
    if (upperRank < lowerRank || aboveKg > lower.bearsKg || lower.heightMm + aboveMm > heightMm) return false;
    if (!canCarry(lower, upper, heightMm)) return false;
  }
  return tiers.length <= maxLevels;
}

function rebuild(stack: Stack, tiers: Tier[]): void {
  stack.tiers = stack.heightMm = stack.weightKg = 0;
  tiers.forEach(([pallet, rank], at) => stack.insert(pallet, rank, at));
}

/** Yields each way in which a pallet of `from` can change places with one of `to`, or join that stack. */
function* exchanges(from: Tier[], to: Tier[]): Generator<[Tier[], Tier[]]> {
  for (const [i, moved] of from.entries()) {
    for (let j = 0; j <= to.length; j++) {
      if (j < to.length) yield [from.with(i, to[j]), to.with(j, moved)];
      yield [from.toSpliced(i, 1), to.toSpliced(j, 0, moved)];
    }
  }
}

/** Yields each way in which two pallets of one stack can change places. */
function* reorderings(tiers: Tier[]): Generator<[Tier[]]> {
  for (let i = 0; i < tiers.length; i++)
    for (let j = i + 1; j < tiers.length; j++) yield [tiers.with(i, tiers[j]).with(j, tiers[i])];
}

/** Every stack keeps its place and its footprint. A change is kept only if the whole load still `holds`. */
export function restack(stacks: Stack[], body: Body, holds: (changed: Stack[]) => boolean): void {
  let [weighed, tested] = [0, 0];

  function takeBest(changed: Stack[], choices: Iterable<Tier[][]>): boolean {
    const before = changed.map(tiersOf);
    const totalOf = (choice: Tier[][]): number => choice.reduce((total, tiers) => total + strainOf(tiers), 0);
    const fits = (tiers: Tier[], at: number): boolean =>
      tiers[0]?.[0].footprint === before[at][0][0].footprint && isSound(tiers, body);
    // A gain of less than a kilogram may be rounding, and is worth no move.
    const limit = totalOf(before) - 1;
    const all = [...choices];
    weighed += all.length;
    const better = all.filter((choice) => totalOf(choice) < limit && choice.every(fits));
    for (const choice of better.sort((a, b) => totalOf(a) - totalOf(b))) {
      if (++tested > MOST_TESTED) break;
      changed.forEach((stack, at) => rebuild(stack, choice[at]));
      if (holds(changed)) return true;
      changed.forEach((stack, at) => rebuild(stack, before[at]));
    }
    return false;
  }

  for (let pass = 0, goesOn = true; pass < MOST_PASSES && goesOn; pass++) {
    goesOn = false;
    for (const stack of stacks.toSorted((a, b) => strainIn(b) - strainIn(a))) {
      const nearest = stacks
        .filter(({ pickup }) => pickup === stack.pickup)
        .sort((a, b) => Math.abs(a.baseRank - stack.baseRank) - Math.abs(b.baseRank - stack.baseRank));
      for (const other of nearest) {
        if (weighed > MOST_WEIGHED || tested >= MOST_TESTED) return;
        if (strainIn(stack) === 0) break;
        const hasMoved =
          other === stack
            ? takeBest([stack], reorderings(tiersOf(stack)))
            : takeBest([stack, other], exchanges(tiersOf(stack), tiersOf(other)));
        goesOn ||= hasMoved;
      }
    }
  }
}
