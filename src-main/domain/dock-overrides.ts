/** What closing a dock and accepting orders as late do to a scenario. */
import type { ClockTime } from './clock.ts';
import { dockNumbersOf } from './dock-slots.ts';
import { dueMinOf } from './order-times.ts';
import type { Depot, Order, Scenario } from './scenario.ts';

/** `number` is what the yard calls it. The others keep theirs. */
export function withoutDock(depot: Depot, number: number): Depot {
  const numbers = dockNumbersOf(depot).filter((other) => other !== number);
  if (!depot.docks || numbers.length === depot.docks.count) return depot;
  return { ...depot, docks: { ...depot.docks, count: numbers.length, numbers } };
}

interface Lateness {
  supplier: string;
  orders: string[];
  dueBy: ClockTime;
  note?: string;
}

/** An order that is due later anyway stays as it is. One that was put off before keeps its first time on record. */
export function withLateOrders(
  scenario: Scenario,
  { supplier, orders: ids, dueBy, note }: Lateness,
): Partial<Scenario> {
  const { window } = scenario.depot;
  const named = new Set(ids);
  const isPutOff = (order: Order): boolean =>
    order.supplier === supplier && named.has(order.id) && dueMinOf(order, window) < dueMinOf({ dueBy }, window);
  const record = new Map(scenario.acceptedLate?.map((entry) => [entry.order, entry]));
  const orders = scenario.orders.map((order) => {
    if (order.dueBy === undefined || !isPutOff(order)) return order;
    const before = record.get(order.id);
    record.set(order.id, { order: order.id, dueBy: before?.dueBy ?? order.dueBy, note: note ?? before?.note });
    return { ...order, dueBy };
  });
  return record.size > 0 ? { orders, acceptedLate: [...record.values()] } : {};
}
