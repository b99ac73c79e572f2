import type { Order } from '../scenario.ts';

type IdWord = Order['direction'] | 'loose';

/** Names an order without a number for what it carries, as in `0042-pickup-KLT`. `say` can translate the words in it. */
export function madeIdOf(order: Order, say = (word: IdWord): string => word): string {
  const freight = order.part ?? order.boxType ?? order.palletType ?? say('loose');
  return `${order.supplier}-${say(order.direction)}-${freight}`;
}

/**
 * Gives each order an id that is not `taken` and that no other has. The first line of order 4711 keeps that number, and
 * the second becomes `4711/2`, with 4711 as its `orderNumber`. An order without a number is named for what it carries
 * and not for its row, so that a list that is sorted anew or extended gives the same ids.
 */
export function giveIds(orders: readonly Order[], taken: Iterable<string> = []): void {
  const used = new Set(taken);
  const unnamed: Order[] = [];
  for (const order of orders) {
    if (order.id === '' || used.has(order.id)) unnamed.push(order);
    used.add(order.id);
  }
  const counts = new Map<string, number>();
  for (const order of unnamed) {
    const stem = order.id || madeIdOf(order);
    const joint = order.id ? '/' : '-';
    if (order.id) order.orderNumber ??= order.id;
    let count = counts.get(stem) ?? 0;
    do order.id = ++count === 1 ? stem : `${stem}${joint}${count}`;
    while (used.has(order.id));
    counts.set(stem, count);
    used.add(order.id);
  }
}
