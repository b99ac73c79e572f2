import type { WorkerState } from '../threads/worker-state.ts';
import { type Dive, Diver } from './diver.ts';

/** A node of a dive counts as so many steps of string removal, which take about as long. */
const STEPS_PER_NODE = 50;

export const divingTasks = {
  /** `routes` is absent if it found nothing cheaper. */
  dive(state: WorkerState, input: Dive & { deadline: number }): { routes?: number[][]; steps: number } {
    const diver = (state.diver ??= new Diver(state.day, state.random));
    const { nodes } = diver;
    const routes = diver.dive(input, state.budget(input.deadline));
    return { routes, steps: STEPS_PER_NODE * (diver.nodes - nodes) };
  },
};
