import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { type Calls, RELOAD } from './calls.ts';

/** A mark is how a route stands as a leg begins: the earliest that it can, its latest departure, and the minutes since that. */
export const READY = 0;
const DEPART_BY = 1;
const BUSY = 2;
/** Why the route must depart by then: one of the three below. */
const HURRY = 3;
const DRIVEN = 4;
/** The longest standstill since the last break, which the next one will be laid over. */
const IDLE = 5;
const LATE = 6;
export const MARK = 7;

/** For a dock's last window; for one that has another after it; for such a one, and only to wait further on. */
const FORCED = 0;
const CHOSEN = 1;
const REGRETTED = 2;

/** A departure this much later misses a window. */
const MISS_MIN = 0.01;

/**
 * Times a route in one pass, where the scheduler keeps every choice open. A late arrival puts the clock back (Nagata,
 * Bräysy and Dullaert 2010), so that a route which breaks a rule of time still has a measure. Breaks are only nearly right.
 */
export class RoughClock {
  /** Of the route last timed. `lateMin` includes what passes the limits on the shift and on driving. */
  shiftMin = 0.5;
  lateMin = 0.5;
  /** Above -Infinity if that route waits, and would take a later window if it left after this minute. */
  private missFrom = 0.5;
  private readonly calls: Calls;
  private readonly start = new Float64Array(MARK);

  constructor(calls: Calls) {
    this.calls = calls;
  }

  /** Times a whole route and writes its marks. `list[length]` must be `RELOAD`. */
  mark(vehicle: Vehicle, list: Int32Array, length: number, drivingMin: number, marks: Float64Array): void {
    depart(marks, vehicle.open, vehicle);
    this.pass(vehicle, list, length, marks, 0, true);
    this.finish(vehicle, list, length, drivingMin);
  }

  /** For a route that has these marks up to `leg`. */
  time(vehicle: Vehicle, list: Int32Array, length: number, drivingMin: number, marks: Float64Array, leg: number): void {
    this.pass(vehicle, list, length, marks, leg, false);
    this.finish(vehicle, list, length, drivingMin);
  }

  /** Tries later departures while they shorten the shift, and adds what passes the vehicle's limits. */
  private finish(vehicle: Vehicle, list: Int32Array, length: number, drivingMin: number): void {
    while (this.missFrom > -Infinity) {
      const { shiftMin, lateMin } = this;
      depart(this.start, this.missFrom + MISS_MIN, vehicle);
      this.pass(vehicle, list, length, this.start, 0, false);
      if (this.lateMin <= lateMin && this.shiftMin < shiftMin) continue;
      this.shiftMin = shiftMin;
      this.lateMin = lateMin;
      break;
    }
    if (this.shiftMin > vehicle.maxShiftMin) this.lateMin += this.shiftMin - vehicle.maxShiftMin;
    if (drivingMin > vehicle.maxDrivingMin) this.lateMin += drivingMin - vehicle.maxDrivingMin;
    if (this.lateMin < SLACK) this.lateMin = 0;
  }

  private pass(
    vehicle: Vehicle,
    list: Int32Array,
    length: number,
    marks: Float64Array,
    first: number,
    writing: boolean,
  ): void {
    const { stopOf, stopCount, minutes, firstWindow, opens, closes, serviceMin } = this.calls;
    const { breakAfterMin, breakMin } = vehicle;
    let at = first * MARK;
    let now = marks[at + READY];
    let busy = marks[at + BUSY];
    let departBy = marks[at + DEPART_BY];
    let hurry = marks[at + HURRY];
    let driven = marks[at + DRIVEN];
    let idle = marks[at + IDLE];
    let late = marks[at + LATE];
    for (let leg = first, from = first > 0 ? stopOf[list[first - 1]] : RELOAD; ; leg++) {
      const call = list[leg];
      const stop = stopOf[call];
      let wayMin = minutes[from * stopCount + stop];
      from = stop;
      if ((driven += wayMin) > breakAfterMin) {
        const breaks = Math.ceil(driven / breakAfterMin) - 1;
        driven -= breaks * breakAfterMin;
        wayMin += breaks * breakMin - (idle < breakMin ? idle : breakMin);
        idle = 0;
      }
      now += wayMin;
      busy += wayMin;
      if (leg === length) break;

      let window = firstWindow[stop];
      const lastWindow = firstWindow[stop + 1] - 1;
      while (window < lastWindow && now > closes[window]) window++;
      const close = closes[window];
      if (now > close) {
        late += now - close;
        busy -= now - close;
        now = close;
      }
      if (close - busy < departBy) {
        departBy = close - busy;
        hurry = window < lastWindow ? CHOSEN : FORCED;
      }
      if (now < opens[window]) {
        now = opens[window];
        const waitMin = now - departBy - busy;
        if (waitMin > 0) busy += waitMin;
        if (waitMin > idle) idle = waitMin;
        if (waitMin > 0 && hurry === CHOSEN) hurry = REGRETTED;
      }
      now += serviceMin[call];
      busy += serviceMin[call];
      if (call === RELOAD && serviceMin[call] > idle) idle = serviceMin[call];
      if (!writing) continue;
      at += MARK;
      marks[at + READY] = now;
      marks[at + BUSY] = busy;
      marks[at + DEPART_BY] = departBy;
      marks[at + HURRY] = hurry;
      marks[at + DRIVEN] = driven;
      marks[at + IDLE] = idle;
      marks[at + LATE] = late;
    }
    this.shiftMin = busy + late;
    this.lateMin = now > vehicle.close ? late + now - vehicle.close : late;
    this.missFrom = hurry === REGRETTED && late === 0 ? departBy : -Infinity;
  }
}

function depart(marks: Float64Array, earliestMin: number, { close }: Vehicle): void {
  marks[READY] = earliestMin;
  marks[DEPART_BY] = close;
  marks[HURRY] = FORCED;
  marks[BUSY] = marks[DRIVEN] = marks[IDLE] = marks[LATE] = 0;
}
