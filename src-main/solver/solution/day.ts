import { sum } from '../../domain/collections.ts';
import { bookingsOf, hasQueues } from '../docks/bookings.ts';
import { DockScheduler } from '../docks/dock-scheduler.ts';
import { Evaluator } from '../evaluation/evaluator.ts';
import type { Loading } from '../evaluation/loading.ts';
import type { Shipment } from '../problem/carriers.ts';
import type { Dock } from '../problem/dock.ts';
import { DEPOT } from '../problem/network.ts';
import type { Piece } from '../problem/piece.ts';
import { SLACK } from '../problem/precision.ts';
import { Stop } from '../problem/stop.ts';
import type { Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { Shipping } from './shipping.ts';

/** By site: the ways to make up its freight, the cheapest first. Each way is a list of pieces, as plain data. */
export type FreightOptions = Piece[][][];

/** A day ready for routing: its territory, with each supplier's freight made up into pieces. */
export class Day {
  readonly territory: Territory;
  readonly evaluator: Evaluator;
  readonly loading: Loading;
  /** The scheduler is absent on a day where no vehicle ever waits for another. */
  readonly dockScheduler?: DockScheduler;
  /**
   * By site: a stop with all its freight, for each of its options. After those come the stops that leave one direction
   * to a carrier or keep to a regular route. Pieces that provably cannot travel are left out, and a site with nothing
   * else has no options.
   */
  readonly options: Stop[][];
  /** The sites that have options. */
  readonly sites: number[];
  readonly shipping: Shipping;
  /** Whether the search has regular routes to keep to. It has none if a change costs nothing. */
  readonly hasRegulars: boolean;
  readonly reload: Stop;
  /** The orders' priorities, highest first. */
  readonly priorities: number[];
  private readonly oversize: (boolean | undefined)[];
  private readonly escorted: (boolean | undefined)[];
  /** For each stop that keeps to a regular route, the ordinary stop that it is a copy of. */
  private readonly irregular = new Map<Stop, Stop>();
  private readonly places = new Map<Stop, Map<Piece, number>>();

  /** An `evaluator` may be handed on from an earlier day with the same roads, vehicles and freight. */
  constructor(territory: Territory, freight: FreightOptions, evaluator?: Evaluator) {
    const pallets = [...new Set(freight.flat(2).flatMap((piece) => piece.pallet ?? []))];
    this.territory = territory;
    this.evaluator = evaluator ?? new Evaluator(territory.network, territory.vehicles, pallets);
    this.loading = this.evaluator.loading;
    if (hasQueues(territory.scenario))
      this.dockScheduler = new DockScheduler(territory, this.evaluator, bookingsOf(territory, territory.fixedRoutes));
    this.reload = this.stop(territory.docks[DEPOT], [], 0, true);
    this.hasRegulars = territory.docks.some(({ changeCost, regularCalls }) => changeCost && regularCalls);
    this.shipping = new Shipping(territory.carriers, territory.docks.length);
    this.options = territory.docks.map((dock) => this.stopsFor(dock, freight[dock.site]));
    this.sites = [...this.options.keys()].filter((site) => this.options[site].length > 0);
    this.oversize = this.options.map(() => undefined);
    this.escorted = this.options.map(() => undefined);
    this.priorities = [...new Set(territory.scenario.orders.map((order) => order.priority))].sort((a, b) => b - a);
  }

  /** Whether a route's cost can depend on the others, so that a district must know of them. */
  get linksRoutes(): boolean {
    return this.hasRegulars || this.dockScheduler !== undefined;
  }

  stop(dock: Dock, pieces: readonly Piece[], option: number, whole = false): Stop {
    return new Stop(dock, pieces, option, whole, this.loading);
  }

  /**
   * Gives the form in which a stop that was taken off its route is inserted again. That form has both directions, and
   * is tied to no regular route.
   */
  unbound(stop: Stop): Stop {
    const own = this.options[stop.site][stop.option];
    if (stop.shipment) return this.options[stop.site][0];
    const plain = this.irregular.get(own) ?? own;
    if (stop.whole || plain.regulars.length === 0) return stop.whole ? plain : stop;
    const part = this.stop(plain.dock, stop.pieces, plain.option);
    part.regulars = plain.regulars.map(({ dock, option }) => this.stop(dock, stop.pieces, option));
    return part;
  }

  /** Whether no vehicle can take the site's freight whole on a trip of its own, which is what permits a split. */
  isOversize(site: number): boolean {
    return (this.oversize[site] ??= (this.options[site].at(0)?.options ?? []).every((stop) =>
      this.territory.vehicles.every(
        (vehicle) => vehicle.count === 0 || this.evaluator.aloneCost(vehicle, stop) === Infinity,
      ),
    ));
  }

  /**
   * Whether a truck can reach the site only by way of other suppliers, because the direct road is missing or too slow.
   */
  needsEscort(site: number): boolean {
    return (this.escorted[site] ??= this.territory.vehicles.every((vehicle) => {
      const [stop] = this.options[site];
      return !stop.suits[vehicle.index] || this.evaluator.priceOf(vehicle, [stop]) === Infinity;
    }));
  }

  /** Gives a piece's index among all the pieces of its stop's option. */
  placeOf({ site, option }: Stop, piece: Piece): number {
    const whole = this.options[site][option];
    if (!this.places.has(whole)) this.places.set(whole, new Map(whole.pieces.map((each, place) => [each, place])));
    return this.places.get(whole)?.get(piece) ?? -1;
  }

  /** Whether some vehicle might carry the piece. False proves that none can. */
  mayTravel(dock: Dock, piece: Piece): boolean {
    return this.territory.vehicles.some((vehicle) => this.mayCarry(vehicle, dock, piece));
  }

  /** Whether the vehicle might carry this piece to or from the dock. False proves that it cannot. */
  mayCarry(vehicle: Vehicle, dock: Dock, piece: Piece): boolean {
    const { weightKg, pallet } = piece;
    return (
      weightKg <= vehicle.payloadKg + SLACK &&
      (!pallet || this.loading.fleet[vehicle.index].stower.takes(pallet)) &&
      this.territory.mayServe(vehicle, dock, [piece])
    );
  }

  /** Leaves out the pieces that cannot travel, and the options that lose more freight that way than another does. */
  private withoutStranded(dock: Dock, options: readonly Piece[][]): Piece[][] {
    const kept = options.map((pieces) => pieces.filter((piece) => this.mayTravel(dock, piece)));
    if (kept.every(({ length }, option) => length === options[option].length)) return kept;
    const carriedKg = kept.map((pieces) => sum(pieces, ({ contents }) => sum(contents, ({ weightKg }) => weightKg)));
    return kept.filter((_, option) => carriedKg[option] >= Math.max(...carriedKg) - SLACK);
  }

  private stopsFor(dock: Dock, freight: Piece[][]): Stop[] {
    const stops: Stop[] = [];
    const addAt = (at: Dock, options: readonly Piece[][], shipment?: Shipment): Stop[] => {
      const kin = options.map((pieces, i) => new Stop(at, pieces, stops.length + i, true, this.loading, shipment));
      for (const stop of kin) stop.options = kin;
      stops.push(...kin);
      return kin;
    };
    const add = (options: readonly Piece[][], shipment?: Shipment): Stop => {
      const kin = addAt(dock, options, shipment);
      for (const call of (this.hasRegulars && dock.regularCalls) || []) {
        addAt(call, options, shipment).forEach((kept, i) => {
          kin[i].regulars = [...kin[i].regulars, kept];
          this.irregular.set(kept, kin[i]);
        });
      }
      return kin[0];
    };
    const open = this.shipping.settle(dock, freight, (piece) => this.mayTravel(dock, piece));
    const options = this.withoutStranded(dock, open).filter((pieces) => pieces.length > 0);
    if (options.length === 0) return [];
    const whole = add(options);
    const halves = this.shipping.offer(dock, options).map((half) => add(half.options, half.shipment));
    if (halves.length > 0) for (const stop of whole.options) stop.halves = halves;
    return stops;
  }
}
