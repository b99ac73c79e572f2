/** Turns each restriction into the sequences of arcs that it forbids. One whose members do not meet is dropped. */
import { groupPositions, itemsOf } from '../columns.ts';
import { headOf, reverseOf } from '../network.ts';
import type { Restriction } from '../rules/restrictions.ts';
import type { Cut } from './cut-edges.ts';
import type { Harvest } from './harvest.ts';

/** Real restrictions pass through a few dozen edges at most. */
const MAX_VIA_ARCS = 200;

export function bansOf(harvest: Harvest, { edges, junctionCount, junctionOf, edgesOfWay }: Cut): number[][] {
  const leaving = groupPositions(edges.tail, junctionCount);
  const arcsOf = (ways: number[]): number[] =>
    ways.flatMap((id) => edgesOfWay.get(harvest.namedWays.get(id) ?? -1) ?? []).flatMap((e) => [2 * e, 2 * e + 1]);
  const onward = (arc: number): number[] => [...itemsOf(leaving, headOf(edges, arc))];

  /**
   * Follows a turn restriction from an arc of its `from` way, along its `via` ways, to where its `to` way leaves them.
   */
  function approach(start: number, { viaNode, viaWays }: Restriction, exits: number[]): number[] | undefined {
    if (viaWays.length === 0) {
      return headOf(edges, start) === junctionOf[harvest.nodes.rowOf(viaNode ?? NaN)] ? [start] : undefined;
    }
    const unused = new Set(arcsOf(viaWays));
    for (const path = [start]; path.length <= MAX_VIA_ARCS;) {
      const next = onward(path[path.length - 1]).find((arc) => unused.has(arc));
      if (next === undefined) break;
      unused.delete(next);
      unused.delete(reverseOf(next));
      path.push(next);
      if (onward(next).some((arc) => exits.includes(arc))) return path;
    }
    return undefined;
  }

  function bansFor(restriction: Restriction): number[][] {
    const exits = arcsOf(restriction.to);
    return arcsOf(restriction.from).flatMap((start) => {
      const path = approach(start, restriction, exits);
      if (!path) return [];
      const last = path[path.length - 1];
      let turns = onward(last).filter((arc) => exits.includes(arc));
      // If the `to` way runs on through the node, it offers two turns: straight ahead, and back.
      if (turns.length > 1 && turns.includes(reverseOf(last))) {
        turns = turns.filter((arc) => (arc === reverseOf(last)) === restriction.isUTurn);
      }
      if (!restriction.isOnly || turns.length === 0) return turns.map((turn) => [...path, turn]);
      return path.flatMap((arc, at) => {
        const allowed = at + 1 < path.length ? [path[at + 1]] : turns;
        const others = onward(arc).filter((next) => !allowed.includes(next));
        return others.map((next) => [...path.slice(0, at + 1), next]);
      });
    });
  }

  return harvest.restrictions.flatMap(bansFor);
}
