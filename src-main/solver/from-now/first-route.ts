/**
 * Makes the route from which the search starts for one truck. It is the planned route with as many of its stops as still keep the
 * rules. The search then finds places for the freight that was dropped.
 */
import { sum } from '../../domain/collections.ts';
import { windowsOf } from '../../domain/route-figures.ts';
import { nameOf } from '../../domain/scenario.ts';
import type { Berth } from '../packing/stowage/hold.ts';
import { ALWAYS, type Dock } from '../problem/dock.ts';
import { type Itinerary, joinTrips } from '../problem/itinerary.ts';
import type { Piece } from '../problem/piece.ts';
import { kgOf, type Stop } from '../problem/stop.ts';
import type { Day } from '../solution/day.ts';
import { compareSetbacks } from '../solution/draft.ts';
import type { OpenPlan } from './open-plan.ts';
import type { Call, Truck } from './truck.ts';

/** The stop that hands over just these pieces. */
export function stopWith(day: Day, { site }: Pick<Dock, 'site'>, pieces: readonly Piece[]): Stop {
  const [whole] = day.options[site];
  return pieces.length === whole.pieces.length ? whole : day.stop(whole.dock, pieces, 0);
}

type Trips = Stop[][];

const standsOver = (upper: Berth, lower: Berth): boolean =>
  upper.z > lower.z &&
  Math.max(upper.x, lower.x) < Math.min(upper.x + upper.dx, lower.x + lower.dx) &&
  Math.max(upper.y, lower.y) < Math.min(upper.y + upper.dy, lower.y + lower.dy);

export class FirstRoute {
  /** Whether nothing can be handed over at the stop that the truck is bound for. */
  callsEmpty = false;
  /** Whether a pickup aboard misses its due time. */
  isLate = false;
  /** Extra pickups that are loaded in the service which is going on. The search sees them as one more stop at the same place. */
  extension?: Stop;
  readonly truck: Truck;
  private readonly day: Day;
  private readonly docksAllow: (route: Itinerary) => boolean;
  private readonly planned: Trips;
  /** Empty calls at open suppliers, through which the truck gets home where the straight road is missing or too slow. */
  private passage: Stop[] = [];
  private start: Stop[] = [];
  private trips: Trips;

  constructor(day: Day, truck: Truck, docksAllow: (route: Itinerary) => boolean) {
    this.day = day;
    this.truck = truck;
    this.docksAllow = docksAllow;
    this.planned = truck.calls.map((calls) => calls.flatMap((call) => this.stopFor(call)));
    const boundFor = truck.vehicle.start?.boundFor;
    const [next] = this.planned[0] ?? [];
    if (boundFor && next?.site === boundFor) this.planned[0][0] = this.pinned(next);
    this.trips = this.planned.map(() => []);
  }

  get itinerary(): Itinerary {
    return this.itineraryOf(this.trips);
  }

  /** Takes the whole planned route, and tells whether the evaluator passes it. It may miss due times of pickups aboard. */
  keepAll(): boolean {
    const { truck, planned } = this;
    const piecesIn = (trips: readonly { pieces: readonly Piece[] }[][]): number =>
      trips.flat().flatMap(({ pieces }) => pieces).length;
    if (piecesIn(planned) < piecesIn(truck.calls)) return false;
    return this.startsWith((): boolean => this.adopt(planned, false));
  }

  /**
   * Takes the shortest route that a truck under way can have: it ends its leg and drives home. If even that breaks a limit, the
   * truck's limits are lifted. The result is false if no road allows it.
   */
  keepLeast(): boolean {
    const { truck, day } = this;
    const { start } = truck.vehicle;
    if (!start) return true;
    const next = start.boundFor ? day.territory.docks[start.boundFor] : undefined;
    const empty =
      next &&
      day.stop(
        {
          ...next,
          windows: [ALWAYS],
          finishWindows: undefined,
          supplier: { ...next.supplier, vehicleTypes: undefined, maxVehicles: undefined },
        },
        [],
        0,
        true,
      );
    const least = this.trips.with(0, empty ? [empty] : []);
    // Where no road leads straight home, the planned stops may be the only way.
    const canEnd = (): boolean =>
      this.startsWith(() => this.adopt(least)) || this.startsWith(() => this.adopt(this.planned));
    if (canEnd()) return true;
    // A haulier's truck with no pickups aboard ends its day at its last stop, so long as it collects nothing there.
    if (next && truck.vehicle.oneWay && start.pickups.length === 0) {
      const stop = this.planned[0].find(({ site }) => site === next.site);
      const deliveries = stop ? this.partOf(stop, ({ isAboard }) => isAboard) : [];
      this.callsEmpty = deliveries.length === 0;
      if (this.callsEmpty || this.startsWith(() => this.adopt(least.with(0, deliveries)))) return true;
    }
    for (const passage of this.passages()) {
      this.passage = passage;
      if (this.startsWith(() => this.adopt(least))) return true;
    }
    this.passage = [];
    truck.close();
    // The truck has to come home even if no dock is free in time, so the last try ignores the docks.
    return canEnd() || this.startsWith(() => this.adopt(least, false));
  }

  /** Keeps as many of the planned stops as the rules allow, pinned freight first. Call `keepLeast` before it. */
  keepMost(locked: readonly string[]): void {
    const { planned, trips: least } = this;
    if (this.adopt(planned)) return;
    const without = (gone: Stop): Trips =>
      planned.map((trip) =>
        trip.flatMap((stop) => (stop === gone ? this.partOf(stop, ({ isPinned }) => isPinned) : stop)),
      );
    if (
      planned
        .flat()
        .toSorted((a, b) => kgOf(a) - kgOf(b))
        .some((stop) => this.adopt(without(stop)))
    )
      return;
    this.growAlong(planned);
    if (this.callsEmpty) return;

    // No other truck can take a delivery that is aboard, so other orders of the stops are tried before one is given up.
    let best = { trips: this.trips, loss: this.loss };
    for (const order of this.otherOrders()) {
      if (this.lost.every(({ isAboard }) => !isAboard)) return;
      this.trips = least;
      this.growAlong(planned.with(0, order));
      const isBetter = compareSetbacks(this.loss, best.loss) < 0 && this.lockedStopsLost(locked).length === 0;
      if (isBetter && !this.callsEmpty) best = { trips: this.trips, loss: this.loss };
      [this.trips, this.callsEmpty] = [best.trips, false];
    }
  }

  /**
   * Measures what the present trip loses of its planned freight, so that lower is better figure by figure. First come the
   * deliveries that come back from under a pallet that is delivered, since a reader of the plan file that does not know
   * `undelivered` sees that pallet float. The weight of the deliveries follows, by priority, and then the number of pieces.
   */
  get loss(): number[] {
    const { lost, day, truck } = this;
    const aboard = lost.filter(({ isAboard }) => isAboard);
    const { stops = [], stowage = [] } = truck.cut?.present ?? {};
    const unloaded = stops.flatMap(({ unload }) => unload).filter((id) => !aboard.some((piece) => piece.id === id));
    const places = stowage.filter(({ pallet }) => unloaded.includes(pallet));
    const bases = aboard.filter(({ berth }) => berth && places.some((place) => standsOver(place, berth)));
    const shares = aboard.flatMap(({ contents }) => contents);
    const kgAt = (priority: number): number => sum(shares, (each) => (each.priority === priority ? each.weightKg : 0));
    return [bases.length, ...day.priorities.map(kgAt), aboard.length, lost.length];
  }

  /**
   * A truck whose loading has begun makes that trip if it has any stop to make, even if all its deliveries come back. This
   * pins one such stop, so that the search cannot leave the trip empty. `offered` are pickups that no truck has.
   */
  stayLoaded(offered: readonly Call[]): void {
    if (this.trips[0].length === 0 && this.trips.length > 1) this.adopt(this.trips.slice(1));
    for (const call of offered) if (this.trips[0].length === 0) this.tryAnywhere(this.stopFor(call));
    const [stops] = this.trips;
    if (stops.length > 0 && !stops.some(({ pinned }) => pinned))
      this.adopt(this.trips.with(0, stops.with(0, this.pinned(stops[0]))));
  }

  /** The freight that is still ordered, was planned for the present trip, and is not on the route as it stands. */
  private get lost(): Piece[] {
    const kept = new Set(this.trips.flat().flatMap(({ pieces }) => pieces));
    const planned = (this.truck.calls.at(0) ?? []).flatMap(({ pieces }) => pieces);
    return planned.filter((piece) => piece.contents.length > 0 && !kept.has(piece));
  }

  /** The present trip's planned stops, with each stop that has deliveries moved in turn to the end and to the front. */
  private otherOrders(): Stop[][] {
    const [stops = []] = this.planned;
    const settled = Number(stops.length > 0 && stops[0].site === this.truck.vehicle.start?.boundFor);
    return stops.slice(settled).flatMap((stop) => {
      const others = stops.filter((other) => other !== stop);
      const hasDeliveries = stop.pieces.some(({ isAboard }) => isAboard);
      return hasDeliveries ? [[...others, stop], others.toSpliced(settled, 0, stop)] : [];
    });
  }

  /** Builds the route up in the order of these stops: first the one it is driving to, then pinned freight, then the rest. */
  private growAlong(planned: Trips): void {
    const { truck } = this;
    // For each planned stop, what is kept of it so far.
    const kept = new Map<Stop, Stop>();
    const grow = (stop: Stop, [part]: Stop[]): boolean => {
      if (!part || part.pieces.length <= (kept.get(stop)?.pieces.length ?? 0)) return false;
      const trips = planned.map((trip) => trip.flatMap((each) => (each === stop ? part : (kept.get(each) ?? []))));
      return this.adopt(trips) && Boolean(kept.set(stop, part));
    };
    const boundFor = truck.vehicle.start?.boundFor;
    if (boundFor) {
      const [next] = planned[0];
      const parts =
        next?.site !== boundFor
          ? []
          : [
              this.partOf(next, ({ isAboard }) => isAboard),
              [next],
              ...next.pieces.map((one) => this.partOf(next, (piece) => piece === one)),
            ];
      this.callsEmpty = !parts.some((part) => grow(next, part));
      if (this.callsEmpty) return;
    }
    const stops = planned.flat();
    for (const stop of stops)
      if (
        !grow(
          stop,
          this.partOf(stop, ({ isPinned }) => isPinned),
        ) &&
        stop.pinned
      )
        grow(stop, [stop]);
    for (const stop of [...stops, ...stops]) grow(stop, [stop]);
    for (const stop of stops) if (!kept.has(stop)) this.tryAnywhere(this.partOf(stop, ({ isAboard }) => isAboard));
  }

  /**
   * Offers the route every delivery aboard that it does not make, as when a supplier has agreed to stay open. Each supplier's
   * are tried together and then one by one, so that a pallet that is too late or blocked does not hold back the others.
   */
  deliverWhatIsAboard(): void {
    const { calls, undelivered } = this.truck;
    const isRouted = (piece: Piece): boolean => this.trips[0].some(({ pieces }) => pieces.includes(piece));
    for (const { supplier, pieces } of [...undelivered, ...calls[0]]) {
      const left = (): Piece[] => pieces.filter((piece) => piece.isAboard && !isRouted(piece));
      this.tryAnywhere(this.stopFor({ supplier, pieces: left() }));
      // A pallet that goes may free the one under or behind it, so the rest are tried again.
      for (let count = Infinity; left().length < count;) {
        count = left().length;
        for (const piece of left()) this.tryAnywhere(this.stopFor({ supplier, pieces: [piece] }));
      }
    }
  }

  /** If the supplier that is serving the truck has reported more freight, loads as much of it now as room and time allow. */
  loadMore(open: OpenPlan): void {
    const { truck, day } = this;
    const { cut } = truck;
    const stop = cut?.phase === 'serving' ? cut.present.stops[cut.served - 1] : undefined;
    const recounted = open.plan.underWay?.recounted ?? [];
    if (!cut || !stop || cut.breaks.flat().some(({ startMin }) => startMin >= stop.startMin)) return;
    const isExtra = ({ direction, contents }: Piece): boolean =>
      direction === 'pickup' && contents.every(({ order }) => recounted.includes(order));
    const [extra] = this.stopFor({
      supplier: stop.supplier,
      pieces: open.spare.get(stop.supplier)?.filter(isExtra) ?? [],
    });
    if (!extra) return;
    const { supplier, finishWindows } = extra.dock;
    const now = { open: cut.fromMin, close: cut.fromMin };
    const endBy =
      windowsOf(open.ground.scenario, supplier)?.findLast((window) => window.open <= stop.startMin)?.close ?? Infinity;
    const dock = {
      ...extra.dock,
      supplier: { ...supplier, serviceMin: 0 },
      windows: [now],
      finishWindows: finishWindows && [{ ...now, endBy }],
      pinned: true,
    };
    const [first] = this.trips;
    for (const piece of extra.pieces) {
      const more = day.stop(dock, [...(this.extension?.pieces ?? []), piece], 0);
      if (this.adopt(this.trips.with(0, [more, ...first]))) this.extension = more;
    }
  }

  /** If the route has lost freight of a locked supplier, gives the names of all its locked suppliers. Otherwise it gives none. */
  lockedStopsLost(locked: readonly string[]): string[] {
    const kept = new Set(this.trips.flat().flatMap(({ pieces }) => pieces));
    const calls = this.truck.calls.flat().filter(({ supplier }) => locked.includes(supplier));
    const isLost = calls.some(({ pieces }) => pieces.some((piece) => !kept.has(piece)));
    return isLost ? calls.map(({ supplier }) => nameOf(this.day.territory.dockOf(supplier).supplier)) : [];
  }

  /** The empty calls to try as a way home: each supplier that the trip was still to visit, all of them, and then any others. */
  private passages(): Stop[][] {
    const { truck, day } = this;
    const callAt = (supplier: string): Stop[] => {
      const dock = day.territory.docks.find((each) => each.supplier.id === supplier);
      return dock ? [day.stop({ ...dock, pinned: true }, [], 0)] : [];
    };
    const ahead = truck.calls[0].slice(Number(truck.cut?.boundFor !== undefined));
    const calls = ahead.flatMap(({ supplier }) => callAt(supplier));
    return [...calls.map((call) => [call]), calls, ...truck.waysHome.map((way) => way.flatMap(callAt))];
  }

  /** Adds the stop to the present trip if it can: to a stop at the same supplier, or else at the first place that works. */
  private tryAnywhere([stop]: Stop[]): void {
    const [first] = this.trips;
    const once = this.day.territory.scenario.rules.splitVisits === 'never';
    if (!stop) return;
    const at = first.findIndex(({ site }) => site === stop.site);
    const joined = at < 0 ? [] : [first.with(at, stopWith(this.day, stop, [...first[at].pieces, ...stop.pieces]))];
    const apart =
      at >= 0 && once ? [] : [...first.keys(), first.length].map((place) => first.toSpliced(place, 0, stop));
    [...joined, ...apart].some((trip) => this.adopt(this.trips.with(0, trip)));
  }

  /** Gives the truck's start the earliest due time of its pickups aboard with which `works` holds. False if it holds with none. */
  private startsWith(works: () => boolean): boolean {
    const { truck, day } = this;
    if (!truck.vehicle.start) return works();
    return truck.dueTimes.some((dueMin, at) => {
      this.isLate = at > 0;
      this.start = [truck.startStop(day, dueMin)];
      return works();
    });
  }

  private itineraryOf([first = [], ...others]: Trips): Itinerary {
    return { vehicle: this.truck.vehicle, stops: joinTrips([[...this.start, ...first], ...others], this.day.reload) };
  }

  /** Takes these trips if they keep every rule, as they are or with the passage home. */
  private adopt(trips: Trips, atDocks = true): boolean {
    if (this.adoptAsGiven(trips, atDocks)) return true;
    const [first = []] = trips;
    const calls = this.passage.filter(({ site }) => !first.some((stop) => stop.site === site));
    return calls.length > 0 && this.adoptAsGiven(trips.with(0, [...first, ...calls]), atDocks);
  }

  private adoptAsGiven(trips: Trips, atDocks: boolean): boolean {
    const route = this.itineraryOf(trips);
    const { vehicle, stops } = route;
    const isValid =
      stops.length === 0 ||
      (vehicle.count > 0 &&
        this.day.evaluator.costOf(vehicle, stops, true) < Infinity &&
        (!atDocks || this.docksAllow(route)));
    if (isValid) this.trips = trips;
    return isValid;
  }

  /** The call as a stop, without the pieces that cannot travel at all. The list is empty if none can. */
  private stopFor({ supplier, pieces }: Call): Stop[] {
    const { day } = this;
    const dock = day.territory.docks.find((each) => each.supplier.id === supplier);
    const travelling = pieces.filter((piece) => dock && day.options[dock.site].at(0)?.pieces.includes(piece));
    return dock && travelling.length > 0 ? [stopWith(day, dock, travelling)] : [];
  }

  private partOf(stop: Stop, keeps: (piece: Piece) => boolean | undefined): Stop[] {
    const pieces = stop.pieces.filter(keeps);
    if (pieces.length === 0) return [];
    return [pieces.length === stop.pieces.length ? stop : this.day.stop(stop.dock, pieces, 0)];
  }

  private pinned(stop: Stop): Stop {
    return stop.pinned ? stop : this.day.stop({ ...stop.dock, pinned: true }, stop.pieces, 0, stop.whole);
  }
}
