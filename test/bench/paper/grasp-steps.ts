/**
 * What each step of GRASP is worth. Clusters get their cheapest order by branch and bound and no model is solved, so
 * the figures need no clock and are the same on every machine.
 */
import { NO_CLOCK } from '../../../src-main/solver/budget.ts';
import { Random } from '../../../src-main/solver/random.ts';
import { ClusterRouter } from '../../../src-main/solver/reference/grasp/cluster-router.ts';
import { constructClusters } from '../../../src-main/solver/reference/grasp/construction.ts';
import { swapBetweenClusters } from '../../../src-main/solver/reference/grasp/local-search.ts';
import { summaryOf } from '../../../src-main/solver/output/summary.ts';
import { bestOf, toDraft } from '../../../src-main/solver/solution/draft.ts';
import { dayOf } from '../../support/brute-force.ts';
import { mean } from './measure.ts';

const PASSES = 10;

/** By the name of each variant: its vehicles and kilometres on this day. */
export function graspVariants(scenario) {
  const day = dayOf(scenario);
  const router = new ClusterRouter(day, NO_CLOCK);
  const random = new Random(1);
  const passes = (alpha, maxSwaps) =>
    Array.from({ length: PASSES }, () => {
      let routes = constructClusters(router, alpha, random, NO_CLOCK);
      swapBetweenClusters(router, routes, { random, maxSwaps }, (better) => (routes = [...better]));
      const draft = toDraft(day, routes);
      return { ...draft, km: summaryOf(day, routes, draft.cost).km };
    });
  const meanOf = (some) => ({ vehicles: mean(some, ({ vehicles }) => vehicles), km: mean(some, ({ km }) => km) });
  const complete = passes(0.8, Infinity);
  return {
    'No swaps': meanOf(passes(0.8, 0)),
    '10 swaps': meanOf(passes(0.8, 10)),
    '100 swaps': meanOf(passes(0.8, 100)),
    'Swaps until none gains': meanOf(complete),
    'The same with alpha 0': meanOf(passes(0, Infinity)),
    'The same with alpha 1': meanOf(passes(1, Infinity)),
    [`The best of ${PASSES} passes, with alpha 0.8`]: bestOf(complete),
  };
}
