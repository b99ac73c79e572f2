/**
 * Handles call-offs that are collected before the day that they are called off for. A list is compared with the orders
 * by the days called for, wherever those are stored, and only then is each line given its day of collection. So
 * importing a corrected list neither doubles nor loses any.
 */
import { byId, groupBy } from '../../domain/collections.ts';
import {
  amountKey,
  freightKey,
  type DayOrder,
  type OrderChange,
  type OrderLine,
} from '../../domain/orders/day-order.ts';
import { giveIds } from '../../domain/orders/order-ids.ts';
import { lastOf } from '../../domain/parts/part.ts';
import { formatDate } from '../../domain/region.ts';
import { collectionDayOf } from '../../domain/regular/collection-days.ts';
import type { RegularStop } from '../../domain/regular/regular-stops.ts';
import type { Order } from '../../domain/scenario.ts';
import { listScenarioStandings } from '../../store/open-scenarios.ts';
import { changeOrders, listDayOrders, listEarlyOrders, listOrderIds } from '../../store/orders.ts';
import { listRegularStops } from '../../store/regular-routes.ts';
import type { Store } from '../../store/rows.ts';
import { listSuppliers } from '../../store/suppliers.ts';
import { findMain, openDay, today } from '../days/open-day.ts';
import { followEmpties } from '../empties/follow.ts';

export interface DayChanges {
  date: string;
  changes: OrderChange[];
}

export const isCallOff = ({ source, direction }: DayOrder): boolean => source === 'list' && direction === 'pickup';

/** Gives an order as it was called off, before any move to an earlier day. */
export const asCalled = ({ calledFor, calledDueBy, ...order }: DayOrder): DayOrder =>
  calledFor ? { ...order, dueBy: calledDueBy } : order;

/** The order's due time belongs to the later day that it was called for, so it is set aside. */
export const collectedEarly = (order: DayOrder, calledFor: string): DayOrder => ({
  ...order,
  calledFor,
  calledDueBy: order.dueBy,
  dueBy: undefined,
});

const amountOf = ({ quantity, weightKg = 0 }: Order): number => quantity ?? weightKg;

export class CallOffs {
  readonly #store: Store;
  readonly #stops: Map<string, RegularStop[]>;
  readonly #closedDays: Map<string, { closedDays: string[] }>;
  readonly #released: Set<string>;
  readonly #today = today();
  readonly #early: Map<string | undefined, { date: string; order: DayOrder }[]>;
  /** The stored form and day of each order that `calledFor` has returned. */
  readonly #stored = new Map<DayOrder, { date: string; order: DayOrder }>();
  readonly #days = new Map<string, string>();

  /** This covers the call-offs for `from` and all later days. */
  constructor(store: Store, from: string, stops: readonly RegularStop[] = listRegularStops(store)) {
    const standings = listScenarioStandings(store, this.#today);
    this.#store = store;
    this.#stops = groupBy(stops, ({ supplier }) => supplier);
    this.#closedDays = byId(stops.length > 0 ? listSuppliers(store) : []);
    this.#released = new Set(standings.flatMap(({ date, isReleased }) => (isReleased ? date : [])));
    this.#early = groupBy(listEarlyOrders(store, from), ({ order }) => order.calledFor);
  }

  /** Whether any call-off has moved, or could. */
  get isInUse(): boolean {
    return this.#early.size > 0 || [...this.#stops.values()].flat().some(({ stockDays }) => stockDays !== undefined);
  }

  /** The days that early orders were called off for. */
  get dates(): string[] {
    return [...this.#early.keys()].filter((date) => date !== undefined);
  }

  /** Whether a day is past or released. No call-off moves onto such a day, or off it. */
  isSettled(date: string): boolean {
    return date < this.#today || this.#released.has(date);
  }

  /**
   * The orders that are called off for that day, given those stored on it. Early ones on settled days are left to
   * `collected`.
   */
  calledFor(date: string, own: readonly DayOrder[]): DayOrder[] {
    const early = (this.#early.get(date) ?? []).filter((stored) => !this.isSettled(stored.date));
    const restored = early.map((stored) => {
      const order = asCalled(stored.order);
      this.#stored.set(order, stored);
      return order;
    });
    return [...own.filter(({ calledFor }) => !calledFor), ...restored];
  }

  /** A day that was exported has the orders that are collected early on it, and they are no new call-offs for that day. */
  #exportedOn(date: string, lines: readonly OrderLine[]): Map<OrderLine, string> {
    const keyOf = (order: Order): string => `${order.id} ${amountKey(order)}`;
    const undated = lines.filter((line) => line.date === undefined);
    const here = undated.length > 0 ? listEarlyOrders(this.#store, date).filter((stored) => stored.date === date) : [];
    const days = new Map(here.map(({ order }) => [keyOf(order), order.calledFor]));
    return new Map(
      undated.flatMap((line) => {
        const day = days.get(keyOf(line));
        return day && days.delete(keyOf(line)) ? [[line, `It is the call-off for ${formatDate(day)}`]] : [];
      }),
    );
  }

  /**
   * Takes off a day's lines the freight that settled days have collected early. `covered` holds the lines of which
   * nothing is left, each with a note. `touched` counts those, and also the lines of which only a part is left.
   */
  collected(
    date: string,
    lines: readonly OrderLine[],
  ): { rest: OrderLine[]; covered: Map<OrderLine, string>; touched: number } {
    const settled = (this.#early.get(date) ?? []).filter((stored) => this.isSettled(stored.date));
    const pools = groupBy(
      settled.map(({ date: day, order }) => ({ day, key: freightKey(order), left: amountOf(order) })),
      ({ key }) => key,
    );
    const covered = this.#exportedOn(date, lines);
    let touched = covered.size;
    const rest = lines.flatMap((line): OrderLine[] => {
      if (covered.has(line)) return [];
      let [open, day] = [amountOf(line), ''];
      for (const pool of (pools.size > 0 && pools.get(freightKey(line))) || []) {
        const taken = Math.min(open, pool.left);
        if (taken > 0) day = pool.day;
        pool.left -= taken;
        open -= taken;
      }
      if (!day) return [line];
      touched++;
      if (open > 0) return [line.quantity === undefined ? { ...line, weightKg: open } : lastOf(line, open)];
      covered.set(line, `Collected on ${formatDate(day)}`);
      return [];
    });
    return { rest, covered, touched };
  }

  #dayFor(date: string, { supplier }: Order): string {
    const key = `${date} ${supplier}`;
    const isOpen = (day: string): boolean =>
      !this.isSettled(day) && !this.#closedDays.get(supplier)?.closedDays.includes(day);
    const day = this.#days.get(key) ?? collectionDayOf(date, this.#stops.get(supplier) ?? [], isOpen);
    this.#days.set(key, day);
    return day;
  }

  /**
   * Turns changes by the day called for into changes by the day of collection. `early` counts the orders that are
   * collected early.
   */
  placed(days: readonly DayChanges[], mayMove = true): { days: DayChanges[]; early: number; moved: number } {
    const all: { date: string; change: OrderChange; isArrival?: boolean }[] = [];
    let [early, moved] = [0, 0];
    for (const { date, changes } of days) {
      for (const { before, after, note } of changes) {
        const was = before && (this.#stored.get(before) ?? { date, order: before });
        let day = after && mayMove && isCallOff(after) ? this.#dayFor(date, after) : date;
        if (was && (this.isSettled(was.date) || this.isSettled(day))) day = was.date;
        const order = after && (day === date ? { ...after } : collectedEarly(after, date));
        if (order && day !== date) early++;
        if (was && (!order || was.date === day)) {
          const isArrival = order && order.id !== was.order.id;
          all.push({ date: was.date, change: { before: was.order, after: order, note }, isArrival });
          continue;
        }
        if (was) {
          all.push({ date: was.date, change: { before: was.order, note: `Moves to ${formatDate(day)}` } });
          moved++;
        }
        const why = day === date ? note : `Called off for ${formatDate(date)}, and collected on a regular day`;
        all.push({ date: day, change: { after: order, note: why }, isArrival: true });
      }
    }
    const byDate = groupBy(all, ({ date }) => date);
    for (const [date, own] of byDate) this.#giveIds(date, own);
    const dates = [...new Set([...days.map(({ date }) => date), ...byDate.keys()])].sort();
    return {
      early,
      moved,
      days: dates.map((date) => ({ date, changes: byDate.get(date)?.map(({ change }) => change) ?? [] })),
    };
  }

  /**
   * Gives ids to the orders that move to a day. Ids are unique only within a day, and these orders come from several.
   */
  #giveIds(date: string, own: { change: OrderChange; isArrival?: boolean }[]): void {
    const main = findMain(this.#store, date);
    const freed = new Set(
      own.flatMap(({ change, isArrival }) => (isArrival || !change.after ? (change.before?.id ?? []) : [])),
    );
    const arrivals = own.flatMap(({ change: { after }, isArrival }) => (isArrival && after) || []);
    for (const order of arrivals) Object.assign(order, { id: order.number ?? '', orderNumber: undefined });
    giveIds(
      arrivals,
      (main ? listOrderIds(this.#store, main.id) : []).filter((id) => !freed.has(id)),
    );
  }
}

/** How the call-offs of the days to come would move, to suit these stops. */
export function movesFor(store: Store, stops?: readonly RegularStop[]): { days: DayChanges[]; moved: number } {
  const now = today();
  const callOffs = new CallOffs(store, now, stops);
  if (!callOffs.isInUse) return { days: [], moved: 0 };
  const coming = listScenarioStandings(store, now).flatMap(({ date }) => (date >= now ? date : []));
  const days = [...new Set([...coming, ...callOffs.dates])].map((date) => {
    const main = findMain(store, date);
    const orders = callOffs.calledFor(date, main ? listDayOrders(store, main.id) : []).filter(isCallOff);
    return { date, changes: orders.map((before) => ({ before, after: before })) };
  });
  const placed = callOffs.placed(days);
  const isMove = ({ before, after }: OrderChange): boolean => !before || !after;
  return { ...placed, days: placed.days.map(({ date, changes }) => ({ date, changes: changes.filter(isMove) })) };
}

/** Call this inside a change. It returns how many call-offs moved. */
export function moveCallOffs(store: Store): number {
  const { days, moved } = movesFor(store);
  const changed = days.flatMap(({ date, changes }) => {
    if (changes.length === 0) return [];
    const { id } = openDay(store, date);
    changeOrders(store, id, changes);
    return id;
  });
  followEmpties(store, changed);
  return moved;
}
