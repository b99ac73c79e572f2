import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import { describeOverride } from '../../domain/override-words.ts';
import { missingFrom, overrideSchema } from '../../domain/overrides.ts';
import { countRunsWithoutScenario, findDayBefore, listDays } from '../../store/days.ts';
import { compareOrders, copyOrders } from '../../store/orders.ts';
import { deleteOverride, listOverrides } from '../../store/overrides.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRunSummary, listRuns } from '../../store/runs.ts';
import { deleteScenario, getScenario, listScenarios, renameScenario } from '../../store/scenarios.ts';
import { command } from '../command.ts';
import { assembleScenario } from './assemble.ts';
import { changedSince } from './changed-inputs.ts';
import { addWhatIf, copyDay } from './copying.ts';
import { dateSchema as date, today } from './open-day.ts';
import { dataOf, overrideScenario } from './overriding.ts';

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
    })),
    release: findCurrentRelease(store, args.date),
    otherRuns: countRunsWithoutScenario(store, args.date),
    dayBefore: findDayBefore(store, args.date),
  })),

  'days.copy': command(
    z.object({ from: date, to: date, withWhatIfs: z.boolean().default(false) }),
    ({ from, to, withWhatIfs }, { store, undoable }) =>
      undoable('Copy a day', ['days'], () => copyDay(store, from, to, withWhatIfs)),
  ),

  'scenarios.list': command(z.object({ date }), (args, { store }) => listScenarios(store, args.date)),

  /** A what-if, with its first change if one is given. Without a name, that change names it. */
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
    undoable(`Delete “${getScenario(store, scenarioId).name}”`, ['days', 'runs'], () =>
      deleteScenario(store, scenarioId),
    ),
  ),

  /** How a scenario departs from its data and, if it is a what-if, from its base's orders. */
  'scenarios.changes': command(oneScenario, ({ scenarioId }, { store }) => {
    const { baseId } = getScenario(store, scenarioId);
    const stored = listOverrides(store, scenarioId);
    const data = stored.length > 0 ? dataOf(store, scenarioId) : { suppliers: [], vehicleTypes: [] };
    return {
      overrides: stored.map(({ id, override }) => ({
        id,
        sentence: describeOverride(override, data),
        note: override.note,
        /** What it names but can no longer find, so that it changes nothing. */
        missing: missingFrom(data, override)?.name,
      })),
      orders: baseId
        ? { baseName: getScenario(store, baseId).name, ...compareOrders(store, scenarioId, baseId) }
        : undefined,
    };
  }),

  /** What a change can name, as the scenario has it now. */
  'scenarios.choices': command(oneScenario, ({ scenarioId }, { store }) => {
    const { depot, suppliers, vehicleTypes } = assembleScenario(store, scenarioId);
    return { depot, suppliers, vehicleTypes };
  }),

  'scenarios.override': command(
    oneScenario.extend({ override: overrideSchema }),
    ({ scenarioId, override }, { store, undoable }) =>
      undoable(`Change “${getScenario(store, scenarioId).name}”`, ['days'], () =>
        overrideScenario(store, scenarioId, override),
      ),
  ),

  'scenarios.removeOverride': command(oneScenario.extend({ id: z.int() }), ({ scenarioId, id }, { store, undoable }) =>
    undoable(`Remove a change from “${getScenario(store, scenarioId).name}”`, ['days'], () =>
      deleteOverride(store, scenarioId, id),
    ),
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
