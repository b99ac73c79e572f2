/**
 * The stacks of a trip in the order in which the floor search places them, with bounds on the floor that they may use.
 */
import type { SlotSet, FloorGrid } from './floor-grid.ts';
import type { Floor } from './manifest.ts';
import type { Stack, Stacks } from './stack.ts';

export class FloorQueue {
  /** The stacks of the leading flow, and from `split` on those of the other. */
  readonly stacks: Stack[] = [];
  readonly slotSets: SlotSet[] = [];
  split = 0;
  count = 0;
  /** For each stack, how many stacks of the other flow are aboard with it. Those are always the first of their flow. */
  readonly met: number[] = [];
  /** For each stack, the most floor that those before it in its flow may cover if the rest is to fit. */
  readonly mayCover: number[] = [];
  /**
   * For each stack of the leading flow, how many strips from the left wall that flow may have used up to this stack.
   */
  readonly mayUse: number[] = [];
  /** How much floor was lacking in the last call of `budgetArea`, counted in stacks. */
  shortfall = 0;
  /**
   * Entry `n` is what the other flow's first `n` stacks need: their area, or the number of strips that their lanes
   * take.
   */
  private readonly needs: number[] = [];

  fill({ slotSets }: Floor, stops: number, lead: Stacks, other: Stacks): void {
    this.split = lead.count;
    this.count = 0;
    this.add(slotSets, stops, lead, other);
    this.add(slotSets, stops, other, lead);
  }

  /** Sets the bounds for flows that may share strips. Returns false if the floor is too small. */
  budgetArea({ length, width, strips }: FloorGrid): boolean {
    const { needs, split, slotSets } = this;
    needs[0] = 0;
    for (let i = split; i < this.count; i++) needs[i + 1 - split] = needs[i - split] + slotSets[i].area;
    let may = length * width;
    for (let i = split - 1; i >= 0; i--) {
      may = this.mayCover[i] = Math.min(may, length * width - needs[this.met[i]]) - slotSets[i].area;
      this.mayUse[i] = strips.length;
    }
    this.shortfall = Math.max(-may, needs[this.count - split] - length * width) / slotSets[0].area;
    return this.shortfall <= 0;
  }

  /** Sets the bounds for flows that keep to lanes of their own. Returns false if the body is too narrow for both. */
  budgetLanes({ length, edges, strips }: FloorGrid): boolean {
    const { needs, split, slotSets, mayUse, mayCover } = this;
    needs[0] = 0;
    for (let i = split, used = 0, area = 0; i < this.count; i++) {
      area += slotSets[i].areaWithin[used];
      while (area > length * edges[used]) {
        if (++used > strips.length) return false;
        area = 0;
        for (let j = split; j <= i; j++) area += slotSets[j].areaWithin[used];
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
        may -= slotSets[i].areaWithin[used];
        if (may < 0) return false;
        mayCover[i] = Math.min(mayCover[i], may);
      }
    }
    return true;
  }

  private add(slotSets: SlotSet[], stops: number, own: Stacks, other: Stacks): void {
    let met = other.count;
    for (let i = 0; i < own.count; i++) {
      const stack = own.all[i];
      while (met > 0 && !stack.meets(other.all[met - 1], stops)) met--;
      this.stacks[this.count] = stack;
      this.slotSets[this.count] = slotSets[stack.pallets[0].footprint];
      this.met[this.count++] = met;
    }
  }
}
