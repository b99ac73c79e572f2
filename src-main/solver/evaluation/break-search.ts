import { EU_HOURS } from '../../domain/eu-hours.ts';
import { earliestStart, latestStart } from '../problem/dock.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { breaksOwedMin, leastBreaksMin, overLimitsMin, overNightLimitMin } from './drivers.ts';
import { ShiftLabel } from './shift-label.ts';
import type { TimedRoute } from './timed-route.ts';

/**
 * Only this many of a leg's breaks are tried in several lengths. More fall due on one leg only where a vehicle type's
 * own rule is very strict.
 */
const BRANCHING_BREAKS = 2;

/** The best way found so far to drive a route: the least late, and among those the shortest. */
export class Shift {
  label!: ShiftLabel;
  departMin = 0.5;
  returnMin = 0.5;
  minutes = 0.5;
  /** The minutes by which it misses windows and passes the driver's limits. */
  lateMin = 0.5;
}

/**
 * Places a route's breaks under EU hours and slow hours, by extending labels from stop to stop.
 *
 * A quick pass takes each break when it falls due or costs nothing, and goes on even if the route is late. A full pass
 * keeps every label that no other dominates, and on clear roads it is exact. Its only choices are a stop's window, a
 * break's length, and whether to rest on arrival, where a wait or a reload covers some of the break.
 */
export class BreakSearch {
  readonly best = new Shift();
  /** Whether some shift was rejected for too much work on a day that reaches into the night. */
  metNight = false;
  private vehicle!: Vehicle;
  private route!: TimedRoute;
  private isFull = false;
  private closeMin = 0.5;
  /** Whether slow hours apply. A block of work may then not be moved, since its legs would take other times. */
  private isSlow = false;
  /** By stop, on clear roads: the driving and the work that follow its service, and the latest minute to leave it. */
  private readonly drivingAhead = [0.5];
  private readonly workAhead = [0.5];
  private readonly leaveBy = [0.5];
  private drivingMin = 0.5;
  private workMin = 0.5;
  private readonly pool: ShiftLabel[] = [];
  private used = 0;
  /** The labels of all stops, one stop after the other. Those of the present stop lie from `first` up to `end`. */
  private readonly labels: ShiftLabel[] = [];
  private first = 0;
  private end = 0;

  /** A lower bound on the route's shift. */
  get leastShiftMin(): number {
    return this.workMin + leastBreaksMin(this.vehicle, this.drivingMin, this.workMin);
  }

  /** Forgets the last route, and its best shift. */
  begin(vehicle: Vehicle, route: TimedRoute, isSlow: boolean): void {
    const { stops, legMinutes } = route;
    this.vehicle = vehicle;
    this.route = route;
    this.isSlow = isSlow;
    this.used = 0;
    this.metNight = false;
    this.best.lateMin = this.best.minutes = Infinity;
    while (this.leaveBy.length < stops.length)
      for (const list of [this.drivingAhead, this.workAhead, this.leaveBy]) list.push(0.5);
    this.drivingMin = this.workMin = legMinutes[stops.length];
    for (let i = stops.length - 1, dueMin = vehicle.close; i >= 0; i--) {
      const { site, windows, serviceMin } = stops[i];
      this.drivingAhead[i] = this.drivingMin;
      this.workAhead[i] = this.workMin;
      this.leaveBy[i] = dueMin - legMinutes[i + 1];
      dueMin = latestStart(windows, this.leaveBy[i] - serviceMin);
      this.drivingMin += legMinutes[i];
      this.workMin += legMinutes[i] + (site === DEPOT ? 0 : serviceMin);
    }
  }

  /** Improves on `best` if it can, with a departure between `earliest` and `latest` and a return by `closeMin`. */
  pass(isFull: boolean, earliest: number, latest: number, closeMin: number): void {
    const { labels } = this;
    const { stops, legMinutes } = this.route;
    this.isFull = isFull;
    this.closeMin = closeMin;
    labels[0] = this.spare().begin(earliest, Math.max(earliest, latest), this.vehicle.start?.hours);
    this.first = 0;
    this.end = 1;
    for (let leg = 0; leg <= stops.length && this.first < this.end; leg++) {
      let parent = this.first;
      for (this.first = this.end; parent < this.first; parent++) this.drive(labels[parent], leg, legMinutes[leg], 0);
    }
  }

  private spare(): ShiftLabel {
    return (this.pool[this.used++] ??= new ShiftLabel());
  }

  /**
   * Gives a new label for the moment after a break. The rules count the break as `breakMin`, and it lasts at least
   * `lastsMin`.
   */
  private rested(label: ShiftLabel, leg: number, wayLeftMin: number, breakMin: number, lastsMin: number): ShiftLabel {
    const before = this.spare().copy(label);
    const after = this.spare().copy(label);
    before.leg = leg;
    before.wayLeftMin = wayLeftMin;
    before.breakMin = breakMin;
    if (!label.lastBreak) after.firstMin = Math.max(label.firstMin, label.earliest - label.workedMin);
    after.lastBreak = before;
    after.rest(this.vehicle, breakMin);
    after.earliest += Math.max(breakMin, lastsMin);
    after.busy += Math.max(breakMin, lastsMin);
    after.blockLatest = Infinity;
    return after;
  }

  /**
   * Gives the minutes of break that the day still lacks. Making them up in a break that is due anyway spares the driver
   * another.
   */
  private owedMin(label: ShiftLabel, leg: number, wayLeftMin: number): number {
    const { vehicle } = this;
    if (!vehicle.keepsEuHours) return 0;
    const stop = this.route.stops[leg];
    const ahead = wayLeftMin + (stop ? stop.serviceMin + this.workAhead[leg] : 0);
    const drivenMin = label.drivenMin + wayLeftMin + (stop ? this.drivingAhead[leg] : 0);
    if (drivenMin > EU_HOURS.drivingStretchMin + SLACK) return 0;
    return breaksOwedMin(vehicle, label.workMin + ahead) - (label.shiftMin - label.workMin);
  }

  private drive(start: ShiftLabel, leg: number, wayMin: number, breaksTaken: number): void {
    const { vehicle, isSlow } = this;
    for (let label = start, leftMin = wayMin, taken = breaksTaken; ; taken++) {
      const { earliest } = label;
      const profile = isSlow ? this.route.profiles[leg] : undefined;
      const neededMin = profile ? profile.after(earliest, leftMin) - earliest : leftMin;
      const allowedMin = Math.max(0, label.mayDriveMin(vehicle));
      const arrives = neededMin <= allowedMin + SLACK;
      label.drive(arrives ? neededMin : allowedMin);
      if (isSlow) label.blockLatest = label.earliest;
      if (arrives) return this.arrive(label, leg);
      leftMin -= profile ? profile.coveredBy(label.earliest) - profile.coveredBy(earliest) : allowedMin;
      let breakMin = label.dueBreakMin(vehicle);
      if (!this.isFull) breakMin = Math.max(breakMin, this.owedMin(label, leg, leftMin));
      else if (taken < BRANCHING_BREAKS)
        for (const longer of vehicle.breakLengths)
          if (longer > breakMin) this.drive(this.rested(label, leg, leftMin, longer, 0), leg, leftMin, taken + 1);
      label = this.rested(label, leg, leftMin, breakMin, 0);
    }
  }

  private arrive(label: ShiftLabel, leg: number): void {
    if (leg === this.route.stops.length) this.finish(label, false);
    else if (this.isFull) this.serveInEveryWay(label, leg);
    else this.labels[this.end++] = this.serveAtOnce(label, leg);
  }

  private serveAtOnce(arrived: ShiftLabel, leg: number): ShiftLabel {
    const { vehicle } = this;
    const { site, windows, serviceMin } = this.route.stops[leg];
    const { breakLengths } = vehicle;
    const startMin = earliestStart(windows, arrived.earliest);
    const waitMin = startMin < Infinity ? startMin - Math.max(arrived.earliest, arrived.latest + arrived.busy) : 0;
    const idleMin = site === DEPOT ? serviceMin : waitMin;
    const wantsBreak = vehicle.keepsEuHours || arrived.ownDrivenMin + this.drivingAhead[leg] > vehicle.breakAfterMin;
    let label = arrived;
    if (wantsBreak && idleMin >= breakLengths[0]) label = this.rested(label, leg, 0, idleMin, 0);
    else if (!label.mayWork(vehicle, (startMin < Infinity ? label.forcedWaitMin(startMin) : 0) + serviceMin))
      label = this.rested(label, leg, 0, Math.max(breakLengths[0], this.owedMin(label, leg, 0)), 0);
    if (site === DEPOT && label !== arrived) return label;

    let at = 0;
    while (at < windows.length - 1 && label.earliest > windows[at].close + SLACK) at++;
    const { open, close } = windows[at] ?? { open: -Infinity, close: label.earliest };
    if (label.earliest > close + SLACK) label.lateMin = Math.max(label.lateMin, label.earliest - close);
    label.serve(open, Math.max(close, label.earliest), serviceMin);
    if (!label.mayWork(vehicle, 0)) label.lateMin += label.workedMin - EU_HOURS.workStretchMin;
    return label;
  }

  private serveInEveryWay(label: ShiftLabel, leg: number): void {
    const { vehicle } = this;
    const { site, windows, serviceMin } = this.route.stops[leg];
    // The plant's staff reload, so the driver may rest meanwhile.
    const reloadMin = site === DEPOT ? serviceMin : 0;
    this.serve(label, leg, serviceMin);
    // Unless a wait or a reload covers part of it, a break here is no better than the same break further down the road.
    const mayIdle = site === DEPOT || label.earliest < windows[windows.length - 1].open;
    if (!mayIdle && label.mayWork(vehicle, serviceMin)) return;
    for (const breakMin of vehicle.breakLengths)
      this.serve(this.rested(label, leg, 0, breakMin, reloadMin), leg, serviceMin - reloadMin);
    if (!vehicle.keepsEuHours || this.drivingAhead[leg] <= EU_HOURS.drivingStretchMin) return;
    // A long wait may hold a full break and the first part of the next.
    const fresh = this.rested(label, leg, 0, label.fullBreakMin, 0);
    const withPart = this.rested(fresh, leg, 0, EU_HOURS.shortestBreakMin, reloadMin - label.fullBreakMin);
    this.serve(withPart, leg, serviceMin - reloadMin);
  }

  private serve(label: ShiftLabel, leg: number, serviceMin: number): void {
    const { windows } = this.route.stops[leg];
    for (let i = 0; i < windows.length; i++) {
      const { open, close } = windows[i];
      if (label.earliest > close + SLACK) continue;
      if (!label.mayWork(this.vehicle, label.forcedWaitMin(open) + serviceMin)) break;
      const served = this.spare().copy(label);
      served.serve(open, close, serviceMin);
      if (!this.keep(served, leg)) this.used--;
      // The timetable is written with the first window that the truck reaches. Under slow hours a later window would
      // give other driving times, so none is tried.
      if (this.isSlow) break;
    }
  }

  private keep(label: ShiftLabel, leg: number): boolean {
    const { labels, best, vehicle } = this;
    if (label.earliest > this.leaveBy[leg] + SLACK) return false;
    const drivingMin = this.drivingAhead[leg];
    const needsBreak = vehicle.keepsEuHours && label.drivenMin + drivingMin > EU_HOURS.drivingStretchMin + SLACK;
    const leastMin = label.shiftMin + this.workAhead[leg] + (needsBreak ? label.fullBreakMin : 0);
    if (best.lateMin === 0 ? leastMin > best.minutes - SLACK : leastMin > vehicle.maxShiftMin + SLACK) return false;
    // Slow hours may lengthen the driving ahead.
    const harmlessMin = this.isSlow ? -1 : EU_HOURS.drivingStretchMin - drivingMin;
    if (vehicle.breakAfterMin === Infinity) label.ownDrivenMin = 0;
    for (let at = this.first; at < this.end; at++) if (labels[at].dominates(label, harmlessMin)) return false;
    for (let at = this.end - 1; at >= this.first; at--)
      if (label.dominates(labels[at], harmlessMin)) labels[at] = labels[--this.end];
    labels[this.end++] = label;
    return true;
  }

  private finish(label: ShiftLabel, restsAtEnd: boolean): void {
    const { vehicle, best, closeMin } = this;
    const { earliest, workMin } = label;
    let departMin = Math.min(label.latest, earliest - label.busy);
    let returnMin = earliest;
    const lackingMin = vehicle.keepsEuHours ? workMin + breaksOwedMin(vehicle, workMin) - (returnMin - departMin) : 0;
    if (lackingMin > SLACK) {
      // The breaks are too short in total. An earlier departure lengthens the first, and a later return lengthens the
      // last.
      const earlierMin = Math.max(0, Math.min(lackingMin, departMin - label.firstMin));
      departMin -= earlierMin;
      returnMin += lackingMin - earlierMin;
      if (!restsAtEnd && (returnMin > label.blockLatest + SLACK || !label.lastBreak))
        return this.finish(this.rested(label, this.route.stops.length, 0, EU_HOURS.shortestBreakMin, 0), true);
    }
    const minutes = returnMin - departMin;
    const nightMin = overNightLimitMin(vehicle, workMin, departMin, returnMin);
    if (nightMin > SLACK) this.metNight = true;
    const overMin = overLimitsMin(vehicle, minutes, label.drivingMin) + nightMin;
    const missMin = Math.max(label.lateMin, returnMin - closeMin) + overMin;
    const lateMin = missMin > SLACK ? missMin : 0;
    if (lateMin > best.lateMin || (lateMin === best.lateMin && minutes > best.minutes - SLACK)) return;
    best.label = label;
    best.departMin = departMin;
    best.returnMin = returnMin;
    best.minutes = minutes;
    best.lateMin = lateMin;
  }
}
