import { type Span, toSpanOnShift } from '../../domain/clock.ts';
import type { Scenario, Supplier } from '../../domain/scenario.ts';
import type { TimedStop } from '../evaluation/timed-route.ts';
import { SLACK } from './precision.ts';

/** The rules of time that freight brings with it. */
export interface FreightTimes {
  /**
   * For each order that has times: the span from when it may be taken until when it must be brought, less the buffer.
   */
  orders: ReadonlyMap<string, Span>;
  /** The plant's docks, with the hours in which they work. */
  docks?: Span & { count: number; fixedMin: number; minPerPallet: number };
}

/** A supplier as the solver sees it. */
export interface Dock {
  site: number;
  supplier: Supplier;
  /**
   * The spans in which service may start, with the buffer taken off. They are in order and do not touch. A closed
   * supplier has none.
   */
  windows: Span[];
  /**
   * Set where service must also end within its window. These spans are not merged, and each has the minute at which it
   * closes.
   */
  finishWindows?: (Span & { endBy: number })[];
  /** Whether the dispatcher has locked the supplier, so that its planned stops stay on their vehicles. */
  pinned?: boolean;
  /** The day's rules of time for freight. They are absent on a day with neither order times nor docks at the plant. */
  freightTimes?: FreightTimes;
  /**
   * These are set where regular routes list the supplier. `changeCost` is what a shipment or a visit off those routes
   * counts for. `regularCalls` has a copy of the dock for each of the routes.
   */
  changeCost?: number;
  regularCalls?: Dock[];
  /** Set on such a copy: the index of its regular route, and the slot that its windows are narrowed to. */
  regular?: number;
  slot?: Span;
}

export const ALWAYS: Span = { open: -Infinity, close: Infinity };

export function toDock(supplier: Supplier, site: number, { depot, rules }: Pick<Scenario, 'depot' | 'rules'>): Dock {
  const spans = supplier.windows?.map((window) => toSpanOnShift(window, depot.window)) ?? [ALWAYS];
  const starts = spans
    .sort((a, b) => a.open - b.open)
    .map(({ open, close }) => ({ open, close: Math.max(open, close - rules.bufferMin), endBy: close }));
  return { site, supplier, windows: merged(starts), ...(supplier.finishInWindow && { finishWindows: starts }) };
}

function merged(spans: readonly Span[]): Span[] {
  const windows: Span[] = [];
  for (const { open, close } of spans) {
    const previous = windows.at(-1);
    if (previous && open <= previous.close) previous.close = Math.max(previous.close, close);
    else windows.push({ open, close });
  }
  return windows;
}

/**
 * Gives the times of a visit that moves this number of pallets. It has no windows if its service is too long for them
 * all.
 */
export function callAt({ site, supplier, windows, finishWindows }: Dock, pallets: number): TimedStop {
  const serviceMin = supplier.serviceMin + supplier.serviceMinPerPallet * pallets;
  if (!finishWindows) return { site, windows, serviceMin };
  const starts = finishWindows
    .filter(({ open, endBy }) => open + serviceMin <= endBy + SLACK)
    .map(({ open, close, endBy }) => ({ open, close: Math.max(open, Math.min(close, endBy - serviceMin)) }));
  return { site, windows: merged(starts), serviceMin };
}

export const admits = ({ supplier }: Dock, vehicleTypeId: string): boolean =>
  supplier.vehicleTypes?.includes(vehicleTypeId) ?? true;

/** Gives the earliest start of service after this arrival, or Infinity if every window has closed. */
export function earliestStart(windows: readonly Span[], arriveMin: number): number {
  for (let i = 0; i < windows.length; i++)
    if (arriveMin <= windows[i].close + SLACK) return Math.max(arriveMin, windows[i].open);
  return Infinity;
}

/** Gives the latest start that is not after `limitMin`, or -Infinity if no window has opened by then. */
export function latestStart(windows: readonly Span[], limitMin: number): number {
  for (let i = windows.length - 1; i >= 0; i--)
    if (limitMin >= windows[i].open - SLACK) return Math.min(limitMin, windows[i].close);
  return -Infinity;
}
