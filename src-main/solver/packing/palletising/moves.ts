/**
 * Finds the best blocks for the next space. A block is ranked by its value, its contact with its neighbours and the
 * room that it spoils. The costly tests run only on likely winners.
 */
import { Block, overlap } from './block.ts';
import { Footing, type Ledge } from './footing.ts';
import { bestLayer, mostInGrid } from './layer-patterns.ts';
import { isOnGrid } from './modular.ts';
import type { Pile } from './pile.ts';
import { FEW_ITEMS, type Problem, SLACK_KG, type Orientation } from './problem.ts';
import type { Space } from './spaces.ts';
import { type Style, TIDY } from './style.ts';

/** One block, or the blocks of a two-way or pinwheel layer. */
export interface Move {
  blocks: Block[];
  score: number;
}

/** How many lengths of row are tried in each direction, from the longest down. */
const ROW_CHOICES = 6;
/** Faces nearer each other than this share of the block's size count as touching. */
const TOUCH_SHARE = 0.04;
/** The factor on the score of a block whose top lines up with no other, since later boxes cannot bridge the step. */
const STEP_PENALTY = 0.85;
const LAYER_WORK = 10;

export class MoveFinder {
  style: Style = TIDY;
  /** The value of one box of each item. */
  values: Float64Array;
  /** Counts the blocks looked at, as a repeatable measure of effort. Only differences between readings matter. */
  work = 0.5;
  private readonly problem: Problem;
  private readonly space: Space = { x: 0, y: 0, z: 0, xEnd: 0, yEnd: 0, top: 0 };
  private readonly footing: Footing;
  private readonly trial = new Block();
  private readonly trials = [this.trial];
  private readonly relativeDensity: number[];
  private readonly moves: Move[] = [];
  private wanted = 1;
  /** The score that a move must beat to be among the `wanted` best. */
  private bar = 0.5;

  constructor(problem: Problem) {
    const densities = problem.items.map((item) => item.weightKg / item.volume);
    const densest = Math.max(...densities);
    this.problem = problem;
    this.values = new Float64Array(problem.items.length);
    this.footing = new Footing(this.space, problem.minSupport);
    this.relativeDensity = densities.map((density) => (densest > 0 ? 0.05 + (0.95 * density) / densest : 1));
  }

  /**
   * Returns the `wanted` best moves, best first, or none if the pile is full. Spaces that take no box are dropped from
   * the pile. The next call reuses the returned array.
   */
  find(pile: Pile, wanted: number): readonly Move[] {
    const { moves, footing } = this;
    moves.length = 0;
    this.wanted = wanted;
    this.bar = 0;
    while (pile.boxesLeft > 0) {
      const handle = pile.spaces.next(pile.deck, this.style, this.space);
      if (handle < 0) break;
      footing.survey(pile, this.style.oneCorner);
      for (let i = 0; i < footing.ledgeCount; i++) this.tryLedge(pile, footing.ledges[i]);
      if (moves.length > 0) break;
      pile.spaces.discard(handle);
    }
    return moves;
  }

  private tryLedge(pile: Pile, ledge: Ledge): void {
    const { items } = this.problem;
    const { space, trial } = this;
    const freeKg = pile.deck.loadKg + SLACK_KG - pile.weightKg;
    this.work += items.length + pile.blocks.length;
    for (let index = 0; index < items.length; index++) {
      if (pile.left[index] === 0) continue;
      const item = items[index];
      const most = item.weightKg > 0 ? Math.min(pile.left[index], freeKg / item.weightKg) | 0 : pile.left[index];
      const value = this.values[index] * power(this.relativeDensity[index], this.style.heavy);
      for (const orientation of item.orientations) {
        if (most * value <= this.bar) break;
        if (orientation.dz > space.top - space.z) break;
        if (orientation.dx > space.xEnd - space.x || orientation.dy > space.yEnd - space.y) continue;
        trial.item = index;
        trial.z = space.z;
        trial.dz = orientation.dz;
        this.tryOrientation(pile, ledge, orientation, most, value);
      }
    }
  }

  private tryOrientation(pile: Pile, ledge: Ledge, { dx, dy, dz }: Orientation, most: number, value: number): void {
    const { space, trial, footing } = this;
    const { modular, tallestColumn } = this.problem.items[trial.item];
    let maxX = Math.min(most, footing.mostInRow(dx, ledge.xEnd - ledge.x, space.xEnd - space.x));
    let maxY = footing.mostInRow(dy, ledge.yEnd - ledge.y, space.yEnd - space.y);
    // In a row without gaps, the second of such boxes would be off the grid.
    if (modular && !isOnGrid(dx)) maxX = Math.min(maxX, 1);
    if (modular && !isOnGrid(dy)) maxY = Math.min(maxY, 1);
    const maxZ = Math.min(((space.top - space.z) / dz) | 0, tallestColumn);
    trial.dx = dx;
    trial.dy = dy;
    for (let nx = maxX; nx > 0 && nx > maxX - ROW_CHOICES; nx--) {
      const longest = Math.min(maxY, (most / nx) | 0);
      for (let ny = longest; ny > 0 && ny > longest - ROW_CHOICES; ny--) {
        if (nx * ny * maxZ * value <= this.bar) break;
        const nz = Math.min(maxZ, (most / (nx * ny)) | 0);
        trial.nx = nx;
        trial.ny = ny;
        this.tryBlock(pile, ledge, nz, value);
        if (this.wanted === 1) continue;
        for (let lower = nz - 1; lower > 0 && lower > nz - ROW_CHOICES; lower--)
          this.tryBlock(pile, ledge, lower, value);
      }
    }
    if (dx > dy && ledge === footing.ledges[0]) this.tryLayer(pile, ledge, most, maxZ, value);
  }

  private tryBlock(pile: Pile, ledge: Ledge, nz: number, value: number): void {
    const { trial, footing } = this;
    const length = trial.nx * trial.dx;
    const width = trial.ny * trial.dy;
    const layerValue = trial.nx * trial.ny * value;
    this.work++;
    if (layerValue * nz <= this.bar) return;
    const promise = layerValue * nz * this.fit(ledge, length, width, nz);
    if (promise <= this.bar) return;
    trial.nz = nz;
    const { modular } = this.problem.items[trial.item];
    if (!(modular ? footing.alignOnGrid(trial, ledge) : footing.align(trial, ledge))) return;
    let score = promise * this.snugness(pile, trial.x, trial.y, length, width, nz);
    if (score <= this.bar) return;
    if (this.problem.crushable) {
      const borne = this.layersBorne(pile, this.trials, nz);
      if (borne === 0) return;
      if (borne < nz) {
        trial.nz = borne;
        score = layerValue * borne * this.fit(ledge, length, width, borne) * (borne / nz);
        score *= this.snugness(pile, trial.x, trial.y, length, width, borne);
      }
    }
    if (score > this.bar) this.offer([trial.copy()], score);
  }

  /** Tries a layer with boxes turned both ways, where that holds more than a plain grid. */
  private tryLayer(pile: Pile, ledge: Ledge, most: number, maxZ: number, value: number): void {
    const { trial, footing, space } = this;
    const roomX = footing.span(trial.dx, ledge.xEnd - ledge.x, space.xEnd - space.x);
    const roomY = footing.span(trial.dx, ledge.yEnd - ledge.y, space.yEnd - space.y);
    if (trial.dx > Math.min(roomX, roomY) || most <= mostInGrid(roomX, roomY, trial.dx, trial.dy)) return;
    if (((roomX * roomY) / (trial.dx * trial.dy)) * maxZ * value <= this.bar) return;
    const thorough = this.problem.items.length <= FEW_ITEMS;
    const { count, length, width, grids } = bestLayer(roomX, roomY, trial.dx, trial.dy, thorough);
    this.work += LAYER_WORK;
    if (grids.length < 2 || count > most) return;
    const x = footing.xFor(length, ledge, footing.solid ? 0 : 2);
    const y = footing.yFor(width, ledge, footing.solid ? 0 : 2);
    const closeness = power((count * trial.dx * trial.dy) / (length * width), this.style.thrifty);
    const tallest = Math.min(maxZ, (most / count) | 0);
    for (let nz = tallest; nz > 0 && nz > tallest - Math.min(this.wanted, ROW_CHOICES); nz--) {
      let score = count * nz * value * closeness * this.fit(ledge, length, width, nz);
      if (score > this.bar) score *= this.snugness(pile, x, y, length, width, nz);
      if (score <= this.bar) continue;
      const blocks = grids.map((grid) => trial.laidAs(grid, x, y, nz));
      if (!blocks.every((block) => footing.supports(block, this.problem.items[trial.item].modular))) return;
      const borne = this.problem.crushable ? this.layersBorne(pile, blocks, nz) : nz;
      if (borne === nz) this.offer(blocks, score);
      else if (nz === tallest && borne > 0) return this.tryLayer(pile, ledge, most, borne, value);
    }
  }

  /**
   * Rates a block from 0 to 1 by how little room it spoils, with gaps that no box fills or height that it cannot bear.
   */
  private fit(ledge: Ledge, length: number, width: number, nz: number): number {
    const { space, style, trial } = this;
    const { reachAcross, reachUp, crushable, items, kgPerMm3 } = this.problem;
    const roomX = space.xEnd - space.x;
    const roomY = space.yEnd - space.y;
    const roomZ = space.top - space.z;
    const height = nz * trial.dz;
    let above = reachUp[roomZ - height];
    if (crushable) {
      const { maxTopLoadKg, weightKg } = items[trial.item];
      const spareKg = Math.max(0, maxTopLoadKg - (nz - 1) * weightKg);
      above = Math.min(above, spareKg / (trial.dx * trial.dy * kgPerMm3));
    }
    const usable = (length + reachAcross[roomX - length]) * (width + reachAcross[roomY - width]) * (height + above);
    const covered = Math.min(1, (length * width) / ((ledge.xEnd - ledge.x) * (ledge.yEnd - ledge.y)));
    return power(usable / (roomX * roomY * roomZ), style.thrifty) * power(covered, style.flat);
  }

  /** Rates a block from 0 to 1 by how much of its surface would touch other blocks or the pallet's outline. */
  private snugness({ blocks, deck }: Pile, x: number, y: number, length: number, width: number, nz: number): number {
    const z = this.space.z;
    const height = nz * this.trial.dz;
    const xEnd = x + length;
    const yEnd = y + width;
    const top = z + height;
    const gapX = TOUCH_SHARE * length;
    const gapY = TOUCH_SHARE * width;
    const underRoof = deck.height - top <= TOUCH_SHARE * height;
    let linedUp = this.problem.minSupport === 0 || this.problem.reachUp[deck.height - top] === 0;
    let touching =
      (+(x <= gapX) + +(deck.length - xEnd <= gapX)) * width * height +
      (+(y <= gapY) + +(deck.width - yEnd <= gapY)) * length * height +
      (+(z === 0) + +underRoof) * length * width;
    this.work += blocks.length;
    for (const other of blocks) {
      if (other.x > xEnd + gapX || other.xEnd < x - gapX || other.y > yEnd + gapY || other.yEnd < y - gapY) continue;
      if (other.z > top || other.top < z) continue;
      const alongX = overlap(x, xEnd, other.x, other.xEnd);
      const alongY = overlap(y, yEnd, other.y, other.yEnd);
      const alongZ = overlap(z, top, other.z, other.top);
      touching += alongX * alongY + alongX * alongZ + alongY * alongZ;
      if (other.top === top) linedUp = true;
      // A box slid under another would take a share of its weight, which `Columns` cannot account for.
      if (other.z === top && alongX * alongY > 0 && this.problem.crushable) return 0;
    }
    const surface = 2 * (length * width + length * height + width * height);
    return power(Math.min(1, touching / surface), this.style.snug) * (linedUp ? 1 : STEP_PENALTY);
  }

  private layersBorne(pile: Pile, blocks: Block[], nz: number): number {
    const { weightKg } = this.problem.items[this.trial.item];
    if (weightKg === 0) return nz;
    this.work += 4 * pile.blocks.length;
    return Math.max(0, Math.min(nz, Math.floor(pile.columns.bearableKg(pile.blocks, blocks) / weightKg)));
  }

  private offer(blocks: Block[], score: number): void {
    const { moves } = this;
    let at = Math.min(moves.length, this.wanted - 1);
    for (; at > 0 && moves[at - 1].score < score; at--) moves[at] = moves[at - 1];
    moves[at] = { blocks, score };
    if (moves.length === this.wanted) this.bar = moves[moves.length - 1].score;
  }
}

/** For small whole exponents, this loop is many times quicker than `**`. */
function power(base: number, exponent: number): number {
  let result = 1;
  for (let i = 0; i < exponent; i++) result *= base;
  return result;
}
