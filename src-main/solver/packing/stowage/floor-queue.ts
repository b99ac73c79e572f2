/** The stacks of a trip in the order in which the floor search places them, and how much floor each leaves the rest. */
import type { Berth, FloorGrid } from './floor-grid.ts';
import type { Floor } from './manifest.ts';
import type { Stack, Stacks } from './stack.ts';

export class FloorQueue {
  /** The stacks of the leading flow, and from `split` on those of the other. */
  readonly stacks: Stack[] = [];
  readonly berths: Berth[] = [];
  split = 0;
  count = 0;
  /** For each stack, how many of the other flow ride with it. They are always that flow's first. */
  readonly met: number[] = [];
  /** For each stack, the most floor that those before it in its flow may cover if the rest is to fit. */
  readonly mayCover: number[] = [];
  /** For each stack of the leading flow, how many strips from the left wall its flow may use by then. */
  readonly mayUse: number[] = [];
  /** How much floor the last `budgetArea` lacked, in stacks. */
  shortfall = 0;
  /** What the other flow's first so many stacks need: their area, or the number of strips that their lanes take. */
  private readonly needs: number[] = [];

  fill({ berths }: Floor, stops: number, lead: Stacks, other: Stacks): void {
    this.split = lead.count;
    this.count = 0;
    this.add(berths, stops, lead, other);
    this.add(berths, stops, other, lead);
  }

  /** For flows that may share strips. False if the floor is too small. */
  budgetArea({ length, width, strips }: FloorGrid): boolean {
    const { needs, split, berths } = this;
    needs[0] = 0;
    for (let i = split; i < this.count; i++) needs[i + 1 - split] = needs[i - split] + berths[i].area;
    let may = length * width;
    for (let i = split - 1; i >= 0; i--) {
      may = this.mayCover[i] = Math.min(may, length * width - needs[this.met[i]]) - berths[i].area;
      this.mayUse[i] = strips.length;
    }
    this.shortfall = Math.max(-may, needs[this.count - split] - length * width) / berths[0].area;
    return this.shortfall <= 0;
  }

  /** For flows that keep to lanes of their own. False if the body is too narrow for both. */
  budgetLanes({ length, edges, strips }: FloorGrid): boolean {
    const { needs, split, berths, mayUse, mayCover } = this;
    needs[0] = 0;
    for (let i = split, used = 0, area = 0; i < this.count; i++) {
      area += berths[i].areaWithin[used];
      while (area > length * edges[used]) {
        if (++used > strips.length) return false;
        area = 0;
        for (let j = split; j <= i; j++) area += berths[j].areaWithin[used];
      }
      needs[i + 1 - split] = used;
    }
    for (let i = 0; i < split; i++) {
      mayUse[i] = strips.length - needs[this.met[i]];
      mayCover[i] = Infinity;
    }
    for (let last = 0; last < split; last++) {
      const used = mayUse[last];
      if (last + 1 < split && mayUse[last + 1] === used) continue;
      for (let i = last, may = length * edges[used]; i >= 0; i--) {
        may -= berths[i].areaWithin[used];
        if (may < 0) return false;
        mayCover[i] = Math.min(mayCover[i], may);
      }
    }
    return true;
  }

  private add(berths: Berth[], stops: number, own: Stacks, other: Stacks): void {
    let met = other.count;
    for (let i = 0; i < own.count; i++) {
      const stack = own.all[i];
      while (met > 0 && !stack.meets(other.all[met - 1], stops)) met--;
      this.stacks[this.count] = stack;
      this.berths[this.count] = berths[stack.pallets[0].footprint];
      this.met[this.count++] = met;
    }
  }
}
