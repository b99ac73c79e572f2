/** An order's ready and due times, as minutes after the planning day's midnight. */
import { type ClockTime, MINUTES_PER_DAY, type TimeWindow, toMinutes, toSpan } from './clock.ts';
import type { Order } from './scenario.ts';

/** A time before the depot opens is the next day's, if that lies within the depot's window. */
export function toMinutesOnShift(time: ClockTime, depotWindow: TimeWindow): number {
  const minutes = toMinutes(time);
  const { open, close } = toSpan(depotWindow);
  return minutes < open && minutes + MINUTES_PER_DAY <= close ? minutes + MINUTES_PER_DAY : minutes;
}

/** Gives the earliest minute at which the order may be taken, or -Infinity if it has no ready time. */
export const readyMinOf = ({ readyAt }: Pick<Order, 'readyAt'>, depotWindow: TimeWindow): number =>
  readyAt === undefined ? -Infinity : toMinutesOnShift(readyAt, depotWindow);

/**
 * Gives the minute at which the order is due, or Infinity if it has no due time. A plan brings it `bufferMin` earlier
 * than that.
 */
export const dueMinOf = ({ dueBy }: Pick<Order, 'dueBy'>, depotWindow: TimeWindow): number =>
  dueBy === undefined ? Infinity : toMinutesOnShift(dueBy, depotWindow);
