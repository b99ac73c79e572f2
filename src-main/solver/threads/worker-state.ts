import { required } from '../../domain/collections.ts';
import type { ModelReport } from '../../domain/run.ts';
import { type Budget, budgetUntil, wallClock } from '../budget.ts';
import type { Evaluator } from '../evaluation/evaluator.ts';
import { Recombiner } from '../recombine/recombiner.ts';
import { MipSolver } from '../mip/mip-solver.ts';
import { Day, type FreightOptions } from '../solution/day.ts';
import { Territory, type TerritoryData } from '../problem/territory.ts';
import { Random } from '../random.ts';
import { RoutePool } from '../solution/route-pool.ts';
import type { PenaltyLevels } from '../search/penalty-manager.ts';

/** What a worker is given when it is started. */
export interface WorkerSetup {
  seed: number;
  index: number;
  /** Its one cell is set when the run is to stop. A solving thread hears no messages, but it can read this. */
  stopFlag: Int32Array;
}

/** The most days whose evaluators a worker keeps. Each holds some megabytes of the stower's verdicts. */
const MOST_MET_DAYS = 16;

/** What one thread keeps from task to task. */
export class WorkerState {
  readonly random: Random;
  penaltyLevels: PenaltyLevels = { overload: 1, lateness: 1 };
  private readonly stopFlag: Int32Array;
  private readonly metDays = new Map<number, { freight: FreightOptions; evaluator: Evaluator }>();
  private currentDay?: Day;
  private currentPool?: RoutePool;
  private currentRecombiner?: Recombiner;
  private solver?: MipSolver;

  constructor({ seed, index, stopFlag }: WorkerSetup) {
    this.random = new Random(seed, index);
    this.stopFlag = stopFlag;
  }

  get day(): Day {
    return required(this.currentDay, 'a day in the worker');
  }

  get pool(): RoutePool {
    return (this.currentPool ??= new RoutePool(this.day));
  }

  get recombiner(): Recombiner {
    return (this.currentRecombiner ??= new Recombiner(this.day, this.pool, this.random));
  }

  /** Days with the same `key` differ only in their regular routes, so what was learnt of their loads and times is kept. */
  loadDay(territory: TerritoryData, given: FreightOptions, key?: number): void {
    const { freight = given, evaluator } = (key !== undefined && this.metDays.get(key)) || {};
    this.currentDay = new Day(new Territory(territory), freight, evaluator);
    if (key !== undefined && this.metDays.size < MOST_MET_DAYS)
      this.metDays.set(key, { freight, evaluator: this.currentDay.evaluator });
    this.currentPool = undefined;
    this.currentRecombiner = undefined;
  }

  /** `deadline` is on the wall clock, or Infinity where the run counts steps. */
  budget(deadline: number): Budget {
    return budgetUntil(deadline, wallClock, () => Atomics.load(this.stopFlag, 0) !== 0);
  }

  async mip(): Promise<MipSolver> {
    return (this.solver ??= await MipSolver.load());
  }

  takeReports(): ModelReport[] {
    return this.solver?.takeReports() ?? [];
  }
}
