/** An order as a day keeps it: with its source, which decides what may replace it. */
import { orderSchema, type Order } from '../scenario.ts';

export interface DayOrder extends Order {
  /** An edit by hand leaves the source as it is. */
  source: 'typed' | 'standing' | 'list';
  /** The imported list that it belongs to. */
  listId?: number;
  /** The order number as that list gave it. Several lines may share it, whereas an id is unique in its scenario. */
  number?: string;
  /** The standing order that it was filled from, also after a line of a list has taken its place. */
  standingId?: string;
}

/** A row of a file. Its `id` is the order number, which may be empty or be shared with other lines. */
export interface OrderLine extends Order {
  date?: string;
}

/** An order is added if there is no `before`, and removed if there is no `after`. */
export interface OrderChange<Row extends Order = DayOrder> {
  before?: Row;
  after?: Row;
  /** Tells the user what the two orders themselves do not. */
  note?: string;
}

export const ORDER_FIELDS = orderSchema.keyof().options;

export const isSameOrder = (a: Order, b: Order): boolean => ORDER_FIELDS.every((field) => a[field] === b[field]);

/** A file without a Priority column leaves the priority that the dispatcher has given an order. */
export const keepingPriority = <Line extends Order>(
  line: Line,
  before: Order | undefined,
  hasPriorities: boolean,
): Line => (before && !hasPriorities ? { ...line, priority: before.priority } : line);

/** Equal for orders that move the same kind of freight the same way for the same supplier. */
export const freightKey = ({ supplier, direction, boxType, palletType }: Order): string =>
  JSON.stringify([supplier, direction, boxType, palletType]);

/** Equal for orders that also move the same amount of it. */
export const amountKey = (order: Order): string =>
  `${freightKey(order)} ${order.quantity} ${order.weightKg} ${order.heightMm}`;
