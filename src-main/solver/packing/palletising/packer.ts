/** Fills one pallet with the most valuable boxes that it can. */
import { type Budget, NO_CLOCK } from '../../budget.ts';
import type { Block } from './block.ts';
import { addBridges, bridgingItems } from './bridge.ts';
import { levelled } from './level-tops.ts';
import { MoveFinder } from './moves.ts';
import type { Pattern } from './pattern.ts';
import { Pile } from './pile.ts';
import type { Deck, Problem } from './problem.ts';
import type { Style } from './style.ts';

export interface Recipe {
  /** The value of one box of each item. An item is packed only if its value is above 0. */
  values: Float64Array;
  style: Style;
  /** The width of the beam search, or 0 for one greedy pass. */
  width: number;
}

interface Branch {
  blocks: Block[];
  /** The value of `blocks`. */
  placed: number;
  /** The value of the pallet once the rest of it is filled greedily. */
  worth: number;
}

/** This much work takes roughly a tenth of a millisecond. */
const WORK_BETWEEN_CLOCK_READS = 5000;

export class Packer {
  readonly problem: Problem;
  /** If set, this is called with each full pallet that a beam search comes across. */
  onFull: ((pile: Pile) => void) | undefined;
  private readonly finder: MoveFinder;
  private readonly trunk: Pile;
  private readonly pile: Pile;
  private budget: Budget = NO_CLOCK;
  private maxWork = Infinity;
  private nextClockRead = 0.5;
  private timeUp = false;

  constructor(problem: Problem) {
    this.problem = problem;
    this.finder = new MoveFinder(problem);
    this.trunk = new Pile(problem);
    this.pile = new Pile(problem);
  }

  /** A repeatable measure of the effort so far. */
  get work(): number {
    return this.finder.work;
  }

  /** Adds work that was done elsewhere, so that it counts against the packer's limit. */
  count(work: number): void {
    this.finder.work += work;
  }

  /** Sets the packer's limits: it is spent once `budget` is, or after `work` more units. */
  allow(budget: Budget, work: number): void {
    this.budget = budget;
    this.maxWork = this.work + work;
    this.nextClockRead = 0;
    this.timeUp = false;
  }

  spent(): boolean {
    if (!this.timeUp && this.work >= this.nextClockRead) {
      this.nextClockRead = this.work + WORK_BETWEEN_CLOCK_READS;
      this.timeUp = this.budget.spent();
    }
    return this.timeUp || this.work >= this.maxWork;
  }

  /**
   * Fills one pallet from `boxes`, which counts the boxes of each item. The greedy pass is made even if the packer is
   * spent.
   */
  fill(deck: Deck, boxes: Int32Array, recipe: Recipe): Pattern {
    const { pile, finder } = this;
    const plinth = recipe.style.plinth ? this.plinth(deck, boxes, recipe) : [];
    finder.values = recipe.values;
    finder.style = recipe.style;
    pile.reset(deck, boxes);
    for (const block of plinth) pile.place(block);
    this.complete();
    const greedy = pile.toPattern();
    const best = recipe.width === 0 || pile.boxesLeft === 0 ? greedy : this.search(greedy, plinth, boxes, recipe.width);
    return this.problem.crushable ? this.bridged(best, boxes) : best;
  }

  private bridged(pattern: Pattern, boxes: Int32Array): Pattern {
    const { pile } = this;
    const items = bridgingItems(pattern, boxes);
    if (items.size === 0) return pattern;
    pile.reset(pattern.deck, boxes);
    for (const block of pattern.blocks) pile.place(block);
    this.count(addBridges(pile, this.problem, items));
    return pile.toPattern();
  }

  /**
   * Builds a level plinth of the sturdier boxes, with room above it for a column of the most fragile. It is empty if
   * every box can be stacked as high as the deck allows.
   */
  private plinth(deck: Deck, boxes: Int32Array, { values, style }: Recipe): Block[] {
    const { items, minSupport, crushable } = this.problem;
    if (!crushable) return [];
    const columnMm = items.map((item, i) => (boxes[i] > 0 ? item.tallestColumn * item.orientations[0].dz : Infinity));
    const headroom = Math.min(...columnMm);
    if (headroom >= deck.height) return [];
    const sturdy = boxes.map((count, item) => (columnMm[item] > headroom ? count : 0));
    const recipe = { values, style: { ...style, flat: Math.max(1, style.flat), plinth: false }, width: 0 };
    const plinth = this.fill({ ...deck, height: deck.height - headroom }, sturdy, recipe);
    return levelled(plinth, minSupport).blocks;
  }

  private complete(): void {
    const { pile, finder } = this;
    for (let moves = finder.find(pile, 1); moves.length > 0; moves = finder.find(pile, 1))
      for (const block of moves[0].blocks) pile.place(block);
  }

  /** Beam search: each partial pallet is judged by its greedy completion. */
  private search(best: Pattern, start: Block[], boxes: Int32Array, width: number): Pattern {
    const { trunk, pile, finder } = this;
    let bestWorth = pile.worth(finder.values);
    let beam: Branch[] = [{ blocks: start, placed: 0, worth: bestWorth }];
    while (beam.length > 0) {
      const branches: Branch[] = [];
      for (const { blocks } of beam) {
        trunk.reset(best.deck, boxes);
        for (const block of blocks) trunk.place(block);
        const choices = blocks === start ? (width + 1) * width : Math.max(2, width);
        for (const move of [...finder.find(trunk, choices)]) {
          if (this.spent()) return best;
          pile.copyFrom(trunk);
          for (const block of move.blocks) pile.place(block);
          const placed = pile.worth(finder.values);
          this.complete();
          if (pile.boxesLeft === 0) return pile.toPattern();
          this.onFull?.(pile);
          const worth = pile.worth(finder.values);
          if (worth > bestWorth) [best, bestWorth] = [pile.toPattern(), worth];
          branches.push({ blocks: blocks.concat(move.blocks), placed, worth });
        }
      }
      beam = mostPromising(branches, width);
    }
    return best;
  }
}

/**
 * Branches with equal worth mostly lead to the same pallet, so such repeats rank after all the branches that differ.
 */
function mostPromising(branches: Branch[], width: number): Branch[] {
  const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * a;
  branches.sort((a, b) => (same(a.worth, b.worth) ? a.placed - b.placed : b.worth - a.worth));
  const repeats = (i: number): boolean => i > 0 && same(branches[i].worth, branches[i - 1].worth);
  return [...branches.filter((_, i) => !repeats(i)), ...branches.filter((_, i) => repeats(i))].slice(0, width);
}
