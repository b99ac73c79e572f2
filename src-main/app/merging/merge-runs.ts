import { isDeepStrictEqual } from 'node:util';
import type { MasterKey } from '../../domain/master-keys.ts';
import { formatDate } from '../../domain/region.ts';
import { describeTotals } from '../../domain/wording.ts';
import { unpackDocument } from '../../store/documents.ts';
import {
  hasRelease,
  linkToParent,
  numbersTakenOn,
  saveMergedRelease,
  saveMergedRun,
  saveSource,
  type PackedRun,
} from '../../store/history/merged-runs.ts';
import { findPastRun, saveNote, type PastRun } from '../../store/history/search.ts';
import { findCurrentRelease, withdrawRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun, getRunSummary } from '../../store/runs.ts';
import type { IncomingDay } from './incoming.ts';
import type { Step } from './merge-steps.ts';
import { adoptRunKeys } from './twins.ts';

const describeRun = ({
  number,
  scenarioName,
  editCount,
  totals,
}: Pick<PastRun, 'number' | 'scenarioName' | 'editCount' | 'totals'>): string =>
  `Run ${number}${editCount ? `, edit ${editCount}` : ''}, ${scenarioName}: ${totals ? describeTotals(totals) : 'no plan'}`;

/** A run keeps the number on its sheets if that is free on its day here, and otherwise gets the next number. */
function numbersFor(store: Store, date: string, added: PackedRun[]): Map<string, number> {
  const taken = numbersTakenOn(store, date);
  const displaced = new Set(added.filter(({ number }) => taken.has(number) || !taken.add(number)));
  let last = [...taken].reduce((most, number) => Math.max(most, number), 0);
  return new Map(added.map((run) => [run.id, displaced.has(run) ? ++last : run.number]));
}

/**
 * An edit changes a run's `endedAt`, and its first release may change its pallets' ids. Only a run that has had either
 * since has to be unpacked.
 */
function isSameRun(store: Store, here: PastRun, run: PackedRun, { releases }: IncomingDay): boolean {
  const { outcome, input, endedAt, totals } = run;
  if (!outcome) return true;
  const isUntouched = endedAt !== undefined && endedAt === here.endedAt && totals?.cost === here.totals?.cost;
  const isNewlyReleased = !here.release && releases.some(({ runId }) => runId === run.id);
  if (isUntouched && !isNewlyReleased && outcome.violations.length === here.violationCount) return true;
  const own = getRun(store, here.id);
  return isDeepStrictEqual([own.plan, own.input], [unpackDocument(outcome.plan), unpackDocument(input)]);
}

function noteStep(store: Store, { id, date, note }: PackedRun, here: PastRun | undefined): Step[] {
  if (!note) return [];
  if (note === here?.note) return [{ kind: 'notes' }];
  const subject = `The note on run ${here?.number} of ${formatDate(date)}`;
  const conflict = here?.note ? { key: `note ${id}`, subject, here: here.note, inFile: note } : undefined;
  return [{ kind: 'notes', conflict, write: () => saveNote(store, id, note) }];
}

/**
 * The steps for runs, their notes and their releases. `refuse` is called with the reason for whatever cannot be merged.
 */
export function runSteps(store: Store, day: IncomingDay, refuse: (why: string) => void): Step[] {
  const { runs } = day;
  const known = new Map(runs.map(({ id }) => [id, findPastRun(store, id)]));
  const added = runs.filter(({ id }) => !known.get(id));
  const numbers = numbersFor(store, day.date, added);
  /** The runs whose plans differ. The file's release of such a run is for another plan than the one here. */
  const differing = new Set<string>();

  const adoptKeysOf = ({ keys, outcome }: PackedRun): MasterKey[] =>
    adoptRunKeys(store, keys, outcome?.figures.suppliers ?? []);

  const steps = runs.flatMap((run): Step[] => {
    const here = known.get(run.id);
    if (!here) {
      const write = (): void => {
        saveMergedRun(store, run, {
          number: numbers.get(run.id) ?? run.number,
          parentRunId: undefined,
          keys: adoptKeysOf(run),
        });
        saveSource(store, run.id, run.workstation ?? day.workstation, run.number);
        if (run === added.at(-1))
          for (const { id, parentRunId } of added) if (parentRunId) linkToParent(store, id, parentRunId);
      };
      return [{ kind: 'runs', write }];
    }
    if (isSameRun(store, here, run, day)) return [{ kind: 'runs' }];
    differing.add(run.id);
    const subject = `The plan of run ${here.number} of ${formatDate(here.date)}`;
    if (here.release || here.date !== run.date) {
      refuse(
        `${subject} differs in the file, but ${here.release ? 'has been released here' : 'is of another day there'}`,
      );
      return [];
    }
    const { number, scenarioId, parentRunId } = here;
    const fate = day.releases.some(({ runId }) => runId === run.id) ? '; released there' : '';
    const conflict = { key: `run ${run.id}`, subject, here: describeRun(here), inFile: describeRun(run) + fate };
    return [
      {
        kind: 'runs',
        conflict,
        write: () => saveMergedRun(store, run, { number, scenarioId, parentRunId, keys: adoptKeysOf(run) }),
      },
    ];
  });
  const notes = runs.flatMap((run) => noteStep(store, run, known.get(run.id)));
  return [...steps, ...notes, ...releaseSteps(store, day, differing)];
}

function releaseSteps(store: Store, { date, releases, runs }: IncomingDay, differing: Set<string>): Step[] {
  const current = findCurrentRelease(store, date);
  const [last] = releases.toSorted(
    (a, b) => (b.supersededAt ?? '9').localeCompare(a.supersededAt ?? '9') || b.releasedAt.localeCompare(a.releasedAt),
  );
  return releases.map((release): Step => {
    const { id, runId, supersededAt } = release;
    if (release.isWithdrawn && id === current?.id)
      return { kind: 'releases', write: () => withdrawRelease(store, id, supersededAt) };
    // A release that was superseded there does not come back when its successor is withdrawn.
    if (id === current?.id && last.isWithdrawn)
      return { kind: 'releases', write: () => saveMergedRelease(store, release) };
    const rival = supersededAt === undefined ? current?.runId : undefined;
    if (hasRelease(store, id) || rival === runId) return { kind: 'releases' };
    const write: Step['write'] = (taken) => {
      if (!differing.has(runId) || taken.has(`run ${runId}`)) saveMergedRelease(store, release);
    };
    const run = runs.find((each) => each.id === runId);
    // The release of a plan that differs is taken or left with that plan, and is not counted as new.
    if (!rival || !run) return differing.has(runId) ? { write } : { kind: 'releases', write };
    const sides = { here: describeRun(getRunSummary(store, rival)), inFile: describeRun(run) };
    return {
      kind: 'releases',
      write,
      conflict: {
        key: `release ${id}`,
        subject: `The released plan of ${formatDate(date)}${differing.has(runId) ? ', if its plan is taken too' : ''}`,
        ...sides,
      },
    };
  });
}
