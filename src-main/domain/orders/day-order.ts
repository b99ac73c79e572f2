/** An order as a day keeps it: with its source, which decides what may replace it. */
import { daysLater } from '../clock.ts';
import { orderSchema, type Order } from '../scenario.ts';

export interface DayOrder extends Order {
  /** An edit by hand leaves the source as it is, but for empties, which their rule then leaves to the dispatcher. */
  source: 'typed' | 'standing' | 'list' | 'empties';
  /** The imported list that it belongs to. */
  listId?: number;
  /** The order number as that list gave it. Several lines may share it, whereas an id is unique in its scenario. */
  number?: string;
  /** The standing order that it was filled from, also after a line of a list has taken its place. */
  standingId?: string;
  /** For a call-off that is collected early: the day that it was called off for, and its due time on that day. */
  calledFor?: string;
  calledDueBy?: Order['dueBy'];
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

export type ChangeKind = 'Added' | 'Changed' | 'Removed' | 'Left out' | 'Same';

type ShownChange = OrderChange<Order & { weekdays?: number[] }> & { isLeftOut?: boolean };

export function kindOf({ before, after, isLeftOut }: ShownChange): ChangeKind {
  if (isLeftOut) return 'Left out';
  if (!before || !after) return after ? 'Added' : 'Removed';
  return isSameOrder(before, after) && `${before.weekdays}` === `${after.weekdays}` ? 'Same' : 'Changed';
}

/** The lowest comes first. In a long list, what is lost must not hide behind what is added. */
export const rankOfChange = ({ before, after, note }: ShownChange): number => (!after ? 0 : note ? 1 : before ? 2 : 3);

/** A file without a Priority column leaves the priority that the dispatcher has given an order. */
export const keepingPriority = <Line extends Order>(
  line: Line,
  before: Order | undefined,
  hasPriorities: boolean,
): Line => (before && !hasPriorities ? { ...line, priority: before.priority } : line);

/**
 * What the dispatcher may have added to an order by hand, beside its priority. An order has no field for the need date,
 * which is the whole days in its due time.
 */
export const ADDED_FIELDS = ['readyAt', 'dueBy', 'dueDate', 'gate', 'palletGroup', 'boxWeightKg', 'empties'] as const;
export type AddedField = (typeof ADDED_FIELDS)[number];

/** A file leaves alone what it has no column for, as long as the order is for the same freight. */
export function keepingAdded<Line extends Order>(
  line: Line,
  before: Order | undefined,
  lacking: readonly AddedField[],
): Line {
  const isOwn = (field: Exclude<AddedField, 'dueDate'>): boolean =>
    before?.[field] !== undefined &&
    before[field] !== line[field] &&
    // The part's due time moves by whole days with the file's need date, and was then not typed.
    (field !== 'dueBy' || lacking.includes('dueDate') || daysLater(before.dueBy, line.dueBy) === undefined);
  const kept = lacking.filter((field) => field !== 'dueDate').filter(isOwn);
  if (!before || kept.length === 0 || freightKey(line) !== freightKey(before)) return line;
  if (line.boxType !== before.boxType || line.palletType !== before.palletType) return line;
  return { ...line, ...Object.fromEntries(kept.map((field) => [field, before[field]])) };
}

/** Equal for orders that move the same kind of freight the same way for the same supplier. */
export const freightKey = ({ supplier, direction, part, boxType, palletType }: Order): string =>
  `${supplier}\n${direction}\n${part ?? `\n${boxType ?? ''}\n${palletType ?? ''}`}`;

/** Equal for orders that also move the same amount of it. */
export const amountKey = (order: Order): string =>
  `${freightKey(order)} ${order.quantity} ${order.weightKg} ${order.heightMm} ${order.pieces}`;
