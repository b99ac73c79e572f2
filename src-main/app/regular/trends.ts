import { setImmediate as pause } from 'node:timers/promises';
import { boundsOf, type Period } from '../../domain/period.ts';
import { isValidOn } from '../../domain/regular/regular-stops.ts';
import { designAdviceOf, regularDayOf, routeTrendsOf, type RegularDay } from '../../domain/regular/watching.ts';
import { listActuals, listReleasedDays } from '../../store/history/actuals.ts';
import { asToday } from '../../store/history/as-today.ts';
import { listRegularStops } from '../../store/regular-routes.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';

/** This is thirteen working weeks. Each day means reading its plan, and older days say little of today's routes. */
const MOST_DAYS = 65;
const DAYS_TO_DESIGN_FROM = 10;

export interface RegularTrends {
  routes: ReturnType<typeof routeTrendsOf>;
  advice: ReturnType<typeof designAdviceOf>;
  /** The first and the last day that count. */
  period: Period;
  /** The last few of those days, from which a new design could be made. */
  recent: Period;
}

export async function readRegularTrends(store: Store, period: Period): Promise<RegularTrends> {
  const { from, to } = boundsOf(period);
  const released = listReleasedDays(store).filter(({ date }) => from <= date && date <= to);
  const days: RegularDay[] = [];
  for (const { date } of released.slice(0, MOST_DAYS).reverse()) {
    const release = findCurrentRelease(store, date);
    const { input, plan } = release ? asToday(store, getRun(store, release.runId)) : {};
    const day = input && plan && regularDayOf(date, input, plan);
    if (day) days.push(day);
    await pause();
  }
  const counted = { from: days.at(0)?.date, to: days.at(-1)?.date };
  // The latest design is the one that most of the stops then in force began with.
  const begun = listRegularStops(store)
    .filter((stop) => counted.to && isValidOn(counted.to, stop))
    .map(({ validFrom = '' }) => validFrom)
    .sort();
  const since = begun.at(begun.length >> 1) ?? '';
  return {
    routes: routeTrendsOf(days, days.length > 0 ? listActuals(store, counted) : []),
    advice: designAdviceOf(days.filter(({ date }) => date >= since)),
    period: counted,
    recent: { from: days.slice(-DAYS_TO_DESIGN_FROM).at(0)?.date, to: counted.to },
  };
}
