/** Improves a placed load the way a loader would, by small moves that keep it loadable. Axles are settled afterwards. */
import type { VehicleType } from '../../../domain/scenario.ts';
import { laneDepthOf } from './lane-depth.ts';
import type { Manifest } from './manifest.ts';
import { type Spot, spotOf } from './spot.ts';
import type { Stack } from './stack.ts';
import { areAlike, canStand, swapSpots } from './standing.ts';

const MOST_PASSES = 4;
/** A stack is tried in the places of at most this many others, to bound the work on loads of hundreds. */
const SWAP_REACH = 40;

export class Tidier {
  private readonly manifest: Manifest;
  private readonly access: VehicleType['access'];
  private readonly stacks: Stack[];

  constructor(manifest: Manifest, access: VehicleType['access'], stacks: Stack[]) {
    this.manifest = manifest;
    this.access = access;
    this.stacks = stacks;
  }

  /** Brings what rides longest to the front, closes gaps, puts heavy under light, and evens out left and right. */
  tidy(): void {
    if (this.access !== 'rear') this.refill();
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const moved = [this.swapWhile(() => this.rearwardness()), this.closeUp()];
      if (!moved.includes(true)) break;
    }
    for (const stack of this.stacks) stack.sinkHeavy();
    const settled = this.rearwardness();
    this.swapWhile(() => (this.rearwardness() > settled ? Infinity : this.lean()));
  }

  /** The stacks' distances from the front wall, summed over the legs on which each is aboard. */
  private rearwardness(): number {
    return this.stacks.reduce((total, { x, baseRank }) => total + x * (this.manifest.stops - baseRank), 0);
  }

  /** How much the load leans to the left or right, as the sum over all legs of its squared moment. */
  private lean(): number {
    const { stops, body } = this.manifest;
    const change = new Array<number>(stops + 1).fill(0);
    for (const { pallets, ranks, tiers, pickup, y, dy } of this.stacks) {
      for (let tier = 0; tier < tiers; tier++) {
        const moment = pallets[tier].weightKg * (2 * y + dy - body.widthMm);
        change[pickup ? ranks[tier] + 1 : 0] += moment;
        if (!pickup) change[stops - ranks[tier]] -= moment;
      }
    }
    let moment = 0;
    return change.reduce((total, more) => total + (moment += more) ** 2, 0);
  }

  private swapWhile(measure: () => number): boolean {
    const before = measure();
    let best = before;
    for (const [i, a] of this.stacks.entries()) {
      for (const b of this.stacks.slice(i + 1, i + 1 + SWAP_REACH)) {
        if (!areAlike(a, b)) continue;
        swapSpots(a, b);
        const after = measure();
        if (after < best && this.canStand(a) && this.canStand(b)) best = after;
        else swapSpots(a, b);
      }
    }
    return best < before;
  }

  /** Moves each pickup in turn to the frontmost free spot. If one then finds no room, all are put back. */
  private refill(): void {
    const pickups = this.stacks.filter(({ pickup }) => pickup);
    const before = pickups.map(spotOf);
    const aboard = this.stacks.filter(({ pickup }) => !pickup);
    for (const stack of pickups) {
      aboard.push(stack);
      if (this.moveBefore(Infinity, stack, aboard)) continue;
      pickups.forEach((pickup, i) => Object.assign(pickup, before[i]));
      return;
    }
  }

  private closeUp(): boolean {
    let moved = false;
    for (const stack of this.stacks.toSorted((a, b) => a.baseRank - b.baseRank || a.x - b.x))
      moved = this.moveBefore(stack.x, stack, this.stacks) || moved;
    return moved;
  }

  /**
   * Moves the stack to the frontmost spot before `limit` where it can stand among `all` and is no deeper down a lane.
   */
  private moveBefore(limit: number, stack: Stack, all: Stack[]): boolean {
    const from = spotOf(stack);
    const depthOf = (): number => (this.access === 'rear' ? laneDepthOf(stack, all, this.manifest) : 0);
    const depth = depthOf();
    for (const spot of this.freeSpots(stack, all)) {
      if (spot.x >= limit || spot.x + spot.dx >= limit + from.dx) continue;
      Object.assign(stack, spot);
      if (depthOf() <= depth && canStand(stack, all, this.manifest.stops, this.access)) return true;
    }
    Object.assign(stack, from);
    return false;
  }

  /** The free spots in the grid's slots that touch the front wall or another stack, with the frontmost first. */
  private freeSpots(stack: Stack, all: Stack[]): Spot[] {
    const { slotSets, body, stops } = this.manifest;
    const met = all.filter((other) => other !== stack && other.meets(stack, stops)).sort((a, b) => a.x - b.x);
    const spots: Spot[] = [];
    for (const { y, dx, dy } of slotSets[stack.pallets[0].footprint].slots) {
      let x = 0;
      for (const other of met) {
        if (other.y >= y + dy || y >= other.y + other.dy) continue;
        if (x + dx <= other.x) spots.push({ x, y, dx, dy });
        x = Math.max(x, other.x + other.dx);
      }
      if (x + dx <= body.lengthMm) spots.push({ x, y, dx, dy });
    }
    return spots.sort((a, b) => a.x + a.dx - (b.x + b.dx) || a.y - b.y);
  }

  private canStand(stack: Stack): boolean {
    return canStand(stack, this.stacks, this.manifest.stops, this.access);
  }
}
