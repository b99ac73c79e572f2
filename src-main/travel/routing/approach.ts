/** Searches the few roads between a place and the core of the network, which `core.ts` describes. */
import type { Core } from './core.ts';
import type { Spot } from './snap.ts';
import type { Steps } from './turn-graph.ts';

/** A state near a place, and the best way between the two. */
export interface Reached {
  state: number;
  cost: number;
  spot: Spot;
  /** The next state on the way to the place. */
  towardsPlace?: Reached;
}

/**
 * Searches outwards from `seeds` along `steps`, and stops at each state of the core. Gives the best way to each state
 * that it reached.
 */
export function approachOf(seeds: Reached[], { first, to, cost }: Steps, core: Core): Map<number, Reached> {
  const best = new Map<number, Reached>();
  const queue = [...seeds];
  for (const reached of queue) {
    const { state, spot } = reached;
    if (reached.cost >= (best.get(state)?.cost ?? Infinity)) continue;
    best.set(state, reached);
    if (core.numberOf[state] >= 0) continue;
    for (let step = first[state]; step < first[state + 1]; step++) {
      queue.push({ state: to[step], cost: reached.cost + cost[step], spot, towardsPlace: reached });
    }
  }
  return best;
}

/** The states between `reached` and the place, in that order, without its own. */
export function statesToPlace(reached: Reached): number[] {
  const states: number[] = [];
  for (let next = reached.towardsPlace; next; next = next.towardsPlace) states.push(next.state);
  return states;
}
