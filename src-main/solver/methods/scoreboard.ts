import { sum } from '../../domain/collections.ts';
import { type Scale, scaleOf } from '../evaluation/scale.ts';
import { PARAMETERS } from '../parameters.ts';
import { SLACK } from '../problem/precision.ts';
import { Random } from '../random.ts';
import type { Run } from '../run.ts';
import { type Draft, type DraftRoute, isBetter, toDraft, toItineraries } from '../solution/draft.ts';
import type { PackedRoutes } from '../solution/route-pool.ts';
import type { WorkerHandle } from '../threads/worker-handle.ts';
import type { Rounds } from './rounds.ts';

/** What the workers have found on one day's pallets. */
export class Scoreboard {
  readonly run: Run;
  /** The random numbers for the choices of the thread that deals out the work. */
  readonly random: Random;
  best: Draft = { routes: [], setback: [Infinity], cost: 0 };
  private scaled?: { draft: Draft; scale: Scale };
  /** By worker: the routes that the others have pooled since it last recombined. */
  private readonly unseen: Map<WorkerHandle, PackedRoutes[]>;

  constructor(run: Run) {
    this.run = run;
    this.random = new Random(run.settings.seed, -1);
    this.unseen = new Map(run.workers.map((worker) => [worker, []]));
  }

  /** The scale of the best plan. */
  get scale(): Scale {
    const { best: draft, run } = this;
    // A plan that ships everything has no legs to measure.
    if (draft.routes.length === 0 && run.day.shipping.sites.length > 0)
      return this.scaled?.scale ?? { legCost: Math.max(SLACK, draft.cost / run.day.sites.length), legMin: 1 };
    if (this.scaled?.draft !== draft)
      this.scaled = { draft, scale: scaleOf(run.day.evaluator, toItineraries(run.day, draft.routes)) };
    return this.scaled.scale;
  }

  offer(draft: Draft): Draft {
    if (isBetter(draft, this.best)) this.best = draft;
    this.run.offer(this.best);
    return draft;
  }

  /** Offers the plan that has these routes, which must keep every rule, and returns its draft. */
  offerRoutes(routes: readonly DraftRoute[]): Draft {
    return this.offer(toDraft(this.run.day, toItineraries(this.run.day, routes)));
  }

  /**
   * Counts the steps of a round, which are those of its busiest worker. A round with nothing to do counts one, since a
   * run without a clock would otherwise never end.
   */
  count(results: readonly { steps: number }[], rounds: Rounds): void {
    rounds.stepsTaken += Math.max(1, ...results.map(({ steps }) => steps));
    this.run.steps += sum(results, ({ steps }) => steps);
  }

  share(finder: WorkerHandle, found: PackedRoutes): void {
    for (const [worker, packs] of this.unseen) {
      if (worker === finder || found.length === 0) continue;
      packs.push(found);
      // A worker's pool would not keep more than this, so the oldest routes are not held for it.
      while (sum(packs, ({ length }) => length) > 2 * PARAMETERS.pool.mostStops) packs.shift();
    }
  }

  takeUnseen(worker: WorkerHandle): PackedRoutes[] {
    return this.unseen.get(worker)?.splice(0) ?? [];
  }
}
