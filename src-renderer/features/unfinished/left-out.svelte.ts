/** Before planning: the question about rows that were typed and are not saved. */
import type { UnfinishedWords } from '../../../src-main/domain/unfinished.ts';
import { call } from '../../client/client.ts';
import { typingStored } from '../../client/kept-rows.ts';

export const leftOut = $state<{ question?: { rows: UnfinishedWords[]; answer(goesOn: boolean): void } }>({});

/** True if the plan would leave no typed row out, or the user has agreed that it does. */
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
