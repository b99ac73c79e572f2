/** Designs regular routes for some days. `docs/guide/regular-routes.md` describes it. */
import { required, sum } from '../../domain/collections.ts';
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
import { consensusOf, type Hours, hoursOn, type Round } from './consensus.ts';
import { Replays, type Trial } from './replays.ts';
import { orderingOn, typicalDay } from './typical-day.ts';

const SHORTEST_RUN_SEC = 0.1;

/** With `iterations` and no time limit, the typical day gets that many steps, and each replay gets a share of them. */
export interface DesignSettings extends RunSettings {
  slotMin: number;
}

export interface Design {
  regularRoutes: RegularRoute[];
  changeCost: number;
  /**
   * Totals over all the given days, as they were last planned with these routes. They are absent if there was no time.
   */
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
  const designer = new Designer(checkedDays(given), settings, context);
  try {
    return await designer.design();
  } finally {
    designer.replays.close();
  }
}

/**
 * Starts from the plan of a typical day. It then alternates between planning every day with the regular routes, which
 * is called a replay, and redrawing the routes from those plans.
 */
class Designer {
  readonly replays: Replays;
  private readonly days: readonly Scenario[];
  private readonly settings: DesignSettings;
  private readonly context: DesignContext;
  private readonly hours: Hours;
  private readonly lastMoment: number;
  private readonly starts: number;
  private best?: Trial;

  constructor(days: readonly Scenario[], settings: DesignSettings, context: DesignContext) {
    const { quantiles, msPerVisit, finishMs } = PARAMETERS.design;
    const limitSec =
      settings.timeLimitSec ?? (settings.iterations === undefined ? DESIGN_DEFAULTS.timeLimitSec : Infinity);
    const visits = sum(days, (day) => orderingOn(day).size);
    this.days = days;
    this.settings = settings;
    this.context = context;
    this.hours = hoursOn(days);
    this.lastMoment = (context.startedAt ?? wallClock()) + 1000 * limitSec - finishMs;
    this.starts = Math.max(1, Math.min(quantiles.length, Math.floor((1000 * limitSec) / (msPerVisit * visits))));
    this.replays = new Replays(days, settings, { workerFile: context.workerFile, signal: context.signal });
  }

  async design(): Promise<Design> {
    const { starts, settings, hours, lastMoment } = this;
    const { typicalShare, palletisingShare } = PARAMETERS.design;
    let first: Design | undefined;
    for (let start = 0; start < starts && !(first && this.isOver); start++) {
      const plan = await this.planTypicalDay(start, momentAt(typicalShare / (starts - start), lastMoment));
      const regularRoutes = consensusOf([roundsIn(plan)], [], settings.slotMin, hours);
      first ??= { regularRoutes, changeCost: changeCostFor(plan) };
      if (start === 0 && !(await this.replays.palletise(momentAt(palletisingShare, lastMoment), lastMoment))) break;
      const share = (1 - typicalShare) / (starts - start - typicalShare);
      await this.redraw(start, { ...first, regularRoutes }, roundsIn(plan), momentAt(share, lastMoment));
    }
    return this.best ? designOf(this.best) : required(first, 'a first design');
  }

  private get isOver(): boolean {
    return (this.context.signal?.aborted ?? false) || wallClock() >= this.lastMoment;
  }

  private async planTypicalDay(start: number, deadline: number): Promise<Plan> {
    const { quantiles, typicalShare } = PARAMETERS.design;
    const { workerFile, signal } = this.context;
    const timeLimitSec = deadline < Infinity ? Math.max(SHORTEST_RUN_SEC, (deadline - wallClock()) / 1000) : undefined;
    const { plan } = await solve(
      typicalDay(this.days, quantiles[start]),
      { ...this.settings, method: 'auto', seed: this.settings.seed + start, timeLimitSec },
      { workerFile, signal, onProgress: ({ done }) => this.report(start + typicalShare * done) },
    );
    return plan;
  }

  private async redraw(start: number, first: Design, typical: Round[], end: number): Promise<void> {
    const { days, settings, hours, lastMoment } = this;
    const { rounds, replayShare, typicalShare } = PARAMETERS.design;
    const steps = Math.ceil(replayShare * (settings.iterations ?? Infinity));
    let last: Trial | undefined;
    for (let round = 0; round < rounds; round++) {
      const plans = last?.days.map((day) => day.rounds) ?? days.map(() => typical);
      const regularRoutes = last
        ? consensusOf(plans, last.regularRoutes, settings.slotMin, hours)
        : first.regularRoutes;
      // A regular route can only follow what the days' plans do, so changes are made cheaper in the early rounds.
      const changeCost = first.changeCost * firmnessIn(round);
      const deadline = momentAt(1 / (rounds - round), end);
      last = await this.replays.try({ regularRoutes, changeCost }, plans, { steps, deadline, lastMoment });
      if (!last) return;
      const trial = atChangeCost(last, first.changeCost);
      if (!this.best || isBetter(trial, this.best)) this.best = trial;
      this.report(start + typicalShare + ((1 - typicalShare) * (round + 1)) / rounds);
    }
  }

  private report(startsDone: number): void {
    this.context.onProgress?.(startsDone / this.starts, this.best && designOf(this.best));
  }
}

/** Gives the moment at which this share of the time from now until `end` will have passed. */
const momentAt = (share: number, end: number): number => wallClock() + share * (end - wallClock());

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

/**
 * A change costs a share of what a visit costs, so that the figure suits any day and any currency. It is rounded to two
 * digits.
 */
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
