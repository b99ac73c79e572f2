import type { Span } from '../../domain/clock.ts';
import { sum } from '../../domain/collections.ts';
import type { PalletShape, StopLoad } from '../packing/stowage/load.ts';
import type { Stower } from '../packing/stowage/stower.ts';
import { admits, type Dock } from './dock.ts';
import { type Piece, priorityOf } from './piece.ts';
import type { Vehicle } from './vehicle.ts';

const footprintM2 = ({ lengthMm, widthMm }: PalletShape): number => (lengthMm * widthMm) / 1e6;
const volumeM3 = (pallet: PalletShape): number => (footprintM2(pallet) * pallet.heightMm) / 1e3;

/** A call at a dock, with the pieces that change hands there. It never changes. */
export class Stop {
  readonly dock: Dock;
  readonly pieces: readonly Piece[];
  /** Which of its supplier's options the pieces come from. */
  readonly option: number;
  /** Whether it handles all of its supplier's freight. */
  readonly whole: boolean;
  readonly pinned: boolean;
  readonly load: StopLoad;
  readonly windows: readonly Span[];
  /** Its share of the floor, by vehicle. */
  readonly floorOff: Float64Array;
  readonly floorOn: Float64Array;
  /** By vehicle: 1 if the dock admits it and its body takes each pallet. */
  readonly suits: Uint8Array;
  /** By vehicle: the cost of a trip of its own, filled in by `Day.aloneCost`. */
  readonly aloneCosts: Float64Array;

  // Numbers start as numbers, so that V8 stores them as such.
  readonly site: number = 0;
  /** The first window's opening and the last one's closing. */
  readonly open: number = 0;
  readonly close: number = 0;
  readonly serviceMin: number = 0;
  readonly deliveryKg: number = 0;
  readonly pickupKg: number = 0;
  readonly pallets: number = 0;
  readonly palletCost: number = 0;
  /** The footprints and volumes of the pallets that come off and go on. */
  readonly offM2: number = 0;
  readonly onM2: number = 0;
  readonly offM3: number = 0;
  readonly onM3: number = 0;
  readonly priority: number = 0;
  /** Two independent hashes of the load, for the memo of stowed trips. */
  readonly hashA: number = 0;
  readonly hashB: number = 0;

  constructor(
    dock: Dock,
    pieces: readonly Piece[],
    option: number,
    whole: boolean,
    fleet: readonly { vehicle: Vehicle; stower: Stower }[],
  ) {
    const off = pieces.filter((piece) => piece.direction === 'delivery');
    const on = pieces.filter((piece) => piece.direction === 'pickup');
    const [unload, load] = [off, on].map((side) => side.flatMap((piece) => piece.pallet ?? []));
    const [looseOffKg, looseOnKg] = [off, on].map((side) => sum(side, (piece) => (piece.pallet ? 0 : piece.weightKg)));
    this.dock = dock;
    this.pieces = pieces;
    this.option = option;
    this.whole = whole;
    this.pinned = dock.pinned ?? false;
    this.load = { unload, load, looseOffKg, looseOnKg };
    this.windows = dock.windows;
    this.site = dock.site;
    this.open = dock.windows.at(0)?.open ?? Infinity;
    this.close = dock.windows.at(-1)?.close ?? -Infinity;
    this.pallets = unload.length + load.length;
    this.serviceMin = dock.supplier.serviceMin + dock.supplier.serviceMinPerPallet * this.pallets;
    this.deliveryKg = sum(off, (piece) => piece.weightKg);
    this.pickupKg = sum(on, (piece) => piece.weightKg);
    this.palletCost = sum(pieces, (piece) => piece.cost);
    [this.offM2, this.onM2] = [unload, load].map((side) => sum(side, footprintM2));
    [this.offM3, this.onM3] = [unload, load].map((side) => sum(side, volumeM3));
    this.priority = pieces.reduce((highest, piece) => Math.max(highest, priorityOf(piece)), -Infinity);
    this.hashA = hashOf(this.load, 0x9e3779b1);
    this.hashB = hashOf(this.load, 0x85ebca77);
    this.floorOff = new Float64Array(fleet.length);
    this.floorOn = new Float64Array(fleet.length);
    this.suits = new Uint8Array(fleet.length);
    this.aloneCosts = new Float64Array(fleet.length).fill(NaN);
    fleet.forEach(({ vehicle, stower }, index) => {
      const takesAll = [unload, load].every((side) => side.every((pallet) => stower.takes(pallet)));
      if (!takesAll || !admits(dock, vehicle.type.id)) return;
      this.suits[index] = 1;
      this.floorOff[index] = sum(unload, (pallet) => stower.floorShare(pallet));
      this.floorOn[index] = sum(load, (pallet) => stower.floorShare(pallet));
    });
  }
}

const floorOf = ({ floorOff, floorOn, suits }: Stop): number =>
  sum(suits.keys(), (v) => (suits[v] ? floorOff[v] + floorOn[v] : 2));

/** The option that takes least floor, over all vehicle types. */
export const mostCompact = (options: Stop[]): Stop => options.reduce((a, b) => (floorOf(b) < floorOf(a) ? b : a));

/** One round of a multiplicative hash with an xor-shift, as in MurmurHash3's finaliser. */
export function mixHash(hash: number, word: number, multiplier: number): number {
  const mixed = Math.imul(hash ^ word, multiplier);
  return ((mixed ^ (mixed >>> 15)) + 1) | 0;
}

function hashOf({ unload, load, looseOffKg, looseOnKg }: StopLoad, multiplier: number): number {
  const figures = [unload.length, looseOffKg, looseOnKg];
  for (const { lengthMm, widthMm, heightMm, weightKg, bearsKg } of [...unload, ...load])
    figures.push(lengthMm, widthMm, heightMm, weightKg, bearsKg);
  return new Int32Array(Float64Array.from(figures).buffer).reduce((hash, word) => mixHash(hash, word, multiplier), 1);
}
