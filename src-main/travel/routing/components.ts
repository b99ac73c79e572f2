/** The roads that a truck can both reach and leave. */
import { edgeOf, type Edges } from '../network.ts';
import type { Steps, TurnGraph } from './turn-graph.ts';

/** A part this long is an island or a region of its own. A shorter one is a yard behind a gate, or a mapping error. */
const REGION_CM = 100 * 100_000;

/** Tarjan's strongly connected components, without recursion. Each is named after one of its states. */
function componentsOf({ first, to }: Steps): Int32Array {
  const count = first.length - 1;
  const component = new Int32Array(count).fill(-1);
  const [order, low, path, pending] = Array.from({ length: 4 }, () => new Int32Array(count));
  const nextStep = first.slice();
  let [visited, depth, pendingCount] = [0, 0, 0];
  const enter = (state: number): void => {
    order[state] = low[state] = ++visited;
    path[depth++] = pending[pendingCount++] = state;
  };
  for (let root = 0; root < count; root++) {
    if (order[root] === 0) enter(root);
    while (depth > 0) {
      const state = path[depth - 1];
      if (nextStep[state] < first[state + 1]) {
        const next = to[nextStep[state]++];
        if (order[next] === 0) enter(next);
        else if (component[next] < 0) low[state] = Math.min(low[state], order[next]);
        continue;
      }
      if (--depth > 0) low[path[depth - 1]] = Math.min(low[path[depth - 1]], low[state]);
      if (low[state] === order[state]) while (component[state] < 0) component[pending[--pendingCount]] = state;
    }
  }
  return component;
}

/**
 * Marks each arc that lies in the longest part of the network within which a truck can drive to and fro, or in another
 * long part.
 */
export function connectedArcs(graph: TurnGraph, { lengthCm }: Edges): Uint8Array {
  const { first, to, arcOf } = graph;
  const component = componentsOf(graph);
  const partCm = new Float64Array(component.length);
  let longestCm = 1;
  for (let state = 0; state < component.length; state++) {
    let isOnCycle = false;
    for (let step = first[state]; step < first[state + 1]; step++)
      isOnCycle ||= component[to[step]] === component[state];
    if (isOnCycle) longestCm = Math.max(longestCm, (partCm[component[state]] += lengthCm[edgeOf(arcOf[state])]));
  }
  const isConnected = new Uint8Array(2 * lengthCm.length);
  for (let state = 0; state < component.length; state++) {
    if (partCm[component[state]] >= Math.min(longestCm, REGION_CM)) isConnected[arcOf[state]] = 1;
  }
  return isConnected;
}
