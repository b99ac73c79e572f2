/** The parts into which one supplier's freight can be divided. Pieces that no rule tells apart are only counted. */
import { groupBy, required } from '../../../domain/collections.ts';
import type { Day } from '../../solution/day.ts';
import type { Itinerary } from '../../problem/itinerary.ts';
import type { Piece } from '../../problem/piece.ts';
import type { Stop } from '../../problem/stop.ts';

/** "whole": all or nothing. "part": any part, in one stop. "split": any part, in any number of stops. */
export type Division = 'whole' | 'part' | 'split';

export interface Portion {
  /** The stop that handles exactly this portion, for each way to build its pallets. */
  options: Stop[];
  /** What stays behind if only this travels. */
  left: Stop[];
  /** Every way to divide the portion in two, as the indices of portions `parts[i]` and `rests[i]`. */
  parts: number[];
  rests: number[];
}

const kindOf = ({ direction, weightKg, pallet, cost, contents }: Piece): string =>
  JSON.stringify([direction, weightKg, pallet, cost, contents.map(({ order, ...share }) => share)]);

const kindsOf = (stop: Stop): Piece[][] => [...groupBy(stop.pieces, kindOf).values()];

/** How many portions a site has, the empty one included, and how many ways to share them, without making them. */
export function countPortions(day: Day, site: number, division: Division): { portions: number; shares: number } {
  if (division === 'whole') return { portions: 2, shares: 3 };
  let [portions, shares] = [1, 1];
  for (const option of day.options[site]) {
    const counts = kindsOf(option).map((pieces) => pieces.length);
    portions += counts.reduce((product, count) => product * (count + 1), 1) - 1;
    shares += counts.reduce((product, count) => (product * (count + 1) * (count + 2)) / 2, 1) - 1;
  }
  return { portions, shares: division === 'split' ? shares : 2 * portions - 1 };
}

/** Lists a site's portions. The first is empty, and each comes after all its parts. */
export function portionsOf(day: Day, site: number, division: Division): Portion[] {
  const options = day.options[site];
  const portions: Portion[] = [{ options: [], left: [options[0]], parts: [0], rests: [0] }];
  if (division === 'whole') return [...portions, { options, left: [], parts: [0, 1], rests: [1, 0] }];
  for (const option of options) {
    const kinds = kindsOf(option);
    const offset = portions.length - 1;
    const indexOf = (number: number): number => (number === 0 ? 0 : offset + number);
    const stopOf = (pieces: Piece[]): Stop => day.stop(option.dock, pieces, option.option);
    const total = kinds.reduce((product, pieces) => product * (pieces.length + 1), 1);
    // A portion's number has one digit for each kind: how many pieces of it are taken.
    for (let number = 1; number < total; number++) {
      const [taken, left]: Piece[][] = [[], []];
      let [within, stride] = [[0], 1];
      for (const pieces of kinds) {
        const count = Math.floor(number / stride) % (pieces.length + 1);
        taken.push(...pieces.slice(0, count));
        left.push(...pieces.slice(count));
        if (division === 'split')
          within = within.flatMap((lower) => Array.from({ length: count + 1 }, (_, some) => lower + some * stride));
        stride *= pieces.length + 1;
      }
      if (division === 'part') within.push(number);
      portions.push({
        options: [left.length === 0 ? option : stopOf(taken)],
        left: left.length === 0 ? [] : [stopOf(left)],
        parts: within.map(indexOf),
        rests: within.map((part) => indexOf(number - part)),
      });
    }
  }
  return portions;
}

/**
 * Portions always refer to the first pieces of each kind, so this gives every stop pieces of its own of those kinds.
 */
export function dealPieces(day: Day, routes: readonly Itinerary[]): Itinerary[] {
  const stocks = new Map<number, Map<string, Piece[]>>();
  const deal = (stop: Stop): Stop => {
    if (stop.whole) return stop;
    const stock = stocks.get(stop.site) ?? groupBy(day.options[stop.site][stop.option].pieces, kindOf);
    stocks.set(stop.site, stock);
    const pieces = stop.pieces.map((piece) => required(stock.get(kindOf(piece))?.shift(), 'a piece of that kind'));
    return day.stop(stop.dock, pieces, stop.option);
  };
  return routes.map(({ vehicle, stops }) => ({ vehicle, stops: stops.map(deal) }));
}
