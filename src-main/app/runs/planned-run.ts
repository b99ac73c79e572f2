import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import type { Plan } from '../../domain/plan.ts';
import { isUnderWay, type RunRecord } from '../../domain/run-record.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';

/** A draft changes under its id, so a command that acts on a plan also says which revision the user was looking at. */
export const planAsSeen = z.object({ runId: z.string(), revision: z.string() });
export type PlanAsSeen = z.output<typeof planAsSeen>;

export type PlannedRun = RunRecord & { plan: Plan; revision: string };

export const planHasChanged = (): InputError => new InputError('The plan has just changed. Look at it and try again.');

/** A run that has ended with a plan. */
export function getPlanned(store: Store, seen: PlanAsSeen): PlannedRun {
  const { plan, revision, ...run } = getRun(store, seen.runId);
  if (isUnderWay(run)) throw new InputError('This run is still going. Wait for it, or stop it.');
  if (!plan) throw new InputError('This run has no plan.');
  if (revision !== seen.revision) throw planHasChanged();
  return { ...run, plan, revision };
}
