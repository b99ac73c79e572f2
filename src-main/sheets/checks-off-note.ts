import { describeChecksOff } from '../domain/checks-off.ts';
import type { Route } from '../domain/plan.ts';
import type { Scenario } from '../domain/scenario.ts';
import { flow, type Block } from './layout/blocks.ts';
import { label } from './layout/text.ts';

/** Whoever loads or drives must not rely on a check that was not made. */
export function checksOffNote(scenario: Scenario, routes: readonly Route[]): Block[] {
  const sentences = describeChecksOff(scenario, routes);
  return sentences.length > 0 ? flow(...sentences.map((sentence) => label(sentence))) : [];
}
