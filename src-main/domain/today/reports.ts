/** What the dispatcher notes while a day is under way, beside its actual times. */
import { z } from 'zod';
import { formatClock } from '../clock.ts';
import { nameIn, type ScenarioLookups } from '../lookups.ts';
import { renameReferences, type Rename } from '../master-keys.ts';
import { overrideSchema } from '../overrides.ts';
import { formatDate } from '../region.ts';
import { freightOf, type Order } from '../scenario.ts';
import { breakdownEventSchema, readyEventSchema, timeEventSchema, type Moment } from '../under-way/events.ts';
import { formatKg, formatNumber } from '../units.ts';
import { describeFreight } from '../wording.ts';

const id = z.string().min(1);

export const reportedSchema = z.discriminatedUnion('kind', [
  /** An expected time, or the actual one of a second stop at one supplier, for which a sheet has no line. */
  timeEventSchema,
  breakdownEventSchema,
  readyEventSchema,
  /** The order itself is among the day's orders. */
  z.object({ kind: z.literal('late-order'), order: id }),
  /** The hours themselves are a change to the day's scenario. `before` is the change that it displaced, if any. */
  z.object({ kind: z.literal('closes'), supplier: id, atMin: z.number(), before: overrideSchema.optional() }),
  /** So much of the order has become `asOrder` of another day. A merged one has no `scenarioId`. */
  z.object({
    kind: z.literal('carried'),
    order: id,
    quantity: z.number().positive(),
    toDate: z.iso.date(),
    asOrder: id,
    scenarioId: z.int().optional(),
  }),
]);

export const reportSchema = z.object({
  id: z.uuid(),
  date: z.iso.date(),
  notedAt: z.iso.datetime(),
  event: reportedSchema,
});

export type Reported = z.output<typeof reportedSchema>;
export type Report = z.output<typeof reportSchema>;
export type ReportOf<Kind extends Reported['kind']> = Report & { event: Extract<Reported, { kind: Kind }> };

export const reportsOf = <Kind extends Reported['kind']>(reports: readonly Report[], kind: Kind): ReportOf<Kind>[] =>
  reports.filter((report): report is ReportOf<Kind> => report.event.kind === kind);

export function renameInReport(report: Report, rename: Rename): Report {
  const event = renameReferences(report.event, rename);
  if (event.kind === 'breakdown' && event.fetchNear) event.fetchNear = rename('suppliers', event.fetchNear);
  if (event.kind === 'closes' && event.before) event.before = renameReferences(event.before, rename);
  return { ...report, event };
}

/** Boxes, ready pallets, or kilograms of loose freight: the figure that a supplier gives on the phone. */
export const amountOf = (order: Order): number => (isLoose(order) ? order.weightKg : order.quantity) ?? 0;
export const isLoose = (order: Order): boolean => freightOf(order).kind === 'loose';

export const describeAmount = (lookups: ScenarioLookups, order: Order, amount: number): string =>
  isLoose(order) ? `${formatKg(amount)} of loose freight` : describeFreight(lookups, order, amount);

const VERBS: Record<Moment, [done: string, expected: string]> = {
  loaded: ['was loaded', 'be loaded'],
  left: ['left', 'leave'],
  arrived: ['arrived', 'arrive at its next stop'],
  started: ['was served', 'be served'],
  done: ['was done', 'be done at its stop'],
  back: ['came back', 'be back'],
};

/** Describes a report in one sentence. `lookups` must be of the day as it was ordered. */
export function describeReported(lookups: ScenarioLookups, event: Reported): string {
  const order = 'order' in event ? lookups.orders.get(event.order) : undefined;
  const whose = order ? nameIn(lookups.suppliers, order.supplier) : 'The supplier';
  const freight = (amount: number): string =>
    order ? describeAmount(lookups, order, amount) : formatNumber(amount, 3);
  switch (event.kind) {
    case 'time': {
      const [done, expected] = VERBS[event.moment];
      const at = formatClock(event.atMin);
      return event.isEstimate
        ? `${event.vehicle} is running late, and will ${expected} at ${at}.`
        : `${event.vehicle} ${done} at ${at}, at stop ${(event.stop ?? 0) + 1}.`;
    }
    case 'breakdown': {
      const until = event.untilMin === undefined ? 'for the day' : `until ${formatClock(event.untilMin)}`;
      const near =
        event.fetchNear && ` Its freight is to be fetched, near ${nameIn(lookups.suppliers, event.fetchNear)}.`;
      return `${event.vehicle} broke down at ${formatClock(event.atMin)}, ${until}.${near ?? ''}`;
    }
    case 'ready': {
      const ordered = order ? ` (ordered: ${formatNumber(amountOf(order), 3)})` : '';
      const rest = event.restAtMin === undefined ? '' : ` The rest is ready at ${formatClock(event.restAtMin)}.`;
      const verb = order?.direction === 'delivery' ? 'gets' : 'has';
      const what = event.quantity === 0 ? 'nothing' : freight(event.quantity);
      return `${whose} ${verb} ${what} of order ${event.order}${ordered}.${rest}`;
    }
    case 'late-order':
      return order
        ? `Late order ${event.order}: ${freight(amountOf(order))} ${order.direction === 'delivery' ? 'to' : 'from'} ${whose}.`
        : `Late order ${event.order}, since deleted.`;
    case 'closes':
      return `${nameIn(lookups.suppliers, event.supplier)} closes at ${formatClock(event.atMin)}.`;
    case 'carried':
      return `${freight(event.quantity)} of order ${event.order} carried to ${formatDate(event.toDate)}.`;
  }
}
