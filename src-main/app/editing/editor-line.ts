import type { Violation } from '../../domain/check/violation.ts';
import { InputError } from '../../domain/input-error.ts';
import type { Locks, PlanEdit, Standing } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { Host } from '../host.ts';
import { wholePlan } from '../lean-plan.ts';
import { TaskWorker } from '../tasks/task-worker.ts';
import type { EditorTasks, EditRequest } from './editor-tasks.ts';

/** An editor that has not answered by then is killed, and the next edit starts another. */
const PATIENCE_MS = 60_000;
const ENDED = 'The editor ended before it answered. The plan is as it was; try again.';

export interface Edited {
  plan: Plan;
  violations: Violation[];
}

/** The main process's connection to the editor process. Requests take turns. */
export class EditorLine {
  readonly #worker: TaskWorker<EditorTasks>;
  /** The scenario and plan that the editor holds. They are compared by identity, and sent only when they differ. */
  #held: { scenario?: Scenario; plan?: Plan } = {};
  #lastTurn: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  constructor(host: Host) {
    this.#worker = new TaskWorker(host, { name: 'editor-process', ended: ENDED, onEnd: () => (this.#held = {}) });
  }

  apply(scenario: Scenario, plan: Plan, edit: PlanEdit, locks: Locks): Promise<Edited> {
    return this.#inTurn({ scenario, plan, edit, locks }, async (request) => {
      const held = this.#held;
      const { plan: lean, violations } = await this.#worker.do('apply', request);
      held.plan = wholePlan(lean, plan);
      return { plan: held.plan, violations };
    });
  }

  try(scenario: Scenario, plan: Plan, edit: PlanEdit, locks: Locks): Promise<Standing> {
    return this.#inTurn({ scenario, plan, edit, locks }, (request) => this.#worker.do('try', request));
  }

  close(): void {
    this.#isClosed = true;
    this.#worker.stop(new InputError(ENDED));
  }

  #inTurn<T>(request: Required<EditRequest>, ask: (request: EditRequest) => Promise<T>): Promise<T> {
    const work = async (): Promise<T> => {
      if (this.#isClosed) throw new InputError('Milkrun is closing.');
      const [{ scenario, plan }, held] = [request, this.#held];
      const timer = setTimeout(() => this.#worker.stop(new InputError(ENDED)), PATIENCE_MS);
      this.#held = { scenario, plan };
      try {
        return await ask({
          ...request,
          scenario: scenario === held.scenario ? undefined : scenario,
          plan: plan === held.plan ? undefined : plan,
        });
      } catch (error) {
        // After a fault of the program there is no knowing what the editor holds.
        if (!(error instanceof InputError)) this.#worker.stop();
        throw error;
      } finally {
        clearTimeout(timer);
      }
    };
    const turn = this.#lastTurn.then(work, work);
    this.#lastTurn = turn;
    return turn;
  }
}
