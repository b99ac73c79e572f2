import type { DraftRoute } from '../solution/draft.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';

/** Dearer plans than so many are forgotten. */
const MAX_KEPT = 60;

interface Entry {
  routes: DraftRoute[];
  cost: number;
  /** Its legs, whichever way they are driven. */
  legs: Set<number>;
  /** How often it has been taken. */
  turns: number;
}

/** The plans that melts have given. One is worth another if it is cheap, and unlike the cheaper (Segura et al. 2016). */
export class Shortlist {
  /** The cheapest first. */
  private readonly entries: Entry[] = [];
  private readonly siteCount: number;

  constructor(siteCount: number) {
    this.siteCount = siteCount;
  }

  add(routes: DraftRoute[], cost: number): void {
    const { entries } = this;
    if (entries.some((entry) => Math.abs(entry.cost - cost) < SLACK)) return;
    entries.push({ routes, cost, legs: this.legsOf(routes), turns: 0 });
    entries.sort((a, b) => a.cost - b.cost).splice(MAX_KEPT);
  }

  /** Of the `size` cheapest plans that differ in the share `apart` of their legs, the one least often taken. */
  take(size: number, apart: number): DraftRoute[] {
    const listed: Entry[] = [];
    for (const entry of this.entries)
      if (listed.length < size && listed.every((other) => unlikeness(entry, other) >= apart)) listed.push(entry);
    const next = listed.reduce((a, b) => (b.turns < a.turns ? b : a));
    next.turns++;
    return next.routes;
  }

  private legsOf(routes: readonly DraftRoute[]): Set<number> {
    const legs = new Set<number>();
    for (const { stops } of routes) {
      let from = DEPOT;
      for (const to of [...stops.map(({ site }) => site), DEPOT]) {
        legs.add(Math.min(from, to) * this.siteCount + Math.max(from, to));
        from = to;
      }
    }
    return legs;
  }
}

function unlikeness(a: Entry, b: Entry): number {
  let own = 0;
  for (const leg of a.legs) if (!b.legs.has(leg)) own++;
  return own / a.legs.size;
}
