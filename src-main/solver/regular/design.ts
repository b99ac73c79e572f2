/** Designs regular routes for some days. `docs/regular-routes.md` describes it. */
import { sum } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { tripsByVehicle } from '../../domain/lookups.ts';
import type { Plan } from '../../domain/plan.ts';
import { DESIGN_DEFAULTS } from '../../domain/regular-design.ts';
import type { RunSettings } from '../../domain/run.ts';
import type { RegularRoute, Scenario } from '../../domain/scenario.ts';
import { wallClock } from '../budget.ts';
import { PARAMETERS } from '../parameters.ts';
import { solve } from '../pipeline.ts';
import { refuseUnknownRules } from '../reference/known-rules.ts';
import type { RunContext } from '../run.ts';
import { isBetter } from '../solution/draft.ts';
import { consensusOf, hoursOn, type Round } from './consensus.ts';
import { Replays, type Trial } from './replays.ts';
import { orderingOn, typicalDay } from './typical-day.ts';

/** With `iterations` alone there is no clock: the typical day gets so many steps, and each replay a share of them. */
export interface DesignSettings extends RunSettings {
  slotMin: number;
}

export interface Design {
  regularRoutes: RegularRoute[];
  changeCost: number;
  /** Over all the given days, as they were last planned with these routes. Absent if there was no time for that. */
  replayed?: { cost: number; visits: number; changes: number; leftKg: number };
}

export interface DesignContext extends Pick<RunContext, 'workerFile' | 'signal' | 'startedAt'> {
  /** `done` runs from 0 to 1. */
  onProgress?(done: number, best?: Design): void;
}

/** Resolves at the limit, or soon after an abort, with the best design so far. */
export async function designRegularRoutes(
  given: readonly Scenario[],
  settings: DesignSettings,
  context: DesignContext = {},
): Promise<Design> {
  const days = checkedDays(given);
  const { workerFile, signal, startedAt = wallClock() } = context;
  const { slotMin, iterations } = settings;
  const limitSec = settings.timeLimitSec ?? (iterations === undefined ? DESIGN_DEFAULTS.timeLimitSec : Infinity);
  const { quantile, typicalShare, palletisingShare, rounds, replayShare, finishMs } = PARAMETERS.design;
  const lastMoment = startedAt + 1000 * limitSec - finishMs;
  const hours = hoursOn(days);

  const { plan } = await solve(
    typicalDay(days, quantile),
    { ...settings, method: 'auto', timeLimitSec: limitSec < Infinity ? typicalShare * limitSec : undefined },
    { workerFile, signal, startedAt, onProgress: ({ done }) => context.onProgress?.(typicalShare * done) },
  );
  const first = { regularRoutes: consensusOf([roundsIn(plan)], [], slotMin, hours), changeCost: changeCostFor(plan) };
  if (signal?.aborted) return first;

  const replays = new Replays(days, settings, { workerFile, signal });
  try {
    const after = (share: number): number => wallClock() + share * (lastMoment - wallClock());
    if (!(await replays.palletise(after(palletisingShare), lastMoment))) return first;
    const steps = Math.ceil(replayShare * (iterations ?? Infinity));
    let [best, last]: (Trial | undefined)[] = [];
    for (let round = 0; round < rounds; round++) {
      const starts = last?.days.map((day) => day.rounds) ?? days.map(() => roundsIn(plan));
      const regularRoutes = last ? consensusOf(starts, last.regularRoutes, slotMin, hours) : first.regularRoutes;
      // A route can move only where the days have moved it first, so in the early rounds they are freer to.
      const changeCost = first.changeCost * firmnessIn(round);
      const deadline = after(1 / (rounds - round));
      last = await replays.try({ regularRoutes, changeCost }, starts, { steps, deadline, lastMoment });
      if (!last) break;
      const trial = atChangeCost(last, first.changeCost);
      if (!best || isBetter(trial, best)) best = trial;
      context.onProgress?.(typicalShare + ((1 - typicalShare) * (round + 1)) / rounds, designOf(best));
    }
    return best ? designOf(best) : first;
  } finally {
    replays.close();
  }
}

function firmnessIn(round: number): number {
  const { rounds, leastFirmness, firmFrom } = PARAMETERS.design;
  return leastFirmness ** Math.max(0, 1 - round / (firmFrom * rounds));
}

/** The days that have orders, without any regular routes of their own. */
function checkedDays(given: readonly Scenario[]): Scenario[] {
  const other = given.find(({ depot }) => depot.id !== given[0].depot.id);
  if (other)
    throw new InputError(
      `"${other.name}" is a day of depot ${other.depot.id}, and "${given[0].name}" of depot ${given[0].depot.id}. Regular routes belong to one depot.`,
    );
  for (const day of given) refuseUnknownRules('auto', day);
  const days = given.filter((day) => orderingOn(day).size > 0);
  if (days.length === 0) throw new InputError('None of the days has an order, so there are no routes to design.');
  return days.map((day) => ({ ...day, regularRoutes: undefined, rules: { ...day.rules, changeCost: undefined } }));
}

const roundsIn = ({ routes }: Plan): Round[] =>
  [...tripsByVehicle(routes).values()].map((trips) => ({
    vehicleType: trips[0].vehicleType,
    trips: trips.map(({ stops }) => stops.map(({ supplier, startMin }) => ({ supplier, startMin }))),
  }));

/** In proportion to what a visit costs, so that it suits any day and any currency. To two figures. */
function changeCostFor({ routes, shipments = [], totals }: Plan): number {
  const visits = sum(routes, ({ stops }) => stops.length) + shipments.length;
  return Number(((PARAMETERS.design.changeShare * totals.cost) / Math.max(1, visits)).toPrecision(2)) || 1;
}

function atChangeCost(trial: Trial, changeCost: number): Trial {
  const changes = sum(trial.days, (day) => day.changes);
  return { ...trial, changeCost, cost: trial.cost + changes * (changeCost - trial.changeCost) };
}

function designOf({ regularRoutes, changeCost, days, cost, setback: [leftKg] }: Trial): Design {
  const [visits, changes] = [sum(days, (day) => day.visits), sum(days, (day) => day.changes)];
  return { regularRoutes, changeCost, replayed: { cost: cost - changeCost * changes, visits, changes, leftKg } };
}
