import { SLACK } from '../problem/precision.ts';
import type { HoursUsed } from '../problem/start.ts';
import { DriverState } from './drivers.ts';

/**
 * Describes the first stops of a route under one set of choices, for every departure `t <= latest` at once. Those stops
 * are done at `max(earliest, t + busy)`.
 *
 * The work between two breaks is called a block. A block begins late enough to avoid waiting, by means of a longer
 * break before it or a later departure (Goel 2012). So waiting counts as work only where the block's own windows force
 * it, whatever the departure.
 */
export class ShiftLabel extends DriverState {
  earliest = 0.5;
  latest = 0.5;
  busy = 0.5;
  /** The latest minute at which the present block can have come this far. */
  blockLatest = 0.5;
  /** The earliest departure that adds no waiting to the first block. It is set at the first break. */
  firstMin = 0.5;
  /** The work and the driving of the whole shift so far. */
  workMin = 0.5;
  drivingMin = 0.5;
  /** The most by which a window has been missed. */
  lateMin = 0.5;
  /** The label as it was when the last break began. */
  lastBreak: ShiftLabel | undefined = undefined;
  /**
   * Set on a label that is some other's `lastBreak`: the break's leg, the way still to go on that leg, and the length
   * that the rules count on.
   */
  leg = 0;
  wayLeftMin = 0.5;
  breakMin = 0.5;

  begin(earliest: number, latest: number, used?: HoursUsed): this {
    this.earliest = this.firstMin = earliest;
    this.latest = this.blockLatest = latest;
    this.busy = this.workMin = this.drivingMin = this.lateMin = 0;
    this.ownDrivenMin = used?.ownDrivenMin ?? 0;
    this.drivenMin = used?.drivenMin ?? 0;
    this.workedMin = used?.workedMin ?? 0;
    this.hasFirstPart = used?.hasFirstPart ?? false;
    this.lastBreak = undefined;
    return this;
  }

  copy(other: ShiftLabel): this {
    this.ownDrivenMin = other.ownDrivenMin;
    this.drivenMin = other.drivenMin;
    this.hasFirstPart = other.hasFirstPart;
    this.workedMin = other.workedMin;
    this.earliest = other.earliest;
    this.latest = other.latest;
    this.busy = other.busy;
    this.blockLatest = other.blockLatest;
    this.firstMin = other.firstMin;
    this.workMin = other.workMin;
    this.drivingMin = other.drivingMin;
    this.lateMin = other.lateMin;
    this.lastBreak = other.lastBreak;
    return this;
  }

  /** The shortest that the shift so far can be. */
  get shiftMin(): number {
    return Math.max(this.busy, this.earliest - this.latest);
  }

  drive(minutes: number): void {
    this.work(minutes);
    this.ownDrivenMin += minutes;
    this.drivenMin += minutes;
    this.drivingMin += minutes;
  }

  /** The waiting for a window that no later start of the block avoids. */
  forcedWaitMin(open: number): number {
    return open > this.blockLatest ? open - this.blockLatest : 0;
  }

  serve(open: number, close: number, serviceMin: number): void {
    const waitMin = this.forcedWaitMin(open);
    this.workedMin += waitMin;
    this.workMin += waitMin;
    this.earliest = Math.max(this.earliest, open);
    this.latest = Math.min(this.latest, close - this.busy);
    this.blockLatest = Math.min(this.blockLatest + waitMin, close);
    this.work(serviceMin);
  }

  /**
   * Whether this label is at least as good as the other in every way. Driving matters only above `harmlessMin`, since
   * no break falls due for less.
   */
  dominates(other: ShiftLabel, harmlessMin: number): boolean {
    return (
      this.earliest <= other.earliest + SLACK &&
      this.busy <= other.busy + SLACK &&
      this.workedMin <= other.workedMin + SLACK &&
      this.latest >= other.latest - SLACK &&
      (this.drivenMin <= harmlessMin ||
        (this.drivenMin <= other.drivenMin + SLACK && (this.hasFirstPart || !other.hasFirstPart))) &&
      this.ownDrivenMin <= other.ownDrivenMin + SLACK &&
      this.blockLatest >= other.blockLatest - SLACK &&
      this.workMin <= other.workMin + SLACK &&
      this.firstMin <= other.firstMin + SLACK &&
      this.drivingMin <= other.drivingMin + SLACK
    );
  }

  private work(minutes: number): void {
    this.earliest += minutes;
    this.busy += minutes;
    this.blockLatest += minutes;
    this.workedMin += minutes;
    this.workMin += minutes;
  }
}
