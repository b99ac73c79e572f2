import { chargesOf } from '../../domain/carriers/charges.ts';
import { orderChanges, type OrderChange } from '../../domain/carriers/order-changes.ts';
import { lookupsOf } from '../../domain/lookups.ts';
import { noticeChanges, type NoticeChange } from '../../domain/notice-changes.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Release, RunRecord } from '../../domain/run-record.ts';
import { sheetChanges, type SheetChange } from '../../domain/sheet-changes.ts';
import { callsBetween, withSamePast, type Call } from '../../domain/today/calls.ts';
import { progressOf } from '../../domain/under-way/progress.ts';
import { asToday, todaysIds } from '../../store/history/as-today.ts';
import { listReleases } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';

type RunWithPlan = RunRecord & { plan: Plan };

/** The release that a plan supersedes, or would, and what that means for the drivers and the suppliers. */
export interface Succession {
  release: Release;
  changes: SheetChange[];
  notices: NoticeChange[];
  orders: OrderChange[];
  /** The phone calls to make, for a plan that was made while the day was under way. */
  calls?: Call[];
}

/** A new id alone calls for no new sheet. A new name of its vehicle or driver does, since the sheet goes by those. */
function asOnSheets<Run extends RunRecord>(store: Store, run: Run): Run {
  const rename = todaysIds(store, run);
  return asToday(store, run, (table, id) => (table === 'vehicles' || table === 'drivers' ? id : rename(table, id)));
}

/**
 * Compares a plan with the release that it follows. For the current release that is the one before it. For any other
 * plan it is the latest release, whose sheets are out.
 */
export function successionOf(store: Store, run: RunWithPlan): Succession | undefined {
  const release = listReleases(store, run.date).at(run.release === 'current' ? 1 : 0);
  if (!release) return undefined;
  const { input, plan } = asOnSheets(store, getRun(store, release.runId));
  if (!plan) return undefined;
  const later = asOnSheets(store, run);
  const earlier = withSamePast({ input, plan }, later);
  const calls = later.plan.underWay && callsBetween({ input, plan }, later);
  return {
    release,
    changes: sheetChanges(earlier, later),
    notices: noticeChanges(earlier, later),
    orders: orderChanges(earlier, later),
    calls,
  };
}

/**
 * The routes, by index, and the suppliers, hauliers and carriers whose papers differ from those that are out. It is
 * undefined if there is no earlier release.
 */
export function changedPapers(
  store: Store,
  run: RunWithPlan,
): { routes: number[]; suppliers: string[]; firms: string[] } | undefined {
  const succession = successionOf(store, run);
  if (!succession) return undefined;
  const vehicles = new Set(succession.changes.flatMap(({ vehicle, change }) => (change === 'same' ? [] : vehicle)));
  const [told, rename] = [new Set(succession.notices.map(({ supplier }) => supplier)), todaysIds(store, run)];
  return {
    routes: run.plan.routes.flatMap((route, index) =>
      vehicles.has(route.vehicle) && progressOf(run.plan, route).phase !== 'back' ? index : [],
    ),
    firms: chargesOf(lookupsOf(run.input, run.plan), run.plan)
      .map(({ firm }) => firm.id)
      .filter((id) => succession.orders.some((change) => change.id === rename('carriers', id))),
    suppliers: run.input.suppliers.flatMap(({ id }) => (told.has(rename('suppliers', id)) ? id : [])),
  };
}
