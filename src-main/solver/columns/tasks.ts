import type { Workbench } from '../threads/workbench.ts';
import { type Dive, Diver } from './diver.ts';

/** A node of a dive counts as so many steps of string removal, which take about as long. */
const STEPS_PER_NODE = 50;

export const divingTasks = {
  /** `tours` is absent if it found nothing cheaper. */
  dive(bench: Workbench, input: Dive & { deadline: number }): { tours?: number[][]; steps: number } {
    const diver = (bench.diver ??= new Diver(bench.day, bench.random));
    const { nodes } = diver;
    const tours = diver.dive(input, bench.budget(input.deadline));
    return { tours, steps: STEPS_PER_NODE * (diver.nodes - nodes) };
  },
};
