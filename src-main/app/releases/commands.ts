import { z } from 'zod';
import { checkPlan } from '../../domain/check/check-plan.ts';
import { InputError } from '../../domain/input-error.ts';
import { unassignedOrders, type Release, type RunRecord } from '../../domain/run-record.ts';
import { sheetChanges, type SheetChange } from '../../domain/sheet-changes.ts';
import { asToday, todaysIds } from '../../store/history/as-today.ts';
import { addRelease, findCurrentRelease, listReleases } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';
import { command } from '../command.ts';
import { changedSince } from '../days/changed-inputs.ts';
import { getPlanned, planAsSeen, type PlannedRun } from '../runs/planned-run.ts';

/** The release that a plan supersedes, or would, and what that means for the drivers. */
export interface Succession {
  release: Release;
  changes: SheetChange[];
}

/** A new id alone calls for no new sheet. A new name of its vehicle or driver does, since the sheet goes by those. */
function asOnSheets<Run extends RunRecord>(store: Store, run: Run): Run {
  const rename = todaysIds(store, run);
  return asToday(store, run, (table, id) => (table === 'vehicles' || table === 'drivers' ? id : rename(table, id)));
}

/** For a released plan, from the release before its own; for any other, from the current one. */
function successionOf(store: Store, run: PlannedRun): Succession | undefined {
  const release = listReleases(store, run.date).at(run.release === 'current' ? 1 : 0);
  if (!release) return undefined;
  const { input, plan } = asOnSheets(store, getRun(store, release.runId));
  return plan && { release, changes: sheetChanges({ input, plan }, asOnSheets(store, run)) };
}

export const releaseCommands = {
  /** The current one first. */
  'releases.list': command(z.object({ date: z.iso.date() }), ({ date }, { store }) => listReleases(store, date)),

  /** What to know before releasing a plan, or after. */
  'releases.review': command(planAsSeen, (seen, { store }) => {
    const run = getPlanned(store, seen);
    return {
      violations: checkPlan(run.input, run.plan),
      unassigned: unassignedOrders(run.plan),
      isOutdated: changedSince(store, run).length > 0,
      succession: successionOf(store, run),
    };
  }),

  /** The plan is checked here once more, whatever was stored about it. */
  'releases.add': command(planAsSeen, (seen, { store, undoable }) => {
    const run = getPlanned(store, seen);
    const broken = checkPlan(run.input, run.plan).map(({ message }) => message);
    if (broken.length > 0)
      throw new InputError(['A plan that breaks a rule cannot be released.', ...broken].join('\n'));
    const current = findCurrentRelease(store, run.date);
    if (current?.runId === run.id) return current;
    return undoable(`Release run ${run.number}`, ['runs'], () => addRelease(store, run));
  }),
};
