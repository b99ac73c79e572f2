/** Lower bounds on the stacks that one flow needs. */
import type { Tally } from './floor-capacity.ts';
import { covers, type Footprint } from './floor-grid.ts';
import { type Body, mayStandAbreast } from './manifest.ts';
import { mayStandOn, type Piece } from './piece.ts';
import { stackShares } from './stack-shares.ts';

/**
 * For each `r` from 0 to `stops`, the least number of stacks of each footprint while the pieces of rank below `r` are
 * aboard. `pieces` must be sorted by rank, and `footprints` must be those of the trip, with the largest first.
 */
export function leastStacks(pieces: Piece[], footprints: Footprint[], stops: number, body: Body): Tally[][] {
  const nested = footprints.every((footprint, i) => i === 0 || covers(footprints[i - 1], footprint));
  const counts =
    nested && !mayStandAbreast(pieces.map(({ pallet }) => pallet))
      ? countsByNesting(pieces, footprints, stops, body)
      : countsOfUncarried(pieces, footprints, stops, body);
  return Array.from({ length: stops + 1 }, (_, ranks) =>
    footprints.map(({ long, short }, i) => ({ long, short, count: counts[i][ranks] })),
  );
}

/**
 * Where each footprint covers the next, the pallets of one footprint and all larger ones need stacks at least that
 * large.
 */
function countsByNesting(pieces: Piece[], footprints: Footprint[], stops: number, body: Body): number[][] {
  const counted = new Array<number>(stops + 1).fill(0);
  return footprints.map((footprint) => {
    const large = pieces.filter(({ pallet }) => covers(pallet, footprint));
    return stacksByRank(large, stops, body).map((stacks, ranks) => {
      const more = Math.max(0, stacks - counted[ranks]);
      counted[ranks] += more;
      return more;
    });
  });
}

function countsOfUncarried(pieces: Piece[], footprints: Footprint[], stops: number, body: Body): number[][] {
  const uncarried = pieces.filter((piece) => !pieces.some((base) => mayStandOn(piece, base, body.heightMm)));
  return footprints.map(({ long, short }) => {
    const own = uncarried.filter(({ pallet }) => pallet.long === long && pallet.short === short);
    return Array.from({ length: stops + 1 }, (_, ranks) => own.filter(({ rank }) => rank < ranks).length);
  });
}

/**
 * Takes the greater of two bounds: the sum of the pallets' shares of a stack, and the number of pallets that a maximum
 * matching of pallets to bases leaves on the floor.
 */
function stacksByRank(pieces: Piece[], stops: number, body: Body): number[] {
  const lists = stackShares(
    pieces.map(({ pallet }) => pallet),
    body,
  );
  const totals = lists.map(() => 0);
  const findBase = matcher(pieces, body.heightMm);
  const least = [0];
  for (let rank = 0, i = 0, unmatched = 0; rank < stops; rank++) {
    for (; i < pieces.length && pieces[i].rank === rank; i++) {
      if (!findBase(i)) unmatched++;
      for (let list = 0; list < lists.length; list++) totals[list] += lists[list][i];
    }
    least.push(Math.max(unmatched, Math.ceil(Math.max(...totals) - 1e-9)));
  }
  return least;
}

/**
 * Bipartite matching by Kuhn's augmenting paths. Each call tries to find one more piece a base, and may move others.
 */
function matcher(pieces: Piece[], roofMm: number): (top: number) => boolean {
  const topOn = pieces.map(() => -1);
  const triedFor = pieces.map(() => -1);
  const augment = (top: number, first: number): boolean => {
    for (let base = 0; base < pieces.length && pieces[base].rank <= pieces[top].rank; base++) {
      if (triedFor[base] === first || !mayStandOn(pieces[top], pieces[base], roofMm)) continue;
      triedFor[base] = first;
      if (topOn[base] >= 0 && !augment(topOn[base], first)) continue;
      topOn[base] = top;
      return true;
    }
    return false;
  };
  return (top) => augment(top, top);
}
