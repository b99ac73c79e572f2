import type { Span } from '../../domain/clock.ts';
import type { Direction } from '../../domain/scenario.ts';
import type { Summary } from '../evaluation/summary.ts';
import type { PlantTimes, TimedStop } from '../evaluation/timed-route.ts';
import type { PalletShape, StopLoad } from '../packing/stowage/load.ts';
import type { Shipment } from './carriers.ts';
import { admits, type Dock } from './dock.ts';
import { callWith } from './order-times.ts';
import { type Piece, priorityOf } from './piece.ts';
import type { Vehicle } from './vehicle.ts';

/** What a stop needs to know of the fleet's bodies. */
export interface Bodies {
  vehicles: readonly Vehicle[];
  /** Gives the pallet's share of each vehicle's floor. It is above 1 where the body does not take the pallet. */
  floorSharesOf(pallet: PalletShape): Float64Array;
}

const NO_STOPS: readonly Stop[] = [];

/** A stop at a dock, with the pieces that change hands there. What it carries never changes. */
export class Stop {
  readonly dock: Dock;
  readonly pieces: readonly Piece[];
  /** Which of its supplier's options the pieces come from. */
  readonly option: number;
  /** Whether it handles all of its supplier's freight. If not, it is a part. */
  readonly whole: boolean;
  /** The stops that handle the same freight on other pallets, itself included. A part has no others. */
  options: readonly Stop[] = [this];
  /** The supplier's other direction, where that goes by carrier. The stop then counts as whole, and bears the cost. */
  readonly shipment: Shipment | undefined;
  /**
   * Set on a stop that has both directions: for each direction that a carrier could take, a stop that handles only the
   * other.
   */
  halves: readonly Stop[] = NO_STOPS;
  /** Copies of this stop that keep to a regular route and its slot, one for each route that lists the supplier. */
  regulars: readonly Stop[] = NO_STOPS;
  /** The index of the regular route that this stop keeps to, or -1. */
  readonly regular: number = 0;
  /** The direction of all its freight, if that has only one. */
  readonly only: Direction | undefined;
  readonly pinned: boolean;
  readonly load: StopLoad;
  readonly windows: readonly Span[];
  readonly plant: PlantTimes | undefined;
  /** By vehicle: the least share of the floor that its deliveries take, and the least that its pickups take. */
  readonly floorOff: Float64Array;
  readonly floorOn: Float64Array;
  /** By vehicle: 1 if the dock admits it and its body takes each pallet. */
  readonly suits: Uint8Array;

  /** The evaluator fills in these three when it first needs them. The first two have an entry for each vehicle. */
  aloneCosts: Float64Array | undefined = undefined;
  readonly summaries: (Summary | undefined)[];
  flows: StopLoad[] | undefined = undefined;

  // Numbers start as numbers, so that V8 stores them as such.
  readonly site: number = 0;
  /** The first window's opening and the last one's closing. */
  readonly open: number = 0;
  readonly close: number = 0;
  readonly serviceMin: number = 0;
  readonly deliveryKg: number = 0;
  readonly pickupKg: number = 0;
  readonly pallets: number = 0;
  /** What the stop costs on any route: its built pallets, its `shipment`, and any change to a regular route. */
  readonly palletCost: number = 0;
  readonly priority: number = 0;
  /** Hashes of the pallets that come off and go on, or 0 where there are none. */
  readonly offHash: number = 0;
  readonly onHash: number = 0;
  /** Two independent hashes of the whole load. */
  readonly hashA: number = 0;
  readonly hashB: number = 0;
  /** A hash of all that the scheduler needs to know of the stop. */
  readonly timeHash: number = 0;
  /** A hash that all of its `options` share. */
  readonly key: number = 0;
  private suitingByVehicle: Stop[][] | undefined = undefined;

  constructor(
    dock: Dock,
    pieces: readonly Piece[],
    option: number,
    whole: boolean,
    bodies: Bodies,
    shipment?: Shipment,
  ) {
    const { vehicles } = bodies;
    const load = { unload: [] as PalletShape[], load: [] as PalletShape[], looseOffKg: 0, looseOnKg: 0 };
    this.dock = dock;
    this.pieces = pieces;
    this.option = option;
    this.whole = whole;
    this.shipment = shipment;
    this.regular = dock.regular ?? -1;
    this.palletCost = (shipment?.cost ?? 0) + (dock.changeCost ?? 0);
    this.only = pieces.every(({ direction }) => direction === pieces[0].direction)
      ? pieces.at(0)?.direction
      : undefined;
    this.pinned = dock.pinned === true || pieces.some(({ isPinned }) => isPinned);
    this.load = load;
    this.site = dock.site;
    this.priority = -Infinity;
    for (const piece of pieces) {
      const { direction, pallet, weightKg } = piece;
      if (direction === 'delivery') this.deliveryKg += weightKg;
      else this.pickupKg += weightKg;
      if (pallet) load[direction === 'delivery' ? 'unload' : 'load'].push(pallet);
      else load[direction === 'delivery' ? 'looseOffKg' : 'looseOnKg'] += weightKg;
      this.palletCost += piece.cost;
      this.priority = Math.max(this.priority, priorityOf(piece));
    }
    this.pallets = load.unload.length + load.load.length;
    const { windows, serviceMin, plant } = callWith(dock, pieces);
    this.plant = plant;
    this.windows = windows;
    this.open = windows.at(0)?.open ?? Infinity;
    this.close = windows.at(-1)?.close ?? -Infinity;
    this.serviceMin = serviceMin;
    this.timeHash = hashOfTimes({ site: dock.site, windows, serviceMin, plant, only: this.only });
    this.offHash = hashOfPallets(load.unload, FIRST_MULTIPLIER);
    this.onHash = hashOfPallets(load.load, FIRST_MULTIPLIER);
    this.hashA = hashOfLoad(load, FIRST_MULTIPLIER);
    this.hashB = hashOfLoad(load, SECOND_MULTIPLIER);
    const kind = !shipment ? 1 : shipment.direction === 'delivery' ? 2 : 3;
    this.key = mixHash(mixHash(dock.site, whole ? kind : this.hashA, FIRST_MULTIPLIER), 2, SECOND_MULTIPLIER);
    this.suits = Uint8Array.from(vehicles, ({ type }) => Number(admits(dock, type.id)));
    this.summaries = vehicles.map(() => undefined);
    this.floorOff = this.floorSharesOf(load.unload, bodies);
    this.floorOn = this.floorSharesOf(load.load, bodies);
  }

  /** Lists for each vehicle the `options` that suit it, sorted by cost and then by their number of pallets. */
  get suiting(): readonly (readonly Stop[])[] {
    if (this.suitingByVehicle) return this.suitingByVehicle;
    const sorted = this.options.toSorted(plainerFirst);
    const suiting = Array.from(this.suits, (_, index) => sorted.filter(({ suits }) => suits[index] === 1));
    for (const option of this.options) option.suitingByVehicle = suiting;
    return suiting;
  }

  /** Sums the pallets' shares of each vehicle's floor, and notes in `suits` which vehicles do not take one of them. */
  private floorSharesOf(pallets: readonly PalletShape[], bodies: Bodies): Float64Array {
    const total = new Float64Array(this.suits.length);
    for (const pallet of pallets) {
      const shares = bodies.floorSharesOf(pallet);
      for (let index = 0; index < total.length; index++) {
        if (shares[index] > 1) this.suits[index] = 0;
        else total[index] += shares[index];
      }
    }
    return total;
  }
}

export const plainerFirst = (a: Stop, b: Stop): number =>
  a.palletCost - b.palletCost || a.pallets - b.pallets || a.option - b.option;

export const FIRST_MULTIPLIER = 0x9e3779b1;
export const SECOND_MULTIPLIER = 0x85ebca77;

/** One round of a multiplicative hash with an xor-shift, as in MurmurHash3's finaliser. */
export function mixHash(hash: number, word: number, multiplier: number): number {
  const mixed = Math.imul(hash ^ word, multiplier);
  return ((mixed ^ (mixed >>> 15)) + 1) | 0;
}

const figure = new Float64Array(1);
const wordsOfFigure = new Int32Array(figure.buffer);

function mixFigure(hash: number, value: number, multiplier: number): number {
  figure[0] = value;
  return mixHash(mixHash(hash, wordsOfFigure[0], multiplier), wordsOfFigure[1], multiplier);
}

function hashOfTimes({ site, windows, serviceMin, plant, only }: TimedStop): number {
  const figures = [serviceMin, ...windows.flatMap(({ open, close }) => [open, close]), ...Object.values(plant ?? {})];
  return figures.reduce(
    (hash, value) => mixFigure(hash, value, FIRST_MULTIPLIER),
    3 * site + [undefined, 'delivery', 'pickup'].indexOf(only),
  );
}

function hashOfPallets(pallets: readonly PalletShape[], multiplier: number): number {
  let hash = pallets.length;
  for (const { type = '', lengthMm, widthMm, heightMm, weightKg, bearsKg } of pallets) {
    // Types of one size may differ in what they stack on.
    for (let i = 0; i < type.length; i++) hash = mixHash(hash, type.charCodeAt(i), multiplier);
    hash = mixHash(mixHash(mixHash(hash, lengthMm, multiplier), widthMm, multiplier), heightMm, multiplier);
    hash = mixFigure(mixFigure(hash, weightKg, multiplier), bearsKg, multiplier);
  }
  return hash;
}

function hashOfLoad({ unload, load, looseOffKg, looseOnKg }: StopLoad, multiplier: number): number {
  const deliveries = mixFigure(hashOfPallets(unload, multiplier), looseOffKg, multiplier);
  return mixFigure(mixHash(deliveries, hashOfPallets(load, multiplier), multiplier), looseOnKg, multiplier);
}

/** Weighs all that is unloaded and loaded at a stop. */
export const kgOf = ({ deliveryKg, pickupKg }: Stop): number => deliveryKg + pickupKg;
