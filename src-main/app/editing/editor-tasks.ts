/** What the editor's process does. */
import { required } from '../../domain/collections.ts';
import { type Locks, type PlanEdit, type Standing, standingOf } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { PlanEditor } from '../../solver/editing/plan-editor.ts';
import { type LeanPlan, leanPlan } from '../lean-plan.ts';

/** The editor holds on to the last scenario and plan, and what it has worked out about them, until it is sent others. */
export interface EditRequest {
  scenario?: Scenario;
  plan?: Plan;
  edit: PlanEdit;
  locks: Locks;
}

export type EditorTasks = {
  /** Tells what would come of the edit, and keeps nothing. */
  try(request: EditRequest): Standing;
  /** The result refers to the edited plan for its boxes, and becomes the plan that the editor holds. */
  apply(request: EditRequest): Standing & { plan: LeanPlan };
};

export function editorTasks(): EditorTasks {
  let editor: PlanEditor | undefined;
  let held: Plan | undefined;
  function edited({ scenario, plan, edit, locks }: EditRequest): ReturnType<PlanEditor['apply']> {
    held = plan ?? held;
    if (scenario) editor = new PlanEditor(scenario);
    return required(editor, 'a scenario to edit in').apply(required(held, 'a plan to edit'), edit, locks);
  }
  return {
    try(request) {
      const { plan, violations } = edited(request);
      return standingOf(plan, violations);
    },
    apply(request) {
      const { plan, violations } = edited(request);
      const lean = leanPlan(plan, held);
      held = plan;
      return { ...standingOf(plan, violations), plan: lean };
    },
  };
}
