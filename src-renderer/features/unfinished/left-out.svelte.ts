/** The rows that were typed and are not saved, and the question about them before planning. */
import type { RunSummary } from '../../../src-main/domain/run-record.ts';
import type { UnfinishedWords } from '../../../src-main/domain/unfinished.ts';
import { call } from '../../client/client.ts';
import { typingStored } from '../../client/kept-rows.ts';
import { query, type Query } from '../../client/query.svelte.ts';

export const leftOut = $state<{ question?: { rows: UnfinishedWords[]; answer(goesOn: boolean): void } }>({});

/** Resolves to true if the plan would leave out no unsaved row, or if the user agrees to plan without those rows. */
export async function agreesToPlan(date: string, scenarioIds: (number | undefined)[]): Promise<boolean> {
  await typingStored();
  const rows = await call('unfinished.leftOut', { date, scenarioIds: scenarioIds.map((id) => id ?? null) });
  if (rows.length === 0) return true;
  leftOut.question?.answer(false);
  return new Promise((resolve) => {
    const answer = (goesOn: boolean): void => {
      leftOut.question = undefined;
      resolve(goesOn);
    };
    leftOut.question = { rows, answer };
  });
}

/** Call it while a component is set up. */
export const rowsLeftOutOf = (run: () => RunSummary): Query<UnfinishedWords[]> =>
  query('unfinished.leftOut', () => ({ date: run().date, scenarioIds: [run().scenarioId ?? null] }), ['unfinished']);
