import type { Network } from '../model/network.ts';
import type { Visit } from '../model/visit.ts';
import type { Random } from '../random.ts';

type SortKey = (visit: Visit, network: Network, random: Random) => number;

const atRandom: SortKey = (_visit, _network, random) => random.next();
const largestFirst: SortKey = (visit) => -visit.deliveryKg - visit.pickupKg;
const farthestFirst: SortKey = (visit, { km }) => -km[visit.site];
const nearestFirst: SortKey = (visit, { km }) => km[visit.site];
const narrowestWindowFirst: SortKey = (visit) => visit.close - visit.open;
const earliestOpeningFirst: SortKey = (visit) => visit.open;
const latestClosingFirst: SortKey = (visit) => -visit.close;

/** Each as often as it is to be drawn, after Christiaens and Vanden Berghe (2020). */
const ORDERS = (
  [
    [atRandom, 4],
    [largestFirst, 4],
    [farthestFirst, 2],
    [nearestFirst, 1],
    [narrowestWindowFirst, 2],
    [earliestOpeningFirst, 1],
    [latestClosingFirst, 1],
  ] as const
).flatMap(([key, weight]) => new Array<SortKey>(weight).fill(key));

const keys: number[] = [];

/** Sorts by the items' visits, by a rule drawn at random. An insertion sort, as there are about ten and it allocates nothing. */
export function sortForInsertion<T>(items: T[], visitOf: (item: T) => Visit, network: Network, random: Random): void {
  const keyOf = random.pick(ORDERS);
  for (let i = 0; i < items.length; i++) {
    // Shuffled as it goes, so that ties fall differently each time.
    const drawn = i + random.below(items.length - i);
    const item = items[drawn];
    items[drawn] = items[i];
    const key = keyOf(visitOf(item), network, random);
    let at = i;
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      items[at] = items[at - 1];
    }
    keys[at] = key;
    items[at] = item;
  }
}
