/** Finds the order that a line of a file, or a standing order, stands for. */
import { groupBy } from '../collections.ts';
import type { Order } from '../scenario.ts';
import { amountKey, freightKey } from './day-order.ts';

/** An order that is there already. */
type Present = Order & { number?: string };

/** A line and an order are alike if their keys are equal. One whose key is empty is like no other. */
export interface Likeness<Line = Order, Old = Present> {
  ofLine(line: Line): string | undefined;
  ofOrder(order: Old): string | undefined;
}

export const alikeIn = <Row>(keyOf: (row: Row) => string): Likeness<Row, Row> => ({ ofLine: keyOf, ofOrder: keyOf });

/** An exported day gives an order's id as its number, so both are tried. */
const byNumberAnd = (keyOf: (order: Order) => string): Likeness[] =>
  (['id', 'number'] as const).map((field) => ({
    ofLine: (line) => line.id && `${line.id}\n${keyOf(line)}`,
    ofOrder: (order) => order[field] && `${order[field]}\n${keyOf(order)}`,
  }));

/** Two different order numbers are two orders, so one side must have none. */
const byFreightAlone = (keyOf: (order: Order) => string): Likeness[] => [
  { ofLine: (line) => (line.id ? undefined : keyOf(line)), ofOrder: keyOf },
  { ofLine: keyOf, ofOrder: (order) => (order.number ? undefined : keyOf(order)) },
];

/** One part may be called off several times a day, for different times or gates. */
const callKey = (order: Order): string => `${freightKey(order)} ${order.dueBy} ${order.gate}`;
const sameCall = (order: Order): string => `${amountKey(order)} ${order.dueBy} ${order.gate}`;

export const SAME_NUMBER_AND_FREIGHT = [sameCall, amountKey, callKey, freightKey].flatMap(byNumberAnd);
export const SAME_NUMBER_AND_SUPPLIER = byNumberAnd(({ supplier, direction }) => `${direction} ${supplier}`);
export const SAME_NUMBER = byNumberAnd(() => '');
export const SAME_FREIGHT = [sameCall, amountKey, callKey, freightKey].flatMap(byFreightAlone);

/**
 * Pairs lines with orders, one for one, by each likeness in turn, so the surest must come first. Lines that are in
 * `pairs` already are passed over, and new pairs are added to it. Gives the orders that are left.
 */
export function pairUp<Line, Old>(
  lines: readonly Line[],
  orders: readonly Old[],
  likenesses: readonly Likeness<NoInfer<Line>, NoInfer<Old>>[],
  pairs: Map<Line, Old>,
): Old[] {
  const left = new Set(orders);
  let open = lines.filter((line) => !pairs.has(line));
  for (const { ofLine, ofOrder } of likenesses) {
    if (open.length === 0 || left.size === 0) break;
    // Reversed, so that `pop` gives the earliest.
    const waiting = groupBy([...left].reverse(), ofOrder);
    open = open.filter((line) => {
      const key = ofLine(line);
      const order = key ? waiting.get(key)?.pop() : undefined;
      if (order === undefined) return true;
      pairs.set(line, order);
      left.delete(order);
      return false;
    });
  }
  return [...left];
}
