/** The cheapest numbers of trips, type by type, that hold the freight in every measure. */
import type { Measure } from './measures.ts';

export interface TripPrice {
  mostTrips: number;
  /** The cost of that many trips. It must never fall as their number grows. */
  costOf(trips: number): number;
  /** A lower bound on the mean cost of a trip. */
  rate: number;
}

const MAX_MIXES = 3_000;
const ROUNDING = 1e-9;

/**
 * The result is exact if there are few enough mixes to try, and else a lower bound. Infinity means too small a fleet.
 */
export function cheapestFleetMix(prices: readonly TripPrice[], measures: readonly Measure[]): number {
  let cheapest = Infinity;
  let mixes = 0;
  const extend = (type: number, missing: readonly number[], cost: number): void => {
    if (missing.every((share) => share <= ROUNDING)) cheapest = Math.min(cheapest, cost);
    if (cost >= cheapest || type === prices.length) return;
    const needs = missing.map((share, m) => (share > ROUNDING ? Math.ceil((share - ROUNDING) / measures[m][type]) : 0));
    const useful = Math.max(0, ...needs.filter((trips) => trips < Infinity));
    const most = Math.min(useful, prices[type].mostTrips);
    const fewest = type === prices.length - 1 ? most : 0;
    for (let trips = most; trips >= fewest && ++mixes <= MAX_MIXES; trips--) {
      const rest = missing.map((share, m) => share - trips * measures[m][type]);
      extend(type + 1, rest, cost + (trips > 0 ? prices[type].costOf(trips) : 0));
    }
  };
  const everything = measures.map(() => 1);
  extend(0, everything, 0);
  return mixes <= MAX_MIXES ? cheapest : Math.max(...measures.map((measure) => costInFractions(prices, measure)));
}

function costInFractions(prices: readonly TripPrice[], measure: Measure): number {
  const useful = [...prices.keys()].filter((type) => measure[type] > 0 && prices[type].mostTrips > 0);
  let [cost, missing] = [0, 1 - ROUNDING];
  for (const type of useful.sort((a, b) => prices[a].rate / measure[a] - prices[b].rate / measure[b])) {
    const trips = Math.min(prices[type].mostTrips, Math.max(0, missing) / measure[type]);
    cost += trips * prices[type].rate;
    missing -= trips * measure[type];
  }
  return cost;
}
