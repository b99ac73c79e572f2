/** What the main process and the editor's process say to each other. Each request gets one reply, in turn. */
import type { Violation } from '../../domain/check/violation.ts';
import type { Locks, PlanEdit, Standing } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { Reply } from '../failure.ts';
import type { LeanPlan } from '../lean-plan.ts';

/** The editor holds on to the last scenario and plan, and what it has worked out about them, until it is sent others. */
export interface EditorRequest {
  scenario?: Scenario;
  plan?: Plan;
  edit: PlanEdit;
  locks: Locks;
  /** Only to learn what would come of it. Otherwise the result becomes the plan that the editor holds. */
  isTrial: boolean;
}

export interface Edited {
  plan: Plan;
  violations: Violation[];
}

/** A trial's reply has no plan. Any other's leans on the plan that was edited. */
export type EditorReply = Reply<Standing & { plan?: LeanPlan }>;
