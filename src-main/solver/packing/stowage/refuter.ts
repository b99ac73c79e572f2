/** Proves from bounds, leg by leg, that a trip cannot be stowed. */
import type { VehicleType } from '../../../domain/scenario.ts';
import { type Axles, leastMoment, mostMoment } from './axles.ts';
import { FloorCapacity } from './floor-capacity.ts';
import { turnsOf } from './floor-grid.ts';
import { leastStacks } from './least-stacks.ts';
import type { Manifest } from './manifest.ts';
import { isAboard, type Piece, piecesOf } from './piece.ts';
import { bestStackShares } from './stack-shares.ts';

/** A pallet treated as a fluid. `lengthMm` is the least length of the body that it fills at full width and height. */
interface Slice {
  piece: Piece;
  lengthMm: number;
}

export class Refuter {
  private readonly manifest: Manifest;
  private readonly type: VehicleType;
  private readonly capacity: FloorCapacity;

  constructor(manifest: Manifest, type: VehicleType) {
    this.manifest = manifest;
    this.type = type;
    this.capacity = new FloorCapacity(manifest.body);
  }

  /** Whether the bounds prove that the trip which the manifest last read cannot be stowed. */
  refutes(): boolean {
    const pieces = piecesOf(this.manifest);
    if (this.floorOverflows(pieces)) return true;
    const slices = this.slicesOf(pieces);
    for (let leg = 0; leg <= this.manifest.stops; leg++) {
      const aboard = slices.filter(({ piece }) => isAboard(piece, leg, this.manifest.stops));
      if (aboard.reduce((total, { lengthMm }) => total + lengthMm, 0) > this.manifest.body.lengthMm + 1e-6) return true;
      if (this.type.axles && this.overloads(this.type.axles, aboard, leg)) return true;
    }
    return false;
  }

  private floorOverflows(pieces: Piece[]): boolean {
    const { stops, body } = this.manifest;
    const footprints = [...new Map(pieces.map(({ pallet }) => [pallet.footprint, pallet])).values()].sort(
      (a, b) => b.long * b.short - a.long * a.short || b.long - a.long,
    );
    const [deliveries, pickups] = [false, true].map((pickup) => {
      const flow = pieces.filter((piece) => piece.pickup === pickup);
      return leastStacks(flow, footprints, stops, body);
    });
    return pickups.some((on, leg) => {
      const off = deliveries[stops - leg];
      // Behind a rear door, deliveries and pickups that ride together can share no lane.
      if (this.type.access === 'rear' && this.capacity.leastWidth(off) + this.capacity.leastWidth(on) > body.widthMm)
        return true;
      return this.capacity.isExceeded(on.map((tally, i) => ({ ...tally, count: tally.count + off[i].count })));
    });
  }

  /** The slices are sorted with the densest first. */
  private slicesOf(pieces: Piece[]): Slice[] {
    const { body, grid } = this.manifest;
    const shares = bestStackShares(
      pieces.map(({ pallet }) => pallet),
      body,
    );
    const width = grid?.complete ? grid.width : body.widthMm;
    return pieces
      .map((piece, i) => ({ piece, lengthMm: (piece.pallet.long * piece.pallet.short * shares[i]) / width }))
      .sort((a, b) => densityOf(b) - densityOf(a));
  }

  /** Whether an axle is overloaded even with the weight as far from it as it can go. */
  private overloads(axles: Axles, aboard: Slice[], leg: number): boolean {
    const { body, looseKg } = this.manifest;
    let palletsKg = 0;
    let poured = 0;
    let atWall = 0;
    let filled = 0;
    for (const { piece, lengthMm } of aboard) {
      const { weightKg } = piece.pallet;
      palletsKg += weightKg;
      poured += weightKg * (filled + lengthMm / 2);
      atWall += (weightKg * turnsOf(piece.pallet, body.lengthMm, body.widthMm)[0].dx) / 2;
      filled += lengthMm;
    }
    const kg = palletsKg + looseKg[leg];
    const central = (kg * body.lengthMm) / 2;
    const leeway = (palletsKg * body.lengthMm) / 2 - Math.max(poured, atWall);
    return Math.max(central - leeway, leastMoment(axles, kg)) > Math.min(central + leeway, mostMoment(axles, kg));
  }
}

function densityOf({ piece, lengthMm }: Slice): number {
  return lengthMm === 0 ? Number.MAX_VALUE : piece.pallet.weightKg / lengthMm;
}
