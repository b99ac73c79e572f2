/** Why a vehicle that could call at a supplier cannot keep an order's times, or the plant's time at its docks. */
import { formatClock, formatDuration, type Span, toSpan } from '../../domain/clock.ts';
import { slotMinFor } from '../../domain/dock-slots.ts';
import { supplierName } from '../../domain/language/made-names.ts';
import { allOf, phrase, type Phrase } from '../../domain/language/phrase.ts';
import { dueMinOf, readyMinOf } from '../../domain/order-times.ts';
import { freightOf, type Order } from '../../domain/scenario.ts';
import { firstMinute } from '../evaluation/first-minute.ts';
import { ALWAYS, type Dock } from '../problem/dock.ts';
import type { Piece } from '../problem/piece.ts';
import type { Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { type Change, changeDocks, type Obstacle } from './obstacle.ts';

/**
 * Makes a piece that stands for one pallet of the order, or for its loose freight. Only its times matter, so it has no
 * size.
 */
function tokenOf(order: Order): Piece {
  const contents = [{ order: order.id, priority: order.priority, quantity: 1, weightKg: 0 }];
  const pallet = { type: '', lengthMm: 0, widthMm: 0, heightMm: 0, weightKg: 0, bearsKg: 0 };
  return {
    direction: order.direction,
    weightKg: 0,
    contents,
    cost: 0,
    ...(freightOf(order).kind !== 'loose' && { pallet }),
  };
}

/** Gives the dock as it would be if those orders had other times. The caller has taken the buffer off `close`. */
export function withTimes(dock: Dock, orders: readonly Order[], change: Partial<Span>): Dock {
  const timesOf = (id: string): Span => ({ ...(dock.freightTimes?.orders.get(id) ?? ALWAYS), ...change });
  return {
    ...dock,
    freightTimes: { ...dock.freightTimes, orders: new Map(orders.map(({ id }) => [id, timesOf(id)])) },
  };
}

/** Puts off each order that is due before `dueMin`. */
export const acceptingLate = (dueMin: number): Change => ({
  condition: phrase('it is accepted as late until {time}', { time: formatClock(dueMin) }),
  apply: (day) => ({
    ...day,
    orders: day.orders.map((order) =>
      dueMinOf(order, day.depot.window) < dueMin ? { ...order, dueBy: dueMin } : order,
    ),
  }),
});

const readyEarlier = (readyMin: number): Change => ({
  condition: phrase('it is ready at {time}', { time: formatClock(readyMin) }),
  apply: (day) => ({
    ...day,
    orders: day.orders.map((order) =>
      readyMinOf(order, day.depot.window) > readyMin ? { ...order, readyAt: readyMin } : order,
    ),
  }),
});

/** Gives a sentence on the order's ready and due times, or none if it has neither. */
export function timesNote({ scenario }: Territory, order: Order): Phrase[] {
  const [readyMin, dueMin] = [readyMinOf, dueMinOf].map((minuteOf) => minuteOf(order, scenario.depot.window));
  const times = [
    readyMin > -Infinity && phrase('ready at {time}', { time: formatClock(readyMin) }),
    dueMin < Infinity && phrase('due by {time}', { time: formatClock(dueMin) }),
  ].filter((time) => time !== false);
  return times.length > 0 ? [phrase('It is {times}.', { times: allOf(times) })] : [];
}

export function orderTimeObstacle(
  territory: Territory,
  vehicle: Vehicle,
  dock: Dock,
  order: Order,
): Obstacle | undefined {
  if (!dock.freightTimes) return undefined;
  const { depot, rules } = territory.scenario;
  if (depot.docks?.count === 0)
    return {
      sentence: phrase('The plant has no dock open.'),
      change: changeDocks(phrase('a dock is open'), { count: 1 }),
    };
  const token = tokenOf(order);
  const servesWith = (times: Partial<Span>): boolean =>
    territory.mayServe(vehicle, withTimes(dock, [order], times), [token]);
  if (servesWith({})) return undefined;

  const hours = toSpan(depot.window);
  const [readyMin, dueMin] = [readyMinOf(order, depot.window), dueMinOf(order, depot.window)];
  if (servesWith({ close: Infinity })) {
    const broughtMin = firstMinute(dueMin - rules.bufferMin, hours.close, (close) => servesWith({ close }));
    const ready = readyMin > hours.open && servesWith({ open: -Infinity, close: broughtMin - 1 });
    const time = formatClock(dueMin);
    const due =
      order.direction === 'pickup'
        ? phrase('due at the plant by {time}', { time })
        : phrase('due at {supplier} by {time}', { supplier: supplierName(dock.supplier), time });
    const times = allOf([
      ...(ready ? [phrase('ready at {time}', { time: formatClock(readyMin) })] : []),
      rules.bufferMin > 0
        ? phrase('{due}, with {buffer} in hand', { due, buffer: formatDuration(rules.bufferMin) })
        : due,
    ]);
    const lateMin = Math.ceil(broughtMin + rules.bufferMin - dueMin);
    return {
      sentence: phrase('It is {times}, and can be there at {time} at the earliest: {late} too late.', {
        times,
        time: formatClock(broughtMin),
        late: formatDuration(lateMin),
      }),
      lateMin,
      change: acceptingLate(Math.ceil(broughtMin + rules.bufferMin)),
    };
  }
  if (servesWith(ALWAYS)) {
    const lastMin = firstMinute(hours.open - 1, readyMin, (open) => !servesWith({ open, close: Infinity })) - 1;
    return {
      sentence: phrase('It is ready at {time}, and the last trip within the hours must take it by {limit}.', {
        time: formatClock(readyMin),
        limit: formatClock(lastMin),
      }),
      change: readyEarlier(lastMin),
    };
  }
  const work = order.direction === 'delivery' ? 'Loading' : 'Unloading';
  const slotMin = depot.docks ? slotMinFor(depot.docks, token.pallet ? 1 : 0) : 0;
  const [open, close] =
    order.direction === 'delivery'
      ? [Math.max(0, Math.floor(hours.open - slotMin)), hours.close]
      : [hours.open, Math.ceil(hours.close + slotMin)];
  return {
    sentence: phrase(`${work} at the plant takes {time}, and with that no trip keeps to the hours.`, {
      time: formatDuration(slotMin),
    }),
    change: {
      condition:
        open < hours.open
          ? phrase('the depot opens at {time}', { time: formatClock(open) })
          : phrase('the depot stays open until {time}', { time: formatClock(close) }),
      apply: (day) => ({ ...day, depot: { ...day.depot, window: { open, close } } }),
    },
  };
}
