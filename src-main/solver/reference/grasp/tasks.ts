import type { Itinerary } from '../../problem/itinerary.ts';
import { type Draft, type DraftRoute, toDraft, toItineraries } from '../../solution/draft.ts';
import type { WorkerState } from '../../threads/worker-state.ts';
import { ClusterRouter } from './cluster-router.ts';
import { constructClusters } from './construction.ts';
import { swapBetweenClusters, withModels } from './local-search.ts';

export interface GraspDraft {
  draft: Draft;
  /** The models that were solved for the draft's routes, in the form that `ModelledRoutes.merge` takes. */
  modelled: string[];
}

function graspDraftOf({ day, modelled }: ClusterRouter, routes: readonly Itinerary[]): GraspDraft {
  const draft = toDraft(day, routes);
  return { draft, modelled: modelled.about(draft.routes) };
}

export const graspTasks = {
  /** Without `modelsUntil`, no model is solved. */
  async constructClusters(
    state: WorkerState,
    { alpha, modelsUntil, deadline }: { alpha: number; modelsUntil?: number; deadline: number },
  ): Promise<GraspDraft> {
    const mip = modelsUntil === undefined ? undefined : await state.mip();
    const router = new ClusterRouter(state.day, state.budget(modelsUntil ?? 0), mip);
    return graspDraftOf(router, constructClusters(router, alpha, state.random, state.budget(deadline)));
  },

  /** Returns the number of swaps tried. */
  async swapBetweenClusters(
    state: WorkerState,
    input: { start: DraftRoute[]; modelled: string[]; maxSwaps: number; deadline: number },
    update: (better: GraspDraft) => void,
  ): Promise<number> {
    const { day, random } = state;
    const router = new ClusterRouter(day, state.budget(input.deadline), await state.mip());
    const tell = (routes: readonly Itinerary[]): void => update(graspDraftOf(router, routes));
    router.modelled.merge(input.modelled);
    const routes = withModels(router, toItineraries(day, input.start));
    tell(routes);
    return swapBetweenClusters(router, routes, { random, maxSwaps: input.maxSwaps }, tell);
  },
};
