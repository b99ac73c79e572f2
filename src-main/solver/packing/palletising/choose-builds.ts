/** Picks the first build and its alternatives from all the ways found to pack a job. */
import { sum } from '../../../domain/collections.ts';
import { finished } from './finish.ts';
import { likelyBodiesOf, floorMmOf, floorOf } from './floor.ts';
import type { Body, Build, BuiltPallet, PalletisingJob } from './job.ts';
import type { Packer } from './packer.ts';
import { palletOf } from './pallet-of.ts';
import { areAlike, type Pattern } from './pattern.ts';
import { comparePrices, type Price, priceOf } from './price.ts';
import { decksFor, type Problem, takes } from './problem.ts';
import { plainBuilds, reshapings, withLevelEnd } from './reshape.ts';

const MAX_ALTERNATIVES = 5;
/** A job with more boxes gets only one build, since each build takes time and memory for every box. */
export const MAX_BOXES_FOR_CHOICE = 50_000;
/**
 * An alternative must save `places` pallet places of floor, and `perPallet` more for each pallet that it adds. The
 * figures are small because a small saving can decide whether a nearly full load fits.
 */
const WORTHWHILE = { places: 0.02, perPallet: 0.1 };
/** A build that does not fit a body is counted as taking this many times the floor of the worst build that fits. */
const MISFIT_FACTOR = 1.2;

interface Candidate {
  price: Price;
  /** The floor that the build takes in each of the job's bodies, in mm of the body's length. */
  floors: number[];
  /** This is lower for pallets that are lower, heavier at the bottom, and made of fewer kinds of box. */
  untidiness: number;
  /** A build that is already finished has no patterns. */
  patterns?: Pattern[];
  build(): Build;
}

/**
 * Chooses among the packings in `found`, reshaped forms of the cheapest of those, the `earlier` builds and `others`.
 */
export function chooseBuilds(packer: Packer, found: Pattern[][], earlier: Build[], others: Pattern[][] = []): Build[] {
  const { problem } = packer;
  const { bodies, palletTypes } = problem.job;
  const describe = describer(packer);
  const cheapest = found.toSorted((a, b) => comparePrices(priceOf(a), priceOf(b))).at(0);
  if (cheapest && sum(problem.items, ({ quantity }) => quantity) > MAX_BOXES_FOR_CHOICE)
    return [describe(cheapest).build()];
  const candidates = [
    ...found.filter((patterns) => comparePrices(priceOf(patterns), priceOf(cheapest ?? [])) === 0).map(describe),
    ...others.map(describe),
    ...earlier.map((build) => candidateOf(build, problem.job)),
  ];
  const likelyBodies = likelyBodiesOf(problem);
  for (const patterns of cheapest ? reshapings(packer, cheapest, likelyBodies) : []) {
    candidates.push(describe(patterns));
    if (packer.spent()) break;
  }
  const { floors, patterns: leading } = firstOf(candidates, likelyBodies, bodies);
  const level = leading && withLevelEnd(packer, leading);
  if (level) candidates.push(describe(level));
  for (const [b, body] of bodies.entries()) {
    if (floors[b] < Infinity) continue;
    const decks = decksFor(palletTypes, [body]);
    if (!problem.items.every((item) => decks.some((deck) => takes(deck, item)))) continue;
    const lacking = candidates.every((candidate) => candidate.floors[b] === Infinity);
    for (const patterns of plainBuilds(packer, decks, lacking)) candidates.push(describe(patterns));
  }

  const chosen = [firstOf(candidates, likelyBodies, bodies)];
  candidates.sort((a, b) => comparePrices(a.price, b.price) || fittedFloor(a) - fittedFloor(b));
  for (const body of new Set([...likelyBodies, ...bodies])) {
    const fits = ({ floors }: Candidate): boolean => floors[bodies.indexOf(body)] < Infinity;
    const fitting = chosen.some(fits) ? undefined : candidates.find(fits);
    if (fitting && chosen.length <= MAX_ALTERNATIVES) chosen.push(fitting);
  }
  for (const candidate of candidates)
    if (
      chosen.length <= MAX_ALTERNATIVES &&
      likelyBodies.some((body) => savesFloor(candidate, chosen, body, problem.job))
    )
      chosen.push(candidate);
  const dominates = (a: Candidate, b: Candidate): boolean =>
    a !== b && comparePrices(a.price, b.price) <= 0 && a.floors.every((floor, body) => floor <= b.floors[body]);
  return chosen
    .filter((candidate, i) => i === 0 || !chosen.some((other) => dominates(other, candidate)))
    .map((candidate) => candidate.build());
}

/**
 * Picks the cheapest candidate. Ties go to the least floor, in which a long body counts more, and then to the tidiest.
 */
function firstOf(candidates: Candidate[], likelyBodies: Body[], bodies: Body[]): Candidate {
  const { price } = candidates.reduce((a, b) => (comparePrices(b.price, a.price) < 0 ? b : a));
  const cheapest = candidates.filter((candidate) => comparePrices(candidate.price, price) === 0);
  const weighed = likelyBodies.map((body) => {
    const b = bodies.indexOf(body);
    const fitting = cheapest.map((candidate) => candidate.floors[b]).filter(Number.isFinite);
    return { b, lengthMm: body.lengthMm, misfit: MISFIT_FACTOR * Math.max(0, ...fitting) };
  });
  const ranked = cheapest.map((candidate) => ({
    candidate,
    floor: sum(weighed, ({ b, lengthMm, misfit }) => lengthMm * Math.min(candidate.floors[b], misfit)),
  }));
  const least = Math.min(...ranked.map(({ floor }) => floor));
  return ranked
    .filter(({ floor }) => floor <= least * 1.005)
    .reduce((a, b) => (b.candidate.untidiness < a.candidate.untidiness ? b : a)).candidate;
}

const fittedFloor = ({ floors }: Candidate): number => sum(floors.filter(Number.isFinite), (floor) => floor);

/** Whether the candidate takes enough less of the body's floor than each of the `chosen` that is no dearer. */
function savesFloor(candidate: Candidate, chosen: Candidate[], body: Body, job: PalletisingJob): boolean {
  const b = job.bodies.indexOf(body);
  const { price, floors } = candidate;
  const placeMm = Math.min(...job.palletTypes.map((type) => floorMmOf(type, body)));
  const beats = (rival: Candidate): boolean => {
    const added = Math.max(0, price.pallets - rival.price.pallets);
    return floors[b] <= rival.floors[b] - placeMm * (WORTHWHILE.places + WORTHWHILE.perPallet * added);
  };
  return floors[b] < Infinity && chosen.every((rival) => comparePrices(rival.price, price) > 0 || beats(rival));
}

function candidateOf(build: Build, job: PalletisingJob): Candidate {
  return {
    price: { cost: build.cost, pallets: build.pallets.length },
    floors: job.bodies.map((body) => floorOf(build.pallets, body, job)),
    untidiness: Infinity,
    build: () => build,
  };
}

/** Returns a function from a packing to its candidate. Each pattern's pallet is worked out once for all packings. */
function describer(packer: Packer): (patterns: Pattern[]) => Candidate {
  const { problem } = packer;
  const known = new Map<number, { pattern: Pattern; pallet: BuiltPallet }>();
  const sharedPalletOf = (pattern: Pattern): BuiltPallet => {
    const hash = pattern.blocks.reduce(
      (mixed, { x, y, top, boxes }) => (31 * mixed + x + 7 * y + 3 * top + boxes) | 0,
      0,
    );
    const earlier = known.get(hash);
    if (earlier && areAlike(earlier.pattern, pattern)) return earlier.pallet;
    const pallet = palletOf(pattern, problem);
    known.set(hash, { pattern, pallet });
    packer.count(10 * pallet.boxes.length);
    return pallet;
  };
  return (patterns) => {
    const pallets = patterns.map(sharedPalletOf);
    const price = priceOf(patterns);
    return {
      ...candidateOf({ pallets, cost: price.cost }, problem.job),
      patterns,
      untidiness: sum(patterns, (pattern) => untidinessOf(pattern, problem)),
      build: () => ({ pallets: finished(pallets, problem), cost: price.cost }),
    };
  };
}

/** The height of the load's centre of gravity as a share of the deck's height limit, plus a little for each item. */
function untidinessOf({ blocks, counts, deck }: Pattern, { items }: Problem): number {
  // A tiny weight is added for volume, so that weightless boxes are kept low too.
  const kgOf = (item: number): number => items[item].weightKg + 1e-12 * items[item].volume;
  let moment = 0;
  let kg = 0;
  for (const { item, boxes, z, top } of blocks) {
    moment += (boxes * kgOf(item) * (z + top)) / 2;
    kg += boxes * kgOf(item);
  }
  return moment / kg / deck.height + 0.03 * counts.reduce((kinds, count) => kinds + Math.sign(count), 0);
}
