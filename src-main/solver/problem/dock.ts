import { type Span, toSpanOnShift } from '../../domain/clock.ts';
import type { Scenario, Supplier } from '../../domain/scenario.ts';
import { SLACK } from './precision.ts';

/** A supplier as the solver sees it. */
export interface Dock {
  site: number;
  supplier: Supplier;
  /** When service may start, the buffer already taken off: in order, and not touching. None if it is closed. */
  windows: Span[];
  /** Locked by the dispatcher: its planned stops stay on their vehicles. */
  pinned?: boolean;
}

export const ALWAYS: Span = { open: -Infinity, close: Infinity };

export function toDock(supplier: Supplier, site: number, { depot, rules }: Pick<Scenario, 'depot' | 'rules'>): Dock {
  const spans = supplier.windows?.map((window) => toSpanOnShift(window, depot.window)) ?? [ALWAYS];
  const windows: Span[] = [];
  for (const { open, close } of spans.sort((a, b) => a.open - b.open)) {
    const lastStart = Math.max(open, close - rules.bufferMin);
    const previous = windows.at(-1);
    if (previous && open <= previous.close) previous.close = Math.max(previous.close, lastStart);
    else windows.push({ open, close: lastStart });
  }
  return { site, supplier, windows };
}

export const admits = ({ supplier }: Dock, vehicleTypeId: string): boolean =>
  supplier.vehicleTypes?.includes(vehicleTypeId) ?? true;

/** Infinity if every window has closed. */
export function earliestStart(windows: readonly Span[], arriveMin: number): number {
  for (let i = 0; i < windows.length; i++)
    if (arriveMin <= windows[i].close + SLACK) return Math.max(arriveMin, windows[i].open);
  return Infinity;
}

/** The latest start that is not after `limitMin`; -Infinity if no window has opened by then. */
export function latestStart(windows: readonly Span[], limitMin: number): number {
  for (let i = windows.length - 1; i >= 0; i--)
    if (limitMin >= windows[i].open - SLACK) return Math.min(limitMin, windows[i].close);
  return -Infinity;
}
