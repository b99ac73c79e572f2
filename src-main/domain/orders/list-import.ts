/**
 * What importing a list does to the days that it covers. A corrected list replaces the earlier one and nothing else.
 * The preview and the import both come from here, so they cannot differ. The work is linear in the lines and orders.
 */
import { freeName, groupBy, sum } from '../collections.ts';
import { formatDate } from '../region.ts';
import type { Order } from '../scenario.ts';
import { between, mapInSteps, type Steps } from '../steps.ts';
import { formatCount } from '../units.ts';
import {
  amountKey,
  keepingAdded,
  keepingPriority,
  type AddedField,
  type DayOrder,
  type OrderChange,
} from './day-order.ts';
import { giveIds, isCarriedOver } from './order-ids.ts';
import { pairUp, SAME_FREIGHT, SAME_NUMBER, SAME_NUMBER_AND_FREIGHT, SAME_NUMBER_AND_SUPPLIER } from './pairing.ts';
import { nameSome, type Questions } from './questions.ts';

export interface ListDay {
  date: string;
  /** What the file has for this day. An `id` is the order number, as in `OrderLine`. */
  lines: readonly Order[];
  /** What the day has now. */
  orders: readonly DayOrder[];
}

export interface ListImport {
  /** The file's name. */
  name: string;
  hasPriorities: boolean;
  /** The other fields that the file has no column for. */
  lacking: readonly AddedField[];
  days: readonly ListDay[];
  /** The names of the lists that those days have, by id. */
  listNames: ReadonlyMap<number, string>;
  /** The days still to come on which these lists have orders, and the file has none. */
  otherDaysOf(listIds: number[]): ListDay[];
}

export interface ListOutcome {
  /** The file's, with a number if a list that stays has that name, so that the user can tell the two apart. */
  name: string;
  /** The replaced list that has this name, and so goes on. */
  listId?: number;
  /** Each line is some change's `after`, still without its `listId`, also where nothing differs. */
  days: { date: string; changes: OrderChange[] }[];
}

/** The order that each line stands for. Lines of all days share one, since each is an object of its own. */
type Pairs = Map<Order, DayOrder>;

const WITHIN_A_LIST = [...SAME_NUMBER_AND_FREIGHT, ...SAME_NUMBER_AND_SUPPLIER, ...SAME_NUMBER, ...SAME_FREIGHT];
const SAME_NUMBER_OR_FREIGHT = [...SAME_NUMBER_AND_FREIGHT, ...SAME_NUMBER_AND_SUPPLIER, ...SAME_FREIGHT];

/** Orders from elsewhere that a line may stand for. Two lists often have the same freight, so there the number counts. */
const LOOKALIKES = [
  { source: 'list', what: 'order from another list', likenesses: SAME_NUMBER_AND_FREIGHT },
  { source: 'standing', what: 'standing order', likenesses: SAME_NUMBER_OR_FREIGHT },
  { source: 'typed', what: 'typed order', likenesses: SAME_NUMBER_OR_FREIGHT },
  { source: 'carried', what: 'carried-over order', likenesses: SAME_NUMBER_OR_FREIGHT },
] as const;

const originOf = (order: DayOrder): DayOrder['source'] | 'carried' =>
  order.source === 'typed' && isCarriedOver(order) ? 'carried' : order.source;

/**
 * Neither a name nor the contents prove that a file corrects a list, so only both together suggest the answer. An ERP
 * names each export anew, so among call-offs the same parts are enough.
 */
function* askWhichAreReplaced({ name, days, listNames }: ListImport, questions: Questions): Steps<Set<number>> {
  const listOf = ({ listId }: DayOrder): string | undefined => listNames.get(listId ?? NaN);
  const earlier = groupBy(
    days.flatMap(({ orders }) => orders),
    listOf,
  );
  const countRecurring = ({ lines, orders }: ListDay, listName: string): number => {
    const pairs: Pairs = new Map();
    const namesakes = orders.filter((order) => listOf(order) === listName);
    pairUp(lines, namesakes, [...SAME_NUMBER_AND_FREIGHT, ...SAME_FREIGHT], pairs);
    return pairs.size;
  };
  const replaced = new Set<number>();
  for (const [listName, orders] of earlier) {
    if (listName === undefined) continue;
    const isAlike = listName === name || orders.every(({ part }) => part !== undefined);
    const recurring = yield* mapInSteps(isAlike ? days : [], (day) => countRecurring(day, listName));
    const isLikely = 2 * sum(recurring, (count) => count) >= orders.length;
    const answer = questions.ask(
      `list ${listName}`,
      `“${listName}” brought ${formatCount(orders.length, 'order')} earlier.`,
      { replace: 'Replace that list', keep: 'Keep it, and add this one' },
      isLikely ? 'replace' : undefined,
    );
    if (answer === 'replace') for (const { listId = NaN } of orders) replaced.add(listId);
  }
  return replaced;
}

/** A day that the file lacks may have been cancelled, or the file may correct only the others. */
function askAboutOtherDays(days: ListDay[], isReplaced: (order: DayOrder) => boolean, questions: Questions): ListDay[] {
  if (days.length === 0) return [];
  const count = formatCount(
    sum(days, ({ orders }) => orders.filter(isReplaced).length),
    'order',
  );
  const dates = nameSome(days.map(({ date }) => formatDate(date)));
  const question = `The earlier list also has ${count} on ${dates}, and this file has none.`;
  const answer = questions.ask('other days', question, { remove: 'They are cancelled', keep: 'They stay' });
  return answer === 'remove' ? days : [];
}

/** Adds to `pairs` what the user takes for the same order. Gives a note for each line that is in question. */
function askAboutLookalikes(days: ListDay[], pairs: Pairs, questions: Questions): Map<Order, string> {
  const notes = new Map<Order, string>();
  for (const { source, what, likenesses } of LOOKALIKES) {
    const alike: Pairs = new Map();
    for (const { lines, orders } of days) {
      const candidates = orders.filter((order) => originOf(order) === source);
      if (candidates.length > 0)
        pairUp(
          lines.filter((line) => !pairs.has(line)),
          candidates,
          likenesses,
          alike,
        );
    }
    if (alike.size === 0) continue;
    // A supplier often has the same amount every day, so that does not show a line to be what an earlier day left.
    const isEqual = [...alike].every(
      ([line, order]) => amountKey(line) === amountKey(order) && (source !== 'carried' || line.id === order.id),
    );
    const answer = questions.ask(
      `like ${source}`,
      `${formatCount(alike.size, 'row looks', 'rows look')} like ${source === 'list' ? 'an' : 'a'} ${what} of that day.`,
      { same: 'It is the same order', further: 'It comes in addition' },
      isEqual ? 'same' : undefined,
    );
    for (const [line, order] of alike) {
      if (answer === 'same') pairs.set(line, order);
      notes.set(line, `${answer === 'same' ? 'Takes the place of' : 'Looks like'} the ${what} ${order.id}`);
    }
  }
  return notes;
}

/** An order keeps its id, by which plans know it, unless the line brings another number. */
function changeBy(
  line: Order,
  before: DayOrder | undefined,
  note: string | undefined,
): OrderChange & { after: DayOrder } {
  const keepsId = before && (line.id === '' || line.id === before.id || line.id === before.number);
  const id = keepsId ? before.id : line.id;
  const number = (keepsId && before.number) || line.id || undefined;
  const orderNumber = keepsId ? before.orderNumber : undefined;
  return { before, after: { ...line, id, number, orderNumber, source: 'list', standingId: before?.standingId }, note };
}

const removalOf = (before: DayOrder): OrderChange => ({
  before,
  note: before.standingId && `It stood for the standing order ${before.standingId}`,
});

export function* importList(list: ListImport, questions: Questions): Steps<ListOutcome> {
  const replaced = yield* between(0, 0.3, askWhichAreReplaced(list, questions));
  const isReplaced = ({ listId = NaN }: DayOrder): boolean => replaced.has(listId);
  const days = [...list.days, ...askAboutOtherDays(list.otherDaysOf([...replaced]), isReplaced, questions)];

  const pairs: Pairs = new Map();
  const pairing = mapInSteps(days, ({ lines, orders }) =>
    pairUp(lines, orders.filter(isReplaced), WITHIN_A_LIST, pairs),
  );
  const cancelled = yield* between(0.3, 0.6, pairing);
  const rest = days.map((day) => ({ ...day, orders: day.orders.filter((order) => !isReplaced(order)) }));
  const notes = askAboutLookalikes(rest, pairs, questions);

  const changesOn = ({ lines, orders }: ListDay, removed: DayOrder[]): OrderChange[] => {
    const changes = lines.map((line) => {
      const before = pairs.get(line);
      return changeBy(
        keepingAdded(keepingPriority(line, before, list.hasPriorities), before, list.lacking),
        before,
        notes.get(line),
      );
    });
    const renamed = changes.filter(({ before, after }) => before?.id !== after.id);
    const gone = new Set([...removed, ...renamed.map(({ before }) => before)]);
    giveIds(
      renamed.map(({ after }) => after),
      orders.flatMap((order) => (gone.has(order) ? [] : order.id)),
    );
    return [...changes, ...removed.map(removalOf)];
  };
  const kept = [...list.listNames].flatMap(([id, name]) => (replaced.has(id) ? [] : name));
  const name = freeName(list.name, kept);
  return {
    name,
    listId: [...replaced].find((id) => list.listNames.get(id) === name),
    days: yield* between(
      0.6,
      1,
      mapInSteps(days, (day, at) => ({ date: day.date, changes: changesOn(day, cancelled[at]) })),
    ),
  };
}
