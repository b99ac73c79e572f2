import { type DraftRoute, toDraftRoute, toItineraries } from '../solution/draft.ts';
import type { PackedRoutes } from '../solution/route-pool.ts';
import type { WorkerState } from '../threads/worker-state.ts';
import type { Recombining } from './recombiner.ts';

export interface Recombination extends Omit<Recombining, 'budget'> {
  start: DraftRoute[];
  deadline: number;
  /** What the other workers have pooled since this one last heard. */
  found: PackedRoutes[];
}

export const recombiningTasks = {
  /** Recombines a district. `best` is absent if it found nothing cheaper. */
  recombine(state: WorkerState, input: Recombination): { best?: DraftRoute[]; steps: number } {
    const { day, pool } = state;
    day.evaluator.penalties.reset();
    for (const packed of input.found) pool.addPacked(packed);
    const settings = { ...input, budget: state.budget(input.deadline) };
    const { routes, steps } = state.recombiner.recombine(toItineraries(day, input.start), settings);
    return { best: routes?.map((route) => toDraftRoute(day, route)), steps: Math.min(steps, input.steps) };
  },
};
