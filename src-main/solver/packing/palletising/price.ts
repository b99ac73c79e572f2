import { sum } from '../../../domain/collections.ts';
import type { Pattern } from './pattern.ts';
import type { Deck, Problem } from './problem.ts';

/** Builds are ranked by their cost, and then by their number of pallets. */
export interface Price {
  cost: number;
  pallets: number;
}

/**
 * Costs that are this close count as equal, since adding the same costs in another order gives a different rounding.
 */
const COST_SLACK = 1e-7;
/** The charge for each pallet whatever it costs, on a scale where the dearest pallet type costs 1. */
const COUNT_CHARGE = 1e-3;
const MAX_MIXES = 5000;

export function comparePrices(a: Price, b: Price): number {
  return Math.abs(a.cost - b.cost) > COST_SLACK ? a.cost - b.cost : a.pallets - b.pallets;
}

export function priceOf(patterns: readonly Pattern[]): Price {
  return { cost: sum(patterns, (pattern) => pattern.deck.type.cost), pallets: patterns.length };
}

/**
 * A _charge_ expresses "cheapest, then fewest" as one figure, for ratios and linear programmes. Even a free pallet has
 * a charge above 0.
 */
function chargeOf({ cost, pallets }: Price, { decks }: Problem): number {
  let dearest = 0;
  for (const deck of decks) dearest = Math.max(dearest, deck.type.cost);
  return cost / (dearest || 1) + pallets * COUNT_CHARGE;
}

export const chargeFor = (deck: Deck, problem: Problem): number =>
  chargeOf({ cost: deck.type.cost, pallets: 1 }, problem);

/** The highest charge that a set of pallets can have and still be better than `price`. */
export function chargeToReach(price: Price, problem: Problem): number {
  const costs = [...new Set(problem.decks.map((deck) => deck.type.cost))];
  let highest = 0;
  let mixes = 0;
  const extend = (index: number, { cost, pallets }: Price): void => {
    for (let count = 0; ++mixes <= MAX_MIXES; count++) {
      const mix = { cost: cost + count * costs[index], pallets: pallets + count };
      if (comparePrices(mix, price) >= 0) return;
      highest = Math.max(highest, chargeOf(mix, problem));
      if (index + 1 < costs.length) extend(index + 1, mix);
    }
  };
  extend(0, { cost: 0, pallets: 0 });
  return mixes <= MAX_MIXES ? highest : chargeOf(price, problem) + COUNT_CHARGE * price.pallets;
}
