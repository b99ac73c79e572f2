import type { DockSlot } from '../../domain/plan.ts';
import type { TimedStop } from '../evaluation/timed-route.ts';
import type { Timing, TripTimes } from '../evaluation/timetable.ts';
import { earliestStart } from '../problem/dock.ts';
import { SLACK } from '../problem/precision.ts';
import type { Calendar } from './calendar.ts';
import type { DockCall, RouteAtDocks } from './dock-calls.ts';
import type { HeldTimings } from './held-timings.ts';

export interface BookedTrip extends TripTimes {
  loading?: DockSlot;
  unloading?: DockSlot;
}

/** A route whose calls are being booked, one after the other. Where one has to wait, the route is timed again around its bookings. */
export class BookedRoute {
  readonly route: RouteAtDocks;
  timing: Timing;
  /**
   * The minutes by which its first call that had to wait would need to rank earlier, in order to go first. It is 0 if
   * no call waited.
   */
  overtakenMin = 0;
  /** The start and the dock of each call that has been booked. */
  private readonly starts: number[] = [];
  private readonly docks: number[] = [];
  private missedMin = 0;

  constructor(route: RouteAtDocks) {
    this.route = route;
    this.timing = route.timing;
  }

  get nextCall(): DockCall | undefined {
    return this.route.calls[this.starts.length];
  }

  /** What queues have added to the route's lateness. */
  get lateMin(): number {
    const addedMin = this.timing.lateMin - this.route.timing.lateMin;
    return this.missedMin + (addedMin > SLACK ? addedMin : 0);
  }

  /** Books the next call as early as can be. */
  book(call: DockCall, calendar: Calendar, timings: HeldTimings): void {
    const { kind, trip, minutes } = call;
    const { calls } = this.route;
    const { trips } = this.timing;
    const fromMin = this.earliestOf(call);
    const startMin =
      kind === 'service' ? this.serviceStart(call, calendar, fromMin) : calendar.earliest(fromMin, minutes);
    const endMin = startMin + minutes;
    calendar.book(calendar.dock, startMin, endMin);
    this.starts.push(startMin);
    this.docks.push(calendar.dock);
    if (startMin <= fromMin + SLACK && kind !== 'loading') return;

    let isDelayed =
      kind === 'service' || endMin > (trips[kind === 'loading' ? trip : trip + 1]?.departMin ?? Infinity) + SLACK;
    const missedMin = kind === 'unloading' ? endMin - Math.max(call.limitMin, fromMin + minutes) : 0;
    if (missedMin > SLACK) this.missedMin += missedMin;
    if (isDelayed || missedMin > SLACK) this.overtakenMin ||= Math.max(0, call.latestMin - fromMin) + minutes;
    // The next trip's loading is booked later still, and the route is timed again then, once for both.
    if (kind === 'unloading' && calls[this.starts.length]?.kind === 'loading')
      isDelayed &&= calls[this.starts.length].trip > trip + 1;
    if (isDelayed) this.timing = timings.of(this.route, this.starts, () => this.heldStops());
  }

  /**
   * Moves the first loading as close to the departure as the docks allow, since a truck that is loaded hours ahead
   * stands idle. Call it once all routes are booked.
   */
  loadLate(calendar: Calendar): void {
    const [{ kind, trip, minutes }] = this.route.calls;
    if (kind !== 'loading') return;
    calendar.cancel(this.docks[0], this.starts[0], this.starts[0] + minutes);
    const untilMin = this.timing.trips[trip].departMin - minutes;
    this.starts[0] = calendar.latest(this.starts[0], untilMin, minutes);
    calendar.book((this.docks[0] = calendar.dock), this.starts[0], this.starts[0] + minutes);
  }

  get trips(): BookedTrip[] {
    const trips: BookedTrip[] = this.timing.trips.map((trip) => ({ ...trip }));
    this.route.calls.forEach(({ kind, trip, minutes }, i) => {
      const startMin = this.starts[i];
      if (kind !== 'service') trips[trip][kind] = { dock: this.docks[i] + 1, startMin, endMin: startMin + minutes };
    });
    return trips;
  }

  private earliestOf({ kind, trip, place, limitMin }: DockCall): number {
    const { trips } = this.timing;
    if (kind === 'service') return trips[trip].stops[place].startMin;
    if (kind === 'unloading') return trips[trip].returnMin;
    const last = this.starts.length - 1;
    const freeMin = last < 0 ? -Infinity : this.starts[last] + this.route.calls[last].minutes;
    return Math.max(limitMin, freeMin, trip > 0 ? trips[trip - 1].returnMin : -Infinity);
  }

  /** Gives the first minute at which the supplier is both open and free. */
  private serviceStart({ trip, place, minutes }: DockCall, calendar: Calendar, fromMin: number): number {
    const { windows, close } = this.route.stops[this.route.firsts[trip] + place];
    let startMin = calendar.earliest(fromMin, minutes);
    while (startMin > fromMin + SLACK) {
      const opensMin = earliestStart(windows, startMin);
      if (opensMin === Infinity || opensMin === startMin) break;
      startMin = calendar.earliest(opensMin, minutes);
    }
    // Later timings hold the stop to this minute and so no longer see its windows. Whichever queue made it late, that counts here.
    const missedMin = startMin - Math.max(close, this.route.timing.trips[trip].stops[place].startMin);
    if (missedMin > SLACK) this.missedMin += missedMin;
    return startMin;
  }

  /** Gives the route's stops, with times that hold it to its bookings so far. */
  private heldStops(): TimedStop[] {
    const { calls, firsts } = this.route;
    const stops: TimedStop[] = [...this.route.stops];
    const hold = (trip: number, releaseMin: number, dueMin: number): void => {
      if (trip < 0 || firsts[trip] >= stops.length) return;
      const { site, windows, serviceMin, plant, only } = stops[firsts[trip]];
      const held = plant && {
        ...plant,
        releaseMin: Math.max(plant.releaseMin, releaseMin),
        dueMin: Math.min(plant.dueMin, dueMin),
      };
      stops[firsts[trip]] = { site, windows, serviceMin, plant: held, only };
    };
    this.starts.forEach((startMin, i) => {
      const { kind, trip, place, minutes } = calls[i];
      if (kind === 'service') {
        const { site, serviceMin, plant, only } = stops[firsts[trip] + place];
        stops[firsts[trip] + place] = { site, windows: [{ open: startMin, close: startMin }], serviceMin, plant, only };
      } else {
        // The trip before the slot must be done by then, and the one after it cannot begin earlier.
        const [before, minute] = kind === 'loading' ? [trip - 1, startMin] : [trip, startMin + minutes];
        hold(before, -Infinity, minute);
        hold(before + 1, minute, Infinity);
      }
    });
    return stops;
  }
}
