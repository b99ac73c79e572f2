/** The stacks of both flows, and what is done to them once they are built: placing, balancing and tidying. */
import type { VehicleType } from '../../../domain/scenario.ts';
import { type Attempt, FOR_SHORT_LANES } from './attempts.ts';
import { AxleBalance } from './axle-balance.ts';
import { swapForAxles } from './axle-swaps.ts';
import { FloorSearch } from './floor-search.ts';
import { laneDepth } from './lane-depth.ts';
import type { Manifest } from './manifest.ts';
import { layoutOf } from './moves.ts';
import type { Piece } from './piece.ts';
import { restack, strainIn } from './restack.ts';
import { SideBalance } from './side-balance.ts';
import { spotOf } from './spot.ts';
import type { Stack, Stacks } from './stack.ts';
import { canStand } from './standing.ts';
import { Tidier } from './tidy.ts';

/**
 * `overfull` means that there are too many stacks for any attempt with that scheme. `overloaded` means that the floor
 * had room, but an axle or a side was overloaded.
 */
export type Outcome = 'stowed' | 'overfull' | 'overloaded' | 'failed';

/** While stacks are swapped for the axles, each is assumed to slide back by one of these shares of its `run`. */
const SLIDES = [0, 0.5, 1];
/** A limit on pairs of pallets times strips. A load of many hundreds of pallets is not tidied. */
const MOST_TIDYING = 1e6;
/**
 * What balancing one stack costs in the floor search's units of work, so that it counts against a deep search's limit.
 */
const WORK_PER_STACK_BALANCED = 200;

export class StackedLoad {
  readonly floor = new FloorSearch();
  /** How many more times an overload may be met by swapping stacks. Doing so once costs as much as many attempts. */
  swapsLeft = 0;
  private readonly manifest: Manifest;
  private readonly type: VehicleType;
  private readonly deliveries: Stacks;
  private readonly pickups: Stacks;
  private readonly balance: AxleBalance;

  constructor(manifest: Manifest, type: VehicleType, deliveries: Stacks, pickups: Stacks) {
    this.manifest = manifest;
    this.type = type;
    this.deliveries = deliveries;
    this.pickups = pickups;
    this.balance = new AxleBalance(manifest, deliveries, pickups, type.axles);
  }

  /** Tries the attempts in turn. They must all have the same scheme, since `overfull` ends the loop. */
  placeByAny(attempts: Attempt[], steps: number): Outcome {
    let worst: Outcome = 'failed';
    for (const attempt of attempts) {
      const outcome = this.place(attempt, steps);
      if (outcome === 'stowed' || outcome === 'overfull') return outcome;
      if (outcome === 'overloaded') worst = outcome;
    }
    return worst;
  }

  place(attempt: Attempt, steps: number): Outcome {
    const { manifest, balance, pickups } = this;
    const outcome = this.floor.run(manifest, this.deliveries, pickups, attempt, steps);
    if (outcome !== 'placed') return outcome;
    const fromEnds = attempt.scheme !== 'lanes';
    if (fromEnds) for (let i = 0; i < pickups.count; i++) pickups.all[i].mirror(manifest.body.lengthMm);
    if (!balance.holds() && !balance.settle() && !(fromEnds && balance.settleMirrored()))
      return this.swapsLeft-- > 0 && this.swapUntilAxlesHold() && this.settleSides() ? 'stowed' : 'overloaded';
    const mayBeOutOfReach = attempt.scheme === 'ends' && this.type.access === 'side';
    if (mayBeOutOfReach && !this.canBeMoved()) return 'failed';
    return this.settleSides() ? 'stowed' : 'overloaded';
  }

  /** Unstacks and tidies a stowed load as far as it stays loadable, and returns its pieces. */
  tidiest(attempts: Attempt[], steps: number): Piece[] {
    const pallets = this.manifest.deliveries.count + this.manifest.pickups.count;
    if (pallets ** 2 * (this.manifest.grid?.strips.length ?? 0) > MOST_TIDYING) return this.pieces();
    this.swapsLeft = 0;
    this.placeAgain(attempts, steps);
    this.unstack(attempts, steps);
    if (this.type.access === 'rear') this.tidyByLanes([...attempts, ...FOR_SHORT_LANES], steps);
    else this.tidy();
    restack(this.stacks(), this.manifest.body, (changed) => this.holdsWith(changed));
    return this.pieces();
  }

  /** Tidies the load. If that breaks a rule, every stack is put back. */
  private tidy(): void {
    const restore = this.remember();
    new Tidier(this.manifest, this.type.access, this.stacks()).tidy();
    if (!(this.balance.settle() && this.canBeMoved() && this.settleSides())) restore();
  }

  /**
   * Keeps the first layout, among those that these attempts give, that takes its pallets least far down narrow lanes.
   */
  private tidyByLanes(attempts: Attempt[], steps: number): void {
    this.tidy();
    let [least, restore] = [laneDepth(this.stacks(), this.manifest), this.remember()];
    for (const attempt of attempts) {
      if (least === 0) break;
      if (!this.placeAgain([attempt], steps)) continue;
      this.tidy();
      const depth = laneDepth(this.stacks(), this.manifest);
      if (depth < least) [least, restore] = [depth, this.remember()];
    }
    restore();
  }

  /** Returns a function that restores the present places, and the present order within each stack. */
  private remember(): () => void {
    const before = this.stacks().map((stack) => ({ stack, spot: spotOf(stack), pallets: [...stack.pallets] }));
    return () => {
      for (const { stack, spot, pallets } of before) Object.assign(Object.assign(stack, spot).pallets, pallets);
    };
  }

  /** Whether the load is still valid after these stacks got other pallets, and so may be aboard on other legs. */
  private holdsWith(changed: Stack[]): boolean {
    const { access, maxImbalanceKg = Infinity } = this.type;
    const stacks = this.stacks();
    if (!changed.every((stack) => canStand(stack, stacks, this.manifest.stops, access))) return false;
    const sides = new SideBalance(this.manifest, access, maxImbalanceKg, stacks);
    return sides.holds() && this.balance.holds() && this.canBeMoved();
  }

  /** Moves top pallets to the floor while there is room, beginning with the worst stacks and then the heaviest tops. */
  private unstack(attempts: Attempt[], steps: number): void {
    const topKg = ({ pallets, tiers }: Stack): number => pallets[tiers - 1].weightKg;
    for (const stack of this.stacks().sort((a, b) => strainIn(b) - strainIn(a) || topKg(b) - topKg(a))) {
      const flow = stack.pickup ? this.pickups : this.deliveries;
      while (stack.tiers > 1) {
        const [pallet, rank] = [stack.pallets[stack.tiers - 1], stack.topRank];
        stack.removeTop();
        const own = flow.open(pallet, rank);
        if (this.placeAgain(attempts, steps)) continue;
        flow.close(own);
        stack.insert(pallet, rank, stack.tiers);
        break;
      }
    }
  }

  /** Places the stacks afresh. If that fails, every stack is put back. */
  private placeAgain(attempts: Attempt[], steps: number): boolean {
    const restore = this.remember();
    this.deliveries.sortByRank(true);
    this.pickups.sortByRank(true);
    if (this.placeByAny(attempts, steps) === 'stowed') return true;
    restore();
    return false;
  }

  private pieces(): Piece[] {
    return this.stacks().flatMap((stack) => stack.pieces());
  }

  private stacks(): Stack[] {
    return [...this.deliveries.inUse(), ...this.pickups.inUse()];
  }

  private canBeMoved(): boolean {
    return layoutOf(this.pieces(), this.manifest.stops, this.type.access) !== undefined;
  }

  /** Evens out left and right, and says whether the limit is then kept. The load must be valid in every other way. */
  private settleSides(): boolean {
    const { access, maxImbalanceKg } = this.type;
    if (maxImbalanceKg === undefined) return true;
    const sides = new SideBalance(this.manifest, access, maxImbalanceKg, this.stacks());
    if (sides.holds()) return true;
    this.floor.work += WORK_PER_STACK_BALANCED * (this.deliveries.count + this.pickups.count);
    return sides.settle(() => this.balance.holds()) && this.canBeMoved();
  }

  private swapUntilAxlesHold(): boolean {
    const { manifest, type, balance } = this;
    const { axles } = type;
    const stacks = this.stacks();
    if (!axles || stacks.length === 0) return false;
    return SLIDES.some((share) => {
      balance.pushForward();
      swapForAxles(manifest, type, axles, stacks, share);
      return balance.settle() && this.canBeMoved();
    });
  }
}
