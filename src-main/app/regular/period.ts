/** The real days that regular routes are designed from and replayed on. */
import { groupBy } from '../../domain/collections.ts';
import { WEEKDAYS, weekdayOf, type MasterSupplier } from '../../domain/company.ts';
import { InputError } from '../../domain/input-error.ts';
import type { DayOrder } from '../../domain/orders/day-order.ts';
import { addDays } from '../../domain/period.ts';
import { formatDate } from '../../domain/region.ts';
import { collectionDayOf } from '../../domain/regular/collection-days.ts';
import type { DesignRequest, Frequency } from '../../domain/regular/proposal.ts';
import { withRegularRoutes, type RegularStop } from '../../domain/regular/regular-stops.ts';
import { orderSchema, type Order, type Scenario } from '../../domain/scenario.ts';
import { chooseVisitDays } from '../../solver/regular/visit-days.ts';
import { listScenarioStandings } from '../../store/open-scenarios.ts';
import { countOrders, listDayOrders, listEarlyOrders } from '../../store/orders.ts';
import type { Store } from '../../store/rows.ts';
import { listSuppliers } from '../../store/suppliers.ts';
import { assembleScenario, freezeScenario } from '../days/assemble.ts';
import { asCalled, isCallOff } from './call-offs.ts';

/** This is six working weeks. Each day is planned many times over, so more would leave too little time for any. */
export const MOST_DAYS = 30;

export interface RealDay {
  date: string;
  scenarioId: number;
  /** The day's orders, with each call-off on the day that it was called off for. */
  orders: DayOrder[];
}

/** Weekdays on which the same suppliers are visited, and which therefore share their routes. */
export interface DayGroup {
  weekdays: number[];
  days: Scenario[];
}

export function orderedDays(store: Store): { date: string; id: number }[] {
  return listScenarioStandings(store, '').filter(({ id, isMain }) => isMain && countOrders(store, id) > 0);
}

/** Two days may use one id for different orders. */
const arrivingFrom = (date: string, order: DayOrder): DayOrder => ({ ...order, id: `${order.id} (${date})` });

export function readPeriod(store: Store, { from, to }: Pick<DesignRequest, 'from' | 'to'>): RealDay[] {
  const mains = listScenarioStandings(store, '').filter(({ date, isMain }) => isMain && from <= date && date <= to);
  const early = groupBy(listEarlyOrders(store, from), ({ order }) => order.calledFor);
  const isOrdered = ({ id, date }: (typeof mains)[number]): boolean => early.has(date) || countOrders(store, id) > 0;
  const ordered = mains.filter(isOrdered);
  const refuse = (cause: string): never => {
    throw new InputError([{ place: 'to', cause }]);
  };
  if (ordered.length > MOST_DAYS) refuse(`That is ${ordered.length} days with orders. Choose ${MOST_DAYS} at most.`);
  if (ordered.length === 0) refuse('No day of that period has orders. Import them under Days first.');
  const dates = new Set(ordered.map(({ date }) => date));
  return ordered.map(({ id, date }) => ({
    date,
    scenarioId: id,
    orders: [
      ...listDayOrders(store, id).filter(({ calledFor = '' }) => !dates.has(calledFor)),
      ...(early.get(date) ?? []).map((stored) => arrivingFrom(stored.date, asCalled(stored.order))),
    ],
  }));
}

const travelsWithCallOffs = (order: DayOrder): boolean => isCallOff(order) || order.source === 'empties';

/**
 * Moves call-offs, and their empties, to the days on which these stops collect them. What would be collected before the
 * period goes to the same weekday at its end, as the next week's would, so that every variant carries the same freight.
 */
export function onRegularDays(days: readonly RealDay[], stops: readonly RegularStop[]): RealDay[] {
  const bySupplier = groupBy(stops, ({ supplier }) => supplier);
  const dates = days.map(({ date }) => date);
  const inPeriod = (day: string): string | undefined =>
    day >= dates[0] ? dates.find((date) => date === day) : dates.findLast((date) => weekdayOf(date) === weekdayOf(day));
  const placed = days.flatMap(({ date, orders }) =>
    [...groupBy(orders, ({ supplier }) => supplier)].flatMap(([supplier, own]) => {
      const isOpen = (day: string): boolean => inPeriod(day) !== undefined;
      const day = inPeriod(collectionDayOf(date, bySupplier.get(supplier) ?? [], isOpen)) ?? date;
      return own.map((order) =>
        day === date || !travelsWithCallOffs(order)
          ? { day: date, order }
          : { day, order: { ...arrivingFrom(date, order), dueBy: undefined } },
      );
    }),
  );
  const byDay = groupBy(placed, ({ day }) => day);
  return days.map((day) => ({ ...day, orders: byDay.get(day.date)?.map(({ order }) => order) ?? [] }));
}

const plain = (orders: readonly DayOrder[]): Order[] => orders.map((order) => orderSchema.parse(order));

/**
 * Makes valid scenarios of the days, with these regular stops. Without `changeCost`, changes are counted but cost
 * nothing.
 */
export function scenariosOf(
  store: Store,
  days: readonly RealDay[],
  stops: readonly RegularStop[],
  changeCost?: number,
): Scenario[] {
  return days
    .filter(({ orders }) => orders.length > 0)
    .map(({ date, scenarioId, orders }) => {
      try {
        const scenario = withRegularRoutes(freezeScenario(store, scenarioId, plain(orders)), date, stops);
        return { ...scenario, rules: { ...scenario.rules, changeCost } };
      } catch (error) {
        throw error instanceof InputError ? new InputError(`${formatDate(date)}: ${error.message}`) : error;
      }
    });
}

export const openWeekdaysOf = (supplier: MasterSupplier | undefined): number[] =>
  WEEKDAYS.filter((day) => supplier?.week?.some(({ weekday }) => weekday === day) ?? true);

function visitDaysOf(store: Store, days: readonly RealDay[], frequency: Frequency): Map<string, number[]> {
  const all = days.flatMap(({ date, orders }) => orders.map((order) => ({ ...order, weekday: weekdayOf(date) })));
  const bySupplier = groupBy(all, ({ supplier }) => supplier);
  const demands = listSuppliers(store).flatMap((supplier) => {
    const own = bySupplier.get(supplier.id);
    if (!own) return [];
    const orders = own.filter(({ direction }) => direction === 'pickup');
    const isFixed = !own.every(travelsWithCallOffs) || orders.length === 0;
    return { supplier: supplier.id, weekdays: openWeekdaysOf(supplier), orders, isFixed };
  });
  const kinds = groupBy(all, ({ supplier, boxType, palletType }) => JSON.stringify([supplier, boxType, palletType]));
  const everyone = assembleScenario(store, days[0].scenarioId, plain([...kinds.values()].map(([order]) => order)));
  const counts = [...groupBy(days, ({ date }) => weekdayOf(date))].map(([day, { length }]) => [day, length] as const);
  return chooseVisitDays(everyone, demands, new Map(counts), frequency);
}

/** The days to design from, and the suppliers whose call-offs are to move. */
export function groupDays(
  store: Store,
  real: readonly RealDay[],
  frequency: Frequency | undefined,
): { groups: DayGroup[]; weekdays: number[]; visitDays: Map<string, number[]> } {
  const weekdays = [...new Set(real.map(({ date }) => weekdayOf(date)))].sort();
  if (frequency && real[real.length - 1].date < addDays(real[0].date, 4))
    throw new InputError([{ place: 'to', cause: 'To choose weekdays, the period needs the orders of a whole week.' }]);
  const chosen = frequency ? [...visitDaysOf(store, real, frequency)] : [];
  const visitDays = new Map(chosen.filter(([, days]) => days.length < weekdays.length));
  const stockDays = frequency?.mostStockDays;
  const days = onRegularDays(
    real,
    [...visitDays].map(([supplier, own]) => ({ route: '', supplier, weekdays: own, stockDays })),
  );
  const alike = groupBy(weekdays, (weekday) => [...visitDays.values()].map((own) => own.includes(weekday)).join());
  const groups = [...alike.values()].map((own) => ({
    weekdays: own,
    days: scenariosOf(
      store,
      days.filter(({ date }) => own.includes(weekdayOf(date))),
      [],
    ),
  }));
  return { groups: groups.filter((group) => group.days.length > 0), weekdays, visitDays };
}
