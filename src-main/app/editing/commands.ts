import { z } from 'zod';
import { describeEdit } from '../../domain/edit-words.ts';
import { overrideSchema } from '../../domain/overrides.ts';
import { locksSchema, planEditSchema } from '../../domain/plan-edit.ts';
import { nameOf, orderSchema } from '../../domain/scenario.ts';
import { getLocks, saveLocks } from '../../store/drafts.ts';
import { listDrivers } from '../../store/fleet.ts';
import { getInput, getRunSummary } from '../../store/runs.ts';
import { listParts } from '../../store/parts.ts';
import { command } from '../command.ts';
import { dataOf, overrideScenario } from '../days/overriding.ts';
import { getPlanned, planAsSeen } from '../runs/planned-run.ts';
import { addLateOrder, followScenario } from './following.ts';
import { offerLateness } from './lateness.ts';
import { findRemedy } from './remedy.ts';

const oneEdit = planAsSeen.extend({ edit: planEditSchema });

function inUse(things: { id: string; name?: string; isArchived?: boolean }[]): { id: string; name: string }[] {
  return things.filter(({ isArchived }) => !isArchived).map((thing) => ({ id: thing.id, name: nameOf(thing) }));
}

export const editingCommands = {
  /** Tells what an edit would cost or break. Nothing is stored. */
  'edits.try': command(oneEdit, ({ edit, ...seen }, { drafting }) => drafting.try(seen, edit)),

  /**
   * Only `follow-scenario` takes in changes to the scenario. Any other edit keeps the scenario that the plan was made
   * for.
   */
  'edits.apply': command(oneEdit, async ({ edit, ...seen }, context) => {
    const { drafting, store } = context;
    const run = getPlanned(store, seen);
    const label = describeEdit(run.input, run.plan, edit);
    if (edit.kind === 'follow-scenario') return followScenario(context, seen, { label });
    const edited = await drafting.editor.apply(run.input, run.plan, edit, getLocks(store, run.id));
    return drafting.save(label, run, run.input, edited);
  }),

  'edits.addOrder': command(
    planAsSeen.extend({ order: orderSchema.partial({ id: true }) }),
    ({ order, ...seen }, context) => addLateOrder(context, seen, order),
  ),

  /** Adds an exception to this scenario alone, and makes the plan follow it. */
  'edits.override': command(planAsSeen.extend({ override: overrideSchema }), ({ override, ...seen }, context) =>
    followScenario(context, seen, {
      label: 'Agree an exception',
      change: (scenarioId) => overrideScenario(context.store, scenarioId, override),
    }),
  ),

  /**
   * Tells how late a supplier's freight that stays behind would be, and what placing it would cost. Nothing is stored.
   */
  'edits.offerLateness': command(planAsSeen.extend({ supplier: z.string() }), ({ supplier, ...seen }, context) =>
    offerLateness(context, seen, supplier),
  ),

  /** Takes an offer of `edits.offerLateness`, and places the freight. */
  'edits.acceptLateness': command(planAsSeen.extend({ override: overrideSchema }), ({ override, ...seen }, context) =>
    followScenario(context, seen, {
      label: 'Accept as late',
      change: (scenarioId) => overrideScenario(context.store, scenarioId, override),
      placing: () => (override.kind === 'acceptLate' ? { supplier: override.supplier } : undefined),
    }),
  ),

  /** Finds the change to the day with which most of the freight left behind would travel. Nothing is stored. */
  'edits.remedy': command(planAsSeen, (seen, context) => findRemedy(context, seen)),

  /** Makes a change that `edits.remedy` found, and places the freight. */
  'edits.applyRemedy': command(
    planAsSeen.extend({ overrides: z.array(overrideSchema) }),
    ({ overrides, ...seen }, context) =>
      followScenario(context, seen, {
        label: 'Place the freight left behind',
        change: (scenarioId) => overrides.forEach((override) => overrideScenario(context.store, scenarioId, override)),
        placing: () => ({}),
      }),
  ),

  /** What a late order or a change of driver may name. */
  'edits.choices': command(z.object({ runId: z.string() }), ({ runId }, { store }) => {
    const { scenarioId, inputHash } = getRunSummary(store, runId);
    const data = scenarioId === undefined ? getInput(store, inputHash) : dataOf(store, scenarioId);
    const usualDrivers = data.vehicleTypes.flatMap(({ vehicles = [] }) =>
      vehicles.flatMap(({ driver }) => driver ?? []),
    );
    const drivers = listDrivers(store).flatMap(({ name, isArchived }) => (isArchived ? [] : name));
    return {
      suppliers: inUse(data.suppliers).sort((a, b) => a.name.localeCompare(b.name)),
      boxTypes: inUse(data.boxTypes),
      palletTypes: inUse(data.palletTypes),
      parts: 'company' in data ? listParts(store).filter(({ isArchived }) => !isArchived) : [],
      palletHeights: data.palletTypes.map(({ id, maxHeightMm }) => ({ id, maxHeightMm })),
      drivers: [...new Set([...usualDrivers, ...drivers])].sort(),
    };
  }),

  'locks.get': command(z.object({ runId: z.string() }), ({ runId }, { store }) => getLocks(store, runId)),

  /** Adds these to the run's locks, or takes them away. */
  'locks.set': command(
    z.object({ runId: z.string(), locks: locksSchema, isLocked: z.boolean() }),
    ({ runId, locks, isLocked }, { store, undoable }) => {
      const before = getLocks(store, getRunSummary(store, runId).id);
      const changed = (kind: keyof typeof locks): string[] => [
        ...before[kind].filter((id) => !locks[kind].includes(id)),
        ...(isLocked ? locks[kind] : []),
      ];
      const after = { vehicles: changed('vehicles'), suppliers: changed('suppliers') };
      const what = [...locks.vehicles, ...locks.suppliers].length > 1 ? 'several' : (locks.vehicles[0] ?? 'a stop');
      undoable(`${isLocked ? 'Lock' : 'Unlock'} ${what}`, ['locks'], () => saveLocks(store, runId, after));
    },
  ),
};
