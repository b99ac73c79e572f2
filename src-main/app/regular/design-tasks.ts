/** What the designer's process does: one design or one replay, which it can be told to stop. */
import { dequal } from 'dequal';
import { sum } from '../../domain/collections.ts';
import { figuresOfPlan, meanOf } from '../../domain/comparison/plan-figures.ts';
import { visitsKept } from '../../domain/regular/exceptions.ts';
import type { DesignRequest, Replayed, Variant } from '../../domain/regular/proposal.ts';
import type { Plan } from '../../domain/plan.ts';
import { unassignedOrders } from '../../domain/run-record.ts';
import { runSettingsSchema, type RunSettings } from '../../domain/run.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { solve } from '../../solver/pipeline.ts';
import { designRegularRoutes, type Design } from '../../solver/regular/design.ts';

/** The share of the time for a rough design of every group of days, so that there is soon a whole proposal to keep. */
const ROUGH = {
  share: 0.08,
  mostSec: 3,
  /**
   * On a busy machine the rough design may not place every supplier. If it places less than this share of them, it is
   * tried again for `secondTry` times as long.
   */
  leastCovered: 0.8,
  secondTry: 3,
};
/** Each replayed day gets one second for this many suppliers, whichever variant is planned. */
const REPLAY = { suppliersPerSec: 20, leastSec: 1.5 };

/** `best` has a design for each group. */
export type DesignUpdate = { done: number; best?: Design[] };

export type DesignTasks = {
  design(
    job: { groups: Scenario[][]; request: DesignRequest },
    tell: (update: DesignUpdate) => void,
  ): Promise<Design[]>;
  /**
   * The free variant comes last. It gives undefined if it was stopped, since variants that were replayed on different days
   * cannot be compared.
   */
  replay(
    job: { variants: { variant: Variant; days: Scenario[] }[]; iterations?: number },
    tell: (update: DesignUpdate) => void,
  ): Promise<Replayed[] | undefined>;
  stop(): void;
};

const stopsIn = ({ regularRoutes }: Design): number => sum(regularRoutes, ({ stops }) => stops.length);

interface PlannedDay {
  day: Scenario;
  plan: Plan;
}

/**
 * A plan that keeps to regular routes is also one that free planning may choose, if it carries the same orders. A short
 * free search can end on a dearer one, which would credit the routes with a saving that is not theirs.
 */
function bestFreePlan(free: PlannedDay, others: readonly PlannedDay[]): Plan {
  return others
    .filter(({ day }) => day.date === free.day.date && dequal(day.orders, free.day.orders))
    .reduce((best, { plan }) => {
      const isAsComplete = unassignedOrders(plan) <= unassignedOrders(best);
      return isAsComplete && plan.totals.cost < best.totals.cost ? plan : best;
    }, free.plan);
}

/** Without `workerFile`, the solver works on one thread. */
export function designTasks(workerFile?: string): DesignTasks {
  const stopping = new AbortController();
  const { signal } = stopping;
  const settingsFor = (seconds: number, iterations?: number): RunSettings =>
    runSettingsSchema.parse(iterations ? { iterations, threads: 1 } : { timeLimitSec: seconds });

  return {
    async design({ groups, request: { timeLimitSec, iterations, slotMin } }, tell) {
      const roughSec = Math.min(ROUGH.mostSec, (ROUGH.share * timeLimitSec) / groups.length);
      const best: Design[] = [];
      for (const days of groups) {
        const rough = (seconds: number): Promise<Design> =>
          designRegularRoutes(days, { ...settingsFor(seconds, iterations && 1), slotMin }, { workerFile });
        const first = await rough(roughSec);
        const usual = sum(days, ({ suppliers }) => suppliers.length) / days.length;
        best.push(stopsIn(first) >= ROUGH.leastCovered * usual ? first : await rough(ROUGH.secondTry * roughSec));
        tell({ done: (ROUGH.share * best.length) / groups.length });
      }
      let done = ROUGH.share;
      tell({ done, best });
      for (const [at, days] of groups.entries()) {
        if (signal.aborted) break;
        const share = ((1 - ROUGH.share) * days.length) / sum(groups, ({ length }) => length);
        const onProgress = (part: number, design?: Design): void => {
          const isNew = design && design.regularRoutes !== best[at].regularRoutes;
          if (isNew) best[at] = design;
          tell({ done: done + share * part, ...(isNew && { best }) });
        };
        const settings = { ...settingsFor(share * timeLimitSec, iterations), slotMin };
        const design = await designRegularRoutes(days, settings, { workerFile, signal, onProgress });
        // Routes that were never replayed on the real days may come from a plan that was cut short.
        if (design.replayed ?? (!signal.aborted && stopsIn(design) >= stopsIn(best[at]))) best[at] = design;
        done += share;
      }
      return best;
    },

    async replay({ variants, iterations }, tell) {
      const all = variants.flatMap(({ days }) => days);
      const most = Math.max(...all.map(({ suppliers }) => suppliers.length));
      const settings = settingsFor(Math.max(REPLAY.leastSec, most / REPLAY.suppliersPerSec), iterations);
      const rows: Replayed[] = [];
      const planned: PlannedDay[] = [];
      for (const { variant, days } of variants) {
        const figures = [];
        for (const day of days) {
          if (signal.aborted) return undefined;
          const found = { day, plan: (await solve(day, settings, { workerFile, signal })).plan };
          const plan = variant === 'free' ? bestFreePlan(found, planned) : found.plan;
          planned.push(found);
          figures.push({ ...figuresOfPlan(day, plan), ...visitsKept(day, plan) });
          tell({ done: planned.length / all.length });
        }
        rows.push({
          variant,
          cost: sum(figures, ({ cost }) => cost),
          vehicles: sum(figures, ({ vehicles }) => vehicles) / figures.length,
          floorFill: meanOf(figures.map(({ floorFill }) => floorFill)),
          weightFill: meanOf(figures.map(({ weightFill }) => weightFill)),
          visits: sum(figures, ({ visits }) => visits),
          kept: sum(figures, ({ kept }) => kept),
          peakPallets: Math.max(...figures.map(({ pallets }) => pallets)),
          unassigned: sum(figures, ({ unassigned }) => unassigned),
        });
      }
      return signal.aborted ? undefined : rows;
    },

    stop: () => stopping.abort(),
  };
}
