/** Packs boxes pallet after pallet. */
import type { Packer, Recipe } from './packer.ts';
import { countsOf, fitsIn, type Pattern, takeFrom, worthOf } from './pattern.ts';
import { chargeFor, comparePrices, type Price, priceOf } from './price.ts';
import type { Deck } from './problem.ts';

const LONGEST_END = 4;

interface Terms {
  /** Packing is given up once the result cannot be better than this price. */
  toBeat?: Price;
  /** Whether to go on when the packer is spent. */
  insist?: boolean;
}

/**
 * Fills each pallet on the deck that takes most value for its cost, and repeats it while the boxes last. Returns
 * undefined if packing is given up, or if some box goes on none of the decks.
 */
export function packInTurn(
  packer: Packer,
  boxes: Int32Array,
  decks: Deck[],
  recipe: Recipe,
  { toBeat, insist }: Terms = {},
): Pattern[] | undefined {
  const left = boxes.slice();
  const patterns: Pattern[] = [];
  const price = { cost: 0, pallets: 0 };
  while (left.some((count) => count > 0)) {
    if (!insist && packer.spent()) return undefined;
    const pattern = bestBuy(packer, left, decks, recipe, insist);
    if (!pattern) return undefined;
    do {
      patterns.push(pattern);
      price.cost += pattern.deck.type.cost;
      price.pallets++;
      takeFrom(left, pattern);
    } while (fitsIn(left, pattern));
    if (toBeat && comparePrices(price, toBeat) >= 0) return undefined;
  }
  return patterns;
}

function bestBuy(
  packer: Packer,
  boxes: Int32Array,
  decks: Deck[],
  recipe: Recipe,
  insist = false,
): Pattern | undefined {
  let best: Pattern | undefined;
  let bestRatio = 0;
  for (const deck of decks) {
    if (best && !insist && packer.spent()) break;
    const pattern = packer.fill(deck, boxes, recipe);
    const ratio = worthOf(pattern.counts, recipe.values) / chargeFor(deck, packer.problem);
    if (ratio > bestRatio) [best, bestRatio] = [pattern, ratio];
  }
  return best;
}

/**
 * Choosing the best deck for each pallet can leave a poor last one, so the last few are packed again on each single
 * deck.
 */
export function withCheaperEnd(packer: Packer, patterns: Pattern[], decks: Deck[], recipe: Recipe): Pattern[] {
  if (decks.length < 2) return patterns;
  for (let size = 1; size <= Math.min(patterns.length, LONGEST_END); size++)
    for (const deck of decks) {
      const end = patterns.slice(-size);
      if (end.every((pattern) => pattern.deck === deck)) continue;
      const other = packInTurn(packer, countsOf(end, recipe.values.length), [deck], recipe, { toBeat: priceOf(end) });
      if (other) patterns = [...patterns.slice(0, -size), ...other];
    }
  return patterns;
}
