/** Lower bounds on a job: the cheapest, and the fewest, pallets whose capacities hold the boxes in every measure. */
import { forEachMeasure } from './measures.ts';
import { comparePrices, type Price } from './price.ts';
import type { Deck, Problem } from './problem.ts';

export interface Bound {
  /** No build is better than this price. Its count of pallets is a bound only for builds of exactly that cost. */
  price: Price;
  /** No build has fewer pallets, whatever it costs. */
  pallets: number;
}

const MAX_MEASURES = 60;
const MAX_MIXES = 20_000;
const ROUNDING = 1e-9;

export function boundOf({ items, job }: Problem, decks: Deck[]): Bound {
  if (items.length === 0) return { price: { cost: 0, pallets: 0 }, pallets: 0 };
  // For each measure and deck, the largest share of the whole job that one pallet can hold.
  let shares: number[][] = [];
  forEachMeasure(items, decks, job.minSupport, (total, capacities) => {
    if (total === 0 || shares.some((kept) => isAsTight(kept, capacities, total))) return;
    const share = capacities.map((capacity) => Math.min(1, capacity / total));
    shares = shares.filter((kept) => !isAsTight(share, kept, 1));
    if (shares.length < MAX_MEASURES) shares.push(share);
  });
  const pallets = Math.max(...shares.map((share) => Math.ceil(1 / Math.max(...share) - ROUNDING)));
  const costs = decks.map((deck) => deck.type.cost);
  return { price: cheapestMix(shares, costs) ?? { cost: costByRates(shares, costs, pallets), pallets }, pallets };
}

function isAsTight(share: number[], capacities: number[], total: number): boolean {
  for (let d = 0; d < share.length; d++) if (share[d] * total > capacities[d]) return false;
  return true;
}

/** Tries every number of pallets of every deck. Returns undefined if there are too many such mixes. */
function cheapestMix(shares: number[][], costs: number[]): Price | undefined {
  let best: Price = { cost: Infinity, pallets: Infinity };
  let mixes = 0;
  const extend = (deck: number, missing: number[], { cost, pallets }: Price): void => {
    const needed = missing.map((part, m) => (part > ROUNDING ? Math.ceil((part - ROUNDING) / shares[m][deck]) : 0));
    const last = deck === costs.length - 1;
    const most = Math.max(0, ...needed.filter((count) => last || count < Infinity));
    if (most === Infinity) return;
    for (let count = last ? most : 0; count <= most && ++mixes <= MAX_MIXES; count++) {
      const price = { cost: cost + count * costs[deck], pallets: pallets + count };
      if (comparePrices(price, best) >= 0) return;
      if (last) best = price;
      else
        extend(
          deck + 1,
          missing.map((part, m) => part - count * shares[m][deck]),
          price,
        );
    }
  };
  extend(
    0,
    shares.map(() => 1),
    { cost: 0, pallets: 0 },
  );
  return mixes <= MAX_MIXES ? best : undefined;
}

/** A weaker bound on cost, which assumes that fractions of pallets can be bought at the best rate for each measure. */
function costByRates(shares: number[][], costs: number[], pallets: number): number {
  const byRate = shares.map((share) => Math.min(...share.map((part, d) => (part > 0 ? costs[d] / part : Infinity))));
  return Math.max(pallets * Math.min(...costs), Math.max(...byRate) * (1 - ROUNDING));
}
