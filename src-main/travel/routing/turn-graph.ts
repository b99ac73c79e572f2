/**
 * The graph that is searched. A *state* is a truck at the start of an arc; a *step* drives that arc and turns into
 * the next. The first states are the arcs themselves. The rest stand for an arc that was reached by the beginning of
 * a banned sequence, which is how a restriction through several ways is remembered.
 */
import { groupPositions, intColumn } from '../columns.ts';
import { headOf, reverseOf } from '../network.ts';
import type { Driving } from './driving.ts';

/** State `s` has the steps from `first[s]` up to, but not including, `first[s + 1]`. */
export interface Steps {
  first: Int32Array;
  to: Int32Array;
  cost: Int32Array;
}

export interface TurnGraph extends Steps {
  arcOf: Int32Array;
  /** The further states of each arc that has any. */
  extraStates: Map<number, number[]>;
}

class BanMemory {
  /** The arcs that each extra state remembers, ending with its own. */
  readonly histories: number[][] = [];
  readonly startsBan: Uint8Array;
  private readonly banned: Set<string>;
  private readonly stateOf = new Map<string, number>();

  constructor(bans: number[][], arcCount: number) {
    this.banned = new Set(bans.map(String));
    this.startsBan = new Uint8Array(arcCount);
    for (const ban of bans) {
      this.startsBan[ban[0]] = 1;
      for (let length = 2; length < ban.length; length++) {
        const history = ban.slice(0, length);
        if (this.stateOf.has(String(history))) continue;
        this.stateOf.set(String(history), arcCount + this.histories.push(history) - 1);
      }
    }
  }

  /** The state after `history` and then `arc`, or -1 if that completes a ban. */
  after(history: number[], arc: number): number {
    const endings = history.map((_, start) => String([...history.slice(start), arc]));
    if (endings.some((ending) => this.banned.has(ending))) return -1;
    return endings.map((ending) => this.stateOf.get(ending)).find((state) => state !== undefined) ?? arc;
  }
}

export function turnGraphOf(driving: Driving): TurnGraph {
  const { network, leaving, arcTime } = driving;
  const arcCount = arcTime.length;
  const memory = new BanMemory(network.bans, arcCount);
  const arcOf = new Int32Array(arcCount + memory.histories.length);
  const extraStates = new Map<number, number[]>();
  const first = new Int32Array(arcOf.length + 1);
  const [to, cost] = [intColumn(), intColumn()];
  for (let state = 0; state < arcOf.length; first[++state] = to.length) {
    let history = state < arcCount ? undefined : memory.histories[state - arcCount];
    const arc = (arcOf[state] = history ? history[history.length - 1] : state);
    if (arcTime[arc] < 0) continue;
    if (history) extraStates.set(arc, [...(extraStates.get(arc) ?? []), state]);
    else if (memory.startsBan[arc]) history = [arc];
    const junction = headOf(network.edges, arc);
    for (let at = leaving.first[junction]; at < leaving.first[junction + 1]; at++) {
      const next = leaving.items[at];
      if (!driving.mayTurn(arc, next)) continue;
      const nextState = history ? memory.after(history, next) : next;
      if (nextState < 0) continue;
      to.push(nextState);
      cost.push(driving.arcCost[arc] + driving.turnCost(arc, next));
    }
  }
  return { first, to: to.all(), cost: cost.all(), arcOf, extraStates };
}

/**
 * Drops the U-turns that no best route takes, a third of all steps. Driving on from a junction only to turn and come
 * back gains nothing unless a turn is banned there. The graph is changed in place.
 */
export function dropIdleUTurns(graph: TurnGraph, { network, isRestricted }: Driving): void {
  const { first, to, cost, arcOf } = graph;
  let kept = 0;
  for (let state = 0, step = 0; state < arcOf.length; first[++state] = kept) {
    const idle = isRestricted[network.edges.tail[arcOf[state]]] ? -1 : reverseOf(arcOf[state]);
    for (; step < first[state + 1]; step++) {
      if (arcOf[to[step]] === idle) continue;
      to[kept] = to[step];
      cost[kept++] = cost[step];
    }
  }
  graph.to = to.subarray(0, kept);
  graph.cost = cost.subarray(0, kept);
}

/** Turns every step round, for a search from the destination. */
export function reversed(steps: Steps): Steps {
  const stateCount = steps.first.length - 1;
  const from = new Int32Array(steps.to.length);
  for (let state = 0; state < stateCount; state++) {
    for (let step = steps.first[state]; step < steps.first[state + 1]; step++) from[step] = state;
  }
  const { first, items } = groupPositions(steps.to, stateCount);
  return { first, to: items.map((step) => from[step]), cost: items.map((step) => steps.cost[step]) };
}
