import type { ResultOf } from '../../../src-main/app/commands.ts';

export type Day = ResultOf<'days.get'>;
export type ScenarioSummary = Day['scenarios'][number];

/** Only an earlier scenario counts, so that no chain of bases is a ring. */
export const baseOf = (scenarios: ScenarioSummary[], scenario?: ScenarioSummary): ScenarioSummary | undefined =>
  scenario && scenarios.find(({ id }) => id === scenario.baseId && id < scenario.id);

/** The scenario that a what-if comes from, through however many others. */
export function rootOf(scenarios: ScenarioSummary[], scenario: ScenarioSummary): ScenarioSummary {
  const base = baseOf(scenarios, scenario);
  return base ? rootOf(scenarios, base) : scenario;
}

/** The one that is asked for, or else the day's first. */
export const chosenScenario = ({ scenarios }: Day, id: number): ScenarioSummary | undefined =>
  scenarios.find((scenario) => scenario.id === id) ?? scenarios.at(0);
