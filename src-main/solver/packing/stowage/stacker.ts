/** Builds one flow's stacks by best fit, from its pallets in a given order. */
import type { Random } from '../../random.ts';
import type { Flow, Manifest } from './manifest.ts';
import { type Stack, Stacks } from './stack.ts';

/**
 * A pallet joins the stack with the least loss, which is the headroom left as a share of the body's height. These
 * penalties are added for each rank by which the pallet comes after, or before, the ranks in the stack.
 */
const PER_RANK_LATER = 0.05;
const PER_RANK_EARLIER = 0.15;
/** The penalty for joining a stack with another footprint, since a large base is better kept for a large pallet. */
const OTHER_FOOTPRINT = 0.25;
const RANKS_SHUFFLED = 8;

export class Stacker {
  readonly stacks: Stacks;
  /**
   * For each rank, how many lanes its stacks may count on. A stack that spans several stops must be the last of its
   * lane for all that time, if it is to be reached from the rear.
   */
  private readonly lanes: number[] = [];
  private readonly manifest: Manifest;
  private readonly flow: Flow;
  /** The stacks that may still be joined, as indices. */
  private readonly open: number[] = [];
  private openCount = 0;
  private byRank = true;
  private inLanes = false;
  /** Unless `byRank` is set, the pallets are taken in this order. It holds indices into the flow, sorted by `keys`. */
  private readonly order: number[] = [];
  private readonly keys: number[] = [];
  private readonly stackKeys: number[] = [];
  /** For each pallet, its stack in the last build, and in the one that was kept. */
  private readonly stackOf: number[] = [];
  private readonly keptStackOf: number[] = [];
  /** The floor that the stacks below each rank take: in the last build, and in the one that was kept. */
  private areas: number[] = [];
  private keptAreas: number[] = [];
  /**
   * For each rank, `sizes` counts its pallets. `crossing` counts the stacks that are unfinished between this rank and
   * the next, and `passing` those that are unfinished while other pallets of this rank have to get by.
   */
  private readonly sizes: number[] = [];
  private readonly crossing: number[] = [];
  private readonly passing: number[] = [];

  constructor(manifest: Manifest, pickups: boolean) {
    this.manifest = manifest;
    this.flow = pickups ? manifest.pickups : manifest.deliveries;
    this.stacks = new Stacks(pickups);
  }

  /** Takes the pallets stop by stop, as the manifest lists them. */
  orderByRank(): void {
    this.byRank = true;
  }

  /** Takes the pallets stop by stop, with the large footprints first within each stop. */
  orderLargeFirst(): void {
    const { pallets, ranks, count } = this.flow;
    for (let i = 0; i < count; i++) this.keys[i] = ranks[i] + 1 / (1 + pallets[i].long * pallets[i].short);
    this.sort();
  }

  /** Takes the pallets roughly as the manifest lists them. Each may move by up to `spread` places. */
  orderLoosely(random: Random, spread: number): void {
    for (let i = 0; i < this.flow.count; i++) this.keys[i] = i + spread * random.next();
    this.sort();
  }

  /**
   * Takes the pallets stack by stack from the kept stacks, in a new order and with a few pallets moved at random.
   * Building from such an order seldom takes more floor, and sometimes takes less. This is the iterated greedy method.
   */
  orderByKeptStacks(random: Random): void {
    const { count, ranks } = this.flow;
    const { keys, stackKeys, keptStackOf } = this;
    for (let i = 0; i < count; i++) stackKeys[i] = -1;
    for (let i = 0; i < count; i++) {
      const own = ranks[i] + RANKS_SHUFFLED * random.next();
      if (stackKeys[keptStackOf[i]] < 0) stackKeys[keptStackOf[i]] = own;
      keys[i] = random.below(count) === 0 ? own : stackKeys[keptStackOf[i]] + 1e-6 * random.next();
    }
    this.sort();
  }

  /** Keeps the stacks just built, unless they crowd the floor more than the kept ones do, beside the other flow's. */
  keepUnlessWorse(other: Stacker | undefined): void {
    const { stacks, manifest, areas, keptAreas } = this;
    for (let ranks = 0, i = 0, area = 0; ranks <= manifest.stops; ranks++) {
      for (; i < stacks.count && stacks.all[i].baseRank < ranks; i++) area += manifest.areaOf(stacks.all[i].pallets[0]);
      areas[ranks] = area;
    }
    if (other && this.crowding(areas, other) > this.crowding(keptAreas, other)) return;
    for (let i = 0; i < this.flow.count; i++) this.keptStackOf[i] = this.stackOf[i];
    this.areas = keptAreas;
    this.keptAreas = areas;
  }

  /** How crowded the floor is, summed over the legs. The high power makes the fullest legs count most. */
  private crowding(areas: number[], other: Stacker): number {
    const { stops } = this.manifest;
    const floor = this.manifest.floorArea();
    let sum = 0;
    for (let ranks = 0; ranks <= stops; ranks++) sum += ((areas[ranks] + other.keptAreas[stops - ranks]) / floor) ** 16;
    return sum;
  }

  /**
   * Allows the stacks `early` lanes below the rank `lateFrom`, and `late` lanes from it on. They get one more than
   * `late` where the other flow is not aboard.
   */
  countOnLanes(early: number, late: number, lateFrom: number): void {
    this.inLanes = early < Infinity;
    if (!this.inLanes) return;
    const { stops, deliveries, pickups } = this.manifest;
    const other = this.flow === deliveries ? pickups : deliveries;
    const aloneFrom = other.count === 0 ? 0 : stops - 1 - other.ranks[0];
    for (let rank = 0; rank < stops; rank++)
      this.lanes[rank] = rank >= aloneFrom ? late + 1 : rank >= lateFrom ? late : early;
  }

  build(): void {
    const roofMm = this.manifest.body.heightMm;
    const { flow, stacks } = this;
    stacks.count = 0;
    for (let rank = 0; rank < this.manifest.stops; rank++)
      this.sizes[rank] = this.crossing[rank] = this.passing[rank] = 0;
    for (let i = 0; i < flow.count; i++) this.sizes[flow.ranks[i]]++;
    this.openCount = 0;
    for (let i = 0; i < flow.count; i++) {
      if (this.byRank && i > 0 && flow.ranks[i] > flow.ranks[i - 1]) this.closeBefore(flow.ranks[i], roofMm);
      this.stow(this.byRank ? i : this.order[i], roofMm);
    }
    stacks.sortByRank(this.byRank);
  }

  /** Sets aside the stacks that no pallet of this rank or a later one can join. */
  private closeBefore(rank: number, roofMm: number): void {
    const { open, flow } = this;
    let kept = 0;
    for (let i = 0; i < this.openCount; i++) {
      const stack = this.stacks.all[open[i]];
      if (stack.heightMm + flow.lowestMm > roofMm || stack.pallets[stack.tiers - 1].bearsKg < flow.lightestKg) continue;
      if (this.span(stack, rank, 0)) open[kept++] = open[i];
    }
    this.openCount = kept;
  }

  private stow(index: number, roofMm: number): void {
    const { stacks, open } = this;
    const pallet = this.flow.pallets[index];
    const rank = this.flow.ranks[index];
    let best = stacks.count;
    let bestTier = 0;
    let bestLoss = Infinity;
    const { maxLevels } = this.manifest.body;
    for (let i = this.openCount - 1; i >= 0; i--) {
      const stack = stacks.all[open[i]];
      const headroom = roofMm - stack.heightMm - pallet.heightMm;
      if (headroom < 0 || stack.tiers === maxLevels) continue;
      const apart =
        rank < stack.baseRank
          ? PER_RANK_EARLIER * (stack.baseRank - rank)
          : rank > stack.topRank
            ? PER_RANK_LATER * (rank - stack.topRank)
            : 0;
      const loss =
        headroom + roofMm * (apart + (stack.pallets[0].footprint === pallet.footprint ? 0 : OTHER_FOOTPRINT));
      if (loss > bestLoss) continue;
      const tier = stack.tierFor(pallet, rank);
      if (tier < 0 || !this.span(stack, rank, 0)) continue;
      best = open[i];
      bestTier = tier;
      bestLoss = loss;
    }
    this.stackOf[index] = best;
    if (best === stacks.count) {
      open[this.openCount++] = best;
      stacks.open(pallet, rank);
    } else {
      this.span(stacks.all[best], rank, 1);
      stacks.all[best].insert(pallet, rank, bestTier);
    }
  }

  /**
   * Whether there are lanes enough for the stack to take a pallet of that rank. If `take` is 1, the lanes are reserved.
   */
  private span(stack: Stack, rank: number, take: number): boolean {
    const { baseRank, topRank } = stack;
    if (!this.inLanes || (rank >= baseRank && rank <= topRank)) return true;
    const { lanes, crossing, passing } = this;
    const step = rank > topRank ? 1 : -1;
    const end = step > 0 ? topRank : baseRank;
    for (let at = end; at !== rank; at += step) {
      const gap = step > 0 ? at : at - 1;
      if (crossing[gap] >= lanes[gap]) return false;
      crossing[gap] += take;
      // While the stack is unfinished, the other pallets of each stop need a free lane too.
      if (this.sizes[at] <= (at === end ? 1 : 0) || (at === end && baseRank === topRank)) continue;
      if (passing[at] + 1 >= lanes[at]) return false;
      passing[at] += take;
    }
    return true;
  }

  private sort(): void {
    const { order, keys } = this;
    this.byRank = false;
    for (let i = 0; i < this.flow.count; i++) {
      let at = i;
      for (; at > 0 && keys[order[at - 1]] > keys[i]; at--) order[at] = order[at - 1];
      order[at] = i;
    }
  }
}
