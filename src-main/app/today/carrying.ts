/** Freight that one day leaves behind becomes orders of another, once. */
import { byId, freeName, groupBy, sortedBy, sum } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { carriedId } from '../../domain/orders/order-ids.ts';
import { lastOf, withQuantity } from '../../domain/parts/part.ts';
import { addDays } from '../../domain/period.ts';
import type { Order } from '../../domain/scenario.ts';
import { openFreightOf, type OpenFreight } from '../../domain/today/open-freight.ts';
import { amountOf, isLoose, reportsOf, type ReportOf } from '../../domain/today/reports.ts';
import { roundTo } from '../../domain/units.ts';
import { addReport, deleteReport, forgetReport, listReports, saveReport } from '../../store/day-reports.ts';
import { listDays } from '../../store/days.ts';
import { deleteOrders, findDayOrders, listOrders, saveOrders } from '../../store/orders.ts';
import { exemptFromScaling } from '../../store/overrides.ts';
import type { Store } from '../../store/rows.ts';
import { addScenario, findOwnData, getScenario, listScenarios } from '../../store/scenarios.ts';
import { openDay } from '../days/open-day.ts';
import { followEmpties } from '../empties/follow.ts';
import { dayAt } from './day-events.ts';
import { listActualQuantities } from './quantities.ts';
import { findReleasedDay, type ReleasedDay } from './released-day.ts';

type Carried = ReportOf<'carried'>;

function orderOf(store: Store, { event: { scenarioId, toDate, asOrder } }: Carried): Order | undefined {
  const isThere = listScenarios(store, toDate).some(({ id }) => id === scenarioId);
  return isThere && scenarioId !== undefined ? findDayOrders(store, scenarioId, [asOrder]).get(asOrder) : undefined;
}

/**
 * Lists the freight that was carried to another day. If its order has been deleted from that day it is left out, and so
 * is open again.
 */
export const listCarried = (store: Store, date: string): Carried[] =>
  reportsOf(listReports(store, date), 'carried').filter(
    (each) => each.event.scenarioId === undefined || orderOf(store, each),
  );

/** A report that was merged from another workstation has no order here. */
export const isCarriedHere = ({ event }: Carried): boolean => event.scenarioId !== undefined;

export interface CarriedFreight extends OpenFreight {
  carried: number;
  toDates: string[];
}

export function withCarried(store: Store, date: string, open: OpenFreight[]): CarriedFreight[] {
  const carried = groupBy(listCarried(store, date), ({ event }) => event.order);
  return open.map((freight) => {
    const events = carried.get(freight.order)?.map(({ event }) => event) ?? [];
    return {
      ...freight,
      carried: sum(events, ({ quantity }) => quantity),
      toDates: [...new Set(events.map(({ toDate }) => toDate))],
    };
  });
}

/** What is open does not depend on the clock. */
function openOn(store: Store, { run, ordered, plan }: ReleasedDay): OpenFreight[] {
  const day = dayAt(store, run.date, ordered, plan, 0);
  return openFreightOf(day.input, day.plan);
}

/** Tomorrow if it has orders or is a weekday, and otherwise the first day after it that does or is. */
export function nextWorkingDay(store: Store, date: string): string {
  const days = [1, 2, 3].map((count) => addDays(date, count));
  const busy = new Set(listDays(store, days[0], days[2]).map((day) => day.date));
  return days.find((day) => busy.has(day) || new Date(day).getUTCDay() % 6 !== 0) ?? days[0];
}

/** The orders of a scenario from a file fit only that file's suppliers, so they go to a scenario of the same name. */
function targetOn(store: Store, toDate: string, fromId: number | undefined): number {
  const ownData = fromId === undefined ? undefined : findOwnData(store, fromId);
  if (!ownData || fromId === undefined) return openDay(store, toDate).id;
  const { name } = getScenario(store, fromId);
  const namesake = listScenarios(store, toDate).find((each) => each.isFromFile && each.name === name);
  return (namesake ?? addScenario(store, toDate, name, { ...ownData, date: toDate })).id;
}

const withAmount = (order: Order, amount: number, cut = lastOf): Order =>
  isLoose(order) ? { ...order, weightKg: roundTo(amount, 3) } : cut(order, amount);

/** Carries these orders, or all open freight, to another day, and counts the orders made. Call it inside a change. */
export function carryOver(store: Store, day: ReleasedDay, toDate: string, orders?: string[]): number {
  const { date, scenarioId: fromId } = day.run;
  if (toDate <= date) throw new InputError([{ place: 'toDate', cause: 'Choose a later day.' }]);
  const placed = byId(fromId === undefined ? day.ordered.orders : listOrders(store, fromId));
  const due = withCarried(store, date, openOn(store, day)).filter(
    ({ order, amount, carried }) => amount > carried && placed.has(order) && (orders?.includes(order) ?? true),
  );
  if (due.length === 0) return 0;
  const scenarioId = targetOn(store, toDate, fromId);
  const taken = listOrders(store, scenarioId).map(({ id }) => id);
  const actuals = listActualQuantities(store, date);
  for (const { order: id, amount, carried } of due) {
    const original = placed.get(id);
    if (!original) continue;
    const asOrder = freeName(carriedId(id, date), taken);
    taken.push(asOrder);
    // An order has one short box. It goes with the first that is carried over, unless the supplier had more than ordered.
    const isRest = carried === 0 && (actuals.get(id)?.quantity ?? 0) <= amountOf(original);
    // The freight has waited a night, so it is ready when the other day begins.
    const { readyAt, ...order } = withAmount(original, amount - carried, isRest ? lastOf : withQuantity);
    saveOrders(store, scenarioId, [{ ...order, id: asOrder }]);
    exemptFromScaling(store, scenarioId, asOrder);
    addReport(store, date, { kind: 'carried', order: id, quantity: amount - carried, toDate, asOrder, scenarioId });
  }
  // Carried freight brings no empties of its own, but empties that go ahead may now have another collection to go with.
  followEmpties(store, [scenarioId]);
  return due.length;
}

/** Takes `amount`, or else all that was carried over, off the other day's order. */
export function takeBack(store: Store, report: Carried, amount = report.event.quantity): void {
  const [order, { scenarioId, quantity }] = [orderOf(store, report), report.event];
  const left = roundTo(quantity - amount, 3);
  if (left > 0) saveReport(store, { ...report, event: { ...report.event, quantity: left } });
  else deleteReport(store, report);
  if (!order || scenarioId === undefined) return;
  if (left > 0) saveOrders(store, scenarioId, [withAmount(order, left)]);
  else deleteOrders(store, scenarioId, [order.id]);
  followEmpties(store, [scenarioId]);
}

/**
 * Takes back carried freight that travels on its own day after all. Call it inside a change, after a release or a
 * report.
 */
export function settleCarried(store: Store, date: string): void {
  const carried = listCarried(store, date);
  const day = carried.length > 0 ? findReleasedDay(store, date) : undefined;
  if (!day) return;
  const open = new Map(openOn(store, day).map(({ order, amount }) => [order, amount]));
  // Where two workstations have carried the same freight over, each keeps its own order.
  for (const report of sortedBy(carried, (each) => (isCarriedHere(each) ? 0 : 1))) {
    const { order, quantity } = report.event;
    const room = open.get(order) ?? 0;
    // The other workstation's order may be the one that takes the freight, so no deletion of it must get there.
    if (room === 0 && !isCarriedHere(report)) forgetReport(store, report);
    else if (quantity > room) takeBack(store, report, quantity - room);
    open.set(order, Math.max(0, room - quantity));
  }
}
