/** How freight stands to its due times, for screens, sheets and exports. An order accepted as late is held against the time that it had. */
import { formatClock, formatDuration } from './clock.ts';
import { groupBy } from './collections.ts';
import { t } from './language/messages.ts';
import { nameIn, type Lookups } from './lookups.ts';
import { hasTimes, type Ride, ridesOf, timedOrdersIn } from './order-rides.ts';
import { toMinutesOnShift } from './order-times.ts';
import { numberOf } from './parts/order-words.ts';
import type { Plan, Route } from './plan.ts';
import type { Direction, Order, Scenario } from './scenario.ts';
import { tolerances } from './tolerances.ts';
import { formatList } from './wording.ts';

/** Orders of one supplier that travel together, and are due at the same time. */
export interface Due {
  orders: Order[];
  direction: Direction;
  dueMin: number;
  broughtMin: number;
  /** Negative when late. */
  slackMin: number;
  /** Present where the plan keeps to the rules only because the dispatcher has put the time off. */
  accepted?: { note?: string };
}

type Acceptance = NonNullable<Scenario['acceptedLate']>[number];

const acceptances = new WeakMap<Scenario, Map<string, Acceptance>>();

function acceptanceOf(scenario: Scenario, { id }: Order): Acceptance | undefined {
  if (!scenario.acceptedLate) return undefined;
  if (!acceptances.has(scenario))
    acceptances.set(scenario, new Map(scenario.acceptedLate.map((one) => [one.order, one])));
  return acceptances.get(scenario)?.get(id);
}

/** The tightest first. */
function duesAmong({ scenario }: Lookups, rides: readonly Pick<Ride, 'order' | 'broughtMin'>[]): Due[] {
  const dues = rides.flatMap(({ order, broughtMin }): Due[] => {
    if (order.dueBy === undefined) return [];
    const acceptance = acceptanceOf(scenario, order);
    const dueMin = toMinutesOnShift(acceptance?.dueBy ?? order.dueBy, scenario.depot.window);
    const slackMin = dueMin - broughtMin;
    const accepted =
      acceptance && slackMin < scenario.rules.bufferMin - tolerances.minutes ? { note: acceptance.note } : undefined;
    return [{ orders: [order], direction: order.direction, dueMin, broughtMin, slackMin, accepted }];
  });
  return [...groupBy(dues, ({ direction, dueMin, accepted }) => JSON.stringify([direction, dueMin, accepted])).values()]
    .map((alike) => ({ ...alike[0], orders: alike.flatMap(({ orders }) => orders) }))
    .sort((a, b) => a.slackMin - b.slackMin);
}

/** Gives a list for each stop, with the tightest due time first. */
export const duesOf = (lookups: Lookups, route: Route): Due[][] =>
  ridesOf(lookups, route).map((rides) => duesAmong(lookups, rides));

/** Gives the due times of all the freight that travels, by vehicle or by carrier. */
export function duesOfPlan(lookups: Lookups, { routes, shipments = [] }: Plan): Due[] {
  const { orders, carriers = [], depot } = lookups.scenario;
  if (!orders.some(hasTimes)) return [];
  const shipped = shipments.flatMap(({ carrier, pallets, loose }) => {
    const arrivesBy = carriers.find(({ id }) => id === carrier)?.arrivesBy;
    if (arrivesBy === undefined) return [];
    const broughtMin = toMinutesOnShift(arrivesBy, depot.window);
    return duesAmong(
      lookups,
      timedOrdersIn(lookups, pallets, loose).map((order) => ({ order, broughtMin })),
    );
  });
  return [...routes.flatMap((route) => duesOf(lookups, route).flat()), ...shipped];
}

export const isLate = ({ slackMin }: Due): boolean => slackMin < -tolerances.minutes;

/** Rounds down to whole minutes, so that the slack never looks larger than it is. */
export const wholeSlackMin = ({ slackMin }: Due): number => Math.floor(slackMin + tolerances.minutes);

/** "45 min to spare", "10 min late". */
export function describeSlack(due: Due): string {
  const time = formatDuration(Math.abs(wholeSlackMin(due)));
  return isLate(due) ? t('{time} late', { time }) : t('{time} to spare', { time });
}

/** Where there is little room: "+2:32", "−0:10". */
export function formatSlack(due: Due): string {
  const minutes = Math.abs(wholeSlackMin(due));
  return `${isLate(due) ? '−' : '+'}${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
}

/** "Due at the plant 13:30: 45 min to spare". */
export function describeDue(due: Due): string {
  const time = formatClock(due.dueMin);
  const when =
    due.direction === 'pickup' ? t('Due at the plant {time}', { time }) : t('Due at the supplier {time}', { time });
  return `${when}: ${describeSlack(due)}${due.accepted ? `, ${t('accepted')}` : ''}`;
}

/** More would bury what is said about them. */
const MOST_ORDERS_NAMED = 4;

/** "order 17", "orders 17 and 18", "12 orders". */
export function describeOrders(ids: readonly string[]): string {
  if (ids.length > MOST_ORDERS_NAMED) return t('{n} orders', { n: ids.length });
  return ids.length === 1
    ? t('order {number}', { number: ids[0] })
    : t('orders {numbers}', { numbers: formatList(ids) });
}

/** "Acme, order 17: due 10:00, brought 10:40, 40 min late". */
export function describeLateness({ suppliers }: Lookups, due: Due): string {
  const freight = `${nameIn(suppliers, due.orders[0].supplier)}, ${describeOrders([...new Set(due.orders.map(numberOf))])}`;
  const note = due.accepted?.note ? ` (${due.accepted.note})` : '';
  return t('{freight}: due {due}, brought {brought}, {slack}{note}.', {
    freight,
    due: formatClock(due.dueMin),
    brought: formatClock(due.broughtMin),
    slack: describeSlack(due),
    note,
  });
}

/** A sentence for each lot that travels as accepted late. */
export const describeAcceptedLate = (lookups: Lookups, plan: Plan): string[] => [
  ...new Set(duesOfPlan(lookups, plan).flatMap((due) => (due.accepted ? describeLateness(lookups, due) : []))),
];
