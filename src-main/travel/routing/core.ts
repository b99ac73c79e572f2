/**
 * The turn graph without its dead ends, and with each stretch that offers no choice joined into one step. It has about
 * a third of the states and the same best ways between them, and long searches run on it alone.
 */
import { intColumn } from '../columns.ts';
import type { Steps, TurnGraph } from './turn-graph.ts';

export class Core {
  /** The steps between core states, which have numbers of their own. */
  readonly steps: Steps;
  /** Each turn graph state's number in the core, or -1 if it is not in the core. */
  readonly numberOf: Int32Array;
  private readonly states: Int32Array;
  /** Each state's step into the next state of its stretch, or -1 at the stretch's end. */
  private readonly onward: Int32Array;
  private readonly graph: TurnGraph;

  constructor(graph: TurnGraph, isThroughArc: Uint8Array) {
    const { first, to, arcOf } = graph;
    const isThrough = new Uint8Array(arcOf.length).map((_, state) => isThroughArc[arcOf[state]]);
    const waysIn = new Int32Array(arcOf.length);
    this.graph = graph;
    this.onward = new Int32Array(arcOf.length).fill(-1);
    for (let state = 0; state < arcOf.length; state++) {
      for (let step = first[state], waysOut = 0; isThrough[state] && step < first[state + 1]; step++) {
        if (!isThrough[to[step]]) continue;
        waysIn[to[step]]++;
        this.onward[state] = ++waysOut === 1 ? step : -1;
      }
    }
    const isCore = isThrough.slice();
    this.onward.forEach((step, state) => {
      if (step >= 0 && waysIn[to[step]] === 1) isCore[to[step]] = 0;
      else this.onward[state] = -1;
    });
    const states = intColumn();
    this.numberOf = arcOf.map((_, state) => (isCore[state] ? (states.push(state), states.length - 1) : -1));
    this.states = states.all();
    this.steps = this.joinStretches();
  }

  /** The turn graph's states from the first of `numbers` to the last, both included. */
  unpack(numbers: number[]): number[] {
    const states: number[] = [];
    numbers.forEach((number, at) => {
      let state = this.states[number];
      states.push(state);
      while (at < numbers.length - 1 && this.onward[state] >= 0)
        states.push((state = this.graph.to[this.onward[state]]));
    });
    return states;
  }

  private joinStretches(): Steps {
    const { graph, onward, numberOf } = this;
    const first = new Int32Array(this.states.length + 1);
    const [to, cost] = [intColumn(), intColumn()];
    this.states.forEach((start, number) => {
      let [state, soFar] = [start, 0];
      for (; onward[state] >= 0; state = graph.to[onward[state]]) soFar += graph.cost[onward[state]];
      for (let step = graph.first[state]; step < graph.first[state + 1]; step++) {
        if (numberOf[graph.to[step]] < 0) continue;
        to.push(numberOf[graph.to[step]]);
        cost.push(Math.min(soFar + graph.cost[step], 2 ** 31 - 1));
      }
      first[number + 1] = to.length;
    });
    return { first, to: to.all(), cost: cost.all() };
  }
}
