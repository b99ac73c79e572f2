import { dequal } from 'dequal';
import { InputError } from '../../domain/input-error.ts';
import { ofArchivedSuppliers } from '../../domain/orders/archived.ts';
import { freightKey, type DayOrder } from '../../domain/orders/day-order.ts';
import { giveIds, isCarriedOver } from '../../domain/orders/order-ids.ts';
import { addList, deleteEmptyLists, namesOfLists } from '../../store/order-lists.ts';
import { changeOrders, copyOrders, countOrders, listDayOrders } from '../../store/orders.ts';
import { addOverride, deleteOverrides, inheritAll, listOverrides } from '../../store/overrides.ts';
import type { Store } from '../../store/rows.ts';
import {
  addScenario,
  findOwnData,
  getScenario,
  listScenarios,
  markAsWhatIf,
  type ScenarioSummary,
} from '../../store/scenarios.ts';
import { followEmpties } from '../empties/follow.ts';
import { openDay } from './open-day.ts';
import { dataOf } from './overriding.ts';

const COPY = 'Copy of ';

function addLike(store: Store, source: ScenarioSummary, date: string, name: string): ScenarioSummary {
  const ownData = findOwnData(store, source.id);
  return addScenario(store, date, name, ownData && (date === source.date ? ownData : { ...ownData, date }));
}

/** Makes a what-if that starts equal to its base, including the base's overrides. */
export function addWhatIf(store: Store, base: ScenarioSummary, name: string): ScenarioSummary {
  const { id } = addLike(store, base, base.date, name);
  markAsWhatIf(store, id, base.id);
  copyOrders(store, base.id, id);
  inheritAll(store, id, base.id);
  return getScenario(store, id);
}

/** Freight that was carried over, or is collected early, is owed to another day. So a copy does not replace it. */
export const isReplacedByCopy = (order: DayOrder): boolean => !isCarriedOver(order) && !order.calledFor;

/**
 * The copied lists are new ones, so that correcting either day's leaves the other's alone. Freight that was carried
 * over travels once, so it is not copied. Nor is an early call-off, if the other day has its own for that freight.
 */
function orderCopier(store: Store): (fromId: number, toId: number) => void {
  const copiedLists = new Map<number | undefined, number>();
  return (fromId, toId) => {
    const present = listDayOrders(store, toId);
    const [replaced, kept] = [present.filter(isReplacedByCopy), present.filter((order) => !isReplacedByCopy(order))];
    const early = new Set(kept.filter(({ calledFor }) => calledFor).map(freightKey));
    const orders = listDayOrders(store, fromId).filter(
      (order) => !isCarriedOver(order) && !(order.calledFor && early.has(freightKey(order))),
    );
    for (const [id, name] of namesOfLists(store, orders))
      if (!copiedLists.has(id)) copiedLists.set(id, addList(store, name.startsWith(COPY) ? name : COPY + name));
    const archived = ofArchivedSuppliers(orders, dataOf(store, fromId).suppliers).orders;
    const copies = orders
      .filter((order) => !archived.has(order))
      .map(({ calledFor, calledDueBy, ...order }) => ({ ...order, listId: copiedLists.get(order.listId) }));
    const taken = new Set(kept.map(({ id }) => id));
    for (const order of copies)
      if (taken.has(order.id)) Object.assign(order, { id: order.number ?? '', orderNumber: undefined });
    giveIds(copies, taken);
    changeOrders(store, toId, [...replaced.map((before) => ({ before })), ...copies.map((after) => ({ after }))]);
  };
}

/** The copy gets the what-if's own overrides, on top of those that its base has on the other day. */
function copyWhatIf(store: Store, sourceId: number, copyId: number, baseId: number | undefined): void {
  deleteOverrides(store, copyId);
  if (baseId !== undefined && baseId < copyId) {
    markAsWhatIf(store, copyId, baseId);
    inheritAll(store, copyId, baseId);
  }
  for (const { override, baseOverrideId } of listOverrides(store, sourceId))
    if (baseOverrideId === undefined) addOverride(store, copyId, override);
}

/**
 * Scenarios that the other day already has are overwritten, so copying twice doubles nothing. What was agreed for one
 * day does not pass to the next: only what-ifs take their overrides along. Orders of archived suppliers are left
 * out. Returns the first copy.
 */
export function copyDay(store: Store, from: string, to: string, withWhatIfs: boolean): ScenarioSummary {
  if (from === to) throw new InputError([{ place: 'to', cause: 'Choose another day.' }]);
  const scenarios = listScenarios(store, from);
  const main = scenarios.find(({ isFromFile }) => !isFromFile);
  const sources = scenarios.filter(({ id, baseId }) => countOrders(store, id) > 0 && (withWhatIfs || !baseId));
  if (sources.length === 0) throw new InputError([{ place: 'from', cause: 'That day has no orders to copy.' }]);

  const counterpartOf = (source: ScenarioSummary): ScenarioSummary => {
    if (source === main) return openDay(store, to);
    // A file's orders fit only that file's own suppliers.
    const namesake = listScenarios(store, to).find(
      ({ id, name, isFromFile }) =>
        name === source.name && isFromFile === source.isFromFile && (!isFromFile || hasSameData(store, id, source.id)),
    );
    return namesake ?? addLike(store, source, to, source.name);
  };
  const copies = new Map<number | undefined, ScenarioSummary>();
  const copyOrdersOf = orderCopier(store);
  for (const source of sources) {
    const copy = counterpartOf(source);
    const base = copies.get(source.baseId);
    // A what-if keeps the same freight of other days as its base does.
    if (base && base.id !== copy.id) copyOrders(store, base.id, copy.id);
    copyOrdersOf(source.id, copy.id);
    if (source.baseId) copyWhatIf(store, source.id, copy.id, base?.id);
    copies.set(source.id, copy);
  }
  deleteEmptyLists(store);
  followEmpties(
    store,
    [...copies.values()].map(({ id }) => id),
  );
  return getScenario(store, [...copies.values()][0].id);
}

function hasSameData(store: Store, a: number, b: number): boolean {
  const undated = (id: number): object => ({ ...findOwnData(store, id), date: undefined });
  return dequal(undated(a), undated(b));
}
