import { setImmediate as pause } from 'node:timers/promises';
import { z } from 'zod';
import { byId } from '../../domain/collections.ts';
import { slowHoursShownBy, timedLegsOf, type TimedLeg } from '../../domain/comparison/learnt-slow-hours.ts';
import { InputError } from '../../domain/input-error.ts';
import { weeklySlowHoursSchema, type WeeklySlowHours } from '../../domain/slow-hours.ts';
import { formatCount } from '../../domain/units.ts';
import { listActuals, listReleasedDays } from '../../store/history/actuals.ts';
import { asToday } from '../../store/history/as-today.ts';
import { readMasterData } from '../../store/master-data.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import type { Store } from '../../store/rows.ts';
import { getRun } from '../../store/runs.ts';
import { deleteSlowHours, listSlowHours, renameSlowHours, saveSlowHours } from '../../store/slow-hours.ts';
import { command } from '../command.ts';
import { openHistory } from '../history/open-history.ts';

/** This is eight working weeks. Traffic changes with the season, and each day means reading its plan. */
const DAYS_LEARNT_FROM = 40;

const nothing = z.object({});
/** `was` is the name of the row that was edited, and null for a new one. Without it, a row of the same name is updated. */
const save = z.object({ was: z.string().nullish(), record: weeklySlowHoursSchema });

function placesIn(store: Store): Map<string, { id: string }> {
  const { depot, suppliers } = readMasterData(store);
  return byId([depot, ...suppliers]);
}

function checkSaves(store: Store, saves: z.output<typeof save>[]): void {
  const places = placesIn(store);
  const names = new Set(listSlowHours(store).map(({ name }) => name));
  const faults = saves.flatMap(({ was, record: { name, sites } }, at) => {
    const unknown = sites?.find((id) => !places.has(id));
    if (unknown !== undefined) return { place: `[${at}].sites`, cause: `There is no depot or supplier "${unknown}".` };
    if (was !== undefined && was !== name && names.has(name))
      return { place: `[${at}].name`, cause: `"${name}" is the name of another row.` };
    if (was) names.delete(was);
    names.add(name);
    return [];
  });
  if (faults.length > 0) throw new InputError(faults);
}

async function timedLegsIn(store: Store): Promise<TimedLeg[]> {
  const days = listReleasedDays(store).filter(({ lines }) => lines > 0);
  const legs: TimedLeg[][] = [];
  for (const { date } of days.slice(0, DAYS_LEARNT_FROM)) {
    const release = findCurrentRelease(store, date);
    const { input, plan } = release ? asToday(store, getRun(store, release.runId)) : {};
    if (input && plan) legs.push(timedLegsOf(date, { input, plan }, listActuals(store, { from: date, to: date })));
    await pause();
  }
  return legs.flat();
}

export const slowHoursCommands = {
  'slowHours.list': command(nothing, (_args, { store }): WeeklySlowHours[] => listSlowHours(store)),

  'slowHours.save': command(
    z.object({ label: z.string(), saves: z.array(save) }),
    ({ label, saves }, { store, undoable }) => {
      checkSaves(store, saves);
      undoable(label, ['travel', 'days'], () => {
        for (const { was, record } of saves) {
          if (was) renameSlowHours(store, was, record.name);
          saveSlowHours(store, [record]);
        }
      });
    },
  ),

  'slowHours.delete': command(z.object({ names: z.array(z.string()) }), ({ names }, { store, undoable }) =>
    undoable(`Delete ${formatCount(names.length, 'slow period')}`, ['travel', 'days'], () =>
      deleteSlowHours(store, names),
    ),
  ),

  /** What the actual times show that the slow hours do not say yet, and how many legs were timed. */
  'slowHours.offers': command(nothing, async (_args, context) => {
    const store = await openHistory(context);
    const [legs, places] = [await timedLegsIn(store), placesIn(store)];
    const offers = slowHoursShownBy(legs, listSlowHours(store));
    return { legs: legs.length, offers: offers.filter(({ sites = [] }) => sites.every((id) => places.has(id))) };
  }),
};
