import type { VehicleType } from '../../../domain/scenario.ts';
import { withTolerance } from './axles.ts';
import { searchExhaustively } from './exhaustive-search.ts';
import { floorShares } from './floor-share.ts';
import type { Layout, PalletShape, StopLoad } from './load.ts';
import { bodyTakes, Manifest, roomIn } from './manifest.ts';
import { layoutOf } from './moves.ts';
import type { Piece } from './piece.ts';
import { Placer } from './placer.ts';
import { Refuter } from './refuter.ts';

/**
 * The exhaustive search is run for up to this many pallets. With very few it is likely to finish, and gets more steps.
 */
const FEW_PALLETS = 12;
const VERY_FEW_PALLETS = 6;
const STEPS_FOR_FEW = 1000;
const STEPS_FOR_VERY_FEW = 20_000;

/**
 * Stows trips in one vehicle type. A trip is given as its stops' loads in driving order. The caller checks the payload.
 */
export class Stower {
  private readonly type: VehicleType;
  /** The same type with the checker's tolerance added to its limits, for proofs. */
  private readonly tolerantType: VehicleType;
  private readonly manifest: Manifest;
  private readonly placer: Placer;
  private readonly refuter: Refuter;
  private readonly dayPallets: readonly PalletShape[];
  private shareOf: ((pallet: PalletShape) => number) | undefined;

  /**
   * `dayPallets` makes `floorShare` tighter. If given, it must include every pallet that `floorShare` is asked about.
   */
  constructor(type: VehicleType, dayPallets: readonly PalletShape[] = []) {
    this.type = type;
    this.tolerantType = withTolerance(type);
    this.manifest = new Manifest(roomIn(type));
    this.placer = new Placer(this.manifest, type);
    this.refuter = new Refuter(this.manifest, this.tolerantType);
    this.dayPallets = dayPallets;
  }

  /** Whether the pallet alone fits the body. */
  takes(pallet: PalletShape): boolean {
    return bodyTakes(this.manifest.body, pallet);
  }

  /** A leg whose pallets' shares add up to more than 1 cannot be loaded. A pallet that does not fit the body gets 2. */
  floorShare(pallet: PalletShape): number {
    this.shareOf ??= floorShares(this.manifest.body, this.dayPallets);
    return this.takes(pallet) ? this.shareOf(pallet) : 2;
  }

  /** Whether a few quick attempts find a layout. False does not prove that there is none. */
  fits(stops: readonly StopLoad[]): boolean {
    return this.manifest.read(stops) && this.placer.placeQuickly();
  }

  /** Whether a deeper search, with a fixed limit on work, finds a layout. It is true whenever `fits` is. */
  fitsWithEffort(stops: readonly StopLoad[]): boolean {
    if (!this.manifest.read(stops)) return false;
    return this.placer.placeQuickly() || this.searchDeeply() !== undefined;
  }

  /** The layout to print. There is one whenever `fitsWithEffort` is true. */
  layout(stops: readonly StopLoad[]): Layout | undefined {
    if (!this.manifest.read(stops)) return undefined;
    const found = this.placer.placeQuickly() ? 'placed' : this.searchDeeply();
    if (!found) return undefined;
    const pieces = found === 'placed' ? this.placer.tidiest() : found;
    return layoutOf(pieces, stops.length, this.type.access);
  }

  /** True only with a proof that no layout exists. */
  cannotFit(stops: readonly StopLoad[]): boolean {
    if (!this.manifest.read(stops)) return true;
    if (this.placer.placeQuickly()) return false;
    return this.refuter.refutes() || this.exhaust(this.tolerantType) === 'none';
  }

  /** Returns the pieces of a layout that the exhaustive search found, or 'placed' if the placer now holds a layout. */
  private searchDeeply(): Piece[] | 'placed' | undefined {
    if (this.refuter.refutes()) return undefined;
    const exhausted = this.exhaust(this.type);
    if (exhausted === 'none') return undefined;
    if (this.placer.placeWithEffort()) return 'placed';
    return exhausted === 'unknown' ? undefined : exhausted;
  }

  private exhaust(type: VehicleType): ReturnType<typeof searchExhaustively> {
    const pallets = this.manifest.deliveries.count + this.manifest.pickups.count;
    if (pallets > FEW_PALLETS) return 'unknown';
    return searchExhaustively(this.manifest, type, pallets > VERY_FEW_PALLETS ? STEPS_FOR_FEW : STEPS_FOR_VERY_FEW);
  }
}
