import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import { locksOn } from '../../domain/plan-edit.ts';
import { ordersOn } from '../../domain/order-rides.ts';
import type { Pallet } from '../../domain/plan.ts';
import { runSettingsSchema } from '../../domain/run.ts';
import { countOrders } from '../../store/orders.ts';
import { findNewestRun, findRevision, getInput, getRun, getRunSummary, hasRun, listRuns } from '../../store/runs.ts';
import { getScenario } from '../../store/scenarios.ts';
import { command } from '../command.ts';
import { freezeScenario } from '../days/assemble.ts';
import { takingInReports } from '../today/day-events.ts';
import { orderedFor } from '../today/released-day.ts';
import { getPlanned, planAsSeen, toPlanOnFrom } from './planned-run.ts';

const oneRun = z.object({ runId: z.string() });

/** The pallet keeps a list of its orders, since their times are shown with the routes. */
const withoutBoxes = (pallet: Pallet): Pallet & { orders?: string[] } =>
  pallet.boxes ? { ...pallet, boxes: [], orders: ordersOn(pallet) } : pallet;

export const runCommands = {
  'runs.start': command(
    z.object({ scenarioId: z.int(), settings: runSettingsSchema.prefault({}) }),
    async ({ scenarioId, settings }, { store, runs, roads }) => {
      await roads.settled();
      const { date, name } = getScenario(store, scenarioId);
      if (countOrders(store, scenarioId) === 0) throw new InputError('This scenario has no orders to plan.');
      const input = freezeScenario(store, scenarioId);
      return runs.start({ date, scenarioId, scenarioName: name, settings, input });
    },
  ),

  /** Plans again from that plan and around its locks, for the scenario as it is now. */
  'runs.replan': command(
    planAsSeen.extend({ settings: runSettingsSchema.omit({ method: true }).prefault({}) }),
    async ({ settings, ...seen }, { store, runs, roads }) => {
      await roads.settled();
      const run = getPlanned(store, seen);
      const { id, date, scenarioId, scenarioName } = run;
      const { plan: from, locks } = toPlanOnFrom(store, run);
      const { input, plan } = takingInReports(store, date, orderedFor(store, run), from);
      const request = {
        date,
        scenarioId,
        scenarioName: scenarioId === undefined ? scenarioName : getScenario(store, scenarioId).name,
        input,
        settings: { ...settings, method: 'auto' as const },
      };
      return runs.start({ ...request, origin: 'replan', parentRunId: id }, { plan, locks: locksOn(plan, locks) });
    },
  ),

  'runs.stop': command(oneRun, ({ runId }, { runs }) => runs.stop(runId)),

  'runs.list': command(z.object({ scenarioId: z.int().optional(), limit: z.int().positive() }), (filter, { store }) =>
    listRuns(store, filter),
  ),

  /**
   * Gives a run with its scenario and its whole plan. The page reads a run in parts instead, by the next three
   * commands.
   */
  'runs.get': command(oneRun, ({ runId }, { store }) => getRun(store, runId)),

  /**
   * Gives a run without its scenario, which edits leave alone, and without its pallets' boxes, which are nine tenths of
   * a plan. With no id, it gives the newest run. If the run is gone, as after an undo, it gives the first of `orElse`
   * that exists.
   */
  'runs.outline': command(
    oneRun.partial().extend({ orElse: z.array(z.string()).default([]) }),
    ({ runId, orElse }, { store }) => {
      const id =
        runId === undefined
          ? findNewestRun(store)?.id
          : ([runId, ...orElse].find((each) => hasRun(store, each)) ?? runId);
      if (id === undefined) return undefined;
      const { input, plan, ...run } = getRun(store, id);
      return { ...run, plan: plan && { ...plan, pallets: plan.pallets.map(withoutBoxes) } };
    },
  ),

  'runs.input': command(z.object({ inputHash: z.string().optional() }), ({ inputHash }, { store }) =>
    inputHash === undefined ? undefined : { inputHash, input: getInput(store, inputHash) },
  ),

  /** Gives these pallets with their boxes, or none if the plan has changed since the page saw it. */
  'runs.pallets': command(planAsSeen.extend({ ids: z.array(z.string()) }), ({ runId, revision, ids }, { store }) => {
    const isAsSeen = findRevision(store, runId) === revision;
    return (isAsSeen && getRun(store, runId).plan?.pallets.filter(({ id }) => ids.includes(id))) || [];
  }),

  'runs.summary': command(oneRun, ({ runId }, { store }) => getRunSummary(store, runId)),

  'runs.countUnderWay': command(z.object({}), (_args, { runs }) => runs.countUnderWay()),
};
