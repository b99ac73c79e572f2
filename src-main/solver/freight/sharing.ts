/** Which boxes may share a pallet. */
import { toSpan } from '../../domain/clock.ts';
import { groupBy } from '../../domain/collections.ts';
import { slotMinFor } from '../../domain/dock-slots.ts';
import { dueMinOf, readyMinOf } from '../../domain/order-times.ts';
import type { Direction, Order } from '../../domain/scenario.ts';
import { callAt, type Dock, earliestStart } from '../problem/dock.ts';
import { SLACK } from '../problem/precision.ts';
import type { Territory } from '../problem/territory.ts';

interface Sharers {
  orders: Order[];
  readyMin: number;
  dueMin: number;
}

/** Orders with equal keys lose nothing by sharing a pallet, even where not all freight can travel, or not on one visit. */
export function kinOf({ scenario }: Territory, order: Order): string {
  const { window } = scenario.depot;
  const { supplier, direction, palletGroup, priority } = order;
  const times = `${readyMinOf(order, window)} ${dueMinOf(order, window)}`;
  return JSON.stringify([supplier, direction, palletGroup ?? null, priority, times]);
}

/**
 * Divides one supplier's orders of one direction into few sets whose boxes may share pallets. A set has one pallet group,
 * and a trip of its own could keep the tightest of its times. Orders that no trip can bring in time hold up no others.
 */
export function sharersAmong(territory: Territory, dock: Dock, orders: readonly Order[]): Order[][] {
  const { window } = territory.scenario.depot;
  return [...groupBy(orders, (order) => order.palletGroup).values()].flatMap((group) => {
    const timed = group.map((order) => ({
      order,
      readyMin: readyMinOf(order, window),
      dueMin: dueMinOf(order, window),
    }));
    const ofEqualTimes = [...groupBy(timed, ({ readyMin, dueMin }) => `${readyMin} ${dueMin}`).values()];
    const dueFirst = ofEqualTimes.sort(([a], [b]) => Math.sign(a.dueMin - b.dueMin) || 0);
    const sets: Sharers[] = [];
    for (const some of dueFirst) {
      const [{ order, readyMin, dueMin }] = some;
      const joined = sets.find((set) =>
        mayKeep(territory, dock, order.direction, Math.max(set.readyMin, readyMin), set.dueMin),
      );
      if (joined) {
        joined.orders.push(...some.map((each) => each.order));
        joined.readyMin = Math.max(joined.readyMin, readyMin);
      } else sets.push({ orders: some.map((each) => each.order), readyMin, dueMin });
    }
    return sets.map((set) => set.orders);
  });
}

/**
 * If this gives false, no trip can keep both times even for one pallet. It reckons with the quickest roads, and no
 * breaks or queues.
 */
function mayKeep(territory: Territory, dock: Dock, direction: Direction, readyMin: number, dueMin: number): boolean {
  const { depot, rules } = territory.scenario;
  const { open, close } = toSpan(depot.window);
  const { outMin, backMin } = territory.quickestDrive(dock.site, undefined, direction);
  const { windows, serviceMin } = callAt(dock, 1);
  const slotMin = depot.docks ? slotMinFor(depot.docks, 1) : 0;
  const isDelivery = direction === 'delivery';
  const arriveMin = isDelivery ? Math.max(open, readyMin) + slotMin + outMin : Math.max(open + outMin, readyMin);
  const startMin = earliestStart(windows, arriveMin);
  const endMin = startMin + serviceMin + backMin + (isDelivery ? 0 : slotMin);
  return endMin <= close + SLACK && (isDelivery ? startMin : endMin) <= dueMin - rules.bufferMin + SLACK;
}
