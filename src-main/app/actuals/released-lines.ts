/** The lines of a day's sheets, from its released plans and from what has been noted. */
import { setImmediate as pause } from 'node:timers/promises';
import { groupBy } from '../../domain/collections.ts';
import { plannedLines, type SheetLine } from '../../domain/comparison/actuals.ts';
import { countedOnce, joinLines, visitKey, type DayLine } from '../../domain/comparison/day-sheets.ts';
import type { Period } from '../../domain/period.ts';
import type { Release } from '../../domain/run-record.ts';
import { fillPlannedRests, listActuals, listDaysLackingRests } from '../../store/history/actuals.ts';
import { asToday } from '../../store/history/as-today.ts';
import { findCurrentRelease, listReleases } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';

function linesOf(store: Store, { date, runId }: Release): SheetLine[] {
  const { input, plan } = asToday(store, getRun(store, runId));
  return plan ? plannedLines(date, { input, plan }) : [];
}

/** Lines from an older store or history file do not say where the driver was to rest, but their plans do. */
function addRests(store: Store, date: string): void {
  fillPlannedRests(
    store,
    date,
    listReleases(store, date).flatMap((release) => linesOf(store, release)),
  );
}

export function linesOfDay(store: Store, date: string): DayLine[] {
  const day = { from: date, to: date };
  if (listDaysLackingRests(store, day).length > 0) addRests(store, date);
  const release = findCurrentRelease(store, date);
  return joinLines(release ? linesOf(store, release) : [], listActuals(store, day));
}

/**
 * Lists each visit and trip once. Reading a plan takes a moment, so other commands get a turn after each day that needs
 * one.
 */
export async function listVisits(store: Store, period: Period): Promise<SheetLine[]> {
  for (const date of listDaysLackingRests(store, period)) {
    addRests(store, date);
    await pause();
  }
  const days: SheetLine[][] = [];
  for (const [date, noted] of groupBy(listActuals(store, period), (line) => line.date)) {
    const hasRepeats = new Set(noted.map(visitKey)).size < noted.length;
    const releases = hasRepeats ? listReleases(store, date) : [];
    if (releases.length < 2) {
      days.push(noted);
      continue;
    }
    days.push(
      countedOnce(
        noted,
        releases.map((release) => linesOf(store, release)),
      ),
    );
    await pause();
  }
  return days.flat();
}
