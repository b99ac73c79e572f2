import { type Draft, type DraftRoute, toDraft, toItineraries } from '../../solution/draft.ts';
import type { WorkerState } from '../../threads/worker-state.ts';
import { ClusterRouter } from './cluster-router.ts';
import { constructClusters } from './construction.ts';
import { swapBetweenClusters } from './local-search.ts';

export const graspTasks = {
  async constructClusters(
    state: WorkerState,
    input: { alpha: number; withModels: boolean; deadline: number },
  ): Promise<Draft> {
    const mip = input.withModels ? await state.mip() : undefined;
    const router = new ClusterRouter(state.day, state.budget(input.deadline), mip);
    return toDraft(state.day, constructClusters(router, input.alpha, state.random));
  },

  /** Returns the number of swaps tried. */
  async swapBetweenClusters(
    state: WorkerState,
    { start, maxSwaps, deadline }: { start: DraftRoute[]; maxSwaps: number; deadline: number },
    update: (draft: Draft) => void,
  ): Promise<number> {
    const { day, random } = state;
    const router = new ClusterRouter(day, state.budget(deadline), await state.mip());
    const routes = toItineraries(day, start);
    return swapBetweenClusters(router, routes, { random, maxSwaps }, (better) => update(toDraft(day, better)));
  },
};
