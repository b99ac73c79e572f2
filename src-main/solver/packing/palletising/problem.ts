/** A job in the form that the packer works on. */
import { groupBy, sum } from '../../../domain/collections.ts';
import type { BoxType, PalletType } from '../../../domain/scenario.ts';
import type { Body, PalletisingJob } from './job.ts';

/** An allowance for rounding in sums of weights. It is far smaller than the checker's tolerance of one gram. */
export const SLACK_KG = 1e-6;

/** With up to this many items, it pays to work out layers, bounds and duals for each item separately. */
export const FEW_ITEMS = 12;

const LEAST_SUPPORT = 0.01;

/** One allowed way for a box to stand. */
export interface Orientation {
  dx: number;
  dy: number;
  dz: number;
}

/** Boxes that the rules cannot tell apart, which may be of several types. */
export interface Item {
  orientations: Orientation[];
  volume: number;
  weightKg: number;
  /** This is Infinity for a box with no limit. */
  maxTopLoadKg: number;
  modular: boolean;
  /** How many of these boxes can stand on each other without crushing the lowest. */
  tallestColumn: number;
  quantity: number;
  /** Indices into the job's `boxes`. */
  sources: number[];
}

/** The room for boxes on a pallet type, in mm and kg. Height and load are net of the pallet's own height and tare. */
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
  /** Whatever is built within the limits of one of these decks fits some body. */
  decks: Deck[];
  unpackable: number[];
  /** False when no box could be crushed, whatever is built. */
  crushable: boolean;
  /**
   * The share of a box's base that the packer supports. Where it is 0, boxes are placed in the air and dropped later.
   * Dropping would shift loads, so every box gets some support if any can be crushed or is modular.
   */
  minSupport: number;
  /** The density of all the boxes together. */
  kgPerMm3: number;
  /** For each length in mm, how much of it a row of boxes side by side can fill. */
  reachAcross: Int32Array;
  /** For each height in mm, how much of it boxes on top of each other can fill. */
  reachUp: Int32Array;
}

export function problemOf(job: PalletisingJob, decks = decksFor(job.palletTypes, job.bodies)): Problem {
  const all = itemsOf(job);
  const packable = (item: Item): boolean => decks.some((deck) => takes(deck, item));
  const items = all.filter(packable);
  const orientations = items.flatMap((item) => item.orientations);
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
      orientations.map((orientation) => orientation.dx),
      Math.max(0, ...decks.flatMap((deck) => [deck.length, deck.width])),
    ),
    reachUp: reachOf(
      orientations.map((orientation) => orientation.dz),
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

/** The decks on which each type fits some body. A deck is left out if another is at least as high and as strong. */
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

export const fitsOn = (deck: Deck, { dx, dy, dz }: Orientation): boolean =>
  dx <= deck.length && dy <= deck.width && dz <= deck.height;

export const takes = (deck: Deck, item: Item): boolean =>
  item.weightKg <= deck.loadKg + SLACK_KG && item.orientations.some((orientation) => fitsOn(deck, orientation));

export const quantitiesOf = (problem: Problem): Int32Array => Int32Array.from(problem.items, (item) => item.quantity);

function itemsOf({ boxes }: PalletisingJob): Item[] {
  const lines = boxes
    .map(({ type, quantity }, source) => ({ type, quantity, source, orientations: orientationsOf(type) }))
    .filter((line) => line.quantity > 0);
  const alike = groupBy(lines, ({ type, orientations }) =>
    JSON.stringify([orientations, type.weightKg, type.maxTopLoadKg, type.modular ?? false]),
  );
  return [...alike.values()].map((group) => {
    const { type, orientations } = group[0];
    const { weightKg, maxTopLoadKg = Infinity, modular = false } = type;
    return {
      orientations,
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

/** The orientations that a box type allows, with the flattest first. */
function orientationsOf({ lengthMm, widthMm, heightMm, vertical }: BoxType): Orientation[] {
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
    .filter((orientation, i, all) => i === 0 || orientation.dz !== all[i - 1].dz || orientation.dx !== all[i - 1].dx);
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
