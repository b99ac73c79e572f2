/** A truck's planned route, with as many of its stops as still keep the rules. The search finds places for the others. */
import { windowsOf } from '../../domain/route-figures.ts';
import { nameOf } from '../../domain/scenario.ts';
import { ALWAYS, type Dock } from '../problem/dock.ts';
import { type Itinerary, joinTrips } from '../problem/itinerary.ts';
import type { Piece } from '../problem/piece.ts';
import { kgOf, type Stop } from '../problem/stop.ts';
import type { Day } from '../solution/day.ts';
import type { OpenPlan } from './open-plan.ts';
import type { Call, Truck } from './truck.ts';

/** The stop that hands over just these pieces. */
export function stopWith(day: Day, { site }: Pick<Dock, 'site'>, pieces: readonly Piece[]): Stop {
  const [whole] = day.options[site];
  return pieces.length === whole.pieces.length ? whole : day.stop(whole.dock, pieces, 0);
}

type Trips = Stop[][];

export class FirstRoute {
  /** Whether nothing can be handed over at the stop that the truck is bound for. */
  callsEmpty = false;
  /** Whether a pickup aboard misses its due time. */
  isLate = false;
  /** The freight that joins the service which is going on. */
  extension?: Stop;
  readonly truck: Truck;
  private readonly day: Day;
  private readonly docksAllow: (route: Itinerary) => boolean;
  private readonly planned: Trips;
  /** Calls with no freight, by way of which the truck gets home where the straight road is missing or too slow. */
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

  /** Takes the whole of the planned route if the evaluator passes it. Due times of pickups aboard that it misses are given up. */
  keepAll(): boolean {
    const { truck, planned } = this;
    const piecesIn = (trips: readonly { pieces: readonly Piece[] }[][]): number =>
      trips.flat().flatMap(({ pieces }) => pieces).length;
    if (piecesIn(planned) < piecesIn(truck.calls)) return false;
    return this.startsWith((): boolean => this.adopt(planned, false));
  }

  /** The least that a truck under way must do: it ends its leg and drives home. False if no road allows that. */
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
    for (const passage of this.passages()) {
      this.passage = passage;
      if (this.startsWith(() => this.adopt(least))) return true;
    }
    this.passage = [];
    truck.close();
    // A queue at the docks is no reason not to come home.
    return canEnd() || this.startsWith(() => this.adopt(least, false));
  }

  /** Keeps as many of the planned stops as the rules allow, pinned freight first. Call `keepLeast` before it. */
  keepMost(): void {
    const { planned, truck } = this;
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

  /** Deliveries that were to come back may have a way again, as when a supplier has agreed to stay open. */
  deliverWhatIsAboard(): void {
    for (const call of this.truck.undelivered)
      this.tryAnywhere(this.stopFor({ ...call, pieces: call.pieces.filter(({ isAboard }) => isAboard) }));
  }

  /** More freight of a supplier that is serving the truck goes on in the same service, as far as there is room and time. */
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

  /** The names of all its locked suppliers, if it could not keep every one. */
  lockedStopsLost(locked: readonly string[]): string[] {
    const kept = new Set(this.trips.flat().flatMap(({ pieces }) => pieces));
    const calls = this.truck.calls.flat().filter(({ supplier }) => locked.includes(supplier));
    const isLost = calls.some(({ pieces }) => pieces.some((piece) => !kept.has(piece)));
    return isLost ? calls.map(({ supplier }) => nameOf(this.day.territory.dockOf(supplier).supplier)) : [];
  }

  /** Each supplier that the present trip was still to visit, and then all of them. */
  private passages(): Stop[][] {
    const { truck, day } = this;
    const calls = truck.calls[0].slice(Number(truck.cut?.boundFor !== undefined)).flatMap(({ supplier }) => {
      const dock = day.territory.docks.find((each) => each.supplier.id === supplier);
      return dock ? day.stop({ ...dock, pinned: true }, [], 0) : [];
    });
    return [...calls.map((call) => [call]), calls];
  }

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

  /** Tries the due times of the pickups aboard, earliest first, and gives the route's start the first with which `works` holds. */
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
