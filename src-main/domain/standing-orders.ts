/** Filling a day from the orders that recur by weekday. */
import { z } from 'zod';
import { byId } from './collections.ts';
import { weekdayOf, type MasterSupplier } from './company.ts';
import { orderSchema, type Order } from './scenario.ts';
import type { StandingOrder } from './tables/orders.ts';

export const standingOrderSchema = orderSchema.extend({
  weekdays: z.array(z.int().min(1).max(7)).min(1, 'Give at least one weekday.'),
});

export interface Filling {
  toAdd: Order[];
  /** How many the day has already, with whatever quantity it has given them since. */
  alreadyThere: number;
  /** How many are for a supplier that is archived, or has that date as a closed day. */
  closed: number;
}

const isSameFreight = (a: Order, b: Order): boolean =>
  (['supplier', 'direction', 'boxType', 'palletType'] as const).every((field) => a[field] === b[field]);

export function fillingOn(
  date: string,
  standing: readonly StandingOrder[],
  orders: readonly Order[],
  suppliers: readonly MasterSupplier[],
): Filling {
  const present = byId(orders);
  const open = byId(suppliers.filter(({ isArchived, closedDays }) => !isArchived && !closedDays.includes(date)));
  const filling: Filling = { toAdd: [], alreadyThere: 0, closed: 0 };
  for (const { weekdays, ...order } of standing) {
    if (!weekdays.includes(weekdayOf(date))) continue;
    // The day's list may use the same number for something else.
    let namesake = present.get(order.id);
    while (namesake && !isSameFreight(namesake, order)) namesake = present.get((order.id += '-S'));
    if (namesake) filling.alreadyThere++;
    else if (!open.has(order.supplier)) filling.closed++;
    else {
      filling.toAdd.push(order);
      present.set(order.id, order);
    }
  }
  return filling;
}
