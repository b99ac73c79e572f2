import { SLACK } from '../problem/precision.ts';

/** The bookings of one place that serves a limited number of vehicles at once. Its docks count from 0. */
export class Calendar {
  /** Set by `earliest`: the dock that is free at the minute that it gave. */
  dock = 0;
  private readonly count: number;
  /** By dock: the start and the end of each booking, in order. Docks that were never booked are absent. */
  private readonly bookings: number[][] = [];

  constructor(count: number) {
    this.count = count;
  }

  /** Gives the first minute from `fromMin` on at which some dock is free for this long. */
  earliest(fromMin: number, minutes: number): number {
    const { bookings } = this;
    let best = Infinity;
    for (let dock = 0; dock < this.count && best > fromMin; dock++) {
      const times = bookings[dock];
      let startMin = fromMin;
      for (let at = 0; times && at < times.length && startMin + minutes > times[at] + SLACK; at += 2)
        if (times[at + 1] > startMin) startMin = times[at + 1];
      if (startMin >= best) continue;
      best = startMin;
      this.dock = dock;
    }
    // A plant without docks has no freight to book, unless a hand edit puts it on a route.
    return best < Infinity ? best : fromMin;
  }

  book(dock: number, startMin: number, endMin: number): void {
    const times = (this.bookings[dock] ??= []);
    let at = times.length;
    while (at > 0 && times[at - 2] + times[at - 1] > startMin + endMin) at -= 2;
    times.splice(at, 0, startMin, endMin);
  }

  cancel(dock: number, startMin: number, endMin: number): void {
    const times = this.bookings[dock];
    times.splice(
      times.findIndex((minute, at) => at % 2 === 0 && minute === startMin && times[at + 1] === endMin),
      2,
    );
  }

  /**
   * Gives the last minute between `fromMin` and `untilMin` at which some dock is free for this long. One must be free
   * at `fromMin`.
   */
  latest(fromMin: number, untilMin: number, minutes: number): number {
    const justBefore = this.bookings.flat().map((minute) => minute - minutes);
    const starts = [untilMin, ...justBefore].filter((minute) => minute > fromMin && minute <= untilMin);
    const isFree = (minute: number): boolean => this.earliest(minute, minutes) === minute;
    return starts.sort((a, b) => b - a).find(isFree) ?? this.earliest(fromMin, minutes);
  }
}
