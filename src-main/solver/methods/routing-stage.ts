import type { Draft, DraftRoute } from '../solution/draft.ts';
import { Random } from '../random.ts';
import type { Run } from '../run.ts';
import { annealTogether } from './annealing-rounds.ts';
import { breedTogether, suitsBreeding } from './breeding-rounds.ts';
import { meltDistricts } from './district-melts.ts';
import { diveTogether, suitsDiving } from './diving-rounds.ts';
import { Rounds } from './rounds.ts';
import { Scoreboard } from './scoreboard.ts';
import { isSketchedWhole, suitsSketching } from './sketching.ts';
import { saveVehicles, squeezeAllIn } from './squeezing-rounds.ts';
import { meltWhole } from './whole-melts.ts';

/** Where dives follow, breeding or annealing gets this share of the time, and again whenever they stall. */
const EXPLORING_SHARE = 0.25;
/** Sketched districts cannot mend a plan's outline, so annealing first gets this share of what is left. */
const OUTLINING_SHARE = 0.6;

/** The route search on one day's pallets. */
export class RoutingStage {
  private readonly run: Run;
  private readonly board: Scoreboard;
  /** On each thread. */
  private stepsTaken = 0;

  constructor(run: Run) {
    this.run = run;
    this.board = new Scoreboard(run);
  }

  /** A first plan, by greedy insertion into `start`. */
  async construct(start: DraftRoute[] = []): Promise<void> {
    const { workers, deadline } = this.run;
    const results = await Promise.all(workers.map((worker) => worker.run('construct', { start, steps: 0, deadline })));
    this.board.count(results);
    this.board.offer(...results.map(({ best }) => best));
  }

  /** Searches until `deadline`, or for `steps` on each thread, or until the run's own count of steps is used up. */
  search(deadline: number, steps = Infinity): Promise<void> {
    return this.inRounds(deadline, steps, async (rounds) => {
      const { board } = this;
      if (board.best.setback.length > 0) await squeezeAllIn(board, rounds);
      const fewest = await saveVehicles(board, rounds, suitsBreeding(board, rounds));
      if (suitsSketching(board, rounds)) return this.sketch(rounds, fewest);
      if (!suitsDiving(board, rounds)) return this.explore(rounds, fewest, true);
      const random = new Random(this.run.settings.seed, -3);
      while (rounds.progress < 1) {
        await this.explore(rounds.part(EXPLORING_SHARE), fewest, false);
        await diveTogether(board, rounds, fewest !== undefined, random);
      }
    });
  }

  /** Improves the plan without first melting it, so that what is good in it stays. */
  polish(deadline: number): Promise<void> {
    const { board } = this;
    return this.inRounds(deadline, Infinity, (rounds) =>
      annealTogether(board, rounds, { start: board.best, polishing: true, maxRoutes: Infinity, recombining: true }),
    );
  }

  /** `fewest` is the plan with the fewest routes, where vehicles count much. */
  private explore(rounds: Rounds, fewest: Draft | undefined, recombining: boolean): Promise<void> {
    const { board } = this;
    if (suitsBreeding(board, rounds)) return breedTogether(board, rounds, fewest);
    const maxRoutes = fewest?.routes.length ?? Infinity;
    return annealTogether(board, rounds, { start: fewest ?? board.best, polishing: false, maxRoutes, recombining });
  }

  private async sketch(rounds: Rounds, fewest: Draft | undefined): Promise<void> {
    if (isSketchedWhole(this.run.day)) return meltWhole(this.board, rounds, fewest !== undefined);
    const outlining = rounds.part(OUTLINING_SHARE * (1 - rounds.progress));
    await this.explore(outlining, fewest, false);
    rounds.stepsTaken += outlining.stepsTaken;
    await meltDistricts(this.board, rounds, fewest !== undefined);
  }

  private async inRounds(deadline: number, steps: number, work: (rounds: Rounds) => Promise<void>): Promise<void> {
    const { run } = this;
    if (run.day.sites.length === 0) return;
    if (run.best.day === run.day) this.board.offer(run.best.draft);
    const rounds = new Rounds(run, deadline, Math.min(steps, (run.settings.iterations ?? Infinity) - this.stepsTaken));
    await work(rounds);
    this.stepsTaken += rounds.stepsTaken;
  }
}
