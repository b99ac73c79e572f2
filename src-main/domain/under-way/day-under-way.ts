/** Applies what drivers and suppliers have reported to a released plan, which gives the day as it now stands. */
import { byId, groupBy, sum } from '../collections.ts';
import { REST } from '../orders/order-ids.ts';
import { lastOf, withQuantity } from '../parts/part.ts';
import type { Plan, UnderWay } from '../plan.ts';
import { freightOf, type Order, type Scenario } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { totalsOf } from '../totals.ts';
import { type DayEvent, type ReadyEvent, standingEvents } from './events.ts';
import { withBreakdownSite, withFreightToFetch, withoutFetching } from './fetching.ts';
import { projectRoutes } from './projection.ts';
import { settleFreight } from './settle-freight.ts';

/** Given the id of the rest of a short order, finds the id of the original order. Any other id comes back unchanged. */
export const orderBehind = (id: string): string => (id.endsWith(REST) ? orderBehind(id.slice(0, -REST.length)) : id);

/**
 * Changes an order to what its supplier says is ready, which may split it into a first part and a rest. `notReady` holds the id
 * and the quantity of whatever will not be ready today.
 */
function asReady(order: Order, { quantity, restAtMin }: ReadyEvent): { orders: Order[]; notReady?: [string, number] } {
  const freight = freightOf(order);
  const field = freight.kind === 'loose' ? 'weightKg' : 'quantity';
  const ordered = order[field] ?? 0;
  const ready = field === 'quantity' ? Math.floor(quantity) : quantity;
  const there = field === 'quantity' ? withQuantity(order, ready) : { ...order, weightKg: ready };
  if (ready >= ordered) return { orders: [there] };
  if (restAtMin === undefined && (field === 'quantity' || ready === 0))
    return { orders: [order], notReady: [order.id, field === 'quantity' ? ordered - ready : 1] };
  const lacking = field === 'quantity' ? lastOf(order, ordered - ready) : { ...order, weightKg: ordered - ready };
  const rest = { ...lacking, id: order.id + REST };
  const first = field === 'quantity' || ready > 0 ? [there] : [];
  if (restAtMin === undefined) return { orders: [...first, rest], notReady: [rest.id, 1] };
  return { orders: [...first, { ...rest, readyAt: restAtMin }] };
}

function withReadyFreight(
  scenario: Scenario,
  events: readonly ReadyEvent[],
): { scenario: Scenario } & Pick<UnderWay, 'notReady'> {
  let { orders } = scenario;
  const notReady: NonNullable<UnderWay['notReady']> = [];
  for (const event of events) {
    orders = orders.flatMap((order) => {
      if (order.id !== event.order) return order;
      const now = asReady(order, event);
      if (now.notReady) notReady.push({ order: now.notReady[0], quantity: now.notReady[1] });
      return now.orders;
    });
  }
  return { scenario: { ...scenario, orders }, notReady };
}

/**
 * Takes the reports of quantities and breakdowns out of the scenario of a plan that was made under way. Late orders and
 * changed hours stay. A recounted order is taken from `earlier`, or else put together from its parts.
 */
export function asOrdered(planned: Scenario, { recounted = [] }: UnderWay, earlier: readonly Order[]): Scenario {
  const [scenario, placed] = [withoutFetching(planned), byId(earlier)];
  const orders = [...groupBy(scenario.orders, ({ id }) => orderBehind(id))].flatMap(([id, parts]): Order[] => {
    if (!recounted.includes(id)) return parts;
    const [first] = parts;
    const field = freightOf(first).kind === 'loose' ? 'weightKg' : 'quantity';
    const pieces = first.pieces === undefined ? undefined : sum(parts, (part) => part.pieces ?? 0);
    return [placed.get(id) ?? { ...first, id, pieces, [field]: sum(parts, (part) => part[field] ?? 0) }];
  });
  return { ...scenario, orders };
}

/**
 * `base` is the day's scenario with its late orders and changed hours, and `allEvents` are in the order in which they were entered.
 * The result has the released routes and stops at the times that are now expected, so the checker can tell what is at risk.
 * Mending it is left to `planFromNow`. If a mended plan is released, applying the same events to it changes nothing more.
 */
export function dayUnderWay(
  base: Scenario,
  released: Plan,
  allEvents: readonly DayEvent[],
  clockMin: number,
): { scenario: Scenario; plan: Plan } {
  const events = standingEvents(allEvents);
  const times = events.filter((event) => event.kind === 'time');
  const breakdowns = events.filter((event) => event.kind === 'breakdown');
  const loads = events.filter((event) => event.kind === 'ready');
  const ready = withReadyFreight(base, loads);
  const scenario = breakdowns.reduce(
    (day, { vehicle, untilMin, fetchNear }) =>
      fetchNear === undefined || untilMin !== undefined ? day : withBreakdownSite(day, vehicle, fetchNear),
    ready.scenario,
  );
  // A plan's step counts as begun only if it lies before now. A reported step has happened, so now is put just after it.
  const heardMin = times.flatMap(({ atMin, isEstimate }) => (isEstimate ? [] : atMin + tolerances.minutes / 2));
  const nowMin = Math.max(
    clockMin,
    released.underWay?.nowMin ?? 0,
    ...heardMin,
    ...breakdowns.map(({ atMin }) => atMin),
  );
  const underWay: UnderWay = {
    nowMin,
    breakdowns: breakdowns.map(({ vehicle, atMin, untilMin }) => ({
      vehicle,
      atMin,
      ...(untilMin !== undefined && { untilMin }),
    })),
    delays: times
      .filter(
        ({ isEstimate, moment, atMin }) => isEstimate && atMin > nowMin && (moment === 'left' || moment === 'started'),
      )
      .map(({ vehicle, atMin }) => ({ vehicle, untilMin: atMin })),
    notReady: ready.notReady,
    recounted: loads.map(({ order }) => order),
  };
  const { proof, ...rest } = released;
  const plan = { ...rest, routes: projectRoutes(scenario, released, events), underWay };
  // A pallet that a supplier did not have is not in the truck to be fetched.
  const hasFetching = scenario !== ready.scenario;
  const withFetching = hasFetching
    ? withFreightToFetch(scenario, settleFreight(scenario, plan, () => []).plan)
    : scenario;
  return { scenario: withFetching, plan: { ...plan, totals: totalsOf(withFetching, plan) } };
}
