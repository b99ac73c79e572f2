import type { Route } from '../../domain/plan.ts';
import type { BookedTrip } from '../docks/booked-route.ts';
import { type Booking, bookingsOf } from '../docks/bookings.ts';
import { DockScheduler, type Queues } from '../docks/dock-scheduler.ts';
import type { Evaluator } from '../evaluation/evaluator.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { DEPOT } from '../problem/network.ts';
import type { Territory } from '../problem/territory.ts';

/** Before any day begins, in minutes. */
const LONG_AGO = -1e6;

/**
 * Books the docks for a plan that is being mended. A truck whose route is unchanged keeps its turns, and the others are booked
 * around them. Only where that fails are all booked anew.
 */
export class KeptTurns extends DockScheduler {
  private readonly parts: [Territory, Evaluator];
  private readonly fixed: Booking[];
  private readonly writtenOf: (route: Itinerary) => readonly Route[] | undefined;
  private readonly nowMin: number;
  private readonly turns = new Map<readonly Route[], Booking[]>();

  /**
   * A turn is a truck's time at one of the plant's docks, or at a supplier that serves only so many at once. `fixed` are the turns
   * that have begun, and those that the search cannot move. `writtenOf` gives an unchanged truck's routes.
   */
  constructor(
    territory: Territory,
    evaluator: Evaluator,
    fixed: readonly Booking[],
    nowMin: number,
    writtenOf: KeptTurns['writtenOf'],
  ) {
    const count = nowMin > LONG_AGO ? (territory.scenario.depot.docks?.count ?? 0) : 0;
    // Each of the plant's docks is booked until now, so that no new turn can begin in the past.
    const past = Array.from({ length: count }, (_, dock) => ({
      site: DEPOT,
      dock,
      startMin: LONG_AGO,
      endMin: nowMin,
    }));
    const booked = [...past, ...fixed.filter(({ endMin }) => endMin > nowMin)];
    super(territory, evaluator, booked);
    this.parts = [territory, evaluator];
    this.fixed = booked;
    this.writtenOf = writtenOf;
    this.nowMin = nowMin;
  }

  override queuesOf(itineraries: readonly Itinerary[]): Queues {
    const { scheduler, changed } = this.aroundTheUnchanged(itineraries);
    const around = scheduler.queuesOf(changed);
    return around.lateMin === 0 || changed.length === itineraries.length ? around : super.queuesOf(itineraries);
  }

  /** Whether the unchanged trucks keep their turns. If so, `timetablesOf` gives no new timetable for them. */
  keepsTurns(itineraries: readonly Itinerary[]): boolean {
    const { scheduler, changed } = this.aroundTheUnchanged(itineraries);
    return scheduler.queuesOf(changed).lateMin === 0 || super.queuesOf(itineraries).lateMin > 0;
  }

  override timetablesOf(itineraries: readonly Itinerary[]): (BookedTrip[] | undefined)[] {
    if (!this.keepsTurns(itineraries)) return new DockScheduler(...this.parts, this.fixed).timetablesOf(itineraries);
    const { scheduler, changed } = this.aroundTheUnchanged(itineraries);
    const booked = scheduler.timetablesOf(changed);
    return itineraries.map((route) => booked[changed.indexOf(route)]);
  }

  private aroundTheUnchanged(itineraries: readonly Itinerary[]): { scheduler: DockScheduler; changed: Itinerary[] } {
    const booked = [...this.fixed];
    const changed = itineraries.filter((route) => {
      const written = this.writtenOf(route);
      if (!written) return true;
      const turns =
        this.turns.get(written) ?? bookingsOf(this.parts[0], written).filter(({ startMin }) => startMin >= this.nowMin);
      this.turns.set(written, turns);
      booked.push(...turns);
      return false;
    });
    return {
      scheduler: new DockScheduler(
        ...this.parts,
        booked.sort((a, b) => a.startMin - b.startMin),
      ),
      changed,
    };
  }
}
