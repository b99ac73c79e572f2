/** The statement lines of released days. */
import { setImmediate as pause } from 'node:timers/promises';
import { chargesOf } from '../../domain/carriers/charges.ts';
import { statementLineOf, type StatementLine } from '../../domain/carriers/statement.ts';
import { groupBy } from '../../domain/collections.ts';
import type { Language } from '../../domain/language/languages.ts';
import { lookupsOf } from '../../domain/lookups.ts';
import { renameInPlan, renameInScenario, type Rename } from '../../domain/master-keys.ts';
import type { Plan } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { inLanguage } from '../../sheets/in-language.ts';
import { listReleasedDays } from '../../store/history/actuals.ts';
import { todaysIds } from '../../store/history/as-today.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';
import { linesOfDay } from '../actuals/released-lines.ts';

/** A released day, in today's ids. */
export interface ReleasedDay {
  input: Scenario;
  plan: Plan;
  date: string;
  /** Gives the day's statement at the prices of `input`, which may be another scenario for the same day. */
  linesAt(input: Scenario, plan: Plan): StatementLine[];
}

function releasedDay(store: Store, date: string): ReleasedDay | undefined {
  const release = findCurrentRelease(store, date);
  const run = release && getRun(store, release.runId);
  const isHired = run?.input.vehicleTypes.some(({ haulier, oneWay }) => haulier ?? oneWay);
  if (!run?.plan || !(isHired || run.plan.shipments?.length)) return undefined;
  const rename: Rename = todaysIds(store, run);
  const [planned, input] = [{ ...run.input, date }, renameInScenario({ ...run.input, date }, rename)];
  // The invoice quotes the paper, which has the ids that the day was planned with.
  const printed = chargesOf(lookupsOf(planned, run.plan), run.plan);
  return {
    input,
    plan: renameInPlan(run.plan, rename),
    date,
    linesAt(priced, plan) {
      const charges = chargesOf(lookupsOf(priced, plan), plan);
      const isTimed = charges.some(({ firm, trip }) => trip && firm.waiting);
      const stops = (isTimed ? linesOfDay(store, date) : []).filter(
        ({ isDepot, isWithdrawn }) => !isDepot && !isWithdrawn,
      );
      const sheets = groupBy(stops, ({ vehicle, trip }) => `${trip} ${vehicle}`);
      return charges.map((charge, at) => {
        const own = charge.trip && sheets.get(`${charge.trip.turn} ${charge.trip.vehicle}`);
        return statementLineOf({ ...charge, reference: printed[at].reference }, { date, runId: run.id }, own ?? []);
      });
    },
  };
}

/**
 * Yields the released days that hired a vehicle or sent a shipment, with the earliest first. It pauses after each, so
 * that the window is answered meanwhile.
 */
export async function* releasedDays(store: Store, isWanted: (date: string) => boolean): AsyncGenerator<ReleasedDay> {
  for (const { date } of listReleasedDays(store).toReversed()) {
    if (!isWanted(date)) continue;
    const day = releasedDay(store, date);
    if (day) yield day;
    await pause();
  }
}

export async function statementLines(
  store: Store,
  isWanted: (date: string) => boolean,
  language: Language = 'en',
): Promise<StatementLine[]> {
  const days: StatementLine[][] = [];
  for await (const { input, plan, linesAt } of releasedDays(store, isWanted))
    days.push(inLanguage(language, () => linesAt(input, plan)));
  return days.flat();
}
