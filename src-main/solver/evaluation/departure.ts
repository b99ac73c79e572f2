import { MINUTES_PER_DAY, type Span } from '../../domain/clock.ts';
import { earliestStart, latestStart } from '../problem/dock.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { overLimitsMin } from './drivers.ts';
import type { TimedRoute } from './timed-route.ts';

/**
 * Picks the departure that gives the shortest shift under slow hours, for given breaks. The shift is piecewise linear in
 * the departure, so it is least where some leg ends as the road slows or begins as it clears, or where some service
 * starts at a window's edge. Only those departures are tried.
 */
export class DeparturePicker {
  /** By leg: the minutes of break at its end. The caller fills them in. */
  readonly restMinutes: number[] = [];
  /** Set by `pick`: whether its departure keeps every window with those breaks. */
  isInTime = false;
  private route!: TimedRoute;
  private vehicle!: Vehicle;
  /**
   * When each leg begins and ends: for the earliest departure worth trying, for the latest, and for the one being
   * tried.
   */
  private readonly early = { leaves: [0.5], arrives: [0.5] };
  private readonly late = { leaves: [0.5], arrives: [0.5] };
  private readonly trial = { leaves: [0.5], arrives: [0.5] };
  private drivingMin = 0.5;
  private firstMin = 0.5;
  private lastMin = 0.5;
  private bestMin = 0.5;
  private bestScore = 0.5;

  pick(vehicle: Vehicle, route: TimedRoute, { open, close }: Span): number {
    const { early, late } = this;
    const count = route.stops.length;
    this.route = route;
    this.vehicle = vehicle;
    this.isInTime = true;
    const backMin = this.play(open, early);
    // Leaving earlier than this only adds waiting.
    this.firstMin = Math.max(open, this.departureFor(count, backMin - this.restMinutes[count]));
    if (backMin > close + SLACK) this.isInTime = false;
    if (!this.isInTime) return this.firstMin;
    const lastMin = this.departureFor(count, close - this.restMinutes[count]);
    this.lastMin = Math.min(lastMin, this.firstMin + MINUTES_PER_DAY);
    if (this.lastMin <= this.firstMin + SLACK) return this.firstMin;

    this.bestScore = Infinity;
    this.consider(this.firstMin, early);
    this.consider(this.lastMin, late);
    for (let leg = 0; leg <= count; leg++) {
      this.considerSpeedChanges(leg);
      if (leg === count) break;
      for (const window of route.stops[leg].windows) {
        this.considerArrival(leg, window.open - this.restMinutes[leg]);
        this.considerArrival(leg, window.close - this.restMinutes[leg]);
      }
    }
    this.isInTime = true;
    return this.bestMin;
  }

  private considerSpeedChanges(leg: number): void {
    const profile = this.route.profiles[leg];
    const { starts, factors } = profile;
    const fromMin = this.early.leaves[leg];
    for (let i = 0; i < starts.length; i++) {
      const change = factors[i] - factors[(i > 0 ? i : starts.length) - 1];
      if (change === 0) continue;
      let minute = starts[i] + Math.ceil((fromMin - starts[i]) / MINUTES_PER_DAY) * MINUTES_PER_DAY;
      for (; minute < this.late.arrives[leg]; minute += MINUTES_PER_DAY) {
        if (change < 0) this.considerArrival(leg, minute);
        else if (minute < this.late.leaves[leg])
          this.considerArrival(leg, profile.after(minute, this.route.legMinutes[leg]));
      }
    }
  }

  private considerArrival(leg: number, arriveMin: number): void {
    if (arriveMin <= this.early.arrives[leg] + SLACK || arriveMin >= this.late.arrives[leg] - SLACK) return;
    this.consider(Math.max(this.firstMin, Math.min(this.lastMin, this.departureFor(leg, arriveMin))), this.trial);
  }

  private consider(departMin: number, times: typeof this.trial): void {
    const shiftMin = this.play(departMin, times) - departMin;
    const overMin = overLimitsMin(this.vehicle, shiftMin, this.drivingMin);
    // Any departure that keeps the day's limits comes before all that do not.
    const score = shiftMin + (overMin > SLACK ? MINUTES_PER_DAY * (1 + overMin) : 0);
    if (score > this.bestScore + SLACK || (score > this.bestScore - SLACK && departMin >= this.bestMin)) return;
    this.bestScore = score;
    this.bestMin = departMin;
  }

  /**
   * Plays the route through from this departure, and gives the minute of its return. A stop that has missed all its
   * windows is served on arrival.
   */
  private play(departMin: number, { leaves, arrives }: typeof this.trial): number {
    const { stops, legMinutes, profiles } = this.route;
    this.drivingMin = 0;
    for (let leg = 0, now = departMin; ; leg++) {
      leaves[leg] = now;
      arrives[leg] = profiles[leg].after(now, legMinutes[leg]);
      this.drivingMin += arrives[leg] - now;
      now = arrives[leg] + this.restMinutes[leg];
      if (leg === stops.length) return now;
      const startMin = earliestStart(stops[leg].windows, now);
      if (startMin === Infinity) this.isInTime = false;
      else now = startMin;
      now += stops[leg].serviceMin;
    }
  }

  /**
   * Gives the latest departure with which `lastLeg` ends by `arriveMin`, and no stop before it is later than it must
   * be.
   */
  private departureFor(lastLeg: number, arriveMin: number): number {
    const { stops, legMinutes, profiles } = this.route;
    for (let leg = lastLeg, now = arriveMin; ; leg--) {
      now = profiles[leg].after(now, -legMinutes[leg]);
      if (leg === 0) return now;
      const { windows, serviceMin } = stops[leg - 1];
      const startMin = latestStart(windows, now - serviceMin);
      now = Math.max(this.early.arrives[leg - 1], startMin - this.restMinutes[leg - 1]);
    }
  }
}
