import type { Dock } from '../problem/dock.ts';
import { Loading } from '../evaluation/loading.ts';
import { DEPOT } from '../problem/network.ts';
import type { Piece } from '../problem/piece.ts';
import { SLACK } from '../problem/precision.ts';
import type { Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { Stop } from '../problem/stop.ts';

/** By site: the ways to make up its freight, the cheapest first. Each is a list of pieces. Plain data. */
export type FreightOptions = Piece[][][];

/** One vehicle's day. `Day.reload` stands between two trips. */
export interface Itinerary {
  vehicle: Vehicle;
  stops: readonly Stop[];
}

/** A day ready for routing: its territory, with each supplier's freight made up into pieces. */
export class Day {
  readonly territory: Territory;
  readonly loading: Loading;
  /**
   * By site: one stop for all its freight, in each of its options. Pieces that provably cannot travel are left
   * out, and a site with nothing else has no options.
   */
  readonly options: Stop[][];
  /** The sites that have options. */
  readonly sites: number[];
  readonly reload: Stop;
  /** The orders' priorities, highest first. */
  readonly priorities: number[];
  /** False if payload is all that loading has to heed. */
  readonly needsStowing: boolean;
  private readonly oversize: (boolean | undefined)[];

  constructor(territory: Territory, freight: FreightOptions) {
    const pallets = freight.flat(2).flatMap((piece) => piece.pallet ?? []);
    this.territory = territory;
    this.loading = new Loading(territory.vehicles, pallets);
    this.needsStowing = pallets.length > 0 || territory.vehicles.some(({ type }) => type.axles);
    this.reload = this.stop(territory.docks[DEPOT], [], 0, true);
    this.options = territory.docks.map((dock) =>
      freight[dock.site]
        .map((pieces) => this.withoutStranded(dock, pieces))
        .filter((pieces) => pieces.length > 0)
        .map((pieces, option) => this.stop(dock, pieces, option, true)),
    );
    this.sites = [...this.options.keys()].filter((site) => this.options[site].length > 0);
    this.oversize = this.options.map(() => undefined);
    this.priorities = [...new Set(territory.scenario.orders.map((order) => order.priority))].sort((a, b) => b - a);
  }

  stop(dock: Dock, pieces: readonly Piece[], option: number, whole = false): Stop {
    return new Stop(dock, pieces, option, whole, this.loading.fleet);
  }

  /** Whether no vehicle can take the site's freight whole on a trip of its own, which is what permits a split. */
  isOversize(site: number): boolean {
    return (this.oversize[site] ??= this.options[site].every((stop) =>
      this.territory.vehicles.every((vehicle) => vehicle.count === 0 || this.aloneCost(vehicle, stop) === Infinity),
    ));
  }

  /** A route's cost with its pallets', or Infinity if it breaks a rule of time. Loading is not looked at. */
  priceOf(vehicle: Vehicle, stops: readonly Stop[]): number {
    const shiftMin = this.territory.scheduler.shiftMin(vehicle, stops);
    if (shiftMin === Infinity) return Infinity;
    let palletCost = 0;
    for (let i = 0; i < stops.length; i++) palletCost += stops[i].palletCost;
    return vehicle.fixedCost + vehicle.costPerKm * this.kmOf(stops) + vehicle.costPerMin * shiftMin + palletCost;
  }

  /** From the depot and back to it. */
  kmOf(stops: readonly Stop[]): number {
    const { km, size } = this.territory.network;
    let total = 0;
    let from = DEPOT;
    for (let i = 0; i < stops.length; from = stops[i++].site) total += km[from * size + stops[i].site];
    return total + km[from * size + DEPOT];
  }

  /** A route's cost with its pallets', or Infinity unless it keeps every rule and a layout is found for each trip. */
  costOf(vehicle: Vehicle, stops: readonly Stop[], withEffort = false): number {
    if (!this.loading.withinCapacity(vehicle, stops)) return Infinity;
    const price = this.priceOf(vehicle, stops);
    return price < Infinity && this.loading.stows(vehicle, stops, withEffort) ? price : Infinity;
  }

  aloneCost(vehicle: Vehicle, stop: Stop): number {
    const known = stop.aloneCosts[vehicle.index];
    if (!Number.isNaN(known)) return known;
    // Parts of a split come and go by the thousand; only whole stops are worth the deeper search.
    return (stop.aloneCosts[vehicle.index] = this.costOf(vehicle, [stop], stop.whole));
  }

  /** False is a proof that the vehicle cannot carry this piece to or from the dock. */
  mayCarry(vehicle: Vehicle, dock: Dock, { weightKg, pallet }: Piece): boolean {
    return (
      weightKg <= vehicle.payloadKg + SLACK &&
      (!pallet || this.loading.fleet[vehicle.index].stower.takes(pallet)) &&
      this.territory.mayServe(vehicle, dock, pallet ? 1 : 0)
    );
  }

  private withoutStranded(dock: Dock, pieces: readonly Piece[]): Piece[] {
    return pieces.filter((piece) => this.territory.vehicles.some((vehicle) => this.mayCarry(vehicle, dock, piece)));
  }
}

export function tripsOf(stops: readonly Stop[]): Stop[][] {
  const trips: Stop[][] = [[]];
  for (const stop of stops) {
    if (stop.site === DEPOT) trips.push([]);
    else trips[trips.length - 1].push(stop);
  }
  return trips;
}

/** Trips as one list of stops. Empty ones are dropped. */
export const joinTrips = (trips: readonly Stop[][], reload: Stop): Stop[] =>
  trips.filter((trip) => trip.length > 0).flatMap((trip, i) => (i > 0 ? [reload, ...trip] : trip));
