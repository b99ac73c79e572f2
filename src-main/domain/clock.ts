export const MINUTES_PER_DAY = 1440;

/** "HH:MM" or minutes after midnight. Hours may pass 24. */
export type ClockTime = string | number;

export interface TimeWindow {
  open: ClockTime;
  close: ClockTime;
}

/** A window in minutes after the planning day's midnight, with `open <= close`. */
export interface Span {
  open: number;
  close: number;
}

export const CLOCK_PATTERN = /^\d{1,3}:[0-5]\d$/;

/** The whole days by which a time lies after another. Undefined unless both are the same time of day. */
export function daysLater(time: ClockTime | undefined, than: ClockTime | undefined): number | undefined {
  if (time === undefined || than === undefined) return undefined;
  const days = (toMinutes(time) - toMinutes(than)) / MINUTES_PER_DAY;
  return Number.isInteger(days) ? days : undefined;
}

export function toMinutes(time: ClockTime): number {
  if (typeof time === 'number') return time;
  const [hours, minutes] = time.split(':').map(Number);
  return hours * 60 + minutes;
}

/** A window that closes before it opens closes the next day. */
export function toSpan(window: TimeWindow): Span {
  const open = toMinutes(window.open);
  const close = toMinutes(window.close);
  return { open, close: close < open ? close + MINUTES_PER_DAY : close };
}

/** A supplier's or a vehicle's window that would end before the depot opens is the next day's. */
export function toSpanOnShift(window: TimeWindow, depotWindow: TimeWindow): Span {
  const span = toSpan(window);
  if (span.close >= toMinutes(depotWindow.open)) return span;
  return { open: span.open + MINUTES_PER_DAY, close: span.close + MINUTES_PER_DAY };
}

/** Writes a time to the nearest minute, as a dispatcher reads it: "08:25", or "01:30 +1" on the next day. */
export function formatClock(minutes: number): string {
  const whole = Math.round(minutes);
  const days = Math.floor(whole / MINUTES_PER_DAY);
  const ofDay = whole - days * MINUTES_PER_DAY;
  const text = [Math.floor(ofDay / 60), ofDay % 60].map((part) => String(part).padStart(2, '0')).join(':');
  return days === 0 ? text : `${text} ${days > 0 ? '+' : ''}${days}`;
}

/** Writes a duration to the nearest minute: "45 min", "2 h", "2 h 05 min". */
export function formatDuration(minutes: number): string {
  const whole = Math.round(minutes);
  if (whole < 60) return `${whole} min`;
  const hours = `${Math.floor(whole / 60)} h`;
  return whole % 60 === 0 ? hours : `${hours} ${String(whole % 60).padStart(2, '0')} min`;
}
