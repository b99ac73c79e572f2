/** What orders' times and the plant's docks ask of a stop, and of the trip that has it. */
import { type Span, toSpan } from '../../domain/clock.ts';
import { dueMinOf, readyMinOf } from '../../domain/order-times.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { PlantTimes, TimedStop } from '../evaluation/timed-route.ts';
import { ALWAYS, callAt, type Dock, type FreightTimes } from './dock.ts';
import type { Piece } from './piece.ts';
import { SLACK } from './precision.ts';

/** Gives undefined for a day that has neither docks nor orders with times. */
export function freightTimesOf({ depot, orders, rules }: Omit<Scenario, 'travel'>): FreightTimes | undefined {
  const timed = orders.filter(({ readyAt, dueBy }) => readyAt !== undefined || dueBy !== undefined);
  if (timed.length === 0 && !depot.docks) return undefined;
  const { window, docks } = depot;
  return {
    orders: new Map(
      timed.map((order) => [
        order.id,
        { open: readyMinOf(order, window), close: dueMinOf(order, window) - rules.bufferMin },
      ]),
    ),
    docks: docks && {
      ...toSpan(window),
      count: docks.count,
      fixedMin: docks.fixedMin ?? 0,
      minPerPallet: docks.minPerPallet ?? 0,
    },
  };
}

/** Gives the latest ready time and the earliest due time of the orders in these pieces. */
export function timesOf({ freightTimes }: Dock, pieces: readonly Piece[]): Span {
  if (!freightTimes || freightTimes.orders.size === 0) return ALWAYS;
  let { open, close } = ALWAYS;
  for (const { contents } of pieces) {
    for (const { order } of contents) {
      const times = freightTimes.orders.get(order) ?? ALWAYS;
      open = Math.max(open, times.open);
      close = Math.min(close, times.close);
    }
  }
  return { open, close };
}

export function haveSameTimes(dock: Dock, a: Piece, b: Piece): boolean {
  const [first, second] = [timesOf(dock, [a]), timesOf(dock, [b])];
  return first.open === second.open && first.close === second.close;
}

const palletsIn = (pieces: readonly Piece[]): number =>
  pieces.reduce((count, { pallet }) => count + (pallet ? 1 : 0), 0);

/** Gives the times of a visit that moves these pieces. It has no windows if no start of service suits them all. */
export function callWith(dock: Dock, pieces: readonly Piece[]): TimedStop {
  const call = callAt(dock, palletsIn(pieces));
  if (!dock.freightTimes || pieces.length === 0) return call;
  const { docks } = dock.freightTimes;
  const deliveries = pieces.filter(({ direction }) => direction === 'delivery');
  const pickups = pieces.filter(({ direction }) => direction === 'pickup');
  const [off, on] = [timesOf(dock, deliveries), timesOf(dock, pickups)];
  const toLoad = deliveries.filter(({ isAboard }) => !isAboard);
  const [loading, unloading] = [toLoad, pickups].map((some) => (some.length > 0 ? docks : undefined));
  const plant: PlantTimes = {
    releaseMin: Math.max(toLoad.length > 0 ? off.open : -Infinity, loading?.open ?? -Infinity),
    dueMin: Math.min(on.close, unloading?.close ?? Infinity),
    loadingFixedMin: loading?.fixedMin ?? 0,
    loadingMin: (loading?.minPerPallet ?? 0) * palletsIn(toLoad),
    unloadingFixedMin: unloading?.fixedMin ?? 0,
    unloadingMin: (unloading?.minPerPallet ?? 0) * palletsIn(pickups),
  };
  const asksNothing = !docks && off.open === -Infinity && on.close === Infinity;
  const windows = docks?.count === 0 ? [] : windowsWithin(call.windows, { open: on.open, close: off.close });
  return { ...call, windows, plant: asksNothing ? undefined : plant };
}

export const windowsWithin = (windows: readonly Span[], limits: Span): Span[] =>
  windows
    .map(({ open, close }) => ({ open: Math.max(open, limits.open), close: Math.min(close, limits.close) }))
    .filter(({ open, close }) => open <= close + SLACK);
