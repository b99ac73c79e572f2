import { required } from '../../domain/collections.ts';
import { standingOf } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import { PlanEditor } from '../../solver/editing/plan-editor.ts';
import { toFailure } from '../failure.ts';
import { leanPlan } from '../lean-plan.ts';
import type { EditorReply, EditorRequest } from './messages.ts';

/** The editor's end of the line. */
export function answerEdits(log: (message: string) => void): (request: EditorRequest) => EditorReply {
  let editor: PlanEditor | undefined;
  let held: Plan | undefined;
  return ({ scenario, plan, edit, locks, isTrial }) => {
    try {
      held = plan ?? held;
      if (scenario) editor = new PlanEditor(scenario);
      const edited = required(editor, 'a scenario to edit in').apply(required(held, 'a plan to edit'), edit, locks);
      const standing = standingOf(edited.plan, edited.violations);
      if (isTrial) return { ok: true, result: standing };
      const lean = leanPlan(edited.plan, held);
      held = edited.plan;
      return { ok: true, result: { ...standing, plan: lean } };
    } catch (error) {
      return { ok: false, failure: toFailure(error, log) };
    }
  };
}
