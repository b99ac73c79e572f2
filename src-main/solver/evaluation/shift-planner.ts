import { MINUTES_PER_DAY, type Span } from '../../domain/clock.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { BreakSearch, type Shift } from './break-search.ts';
import { DeparturePicker } from './departure.ts';
import type { TimedRoute } from './timed-route.ts';

/**
 * Schedules a route under EU hours and slow hours. On clear roads it finds the shortest shift. Under slow hours the
 * breaks depend on the departure and the departure on the breaks, so it settles each in turn. The shift is then valid,
 * but it is known to be the shortest only if it needs no break.
 */
export class ShiftPlanner {
  private readonly search = new BreakSearch();
  private readonly picker = new DeparturePicker();
  private readonly earlier = [0.5];

  /**
   * `leastMin` is a lower bound on the shift, or Infinity if it is known that none keeps the rules. The result is good
   * until the next call.
   */
  plan(vehicle: Vehicle, route: TimedRoute, leastMin: number): Shift {
    const { search } = this;
    const isSlow = route.profiles.length > 0;
    search.begin(vehicle, route, false);
    const floorMin = Math.max(leastMin, search.leastShiftMin);
    search.pass(false, vehicle.open, vehicle.close, vehicle.close);
    if (isSlow) {
      this.noteBreaks(route);
      search.begin(vehicle, route, true);
    }
    this.improve(vehicle, route, vehicle, floorMin);
    if (!search.metNight) return search.best;
    // A long day is lawful if it keeps out of the night.
    const firstMidnight = Math.floor(vehicle.open / MINUTES_PER_DAY) * MINUTES_PER_DAY;
    for (let midnight = firstMidnight; midnight < vehicle.close; midnight += MINUTES_PER_DAY) {
      const open = Math.max(vehicle.open, midnight + EU_HOURS.nightEndMin);
      const close = Math.min(vehicle.close, midnight + MINUTES_PER_DAY);
      if (close - open >= floorMin - SLACK) this.improve(vehicle, route, { open, close }, floorMin);
    }
    return search.best;
  }

  private improve(vehicle: Vehicle, route: TimedRoute, hours: Span, floorMin: number): void {
    const { search, picker } = this;
    const { open, close } = hours;
    if (route.profiles.length === 0) {
      if (this.mayImprove(vehicle, floorMin)) search.pass(true, open, close, close);
      return;
    }
    const firstMin = picker.pick(vehicle, route, hours);
    search.pass(false, firstMin, firstMin, close);
    if (vehicle.breakLengths.length === 0 || !this.mayImprove(vehicle, floorMin)) return;
    const secondMin = this.noteBreaks(route) ? picker.pick(vehicle, route, hours) : firstMin;
    if (Math.abs(secondMin - firstMin) > SLACK) search.pass(false, secondMin, secondMin, close);
    if (search.best.lateMin === 0 || search.best.lateMin > 2 * EU_HOURS.fullBreakMin) return;

    // Breaks in other places may yet keep the route in time, unless it is late even with no breaks at all.
    picker.restMinutes.fill(0);
    const restlessMin = picker.pick(vehicle, route, hours);
    if (!picker.isInTime) return;
    const earlyMin = Math.max(open, restlessMin - EU_HOURS.fullBreakMin);
    for (const departMin of new Set([restlessMin, secondMin, earlyMin]))
      if (search.best.lateMin > 0) search.pass(true, departMin, departMin, close);
  }

  private mayImprove({ maxShiftMin }: Vehicle, floorMin: number): boolean {
    const { lateMin, minutes } = this.search.best;
    return lateMin > 0 ? floorMin < Infinity && floorMin <= maxShiftMin + SLACK : minutes > floorMin + SLACK;
  }

  /** Tells the picker how much the best shift's breaks add to each leg. Returns whether that has changed. */
  private noteBreaks({ stops }: TimedRoute): boolean {
    const { restMinutes } = this.picker;
    const { earlier } = this;
    for (let leg = 0; leg <= stops.length; leg++) {
      earlier[leg] = restMinutes[leg];
      restMinutes[leg] = 0;
    }
    for (let at = this.search.best.label.lastBreak; at; at = at.lastBreak) {
      const stop = stops[at.leg];
      const reloadMin = at.wayLeftMin === 0 && stop?.site === DEPOT ? stop.serviceMin : 0;
      restMinutes[at.leg] += Math.max(0, Math.min(at.breakMin, at.fullBreakMin) - reloadMin);
    }
    for (let leg = 0; leg <= stops.length; leg++) if (restMinutes[leg] !== earlier[leg]) return true;
    return false;
  }
}
