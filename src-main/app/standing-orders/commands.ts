import { z } from 'zod';
import { weekdayOf } from '../../domain/company.ts';
import { InputError } from '../../domain/input-error.ts';
import { fillingOn, standingOrderSchema } from '../../domain/standing-orders.ts';
import { formatCount } from '../../domain/units.ts';
import { readMasterData } from '../../store/master-data.ts';
import {
  deleteStandingOrders,
  listOrders,
  listStandingOrders,
  renameStandingOrder,
  saveOrders,
  saveStandingOrders,
} from '../../store/orders.ts';
import { getScenario } from '../../store/scenarios.ts';
import { command } from '../command.ts';
import { dateSchema, findTarget, openTarget, targetSchema } from '../days/open-day.ts';
import { checkOrders, renameAll, savingSchema } from '../orders/order-book.ts';

export const standingOrderCommands = {
  'standingOrders.list': command(z.object({}), (_args, { store }) => listStandingOrders(store)),

  /** How many recur on that date's weekday. */
  'standingOrders.countOn': command(z.object({ date: dateSchema }), ({ date }, { store }) => {
    const weekday = weekdayOf(date);
    return listStandingOrders(store).filter(({ weekdays }) => weekdays.includes(weekday)).length;
  }),

  'standingOrders.save': command(
    savingSchema.extend({ orders: z.array(standingOrderSchema) }),
    ({ orders, label, isReplacing, renames }, { store, undoable }) => {
      checkOrders(orders, readMasterData(store));
      const replaced = isReplacing ? listStandingOrders(store).map(({ id }) => id) : [];
      undoable(label, ['company'], () => {
        deleteStandingOrders(store, replaced);
        renameAll(renames, (from, to) => renameStandingOrder(store, from, to));
        saveStandingOrders(store, orders);
      });
    },
  ),

  'standingOrders.delete': command(z.object({ ids: z.array(z.string()) }), ({ ids }, { store, undoable }) =>
    undoable(`Delete ${formatCount(ids.length, 'standing order')}`, ['company'], () =>
      deleteStandingOrders(store, ids),
    ),
  ),

  /** Adds that weekday's standing orders, but for those that the scenario has already. */
  'standingOrders.fill': command(targetSchema, (target, { store, undoable }) => {
    const scenario = findTarget(store, target);
    if (scenario?.isFromFile)
      throw new InputError('A scenario from a file has its own suppliers, and no standing orders.');
    const { date } = 'date' in target ? target : getScenario(store, target.scenarioId);
    const master = readMasterData(store);
    const present = scenario ? listOrders(store, scenario.id) : [];
    const { toAdd, ...left } = fillingOn(date, listStandingOrders(store), present, master.suppliers);
    checkOrders(toAdd, master);
    if (toAdd.length > 0) {
      undoable(`Add ${formatCount(toAdd.length, 'standing order')}`, ['days'], () =>
        saveOrders(store, openTarget(store, target).id, toAdd),
      );
    }
    return { added: toAdd.length, ...left };
  }),
};
