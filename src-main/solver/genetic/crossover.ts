import { sortedBy } from '../../domain/collections.ts';
import type { Network } from '../problem/network.ts';
import type { Random } from '../random.ts';
import type { Individual } from './individual.ts';

/** More routes would leave too much to mend. */
const MAX_GIVEN = 10;

/**
 * Selective route exchange (Nagata and Kobayashi 2010): some neighbouring routes of the donor replace those of the host that
 * share most suppliers with them. A supplier then on two routes leaves one, and some are on none.
 */
export function exchangeRoutes(host: Individual, donor: Individual, { km, size }: Network, random: Random): number[][] {
  const fewest = Math.min(host.routes.length, donor.routes.length);
  const count = 1 + random.below(Math.min(MAX_GIVEN, fewest - 1));
  const row = size * random.pick(random.pick(donor.routes));
  const meanKm = (sites: number[]): number => sites.reduce((total, site) => total + km[row + site], 0) / sites.length;
  const given = sortedBy(donor.routes, meanKm).slice(0, count);
  const isGiven = marksOf(given, size);
  const foreignShare = (sites: number[]): number => sites.reduce((n, site) => n - isGiven[site], 0) / sites.length;
  const replaced = sortedBy(host.routes, foreignShare).slice(0, count);
  const kept = host.routes.filter((sites) => !replaced.includes(sites));
  if (random.next() < 0.5) return [...given, ...kept.map((sites) => sites.filter((site) => !isGiven[site]))];
  const isKept = marksOf(kept, size);
  return [...given.map((sites) => sites.filter((site) => !isKept[site])), ...kept];
}

function marksOf(routes: number[][], size: number): number[] {
  const marks = new Array<number>(size).fill(0);
  for (const sites of routes) for (const site of sites) marks[site] = 1;
  return marks;
}
