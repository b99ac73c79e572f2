/** A day's current release, with the scenario that it has now. */
import { InputError } from '../../domain/input-error.ts';
import type { Locks } from '../../domain/plan-edit.ts';
import type { Plan } from '../../domain/plan.ts';
import type { RunRecord } from '../../domain/run-record.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { asOrdered } from '../../domain/under-way/day-under-way.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { findRevision, getRun, hasRun } from '../../store/runs.ts';
import { freezeScenario } from '../days/assemble.ts';
import { getPlanned, toPlanOnFrom, type PlannedRun } from '../runs/planned-run.ts';

export interface ReleasedDay {
  run: PlannedRun;
  /** The scenario with late orders and changed hours, but before any report of a quantity or a breakdown. */
  ordered: Scenario;
  /** The released plan and its locks, in the ids of `ordered`. */
  plan: Plan;
  locks: Locks;
}

/**
 * Gives the run's input without the reports that it has taken in. It stands in for a scenario that is deleted, or was
 * never on this workstation.
 */
function asPlanned(store: Store, { plan, parentRunId, input }: RunRecord): Scenario {
  if (!plan?.underWay) return input;
  const parent = parentRunId && hasRun(store, parentRunId) ? getRun(store, parentRunId) : undefined;
  return asOrdered(input, plan.underWay, parent ? asPlanned(store, parent).orders : []);
}

export const orderedFor = (store: Store, run: RunRecord): Scenario =>
  run.scenarioId === undefined ? asPlanned(store, run) : freezeScenario(store, run.scenarioId);

export function findReleasedDay(store: Store, date: string): ReleasedDay | undefined {
  const runId = findCurrentRelease(store, date)?.runId;
  if (runId === undefined) return undefined;
  const run = getPlanned(store, { runId, revision: findRevision(store, runId) ?? '' });
  return { run, ordered: orderedFor(store, run), ...toPlanOnFrom(store, run) };
}

export function getReleasedDay(store: Store, date: string): ReleasedDay {
  const day = findReleasedDay(store, date);
  if (!day) throw new InputError('This day has no released plan. Release one first.');
  return day;
}

export function scenarioIdOf({ run }: ReleasedDay): number {
  if (run.scenarioId !== undefined) return run.scenarioId;
  throw new InputError(
    "The released plan's scenario is not on this workstation, so its orders and hours cannot change.",
  );
}
