/** Finds each stack a place on the floor, by a depth-first search over the slots of a grid. */
import type { Attempt } from './attempts.ts';
import type { FloorGrid, Slot } from './floor-grid.ts';
import { FloorQueue } from './floor-queue.ts';
import type { Manifest } from './manifest.ts';
import type { Stacks } from './stack.ts';

const SEEN_SIZE = 1 << 12;

export class FloorSearch {
  readonly queue = new FloorQueue();
  /** The work done since the caller last reset this field, roughly in strips looked at. */
  work = 0;
  private grid!: FloorGrid;
  private attempt!: Attempt;
  private inLanes = false;
  private stepsLeft = 0;
  /**
   * Each depth of the search has a row in these arrays, with an entry for each strip: how many millimetres of the strip
   * are filled, and the least rank that a further stack in it may have.
   */
  private filled = new Int32Array(0);
  private freeFrom = new Int32Array(0);
  /** Pairs of a state's hash and the number of the search in which it failed. The number saves clearing the table. */
  private readonly seen = new Int32Array(2 * SEEN_SIZE);
  private searches = 0;

  /**
   * Places the stacks, in one step for each stack and at most `steps` more. After `placed`, each stack's `x` is
   * measured from the end that its flow fills from. `overfull` means that every attempt with this scheme will fail.
   */
  run(
    manifest: Manifest,
    deliveries: Stacks,
    pickups: Stacks,
    attempt: Attempt,
    steps: number,
  ): 'placed' | 'overfull' | 'failed' {
    const { queue } = this;
    if (!manifest.grid) return 'placed';
    const floor = manifest.floorFor(attempt.turn);
    const { grid } = floor;
    this.grid = grid;
    this.attempt = attempt;
    this.inLanes = attempt.scheme === 'lanes';
    if (attempt.pickupsLead) queue.fill(floor, manifest.stops, pickups, deliveries);
    else queue.fill(floor, manifest.stops, deliveries, pickups);
    if (!(this.inLanes ? queue.budgetLanes(grid) : queue.budgetArea(grid)))
      return attempt.turn === 'either' ? 'overfull' : 'failed';
    this.stepsLeft = queue.count + steps;
    this.searches = (this.searches + 1) | 0;
    this.clearRows();
    return (queue.split === 0 ? this.startOther(0) : this.place(0, 0)) ? 'placed' : 'failed';
  }

  private clearRows(): void {
    const strips = this.grid.strips.length;
    const size = (this.queue.count + 2) * strips;
    if (this.filled.length < size) [this.filled, this.freeFrom] = [new Int32Array(2 * size), new Int32Array(2 * size)];
    for (let strip = 0, other = this.rowOf(this.queue.split); strip < strips; strip++)
      this.filled[strip] = this.freeFrom[strip] = this.filled[other + strip] = this.freeFrom[other + strip] = 0;
  }

  private rowOf(index: number): number {
    return (index < this.queue.split ? index : index + 1) * this.grid.strips.length;
  }

  private startOther(history: number): boolean {
    const { strips } = this.grid;
    const { count, split, met, mayCover, slotSets } = this.queue;
    let may = Infinity;
    let room = 0;
    for (let i = count - 1; i >= split; i--) {
      if (i === count - 1 || met[i] !== met[i + 1]) {
        room = 0;
        for (let strip = 0; strip < strips.length; strip++) room += this.roomBeside(met[i], strip) * strips[strip];
      }
      may = mayCover[i] = Math.min(may, room) - slotSets[i].area;
    }
    return may >= 0 && this.place(split, history);
  }

  /**
   * The length of a strip that is left to the other flow while the first `met` stacks of the leading flow are aboard.
   */
  private roomBeside(met: number, strip: number): number {
    const { length, strips } = this.grid;
    const taken = this.filled[met * strips.length + strip];
    return taken > 0 && this.inLanes ? 0 : length - taken;
  }

  /** Places the stacks from `index` on. `history` is a hash of the room that the leading flow has left to the other. */
  private place(index: number, history: number): boolean {
    if (index === this.queue.count) return true;
    const { slots } = this.queue.slotSets[index];
    for (let tried = -1; this.stepsLeft > 0;) {
      let best = Infinity;
      let choice = 0;
      let left = 0;
      for (let i = 0; i < slots.length; i++) {
        const score = this.score(index, slots[i]) * slots.length + i;
        if (score <= tried || score === Infinity) continue;
        left++;
        if (score >= best) continue;
        best = score;
        choice = i;
      }
      this.work += (slots.length + 2) * this.grid.strips.length;
      if (left === 0) return false;
      this.stepsLeft--;
      this.put(index, slots[choice]);
      if (this.goOn(index, history)) return true;
      if (left === 1) return false;
      tried = best;
    }
    return false;
  }

  /**
   * Rates a slot for a stack with a whole number, of which the lowest is best. Infinity means that it cannot go there.
   */
  private score(index: number, slot: Slot): number {
    const { filled, grid, queue, inLanes, attempt } = this;
    const row = this.rowOf(index);
    const leads = index < queue.split;
    const met = queue.met[index];
    if (leads && slot.endStrip > queue.mayUse[index]) return Infinity;
    // Lanes are opened from the left wall, so that those left over lie side by side.
    if (leads && inLanes && slot.firstStrip > 0 && filled[row + slot.firstStrip - 1] === 0) return Infinity;
    if (!slot.outer && attempt.scheme === 'outer-ends') return Infinity;
    let x = 0;
    let room = grid.length;
    let covered = 0;
    let opened = 0;
    for (let strip = slot.firstStrip; strip < slot.endStrip; strip++) {
      if (inLanes && this.freeFrom[row + strip] > queue.stacks[index].baseRank) return Infinity;
      const reached = filled[row + strip];
      if (reached > x) x = reached;
      if (reached === 0) opened += grid.strips[strip];
      covered += reached * grid.strips[strip];
      if (!leads) room = Math.min(room, this.roomBeside(met, strip));
    }
    const end = x + slot.dx;
    if (end > room) return Infinity;
    const waste = end * slot.width - covered - queue.slotSets[index].area;
    const lag = slot.firstStrip > 0 ? attempt.stagger * grid.length : 0;
    const score = end + Math.floor((attempt.thrift * waste) / grid.width + lag);
    if (opened === 0 || !leads || met === 0 || attempt.sparing === 'no') return score;
    return score + grid.length * (attempt.sparing === 'fill-lanes' ? 1 : 1 + opened);
  }

  private put(index: number, slot: Slot): void {
    const { filled, freeFrom } = this;
    const stack = this.queue.stacks[index];
    const strips = this.grid.strips.length;
    const row = this.rowOf(index);
    let x = 0;
    for (let strip = slot.firstStrip; strip < slot.endStrip; strip++) x = Math.max(x, filled[row + strip]);
    for (let strip = 0; strip < strips; strip++) {
      const under = strip >= slot.firstStrip && strip < slot.endStrip;
      filled[row + strips + strip] = under ? x + slot.dx : filled[row + strip];
      freeFrom[row + strips + strip] = under ? stack.topRank : freeFrom[row + strip];
    }
    stack.x = x;
    stack.y = slot.y;
    stack.dx = slot.dx;
    stack.dy = slot.dy;
  }

  /**
   * Continues after the stack at `index` has been put down, unless the rest cannot fit or this state has failed before.
   */
  private goOn(index: number, history: number): boolean {
    const { filled, freeFrom, inLanes } = this;
    const { count, split, met, stacks, mayCover } = this.queue;
    const { strips, length, shortestDx } = this.grid;
    const next = index + 1;
    if (next === count) return true;
    const row = this.rowOf(index) + strips.length;
    const rank = stacks[next].baseRank;
    let covered = 0;
    let lanes = 0;
    let state = next;
    for (let strip = 0; strip < strips.length; strip++) {
      const reached = filled[row + strip];
      covered += (reached > 0 && length - reached < shortestDx ? length : reached) * strips[strip];
      if (reached > 0) lanes++;
      state = mix(state, reached);
      if (inLanes && freeFrom[row + strip] > rank) state = mix(state, freeFrom[row + strip]);
    }
    const lastToMeet = index < split && met[index] > 0 && (next === split || met[next] < met[index]);
    if (lastToMeet) history = mix(history, inLanes ? lanes : state);
    if (next === split) return this.isNew(history) && this.startOther(history);
    return covered <= mayCover[next] && this.isNew(mix(state, history)) && this.place(next, history);
  }

  private isNew(hash: number): boolean {
    const at = 2 * (hash & (SEEN_SIZE - 1));
    if (this.seen[at] === hash && this.seen[at + 1] === this.searches) return false;
    this.seen[at] = hash;
    this.seen[at + 1] = this.searches;
    return true;
  }
}

/** Adds a value to a hash. The result has 30 bits, so that JavaScript engines can keep it as a small integer. */
function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash + 0x1f4a7c15, 0x85ebca6b) ^ Math.imul(value + 1, 0xc2b2ae35);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}
