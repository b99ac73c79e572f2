import { z } from 'zod';
import { weekdayOf } from '../../domain/company.ts';
import { InputError } from '../../domain/input-error.ts';
import { answersSchema, Questions } from '../../domain/orders/questions.ts';
import { fillingOn, importStanding, standingOrderSchema, type Filling } from '../../domain/orders/standing-orders.ts';
import { formatCount } from '../../domain/units.ts';
import { readMasterData } from '../../store/master-data.ts';
import {
  changeOrders,
  deleteStandingOrders,
  listDayOrders,
  listEarlyOrders,
  listStandingOrders,
  renameStandingOrder,
  saveStandingOrders,
} from '../../store/orders.ts';
import type { Store } from '../../store/rows.ts';
import { listSuppliers } from '../../store/suppliers.ts';
import { command } from '../command.ts';
import { dateOf, dateSchema, findTarget, openTarget, targetSchema, type Target } from '../days/open-day.ts';
import { followEmpties } from '../empties/follow.ts';
import { checkOrders, checkRenames, importingSchema, savingSchema } from '../orders/order-book.ts';
import { placeOf, type OrderPreview } from '../orders/preview.ts';

const fillSchema = z.object({ into: targetSchema, answers: answersSchema });
const importSchema = importingSchema.extend({ lines: z.array(standingOrderSchema.extend({ id: z.string() })) });

function fillingOf(store: Store, into: Target, questions: Questions): Filling {
  const scenario = findTarget(store, into);
  if (scenario?.isFromFile)
    throw new InputError('A scenario from a file has its own suppliers, and no standing orders.');
  const present = scenario ? listDayOrders(store, scenario.id) : [];
  const date = dateOf(store, into);
  const early = listEarlyOrders(store, date).flatMap(({ order }) => (order.calledFor === date ? order : []));
  return fillingOn(date, listStandingOrders(store), present, early, listSuppliers(store), questions);
}

export const standingOrderCommands = {
  'standingOrders.list': command(z.object({}), (_args, { store }) => listStandingOrders(store)),

  /** Counts the standing orders that recur on that date's weekday. */
  'standingOrders.countOn': command(z.object({ date: dateSchema }), ({ date }, { store }) => {
    const weekday = weekdayOf(date);
    return listStandingOrders(store).filter(({ weekdays }) => weekdays.includes(weekday)).length;
  }),

  'standingOrders.save': command(
    savingSchema.extend({ orders: z.array(standingOrderSchema) }),
    ({ orders, label, renames }, { store, undoable }) => {
      checkOrders(orders, readMasterData(store));
      checkRenames(renames, () => listStandingOrders(store));
      undoable(label, ['company'], () => {
        for (const { from, to } of renames) renameStandingOrder(store, from, to);
        saveStandingOrders(store, orders);
      });
    },
  ),

  'standingOrders.delete': command(z.object({ ids: z.array(z.string()) }), ({ ids }, { store, undoable }) =>
    undoable(`Delete ${formatCount(ids.length, 'standing order')}`, ['company'], () =>
      deleteStandingOrders(store, ids),
    ),
  ),

  'standingOrders.previewImport': command(importSchema, ({ answers, ...file }, { store }): OrderPreview => {
    const questions = new Questions(answers);
    const rows = importStanding(file, listStandingOrders(store), questions);
    const unchanged = file.lines.length - rows.filter(({ after }) => after).length;
    return { questions: questions.asked, places: [], rows, unchanged };
  }),

  'standingOrders.import': command(importSchema, ({ answers, ...file }, { store, undoable }) => {
    const questions = new Questions(answers);
    const changes = importStanding(file, listStandingOrders(store), questions);
    questions.refuseIfOpen();
    const orders = changes.flatMap(({ after }) => after ?? []);
    const removedIds = changes.flatMap(({ before, after }) => (before && !after ? before.id : []));
    checkOrders(orders, readMasterData(store));
    undoable(`Import ${formatCount(file.lines.length, 'standing order')}`, ['company'], () => {
      deleteStandingOrders(store, removedIds);
      saveStandingOrders(store, orders);
    });
  }),

  'standingOrders.previewFill': command(fillSchema, ({ into, answers }, { store }): OrderPreview => {
    const questions = new Questions(answers);
    const { changes, doubtful, alreadyThere } = fillingOf(store, into, questions);
    const place = placeOf(store, dateOf(store, into), findTarget(store, into));
    const omitted = doubtful.map(({ order, present }) => ({
      before: present,
      after: order,
      isLeftOut: true,
      note: `Order ${present.id} has this freight`,
    }));
    const rows = [...omitted, ...changes].map((row) => ({ ...row, place }));
    return { questions: questions.asked, places: [place], rows, unchanged: alreadyThere };
  }),

  'standingOrders.fill': command(fillSchema, ({ into, answers }, { store, undoable }) => {
    const questions = new Questions(answers);
    const { changes, alreadyThere, doubtful, closed } = fillingOf(store, into, questions);
    questions.refuseIfOpen();
    const added = changes.filter(({ after }) => after).length;
    if (changes.length > 0) {
      undoable(
        added > 0 ? `Add ${formatCount(added, 'standing order')}` : 'Fill from standing orders',
        ['days'],
        () => {
          const { id } = openTarget(store, into);
          changeOrders(store, id, changes);
          followEmpties(store, [id]);
        },
      );
    }
    const removed = changes.filter(({ before }) => before).length;
    return { added, removed, alreadyThere: alreadyThere + doubtful.length, closed };
  }),
};
