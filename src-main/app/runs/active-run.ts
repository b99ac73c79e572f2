import { planChecker } from '../../domain/check/check-plan.ts';
import type { Plan } from '../../domain/plan.ts';
import { unassignedOrders, type CurvePoint, type RunRecord, type RunState } from '../../domain/run-record.ts';
import type { Progress, RunReport } from '../../domain/run.ts';
import { saveOutcome, type RunOutcome } from '../../store/runs.ts';
import { sqliteCodeOf } from '../../store/store-errors.ts';
import { toFailure } from '../failure.ts';
import { wholePlan } from '../lean-plan.ts';
import { keepingReleasedIds } from '../releases/pallet-ids.ts';
import type { Services } from '../services.ts';
import { TaskWorker } from '../tasks/task-worker.ts';
import type { Ending } from './finish-run.ts';
import type { SolverTasks, SolverUpdate, Start } from './solver-tasks.ts';

/** How long a solver may take to hand in its plan after Stop, before it is killed and the last stored plan stands. */
const STOP_GRACE_MS = 5000;

const HELPER = {
  name: 'solver-process',
  ended: 'The solver ended unexpectedly. Plan again; if it happens again, the workstation may be short of memory.',
};

/** One run, from the start of its process to its end. */
export class ActiveRun {
  readonly id: string;
  readonly #services: Services;
  readonly #onEnd: (ending: Ending) => void;
  readonly #solver: TaskWorker<SolverTasks>;
  readonly #curve: CurvePoint[] = [];
  readonly #check: ReturnType<typeof planChecker>;
  readonly #run: RunRecord;
  #lastPlan?: Plan;
  /** The best plan, for as long as it has not been stored. */
  #unstored?: RunOutcome;
  #stopTimer?: NodeJS.Timeout;
  #isOver = false;

  constructor(services: Services, run: RunRecord, from: Start | undefined, onEnd: (ending: Ending) => void) {
    this.id = run.id;
    this.#services = services;
    this.#onEnd = onEnd;
    this.#run = run;
    this.#check = planChecker(run.input);
    this.#solver = new TaskWorker(services.host, HELPER);
    void this.#solve(from);
  }

  stop(): void {
    this.#stopTimer ??= setTimeout(() => this.#end('stopped'), STOP_GRACE_MS);
    // If the solver is gone, the task under way reports that.
    this.#solver.do('stop', undefined).catch(() => {});
  }

  /** Ends the process and writes nothing more. */
  abandon(): void {
    this.#isOver = true;
    clearTimeout(this.#stopTimer);
    this.#solver.stop();
  }

  async #solve(from: Start | undefined): Promise<void> {
    const { input: scenario, settings } = this.#run;
    const onUpdate = (update: SolverUpdate): void =>
      'plan' in update ? this.#keep(wholePlan(update.plan, this.#lastPlan)) : this.#report(update.progress);
    try {
      const { plan: lean, report } = await this.#solver.do('solve', { scenario, settings, from }, onUpdate);
      if (this.#isOver) return;
      const plan = wholePlan(lean, this.#lastPlan);
      this.#plot({ sec: report.seconds, cost: plan.totals.cost, unassigned: unassignedOrders(plan) });
      this.#keep(plan, report);
      this.#end(report.ended === 'stopped' ? 'stopped' : 'done');
    } catch (error) {
      if (!this.#isOver) this.#end('failed', toFailure(error, this.#services.host.log).message);
    }
  }

  #plot(point: CurvePoint): void {
    const last = this.#curve.at(-1);
    if (point.cost !== last?.cost || point.unassigned !== last.unassigned) this.#curve.push(point);
  }

  #report(progress: Progress): void {
    const { best, elapsedSec } = progress;
    if (best) this.#plot({ sec: elapsedSec, cost: best.cost, unassigned: best.unassigned });
    this.#services.emit({ name: 'runs.progress', data: { runId: this.id, progress, curve: this.#curve } });
  }

  /** The solver checks its plans too, but nothing from another process is stored unchecked. */
  #keep(solved: Plan, report?: RunReport): void {
    this.#lastPlan = solved;
    const plan = keepingReleasedIds(this.#services.store, this.#run, solved);
    const [violation] = this.#check(plan);
    if (violation) throw new Error(`the solver's plan was refused, since it breaks a rule. ${violation.message}`);
    this.#unstored = { plan, report, curve: this.#curve };
    try {
      // The pages are not told, since they follow a run by its progress and read its plan when it ends.
      saveOutcome(this.#services.store, this.id, this.#unstored);
      this.#unstored = undefined;
    } catch (error) {
      // A full disk is no reason to stop searching. The plan is stored with the run's end.
      if (!sqliteCodeOf(error)) throw error;
    }
  }

  #end(state: RunState, failure?: string): void {
    if (this.#isOver) return;
    this.abandon();
    this.#onEnd({ state, failure, outcome: this.#unstored });
  }
}
