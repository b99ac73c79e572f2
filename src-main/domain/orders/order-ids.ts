import { t } from '../language/messages.ts';
import type { Order } from '../scenario.ts';

/** Ends the id under which another truck carries stranded freight. */
export const FETCHED = ' (fetched)';

/** Ends the id of the part of a short order that is ready later, or not today. */
export const REST = ' (rest)';

/** Names an order without a number that is added to a day which is already planned. */
export const lateId = (number: number): string => `Late-${number}`;

/** Names an order that is carried over from `date`. One that is carried over again names only the latest day. */
export const carriedId = (id: string, date: string): string =>
  `${id.replace(/ from \d{4}-\d\d-\d\d.*$/, '')} from ${date}`;

export const isCarriedOver = ({ id }: Order): boolean => / from \d{4}-\d\d-\d\d/.test(id);

const freightWordOf = (order: Order): string => order.part ?? order.boxType ?? order.palletType ?? 'loose';

/** Names an order without a number for what it carries, as in `0042-pickup-KLT`. */
const madeIdOf = (order: Order): string => `${order.supplier}-${order.direction}-${freightWordOf(order)}`;

/**
 * Translates the English words that Milkrun has put into an id, and leaves the user's own text as it is. An id such as
 * `0042-pickup-KLT` is known for Milkrun's by its `order`: the supplier or the freight may have changed since, but not both.
 */
export function idInWords(id: string, order?: Order): string {
  const ending = ([FETCHED, REST] as const).find((each) => id.endsWith(each));
  if (ending) return idInWords(id.slice(0, -ending.length), order) + t(ending);
  const [, original, date] = /^(.+) from (\d{4}-\d\d-\d\d(?: \(\d+\))?)$/s.exec(id) ?? [];
  if (original) return t('{id} from {date}', { id: idInWords(original, order), date });
  const [, number] = /^Late-(\d+)$/.exec(id) ?? [];
  if (number) return t('Late-{number}', { number });
  const [, supplier, direction, freight] = /^(.+?)-(pickup|delivery)-(.+)$/s.exec(id) ?? [];
  if (!order || !supplier || (supplier !== order.supplier && !freight.startsWith(freightWordOf(order)))) return id;
  return [supplier, t(direction as Order['direction']), freight.replace(/^loose(?=-\d+$|$)/, t('loose'))].join('-');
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
