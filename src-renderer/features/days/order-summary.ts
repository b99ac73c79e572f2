import type { Catalogue } from '../../../src-main/app/orders/order-book.ts';
import { byId } from '../../../src-main/domain/collections.ts';
import { spareRoom } from '../../../src-main/domain/parts/part.ts';
import { orderKg, type Order } from '../../../src-main/domain/scenario.ts';
import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';

/**
 * Returns a line such as "14 suppliers · 9,120 kg out · 8,400 kg back". The weights leave out the pallets that boxes
 * will need.
 */
export function summaryOf(orders: readonly Order[], catalogue: Catalogue): string {
  const boxTypes = byId(catalogue.boxTypes);
  const kg = { delivery: 0, pickup: 0 };
  for (const order of orders) kg[order.direction] += orderKg(order, boxTypes);
  const suppliers = formatCount(new Set(orders.map(({ supplier }) => supplier)).size, 'supplier');
  const rounded = orders.filter((order) => spareRoom(order) > 0).length;
  const rounding = rounded > 0 ? ` · ${formatNumber(rounded)} rounded up` : '';
  return `${suppliers} · ${formatNumber(kg.delivery)} kg out · ${formatNumber(kg.pickup)} kg back${rounding}`;
}
