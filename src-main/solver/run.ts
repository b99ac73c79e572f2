import { availableParallelism } from 'node:os';

import { required } from '../domain/collections.ts';
import type { Plan, Route } from '../domain/plan.ts';
import {
  timeLimitSecOf,
  type ModelReport,
  type Progress,
  type RunReport,
  type RunSettings,
  type Stage,
} from '../domain/run.ts';
import type { Scenario } from '../domain/scenario.ts';
import { wallClock } from './budget.ts';
import { withoutBoxes } from './freight/options.ts';
import { withPlainestPallets } from './freight/plainest-pallets.ts';
import { listLeftovers } from './leftovers/explain.ts';
import { mergeReports } from './mip/mip-solver.ts';
import { Day, type FreightOptions } from './solution/day.ts';
import { type Draft, isBetter, toItineraries } from './solution/draft.ts';
import { surveyScenario, Territory, type TerritoryData } from './problem/territory.ts';
import { summaryOf } from './output/summary.ts';
import { type PlanWriter, planWriter } from './output/write-plan.ts';
import { type WorkerHandle, inProcessWorker, startWorker } from './threads/worker-handle.ts';

export interface RunContext {
  /** The bundle of `threads/worker.ts`. Without it the solver works in the calling thread alone. */
  workerFile?: string;
  signal?: AbortSignal;
  /** On the wall clock. The time limit counts from here. */
  startedAt?: number;
  /** What the caller will need of the limit once it has the plan, as for its sheets. */
  afterwardsMsPerBox?: number;
  onProgress?(progress: Progress): void;
  /** Gets better plans as they are found, each checked. Some are skipped, since writing a plan out takes time. */
  onPlan?(plan: Plan): void;
}

/** What differs when a run starts from an earlier plan. */
export interface Replanning {
  /** The suppliers whose stops stay on their vehicles. */
  pinned: string[];
  /** The routes of locked vehicles, which keep their turns at the docks. */
  fixedRoutes: Route[];
  write: PlanWriter;
}

/** A draft, with the day whose pallets it is made of. */
export interface Candidate {
  day: Day;
  draft: Draft;
}

const PROGRESS_EVERY_MS = 100;
/** Writing and checking plans on the way may take this share of one core. */
const PUBLISHING_SHARE = 0.02;
const MIN_PUBLISHING_GAP_MS = 500;
/** How long a thread may overrun before it is given up. HiGHS can go most of a second without looking up. */
const GRACE_MS = 150;
const MAX_TIMER_MS = 2 ** 31 - 1;
/** The time that is kept back to write and check the final plan. */
const FINISH_MS = { fixed: 20, perBox: 0.008, perOrder: 0.05 };
/**
 * The time after the search, on a run with a clock, for placing freight left behind and then for seeking its remedies.
 */
export const LEFTOVERS_MS = { placing: 120, remedies: 250 };
/** What it takes to route pallets for the first time. The fixed part is for code that is not yet compiled. */
const FIRST_PLAN_MS = { fixed: 200, perBox: 0.002 };

/** One run of the solver: its threads, its clock and its best plan so far. A method drives it. */
export class Run {
  readonly scenario: Scenario;
  readonly settings: RunSettings;
  readonly territory: Territory;
  readonly workers: WorkerHandle[];
  /** When the search must end, on the wall clock. Infinity where the run counts steps. */
  deadline: number;
  /** Whether the time ran out before all boxes were on pallets. The rest are no part of the day, so no proof holds. */
  cutShort = false;
  readonly write: PlanWriter;
  stage: Stage = 'palletising';
  /** Steps of the route search, over all threads. */
  steps = 0;

  private readonly context: RunContext;
  private readonly survey: TerritoryData;
  private readonly startedAt: number;
  private readonly limitMs: number;
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly started: WorkerHandle[] = [];
  private readonly timers: NodeJS.Timeout[] = [];
  private readonly overdue: Promise<undefined>;

  private readonly closing = new AbortController();
  private models: ModelReport[] = [];
  private current?: { day: Day; freight: FreightOptions };
  private champion?: Candidate;
  private summary?: Progress['best'];
  private published?: Candidate;
  private publishAt = 0;
  private firstCompletePlanSec?: number;

  constructor(scenario: Scenario, settings: RunSettings, context: RunContext, again?: Replanning) {
    this.scenario = scenario;
    this.settings = settings;
    this.context = context;
    this.startedAt = context.startedAt ?? wallClock();
    const boxes = scenario.orders.reduce((total, order) => total + (order.boxType ? (order.quantity ?? 0) : 0), 0);
    this.limitMs = 1000 * timeLimitSecOf(settings);
    this.deadline = this.startedAt + Math.max(0.6 * this.limitMs, this.limitMs - this.finishMsFor(boxes));
    this.write = again?.write ?? planWriter(scenario, settings.method);
    const threads = context.workerFile ? (settings.threads ?? availableParallelism()) : 1;
    // The workers start up while this thread works out the travel tables.
    this.workers = Array.from({ length: threads }, () => this.addWorker());
    try {
      this.survey = { ...surveyScenario(scenario), pinned: again?.pinned, fixedRoutes: again?.fixedRoutes };
      this.territory = new Territory(this.survey);
    } catch (error) {
      this.close();
      throw error;
    }
    this.overdue = this.watchDeadline();
    this.timers.push(setInterval(() => this.reportProgress(), PROGRESS_EVERY_MS));
  }

  /** The day that the workers are working on. */
  get day(): Day {
    return required(this.current, 'a day').day;
  }

  get best(): Candidate {
    return required(this.champion, 'a first draft');
  }

  get stopped(): boolean {
    return this.context.signal?.aborted ?? false;
  }

  get spent(): boolean {
    return this.stopped || wallClock() >= this.deadline;
  }

  /** Gives the moment when this share of the remaining time will have passed. */
  after(share: number): number {
    return this.deadline === Infinity ? Infinity : wallClock() + share * Math.max(0, this.deadline - wallClock());
  }

  /** Gives the moment at which palletising must end, if a first plan for so many boxes is to be handed over in time. */
  packingDeadlineFor(boxes: number): number {
    return this.startedAt + this.limitMs - FIRST_PLAN_MS.fixed - FIRST_PLAN_MS.perBox * boxes - this.finishMsFor(boxes);
  }

  /** Leaves time only for a first plan of the suppliers reached. */
  cutOff(): void {
    this.cutShort = true;
    this.deadline = Math.min(this.deadline, wallClock());
  }

  /** Starts a further worker, beside those that search, with the current day loaded. */
  async startExtraWorker(): Promise<WorkerHandle> {
    const worker = this.addWorker();
    await this.load(worker, required(this.current, 'a day').freight);
    return worker;
  }

  /** Makes this freight the one that the workers route. */
  async useFreight(freight: FreightOptions): Promise<Day> {
    const lean = withoutBoxes(freight);
    // The workers make up their days while this thread makes up its own.
    const loading = Promise.all(this.workers.map((worker) => this.load(worker, lean)));
    this.current = { day: new Day(this.territory, freight), freight: lean };
    await loading;
    return this.day;
  }

  /**
   * Waits for a task that may not check the clock in time. Gives undefined once the run is over and the task is
   * overdue.
   */
  unlessOverdue<T>(task: Promise<T>): Promise<T | undefined> {
    return Promise.race([task, this.overdue]);
  }

  /**
   * Keeps the draft if it is the best so far. Of two that are equally good, that of the later day is kept, since its
   * pallets have had more care.
   */
  offer(draft: Draft, day = this.day): void {
    const { champion } = this;
    if (!champion || (day === champion.day ? isBetter(draft, champion.draft) : !isBetter(champion.draft, draft))) {
      const kept = withPlainestPallets(day, draft);
      this.champion = { day, draft: kept };
      this.summary = summaryOf(day, toItineraries(day, kept.routes), kept.cost);
      if (this.summary.unassigned === 0) this.firstCompletePlanSec ??= this.elapsedSec;
    }
    this.publish();
  }

  report(ended: RunReport['ended'], plan: Plan): RunReport {
    const { elapsedSec: seconds, steps: iterations, models } = this;
    const firstCompletePlanSec = plan.unassigned.length === 0 ? (this.firstCompletePlanSec ?? seconds) : undefined;
    return { ended, seconds, threads: this.workers.length, iterations, firstCompletePlanSec, models };
  }

  close(): void {
    Atomics.store(this.stopFlag, 0, 1);
    this.closing.abort();
    for (const timer of this.timers) clearTimeout(timer);
    for (const worker of this.started) worker.terminate();
  }

  private get elapsedSec(): number {
    return (wallClock() - this.startedAt) / 1000;
  }

  private addWorker(): WorkerHandle {
    const setup = { seed: this.settings.seed, index: this.started.length, stopFlag: this.stopFlag };
    const onModels = (models: ModelReport[]): void => void (this.models = mergeReports([...this.models, ...models]));
    const { workerFile } = this.context;
    this.started.push(workerFile ? startWorker(workerFile, setup, onModels) : inProcessWorker(setup, onModels));
    return this.started[setup.index];
  }

  private load(worker: WorkerHandle, freight: FreightOptions): Promise<void> {
    return worker.run('loadDay', { territory: this.survey, freight });
  }

  private finishMsFor(boxes: number): number {
    const perBox = FINISH_MS.perBox + (this.context.afterwardsMsPerBox ?? 0);
    return FINISH_MS.fixed + perBox * boxes + FINISH_MS.perOrder * this.scenario.orders.length;
  }

  private watchDeadline(): Promise<undefined> {
    return new Promise((resolve) => {
      const giveUpIn = (ms: number): void => void this.timers.push(setTimeout(() => resolve(undefined), ms + GRACE_MS));
      const stop = (): void => {
        Atomics.store(this.stopFlag, 0, 1);
        giveUpIn(0);
      };
      if (this.deadline - wallClock() < MAX_TIMER_MS - GRACE_MS) giveUpIn(Math.max(0, this.deadline - wallClock()));
      if (this.stopped) stop();
      this.context.signal?.addEventListener('abort', stop, { signal: this.closing.signal });
    });
  }

  private publish(): void {
    const { champion, context } = this;
    const began = wallClock();
    if (!context.onPlan || !champion || champion === this.published || began < this.publishAt || this.spent) return;
    const routes = toItineraries(champion.day, champion.draft.routes);
    context.onPlan(this.write(champion.day, routes, listLeftovers(champion.day, routes)));
    this.published = champion;
    this.publishAt = began + Math.max(MIN_PUBLISHING_GAP_MS, (wallClock() - began) / PUBLISHING_SHARE);
  }

  private reportProgress(): void {
    const { stage, elapsedSec, settings, summary } = this;
    const byClock = (1000 * elapsedSec) / (this.deadline - this.startedAt);
    const bySteps = settings.iterations ? this.steps / this.workers.length / settings.iterations : 0;
    this.context.onProgress?.({ stage, elapsedSec, done: Math.min(1, Math.max(byClock, bySteps)), best: summary });
  }
}
