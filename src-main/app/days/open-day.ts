import { z } from 'zod';
import type { Store } from '../../store/rows.ts';
import { addScenario, getScenario, listScenarios, type ScenarioSummary } from '../../store/scenarios.ts';

export const MAIN_SCENARIO = 'Main';

export const dateSchema = z.iso.date('Give a date.');

/** Names either a scenario, or a day's main scenario, which the first change to an empty day makes. */
export const targetSchema = z.union([z.object({ scenarioId: z.int() }), z.object({ date: dateSchema })]);
export type Target = z.output<typeof targetSchema>;

/** Gives today's date by the workstation's clock and time zone. */
export function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

export const findMain = (store: Store, date: string): ScenarioSummary | undefined =>
  listScenarios(store, date).find(({ isFromFile }) => !isFromFile);

/** The day's first scenario on the company's master data, made if there is none. */
export const openDay = (store: Store, date: string): ScenarioSummary =>
  findMain(store, date) ?? addScenario(store, date, MAIN_SCENARIO);

export const dateOf = (store: Store, target: Target): string =>
  'date' in target ? target.date : getScenario(store, target.scenarioId).date;

export const findTarget = (store: Store, target: Target): ScenarioSummary | undefined =>
  'scenarioId' in target ? getScenario(store, target.scenarioId) : findMain(store, target.date);

export const openTarget = (store: Store, target: Target): ScenarioSummary =>
  'scenarioId' in target ? getScenario(store, target.scenarioId) : openDay(store, target.date);
