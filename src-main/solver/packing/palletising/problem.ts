/** A job in the form that the packer works on. */
import { groupBy, sum } from '../../../domain/collections.ts';
import type { BoxType, PalletType } from '../../../domain/scenario.ts';
import type { Body, PalletisingJob } from './job.ts';

/** Absorbs rounding in sums of weights, far inside the checker's gram. */
export const SLACK_KG = 1e-6;

/** Up to this many items, it pays to work on each by itself: its layers, its bounds, its price. */
export const FEW_ITEMS = 12;

const LEAST_SUPPORT = 0.01;

/** One allowed way for a box to stand. */
export interface Stance {
  dx: number;
  dy: number;
  dz: number;
}

/** Boxes that the rules cannot tell apart, which may be of several types. */
export interface Item {
  stances: Stance[];
  volume: number;
  weightKg: number;
  /** Infinity without a limit. */
  maxTopLoadKg: number;
  modular: boolean;
  /** How many can stand on top of each other before the lowest gives. */
  tallestColumn: number;
  quantity: number;
  /** Indices into the job's `boxes`. */
  sources: number[];
}

/** The room on a pallet type under some limits. Height and load are net: deck and tare are taken off. */
export interface Deck {
  type: PalletType;
  length: number;
  width: number;
  height: number;
  loadKg: number;
}

export interface Problem {
  job: PalletisingJob;
  items: Item[];
  /** Whatever is built on one of these fits some body. */
  decks: Deck[];
  unpackable: number[];
  /** False when no box could be crushed, whatever is built. */
  crushable: boolean;
  /**
   * The share of its base on which the packer rests a box. Where it is 0, boxes are placed in the air and dropped
   * later; that would shift loads, so with boxes that can be crushed or are modular, all get some support.
   */
  minSupport: number;
  /** Of all the boxes together. */
  kgPerMm3: number;
  /** For each length, the longest that boxes side by side can fill of it. */
  reachAcross: Int32Array;
  /** The same for boxes on top of each other. */
  reachUp: Int32Array;
}

export function problemOf(job: PalletisingJob, decks = decksFor(job.palletTypes, job.bodies)): Problem {
  const all = itemsOf(job);
  const packable = (item: Item): boolean => decks.some((deck) => takes(deck, item));
  const items = all.filter(packable);
  const stances = items.flatMap((item) => item.stances);
  const totalKg = sum(items, (item) => item.quantity * item.weightKg);
  const heaviestLoadKg = Math.min(totalKg, Math.max(0, ...decks.map((deck) => deck.loadKg)));
  const crushable = items.some((item) => item.maxTopLoadKg + item.weightKg < heaviestLoadKg);
  return {
    job,
    items,
    decks: decks.filter((deck) => items.some((item) => takes(deck, item))),
    unpackable: all.flatMap((item) => (packable(item) ? [] : item.sources)).sort((a, b) => a - b),
    crushable,
    minSupport:
      crushable || job.minSupport > 0 || items.some((item) => item.modular)
        ? Math.max(job.minSupport, LEAST_SUPPORT)
        : 0,
    kgPerMm3: totalKg / (sum(items, (item) => item.quantity * item.volume) || 1),
    reachAcross: reachOf(
      stances.map((stance) => stance.dx),
      Math.max(0, ...decks.flatMap((deck) => [deck.length, deck.width])),
    ),
    reachUp: reachOf(
      stances.map((stance) => stance.dz),
      Math.max(0, ...decks.map((deck) => deck.height)),
    ),
  };
}

/** The deck within the type's own limits and the given gross ones. */
export function deckOf(type: PalletType, heightMm = Infinity, weightKg = Infinity): Deck {
  return {
    type,
    length: type.lengthMm,
    width: type.widthMm,
    height: Math.min(type.maxHeightMm, heightMm) - type.deckMm,
    loadKg: Math.min(type.maxLoadKg ?? Infinity, weightKg - type.tareKg),
  };
}

/** For each type, the limits under which it fits a body, less those that another body's limits cover. */
export function decksFor(types: PalletType[], bodies: Body[]): Deck[] {
  return types.flatMap((type) => {
    const roomiestFirst = bodies
      .filter((body) => standsIn(type, body))
      .map((body) => deckOf(type, body.heightMm, body.payloadKg))
      .filter((deck) => deck.height > 0 && deck.loadKg >= 0)
      .sort((a, b) => b.height - a.height || Math.sign(b.loadKg - a.loadKg) || 0);
    return roomiestFirst.filter((deck, i) => roomiestFirst.slice(0, i).every((taller) => taller.loadKg < deck.loadKg));
  });
}

/** Whether the footprint lies within the floor of a body or of another pallet, either way round. */
export function standsIn({ lengthMm, widthMm }: PalletType, body: Pick<Body, 'lengthMm' | 'widthMm'>): boolean {
  return (
    (lengthMm <= body.lengthMm && widthMm <= body.widthMm) || (widthMm <= body.lengthMm && lengthMm <= body.widthMm)
  );
}

export const fitsOn = (deck: Deck, { dx, dy, dz }: Stance): boolean =>
  dx <= deck.length && dy <= deck.width && dz <= deck.height;

export const takes = (deck: Deck, item: Item): boolean =>
  item.weightKg <= deck.loadKg + SLACK_KG && item.stances.some((stance) => fitsOn(deck, stance));

export const quantitiesOf = (problem: Problem): Int32Array => Int32Array.from(problem.items, (item) => item.quantity);

function itemsOf({ boxes }: PalletisingJob): Item[] {
  const lines = boxes
    .map(({ type, quantity }, source) => ({ type, quantity, source, stances: stancesOf(type) }))
    .filter((line) => line.quantity > 0);
  const alike = groupBy(lines, ({ type, stances }) =>
    JSON.stringify([stances, type.weightKg, type.maxTopLoadKg, type.modular ?? false]),
  );
  return [...alike.values()].map((group) => {
    const { type, stances } = group[0];
    const { weightKg, maxTopLoadKg = Infinity, modular = false } = type;
    return {
      stances,
      volume: type.lengthMm * type.widthMm * type.heightMm,
      weightKg,
      maxTopLoadKg,
      modular,
      tallestColumn: weightKg > 0 ? Math.floor((maxTopLoadKg + SLACK_KG) / weightKg) + 1 : Infinity,
      quantity: sum(group, (line) => line.quantity),
      sources: group.map((line) => line.source),
    };
  });
}

/** Flattest first. */
function stancesOf({ lengthMm, widthMm, heightMm, vertical }: BoxType): Stance[] {
  const sides = {
    height: [lengthMm, widthMm, heightMm],
    width: [lengthMm, heightMm, widthMm],
    length: [widthMm, heightMm, lengthMm],
  };
  return vertical
    .map((side) => sides[side])
    .flatMap(([a, b, dz]) => [
      { dx: a, dy: b, dz },
      { dx: b, dy: a, dz },
    ])
    .sort((a, b) => a.dz - b.dz || b.dx - a.dx)
    .filter((stance, i, all) => i === 0 || stance.dz !== all[i - 1].dz || stance.dx !== all[i - 1].dx);
}

/** For each length up to `limit`, the largest sum of `sizes` within it. */
export function reachOf(sizes: number[], limit: number): Int32Array {
  const reach = new Int32Array(limit + 1);
  for (const size of [...new Set(sizes)].sort((a, b) => a - b)) {
    if (size > limit || reach[size] === size) continue;
    for (let at = size; at <= limit; at++) if (reach[at - size] === at - size) reach[at] = at;
  }
  for (let at = 1; at <= limit; at++) if (reach[at] === 0) reach[at] = reach[at - 1];
  return reach;
}
