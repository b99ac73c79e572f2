/**
 * Chooses how to stack a trip's pallets and how to place the stacks. It tries a few fixed ways, then many random ones.
 */
import type { VehicleType } from '../../../domain/scenario.ts';
import { Random } from '../../random.ts';
import { ATTEMPTS, randomAttempt, type Scheme } from './attempts.ts';
import type { Manifest } from './manifest.ts';
import type { Piece } from './piece.ts';
import { type Outcome, StackedLoad } from './stacked-load.ts';
import { Stacker } from './stacker.ts';

type Access = VehicleType['access'];

/** The steps that the floor search may take, in addition to one for each stack. */
const QUICK_STEPS = 40;
const DEEP_STEPS = 200;
const TIDY_STEPS = 8;
/** A deep search may look at this many strips. Stacking one pallet takes about as long as `WORK_PER_PALLET` strips. */
const DEEP_WORK = 250_000;
const WORK_PER_PALLET = 40;
/**
 * Rounds of stacking before a fresh start. In lanes, a new guess at the number of free lanes helps more than a round.
 */
const ROUNDS_IN_LANES = 3;
const ROUNDS_FROM_ENDS = 20;
const ROUNDS_FOR_NEAR_MISS = 3;
/** How many times a deep search may swap stacks to relieve the axles. */
const DEEP_SWAPS = 8;
/** The schemes that a deep search takes in turn. The first is the one that the access favours. */
const SCHEMES: Record<Access, Scheme[]> = {
  any: ['ends', 'outer-ends', 'ends'],
  side: ['outer-ends', 'ends', 'outer-ends', 'lanes', 'lanes', 'lanes'],
  rear: ['lanes'],
};

export class Placer {
  private readonly manifest: Manifest;
  private readonly access: Access;
  private readonly mindsSides: boolean;
  private readonly deliveries: Stacker;
  private readonly pickups: Stacker;
  private readonly load: StackedLoad;

  constructor(manifest: Manifest, type: VehicleType) {
    this.manifest = manifest;
    this.access = type.access;
    this.mindsSides = type.maxImbalanceKg !== undefined;
    this.deliveries = new Stacker(manifest, false);
    this.pickups = new Stacker(manifest, true);
    this.load = new StackedLoad(manifest, type, this.deliveries.stacks, this.pickups.stacks);
  }

  placeQuickly(): boolean {
    if (this.access === 'rear') return this.placeQuicklyInLanes();
    const [scheme, otherScheme] = SCHEMES[this.access];
    this.stackByRank(Infinity);
    const outcome = this.placeQuicklyBy(scheme);
    if (outcome === 'stowed') return true;
    if (outcome === 'overfull') {
      const nearMiss = this.load.floor.queue.shortfall <= 1;
      return nearMiss && this.restack(new Random(1), scheme, ROUNDS_FOR_NEAR_MISS, QUICK_STEPS);
    }
    return this.placeQuicklyBy(otherScheme) === 'stowed' || (this.access === 'side' && this.placeQuicklyInLanes());
  }

  placeWithEffort(): boolean {
    const { load } = this;
    const random = new Random(1);
    load.floor.work = 0;
    load.swapsLeft = DEEP_SWAPS;
    for (let start = 0; load.floor.work < DEEP_WORK; start++) {
      const scheme = SCHEMES[this.access][start % SCHEMES[this.access].length];
      if (this.restack(random, scheme, scheme === 'lanes' ? ROUNDS_IN_LANES : ROUNDS_FROM_ENDS, DEEP_STEPS))
        return true;
    }
    return false;
  }

  /** Tidies the load that was last placed, and returns its pieces for the printed layout. */
  tidiest(): Piece[] {
    // Pickups alone are best loaded from the front wall, whatever the access.
    const scheme = this.manifest.deliveries.count === 0 ? 'lanes' : SCHEMES[this.access][0];
    return this.load.tidiest(ATTEMPTS[scheme].tidy, TIDY_STEPS);
  }

  private placeQuicklyInLanes(): boolean {
    const lanes = this.lanesEach();
    this.stackByRank(lanes);
    const outcome = this.placeQuicklyBy('lanes');
    if (outcome === 'stowed' || outcome === 'overfull') return outcome === 'stowed';
    this.deliveries.orderLargeFirst();
    this.pickups.orderLargeFirst();
    this.stack(lanes, 2 * lanes, this.manifest.stops >> 1);
    return this.placeQuicklyBy('lanes') === 'stowed';
  }

  private placeQuicklyBy(scheme: Scheme): Outcome {
    const { load } = this;
    const { quick, tidy, forAxles } = ATTEMPTS[scheme];
    load.swapsLeft = 0;
    const outcome = load.placeByAny(quick, QUICK_STEPS);
    if (outcome !== 'overloaded') return outcome;
    // Full rows lean less than the lanes that the quick attempts fill.
    if (this.mindsSides && load.placeByAny(tidy, QUICK_STEPS) === 'stowed') return 'stowed';
    if (load.placeByAny(forAxles, QUICK_STEPS) === 'stowed') return 'stowed';
    load.swapsLeft = 1;
    return load.placeByAny(quick, QUICK_STEPS);
  }

  /** The lanes that each flow may count on, which is half of those in the body. */
  private lanesEach(): number {
    return Math.max(1, (this.manifest.grid?.lanes ?? 0) >> 1);
  }

  private restack(random: Random, scheme: Scheme, rounds: number, steps: number): boolean {
    const { deliveries, pickups, manifest, load } = this;
    const early = scheme === 'lanes' ? random.pick([1, 1, 1, 2]) * this.lanesEach() : Infinity;
    const late = early + random.below(2) * this.lanesEach();
    const handover = random.below(manifest.stops);
    const spread = 2 + random.below(5);
    const workLimit = load.floor.work + DEEP_WORK / 4;
    deliveries.orderLoosely(random, spread);
    pickups.orderLoosely(random, spread);
    for (let round = 0; round < rounds && load.floor.work < workLimit; round++) {
      this.stack(early, late, handover);
      if (load.place(randomAttempt(scheme, random), steps) === 'stowed') return true;
      load.floor.work += WORK_PER_PALLET * (manifest.deliveries.count + manifest.pickups.count + 1);
      deliveries.keepUnlessWorse(round === 0 ? undefined : pickups);
      pickups.keepUnlessWorse(round === 0 ? undefined : deliveries);
      deliveries.orderByKeptStacks(random);
      pickups.orderByKeptStacks(random);
    }
    return false;
  }

  private stackByRank(lanes: number): void {
    this.deliveries.orderByRank();
    this.pickups.orderByRank();
    this.stack(lanes, lanes, 0);
  }

  /**
   * Builds the stacks of both flows. Deliveries count on `early` lanes below the rank `handover`, and on `late` lanes
   * from that rank on. Pickups do the same, with their ranks counted from the other end of the trip.
   */
  private stack(early: number, late: number, handover: number): void {
    this.deliveries.countOnLanes(early, late, handover);
    this.pickups.countOnLanes(early, late, this.manifest.stops - 1 - handover);
    this.deliveries.build();
    this.pickups.build();
  }
}
