import { formatClock, MINUTES_PER_DAY, type Span } from '../../../src-main/domain/clock.ts';
import type { Route } from '../../../src-main/domain/plan.ts';

const STEPS_MIN = [15, 30, 60, 120, 180, 360, 720, 1440];
/** A label such as "06:00 +1" needs this many pixels. */
const TICK_PX = 62;
/** A label such as "06:00" needs this many pixels. */
const SHORT_TICK_PX = 42;

export interface TimeScale {
  ticks: { label: string; left: string }[];
  /** Returns the CSS that lays an element along a span of time, cut off at the ends of the scale. */
  along(open: number, close: number): string;
  pixelsOf(minutes: number): number;
}

/** From the hour before the first loading or departure to the hour after the last return or unloading. */
export function timeScale(routes: readonly Route[], widthPx: number): TimeScale {
  const whole: Span = {
    open:
      Math.floor(
        Math.min(...routes.map(({ departMin, loading }) => Math.min(departMin, loading?.startMin ?? Infinity))) / 60,
      ) * 60,
    close:
      Math.floor(
        Math.max(...routes.map(({ returnMin, unloading }) => Math.max(returnMin, unloading?.endMin ?? -Infinity))) / 60,
      ) *
        60 +
      60,
  };
  const length = whole.close - whole.open;
  const percentAt = (minute: number): number => Math.max(0, Math.min(100, ((minute - whole.open) / length) * 100));
  const least = (length * TICK_PX) / Math.max(widthPx, TICK_PX);
  const step = STEPS_MIN.find((minutes) => minutes >= least) ?? Math.ceil(least / 1440) * 1440;
  const first = Math.ceil(whole.open / step) * step;
  const pixelsOf = (minutes: number): number => (minutes / length) * widthPx;
  // The last tick has no label if the edge would cut it off.
  const hasRoom = (minute: number): boolean =>
    pixelsOf(whole.close - minute) >= (minute >= 0 && minute < MINUTES_PER_DAY ? SHORT_TICK_PX : TICK_PX);
  return {
    ticks: Array.from({ length: Math.ceil((whole.close - first) / step) }, (_, at) => first + at * step).map(
      (minute) => ({
        label: hasRoom(minute) ? formatClock(minute) : '',
        left: `${percentAt(minute)}%`,
      }),
    ),
    pixelsOf,
    along: (open, close) => `left: ${percentAt(open)}%; width: ${percentAt(close) - percentAt(open)}%`,
  };
}
