import type { ResultOf } from '../../../src-main/app/commands.ts';
import type { Subject } from '../../../src-main/app/events.ts';
import { formatList } from '../../../src-main/domain/wording.ts';
import { call, on } from '../../client/client.ts';

/** The answer compares whole scenarios, so it is not asked for between one keystroke and the next. */
const QUIET_MS = 400;
/** Releases and actual times decide the hours that drivers have left. */
const INPUTS: Subject[] = ['days', 'company', 'travel', 'runs', 'history'];

type Parts = ResultOf<'scenarios.changedSince'>;

/** What has changed in a run's scenario since it was planned, such as "fleet and rules". Call it while a component is set up. */
export function changedSince(runIdOf: () => string | undefined): { readonly words: string } {
  const runId = $derived(runIdOf());
  let answer = $state.raw<{ runId: string; parts: Parts }>();

  $effect(() => {
    const asked = runId;
    if (asked === undefined) return;
    // A run that undo has just removed has nothing to report.
    const ask = async (): Promise<void> => {
      answer = { runId: asked, parts: await call('scenarios.changedSince', { runId: asked }).catch(() => []) };
    };
    let timer = setTimeout(ask);
    const stopListening = on('changed', ({ subjects }) => {
      if (!subjects.some((subject) => INPUTS.includes(subject))) return;
      clearTimeout(timer);
      timer = setTimeout(ask, QUIET_MS);
    });
    return () => {
      clearTimeout(timer);
      stopListening();
    };
  });

  return {
    get words() {
      return answer && answer.runId === runId ? formatList(answer.parts) : '';
    },
  };
}
