import type { ResultOf } from '../../../src-main/app/commands.ts';
import { isUnderWay, type RunSummary } from '../../../src-main/domain/run-record.ts';
import type { Tone } from '../../ui/tone.ts';
import { describeMethod, STATE_WORDS } from '../runs/run-words.ts';

export type PastRun = ResultOf<'history.search'>['runs'][number];

export const isComparable = (run: RunSummary): boolean => run.totals !== undefined && !isUnderWay(run);

/** In the list of past runs, only the released plan that is in force is shown in green. */
export function standingOf(run: RunSummary): { label: string; tone: Tone } {
  if (run.release === 'current') return { label: 'Released', tone: 'success' };
  if (run.release === 'superseded') return { label: 'Superseded', tone: 'neutral' };
  if (run.release === 'withdrawn') return { label: 'Withdrawn', tone: 'neutral' };
  if (run.violationCount > 0) return { label: 'Breaks rules', tone: 'danger' };
  return run.state === 'done' ? { label: STATE_WORDS.done.label, tone: 'neutral' } : STATE_WORDS[run.state];
}

export const madeBy = (run: RunSummary): string =>
  run.origin === 'replan' && run.nowMin === undefined ? 'Planned around locks' : describeMethod(run);
