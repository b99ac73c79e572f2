/** Imports a list of orders: it decides which scenario each line goes to, makes the preview, and writes the orders. */
import { z } from 'zod';
import { groupBy } from '../../domain/collections.ts';
import { ofArchivedSuppliers } from '../../domain/orders/archived.ts';
import {
  amountKey,
  isSameOrder,
  type DayOrder,
  type OrderChange,
  type OrderLine,
} from '../../domain/orders/day-order.ts';
import { importList, type ListDay, type ListOutcome } from '../../domain/orders/list-import.ts';
import { Questions } from '../../domain/orders/questions.ts';
import { formatDate } from '../../domain/region.ts';
import { orderSchema, type Order } from '../../domain/scenario.ts';
import { between, mapInSteps, type Steps } from '../../domain/steps.ts';
import { formatCount } from '../../domain/units.ts';
import { readMasterData } from '../../store/master-data.ts';
import { addList, datesOfLists, deleteEmptyLists, namesOfLists } from '../../store/order-lists.ts';
import { changeOrders, listDayOrders } from '../../store/orders.ts';
import type { Store } from '../../store/rows.ts';
import { getScenario, type ScenarioSummary } from '../../store/scenarios.ts';
import type { Context } from '../command.ts';
import { dateOf, dateSchema, findMain, openDay, targetSchema, today, type Target } from '../days/open-day.ts';
import { dataOf } from '../days/overriding.ts';
import { followingEmpties } from '../empties/follow.ts';
import { importProgress } from '../importing/events.ts';
import { askAboutCollected, askAboutMoving } from '../regular/call-off-questions.ts';
import { CallOffs } from '../regular/call-offs.ts';
import { SlowStep } from '../undo/slow-step.ts';
import { checkOrders, importingSchema, type Catalogue } from './order-book.ts';
import { placeOf, shortened, type OrderPreview, type PreviewRow } from './preview.ts';

export const listImportSchema = importingSchema.extend({
  /** The day or scenario that is in view. It takes the lines that have no date. */
  into: targetSchema,
  /** The file's name, which becomes the list's. */
  name: z.string().min(1),
  /** The lines themselves, or the token under which the lines of the open file are held. */
  lines: z.union([z.string(), z.array(orderSchema.extend({ id: z.string(), date: dateSchema.optional() }))]),
});
type Given = z.output<typeof listImportSchema>;
type Request = Omit<Given, 'lines'> & { lines: readonly OrderLine[] };

const withLines = ({ lines, ...given }: Given, { spreadsheets }: Context): Request => ({
  ...given,
  lines: typeof lines === 'string' ? (spreadsheets.heldRecords(lines) as OrderLine[]) : lines,
});

interface Draft extends ListOutcome {
  /** This is set if the list goes to one scenario that is not its day's main one. */
  only?: ScenarioSummary;
  catalogue: Catalogue;
  leftOut: { date: string; line: OrderLine; note: string }[];
  questions: Questions;
}

/** A list goes to the main scenario of each day, unless the user means another that is in view. */
function askForScenario(store: Store, into: Target, questions: Questions): ScenarioSummary | undefined {
  const inView = 'scenarioId' in into ? getScenario(store, into.scenarioId) : undefined;
  if (!inView || inView.isFromFile) return inView;
  const main = findMain(store, inView.date);
  if (!main || main.id === inView.id) return undefined;
  const labels = { main: `Import into “${main.name}”`, only: 'Import into the what-if alone' };
  return questions.ask('scenario', `“${inView.name}” is a what-if.`, labels) === 'only' ? inView : undefined;
}

function askAboutArchived(lines: OrderLine[], { suppliers }: Catalogue, questions: Questions): Set<OrderLine> {
  const { orders, whose } = ofArchivedSuppliers(lines, suppliers);
  if (orders.size === 0) return orders;
  const question = `${formatCount(orders.size, 'row is', 'rows are')} for ${whose}.`;
  const answer = questions.ask('archived', question, { leave: 'Leave out', take: 'Import all the same' });
  return answer === 'take' ? new Set() : orders;
}

/** An exported day has the return orders that a rule made. They stay that rule's when the day is imported again. */
function withoutReturns(lines: Order[], orders: readonly DayOrder[]): Order[] {
  const returns = new Set(
    orders.flatMap((order) => (order.source === 'empties' ? `${order.id} ${amountKey(order)}` : [])),
  );
  return returns.size === 0
    ? lines
    : lines.filter((line) => !line.empties || !returns.has(`${line.id} ${amountKey(line)}`));
}

const inUse = (callOffs: CallOffs): CallOffs | undefined => (callOffs.isInUse ? callOffs : undefined);

function* draftImport(store: Store, { into, name, lines, hasPriorities, lacking, answers }: Request): Steps<Draft> {
  const questions = new Questions(answers);
  const dateInView = dateOf(store, into);
  const only = askForScenario(store, into, questions);
  const catalogue = only ? dataOf(store, only.id) : readMasterData(store);
  const isForHere = ({ date = dateInView }: OrderLine): boolean => !only || date === only.date;
  const archived = askAboutArchived(lines.filter(isForHere), catalogue, questions);
  const isTaken = (line: OrderLine): boolean => isForHere(line) && !archived.has(line);

  const byDate = groupBy(lines.filter(isForHere), ({ date = dateInView }) => date);
  const dates = [...byDate.keys()].sort();
  // A list that rolls on from day to day drops its past days without cancelling them.
  const [firstOpen] = [dates[0], today()].sort();
  const callOffs = only ? undefined : inUse(new CallOffs(store, firstOpen));
  const wanted = new Map([...byDate].map(([date, own]) => [date, own.filter(isTaken)]));
  const { rest, covered } = askAboutCollected(callOffs, wanted, questions);
  const dayOn = (date: string): ListDay => {
    const scenario = only ?? findMain(store, date);
    const stored = scenario ? listDayOrders(store, scenario.id) : [];
    const orders = callOffs?.calledFor(date, stored) ?? stored;
    const own = (rest.get(date) ?? []).map(({ date, ...order }) => order);
    return { date, lines: withoutReturns(own, orders), orders };
  };
  const days = yield* between(
    0,
    0.4,
    mapInSteps(dates, (date) => dayOn(date)),
  );
  const otherDaysOf = (listIds: number[]): ListDay[] =>
    (only ? [] : [...new Set([...datesOfLists(store, listIds), ...(callOffs?.dates ?? [])])].sort())
      .filter((date) => date >= firstOpen && !byDate.has(date))
      .map((date) => dayOn(date))
      .filter(({ orders }) => orders.some(({ listId = NaN }) => listIds.includes(listId)));
  const listNames = namesOfLists(
    store,
    days.flatMap(({ orders }) => orders),
  );
  const leftOut = lines
    .filter((line) => !isTaken(line) || covered.has(line))
    .map((line) => ({
      date: line.date ?? dateInView,
      line,
      note:
        covered.get(line) ??
        (archived.has(line) ? 'The supplier is archived' : `This scenario is for ${formatDate(dateInView)} alone`),
    }));
  const outcome = yield* between(
    0.4,
    1,
    importList({ name, hasPriorities, lacking, days, listNames, otherDaysOf }, questions),
  );
  const placed = callOffs ? askAboutMoving(callOffs, outcome.days, questions) : outcome.days;
  return { ...outcome, days: placed, only, catalogue, leftOut, questions };
}

const isWorthShowing = ({ before, after, note }: OrderChange): boolean =>
  !before || !after || note !== undefined || !isSameOrder(before, after);

function* previewing(store: Store, request: Request): Steps<OrderPreview> {
  const { days, only, leftOut, questions } = yield* between(0, 0.9, draftImport(store, request));
  const places = days.map(({ date }) => placeOf(store, date, only ?? findMain(store, date)));
  const byDay = mapInSteps(days, ({ changes }, at): PreviewRow[] =>
    changes.filter(isWorthShowing).map(({ before, after, note }) => ({ before, after, note, place: places[at] })),
  );
  const changed = (yield* between(0.9, 1, byDay)).flat();
  const omitted = leftOut.map(({ date, line, note }) => ({ after: line, note, isLeftOut: true, place: { date } }));
  return shortened({
    questions: questions.asked,
    places,
    rows: [...omitted, ...changed],
    unchanged: request.lines.length - leftOut.length - changed.filter(({ after }) => after).length,
  });
}

export const previewList = (context: Context, given: Given): Promise<OrderPreview> =>
  new SlowStep(previewing(context.store, withLines(given, context))).run(importProgress(context.emit, 'comparing'));

function* storing(store: Store, request: Request): Steps<{ label: string; result: string[] }> {
  const draft = yield* between(0, 0.15, draftImport(store, request));
  draft.questions.refuseIfOpen();
  const days = draft.days
    .filter(({ changes }) => changes.length > 0)
    .map((day) => ({ ...day, orders: day.changes.flatMap(({ after }) => after ?? []) }));
  const listId = draft.listId ?? addList(store, draft.name);
  const writing = mapInSteps(days, ({ date, changes, orders }) => {
    checkOrders(orders, draft.catalogue);
    for (const order of orders) order.listId = listId;
    const { id } = draft.only ?? openDay(store, date);
    return changeOrders(store, id, changes) ? [id] : [];
  });
  const changed = (yield* between(0.15, 0.7, writing)).flat();
  deleteEmptyLists(store);
  yield* between(0.7, 1, followingEmpties(store, changed));
  const label = `Import ${formatCount(request.lines.length - draft.leftOut.length, 'order')}`;
  return { label, result: days.flatMap(({ date, orders }) => (orders.length > 0 ? date : [])) };
}

/** Stores a list on all of its days or on none. Gives the days that the list has orders for. */
export function storeList(context: Context, given: Given): Promise<string[]> {
  const work = storing(context.store, withLines(given, context));
  return context.undoHistory.recordSlowly(['days'], work, importProgress(context.emit, 'saving'));
}
