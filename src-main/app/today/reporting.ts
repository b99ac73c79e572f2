/** Notes what drivers and suppliers report by phone, and takes it back. Call these functions inside a change. */
import { formatClock, MINUTES_PER_DAY, toSpan } from '../../domain/clock.ts';
import { byId } from '../../domain/collections.ts';
import { InputError } from '../../domain/input-error.ts';
import { tripsByVehicle, windowsOf } from '../../domain/route-figures.ts';
import { nameOf } from '../../domain/scenario.ts';
import { isLoose, reportsOf, type Report, type Reported } from '../../domain/today/reports.ts';
import { isSameMoment, type BreakdownEvent, type ReadyEvent, type TimeEvent } from '../../domain/under-way/events.ts';
import { lateBy } from '../../domain/under-way/projection.ts';
import { addReport, deleteReport, isMergedReport, listReports } from '../../store/day-reports.ts';
import { deleteOrders } from '../../store/orders.ts';
import { addOverride, deleteOverride, listOverrides, type StoredOverride } from '../../store/overrides.ts';
import type { Store } from '../../store/rows.ts';
import { notingOf, saveChanges } from '../actuals/noting.ts';
import { overrideScenario } from '../days/overriding.ts';
import { followEmpties } from '../empties/follow.ts';
import { takeBack } from './carrying.ts';
import { eventsOf, factsAmong, FIELDS, isAtDepot } from './day-events.ts';
import { scenarioIdOf, type ReleasedDay } from './released-day.ts';

const refuse = (place: string, cause: string): never => {
  throw new InputError([{ place, cause }]);
};

const ENTRIES = { arriveMin: 'arrived', startMin: 'started', departMin: 'left' } as const;

/** A report takes the place of those that it corrects, so the list says only what holds. */
function replace(store: Store, date: string, isCorrected: (event: Reported) => boolean, event?: Reported): void {
  for (const report of listReports(store, date)) if (isCorrected(report.event)) deleteReport(store, report);
  if (event) addReport(store, date, event);
}

export type Timing = Omit<TimeEvent, 'kind' | 'atMin' | 'isEstimate'> & { atMin: number | null };

/** Notes a time on the line of the truck's sheet, where the returned sheet will find it. A time of null is cleared. */
export function noteTime(store: Store, { run, ordered, plan }: ReleasedDay, timing: Timing, nowMin: number): void {
  const { vehicle, trip, moment, atMin } = timing;
  const stop = isAtDepot(moment) ? undefined : (timing.stop ?? -1);
  const stops = tripsByVehicle(plan.routes).get(vehicle)?.[trip]?.stops;
  const place = stop === undefined ? ordered.depot.id : stops?.[stop]?.supplier;
  if (!stops || place === undefined)
    throw new InputError('The released plan has just changed. Look at it and try again.');
  if (atMin !== null && atMin > nowMin)
    throw new InputError(
      `${formatClock(atMin)} is still to come: it is ${formatClock(nowMin)}. For a later time, report a delay.`,
    );
  if (stop !== undefined && stops.findIndex(({ supplier }) => supplier === place) < stop) {
    const event = { kind: 'time' as const, vehicle, trip, stop, moment };
    const isSame = (each: Reported): boolean => each.kind === 'time' && isSameMoment(each, event);
    return replace(store, run.date, isSame, atMin === null ? undefined : { ...event, atMin });
  }
  const time = atMin === null ? null : formatClock(atMin % MINUTES_PER_DAY).slice(0, 5);
  const record = { date: run.date, vehicle, trip: trip + 1, place, [ENTRIES[FIELDS[moment]]]: time };
  const { changes, faults } = notingOf(store, [record], false);
  if (faults.length > 0) throw new InputError(faults.map(({ cause }) => `${vehicle} ${cause}.`).join('\n'));
  saveChanges(store, changes);
}

/** Notes how far a truck is behind the released plan, in place of any earlier delay. With 0 it is on time again. */
export function noteDelay(store: Store, { run, plan }: ReleasedDay, delay: Parameters<typeof lateBy>[2]): void {
  const isEstimate = (event: Reported): boolean =>
    event.kind === 'time' &&
    event.isEstimate === true &&
    event.vehicle === delay.vehicle &&
    event.atMin >= delay.nowMin;
  replace(store, run.date, isEstimate);
  if (delay.minutes === 0) return;
  const event = lateBy(plan, eventsOf(store, run.date, plan), delay);
  addReport(store, run.date, event ?? refuse('minutes', `Even so late, ${delay.vehicle} would be back by now.`));
}

export function noteBreakdown(
  store: Store,
  { run, plan, ordered }: ReleasedDay,
  event: BreakdownEvent,
  nowMin: number,
): void {
  const { vehicle, atMin, untilMin, fetchNear } = event;
  const named = ordered.vehicleTypes.flatMap(({ vehicles = [] }) => vehicles.map(({ name }) => name));
  const isKnown = named.includes(vehicle) || plan.routes.some((route) => route.vehicle === vehicle);
  if (!isKnown && !plan.underWay?.breakdowns?.some((each) => each.vehicle === vehicle))
    refuse('vehicle', 'There is no such vehicle.');
  if (atMin > nowMin) refuse('atMin', `That is still to come: it is ${formatClock(nowMin)}.`);
  if (untilMin !== undefined && untilMin <= atMin) refuse('untilMin', 'The repair must end after the breakdown.');
  if (fetchNear !== undefined && !ordered.suppliers.some(({ id }) => id === fetchNear))
    refuse('fetchNear', 'Choose one.');
  const later = factsAmong(eventsOf(store, run.date, plan)).find(
    (fact) =>
      fact.vehicle === vehicle &&
      fact.atMin > atMin &&
      fact.atMin < (untilMin ?? Infinity) &&
      (fact.moment === 'arrived' || fact.moment === 'left'),
  );
  if (later)
    refuse('atMin', `${vehicle} ${later.moment} at ${formatClock(later.atMin)}, so it was driving after that.`);
  const overlaps = (each: Reported): boolean =>
    each.kind === 'breakdown' &&
    each.vehicle === vehicle &&
    atMin < (each.untilMin ?? Infinity) &&
    each.atMin < (untilMin ?? Infinity);
  replace(store, run.date, overlaps, untilMin === undefined ? event : { ...event, fetchNear: undefined });
}

/** Notes how much of an order is ready. Reporting the amount that was ordered takes an earlier report back. */
export function noteReady(store: Store, { run, ordered }: ReleasedDay, event: ReadyEvent): void {
  const order = byId(ordered.orders).get(event.order) ?? refuse(event.order, 'This order no longer exists.');
  const amount = (isLoose(order) ? order.weightKg : order.quantity) ?? 0;
  if (!isLoose(order) && !Number.isInteger(event.quantity)) refuse(event.order, 'Enter a whole number.');
  const isSame = (each: Reported): boolean => each.kind === 'ready' && each.order === event.order;
  const noted = event.quantity > amount ? { ...event, restAtMin: undefined } : event;
  replace(store, run.date, isSame, event.quantity === amount ? undefined : noted);
}

const hoursOf = (store: Store, scenarioId: number, supplier: string): StoredOverride | undefined =>
  listOverrides(store, scenarioId).find(
    ({ override }) => override.kind === 'windows' && override.supplier === supplier,
  );

/** `reread` gives the day once an earlier report of this supplier's closing is taken back. */
export function noteClosing(store: Store, reread: () => ReleasedDay, supplierId: string, atMin: number): void {
  const { date } = reread().run;
  for (const report of reportsOf(listReports(store, date), 'closes'))
    if (report.event.supplier === supplierId) removeReport(store, reread().run.scenarioId, report);
  const day = reread();
  const scenarioId = scenarioIdOf(day);
  const supplier = byId(day.ordered.suppliers).get(supplierId) ?? refuse('supplier', 'Choose one.');
  const usual = windowsOf(day.ordered, supplier) ?? [toSpan(day.ordered.depot.window)];
  if (usual.every(({ close }) => close <= atMin)) refuse('atMin', `${nameOf(supplier)} is closed by then anyway.`);
  const windows = usual
    .filter(({ open }) => open < atMin)
    .map(({ open, close }) => ({ open, close: Math.min(close, atMin) }));
  const before = hoursOf(store, scenarioId, supplierId)?.override;
  overrideScenario(store, scenarioId, { kind: 'windows', supplier: supplierId, windows, note: 'Closes early' });
  addReport(store, date, { kind: 'closes', supplier: supplierId, atMin, before });
}

/**
 * Removes a report with all that it changed, such as a late order, a supplier's hours or an order of another day.
 * `scenarioId` is that of the released plan.
 */
export function removeReport(store: Store, scenarioId: number | undefined, report: Report): void {
  const { event } = report;
  if (event.kind === 'carried') return takeBack(store, { ...report, event });
  const isMerged = isMergedReport(store, report.id);
  deleteReport(store, report);
  if (scenarioId === undefined || isMerged) return;
  if (event.kind === 'late-order') {
    deleteOrders(store, scenarioId, [event.order]);
    followEmpties(store, [scenarioId]);
  }
  if (event.kind !== 'closes') return;
  const hours = hoursOf(store, scenarioId, event.supplier);
  if (hours) deleteOverride(store, scenarioId, hours.id);
  if (event.before) addOverride(store, scenarioId, event.before);
}
