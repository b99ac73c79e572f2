/** What the solver's process does: one run, which it can be told to stop. */
import { InputError } from '../../domain/input-error.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Progress, RunReport, RunSettings } from '../../domain/run.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { replan } from '../../solver/editing/replan.ts';
import { solve } from '../../solver/pipeline.ts';
import { describeRefusal } from '../../solver/reference/known-rules.ts';
import type { RunContext } from '../../solver/run.ts';
import { type LeanPlan, leanPlan } from '../lean-plan.ts';

/** The main process checks and stores each plan that it is sent, so it gets only the latest of each interval. */
const PLAN_INTERVAL_MS = 2000;

/** What a re-plan starts from. */
export interface Start {
  plan: Plan;
  locks: Locks;
}

/** Each plan, including the result, refers to the one sent before it for the boxes that they share. */
export type SolverUpdate = { progress: Progress } | { plan: LeanPlan };

export type SolverTasks = {
  solve(
    run: { scenario: Scenario; settings: RunSettings; from?: Start },
    tell: (update: SolverUpdate) => void,
  ): Promise<{ plan: LeanPlan; report: RunReport }>;
  stop(): void;
};

/** Passes the first plan on at once, and then the latest of each interval. */
function throttled(send: (plan: Plan) => void): { offer(plan: Plan): void; end(): void } {
  let waiting: Plan | undefined;
  let pause: NodeJS.Timeout | undefined;
  const sendWaiting = (): void => {
    pause = waiting && setTimeout(sendWaiting, PLAN_INTERVAL_MS);
    if (waiting) send(waiting);
    waiting = undefined;
  };
  return {
    offer(plan) {
      waiting = plan;
      if (!pause) sendWaiting();
    },
    end: () => clearTimeout(pause),
  };
}

/** Without `workerFile`, the solver works on one thread. */
export function solverTasks(workerFile?: string): SolverTasks {
  const stopping = new AbortController();
  let lastSent: Plan | undefined;
  function toSend(plan: Plan): LeanPlan {
    const lean = leanPlan(plan, lastSent);
    lastSent = plan;
    return lean;
  }
  return {
    async solve({ scenario, settings, from }, tell) {
      const refusal = describeRefusal(settings.method, scenario);
      if (refusal) throw new InputError(refusal);
      const plans = throttled((plan) => tell({ plan: toSend(plan) }));
      const context: RunContext = {
        workerFile,
        signal: stopping.signal,
        onProgress: (progress) => tell({ progress }),
        onPlan: plans.offer,
      };
      const solving = from ? replan(scenario, from, settings, context) : solve(scenario, settings, context);
      const { plan, report } = await solving.finally(plans.end);
      return { plan: toSend(plan), report };
    },
    stop: () => stopping.abort(),
  };
}
