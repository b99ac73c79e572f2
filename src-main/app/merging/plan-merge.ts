/** A file is merged part by part, the master data and then each day, so that other commands are answered between. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { groupBy } from '../../domain/collections.ts';
import type { Heading } from '../../domain/history-file.ts';
import type { Store } from '../../store/rows.ts';
import { getRunSummary, listRunsOfDay } from '../../store/runs.ts';
import type { Services } from '../services.ts';
import type { OnProgress } from '../tasks/tasks.ts';
import { isCarriedHere, listCarried, settleCarried } from '../today/carrying.ts';
import type { Incoming, IncomingDay } from './incoming.ts';
import { actualSteps } from './merge-actuals.ts';
import { invoiceSteps } from './merge-invoices.ts';
import { masterSteps } from './merge-master-data.ts';
import { reportSteps } from './merge-reports.ts';
import { runSteps } from './merge-runs.ts';
import { MERGED_KINDS, type Conflict, type MergedKind, type Step } from './merge-steps.ts';

/** The counts for each kind of entry that the file has. */
type Counts = { kind: MergedKind; added: number; known: number; differing: number }[];

export interface MergePreview {
  heading: Heading;
  counts: Counts;
  conflicts: Conflict[];
  refused: string[];
}

/** Groups a file's entries by day, with the earliest day first. */
export function daysOf({ heading, runs, releases, actuals, reports, deletions }: Incoming): IncomingDay[] {
  const dateOf = ({ date }: { date: string }): string => date;
  const byDate = {
    runs: groupBy(runs, dateOf),
    releases: groupBy(releases, dateOf),
    actuals: groupBy(actuals, dateOf),
    reports: groupBy(reports, dateOf),
    deletions: groupBy(
      deletions.filter(({ kind }) => kind === 'report' || kind === 'time'),
      dateOf,
    ),
  };
  return [...new Set(Object.values(byDate).flatMap((entries) => [...entries.keys()]))].sort().map((date) => ({
    date,
    workstation: heading.workstation,
    runs: byDate.runs.get(date) ?? [],
    releases: byDate.releases.get(date) ?? [],
    actuals: byDate.actuals.get(date) ?? [],
    reports: byDate.reports.get(date) ?? [],
    deletions: byDate.deletions.get(date) ?? [],
  }));
}

const daySteps = (store: Store, day: IncomingDay, refuse: (why: string) => void): Step[] => [
  ...runSteps(store, day, refuse),
  ...actualSteps(store, day),
  ...reportSteps(store, day),
];

function countsOf(steps: Step[]): Counts {
  return MERGED_KINDS.flatMap((kind) => {
    const own = steps.filter((step) => step.kind === kind);
    const differing = own.filter((step) => step.conflict).length;
    const added = own.filter((step) => step.write && !step.conflict).length;
    return own.length > 0 ? [{ kind, added, known: own.length - added - differing, differing }] : [];
  });
}

/** Adds what is new, and overwrites only where `taken` has a conflict's key. */
function take(steps: Step[], taken: ReadonlySet<string>): Step[] {
  for (const { write, conflict } of steps) if (!conflict || taken.has(conflict.key)) write?.(taken);
  return steps;
}

/**
 * Call this inside a transaction. The steps are worked out anew, since the store may have changed since the preview.
 */
export function mergeDay(store: Store, day: IncomingDay, taken: ReadonlySet<string> = new Set()): Step[] {
  const steps = take(
    daySteps(store, day, () => undefined),
    taken,
  );
  const hasNews = steps.some(({ kind, write }) => write && kind !== 'notes');
  if (hasNews && listCarried(store, day.date).some(isCarriedHere)) settleCarried(store, day.date);
  return steps;
}

export async function previewMerge(store: Store, incoming: Incoming): Promise<MergePreview> {
  const refused = [...incoming.refused];
  const parts = [incoming.master ? masterSteps(store, incoming.master) : []];
  for (const day of daysOf(incoming)) {
    parts.push(daySteps(store, day, (why) => refused.push(why)));
    await nextTurn();
  }
  const steps = [...parts.flat(), ...invoiceSteps(store, incoming)];
  const conflicts = steps.flatMap((step) => step.conflict ?? []);
  return { heading: incoming.heading, counts: countsOf(steps), conflicts, refused };
}

/** Each part is one transaction. If one fails, those before it stay, and merging the file again adds the rest. */
export async function merge(
  { store, change, undoable, undoHistory }: Services,
  incoming: Incoming,
  taken: ReadonlySet<string>,
  onProgress: OnProgress,
): Promise<Counts> {
  const { master } = incoming;
  const parts: Step[][] = [];
  if (master)
    undoable('Merge master data', ['company', 'travel', 'days'], () =>
      parts.push(take(masterSteps(store, master), taken)),
    );
  if (incoming.invoices.length > 0 || incoming.deletions.length > 0)
    parts.push(change(['history'], () => take(invoiceSteps(store, incoming), taken)));
  const days = daysOf(incoming);
  try {
    for (const [at, day] of days.entries()) {
      const drafts = listRunsOfDay(store, day.date).filter(({ origin, release }) => origin === 'edit' && !release);
      parts.push(change([], () => mergeDay(store, day, taken)));
      // As with a release that is made here, no step may take back an edit that the released plan holds.
      if (drafts.some(({ id }) => getRunSummary(store, id).release)) undoHistory.clear();
      onProgress((at + 1) / days.length);
      await nextTurn();
    }
  } finally {
    // The screens read again once, and not after each day.
    if (days.length > 0) change(['days', 'runs', 'history'], () => undefined);
  }
  return countsOf(parts.flat());
}
