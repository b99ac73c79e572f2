import { z } from 'zod';
import { LONGEST_NOTE } from '../../domain/history-file.ts';
import { InputError } from '../../domain/input-error.ts';
import { readScenario } from '../../domain/read-scenario.ts';
import { refreshFigures } from '../../store/history/figures.ts';
import { listNames } from '../../store/history/names.ts';
import { countPrunable, pruneRuns } from '../../store/history/prune.ts';
import { saveNote, searchRuns, searchSchema } from '../../store/history/search.ts';
import { getInputKeys } from '../../store/master-keys.ts';
import { getRun, getRunSummary, keepInput } from '../../store/runs.ts';
import { command } from '../command.ts';
import { openHistory } from './open-history.ts';
import { addSampleHistory } from './sample-history.ts';

const pruning = z.object({ before: z.iso.date('Give a date.'), keepsNoted: z.boolean() });

export const historyCommands = {
  /** This is separate from `company.startSample`, so that the sample's first screen does not wait for it. */
  'history.addSample': command(z.object({}), (_args, context) => addSampleHistory(context)),

  /** The answer also lists the suppliers and vehicles that can be searched for. */
  'history.search': command(searchSchema.extend({ limit: z.int().positive() }), async (search, context) => {
    const store = await openHistory(context);
    const names = { suppliers: listNames(store, 'supplier'), vehicles: listNames(store, 'vehicle') };
    return { ...searchRuns(store, search, search.limit), ...names };
  }),

  'history.note': command(
    z.object({
      runId: z.string(),
      note: z.string().trim().max(LONGEST_NOTE, `The most is ${LONGEST_NOTE} characters.`),
    }),
    ({ runId, note }, { store, undoable }) => {
      const { number } = getRunSummary(store, runId);
      undoable(`Change the note on run ${number}`, ['history'], () => saveNote(store, runId, note));
    },
  ),

  /** Gives an old run's frozen input and settings to today's solver, as a new run of the same day. */
  'history.runAgain': command(z.object({ runId: z.string() }), ({ runId }, { store, runs }) => {
    const { date, scenarioId, scenarioName, settings, input, inputHash, nowMin } = getRun(store, runId);
    // Such an input alone lacks the day's past, and may hold a broken-down truck's freight a second time.
    if (nowMin !== undefined)
      throw new InputError(
        'This run was planned while its day was under way. Choose a run from before the trucks left.',
      );
    if (input.orders.length === 0) throw new InputError('This run has no orders to plan.');
    // The input is read again, so that a field which the format has gained since gets its default.
    const { scenario } = readScenario(input);
    // Its ids keep the meaning that they had then, though one may be another supplier's by now.
    keepInput(store, scenario, getInputKeys(store, inputHash));
    return runs.start({ date, scenarioId, scenarioName, settings, input: scenario });
  }),

  'history.countPrunable': command(pruning, (args, { store }) => countPrunable(store, args)),

  /** Pruning cannot be undone, and clears the undo history, since an earlier step might name a run that is gone. */
  'history.prune': command(pruning, (args, { store, change, undoHistory }) => {
    const count = change(['runs', 'days', 'history'], () => pruneRuns(store, args));
    if (count > 0) undoHistory.clear();
    refreshFigures(store);
    return count;
  }),
};
