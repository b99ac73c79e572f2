import { DEPOT, type Network, networkOf } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Shift } from './break-search.ts';
import { breaksDue, overLimitsMin } from './drivers.ts';
import { withGates, withoutGates } from './gates.ts';
import { endsAway, startsAway } from './one-way.ts';
import { ShiftPlanner } from './shift-planner.ts';
import { timetableOfShift } from './shift-timetable.ts';
import { type SpeedProfile, SpeedProfiles } from './slow-hours.ts';
import type { TimedRoute, TimedStop } from './timed-route.ts';
import { timetableOf, type Timing, type TripTimes } from './timetable.ts';

/**
 * A label describes the first stops of a route under one set of choices, for every departure `t <= LATEST` at once.
 * Those stops are done at `max(EARLIEST, t + BUSY)`, with DRIVEN minutes at the wheel since the last break. The first
 * three fields are the time window segments of Vidal et al. (2013).
 */
const EARLIEST = 0;
const LATEST = 1;
const BUSY = 2;
const DRIVEN = 3;
const PARENT = 4;
const RESTED = 5;
const FIELDS = 6;

const NO_PROFILES: readonly SpeedProfile[] = [];

export const needsPlanner = ({ keepsEuHours, meetsSlowHours }: Vehicle): boolean => keepsEuHours || meetsSlowHours;

/**
 * Finds a route's shortest shift exactly, over departures, windows and breaks, by keeping the labels that no other
 * dominates. The only choices at a stop are its window and whether to rest on arrival, where waiting or reloading
 * covers part of the break: a break after service is no better than the same break further down the road.
 * EU hours and slow hours can only lengthen that shift, and the shift planner takes over from it.
 */
export class Scheduler {
  /** Set by `shiftMinEvenIfLate`: the minutes by which the route misses windows and passes the driver's limits. */
  lateMin = 0.5;
  private readonly network: Network;
  private readonly legMinutes: number[] = [];
  private readonly planner = new ShiftPlanner();
  private readonly speeds?: SpeedProfiles;
  private readonly profiles: SpeedProfile[] = [];
  private labels = new Float64Array(256 * FIELDS);
  /** The labels of the stop being worked on lie between these offsets. */
  private first = 0;
  private end = 0;
  private best = 0;
  /** The route being worked on, with its gates, and the shift planner's result if that was asked. */
  private vehicle!: Vehicle;
  private route!: TimedRoute;
  private shift: Shift | undefined = undefined;

  constructor(network: Network) {
    this.network = network;
    this.speeds = network.slowHours && new SpeedProfiles(network);
  }

  /** Gives the minutes from first departure to last return, or Infinity if the route breaks a rule of time. */
  shiftMin(vehicle: Vehicle, stops: readonly TimedStop[]): number {
    this.prepare(vehicle, stops, this.legMinutesOf(vehicle, stops), vehicle.meetsSlowHours);
    return this.shiftByAllRules(false);
  }

  /** Gives `shiftMin` for these driving times of the legs, whatever the hour. */
  shiftMinOver(vehicle: Vehicle, stops: readonly TimedStop[], legMinutes: readonly number[]): number {
    this.prepare(vehicle, stops, legMinutes, false);
    return this.shiftByAllRules(false);
  }

  /**
   * Gives a shift even for a late route, and sets `lateMin`. Where no choice reaches a stop in time, the clock is put
   * back to the window's close.
   */
  shiftMinEvenIfLate(vehicle: Vehicle, stops: readonly TimedStop[]): number {
    this.prepare(vehicle, stops, this.legMinutesOf(vehicle, stops), vehicle.meetsSlowHours);
    return this.shiftByAllRules(true);
  }

  /** Gives the times of the shortest shift, trip by trip, or undefined if the route breaks a rule. */
  timetable(vehicle: Vehicle, stops: readonly TimedStop[]): TripTimes[] | undefined {
    return this.shiftMin(vehicle, stops) < Infinity ? this.lastTimetable() : undefined;
  }

  /**
   * Gives times that keep the rules on breaks, even if the route is late. The route must have all its roads, and a
   * window at each stop.
   */
  timingEvenIfLate(vehicle: Vehicle, stops: readonly TimedStop[]): Timing {
    this.shiftMinEvenIfLate(vehicle, stops);
    return { trips: this.lastTimetable(), lateMin: this.lateMin };
  }

  private lastTimetable(): TripTimes[] {
    const { vehicle, route, shift } = this;
    if (shift) return withoutGates(route, timetableOfShift(vehicle, route, shift));
    const choices = { departMin: vehicle.open, restsOnArrival: [] as boolean[] };
    if (this.lateMin === 0) {
      choices.departMin = this.departureOf(this.best);
      for (let at = this.best; this.labels[at + PARENT] >= 0; at = this.labels[at + PARENT])
        choices.restsOnArrival.unshift(this.labels[at + RESTED] === 1);
    }
    return withoutGates(route, timetableOf(vehicle, route, choices));
  }

  private shiftByAllRules(late: boolean): number {
    const { vehicle, route } = this;
    const plainMin = this.schedule(vehicle, route.stops, route.legMinutes, late);
    this.shift = undefined;
    if (plainMin === Infinity || !(vehicle.keepsEuHours || route.profiles.length > 0)) return plainMin;
    const { minutes, lateMin } = (this.shift = this.planner.plan(
      vehicle,
      route,
      this.lateMin > 0 ? Infinity : plainMin,
    ));
    this.lateMin = Math.max(this.lateMin, lateMin);
    return late || lateMin === 0 ? Math.max(plainMin, minutes) : Infinity;
  }

  private prepare(vehicle: Vehicle, stops: readonly TimedStop[], legMinutes: readonly number[], isSlow: boolean): void {
    const { speeds, profiles } = this;
    for (let i = 0; speeds && isSlow && i <= stops.length; i++)
      profiles[i] = speeds.of(i > 0 ? stops[i - 1].site : DEPOT, i < stops.length ? stops[i].site : DEPOT);
    const route = { stops, legMinutes, profiles: speeds && isSlow ? profiles : NO_PROFILES };
    const gated = vehicle.meetsPlantTimes ? withGates(vehicle, route) : undefined;
    this.vehicle = gated?.vehicle ?? vehicle;
    this.route = gated?.route ?? route;
  }

  private legMinutesOf(vehicle: Vehicle, stops: readonly TimedStop[]): number[] {
    const { minutes, size } = networkOf(vehicle, this.network);
    let from = DEPOT;
    for (let i = 0; i <= stops.length; i++) {
      const to = i < stops.length ? stops[i].site : DEPOT;
      this.legMinutes[i] = minutes[from * size + to];
      from = to;
    }
    if (startsAway(vehicle, stops)) this.legMinutes[0] = 0;
    if (endsAway(vehicle, stops)) this.legMinutes[stops.length] = 0;
    return this.legMinutes;
  }

  private schedule(
    vehicle: Vehicle,
    stops: readonly TimedStop[],
    legMinutes: readonly number[],
    late: boolean,
  ): number {
    let drivingMin = 0;
    for (let i = 0; i <= stops.length; i++) drivingMin += legMinutes[i];
    if (drivingMin === Infinity || (!late && overLimitsMin(vehicle, 0, drivingMin) > SLACK)) return Infinity;
    this.first = this.end = this.lateMin = 0;
    this.offer(
      vehicle.open,
      Math.max(vehicle.open, vehicle.close),
      0,
      vehicle.start?.hours.ownDrivenMin ?? 0,
      -1,
      false,
    );
    for (let i = 0, aheadMin = drivingMin; i < stops.length; i++) {
      const { windows } = stops[i];
      const parents = this.first;
      aheadMin -= legMinutes[i];
      this.extend(vehicle, stops[i], legMinutes[i], aheadMin);
      if (this.first < this.end) continue;
      if (!late) return Infinity;
      this.first = parents;
      this.putClockBack(vehicle, legMinutes[i], windows[windows.length - 1].close);
      this.extend(vehicle, stops[i], legMinutes[i], aheadMin);
    }
    if (late) this.putClockBack(vehicle, legMinutes[stops.length], vehicle.close);
    const shiftMin = this.returnHome(vehicle, legMinutes[stops.length]) + this.lateMin;
    const overMin = overLimitsMin(vehicle, shiftMin, drivingMin);
    if (overMin <= SLACK) return shiftMin;
    this.lateMin += overMin;
    return late ? shiftMin : Infinity;
  }

  /** Puts the clock back by just enough for the earliest label to end the next leg by `closeMin`. */
  private putClockBack(vehicle: Vehicle, legMin: number, closeMin: number): void {
    const { labels } = this;
    let lateMin = Infinity;
    for (let at = this.first; at < this.end; at += FIELDS) {
      const wayMin = legMin + breaksDue(labels[at + DRIVEN] + legMin, vehicle) * vehicle.breakMin;
      lateMin = Math.min(lateMin, labels[at + EARLIEST] + wayMin - closeMin);
    }
    if (lateMin <= SLACK) return;
    this.lateMin += lateMin;
    for (let at = this.first; at < this.end; at += FIELDS) {
      labels[at + EARLIEST] -= lateMin;
      labels[at + BUSY] -= lateMin;
    }
  }

  private extend(vehicle: Vehicle, stop: TimedStop, legMin: number, aheadMin: number): void {
    const { breakAfterMin, breakMin } = vehicle;
    const parentsEnd = this.end;
    const lastOpening = stop.windows.length > 0 ? stop.windows[stop.windows.length - 1].open : 0;
    let parent = this.first;
    for (this.first = parentsEnd; parent < parentsEnd; parent += FIELDS) {
      const atWheel = this.labels[parent + DRIVEN] + legMin;
      const breaks = breaksDue(atWheel, vehicle);
      const driven = breaks > 0 ? atWheel - breaks * breakAfterMin : atWheel;
      const wayMin = legMin + breaks * breakMin;
      // Once no further break can fall due, what has been driven no longer tells labels apart.
      const matters = driven + aheadMin > breakAfterMin + SLACK;
      this.serve(parent, stop, wayMin, matters ? driven : 0, false);
      // With no wait or reload to cover part of it, a break here is no better than the same break further down the road.
      const mayIdle = stop.site === DEPOT || this.labels[parent + EARLIEST] + wayMin < lastOpening;
      if (!matters || driven === 0 || !mayIdle) continue;
      const restMin = stop.site === DEPOT ? Math.max(0, breakMin - stop.serviceMin) : breakMin;
      this.serve(parent, stop, wayMin + restMin, 0, true);
    }
  }

  private serve(
    parent: number,
    { windows, serviceMin }: TimedStop,
    wayMin: number,
    driven: number,
    rested: boolean,
  ): void {
    const arrive = this.labels[parent + EARLIEST] + wayMin;
    const busy = this.labels[parent + BUSY] + wayMin;
    const latest = this.labels[parent + LATEST];
    for (let i = 0; i < windows.length; i++) {
      const { open, close } = windows[i];
      if (arrive > close + SLACK) continue;
      this.offer(
        Math.max(arrive, open) + serviceMin,
        Math.min(latest, close - busy),
        busy + serviceMin,
        driven,
        parent,
        rested,
      );
      // This window takes every departure still possible, so a later one could only add waiting.
      if (latest + busy <= close) break;
    }
  }

  private offer(earliest: number, latest: number, busy: number, driven: number, parent: number, rested: boolean): void {
    let labels = this.labels;
    for (let at = this.first; at < this.end; at += FIELDS) {
      const noLater = labels[at + EARLIEST] <= earliest + SLACK && labels[at + BUSY] <= busy + SLACK;
      if (noLater && labels[at + LATEST] >= latest - SLACK && labels[at + DRIVEN] <= driven + SLACK) return;
    }
    for (let at = this.end - FIELDS; at >= this.first; at -= FIELDS) {
      const noEarlier = labels[at + EARLIEST] >= earliest && labels[at + BUSY] >= busy;
      if (noEarlier && labels[at + LATEST] <= latest && labels[at + DRIVEN] >= driven)
        labels.copyWithin(at, this.end - FIELDS, (this.end -= FIELDS) + FIELDS);
    }
    if (this.end === labels.length) {
      labels = new Float64Array(2 * labels.length);
      labels.set(this.labels);
      this.labels = labels;
    }
    labels[this.end + EARLIEST] = earliest;
    labels[this.end + LATEST] = latest;
    labels[this.end + BUSY] = busy;
    labels[this.end + DRIVEN] = driven;
    labels[this.end + PARENT] = parent;
    labels[this.end + RESTED] = rested ? 1 : 0;
    this.end += FIELDS;
  }

  private returnHome(vehicle: Vehicle, legMin: number): number {
    const { labels } = this;
    let shortest = Infinity;
    for (let at = this.first; at < this.end; at += FIELDS) {
      const wayMin = legMin + breaksDue(labels[at + DRIVEN] + legMin, vehicle) * vehicle.breakMin;
      if ((labels[at + EARLIEST] += wayMin) > vehicle.close + SLACK) continue;
      labels[at + BUSY] += wayMin;
      labels[at + LATEST] = Math.min(labels[at + LATEST], vehicle.close - labels[at + BUSY]);
      const shift = Math.max(labels[at + BUSY], labels[at + EARLIEST] - labels[at + LATEST]);
      if (shift > shortest + SLACK) continue;
      if (shift > shortest - SLACK && this.departureOf(at) >= this.departureOf(this.best)) continue;
      shortest = shift;
      this.best = at;
    }
    return shortest;
  }

  /** Gives a label's departure, which is late enough to avoid waiting as far as the windows allow, and no later. */
  private departureOf(at: number): number {
    return Math.min(this.labels[at + LATEST], this.labels[at + EARLIEST] - this.labels[at + BUSY]);
  }
}
