/** Other ways to build the same boxes: neater, with level tops, at heights that stack, or for a smaller body. */
import { required } from '../../../domain/collections.ts';
import type { Body } from './job.ts';
import { levelled, spareAreaAt, topOf } from './level-tops.ts';
import type { Packer, Recipe } from './packer.ts';
import { holdsAll, type Pattern, takeFrom, trimmed } from './pattern.ts';
import { type Deck, quantitiesOf } from './problem.ts';
import { packInTurn, withCheaperEnd } from './sequence.ts';
import { QUICK_STYLES, type Style, TIDY } from './style.ts';

/** A reshaped build may have at most this many times the pallets of the build that it comes from, plus one. */
const MAX_GROWTH = 1.5;

function byVolume({ problem }: Packer, style: Style, width = 0): Recipe {
  return { values: Float64Array.from(problem.items, (item) => item.volume), style, width };
}

/** Yields a greedy packing in each style until the packer is spent. With `insist`, the first is made even then. */
export function* plainBuilds(packer: Packer, decks: Deck[], insist: boolean): Generator<Pattern[]> {
  for (const style of QUICK_STYLES) {
    const recipe = byVolume(packer, style);
    const patterns = packInTurn(packer, quantitiesOf(packer.problem), decks, recipe, {
      insist: insist && style === QUICK_STYLES[0],
    });
    if (!patterns) return;
    yield withCheaperEnd(packer, patterns, decks, recipe);
  }
}

/** Yields other builds of the same boxes. The most useful come first, since the caller may stop at any point. */
export function* reshapings(packer: Packer, cheapest: Pattern[], bodies: Body[]): Generator<Pattern[]> {
  const { decks } = packer.problem;
  const tidy = tidied(packer, cheapest, 0);
  yield tidy;
  if (cheapest.every(({ deck }) => deck.type.maxTopLoadKg > 0))
    for (const roofMm of new Set(bodies.map((body) => body.heightMm))) yield* stackable(packer, cheapest, roofMm);
  for (const deck of decks) {
    if (cheapest.every((pattern) => pattern.deck === deck)) continue;
    const [onOneType] = plainBuilds(packer, [deck], false);
    if (!onOneType) continue;
    yield onOneType;
    if (deck.type.maxTopLoadKg > 0) yield* stackable(packer, onOneType, bodies[0].heightMm);
  }
  if (tidy.some((pattern, i) => pattern === cheapest[i])) yield tidied(packer, cheapest, 2);
}

/** Rebuilds each pallet in layers with the heavy boxes low. A pallet whose boxes do not all go on that way is kept. */
function tidied(packer: Packer, patterns: Pattern[], width: number): Pattern[] {
  const recipes = [TIDY, QUICK_STYLES[0]].map((style) => byVolume(packer, style, width));
  const neater = new Map<Pattern, Pattern>();
  for (const pattern of new Set(patterns))
    for (const recipe of recipes) {
      if (neater.has(pattern) || packer.spent()) break;
      const again = packer.fill(pattern.deck, pattern.counts, recipe);
      if (holdsAll(again, pattern.counts)) neater.set(pattern, again);
    }
  return patterns.map((pattern) => neater.get(pattern) ?? pattern);
}

/**
 * Yields builds of pairs that stack under the roof, with more and more full-height pallets until none is added to
 * `model`.
 */
function* stackable(packer: Packer, model: Pattern[], roofMm: number): Generator<Pattern[]> {
  if (model.length === 1 && 2 * (model[0].deck.type.deckMm + topOf(model[0])) <= roofMm) return;
  const area = (deck: Deck): number => deck.length * deck.width;
  const decks = model.map(({ deck }) => deck).sort((a, b) => area(b) - area(a));
  const tallestMm = decks[0].type.deckMm + decks[0].height;
  const baseLimits = 2 * tallestMm <= roofMm ? [tallestMm] : [Math.floor(roofMm / 2), Math.floor((2 * roofMm) / 3)];
  for (const style of [TIDY, QUICK_STYLES[0]])
    for (const baseMm of baseLimits)
      for (let singles = 0; singles < decks.length && !packer.spent();) {
        const patterns = packInPairs(packer, { decks, singles, baseMm, roofMm }, byVolume(packer, style));
        if (!patterns) break;
        if (patterns.length <= MAX_GROWTH * decks.length + 1) yield patterns;
        if (patterns.length <= decks.length) break;
        singles += Math.max(patterns.length - decks.length, Math.ceil(decks.length / 6));
      }
}

interface Pairing {
  /** The deck of each pallet in turn. The last deck is used for any further pallets. */
  decks: Deck[];
  /** How many pallets are first filled to their own limit. */
  singles: number;
  /** The limit on the gross height of the lower pallet of a pair. */
  baseMm: number;
  roofMm: number;
}

function packInPairs(
  packer: Packer,
  { decks, singles, baseMm, roofMm }: Pairing,
  recipe: Recipe,
): Pattern[] | undefined {
  const left = quantitiesOf(packer.problem);
  const patterns: Pattern[] = [];
  const fillUpTo = (grossMm: number): Pattern => {
    const deck = decks[Math.min(patterns.length, decks.length - 1)];
    const height = Math.max(0, Math.min(deck.height, grossMm - deck.type.deckMm));
    return { ...packer.fill({ ...deck, height }, left, recipe), deck };
  };
  const take = (pattern: Pattern): void => {
    if (pattern.blocks.length === 0) return;
    patterns.push(pattern);
    takeFrom(left, pattern);
  };
  while (left.some((count) => count > 0)) {
    const single = patterns.length < singles;
    let base = fillUpTo(single ? Infinity : baseMm);
    // The last pallet, with nothing to carry, may as well take the rest.
    if (!single && patterns.length >= decks.length - 1 && !holdsAll(base, left)) {
      const whole = fillUpTo(Infinity);
      if (holdsAll(whole, left)) base = whole;
    }
    if (base.blocks.length === 0 || packer.spent()) return undefined;
    const last = holdsAll(base, left);
    if (!single && !last) base = levelled(base, packer.problem.job.minSupport);
    take(base);
    if (!single && !last) take(fillUpTo(roofMm - base.deck.type.deckMm - topOf(base)));
  }
  return patterns;
}

/** Makes the last pallet's top layer level, with boxes that the other pallets' top layers can spare. */
export function withLevelEnd(packer: Packer, patterns: Pattern[]): Pattern[] | undefined {
  const { problem } = packer;
  const { minSupport } = problem.job;
  const last = patterns[patterns.length - 1];
  const top = topOf(last);
  const { item, dx, dy } = required(
    last.blocks.find((block) => block.top === top),
    'a highest block',
  );
  const lacking = Math.ceil(-spareAreaAt(last, top, minSupport) / (dx * dy));
  if (lacking <= 0 || last.deck.type.maxTopLoadKg === 0) return undefined;
  const wanted = last.counts.slice();
  const others = patterns.slice(0, -1).map((donor) => {
    const height = topOf(donor);
    const spare = Math.floor(spareAreaAt(donor, height, minSupport) / (dx * dy));
    const given = Math.min(spare, last.counts[item] + lacking - wanted[item]);
    if (given <= 0 || donor.blocks.some((block) => block.top === height && block.item !== item)) return donor;
    const lighter = trimmed(
      donor,
      wanted.map((_, i) => (i === item ? given : 0)),
      problem,
    );
    wanted[item] += donor.counts[item] - lighter.counts[item];
    return lighter;
  });
  if (wanted[item] < last.counts[item] + lacking) return undefined;
  const fuller = packer.fill(last.deck, wanted, byVolume(packer, TIDY));
  return holdsAll(fuller, wanted) ? [...others, fuller] : undefined;
}
