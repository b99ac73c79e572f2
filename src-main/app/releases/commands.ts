import { z } from 'zod';
import { checkPlan, findingsOf } from '../../domain/check/check-plan.ts';
import { describeAcceptedLate } from '../../domain/due-times.ts';
import { InputError } from '../../domain/input-error.ts';
import { lookupsOf } from '../../domain/lookups.ts';
import { unassignedOrders } from '../../domain/run-record.ts';
import { addRelease, findCurrentRelease, listReleases, withdrawRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { saveOutcome } from '../../store/runs.ts';
import { command } from '../command.ts';
import { changedSince } from '../days/changed-inputs.ts';
import { withOtherDays } from '../drivers/released-shifts.ts';
import { followEmpties } from '../empties/follow.ts';
import { getPlanned, planAsSeen, type PlanAsSeen, type PlannedRun } from '../runs/planned-run.ts';
import { unawarenessOf } from '../today/awareness.ts';
import { settleCarried } from '../today/carrying.ts';
import { keepingReleasedIds } from './pallet-ids.ts';
import { successionOf } from './succession.ts';
import { departuresOf } from './what-if.ts';

const oneDay = z.object({ date: z.iso.date() });

/** A plan that was made before the day's last release does not know that one's pallets yet. */
function asToBeReleased(store: Store, seen: PlanAsSeen): PlannedRun & { isRenumbered: boolean } {
  const run = getPlanned(store, seen);
  const plan = run.release ? run.plan : keepingReleasedIds(store, run, run.plan);
  return { ...run, plan, isRenumbered: plan !== run.plan };
}

export const releaseCommands = {
  /** Lists the day's releases, with the current one first. */
  'releases.list': command(oneDay, ({ date }, { store }) => listReleases(store, date)),

  /** Tells what the dispatcher should know about a plan before or after releasing it. */
  'releases.review': command(planAsSeen, (seen, { store }) => {
    const run = asToBeReleased(store, seen);
    const { toCome, recorded } = findingsOf(run.input, run.plan);
    return {
      violations: withOtherDays(store, run, toCome),
      recorded: recorded.map(({ message }) => message),
      unaware: unawarenessOf(store, run),
      unassigned: unassignedOrders(run.plan),
      acceptedLate: describeAcceptedLate(lookupsOf(run.input, run.plan), run.plan),
      isOutdated: changedSince(store, run).length > 0,
      departures: departuresOf(store, run),
      succession: successionOf(store, run),
    };
  }),

  /**
   * Checks the plan once more, whatever was stored about it, and releases it. Its sheets are then out, so the undo
   * history is cleared: no step may take back the release, or an edit that the released plan holds.
   */
  'releases.add': command(planAsSeen, (seen, { store, change, undoHistory }) => {
    const run = asToBeReleased(store, seen);
    const broken = withOtherDays(store, run, checkPlan(run.input, run.plan)).map(({ message }) => message);
    if (broken.length > 0)
      throw new InputError(['A plan that breaks a rule cannot be released.', ...broken].join('\n'));
    const current = findCurrentRelease(store, run.date);
    if (current?.runId === run.id) return current;
    const unaware = unawarenessOf(store, run);
    if (unaware?.bars) throw new InputError(`This plan cannot be released. ${unaware.text}`);
    const release = change(['runs', 'days'], () => {
      if (run.isRenumbered) saveOutcome(store, run.id, { plan: run.plan, curve: run.curve, report: run.report });
      const added = addRelease(store, run);
      settleCarried(store, run.date);
      return added;
    });
    undoHistory.clear();
    return release;
  }),

  /** The day then has no official plan. The release stays on record, and its version and pallet ids stay taken. */
  'releases.withdraw': command(oneDay.extend({ runId: z.string() }), ({ date, runId }, { store, change }) => {
    const current = findCurrentRelease(store, date);
    if (current?.runId !== runId) throw new InputError("This plan is no longer the day's official one.");
    change(['runs', 'days'], () => {
      withdrawRelease(store, current.id);
      // The day's empties stood still while it was released.
      followEmpties(store);
    });
  }),
};
