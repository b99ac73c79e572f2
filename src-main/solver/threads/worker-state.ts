import { required } from '../../domain/collections.ts';
import type { ModelReport } from '../../domain/run.ts';
import { type Budget, budgetUntil, wallClock } from '../budget.ts';
import type { Diver } from '../columns/diver.ts';
import type { Evolution } from '../genetic/evolution.ts';
import { MipSolver } from '../mip/mip-solver.ts';
import { Day, type FreightOptions } from '../solution/day.ts';
import { Territory, type TerritoryData } from '../problem/territory.ts';
import { Random } from '../random.ts';
import { RoutePool } from '../routing/tour-pool.ts';
import type { Sketcher } from '../sketch/sketcher.ts';

/** What a hand is given when it is started. */
export interface WorkerSetup {
  seed: number;
  index: number;
  /** Its one cell is set when the run is to stop. A solving thread hears no messages, but it can read this. */
  stopFlag: Int32Array;
}

/** What one thread keeps from task to task. */
export class WorkerState {
  readonly random: Random;
  /** On a plain day. */
  evolution?: Evolution;
  diver?: Diver;
  /** On a day of pallets, for the stops that it last worked on. */
  sketcher?: Sketcher;
  private readonly stopFlag: Int32Array;
  private currentDay?: Day;
  private currentPool?: RoutePool;
  private solver?: MipSolver;

  constructor({ seed, index, stopFlag }: WorkerSetup) {
    this.random = new Random(seed, index);
    this.stopFlag = stopFlag;
  }

  get day(): Day {
    return required(this.currentDay, 'a day on the workbench');
  }

  get pool(): RoutePool {
    return (this.currentPool ??= new RoutePool(this.day));
  }

  loadDay(territory: TerritoryData, freight: FreightOptions): void {
    this.currentDay = new Day(new Territory(territory), freight);
    this.currentPool = undefined;
    this.evolution = this.diver = this.sketcher = undefined;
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
