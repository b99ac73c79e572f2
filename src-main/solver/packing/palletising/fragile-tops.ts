/**
 * Nothing can stand on fragile boxes, so each pallet that has some is the top of its stack. The cheapest build tends to
 * spread them over many pallets. To save floor, the job is searched again as if each deck came in two types: dear
 * _tops_ that take any box, and cheap _bases_ that take only sturdy boxes and must be level. Neither may be more than
 * half as high as the roof.
 */
import type { Budget } from '../../budget.ts';
import { Random } from '../../random.ts';
import { likelyBodiesOf } from './floor.ts';
import { levelled, spareAreaAt, topOf } from './level-tops.ts';
import { Packer, type Recipe } from './packer.ts';
import { type Pattern, patternOf } from './pattern.ts';
import { type Deck, type Problem, problemOf, takes } from './problem.ts';
import { Search } from './search.ts';
import { TIDY } from './style.ts';

/** A box counts as fragile if its tallest safe column is lower than this share of the roof's height. */
const FRAGILE_BELOW = 1 / 3;
/** What a base costs, as a share of the cost of a top of the same size. */
const BASE_CHARGE = 0.3;
/** The work allowed for each roof height, in the packer's units. Twice as much saves hardly any more floor. */
const WORK = 300_000;

const fragileUnder = ({ items }: Problem, roofMm: number): boolean[] =>
  items.map(({ tallestColumn, orientations }) => tallestColumn * orientations[0].dz < FRAGILE_BELOW * roofMm);

const halfHeight = ({ height, type }: Deck, roofMm: number): number =>
  Math.min(height, Math.floor(roofMm / 2) - type.deckMm);

/**
 * The roof heights under which the job has both fragile and sturdy boxes. Roofs that give the same limits count once.
 */
export function roofsForTops(problem: Problem): number[] {
  const { decks } = problem;
  const roofs = likelyBodiesOf(problem).map(({ heightMm }) => heightMm);
  const heights = roofs.map((roofMm) => decks.map((deck) => halfHeight(deck, roofMm)).join());
  const stackable = decks.some(({ type }) => type.maxTopLoadKg > 0);
  return roofs.filter(
    (roofMm, i) => stackable && heights.indexOf(heights[i]) === i && new Set(fragileUnder(problem, roofMm)).size > 1,
  );
}

/** Finds a packing with few tops, if the budget allows. The result is always the same unless the budget runs out. */
export function withFewTops(problem: Problem, roofMm: number, budget: Budget): Pattern[] | undefined {
  const real = new Map<Deck, Deck>();
  const standIn = (deck: Deck, charge: number): Deck => {
    const type = { ...deck.type, cost: (charge * deck.length * deck.width) / 1e6 };
    const other = { ...deck, type, height: halfHeight(deck, roofMm) };
    real.set(other, deck);
    return other;
  };
  const decks = problem.decks.filter((deck) => halfHeight(deck, roofMm) > 0);
  const tops = decks.map((deck) => standIn(deck, 1));
  const bases = decks.filter(({ type }) => type.maxTopLoadKg > 0).map((deck) => standIn(deck, BASE_CHARGE));
  if (!problem.items.every((item) => tops.some((top) => takes(top, item)))) return undefined;

  const packer = new BasePacker(problemOf(problem.job, [...tops, ...bases]), bases, fragileUnder(problem, roofMm));
  packer.allow(budget, WORK);
  const search = new Search(packer, new Random(0), undefined, { cost: 0, pallets: 0 });
  while (!search.over && !search.hopeless) search.runRound();
  return search.best?.map((pattern) => ({ ...pattern, deck: real.get(pattern.deck) ?? pattern.deck }));
}

class BasePacker extends Packer {
  private readonly bases: readonly Deck[];
  /** Whether each item is fragile. */
  private readonly fragile: readonly boolean[];

  constructor(problem: Problem, bases: readonly Deck[], fragile: readonly boolean[]) {
    super(problem);
    this.bases = bases;
    this.fragile = fragile;
  }

  /** A base is built in layers, and stays empty if they give no level top. */
  override fill(deck: Deck, boxes: Int32Array, recipe: Recipe): Pattern {
    if (!this.bases.includes(deck)) return super.fill(deck, boxes, recipe);
    const { minSupport } = this.problem.job;
    const sturdy = boxes.map((count, item) => (this.fragile[item] ? 0 : count));
    const style = { ...recipe.style, flat: TIDY.flat, climb: TIDY.climb, plinth: false };
    const base = levelled(super.fill(deck, sturdy, { ...recipe, style, width: 0 }), minSupport);
    return spareAreaAt(base, topOf(base), minSupport) >= 0 ? base : patternOf(deck, [], boxes.length);
  }
}
