/** The orders that recur by weekday: filling a day from them, and importing them. */
import { z } from 'zod';
import { byId } from '../collections.ts';
import { weekdayOf, type MasterSupplier } from '../company.ts';
import { orderSchema, type Order } from '../scenario.ts';
import { formatCount } from '../units.ts';
import {
  amountKey,
  freightKey,
  isSameOrder,
  keepingAdded,
  keepingPriority,
  type AddedField,
  type DayOrder,
  type OrderChange,
} from './day-order.ts';
import { giveIds, isCarriedOver } from './order-ids.ts';
import { alikeIn, pairUp, SAME_FREIGHT, SAME_NUMBER, SAME_NUMBER_AND_FREIGHT, type Likeness } from './pairing.ts';
import type { Questions } from './questions.ts';

export const standingOrderSchema = orderSchema.extend({
  /** Monday is 1. */
  weekdays: z.array(z.int().min(1).max(7)).min(1, 'Give at least one weekday.'),
});
export type StandingOrder = z.output<typeof standingOrderSchema>;

export interface Filling {
  changes: OrderChange[];
  /** How many the day has already, in whatever form it has given them since. */
  alreadyThere: number;
  /** Those that the day seems to have in another amount, while they are not added. */
  doubtful: { order: Order; present: DayOrder }[];
  /** How many are for a supplier that is archived, or has that date as a closed day. */
  closed: number;
}

const FILLED_FROM_IT: Likeness<StandingOrder, DayOrder> = {
  ofLine: ({ id }) => id,
  ofOrder: ({ standingId }) => standingId,
};

/** Freight of an earlier or a later day, and empties that a rule sends, come on top of a day's standing orders. */
const isDaysOwn = (order: DayOrder): boolean => !order.calledFor && order.source !== 'empties' && !isCarriedOver(order);

/**
 * Gives a day the standing orders of its weekday, each once. Those of other weekdays, which a copy of another day has
 * brought, make way. A typed or imported order with the same freight counts as the standing one; if its amount
 * differs, the user is asked. `collectedEarly` are the day's call-offs that earlier days hold.
 */
export function fillingOn(
  date: string,
  standing: readonly StandingOrder[],
  orders: readonly DayOrder[],
  collectedEarly: readonly DayOrder[],
  suppliers: readonly MasterSupplier[],
  questions: Questions,
): Filling {
  const due = standing.filter(({ weekdays }) => weekdays.includes(weekdayOf(date)));
  const pairs = new Map<StandingOrder, DayOrder>();
  const others = pairUp(due, [...orders.filter(isDaysOwn), ...collectedEarly], [FILLED_FROM_IT], pairs);
  const isMisplaced = ({ source, standingId }: DayOrder): boolean => source === 'standing' && standingId !== undefined;
  const misplaced = new Set(others.filter(isMisplaced));
  const unclaimed = others.filter((order) => !isMisplaced(order));
  const uneven = pairUp(due, unclaimed, [alikeIn(amountKey)], pairs);

  const open = byId(suppliers.filter(({ isArchived, closedDays }) => !isArchived && !closedDays.includes(date)));
  const lacking = due.filter((order) => !pairs.has(order) && open.has(order.supplier));
  const doubts = new Map<StandingOrder, DayOrder>();
  pairUp(lacking, uneven, [alikeIn(freightKey)], doubts);
  if (doubts.size > 0) {
    const question = `The day has the freight of ${formatCount(doubts.size, 'standing order')} already, in another amount.`;
    const labels = { same: "Keep the day's amount", further: 'Add the standing amount as well' };
    if (questions.ask('amount', question, labels) === 'further') doubts.clear();
  }

  const added = lacking
    .filter((order) => !doubts.has(order))
    .map(({ weekdays, ...order }): DayOrder => ({ ...order, source: 'standing', standingId: order.id }));
  giveIds(
    added,
    orders.flatMap((order) => (misplaced.has(order) ? [] : order.id)),
  );
  const replaced = new Map<DayOrder, DayOrder>();
  const removed = pairUp(added, [...misplaced], [alikeIn(freightKey)], replaced);
  const note = (before?: DayOrder): string | undefined => before && `${before.id} stands for other weekdays`;
  return {
    changes: [
      ...added.map((after) => ({ before: replaced.get(after), after, note: note(replaced.get(after)) })),
      ...removed.map((before) => ({ before, note: note(before) })),
    ],
    alreadyThere: pairs.size,
    doubtful: [...doubts].map(([order, present]) => ({ order, present })),
    closed: due.length - pairs.size - lacking.length,
  };
}

const onSameWeekdays = ({ ofLine, ofOrder }: Likeness): Likeness<StandingOrder, StandingOrder> => {
  const withWeekdays = (key: string | undefined, { weekdays }: StandingOrder): string | undefined =>
    key && `${key} ${weekdays}`;
  return {
    ofLine: (line) => withWeekdays(ofLine(line), line),
    ofOrder: (order) => withWeekdays(ofOrder(order), order),
  };
};

/** The standing orders are one list. A line keeps the id of the order that it stands for, which filled days remember. */
export function importStanding(
  {
    lines,
    hasPriorities,
    lacking = [],
  }: { lines: readonly StandingOrder[]; hasPriorities: boolean; lacking?: AddedField[] },
  present: readonly StandingOrder[],
  questions: Questions,
): OrderChange<StandingOrder>[] {
  const pairs = new Map<StandingOrder, StandingOrder>();
  const likenesses = [
    ...SAME_NUMBER_AND_FREIGHT.map(onSameWeekdays),
    ...SAME_NUMBER_AND_FREIGHT,
    ...SAME_NUMBER,
    ...SAME_FREIGHT.map(onSameWeekdays),
  ];
  const others = pairUp(lines, present, likenesses, pairs);
  const question = `No row of this file matches ${formatCount(others.length, 'standing order')} that you have.`;
  const labels = { remove: 'Replace all by this file', keep: 'Keep what it lacks' };
  const isReplacing = others.length > 0 && questions.ask('others', question, labels) === 'remove';
  const removed = isReplacing ? pairUp(lines, others, SAME_FREIGHT, pairs) : [];

  const changes = lines.map((line) => {
    const before = pairs.get(line);
    const kept = keepingAdded(keepingPriority(line, before, hasPriorities), before, lacking);
    return { before, after: { ...kept, id: before?.id ?? line.id, orderNumber: before?.orderNumber } };
  });
  giveIds(
    changes.flatMap(({ before, after }) => (before ? [] : after)),
    present.map(({ id }) => id),
  );
  return [
    ...changes.filter(
      ({ before, after }) => !before || !isSameOrder(before, after) || `${before.weekdays}` !== `${after.weekdays}`,
    ),
    ...removed.map((before) => ({ before })),
  ];
}
