import { z } from 'zod';
import { MINUTES_PER_DAY } from '../../domain/clock.ts';
import { InputError } from '../../domain/input-error.ts';
import { limits } from '../../domain/limits.ts';
import { addDays } from '../../domain/period.ts';
import { locksOn } from '../../domain/plan-edit.ts';
import { runSettingsSchema } from '../../domain/run.ts';
import { orderSchema } from '../../domain/scenario.ts';
import { shiftOf } from '../../domain/today/typed-time.ts';
import {
  breakdownEventSchema,
  readyEventSchema,
  standingEvents,
  timeEventSchema,
} from '../../domain/under-way/events.ts';
import { projectRoutes } from '../../domain/under-way/projection.ts';
import { addReport, listReports } from '../../store/day-reports.ts';
import { findCurrentRelease } from '../../store/releases.ts';
import { getRun } from '../../store/runs.ts';
import { command, type Context } from '../command.ts';
import { freezeScenario } from '../days/assemble.ts';
import { dateSchema as date } from '../days/open-day.ts';
import { inOrderForm, saveLateOrder } from '../editing/following.ts';
import { carryOver, settleCarried } from './carrying.ts';
import { dayAt, eventsOf } from './day-events.ts';
import { viewOfDay } from './day-view.ts';
import { findReleasedDay, getReleasedDay, scenarioIdOf, type ReleasedDay } from './released-day.ts';
import { noteBreakdown, noteClosing, noteDelay, noteReady, noteTime, removeReport } from './reporting.ts';

/**
 * This is short enough for a re-plan, with the start of its process, to answer while the driver is still on the phone.
 */
const REPLAN_SEC = 2;

const minute = z.number().nonnegative().max(limits.figure);

/** These commands read no clock of their own, so any day can be rehearsed. `nowMin` counts from that day's midnight. */
const moment = z.object({ date, nowMin: minute });

/**
 * Writes a report as one step of the undo history. Freight that now travels on this day is then no longer carried to
 * another.
 */
function report<T>({ store, undoable }: Context, day: string, label: string, write: (day: ReleasedDay) => T): T {
  return undoable(label, ['history', 'days'], () => {
    const result = write(getReleasedDay(store, day));
    settleCarried(store, day);
    return result;
  });
}

export const todayCommands = {
  /**
   * Gives the day to show at that minute. It is the day before for as long as that day's night shift lasts, with its
   * delays.
   */
  'today.which': command(moment, ({ date: today, nowMin }, { store }) => {
    const before = findCurrentRelease(store, addDays(today, -1));
    const run = before && getRun(store, before.runId);
    if (!run?.plan) return today;
    const routes = projectRoutes(run.input, run.plan, standingEvents(eventsOf(store, run.date, run.plan)));
    return shiftOf(run.input, { routes }).close > nowMin + MINUTES_PER_DAY ? run.date : today;
  }),

  /** Gives undefined for a day with no released plan. */
  'today.get': command(moment, (args, { store }) => {
    const day = findReleasedDay(store, args.date);
    return day && viewOfDay(store, day, args.nowMin);
  }),

  'today.noteTime': command(
    moment.extend(timeEventSchema.omit({ kind: true, isEstimate: true }).shape).extend({ atMin: minute.nullable() }),
    ({ date: day, nowMin, ...timing }, context) =>
      report(context, day, `Note a time of ${timing.vehicle}`, (released) =>
        noteTime(context.store, released, timing, nowMin),
      ),
  ),

  'today.noteDelay': command(
    moment.extend({
      vehicle: z.string(),
      minutes: z.number('Enter a number.').min(0, 'Enter 0 or more.').max(MINUTES_PER_DAY, 'The most is a day.'),
    }),
    ({ date: day, ...delay }, context) =>
      report(context, day, `Note a delay of ${delay.vehicle}`, (released) => noteDelay(context.store, released, delay)),
  ),

  'today.noteBreakdown': command(
    moment.extend(breakdownEventSchema.omit({ kind: true }).shape),
    ({ date: day, nowMin, ...breakdown }, context) =>
      report(context, day, `Note the breakdown of ${breakdown.vehicle}`, (released) =>
        noteBreakdown(context.store, released, { kind: 'breakdown', ...breakdown }, nowMin),
      ),
  ),

  'today.noteReady': command(
    z.object({ date, orders: z.array(readyEventSchema.omit({ kind: true }).extend({ quantity: minute })) }),
    ({ date: day, orders }, context) =>
      report(context, day, 'Note what is ready', (released) =>
        orders.forEach((order) => noteReady(context.store, released, { kind: 'ready', ...order })),
      ),
  ),

  'today.noteClosing': command(
    z.object({ date, supplier: z.string(), atMin: minute }),
    ({ date: day, supplier, atMin }, context) =>
      report(context, day, 'Note an early closing', () =>
        noteClosing(context.store, () => getReleasedDay(context.store, day), supplier, atMin),
      ),
  ),

  /** The order joins the day's orders, and the next re-plan places it or says why it cannot. */
  'today.addOrder': command(
    z.object({ date, order: orderSchema.partial({ id: true }) }),
    ({ date: day, order }, context) => {
      const { store } = context;
      try {
        report(context, day, 'Add a late order', (released) => {
          const scenarioId = scenarioIdOf(released);
          addReport(store, day, { kind: 'late-order', order: saveLateOrder(store, scenarioId, order) });
          freezeScenario(store, scenarioId);
        });
      } catch (error) {
        throw inOrderForm(error);
      }
    },
  ),

  'today.removeReport': command(z.object({ date, id: z.string() }), ({ date: day, id }, context) =>
    report(context, day, 'Take back a report', (released) => {
      const noted = listReports(context.store, day).find((each) => each.id === id);
      if (noted) removeReport(context.store, released.run.scenarioId, noted);
    }),
  ),

  /** Gives the number of orders that the other day gains. What has been carried is not carried again. */
  'today.carryOver': command(
    z.object({ date, toDate: date, orders: z.array(z.string()).optional() }),
    ({ date: day, toDate, orders }, context) =>
      report(context, day, 'Carry freight to another day', (released) =>
        carryOver(context.store, released, toDate, orders),
      ),
  ),

  /** Starts an ordinary run from the current release and all that has been reported. It is released like any other. */
  'today.replan': command(
    moment.extend({ settings: runSettingsSchema.omit({ method: true }).prefault({ timeLimitSec: REPLAN_SEC }) }),
    async ({ date: day, nowMin, settings }, { store, runs, roads }) => {
      await roads.settled();
      const { run, ordered, plan: released, locks } = getReleasedDay(store, day);
      if (ordered.orders.length === 0) throw new InputError('This day has no orders to plan.');
      const { input, plan } = dayAt(store, day, ordered, released, nowMin);
      const { scenarioId, scenarioName, id: parentRunId } = run;
      return runs.start(
        {
          date: day,
          scenarioId,
          scenarioName,
          input,
          settings: { ...settings, method: 'auto' },
          origin: 'replan',
          parentRunId,
        },
        { plan, locks: locksOn(plan, locks) },
      );
    },
  ),
};
