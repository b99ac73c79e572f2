import type { Block } from './block.ts';
import { Columns } from './columns.ts';
import { type Pattern, patternOf } from './pattern.ts';
import type { Deck, Problem } from './problem.ts';
import { Spaces } from './spaces.ts';

/** A pallet that is being filled. It does not check that the blocks it is given obey the rules. */
export class Pile {
  deck: Deck;
  readonly blocks: Block[] = [];
  readonly spaces: Spaces;
  readonly columns = new Columns();
  /** How many boxes of each item are still to be placed. */
  readonly left: Int32Array;
  boxesLeft = 0;
  weightKg = 0;
  private readonly problem: Problem;

  constructor(problem: Problem) {
    const orientations = problem.items.flatMap((item) => item.orientations);
    this.problem = problem;
    this.deck = problem.decks[0];
    this.left = new Int32Array(problem.items.length);
    this.spaces = new Spaces(
      Math.min(...orientations.map(({ dx }) => dx)),
      Math.min(...orientations.map(({ dz }) => dz)),
    );
  }

  reset(deck: Deck, boxes: Int32Array): void {
    this.deck = deck;
    this.blocks.length = 0;
    this.spaces.reset(deck);
    this.columns.reset();
    this.left.set(boxes);
    this.boxesLeft = 0;
    for (let item = 0; item < boxes.length; item++) this.boxesLeft += boxes[item];
    this.weightKg = 0;
  }

  copyFrom(other: Pile): void {
    this.deck = other.deck;
    this.blocks.length = 0;
    for (const block of other.blocks) this.blocks.push(block);
    this.spaces.copyFrom(other.spaces);
    if (this.problem.crushable) this.columns.copyFrom(other.columns, other.blocks.length);
    this.left.set(other.left);
    this.boxesLeft = other.boxesLeft;
    this.weightKg = other.weightKg;
  }

  place(block: Block): void {
    const item = this.problem.items[block.item];
    if (this.problem.crushable) this.columns.add(this.blocks, block, item);
    this.blocks.push(block);
    this.spaces.subtract(block);
    this.left[block.item] -= block.boxes;
    this.boxesLeft -= block.boxes;
    this.weightKg += block.boxes * item.weightKg;
  }

  worth(values: Float64Array): number {
    let worth = 0;
    for (const block of this.blocks) worth += block.boxes * values[block.item];
    return worth;
  }

  toPattern(): Pattern {
    return patternOf(this.deck, [...this.blocks], this.left.length);
  }
}
