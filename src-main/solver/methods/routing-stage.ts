import { PARAMETERS } from '../parameters.ts';
import { LEFTOVERS_MS, type Run } from '../run.ts';
import { stopCountOf } from '../solution/districts.ts';
import type { DraftRoute } from '../solution/draft.ts';
import { Evolution, foundersIn } from './evolution.ts';
import { fitAllIn, saveVehicles } from './fleet-rounds.ts';
import { coolTogether } from './long-cooling.ts';
import { Rounds } from './rounds.ts';
import { Scoreboard } from './scoreboard.ts';

/** The route search on one day's pallets. `docs/developers/solver.md` describes it. */
export class RoutingStage {
  private readonly run: Run;
  private readonly board: Scoreboard;
  /** The steps that each worker has taken. */
  private stepsTaken = 0;

  constructor(run: Run) {
    this.run = run;
    this.board = new Scoreboard(run);
  }

  /** Makes a first plan, by greedy insertion into `start`. */
  async construct(start: DraftRoute[] = []): Promise<void> {
    const { workers, deadline } = this.run;
    const drafts = await Promise.all(workers.map((worker) => worker.run('construct', { start, deadline })));
    for (const draft of drafts) this.board.offer(draft);
  }

  /** Searches until `deadline`, or for `steps` on each worker, or until the run's own count of steps is used up. */
  search(deadline: number, steps = Infinity): Promise<void> {
    return this.inRounds(deadline, steps, false);
  }

  /** Searches like `search`, but at a low temperature, so that what is good in the plan stays. */
  polish(deadline: number, steps = Infinity): Promise<void> {
    return this.inRounds(deadline, steps, true);
  }

  private async inRounds(deadline: number, steps: number, polishing: boolean): Promise<void> {
    const { run, board } = this;
    if (run.day.sites.length === 0) return;
    if (run.best.day === run.day) board.offer(run.best.draft);
    const rounds = new Rounds(run, deadline, Math.min(steps, (run.settings.iterations ?? Infinity) - this.stepsTaken));
    if (!polishing) await this.complete(rounds);
    if (board.best.setback.length > 0) rounds.endBy(run.deadline - LEFTOVERS_MS.placing - LEFTOVERS_MS.remedies);
    const fewest = polishing ? undefined : await saveVehicles(board, rounds);

    const { sites, shipping } = run.day;
    const cheap = shipping.sites.filter((site) => shipping.costs[site] < board.best.cost / sites.length);
    const mayShipMost = cheap.length > sites.length / 2;
    const { longShare } = mayShipMost ? PARAMETERS.shipping : PARAMETERS.evolution;
    const stops = Math.max(1, stopCountOf(board.best.routes));
    const founding = !polishing && this.mayFound(rounds);
    if (!founding || board.best.setback.length > 0) {
      const outlining = rounds.part(
        founding ? longShare / 2 : foundersIn(rounds, Math.min(stops, 100)) < 2 ? 1 : longShare,
      );
      const cooling = polishing ? PARAMETERS.runs.cool : PARAMETERS.runs[mayShipMost ? 'longWithCarriers' : 'long'];
      await coolTogether(board, outlining, fewest ?? board.best, cooling, fewest !== undefined);
      rounds.stepsTaken += outlining.stepsTaken;
    }
    await new Evolution(board, rounds, { founding, polishing, fewest }).run();
    this.stepsTaken += rounds.stepsTaken;
  }

  /**
   * Tries to get all freight onto routes. A fleet that is only just enough is often filled sooner by way of overloaded
   * routes, so a search with penalties gets a turn in between.
   */
  private async complete(rounds: Rounds): Promise<void> {
    const { board } = this;
    const { firstCompletingUntil, overloadingShare, completingUntil } = PARAMETERS.fleet;
    const isComplete = (): boolean => board.best.setback.length === 0;
    if (!isComplete()) await fitAllIn(board, rounds, firstCompletingUntil);
    if (!isComplete() && this.mayFound(rounds)) {
      const part = rounds.part(overloadingShare);
      await new Evolution(board, part, { founding: true, polishing: false, completing: true }).run();
      rounds.stepsTaken += part.stepsTaken;
    }
    if (!isComplete()) await fitAllIn(board, rounds, completingUntil);
  }

  private mayFound(rounds: Rounds): boolean {
    const { leastFounders, wholeUpTo } = PARAMETERS.evolution;
    const stops = Math.max(1, stopCountOf(this.board.best.routes));
    return stops <= wholeUpTo && foundersIn(rounds, stops) >= leastFounders;
  }
}
