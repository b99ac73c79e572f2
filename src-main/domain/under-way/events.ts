/** What the dispatcher hears while a day is under way. Times are minutes after the planning day's midnight. */
import { z } from 'zod';

const id = z.string().min(1);
const minute = z.number().nonnegative();
const index = z.int().nonnegative();

/** The moments of a trip, in their order. "arrived", "started" and "done" come once for each stop. */
export const MOMENTS = ['loaded', 'left', 'arrived', 'started', 'done', 'back'] as const;

/** A re-plan leaves the past in its place, so these indices hold for every later release of the day. */
export const timeEventSchema = z.object({
  kind: z.literal('time'),
  vehicle: id,
  /** Among the vehicle's trips, from 0. */
  trip: index,
  stop: index.optional(),
  moment: z.enum(MOMENTS),
  atMin: minute,
  /** It has not happened yet, and will not before then. */
  isEstimate: z.boolean().optional(),
});

export const breakdownEventSchema = z.object({
  kind: z.literal('breakdown'),
  vehicle: id,
  atMin: minute,
  /** When the repair ends. Without it, the truck is out for the day. */
  untilMin: minute.optional(),
  /** For a truck that is out for the day: the supplier near which another is to fetch its freight. Without it, the freight waits. */
  fetchNear: id.optional(),
});

export const readyEventSchema = z.object({
  kind: z.literal('ready'),
  order: id,
  /** What there is, in place of what was ordered: boxes, pallets, or kilograms of loose freight. */
  quantity: z.number().nonnegative(),
  /** When the rest of a short order will be ready. Without it, the rest will not be ready today. */
  restAtMin: minute.optional(),
});

export const dayEventSchema = z.discriminatedUnion('kind', [timeEventSchema, breakdownEventSchema, readyEventSchema]);

export type Moment = (typeof MOMENTS)[number];
export type TimeEvent = z.output<typeof timeEventSchema>;
export type BreakdownEvent = z.output<typeof breakdownEventSchema>;
export type ReadyEvent = z.output<typeof readyEventSchema>;
export type DayEvent = z.output<typeof dayEventSchema>;

export const isSameMoment = (a: Omit<TimeEvent, 'kind' | 'atMin'>, b: Omit<TimeEvent, 'kind' | 'atMin'>): boolean =>
  a.vehicle === b.vehicle && a.trip === b.trip && a.stop === b.stop && a.moment === b.moment;

function corrects(later: DayEvent, earlier: DayEvent): boolean {
  if (later.kind === 'ready') return earlier.kind === 'ready' && earlier.order === later.order;
  if (earlier.kind === 'ready' || earlier.vehicle !== later.vehicle) return false;
  if (later.kind === 'breakdown') return earlier.kind === 'breakdown' && later.atMin < (earlier.untilMin ?? Infinity);
  if (earlier.kind !== 'time') return false;
  return isSameMoment(earlier, later) || (earlier.isEstimate === true && later.atMin < earlier.atMin);
}

/** Keeps the events that no later one has corrected. They must come in the order in which they were entered. */
export const standingEvents = (events: readonly DayEvent[]): DayEvent[] =>
  events.filter((event, at) => !events.slice(at + 1).some((later) => corrects(later, event)));
