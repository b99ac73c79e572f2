import { PARAMETERS } from '../parameters.ts';
import { DEPOT } from '../problem/network.ts';
import { type Draft, isBetter, isDrivable } from '../solution/draft.ts';

interface Member {
  draft: Draft;
  /** Its legs, whichever way they are driven. */
  legs: Set<number>;
  /** How often it has been a parent. */
  turns: number;
}

/**
 * Holds the plans that annealing runs have given. A plan is worth going on from if it is good, and unlike all that are
 * better (Segura et al. 2016).
 */
export class Population {
  /** The members are sorted, the best first. */
  private readonly members: Member[] = [];
  private readonly siteCount: number;

  constructor(siteCount: number) {
    this.siteCount = siteCount;
  }

  add(draft: Draft): void {
    const { members } = this;
    if (members.length > 0 && !isDrivable(draft)) return;
    const place = members.findIndex((member) => !isBetter(member.draft, draft));
    if (place >= 0 && !isBetter(draft, members[place].draft)) return;
    members.splice(place < 0 ? members.length : place, 0, { draft, legs: this.legsOf(draft), turns: 0 });
    members.splice(PARAMETERS.evolution.mostKept);
  }

  /**
   * Gives the `size` best plans that differ in at least the share `apart` of their legs. The first is the one that has
   * least often been a parent.
   */
  parents(size: number, apart: number): Draft[] {
    const listed: Member[] = [];
    for (const member of this.members)
      if (listed.length < size && listed.every((other) => brokenPairs(member, other) >= apart)) listed.push(member);
    listed.sort((a, b) => a.turns - b.turns)[0].turns++;
    return listed.map(({ draft }) => draft);
  }

  private legsOf({ routes }: Draft): Set<number> {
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

/** The share of one plan's legs that the other does not have. */
function brokenPairs(a: Member, b: Member): number {
  let own = 0;
  for (const leg of a.legs) if (!b.legs.has(leg)) own++;
  return own / Math.max(1, a.legs.size);
}
