import { z } from 'zod';
import { byId } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { ofArchivedSuppliers } from '../../domain/orders/archived.ts';
import { describeOverride } from '../../domain/override-words.ts';
import { isSameMatter, overrideSchema, type OverrideTargets } from '../../domain/overrides.ts';
import { formatCount } from '../../domain/units.ts';
import { countRunsWithoutScenario, findDayBefore, listDays } from '../../store/days.ts';
import { compareOrders, copyOrders, countOrders, listDayOrders, listOrders } from '../../store/orders.ts';
import { deleteOverride, inherit, listOverrides } from '../../store/overrides.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRunSummary, listRuns } from '../../store/runs.ts';
import { deleteScenario, getScenario, listScenarios, renameScenario } from '../../store/scenarios.ts';
import { listSuppliers } from '../../store/suppliers.ts';
import { command } from '../command.ts';
import { followEmpties } from '../empties/follow.ts';
import { assembleScenario } from './assemble.ts';
import { changedSince } from './changed-inputs.ts';
import { addWhatIf, copyDay, isReplacedByCopy } from './copying.ts';
import { dateSchema as date, findTarget, today } from './open-day.ts';
import { dataOf, overrideScenario } from './overriding.ts';
import { baseOverrides, changesOf } from './scenario-changes.ts';

const oneScenario = z.object({ scenarioId: z.int() });
const namedScenario = oneScenario.extend({
  name: z.string().trim().min(1, 'Give the scenario a name.').max(120, 'A name has 120 characters at most.'),
});

function refuseTakenName(store: Store, day: string, name: string): void {
  if (!listScenarios(store, day).some((scenario) => scenario.name === name)) return;
  throw new InputError([{ place: 'name', cause: 'This day already has a scenario of that name.' }]);
}

export const dayCommands = {
  'days.list': command(
    z.object({ from: date.default('0000-01-01'), to: date.default('9999-12-31') }),
    ({ from, to }, { store }) => ({ days: listDays(store, from, to), today: today() }),
  ),

  /** Each scenario comes with its latest run. */
  'days.get': command(z.object({ date }), (args, { store }) => ({
    date: args.date,
    scenarios: listScenarios(store, args.date).map((scenario) => ({
      ...scenario,
      run: listRuns(store, { scenarioId: scenario.id, limit: 1 }).at(0),
      /** A what-if whose orders were edited no longer follows its base's. */
      hasOwnOrders: scenario.baseId !== undefined && compareOrders(store, scenario.id, scenario.baseId) !== undefined,
    })),
    release: findCurrentRelease(store, args.date),
    otherRuns: countRunsWithoutScenario(store, args.date),
    dayBefore: findDayBefore(store, args.date),
  })),

  /** Describes the orders that a copy of the day would leave out, since their suppliers are archived. */
  'days.archivedOrders': command(z.object({ date }), (target, { store }) => {
    const main = findTarget(store, target);
    const { orders, whose } = ofArchivedSuppliers(main ? listOrders(store, main.id) : [], listSuppliers(store));
    return orders.size > 0 ? `${formatCount(orders.size, 'order')} for ${whose}` : undefined;
  }),

  /** Counts the orders that a copy to this day would replace, in its first scenario that has any. */
  'days.countReplaced': command(z.object({ date }), (args, { store }) => {
    const first = listScenarios(store, args.date).find(({ id }) => countOrders(store, id) > 0);
    return first ? listDayOrders(store, first.id).filter(isReplacedByCopy).length : 0;
  }),

  'days.copy': command(
    z.object({ from: date, to: date, withWhatIfs: z.boolean().default(false) }),
    ({ from, to, withWhatIfs }, { store, undoable }) =>
      undoable('Copy a day', ['days'], () => copyDay(store, from, to, withWhatIfs)),
  ),

  'scenarios.list': command(z.object({ date }), (args, { store }) => listScenarios(store, args.date)),

  /** Makes a what-if, with its first change if one is given. Without a name, it is named after that change. */
  'scenarios.copy': command(
    namedScenario.partial({ name: true }).extend({ override: overrideSchema.optional() }),
    ({ scenarioId, name, override }, { store, undoable }) => {
      const base = getScenario(store, scenarioId);
      if (name) refuseTakenName(store, base.date, name);
      const title = name ?? (override ? describeOverride(override, dataOf(store, scenarioId)).slice(0, -1) : 'What-if');
      return undoable(`Add the what-if “${title}”`, ['days'], () => {
        const whatIf = addWhatIf(store, base, title);
        if (override) overrideScenario(store, whatIf.id, override);
        return whatIf;
      });
    },
  ),

  'scenarios.rename': command(namedScenario, ({ scenarioId, name }, { store, undoable }) => {
    const scenario = getScenario(store, scenarioId);
    if (name === scenario.name) return;
    refuseTakenName(store, scenario.date, name);
    undoable(`Rename “${scenario.name}”`, ['days'], () => renameScenario(store, scenarioId, name));
  }),

  'scenarios.delete': command(oneScenario, ({ scenarioId }, { store, undoable }) =>
    undoable(`Delete “${getScenario(store, scenarioId).name}”`, ['days', 'runs'], () => {
      deleteScenario(store, scenarioId);
      followEmpties(store);
    }),
  ),

  'scenarios.changes': command(oneScenario, ({ scenarioId }, { store }) => changesOf(store, scenarioId)),

  /** What a change can name, as the scenario has it now. */
  'scenarios.choices': command(oneScenario, ({ scenarioId }, { store }) => {
    const { depot, suppliers, vehicleTypes } = assembleScenario(store, scenarioId);
    const { hauliers = [], carriers = [], rateCards = [] }: OverrideTargets = dataOf(store, scenarioId);
    const firms = [...byId([...hauliers, ...carriers]).values()].map(({ id, name }) => ({ id, name }));
    return { depot, suppliers, vehicleTypes, carriers: firms, rateCards };
  }),

  'scenarios.override': command(
    oneScenario.extend({ override: overrideSchema }),
    ({ scenarioId, override }, { store, undoable }) =>
      undoable(`Change “${getScenario(store, scenarioId).name}”`, ['days'], () =>
        overrideScenario(store, scenarioId, override),
      ),
  ),

  /** If the override had displaced one of the base's, that one applies again. */
  'scenarios.removeOverride': command(
    oneScenario.extend({ id: z.int() }),
    ({ scenarioId, id }, { store, undoable }) => {
      const { name, baseId } = getScenario(store, scenarioId);
      const own = listOverrides(store, scenarioId).find((each) => each.id === id && each.baseOverrideId === undefined);
      undoable(`Remove a change from “${name}”`, ['days'], () => {
        deleteOverride(store, scenarioId, id);
        const displaced = own && baseOverrides(store, baseId).find((each) => isSameMatter(each.override, own.override));
        if (displaced) inherit(store, scenarioId, displaced);
      });
    },
  ),

  /** Gives a what-if back a change of its base that was removed from it. */
  'scenarios.takeBaseOverride': command(
    oneScenario.extend({ id: z.int() }),
    ({ scenarioId, id }, { store, undoable }) => {
      const { name, baseId } = getScenario(store, scenarioId);
      const lacking = baseOverrides(store, baseId).find((each) => each.id === id);
      if (lacking) undoable(`Change “${name}”`, ['days'], () => inherit(store, scenarioId, lacking));
    },
  ),

  'scenarios.takeBaseOrders': command(oneScenario, ({ scenarioId }, { store, undoable }) => {
    const { baseId } = getScenario(store, scenarioId);
    if (!baseId) throw new InputError('This scenario was not made from another.');
    undoable(`Take the orders of “${getScenario(store, baseId).name}”`, ['days'], () =>
      copyOrders(store, baseId, scenarioId),
    );
  }),

  /** What has changed in a run's scenario since it was planned. */
  'scenarios.changedSince': command(z.object({ runId: z.string() }), ({ runId }, { store }) =>
    changedSince(store, getRunSummary(store, runId)),
  ),
};
