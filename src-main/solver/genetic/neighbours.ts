import { sortedBy } from '../../domain/collections.ts';
import type { Day } from '../solution/day.ts';

/** What a minute of waiting weighs against one of driving or of lateness (Vidal et al. 2013). */
const WAITING = 0.2;

/** By site: the suppliers that suit best just before it and just after it, by road and by their windows. */
export function neighboursOf(
  { sites, options, territory }: Day,
  count: number,
): Record<'before' | 'after', number[]>[] {
  const { km, minutes, size } = territory.network;
  const remoteness = (from: number, to: number): number => {
    const [[a], [b], drivingMin] = [options[from], options[to], minutes[from * size + to]];
    const wayMin = a.serviceMin + drivingMin;
    const misfitMin = WAITING * Math.max(0, b.open - wayMin - a.close) + Math.max(0, a.open + wayMin - b.close);
    return km[from * size + to] + (drivingMin > 0 ? km[from * size + to] / drivingMin : 1) * misfitMin;
  };
  const nearest = (site: number, remotenessOf: (other: number) => number): number[] => {
    const others = options[site].length > 0 ? sites.filter((other) => other !== site) : [];
    return sortedBy(others, remotenessOf).slice(0, count);
  };
  return options.map((_, site) => ({
    before: nearest(site, (other) => remoteness(other, site)),
    after: nearest(site, (other) => remoteness(site, other)),
  }));
}
