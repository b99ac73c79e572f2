/** One supplier's freight in one direction, and the ways to divide it between trips. */
import { byId, groupBy, required, sortedBy, sum } from '../../domain/collections.ts';
import type { Direction } from '../../domain/scenario.ts';
import type { Budget } from '../budget.ts';
import { comparePrices, type Price } from '../packing/palletising/price.ts';
import { cargoOf, type Filled, type Filling, fillTrips } from '../packing/palletising/trip-filler.ts';
import { type Cargo, loadByFirstFit, type Hold, TRACE_KG, Trip, weightOf } from '../packing/palletising/trip.ts';
import { type Piece, priorityOf } from '../problem/piece.ts';
import { compareSetbacks } from '../solution/draft.ts';
import { boxesIn, type Consignment, type Lot, volumeOf } from './consignments.ts';
import { ordinaryPackings, type Packing, type Palletisings } from './options.ts';

/** The largest share of a body's volume that freight is assumed to be able to fill. */
const BEST_FILL = 0.95;

export type Load = Record<Direction, Cargo[]>;

/** A trip that the freight may use, with what it already carries for a neighbour. */
export interface Slot {
  hold: Hold;
  aboard?: Load;
}

/** One way to put the flow's boxes on pallets. */
export interface Way {
  /** The built pallets. */
  cargo: Cargo[];
  price: Price;
  /** True for a build that is among the supplier's options without any fitting. */
  ordinary: boolean;
  packing(): Packing;
}

/** How a way's pallets, and the ready pallets and loose freight, are divided over a row of trips. */
export interface Division {
  way: Way;
  /** The kilograms of each batch that find no place. */
  left: number[];
  /** The load of each trip, up to the last trip that carries any of the freight. */
  loads: Cargo[][];
}

/** Batches are loaded one after another, so that an earlier batch gets the room first. */
interface Batch {
  ready: Cargo[];
  lots: Lot[];
}

const netKgOf = (load: readonly Cargo[]): number =>
  sum(load, ({ weightKg, tareKg = 0 }) => weightKg - tareKg + TRACE_KG);

const palletsMm3 = (load: readonly Cargo[]): number => sum(load, ({ pallet }) => (pallet ? volumeOf(pallet) : 0));

export const lastKgOf = ({ loads }: Division): number => weightOf(loads.at(-1) ?? []);

/** Negative if `a` leaves less behind, or else needs fewer trips, or else has the lighter last one. */
export const compareDivisions = (a: Division, b: Division): number =>
  compareSetbacks(a.left, b.left) ||
  a.loads.length - b.loads.length ||
  compareSetbacks([lastKgOf(a)], [lastKgOf(b)]) ||
  comparePrices(a.way.price, b.way.price);

export class Flow {
  readonly direction: Direction;
  /** The ordinary ways, followed by those that fitting has offered. */
  readonly ways: Way[];
  /** Lower bounds on the freight's weight and volume, however it is palletised. */
  readonly leastKg: number;
  readonly leastMm3: number;
  private readonly ready: Piece[];
  private readonly consignment?: Consignment;

  constructor(direction: Direction, ready: Piece[], boxes?: { consignment: Consignment; solved: Palletisings }) {
    this.direction = direction;
    this.ready = ready;
    this.consignment = boxes?.consignment;
    this.leastKg = weightOf(ready);
    this.leastMm3 = palletsMm3(ready);
    this.ways = [{ cargo: [], price: { cost: 0, pallets: 0 }, ordinary: true, packing: () => [] }];
    if (!boxes) return;
    const lots = boxes.consignment.together;
    const { palletTypes } = lots[0].job;
    const types = byId(palletTypes);
    const leastTareKg = palletTypes.reduce((least, { tareKg }) => Math.min(least, tareKg), Infinity);
    for (const { job } of lots) {
      const { unpackable, lowerBound } = required(boxes.solved.get(job), 'an answer for each lot');
      const packable = job.boxes.filter((_, item) => !unpackable.includes(item));
      if (lowerBound.pallets > 0) this.leastKg += lowerBound.pallets * leastTareKg;
      this.leastKg += sum(packable, ({ type, quantity }) => quantity * type.weightKg);
      this.leastMm3 += sum(packable, ({ type, quantity }) => quantity * volumeOf(type));
    }
    this.ways = ordinaryPackings(lots, boxes.solved).map((packing) => {
      const pallets = packing.flatMap(({ build }) => build.pallets);
      return {
        cargo: pallets.map((pallet) => cargoOf(pallet, required(types.get(pallet.palletType), 'a pallet type'))),
        price: { cost: sum(packing, ({ build }) => build.cost), pallets: pallets.length },
        ordinary: true,
        packing: () => packing,
      };
    });
  }

  cargoIn(way: Way): Cargo[] {
    return [...this.ready, ...way.cargo];
  }

  /** The ways with which all the freight goes on one trip. */
  wholeWaysIn(slot: Slot): Way[] {
    const [trip] = this.tripsFor([slot]);
    return this.ways.filter((way) => trip.takes(this.cargoIn(way)));
  }

  /** Whether some pallets might put all the freight on one trip, going by its weight and volume. */
  mayFit(slot: Slot): boolean {
    const [trip] = this.tripsFor([slot]);
    return trip.bears(this.leastKg) && this.leastMm3 + palletsMm3(trip.aboard) <= BEST_FILL * volumeOf(slot.hold.body);
  }

  /** Divides the pallets of each known way over these trips. */
  divide(slots: readonly Slot[]): Division[] {
    return this.ways.map((way) => {
      const trips = this.tripsFor(slots);
      const left = loadByFirstFit(this.cargoIn(way), trips);
      return { way, left: [netKgOf(left)], loads: this.loadsOf(trips, slots) };
    });
  }

  /** Builds new ways to palletise the boxes, to suit these trips. */
  build(slots: readonly Slot[], budget: Budget): Division[] {
    return this.search([{ ready: this.ready, lots: this.consignment?.together ?? [] }], slots, budget);
  }

  /** The best way that loads urgent freight first, where there is more than one priority. */
  buildByPriority(slots: readonly Slot[], budget: Budget): Division | undefined {
    if (!this.consignment) return undefined;
    const { together, apart } = this.consignment;
    const lots = groupBy(apart.length > 0 ? apart : together, (lot) => lot.orders[0][0].priority);
    const ready = groupBy(this.ready, priorityOf);
    const priorities = sortedBy([...new Set([...lots.keys(), ...ready.keys()])], (priority) => -priority);
    const batches = priorities.map((priority) => ({
      ready: ready.get(priority) ?? [],
      lots: lots.get(priority) ?? [],
    }));
    return batches.length > 1 ? this.search(batches, slots, budget).sort(compareDivisions).at(0) : undefined;
  }

  /** Changes one choice of the filling at a time, and keeps the change where it helps. Returns all that it tried. */
  private search(batches: Batch[], slots: readonly Slot[], budget: Budget): Division[] {
    if (!this.consignment) return [];
    const { together } = this.consignment;
    const { palletTypes } = together[0].job;
    let filling: Filling = { saves: 'cost', prefers: 'volume', width: 0 };
    const first = this.fill(batches, slots, filling, budget);
    if (!first) return [];
    const tried = [first];
    let best = first;
    const attempt = (change: Partial<Filling>): void => {
      const division = this.fill(batches, slots, { ...filling, ...change }, budget);
      if (!division) return;
      tried.push(division);
      if (compareDivisions(division, best) < 0) [best, filling] = [division, { ...filling, ...change }];
    };
    if (palletTypes.length > 1) for (const saves of ['tare', 'floor'] as const) attempt({ saves });
    if (boxesIn(together).length > 1) attempt({ prefers: 'weight' });
    if (palletTypes.some(({ maxTopLoadKg }) => maxTopLoadKg > 0))
      for (const baseShare of [1 / 2, 2 / 3]) attempt({ baseShare });
    attempt({ width: 2 });
    for (let trips = best.loads.length; trips > 1 && trips >= best.loads.length - 1; trips--)
      attempt({ evenOver: trips });
    return tried;
  }

  private fill(batches: Batch[], slots: readonly Slot[], filling: Filling, budget: Budget): Division | undefined {
    if (budget.spent()) return undefined;
    const trips = this.tripsFor(slots);
    const { evenOver = 0 } = filling;
    const lots: { lot: Lot; filled: Filled }[] = [];
    const left: number[] = [];
    for (const batch of batches) {
      const rest = loadByFirstFit(batch.ready, trips.slice(0, evenOver), Math.ceil(batch.ready.length / evenOver));
      let leftKg = netKgOf(loadByFirstFit(rest, trips));
      for (const lot of batch.lots) {
        const filled = fillTrips(lot.job, trips, filling, budget);
        if (!filled) return undefined;
        lots.push({ lot, filled });
        leftKg += filled.leftKg;
      }
      left.push(leftKg);
    }
    const cargo = lots.flatMap(({ filled }) => filled.cargo);
    const price = { cost: sum(lots, ({ filled }) => filled.cost), pallets: cargo.length };
    let made: Packing | undefined;
    const packing = (): Packing => (made ??= lots.map(({ lot, filled }) => ({ lot, build: filled.build() })));
    return { way: { cargo, price, ordinary: false, packing }, left, loads: this.loadsOf(trips, slots) };
  }

  private tripsFor(slots: readonly Slot[]): Trip[] {
    return slots.map(({ hold, aboard }) => new Trip(hold, this.direction, aboard?.[this.direction]));
  }

  private loadsOf(trips: readonly Trip[], slots: readonly Slot[]): Cargo[][] {
    const loads = trips.map((trip, i) => trip.aboard.slice(slots[i].aboard?.[this.direction].length));
    return loads.slice(0, loads.findLastIndex((load) => load.length > 0) + 1);
  }
}
