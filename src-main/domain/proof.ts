/** What a plan's lower bound says about its cost. */
import { t } from './language/messages.ts';
import type { Plan } from './plan.ts';
import { formatPercent } from './wording.ts';

type ProvedPlan = Pick<Plan, 'proof' | 'totals' | 'pallets'>;

/**
 * The search ends within a few percent of the best known plans (see docs/developers/benchmarks.md). A gap wider than this
 * measures the weakness of the bound, and would make a good plan look bad.
 */
const WIDEST_INFORMATIVE_GAP = 0.1;

/** How far the cost is above the lower bound, as a share of the bound. It is rounded up, so that "at most" stays true. */
export function gapOf({ proof, totals }: ProvedPlan): number | undefined {
  if (!proof || proof.optimal || proof.lowerBound <= 0) return undefined;
  return Math.max(1, Math.ceil(((totals.cost - proof.lowerBound) * 1000) / proof.lowerBound)) / 1000;
}

export const isInformative = (gap: number): boolean => gap <= WIDEST_INFORMATIVE_GAP;

/** Boxes that were packed and then left behind show only in the proof's counts of pallets. */
const assumesPallets = ({ pallets, proof }: ProvedPlan): boolean =>
  pallets.some((pallet) => pallet.boxes) || Boolean(proof?.minPallets?.length);

/**
 * What is proved about a plan's cost. Nothing, if the proof tells the reader nothing. A day with boxes is never called
 * the best possible, since no proof covers every way to put them on pallets.
 */
export function describeProof(plan: ProvedPlan): string | undefined {
  const isForPallets = assumesPallets(plan);
  if (plan.proof?.optimal) return isForPallets ? t('Cheapest routes for these pallets.') : t('Best possible.');
  const gap = gapOf(plan);
  if (gap === undefined || !isInformative(gap)) return undefined;
  const share = formatPercent(gap, 1);
  return isForPallets
    ? t('At most {gap} above the cheapest routes for these pallets.', { gap: share })
    : t('At most {gap} above the best possible.', { gap: share });
}
