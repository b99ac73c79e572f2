import { checkPlan } from '../../domain/check/check-plan.ts';
import { required } from '../../domain/collections.ts';
import { standingOf, type PlanEdit, type Standing } from '../../domain/plan-edit.ts';
import { getLocks, saveDraft, type Draft } from '../../store/drafts.ts';
import { keyOf } from '../../store/master-keys.ts';
import { notePlannedKeys } from '../../store/planned-ids.ts';
import { findRevision, keepInput } from '../../store/runs.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { keepingReleasedIds } from '../releases/pallet-ids.ts';
import { getPlanned, planHasChanged, type PlanAsSeen, type PlannedRun } from '../runs/planned-run.ts';
import type { Services } from '../services.ts';
import { EditorLine } from './editor-line.ts';
import type { Edited } from './editor-line.ts';

/** The draft that holds an edit, and the plan's totals and violations after it. */
export interface EditOutcome extends PlanAsSeen, Standing {}

/** Applies hand edits to the plan that the page saw, and stores the result as a draft. */
export class Drafting {
  readonly editor: EditorLine;
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
    this.editor = new EditorLine(services.host);
  }

  try(seen: PlanAsSeen, edit: PlanEdit): Promise<Standing> {
    const { store } = this.#services;
    const { id, input, plan } = getPlanned(store, seen);
    return this.editor.try(input, plan, edit, getLocks(store, id));
  }

  /**
   * Saves a draft as one step of the undo history. `input` is what the plan was checked against, and `alsoWrite` is
   * part of the same step.
   */
  save(
    label: string,
    from: PlannedRun,
    input: Scenario,
    draft: Edited & Pick<Draft, 'locks'>,
    alsoWrite?: () => void,
  ): EditOutcome {
    const { store, undoable, host } = this.#services;
    if (findRevision(store, from.id) !== from.revision) throw planHasChanged();
    const plan = keepingReleasedIds(store, { date: from.date, origin: 'edit', input }, draft.plan);
    // Violations name pallets by their ids.
    const isStale = plan !== draft.plan && draft.violations.length > 0;
    const edited = { ...draft, plan, violations: isStale ? checkPlan(input, plan) : draft.violations };
    // The input is stored outside the undoable step, since a later run may share it and would then block the undo.
    const inputHash = input === from.input ? from.inputHash : keepInput(store, input);
    const drivers = edited.plan.routes.flatMap(({ driver }) => driver ?? []);
    notePlannedKeys(
      store,
      'drivers',
      drivers.map((name) => keyOf(store, 'drivers', name)),
    );
    const runId = undoable(label, alsoWrite ? ['runs', 'days'] : ['runs'], () => {
      alsoWrite?.();
      return saveDraft(store, from.id, { ...edited, inputHash, appVersion: host.version });
    });
    const revision = required(findRevision(store, runId), 'the draft');
    return { runId, revision, ...standingOf(edited.plan, edited.violations) };
  }
}
