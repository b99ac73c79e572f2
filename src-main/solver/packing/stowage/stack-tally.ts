/** Counts how much floor one stop's pallets add to a load. The route search estimates from this how full a trip is. */
import type { SlotSet, FloorGrid } from './floor-grid.ts';
import type { PalletShape, StopLoad } from './load.ts';
import { type Body, bodyTakes, Manifest } from './manifest.ts';
import { Stacker } from './stacker.ts';

/** The widths for which shares are counted: the whole body, and the parts that two flows get behind a rear door. */
export const WHOLE_WIDTH = 0;
export const HALF = 1;
export const NARROW = 2;
export const WIDE = 3;
export const WIDTHS = 4;

/** One flow of one stop. Deliveries are pickups with time running backwards, so either is given as pickups. */
export const flowOf = (load: readonly PalletShape[]): StopLoad => ({ unload: [], load, looseOffKg: 0, looseOnKg: 0 });

export class StackTally {
  /**
   * The result of `count`: for each width, the share of that part of the floor, or Infinity if the part is too narrow.
   */
  readonly shares = new Float64Array(WIDTHS);
  private readonly manifest: Manifest;
  private readonly stacker: Stacker;
  private readonly inLanes: boolean;
  private readonly grid?: FloorGrid;
  private readonly slotSets: SlotSet[];
  /** For each width, how many of the grid's strips it covers. */
  private readonly strips: number[] = [];

  /** `pallets` must include every pallet that `count` will be given. */
  constructor(body: Body, inLanes: boolean, pallets: readonly PalletShape[]) {
    this.manifest = new Manifest(body);
    this.stacker = new Stacker(this.manifest, true);
    this.inLanes = inLanes;
    this.manifest.read([flowOf(pallets.filter((pallet) => bodyTakes(body, pallet)))]);
    this.slotSets = this.manifest.slotSets;
    this.grid = this.manifest.grid;
    if (!this.grid) return;
    const { edges, width, strips } = this.grid;
    const half = edges.findLastIndex((edge) => 2 * edge <= width);
    const narrow = edges.findLastIndex((edge) => 3 * edge <= width) || half;
    this.strips = [strips.length, half, narrow, strips.length - narrow];
  }

  /**
   * Sets `shares` for the new stacks that `flow` needs. Its pallets may first top up the stacks of `before`, which is
   * the freight that entered just before it.
   */
  count(flow: StopLoad, before?: StopLoad): void {
    const { manifest, stacker, shares, grid } = this;
    const taken = manifest.read(before ? [before, flow] : [flow]);
    shares.fill(taken ? 0 : Infinity);
    if (!taken || !grid) return;
    // The stacker gives a flow that is alone aboard one more lane, so one is taken off here.
    const lanes = this.inLanes ? Math.max(1, grid.lanes >> 1) - 1 : Infinity;
    stacker.orderByRank();
    stacker.countOnLanes(lanes, lanes, 0);
    stacker.build();
    for (let i = 0; i < stacker.stacks.count; i++) {
      const { baseRank, pallets } = stacker.stacks.all[i];
      if (before && baseRank === 0) continue;
      const { areaWithin } = this.slotSets[pallets[0].footprint];
      for (let width = 0; width < WIDTHS; width++)
        shares[width] += areaWithin[this.strips[width]] / (grid.length * grid.edges[this.strips[width]]);
    }
  }
}
