import { keysListedIn } from '../../domain/master-keys.ts';
import { renameInReport } from '../../domain/today/reports.ts';
import { listReports, saveReport } from '../../store/day-reports.ts';
import type { Store } from '../../store/rows.ts';
import type { IncomingDay } from './incoming.ts';
import type { Step } from './merge-steps.ts';
import { idHere } from './twins.ts';

/** Reports never conflict: a correction is a new one, and of two on one matter the later holds. */
export function reportSteps(store: Store, { date, reports }: IncomingDay): Step[] {
  const known = new Set(listReports(store, date).map(({ id }) => id));
  return reports.map(({ keys, ...given }): Step => {
    if (known.has(given.id)) return { kind: 'reports' };
    const keysOf = keysListedIn(keys);
    const report = renameInReport(given, (table, id) => idHere(store, { table, id, keys: keysOf(table, id) }));
    // The id of the scenario that freight was carried over to means nothing on this workstation.
    const event = report.event.kind === 'carried' ? { ...report.event, scenarioId: undefined } : report.event;
    return { kind: 'reports', write: () => saveReport(store, { ...report, event }) };
  });
}
