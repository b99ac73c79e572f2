import { z } from 'zod';
import { CLOCK_PATTERN } from '../../domain/clock.ts';
import { byId } from '../../domain/collections.ts';
import { punctualityOf } from '../../domain/comparison/punctuality.ts';
import { InputError } from '../../domain/input-error.ts';
import { periodSchema } from '../../domain/period.ts';
import { nameOf } from '../../domain/scenario.ts';
import { formatCount } from '../../domain/units.ts';
import { listReleasedDays } from '../../store/history/actuals.ts';
import { listPlaces } from '../../store/history/names.ts';
import { listSuppliers, saveSuppliers } from '../../store/suppliers.ts';
import { command } from '../command.ts';
import { openHistory } from '../history/open-history.ts';
import { notingOf, saveChanges } from './noting.ts';
import { linesOfDay, listVisits } from './released-lines.ts';

const date = z.iso.date('Give a date.');
const time = z.string().regex(CLOCK_PATTERN, 'Give a time, such as 08:30.').nullish();

const record = z.object({
  date,
  vehicle: z.string(),
  trip: z.int().positive().default(1),
  place: z.string(),
  arrived: time,
  started: time,
  left: time,
  km: z.number().nonnegative('A distance cannot be below 0.').nullish(),
});

/** A record changes only the fields that it has, and null clears one. */
const noting = z.object({ records: z.array(record), isReordered: z.boolean().default(false) });

export const actualsCommands = {
  /** The answer also lists the places that an imported sheet may name. */
  'actuals.days': command(z.object({}), async (_args, context) => {
    const store = await openHistory(context);
    return { days: listReleasedDays(store), places: listPlaces(store) };
  }),

  'actuals.ofDay': command(z.object({ date }), (args, { store }) => linesOfDay(store, args.date)),

  /** Tells what saving would do. `isReorderable` means that only the order of the stops stands in its way. */
  'actuals.review': command(noting, ({ records, isReordered }, { store }) => {
    const { changes, faults } = notingOf(store, records, isReordered);
    const isReorderable = faults.length > 0 && notingOf(store, records, true).faults.length === 0;
    return { changes, faults, isReorderable };
  }),

  /** Saves all of the records, or none of them if any has a fault. */
  'actuals.save': command(noting, ({ records, isReordered }, { store, undoable }) => {
    const { changes, faults } = notingOf(store, records, isReordered);
    if (faults.length > 0) throw new InputError(faults);
    undoable(`Note actual times on ${formatCount(changes.length, 'line')}`, ['history'], () =>
      saveChanges(store, changes),
    );
  }),

  'actuals.punctuality': command(periodSchema, async (period, context) => {
    const store = await openHistory(context);
    return punctualityOf(await listVisits(store, period), byId(listSuppliers(store)));
  }),

  'actuals.adoptServiceTime': command(
    z.object({ supplier: z.string(), serviceMin: z.number().nonnegative() }),
    ({ supplier: id, serviceMin }, { store, undoable }) => {
      const supplier = byId(listSuppliers(store)).get(id);
      if (!supplier) throw new InputError('That supplier no longer exists.');
      undoable(`Change the service time of ${nameOf(supplier)}`, ['company'], () =>
        saveSuppliers(store, [{ ...supplier, serviceMin }]),
      );
    },
  ),
};
