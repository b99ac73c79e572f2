import { edgeOf, headOf, reverseOf } from '../network.ts';
import type { Driving } from './driving.ts';

/**
 * Marks each edge that is a dead end, or leads only to dead ends. No best route enters one unless it starts or ends
 * there, since the truck could just as well turn round at the entrance. That is not so where a turn is banned, so such
 * edges are not marked.
 */
function deadEndsOf({ network, leaving, arcTime, isRestricted }: Driving): Uint8Array {
  const { edges, junctionCount } = network;
  const isDeadEnd = new Uint8Array(edges.lengthCm.length);
  const onlyArcFrom = (junction: number): number => {
    let only = -1;
    for (let at = leaving.first[junction]; at < leaving.first[junction + 1]; at++) {
      const arc = leaving.items[at];
      if (isDeadEnd[edgeOf(arc)] || (arcTime[arc] < 0 && arcTime[reverseOf(arc)] < 0)) continue;
      if (only >= 0) return -1;
      only = arc;
    }
    return only;
  };
  for (let leaf = 0; leaf < junctionCount; leaf++) {
    for (let arc = onlyArcFrom(leaf); arc >= 0 && !isRestricted[headOf(edges, arc)];) {
      isDeadEnd[edgeOf(arc)] = 1;
      arc = onlyArcFrom(headOf(edges, arc));
    }
  }
  return isDeadEnd;
}

/** Marks each arc that is open to the truck and is not in a dead end. */
export function throughArcsOf(driving: Driving): Uint8Array {
  const isDeadEnd = deadEndsOf(driving);
  const isThrough = new Uint8Array(driving.arcTime.length);
  return isThrough.map((_, arc) => Number(driving.arcTime[arc] >= 0 && !isDeadEnd[edgeOf(arc)]));
}
