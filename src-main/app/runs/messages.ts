/** What the main process and the solver's process say to each other. */
import type { Locks } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Progress, RunResult, RunSettings } from '../../domain/run.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { LeanPlan } from '../lean-plan.ts';

/** What a re-plan starts from. */
export interface Start {
  plan: Plan;
  locks: Locks;
}

export type SolverRequest =
  { type: 'solve'; scenario: Scenario; settings: RunSettings; from?: Start } | { type: 'stop' };

/** Each plan leans on the one sent before it. */
export type SolverReply =
  | { type: 'progress'; progress: Progress }
  | { type: 'plan'; plan: LeanPlan }
  | { type: 'result'; result: Omit<RunResult, 'plan'> & { plan: LeanPlan } }
  | { type: 'failure'; message: string };
