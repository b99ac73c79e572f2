/** What regular routes ask of a supplier's visit. */
import { type Span, toSpanOnShift } from '../../domain/clock.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { ALWAYS, type Dock } from './dock.ts';

/** Gives a copy of the dock for a visit whose service must start within the slot. */
export function withSlot(dock: Dock, slot: Span): Dock {
  const within = <T extends Span>(windows: readonly T[]): T[] =>
    windows
      .map((one) => ({ ...one, open: Math.max(one.open, slot.open), close: Math.min(one.close, slot.close) }))
      .filter(({ open, close }) => open <= close);
  const { windows, finishWindows } = dock;
  return {
    ...dock,
    slot,
    windows: within(windows),
    finishWindows: finishWindows && within(finishWindows),
    changeCost: 0,
    regularCalls: undefined,
  };
}

/**
 * Gives each dock that a regular route lists its cost of change, and a copy of itself for a visit that keeps to that
 * route.
 */
export function noteRegularCalls(
  docks: ReadonlyMap<string, Dock>,
  { regularRoutes = [], depot, rules }: Omit<Scenario, 'travel'>,
): void {
  regularRoutes.forEach(({ stops }, regular) => {
    for (const { supplier, slot } of stops) {
      const dock = docks.get(supplier);
      // The search never moves a locked stop, so such a stop could not leave a slot that it no longer reaches in time.
      if (!dock || dock.pinned) continue;
      const call = { ...withSlot(dock, slot ? toSpanOnShift(slot, depot.window) : ALWAYS), regular };
      dock.changeCost = rules.changeCost;
      if (call.windows.length > 0) (dock.regularCalls ??= []).push(call);
    }
  });
}
