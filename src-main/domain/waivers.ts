/** The broken rules that a supplier or the line can waive by phone, each with the change to the day's scenario that says so. */
import type { Violation } from './check/violation.ts';
import { formatClock, toSpanOnShift, type TimeWindow } from './clock.ts';
import { nameIn, type Lookups } from './lookups.ts';
import { ridesOf } from './order-rides.ts';
import type { Override } from './overrides.ts';
import type { Plan, Route, Stop } from './plan.ts';
import { serviceMinOf } from './route-figures.ts';
import type { Scenario, Supplier } from './scenario.ts';
import { tolerances } from './tolerances.ts';

/** Nobody agrees to 10:43 on the phone. */
const STEP_MIN = 5;

export const upToStep = (minutes: number): number => Math.ceil((minutes - tolerances.minutes) / STEP_MIN) * STEP_MIN;

export interface Waiver {
  /** What the supplier agrees to: "open until 10:45". */
  terms: string;
  override: Override;
}

/** Stretches the last window that opened before the service starts, or else adds one. */
function windowWaiver({ depot, rules }: Scenario, supplier: Supplier, stop: Stop): Waiver {
  const { id, windows = [], finishInWindow } = supplier;
  const { startMin } = stop;
  const untilMin = startMin + Math.max(rules.bufferMin, finishInWindow ? serviceMinOf(supplier, stop) : 0);
  const open = Math.floor(startMin / STEP_MIN) * STEP_MIN;
  const close = Math.max(open + STEP_MIN, Math.ceil(untilMin / STEP_MIN) * STEP_MIN);
  const opens = (window: TimeWindow): number => toSpanOnShift(window, depot.window).open;
  const missed = windows
    .filter((window) => opens(window) <= startMin)
    .sort((a, b) => opens(a) - opens(b))
    .at(-1);
  const agreed = { open: missed ? opens(missed) : open, close };
  const all = [...windows.filter((window) => window !== missed), agreed].sort((a, b) => opens(a) - opens(b));
  return {
    terms: missed ? `open until ${formatClock(close)}` : `open ${formatClock(open)}–${formatClock(close)}`,
    override: { kind: 'windows', supplier: id, windows: all },
  };
}

/** The waiver covers all of the stop's orders that go the same way as order `id`, and are late too. */
function latenessWaiver(lookups: Lookups, route: Route, stop: number, id: string): Waiver | undefined {
  const { bufferMin } = lookups.scenario.rules;
  const late = ridesOf(lookups, route)[stop].filter(
    ({ order, broughtMin, dueMin }) =>
      order.direction === lookups.orders.get(id)?.direction && broughtMin + bufferMin > dueMin + tolerances.minutes,
  );
  if (late.length === 0) return undefined;
  const dueBy = upToStep(late[0].broughtMin + bufferMin);
  const { supplier } = route.stops[stop];
  return {
    terms: `late until ${formatClock(dueBy)}`,
    override: { kind: 'acceptLate', supplier, orders: late.map(({ order }) => order.id), dueBy },
  };
}

export function waiverOf(lookups: Lookups, plan: Plan, { code, place }: Violation): Waiver | undefined {
  const route = plan.routes[place.route ?? -1];
  const stop = route?.stops[place.stop ?? -1];
  const supplier = stop && lookups.suppliers.get(stop.supplier);
  if (!supplier) return undefined;
  if (code === 'window-missed') return windowWaiver(lookups.scenario, supplier, stop);
  if (code === 'order-late') return latenessWaiver(lookups, route, route.stops.indexOf(stop), place.order ?? '');
  if (code !== 'vehicle-refused') return undefined;
  return {
    terms: `admit ${nameIn(lookups.vehicleTypes, route.vehicleType)}`,
    override: { kind: 'admitVehicleType', supplier: supplier.id, vehicleType: route.vehicleType },
  };
}
