import { covers } from './floor-grid.ts';
import { stacksOn } from './load.ts';
import type { Pallet } from './manifest.ts';
import type { Piece } from './piece.ts';
import { inLane } from './spot.ts';

/**
 * Pallets on one place of the floor, each centred on the one below. They are all deliveries or all pickups, since a
 * delivery can neither leave from under a pickup nor wait in the air for one.
 */
export class Stack {
  readonly pickup: boolean;
  /** The pallets from the floor up. None has a lower rank than the one under it. */
  readonly pallets: Pallet[] = [];
  readonly ranks: number[] = [];
  tiers = 0;
  baseRank = 0;
  topRank = 0;
  heightMm = 0;
  weightKg = 0;
  x = 0;
  y = 0;
  dx = 0;
  dy = 0;
  /** For `AxleBalance`: how many millimetres the stack can slide back, and with which of two groups it slides. */
  run = 0;
  group = 0;

  constructor(pickup: boolean) {
    this.pickup = pickup;
  }

  /**
   * The tier at which the pallet can join the stack, or -1 if there is none. The caller checks the roof and
   * `maxLevels`.
   */
  tierFor(pallet: Pallet, rank: number): number {
    let found = -1;
    let aboveKg = this.weightKg;
    for (let tier = 0; tier < this.tiers; tier++) {
      const other = this.pallets[tier];
      if (
        rank <= this.ranks[tier] &&
        aboveKg <= pallet.bearsKg &&
        covers(pallet, other) &&
        this.typesAllow(pallet, tier)
      ) {
        // A stack has most strength to spare when the pallet with the greatest sum of weight and strength is lowest.
        if (pallet.weightKg + pallet.bearsKg >= other.weightKg + other.bearsKg) return tier;
        found = tier;
      }
      aboveKg -= other.weightKg;
      if (rank < this.ranks[tier] || aboveKg + pallet.weightKg > other.bearsKg || !covers(other, pallet)) return found;
    }
    return this.typesAllow(pallet, this.tiers) ? this.tiers : found;
  }

  /** Whether the pallet types allow the pallet to be inserted at that tier, between those below and above it. */
  private typesAllow(pallet: Pallet, tier: number): boolean {
    if (tier > 0 && !stacksOn(pallet, this.pallets[tier - 1].type)) return false;
    return tier === this.tiers || stacksOn(this.pallets[tier], pallet.type);
  }

  insert(pallet: Pallet, rank: number, tier: number): void {
    const { pallets, ranks } = this;
    for (let above = this.tiers++; above > tier; above--) {
      pallets[above] = pallets[above - 1];
      ranks[above] = ranks[above - 1];
    }
    pallets[tier] = pallet;
    ranks[tier] = rank;
    this.baseRank = ranks[0];
    this.topRank = ranks[this.tiers - 1];
    this.heightMm += pallet.heightMm;
    this.weightKg += pallet.weightKg;
  }

  removeTop(): void {
    const top = this.pallets[--this.tiers];
    this.topRank = this.ranks[this.tiers - 1];
    this.heightMm -= top.heightMm;
    this.weightKg -= top.weightKg;
  }

  /** Puts the heavier of two pallets of one stop and footprint under the lighter, where it can bear that. */
  sinkHeavy(): void {
    const { pallets, ranks } = this;
    const typesMatter = pallets.slice(0, this.tiers).some((pallet) => pallet.stacksOn);
    for (let tier = this.tiers - 1; tier > 0; tier--) {
      const [lower, upper] = [pallets[tier - 1], pallets[tier]];
      if (upper.weightKg <= lower.weightKg || ranks[tier] !== ranks[tier - 1] || !covers(upper, lower)) continue;
      if (typesMatter && upper.type !== lower.type) continue;
      const aboveKg = pallets.slice(tier + 1, this.tiers).reduce((kg, { weightKg }) => kg + weightKg, 0);
      if (aboveKg + lower.weightKg > upper.bearsKg) continue;
      [pallets[tier - 1], pallets[tier]] = [upper, lower];
      tier = this.tiers;
    }
  }

  /** Whether the two stacks are aboard together on some leg of a trip with this number of stops. */
  meets(other: Stack, stops: number): boolean {
    return this.pickup === other.pickup || this.baseRank + other.baseRank < stops - 1;
  }

  sharesLane(other: Stack, stops: number): boolean {
    return inLane(this, other) && this.meets(other, stops);
  }

  /** Moves the stack to the same distance from the other end of the body. */
  mirror(lengthMm: number): void {
    this.x = lengthMm - this.x - this.dx;
  }

  /** The extent along the body of the pallet at that tier. Every pallet is turned the same way as the bottom one. */
  dxOf(tier: number): number {
    return this.dx >= this.dy ? this.pallets[tier].long : this.pallets[tier].short;
  }

  xOf(tier: number): number {
    return this.x + ((this.dx - this.dxOf(tier)) >> 1);
  }

  /** The stack's weight on each leg of a trip with this number of stops. */
  kgByLeg(stops: number): number[] {
    const kg = new Array<number>(stops + 1).fill(0);
    for (let tier = 0; tier < this.tiers; tier++) {
      const last = this.pickup ? stops : stops - 1 - this.ranks[tier];
      for (let leg = this.pickup ? this.ranks[tier] + 1 : 0; leg <= last; leg++) kg[leg] += this.pallets[tier].weightKg;
    }
    return kg;
  }

  pieces(): Piece[] {
    const pieces: Piece[] = [];
    for (let tier = 0, z = 0; tier < this.tiers; z += this.pallets[tier++].heightMm) {
      const pallet = this.pallets[tier];
      const dx = this.dxOf(tier);
      const dy = pallet.long + pallet.short - dx;
      const place = { x: this.xOf(tier), y: this.y + ((this.dy - dy) >> 1), z, dx, dy };
      pieces.push({ pallet, pickup: this.pickup, rank: this.ranks[tier], base: pieces.at(-1), ...place });
    }
    return pieces;
  }
}

/** The stacks of one flow. Only the first `count` are in use. The others are kept for reuse, to save allocations. */
export class Stacks {
  readonly all: Stack[] = [];
  count = 0;
  private readonly pickups: boolean;

  constructor(pickups: boolean) {
    this.pickups = pickups;
  }

  inUse(): Stack[] {
    return this.all.slice(0, this.count);
  }

  open(pallet: Pallet, rank: number): Stack {
    if (this.count === this.all.length) this.all.push(new Stack(this.pickups));
    const stack = this.all[this.count++];
    stack.tiers = stack.heightMm = stack.weightKg = 0;
    stack.insert(pallet, rank, 0);
    return stack;
  }

  close(stack: Stack): void {
    this.all.push(...this.all.splice(this.all.indexOf(stack), 1));
    this.count--;
  }

  sortByRank(narrowFirst: boolean): void {
    const { all } = this;
    for (let i = 1; i < this.count; i++) {
      const stack = all[i];
      let j = i;
      for (; j > 0 && byRank(all[j - 1], stack, narrowFirst) > 0; j--) all[j] = all[j - 1];
      all[j] = stack;
    }
  }
}

/**
 * Of the stacks begun at one stop, those that are topped up later must be placed later, so that they can be reached.
 */
function byRank(a: Stack, b: Stack, narrowFirst: boolean): number {
  return (
    a.baseRank - b.baseRank || a.topRank - b.topRank || (narrowFirst ? a.pallets[0].short - b.pallets[0].short : 0)
  );
}
