import { sum } from '../../domain/collections.ts';
import { bestOf, type Draft } from '../solution/draft.ts';
import type { Run } from '../run.ts';
import type { Rounds } from './rounds.ts';

/** What the threads have found on one day's pallets. */
export class Scoreboard {
  readonly run: Run;
  best: Draft = { routes: [], setback: [Infinity], cost: 0 };
  meanLegCost = 1;

  constructor(run: Run) {
    this.run = run;
  }

  offer(...drafts: Draft[]): void {
    this.best = bestOf([this.best, ...drafts]);
    this.run.offer(this.best);
  }

  /** Counts a round's steps. */
  count(results: readonly { steps: number; meanLegCost?: number }[], rounds?: Rounds): void {
    if (results.length === 0) return;
    if (rounds) rounds.stepsTaken += Math.max(...results.map(({ steps }) => steps));
    this.run.steps += sum(results, ({ steps }) => steps);
    this.meanLegCost = sum(results, ({ meanLegCost }) => meanLegCost ?? this.meanLegCost) / results.length;
  }
}
