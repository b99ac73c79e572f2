/** A history file, read and checked, with nothing stored yet. */
import { checkPlan } from '../../domain/check/check-plan.ts';
import { byId } from '../../domain/collections.ts';
import { faultOf, type SheetLine } from '../../domain/comparison/actuals.ts';
import type { Deletion } from '../../domain/deletions.ts';
import type { Entry, Heading, ReleaseEntry, RunEntry, SharedMasterData } from '../../domain/history-file.ts';
import { describeFault, InputError } from '../../domain/input-error.ts';
import type { MasterKey } from '../../domain/master-keys.ts';
import { withSafetyUpgrade } from '../../domain/safety-upgrade.ts';
import { readPlan } from '../../domain/read-plan.ts';
import { validScenario } from '../../domain/read-scenario.ts';
import type { Report } from '../../domain/today/reports.ts';
import { readHistoryFile } from '../../exchange/history-file.ts';
import { packRun, type PackedRun } from '../../store/history/merged-runs.ts';
import type { OnProgress } from '../tasks/tasks.ts';
import { checkMasterData } from './master-file.ts';

export interface Incoming {
  heading: Heading;
  master?: SharedMasterData;
  runs: PackedRun[];
  releases: ReleaseEntry[];
  /** Each line comes with the keys of its entry in the file. */
  actuals: (SheetLine & { keys?: MasterKey[] })[];
  reports: (Report & { keys?: MasterKey[] })[];
  invoices: Extract<Entry, { kind: 'invoice' }>[];
  /** These are of reports, actual times and invoices. Those of bookings are in the master data. */
  deletions: (Deletion & { keys?: MasterKey[] })[];
  /** What is left out, each with the reason. */
  refused: string[];
}

export interface IncomingDay extends Pick<Incoming, 'runs' | 'releases' | 'actuals' | 'reports' | 'deletions'> {
  date: string;
  /** The workstation that wrote the file. */
  workstation: string;
}

/**
 * Checks each plan again, whatever the other workstation said of it. Only a draft that was edited by hand may break
 * rules, and it is stored with its violations.
 */
function checkRun(entry: RunEntry): PackedRun {
  const scenario = validScenario(entry.input);
  if (entry.plan === undefined) return packRun(entry, scenario);
  const plan = readPlan(entry.plan);
  const violations = checkPlan(scenario, plan);
  const isDraft = entry.origin === 'edit' && plan.method === 'edited';
  if (violations.length > 0 && !isDraft) throw new InputError(`its plan breaks a rule. ${violations[0].message}`);
  return packRun(entry, scenario, plan, violations);
}

function whyNotReleased({ date }: ReleaseEntry, run: PackedRun | undefined): string | undefined {
  if (!run?.outcome) return 'its plan is not in the file, or was left out';
  if (run.date !== date) return 'its plan is of another day';
  return run.outcome.violations.length > 0 ? `its plan breaks a rule. ${run.outcome.violations[0].message}` : undefined;
}

/**
 * A file that cannot be read is refused whole. A run that fails its check is left out, and the rest is still merged.
 */
export async function readIncoming(
  path: string,
  onProgress: OnProgress,
  adapt = (entry: Entry): Entry => entry,
): Promise<Incoming> {
  const content: Omit<Incoming, 'heading'> = {
    runs: [],
    releases: [],
    actuals: [],
    reports: [],
    invoices: [],
    deletions: [],
    refused: [],
  };
  const seen = new Set<string>();
  function once(key: string, what: string): void {
    if (seen.has(key)) throw new InputError(`repeats ${what}`);
    seen.add(key);
  }
  function takeRun(entry: RunEntry): void {
    once(entry.id, 'a run');
    try {
      content.runs.push(checkRun(entry));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      content.refused.push(`Run ${entry.number} of ${entry.date}: ${describeFault(error.faults[0])}`);
    }
  }
  function takeLine(line: Incoming['actuals'][number]): void {
    const fault = faultOf(line);
    if (fault) content.refused.push(`Actual times of ${line.date}, ${line.vehicle}, ${line.name}: ${fault}`);
    else if (Object.keys(line.actual ?? {}).length > 0) content.actuals.push(line);
  }

  function take(entry: Entry): void {
    if (entry.kind === 'run') takeRun(entry);
    else if (entry.kind === 'actuals') entry.lines.forEach((line) => takeLine({ ...line, keys: entry.keys }));
    else if (entry.kind === 'reports')
      entry.reports.forEach((report) => content.reports.push({ ...report, keys: entry.keys }));
    else if (entry.kind === 'deletions')
      entry.deletions.forEach((deletion) => content.deletions.push({ ...deletion, keys: entry.keys }));
    else if (entry.kind === 'invoice') content.invoices.push(entry);
    else if (entry.kind === 'release') {
      once(entry.id, 'a release');
      if (entry.supersededAt === undefined) once(entry.date, `the current release of ${entry.date}`);
      content.releases.push(entry);
    } else {
      once(entry.kind, 'the master data');
      checkMasterData(entry);
      content.master = entry.hasSafeDefaults ? entry : { ...entry, ...withSafetyUpgrade(entry) };
    }
  }

  const heading = await readHistoryFile(path, (entry) => take(adapt(entry)), onProgress);
  const runs = byId(content.runs);
  const releases = content.releases.filter((release) => {
    const why = whyNotReleased(release, runs.get(release.runId));
    if (why) content.refused.push(`A release of ${release.date}: ${why}`);
    return !why;
  });
  return { ...content, heading, releases };
}
