import type { ResultOf } from '../../../src-main/app/commands.ts';

export type Day = ResultOf<'days.get'>;
export type ScenarioSummary = Day['scenarios'][number];

/** Only an earlier scenario can be a base, so that a chain of bases never forms a loop. */
export const baseOf = (scenarios: ScenarioSummary[], scenario?: ScenarioSummary): ScenarioSummary | undefined =>
  scenario && scenarios.find(({ id }) => id === scenario.baseId && id < scenario.id);

/** Follows a what-if's bases back to the scenario that they all come from. */
export function rootOf(scenarios: ScenarioSummary[], scenario: ScenarioSummary): ScenarioSummary {
  const base = baseOf(scenarios, scenario);
  return base ? rootOf(scenarios, base) : scenario;
}

/** Returns the scenario with this id, or else the day's first scenario. */
export const chosenScenario = ({ scenarios }: Day, id: number): ScenarioSummary | undefined =>
  scenarios.find((scenario) => scenario.id === id) ?? scenarios.at(0);
