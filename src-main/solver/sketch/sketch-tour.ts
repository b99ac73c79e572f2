import type { Itinerary } from '../solution/day.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import { NO_ROAD, RELOAD } from './calls.ts';
import { MARK } from './rough-clock.ts';
import type { Tariff } from './tariff.ts';

/** What a route counts as late by, if the scheduler refuses it though the rough clock did not. */
const LEAST_LATE_MIN = 3;

/** One vehicle's day in a sketch: a list of calls, which may be late or overloaded. Leg `i` leads to `list[i]`. */
export class SketchRoute {
  vehicle: Vehicle;
  /** After `refresh`, `list[length]` is the way home. */
  readonly list: Int32Array;
  length = 0;
  /** With its fines; and the part of that for its hours and its lateness, by the rough clock. */
  cost = 0.5;
  timeCost = 0.5;
  /** The part of `timeCost` that pays for waiting, which a further call might fill. */
  waitCost = 0.5;
  lateMin = 0.5;
  loadFine = 0.5;
  drivingMin = 0.5;

  trips = 0;
  /** By trip: the place of the reload that ends it, and its fine. */
  readonly tripEnds: Int32Array;
  readonly tripFines: Float64Array;
  /** By leg: its stop, its kilometres and minutes as one cost, the clock's marks, and the latest that it may end. */
  readonly stops: Int32Array;
  readonly legCosts: Float64Array;
  readonly marks: Float64Array;
  readonly due: Float64Array;

  private readonly tariff: Tariff;
  private readonly unjudged: Int32Array;
  private readonly view: { vehicle: Vehicle; stops: Stop[] };

  constructor(tariff: Tariff, vehicle: Vehicle) {
    const { stopCount } = tariff.calls;
    // A reload may follow every call.
    const capacity = 2 * stopCount + 2;
    this.tariff = tariff;
    this.vehicle = vehicle;
    this.view = { vehicle, stops: [] };
    this.list = new Int32Array(capacity);
    this.unjudged = new Int32Array(capacity);
    this.stops = new Int32Array(capacity);
    this.legCosts = new Float64Array(capacity);
    this.marks = new Float64Array(capacity * MARK);
    this.due = new Float64Array(capacity);
    this.tripEnds = new Int32Array(stopCount);
    this.tripFines = new Float64Array(stopCount);
  }

  get breaches(): boolean {
    return this.lateMin + this.loadFine > 0;
  }

  /** Good until it is asked for again. */
  get itinerary(): Itinerary {
    const { view, list, length } = this;
    const { stops } = view;
    view.vehicle = this.vehicle;
    for (let i = 0; i < length; i++) stops[i] = this.tariff.calls.stops[list[i]];
    while (stops.length > length) stops.pop();
    return view;
  }

  tripStart(trip: number): number {
    return trip > 0 ? this.tripEnds[trip - 1] + 1 : 0;
  }

  copy(other: SketchRoute): void {
    this.vehicle = other.vehicle;
    this.length = other.length;
    for (let i = 0; i < other.length; i++) this.list[i] = other.list[i];
  }

  insert(leg: number, call: number): void {
    const { list } = this;
    for (let i = this.length++; i > leg; i--) list[i] = list[i - 1];
    list[leg] = call;
  }

  /** Drops the reloads that follow no trip or lead to none, and those beyond the vehicle's trips. */
  dropIdleReloads(): void {
    const { list } = this;
    let kept = 0;
    for (let i = 0, trips = 1; i < this.length; i++)
      if (list[i] !== RELOAD || (kept > 0 && list[kept - 1] !== RELOAD && trips++ < this.vehicle.maxTrips))
        list[kept++] = list[i];
    this.length = kept > 0 && list[kept - 1] === RELOAD ? kept - 1 : kept;
  }

  /** Brings all figures up to date with `list` and `vehicle`, by estimates. */
  refresh(): void {
    const { list, length, vehicle, tariff } = this;
    this.cost = this.lateMin = this.loadFine = this.trips = 0;
    list[length] = RELOAD;
    if (length === 0) return;
    for (let end = 0, first = 0; end <= length; end++) {
      if (list[end] !== RELOAD) continue;
      this.loadFine += this.tripFines[this.trips] = tariff.guessedFine(vehicle, list, first, end);
      this.tripEnds[this.trips++] = end;
      first = end + 1;
    }
    this.measure();
  }

  /** Puts the scheduler's verdict in place of the rough clock's. Only once after a `refresh`. */
  judgeTimes(): void {
    const { vehicle, tariff } = this;
    if (this.length === 0 || this.drivingMin >= NO_ROAD) return;
    const price = tariff.calls.day.priceOf(vehicle, this.itinerary.stops);
    if (price < Infinity) {
      this.cost = price + this.loadFine;
      this.lateMin = 0;
    } else if (this.lateMin < LEAST_LATE_MIN) {
      this.cost += tariff.lateness.rate * (LEAST_LATE_MIN - this.lateMin);
      this.lateMin = LEAST_LATE_MIN;
    }
  }

  /** After `judgeTimes`: puts the stower's verdicts in place of the guesses, and takes the options that it needs. */
  judgeLoads(trusted: boolean): void {
    const { vehicle, tariff, tripFines, list, length, unjudged } = this;
    for (let i = 0; i < length; i++) unjudged[i] = list[i];
    this.cost -= this.loadFine;
    this.loadFine = 0;
    for (let trip = 0; trip < this.trips; trip++)
      this.loadFine += tripFines[trip] = tariff.judgedFine(
        vehicle,
        list,
        this.tripStart(trip),
        this.tripEnds[trip],
        trusted,
      );
    this.cost += this.loadFine;
    let same = 0;
    while (same < length && unjudged[same] === list[same]) same++;
    if (same === length) return;
    this.measure();
    this.judgeTimes();
  }

  /** All but the trips and their fines. */
  private measure(): void {
    const { list, length, vehicle, tariff, stops, legCosts, due } = this;
    const { calls, clock } = tariff;
    const { stopOf, stopCount, km, minutes, serviceMin, palletCost } = calls;
    const { costPerKm, costPerMin } = vehicle;
    let cost = vehicle.fixedCost;
    let drivingMin = 0;
    let servingMin = -serviceMin[RELOAD];
    for (let leg = 0, from = RELOAD; leg <= length; leg++) {
      const call = list[leg];
      const cell = from * stopCount + (stops[leg] = stopOf[call]);
      from = stops[leg];
      legCosts[leg] = costPerKm * km[cell] + costPerMin * minutes[cell];
      cost += costPerKm * km[cell] + palletCost[call];
      drivingMin += minutes[cell];
      servingMin += serviceMin[call];
    }
    let latest = (due[length] = vehicle.close);
    for (let leg = length - 1; leg >= 0; leg--) {
      const close = calls.closesAt(stops[leg]);
      latest -= minutes[stops[leg] * stopCount + stops[leg + 1]] + serviceMin[list[leg]];
      due[leg] = latest = latest < close ? latest : close;
    }
    clock.mark(vehicle, list, length, drivingMin, this.marks);
    const waitMin =
      clock.shiftMin - drivingMin - servingMin - (drivingMin > vehicle.breakAfterMin ? vehicle.breakMin : 0);
    this.drivingMin = drivingMin;
    this.lateMin = clock.lateMin;
    this.timeCost = tariff.timeCost(vehicle);
    this.waitCost = waitMin > 0 ? costPerMin * waitMin : 0;
    this.cost = cost + this.timeCost + this.loadFine;
  }
}
