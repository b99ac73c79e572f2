/** How much floor one stop's pallets add to a load: the figures from which a trip's fullness is estimated. */
import type { Berth, FloorGrid } from './floor-grid.ts';
import type { PalletShape, StopLoad } from './load.ts';
import { type Body, bodyTakes, Manifest } from './manifest.ts';
import { Stacker } from './stacker.ts';

/** Of the body's width: all of it, and the parts into which two flows divide it behind a rear door. */
export const WHOLE_WIDTH = 0;
export const HALF = 1;
export const NARROW = 2;
export const WIDE = 3;
export const WIDTHS = 4;

/** One flow of one stop. Deliveries are pickups with time running backwards, so either is given as pickups. */
export const flowOf = (load: readonly PalletShape[]): StopLoad => ({ unload: [], load, looseOffKg: 0, looseOnKg: 0 });

export class StackTally {
  /** After `count`, by width: the share of that part of the floor. Infinity if it is too narrow. */
  readonly shares = new Float64Array(WIDTHS);
  private readonly manifest: Manifest;
  private readonly stacker: Stacker;
  private readonly inLanes: boolean;
  private readonly grid?: FloorGrid;
  private readonly berths: Berth[];
  /** By width: how many of the grid's strips it has. */
  private readonly strips: number[] = [];

  /** `pallets` must be all that it will be asked about. */
  constructor(body: Body, inLanes: boolean, pallets: readonly PalletShape[]) {
    this.manifest = new Manifest(body);
    this.stacker = new Stacker(this.manifest, true);
    this.inLanes = inLanes;
    this.manifest.read([flowOf(pallets.filter((pallet) => bodyTakes(body, pallet)))]);
    this.berths = this.manifest.berths;
    this.grid = this.manifest.grid;
    if (!this.grid) return;
    const { edges, width, strips } = this.grid;
    const half = edges.findLastIndex((edge) => 2 * edge <= width);
    const narrow = edges.findLastIndex((edge) => 3 * edge <= width) || half;
    this.strips = [strips.length, half, narrow, strips.length - narrow];
  }

  /** The stacks that `flow` opens, where it may first top up those of the flow that entered just before it. */
  count(flow: StopLoad, before?: StopLoad): void {
    const { manifest, stacker, shares, grid } = this;
    const taken = manifest.read(before ? [before, flow] : [flow]);
    shares.fill(taken ? 0 : Infinity);
    if (!taken || !grid) return;
    // A flow that is alone aboard counts on one lane more than it is given.
    const lanes = this.inLanes ? Math.max(1, grid.lanes >> 1) - 1 : Infinity;
    stacker.orderByRank();
    stacker.countOnLanes(lanes, lanes, 0);
    stacker.build();
    for (let i = 0; i < stacker.stacks.count; i++) {
      const { baseRank, pallets } = stacker.stacks.all[i];
      if (before && baseRank === 0) continue;
      const { areaWithin } = this.berths[pallets[0].footprint];
      for (let width = 0; width < WIDTHS; width++)
        shares[width] += areaWithin[this.strips[width]] / (grid.length * grid.edges[this.strips[width]]);
    }
  }
}
