import { z } from 'zod';
import { formatDate } from '../../domain/region.ts';
import { orderSchema } from '../../domain/scenario.ts';
import { formatCount } from '../../domain/units.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listFormerIds } from '../../store/master-keys.ts';
import { namesOfLists } from '../../store/order-lists.ts';
import { listDayOrders, listOrders, saveOrders } from '../../store/orders.ts';
import { listParts } from '../../store/parts.ts';
import { getScenario } from '../../store/scenarios.ts';
import { command } from '../command.ts';
import { findTarget, openTarget, targetSchema } from '../days/open-day.ts';
import { dataOf } from '../days/overriding.ts';
import { deleteWithEmpties, followEmpties } from '../empties/follow.ts';
import { listImportSchema, previewList, storeList } from './list-import.ts';
import { catalogueOf, checkOrders, checkRenames, savingSchema, type Catalogue } from './order-book.ts';

const SOURCES = { typed: 'Typed', standing: 'Standing order', list: 'A list', empties: 'Rule for empties' };

export const orderCommands = {
  'orders.list': command(targetSchema, (target, { store }) => {
    const scenario = findTarget(store, target);
    return scenario ? listOrders(store, scenario.id) : [];
  }),

  /** Where each order came from, in words, by its id. */
  'orders.sources': command(targetSchema, (target, { store }) => {
    const scenario = findTarget(store, target);
    const orders = scenario ? listDayOrders(store, scenario.id) : [];
    const lists = namesOfLists(store, orders);
    return orders.map(({ id, source, listId = NaN, calledFor }): [string, string] => {
      const name = lists.get(listId) ?? SOURCES[source];
      return [id, calledFor ? `${name}, called off for ${formatDate(calledFor)}` : name];
    });
  }),

  /** What a scenario's orders may name; without a scenario, what the company's may. */
  'orders.catalogue': command(z.object({ scenarioId: z.int().optional() }), ({ scenarioId }, { store }): Catalogue => {
    const catalogue = catalogueOf(scenarioId === undefined ? readMasterData(store) : dataOf(store, scenarioId));
    const hasOwnIds = scenarioId !== undefined && getScenario(store, scenarioId).isFromFile;
    return hasOwnIds ? catalogue : { ...catalogue, formerIds: listFormerIds(store), parts: listParts(store) };
  }),

  /** Saves an edit in the grid, either whole or not at all. */
  'orders.save': command(
    savingSchema.extend({ into: targetSchema, orders: z.array(orderSchema) }),
    ({ into, orders, label, renames }, { store, undoable }) =>
      undoable(label, ['days'], () => {
        const scenario = openTarget(store, into);
        checkOrders(orders, dataOf(store, scenario.id));
        checkRenames(renames, () => listOrders(store, scenario.id));
        saveOrders(store, scenario.id, orders, new Map(renames.map(({ from, to }) => [to, from])));
        followEmpties(store, [scenario.id]);
        return scenario;
      }),
  ),

  'orders.previewImport': command(listImportSchema, (request, context) => previewList(context, request)),

  'orders.import': command(listImportSchema, (request, context) => storeList(context, request)),

  'orders.delete': command(
    z.object({ scenarioId: z.int(), ids: z.array(z.string()) }),
    ({ scenarioId, ids }, { store, undoable }) =>
      undoable(`Delete ${formatCount(ids.length, 'order')}`, ['days'], () => deleteWithEmpties(store, scenarioId, ids)),
  ),
};
