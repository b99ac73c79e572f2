/** Puts boxes on the cheapest pallets, and then the fewest. `docs/developers/palletising.md` describes the method. */
import { sum } from '../../../domain/collections.ts';
import { type Budget, NO_CLOCK } from '../../budget.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import { Random } from '../../random.ts';
import { boundOf } from './bounds.ts';
import { chooseBuilds } from './choose-builds.ts';
import { floorOf } from './floor.ts';
import { roofsForTops, withFewTops } from './fragile-tops.ts';
import type { Build, Palletising, PalletisingJob } from './job.ts';
import { Packer } from './packer.ts';
import { comparePrices, type Price, priceOf } from './price.ts';
import { deckOf, type Problem, problemOf } from './problem.ts';
import { plainBuilds } from './reshape.ts';
import { Search } from './search.ts';

export interface ImprovingTools {
  budget: Budget;
  random: Random;
  loadMip: () => Promise<MipSolver>;
}

/** Limits in the packer's units of work, of which some tens of thousands take a millisecond. */
const WORK = {
  plainBuilds: 200_000,
  quickSearch: 12_000,
  reshaping: 30_000,
  thoroughReshaping: 200_000,
  clocklessSearch: 1_000_000,
};
/** HiGHS is loaded only if the search has already run for this long, and has at least as long left. */
const MIP_AFTER_MS = 400;
/** Of the time left, the most that one call of HiGHS may take. */
const MIP_SHARE = 0.15;
/** The share of its time for which a search goes on even if it looks hopeless. */
const PATIENCE_SHARE = 0.08;
/** The largest share of the time that may go to saving floor where fragile and sturdy boxes mix. */
const TOPS_SHARE = 0.5;
/** The time that is kept back from the search for turning its patterns into builds. */
const FINISHING = { ms: 2, msPerBox: 0.01, maxShare: 0.3 };
/** The floor that a job counts as taking in a body that none of its builds fits. */
const MISFIT_MM = 1e9;
const NO_PRICE: Price = { cost: 0, pallets: 0 };

/**
 * Makes one greedy packing and no bound. That is enough for a first plan, and far less work than `palletiseQuickly`.
 */
export function palletiseRoughly(job: PalletisingJob): Palletising {
  const problem = problemOf(job);
  if (problem.items.length === 0) return nothingToPack(problem);
  const packer = new Packer(problem);
  packer.allow(NO_CLOCK, 0);
  const builds = chooseBuilds(packer, [...plainBuilds(packer, problem.decks, true)], []);
  return { builds, unpackable: problem.unpackable, lowerBound: NO_PRICE, settled: false };
}

/** Does a small, fixed amount of work, and gives the same answer every time. */
export function palletiseQuickly(job: PalletisingJob): Palletising {
  const problem = problemOf(job);
  const { unpackable } = problem;
  if (problem.items.length === 0) return nothingToPack(problem);
  const { lowerBound, attainable } = boundsOf(problem);
  const packer = new Packer(problem);
  packer.allow(NO_CLOCK, WORK.plainBuilds);
  const found = [...plainBuilds(packer, problem.decks, true)];
  const search = new Search(packer, new Random(0), found.map(priceOf).sort(comparePrices)[0], attainable);
  packer.allow(NO_CLOCK, WORK.quickSearch);
  while (!search.over && !search.hopeless) search.runRound();
  if (search.best) found.push(search.best);
  packer.allow(NO_CLOCK, WORK.reshaping);
  const builds = chooseBuilds(packer, found, []);
  return { builds, unpackable, lowerBound, settled: comparePrices(priceOfBuild(builds[0]), attainable) <= 0 };
}

/**
 * Searches until the budget ends, the lower bound is reached or more effort looks hopeless. It never does worse than
 * `from`.
 */
export async function improvePalletising(
  job: PalletisingJob,
  from: Palletising,
  { budget, random, loadMip }: ImprovingTools,
): Promise<Palletising> {
  if (from.settled || budget.spent()) return from;
  const problem = problemOf(job);
  const { attainable } = boundsOf(problem);
  const packer = new Packer(problem);
  const search = new Search(packer, random, priceOfBuild(from.builds[0]), attainable);
  const forTops = budget.atMost(TOPS_SHARE * budget.remainingMs());
  const fewTops = roofsForTops(problem)
    .map((roofMm) => withFewTops(problem, roofMm, forTops))
    .filter((patterns) => patterns !== undefined);
  const searching = budget.atMost(searchMs(problem, budget.remainingMs()));
  const allowedMs = searching.remainingMs();
  packer.allow(searching, allowedMs === Infinity ? WORK.clocklessSearch : Infinity);
  while (!search.over) {
    search.runRound();
    const leftMs = searching.remainingMs();
    if (search.hopeless && (leftMs === Infinity || leftMs <= (1 - PATIENCE_SHARE) * allowedMs)) break;
    if (search.over || !search.coverMayHelp || leftMs === Infinity) continue;
    if (Math.min(leftMs, allowedMs - leftMs) >= MIP_AFTER_MS)
      search.cover(await loadMip(), searching.atMost(MIP_SHARE * leftMs));
  }
  if (!search.best && fewTops.length === 0) return from;
  packer.allow(budget, WORK.thoroughReshaping);
  const builds = chooseBuilds(packer, search.best ? [search.best] : [], from.builds, fewTops);
  return { ...from, builds, settled: comparePrices(priceOfBuild(builds[0]), attainable) <= 0 };
}

/** Negative when `a` is the better of two answers to the job: by price, then by the least floor of any build. */
export function comparePalletisings(job: PalletisingJob, a: Palletising, b: Palletising): number {
  const floor = ({ builds }: Palletising): number =>
    sum(job.bodies, (body) => Math.min(MISFIT_MM, ...builds.map(({ pallets }) => floorOf(pallets, body, job))));
  return comparePrices(priceOfBuild(a.builds[0]), priceOfBuild(b.builds[0])) || floor(a) - floor(b);
}

const nothingToPack = ({ unpackable }: Problem): Palletising => ({
  builds: [{ pallets: [], cost: 0 }],
  unpackable,
  lowerBound: NO_PRICE,
  settled: true,
});

const priceOfBuild = ({ cost, pallets }: Build): Price => ({ cost, pallets: pallets.length });

/** `lowerBound` holds for any pallets of the job's types, and `attainable` for pallets that also fit a body. */
function boundsOf(problem: Problem): { lowerBound: Price; attainable: Price } {
  const anywhere = problem.job.palletTypes.map((type) => deckOf(type)).filter((deck) => deck.height > 0);
  const { price, pallets } = boundOf(problem, anywhere);
  const unhindered = anywhere.every((free) =>
    problem.decks.some((deck) => deck.type === free.type && deck.height === free.height && deck.loadKg === free.loadKg),
  );
  const attainable = unhindered ? price : boundOf(problem, problem.decks).price;
  return { lowerBound: { cost: price.cost, pallets }, attainable };
}

function searchMs({ items }: Problem, remainingMs: number): number {
  const finishingMs = FINISHING.ms + FINISHING.msPerBox * sum(items, (item) => item.quantity);
  return Math.max(remainingMs - finishingMs, remainingMs * (1 - FINISHING.maxShare));
}
