/** Whether a plan knows what has happened on its day. */
import { isDeepStrictEqual } from 'node:util';
import { checkPlan } from '../../domain/check/check-plan.ts';
import { InputError } from '../../domain/input-error.ts';
import type { Plan } from '../../domain/plan.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';
import { toPlanOnFrom, type PlannedRun } from '../runs/planned-run.ts';
import { dayAt, eventsOf } from './day-events.ts';
import { orderedFor } from './released-day.ts';

/**
 * Why a plan should not be released as it is. `bars` forbids the release, since the plan contradicts what has happened.
 */
export interface Unawareness {
  bars: boolean;
  text: string;
}

const ADVICE = 'Use “Re-plan from now” on the Today screen.';

const breakdownsOf = ({ underWay }: Plan): unknown[] =>
  (underWay?.breakdowns ?? []).map(({ vehicle, atMin, untilMin }) => [vehicle, atMin, untilMin]);

function isOvertaken(store: Store, run: PlannedRun): boolean {
  const { plan } = toPlanOnFrom(store, run);
  try {
    const day = dayAt(store, run.date, orderedFor(store, run), plan, 0);
    return !isDeepStrictEqual(breakdownsOf(day.plan), breakdownsOf(plan)) || checkPlan(day.input, day.plan).length > 0;
  } catch (error) {
    // A scenario that has become inconsistent makes the plan outdated, which is reported separately.
    if (error instanceof InputError) return false;
    throw error;
  }
}

export function unawarenessOf(store: Store, run: PlannedRun): Unawareness | undefined {
  const current = findCurrentRelease(store, run.date);
  if (!current || current.runId === run.id) return undefined;
  if (run.plan.underWay) {
    const text = `It no longer fits what has been reported since it was made. ${ADVICE}`;
    return run.violationCount === 0 && isOvertaken(store, run) ? { bars: true, text } : undefined;
  }
  const released = getRun(store, current.runId).plan;
  const events = released ? eventsOf(store, run.date, released) : [];
  const text = `The day is under way, and this plan does not know what has happened. ${ADVICE}`;
  if (released?.underWay || events.some(({ kind }) => kind !== 'time')) return { bars: true, text };
  return events.length > 0 ? { bars: false, text } : undefined;
}
