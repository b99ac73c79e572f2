/** Names a plan's trips after the regular routes that they drive. */
import { toSpanOnShift } from '../../domain/clock.ts';
import { groupBy } from '../../domain/collections.ts';
import type { Route } from '../../domain/plan.ts';
import type { Scenario } from '../../domain/scenario.ts';
import { ALWAYS } from '../problem/dock.ts';

/**
 * What it is worth to give a trip a route's name. One visit within its slot outweighs any number of visits outside their
 * slots, and one such visit outweighs keeping the name that the trip had.
 */
const WORTH = { kept: 1e6, listed: 2, named: 1 };
/** A plan's times are rounded to five decimals. */
const ROUNDING_MIN = 1e-4;

/**
 * Names each trip for a regular route, so that the fewest visits count as changes. It goes by the times as written, so
 * it suits any plan.
 */
export function withRegularNames({ regularRoutes = [], depot }: Scenario, routes: readonly Route[]): Route[] {
  const listed = regularRoutes.flatMap(({ stops }, regular) =>
    stops.map(({ supplier, slot }) => ({ supplier, regular, ...(slot ? toSpanOnShift(slot, depot.window) : ALWAYS) })),
  );
  const calls = groupBy(listed, ({ supplier }) => supplier);
  const worths = routes.map(({ stops, regularRoute }) => {
    const own = new Map<number, number>();
    for (const { supplier, startMin } of stops) {
      for (const [regular, slots] of groupBy(calls.get(supplier) ?? [], (call) => call.regular)) {
        const isKept = slots.some(
          ({ open, close }) => startMin >= open - ROUNDING_MIN && startMin <= close + ROUNDING_MIN,
        );
        const before = own.get(regular) ?? (regularRoutes[regular].id === regularRoute ? WORTH.named : 0);
        own.set(regular, before + (isKept ? WORTH.kept : WORTH.listed));
      }
    }
    return own;
  });
  const matched = heaviestMatching(worths);
  return routes.map(({ regularRoute: _, ...route }, at) => {
    const regular = matched[at];
    return regular === undefined ? route : { ...route, regularRoute: regularRoutes[regular].id };
  });
}

/**
 * Gives each row a column of its own or none, so that the total worth is greatest. Rows join one at a time, each by the
 * chain of displacements that gains most (successive shortest paths). Worths are whole numbers, so rounding cannot make a
 * chain gain by going in a circle.
 */
export function heaviestMatching(worths: readonly ReadonlyMap<number, number>[]): (number | undefined)[] {
  const columnOf = worths.map((): number | undefined => undefined);
  const rowOf = new Map<number, number>();
  for (let first = 0; first < worths.length; first++) {
    /** By row: the gain once it has given up its column, and the row that took that. */
    const displaced = new Map([[first, { gain: 0, by: first }]]);
    let best: { gain: number; row: number; column?: number } = { gain: 0, row: first };
    for (const waiting = [first]; waiting.length > 0;) {
      const [row] = waiting.splice(0, 1);
      const before = displaced.get(row)?.gain ?? 0;
      if (before > best.gain) best = { gain: before, row };
      for (const [column, worth] of worths[row]) {
        const holder = rowOf.get(column);
        const gain = before + worth - (holder === undefined ? 0 : (worths[holder].get(column) ?? 0));
        if (holder === undefined && gain > best.gain) best = { gain, row, column };
        if (holder === undefined || gain <= (displaced.get(holder)?.gain ?? -Infinity)) continue;
        displaced.set(holder, { gain, by: row });
        waiting.push(holder);
      }
    }
    for (let { row, column } = best; ; row = displaced.get(row)?.by ?? first) {
      if (column !== undefined) rowOf.set(column, row);
      [columnOf[row], column] = [column, columnOf[row]];
      if (row === first) break;
    }
  }
  return columnOf;
}
