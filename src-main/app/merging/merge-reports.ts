import { keysListedIn } from '../../domain/master-keys.ts';
import { renameInReport, type Report } from '../../domain/today/reports.ts';
import { deletableReport, listReports, saveReport } from '../../store/day-reports.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRunSummary } from '../../store/runs.ts';
import { removeReport } from '../today/reporting.ts';
import type { IncomingDay } from './incoming.ts';
import { withDeletions, type Present } from './merge-deletions.ts';
import type { Step } from './merge-steps.ts';
import { deletionsHere, idHere } from './twins.ts';

const present = (report: Report): Present => ({ thing: deletableReport(report), subject: 'A report', words: 'Noted' });

/** Reports never conflict: a correction is a new one, and of two on one matter the later holds. */
export function reportSteps(store: Store, { date, reports, deletions }: IncomingDay): Step[] {
  const own = listReports(store, date);
  const known = new Set(own.map(({ id }) => id));
  const release = findCurrentRelease(store, date);
  const scenarioId = release && getRunSummary(store, release.runId).scenarioId;
  const stepOf = ({ keys, ...given }: IncomingDay['reports'][number]): Step => {
    if (known.has(given.id)) return { kind: 'reports' };
    const keysOf = keysListedIn(keys);
    const report = renameInReport(given, (table, id) => idHere(store, { table, id, keys: keysOf(table, id) }));
    // The id of the scenario that freight was carried over to means nothing on this workstation.
    const event = report.event.kind === 'carried' ? { ...report.event, scenarioId: undefined } : report.event;
    return { kind: 'reports', write: () => saveReport(store, { ...report, event }, true) };
  };
  return withDeletions(
    store,
    own.map((report) => ({ ...present(report), remove: () => removeReport(store, scenarioId, report) })),
    reports.map((report) => ({ ...present(report), step: stepOf(report) })),
    deletionsHere(store, deletions, 'report'),
  );
}
