import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import { renameInPlan } from '../../domain/master-keys.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import { isUnderWay, type RunRecord } from '../../domain/run-record.ts';
import { getLocks } from '../../store/drafts.ts';
import { todaysIds } from '../../store/history/as-today.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';
import { findOwnData } from '../../store/scenarios.ts';

/** A draft changes under its id, so a command that acts on a plan also says which revision the user was looking at. */
export const planAsSeen = z.object({ runId: z.string(), revision: z.string() });
export type PlanAsSeen = z.output<typeof planAsSeen>;

export type PlannedRun = RunRecord & { plan: Plan; revision: string };

export const planHasChanged = (): InputError => new InputError('The plan has just changed. Look at it and try again.');

/** Gives a run that has ended with a plan, and throws if that plan is not the revision that the page saw. */
export function getPlanned(store: Store, seen: PlanAsSeen): PlannedRun {
  const { plan, revision, ...run } = getRun(store, seen.runId);
  if (isUnderWay(run)) throw new InputError('This run is still going. Wait for it, or stop it.');
  if (!plan) throw new InputError('This run has no plan.');
  if (revision !== seen.revision) throw planHasChanged();
  return { ...run, plan, revision };
}

/** A run's plan and locks, in the ids that its scenario has now. A scenario from a file keeps its own. */
export function toPlanOnFrom(store: Store, run: PlannedRun): { plan: Plan; locks: Locks } {
  const { plan, scenarioId } = run;
  const locks = getLocks(store, run.id);
  if (scenarioId === undefined || findOwnData(store, scenarioId)) return { plan, locks };
  const rename = todaysIds(store, run);
  const renamed = (table: keyof Locks): string[] => locks[table].map((id) => rename(table, id));
  return {
    plan: renameInPlan(plan, rename),
    locks: { vehicles: renamed('vehicles'), suppliers: renamed('suppliers') },
  };
}
