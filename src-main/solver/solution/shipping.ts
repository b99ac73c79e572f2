import { groupBy, sum } from '../../domain/collections.ts';
import { type Direction, transportOf } from '../../domain/scenario.ts';
import type { Carriers, Shipment } from '../problem/carriers.ts';
import type { Dock } from '../problem/dock.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { DIRECTIONS, type Piece } from '../problem/piece.ts';

const going = (pieces: readonly Piece[], direction: Direction): Piece[] =>
  pieces.filter((piece) => piece.direction === direction);

/** A supplier with one direction shipped: the ways to make up the other, which a stop must still handle. */
export interface HalfShipped {
  shipment: Shipment;
  options: Piece[][];
}

/**
 * What carriers can do for a day's freight. A shipment is no part of a draft: a supplier that is on no route is shipped
 * if it can be, and a stop that handles only one direction names the shipment of the other.
 */
export class Shipping {
  /**
   * By site: the cost, pallets included, of shipping all the freight that a route might take. It is Infinity if
   * carriers cannot take it all.
   */
  readonly costs: Float64Array;
  /** The sites whose cost is finite. */
  readonly sites: number[] = [];
  /** The shipments that every plan has, because the dispatcher says so or because no vehicle can take the freight. */
  readonly settled: Shipment[] = [];
  /** Whether some supplier can have one direction shipped and the other on a route. */
  hasHalves = false;
  private readonly carriers: Carriers;
  private readonly whole: Shipment[][] = [];

  constructor(carriers: Carriers, siteCount: number) {
    this.carriers = carriers;
    this.costs = new Float64Array(siteCount).fill(Infinity);
  }

  /**
   * Ships the directions that no route is to take, and returns the options without them. `travels` tells whether some
   * vehicle may carry a piece.
   */
  settle(dock: Dock, options: Piece[][], travels: (piece: Piece) => boolean): Piece[][] {
    for (const direction of DIRECTIONS) {
      const isForced = transportOf(dock.supplier, direction) === 'carrier';
      if (!isForced && !this.carriers.mayShip(dock, direction)) continue;
      if (!isForced && options.some((pieces) => going(pieces, direction).some(travels))) continue;
      const shipment = this.cheapest(dock, options, direction);
      if (shipment) this.settled.push(shipment);
      options = without(options, direction);
    }
    return options;
  }

  /** Notes what shipping all of a supplier's freight costs, and returns the ways to ship one of its two directions. */
  offer(dock: Dock, options: readonly (readonly Piece[])[]): HalfShipped[] {
    if (dock.pinned) return [];
    const directions = DIRECTIONS.filter((direction) => options.some((pieces) => going(pieces, direction).length > 0));
    const shipments = directions.flatMap((direction) => this.cheapest(dock, options, direction) ?? []);
    if (shipments.length === directions.length) {
      this.whole[dock.site] = shipments;
      this.costs[dock.site] = sum(shipments, ({ cost }) => cost);
      this.sites.push(dock.site);
    }
    if (directions.length === 1) return [];
    this.hasHalves ||= shipments.length > 0;
    return shipments.map((shipment) => ({
      shipment,
      options: without(options, shipment.direction).filter((pieces) => pieces.length > 0),
    }));
  }

  /** Lists the sites that go by carrier altogether, since these routes leave them out. */
  sitesBeside(routes: readonly { stops: readonly { site: number }[] }[]): number[] {
    if (this.sites.length === 0) return [];
    const routed = new Uint8Array(this.costs.length);
    for (const { stops } of routes) for (const { site } of stops) routed[site] = 1;
    return this.sites.filter((site) => routed[site] === 0);
  }

  /** Sums what a plan with these routes pays carriers, apart from the shipments that its stops already bear. */
  costBeside(routes: readonly Itinerary[]): number {
    return sum(this.settled, ({ cost }) => cost) + sum(this.sitesBeside(routes), (site) => this.costs[site]);
  }

  /** Lists all shipments of the plan that has these routes. */
  beside(routes: readonly Itinerary[]): Shipment[] {
    return [
      ...this.settled,
      ...this.sitesBeside(routes).flatMap((site) => this.whole[site]),
      ...routes.flatMap(({ stops }) => stops.flatMap(({ shipment }) => shipment ?? [])),
    ].sort((a, b) => a.dock.site - b.dock.site || a.direction.localeCompare(b.direction));
  }

  /**
   * Finds the cheapest shipment of one direction. Only the options that hold most of the freight count, since some lack
   * pieces that no vehicle can carry.
   */
  private cheapest(dock: Dock, options: readonly (readonly Piece[])[], direction: Direction): Shipment | undefined {
    if (!this.carriers.mayShip(dock, direction)) return undefined;
    const ways = options.map((pieces) => going(pieces, direction));
    const most = Math.max(...ways.map(unitsIn));
    return ways
      .flatMap((pieces) => (unitsIn(pieces) === most && this.carriers.cheapest(dock, pieces)) || [])
      .sort((a, b) => a.cost - b.cost || a.pieces.length - b.pieces.length)
      .at(0);
  }
}

const unitsIn = (pieces: readonly Piece[]): number =>
  sum(pieces, ({ contents }) => sum(contents, ({ quantity }) => quantity));

/**
 * Takes one direction out of the options, and merges those that differed only in it. A worker's pieces are copies, so
 * they are compared by their figures.
 */
function without(options: readonly (readonly Piece[])[], direction: Direction): Piece[][] {
  const keyOf = (pieces: Piece[]): string =>
    JSON.stringify(pieces.map(({ weightKg, contents, pallet, cost }) => [weightKg, contents, pallet, cost]));
  const rests = options.map((pieces) => pieces.filter((piece) => piece.direction !== direction));
  return rests.length === 1 ? rests : [...groupBy(rests, keyOf).values()].map(([first]) => first);
}
