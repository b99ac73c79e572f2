/** Looks for cheaper pallets in rounds, each with a wider beam than the last. */
import type { Budget } from '../../budget.ts';
import type { MipSolver } from '../../mip/mip-solver.ts';
import type { Random } from '../../random.ts';
import { CoverLp } from './cover-lp.ts';
import type { Packer, Recipe } from './packer.ts';
import { fitsIn, type Pattern, takeFrom, worthOf } from './pattern.ts';
import { Pool } from './pool.ts';
import { chargeFor, chargeToReach, comparePrices, type Price, priceOf } from './price.ts';
import { FEW_ITEMS, type Problem, quantitiesOf } from './problem.ts';
import { packInTurn, withCheaperEnd } from './sequence.ts';
import { randomStyle } from './style.ts';

const WIDTHS = [0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 8, 10, 12, 15, 18, 22, 27, 33, 40, 50, 64];
/** A beam of width w is assumed to fall short of the fullest possible pallet by at most this share divided by w. */
const BEAM_SHORTFALL = 0.4;
/** A pallet that the beam search comes across is kept if its boxes are worth this share of its charge. */
const WORTH_KEEPING = 0.96;
/** This many multiplications in the linear programme take as long as one unit of the packer's work. */
const PRODUCTS_PER_WORK = 12;

export class Search {
  /** The best packing found. It is undefined until one beats the price that the search started from. */
  best: Pattern[] | undefined;
  /** True when even fractions of pallets are so far from beating the best that wider beams will hardly get there. */
  hopeless = false;
  private price: Price;
  private maxCharge: number;
  private readonly bound: Price;
  private readonly packer: Packer;
  private readonly problem: Problem;
  private readonly random: Random;
  private readonly pool: Pool;
  private readonly boxes: Int32Array;
  private readonly volumes: Float64Array;
  /** The value of one box of each item, which follows what such a box has cost in pallets in earlier passes. */
  private readonly values: Float64Array;
  private root: CoverLp | undefined;
  private round = 0;

  constructor(packer: Packer, random: Random, toBeat: Price | undefined, bound: Price) {
    this.packer = packer;
    this.problem = packer.problem;
    this.random = random;
    this.price = toBeat ?? { cost: Infinity, pallets: Infinity };
    this.maxCharge = toBeat ? chargeToReach(toBeat, this.problem) : Infinity;
    this.bound = bound;
    this.pool = new Pool(this.problem);
    this.boxes = quantitiesOf(this.problem);
    this.volumes = Float64Array.from(this.problem.items, (item) => item.volume);
    this.values = this.volumes.slice();
  }

  get over(): boolean {
    return this.round === WIDTHS.length || comparePrices(this.price, this.bound) <= 0 || this.packer.spent();
  }

  /** True when fractions of the known patterns would beat the best build, so that whole ones might. */
  get coverMayHelp(): boolean {
    return this.root !== undefined && this.root.charge <= this.maxCharge + 1e-6;
  }

  runRound(): void {
    const width = WIDTHS[this.round];
    const priced = this.boxes.length <= FEW_ITEMS;
    for (let pass = 0; pass < 2 && !this.over; pass++) this.packAndCorrect(width);
    if (priced && !this.over) {
      this.root = this.solveLp(this.boxes, width, 3);
      if (this.coverMayHelp) for (let dive = 0; dive < 2 && !this.over; dive++) this.dive(this.root, width);
      this.hopeless = this.root.charge > this.maxCharge * (1 + BEAM_SHORTFALL / width);
    }
    this.round++;
  }

  /** Lets HiGHS combine the known patterns. */
  cover(mip: MipSolver, budget: Budget): void {
    const cover = this.root && this.pool.cover(mip, this.root.duals, this.maxCharge, budget);
    if (cover) this.complete(cover.patterns, cover.left, this.recipe(this.volumes, WIDTHS[this.round - 1]));
  }

  /** Sequential value correction: boxes that ended on poorly filled pallets are worth more in the next pass. */
  private packAndCorrect(width: number): void {
    const { values, volumes, boxes, random } = this;
    const patterns = this.complete([], boxes, this.recipe(values, width));
    if (!patterns) return;
    const charged = new Float64Array(boxes.length);
    for (const { deck, counts } of patterns) {
      const rate = chargeFor(deck, this.problem) / worthOf(counts, volumes);
      counts.forEach((count, item) => (charged[item] += (count * rate * volumes[item]) / boxes[item]));
    }
    const scale = worthOf(boxes, values) / worthOf(boxes, charged);
    const pull = 0.1 + 0.3 * random.next();
    values.forEach((value, item) => (values[item] = value ** (1 - pull) * (charged[item] * scale) ** pull));
  }

  /** Column generation: the packer fills pallets at the duals' prices until it fails `patience` times in a row. */
  private solveLp(boxes: Int32Array, width: number, patience: number): CoverLp {
    const { packer, pool, volumes } = this;
    const lp = new CoverLp(boxes, pool.within(boxes));
    const keep = (pattern: Pattern): void => {
      const column = pool.add(pattern);
      if (column) lp.add(column);
    };
    packer.count(lp.solve() / PRODUCTS_PER_WORK);
    for (let failures = 0; failures < patience && !packer.spent();) {
      const before = lp.charge;
      // A little value is added for volume, so that boxes whose dual is 0 still fill the gaps.
      const perMm3 = ((0.002 + 0.05 * failures * this.random.next()) * before) / worthOf(boxes, volumes);
      const values = lp.duals.map((dual, item) => Math.max(0, dual) + perMm3 * volumes[item]);
      for (const deck of this.problem.decks) {
        const worthKeeping = WORTH_KEEPING * chargeFor(deck, this.problem);
        packer.onFull = (pile) => pile.worth(lp.duals) >= worthKeeping && keep(pile.toPattern());
        keep(packer.fill(deck, boxes, this.recipe(values, width)));
      }
      packer.onFull = undefined;
      packer.count(lp.solve() / PRODUCTS_PER_WORK);
      failures = lp.charge < before - 1e-6 ? 0 : failures + 1;
    }
    return lp;
  }

  /** Fixes the patterns that the fractional cover uses most, and prices anew for the boxes that are left. */
  private dive(root: CoverLp, width: number): void {
    const left = this.boxes.slice();
    const fixed: Pattern[] = [];
    let charge = 0;
    for (let lp = root; !this.over; lp = this.solveLp(left, width, 1)) {
      const ranked = lp.cover.map((part) => ({ ...part, rank: part.amount * (0.5 + this.random.next()) }));
      const [chosen] = ranked.sort((a, b) => b.rank - a.rank);
      if (!chosen || charge + lp.charge > this.maxCharge + 1e-6) break;
      const { pattern } = chosen.column;
      for (let copies = Math.max(1, Math.floor(chosen.amount - this.random.next())); copies > 0; copies--) {
        if (!fitsIn(left, pattern)) break;
        fixed.push(pattern);
        takeFrom(left, pattern);
        charge += chosen.column.charge;
      }
      if (lp.charge - chosen.column.charge <= 1 || left.every((count) => count === 0)) break;
    }
    this.complete(fixed, left, this.recipe(this.volumes, width));
  }

  /** Packs the boxes `left` after `fixed`, and keeps the whole if it is the best so far. */
  private complete(fixed: Pattern[], left: Int32Array, recipe: Recipe): Pattern[] | undefined {
    const { packer, problem } = this;
    const rest = packInTurn(packer, left, problem.decks, recipe);
    if (!rest) return undefined;
    const patterns = withCheaperEnd(packer, [...fixed, ...rest], problem.decks, recipe);
    for (const pattern of new Set(patterns)) this.pool.add(pattern);
    if (comparePrices(priceOf(patterns), this.price) < 0) {
      this.best = patterns;
      this.price = priceOf(patterns);
      this.maxCharge = chargeToReach(this.price, problem);
    }
    return patterns;
  }

  private recipe(values: Float64Array, width: number): Recipe {
    return { values, width, style: randomStyle(this.random) };
  }
}
