import { DEPOT, type Network, remoteness } from '../problem/network.ts';
import { kgOf, type Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';

type SortKey = (stop: Stop, network: Network, random: Random) => number;

const atRandom: SortKey = (_stop, _network, random) => random.next();
const largestFirst: SortKey = (stop) => -kgOf(stop);
const farthestFirst: SortKey = (stop, network) => -remoteness(network, DEPOT, stop.site);
const nearestFirst: SortKey = (stop, network) => remoteness(network, DEPOT, stop.site);
const narrowestWindowFirst: SortKey = (stop) => stop.close - stop.open;
const earliestOpeningFirst: SortKey = (stop) => stop.open;
const latestClosingFirst: SortKey = (stop) => -stop.close;

/**
 * The rules for sorting, each repeated by how often it is to be drawn. The weights follow Christiaens and Vanden Berghe
 * (2020).
 */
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

/**
 * Sorts the stops by a rule drawn at random. It is an insertion sort, because there are about ten stops and it
 * allocates nothing.
 */
export function sortForInsertion(items: Stop[], network: Network, random: Random): void {
  const keyOf = random.pick(ORDERS);
  for (let i = 0; i < items.length; i++) {
    // The stops are shuffled on the way, so that ties fall differently each time.
    const drawn = i + random.below(items.length - i);
    const item = items[drawn];
    items[drawn] = items[i];
    const key = keyOf(item, network, random);
    let at = i;
    for (; at > 0 && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      items[at] = items[at - 1];
    }
    keys[at] = key;
    items[at] = item;
  }
}
