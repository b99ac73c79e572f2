/**
 * Measures for the lower bound. Each gives every box an amount, and every deck a capacity that no valid pallet
 * exceeds, whatever its boxes rest on.
 */
import { sum } from '../../../domain/collections.ts';
import { mostInLayer } from './layer-patterns.ts';
import { type Deck, FEW_ITEMS, fitsOn, type Item, type Orientation, takes } from './problem.ts';
import { scalesFor } from './scales.ts';

/**
 * Receives a measure: the total amount of all the boxes, and each deck's capacity. The array may be reused afterwards.
 */
export type OnMeasure = (total: number, capacities: number[]) => void;

/** The checker lets a limit be passed by this much, so a bound must too. */
const TOLERANCE_KG = 0.001;

/**
 * A measure of area. The footprints of the boxes that any level plane cuts add up to no more than the deck's `room`.
 */
interface FloorMeasure {
  /** The area of each orientation of each item, in one list. */
  areas: number[];
  room: number[];
}

export function forEachMeasure(items: Item[], strict: Deck[], minSupport: number, onMeasure: OnMeasure): void {
  const decks = strict.map((deck) => ({ ...deck, loadKg: deck.loadKg + TOLERANCE_KG }));
  const usable = items.map((item) => ({
    ...item,
    orientations: item.orientations.filter((orientation) => decks.some((deck) => fitsOn(deck, orientation))),
  }));
  measureRoom(usable, decks, onMeasure);
  measureWeight(usable, decks, onMeasure);
  measureExclusion(usable, decks, onMeasure);
  measureRefusal(usable, decks, onMeasure);
  // If no support is required, boxes may float, and then nothing has to bear their weight.
  if (minSupport > 1e-5) measureCrush(usable, decks, onMeasure);
}

/** Measures volume, under every combination of rescaled footprints and rescaled heights. */
function measureRoom(items: Item[], decks: Deck[], onMeasure: OnMeasure): void {
  const orientations = items.flatMap((item) => item.orientations);
  const few = items.length <= FEW_ITEMS;
  const floors = floorMeasures(orientations, decks, few);
  const capacities = decks.map(() => 0);
  const scales = scalesFor(
    orientations.map(({ dz }) => dz),
    decks.map(({ height }) => height),
    few ? 16 : 4,
  );
  for (const scale of scales) {
    const heights = orientations.map(({ dz }) => scale.sizeOf(dz));
    for (const { areas, room } of floors) {
      let total = 0;
      let unit = 0;
      let at = 0;
      for (const item of items) {
        let least = Infinity;
        for (const end = at + item.orientations.length; at < end; at++)
          least = Math.min(least, areas[at] * heights[at]);
        total += least * item.quantity;
        unit = gcd(unit, least);
      }
      if (total === 0) continue;
      for (let d = 0; d < decks.length; d++) capacities[d] = roundedDown(room[d] * scale.room[d], unit);
      onMeasure(total, capacities);
    }
  }
}

function floorMeasures(orientations: Orientation[], decks: Deck[], few: boolean): FloorMeasure[] {
  const [alongs, acrosses] = (
    [
      ['dx', 'length'],
      ['dy', 'width'],
    ] as const
  ).map(([side, extent]) =>
    scalesFor(
      orientations.map((orientation) => orientation[side]),
      decks.map((deck) => deck[extent]),
      few ? 8 : 4,
    ),
  );
  const measures = alongs.flatMap((along) =>
    acrosses.map((across) => {
      const areas = orientations.map(({ dx, dy }) => along.sizeOf(dx) * across.sizeOf(dy));
      const unit = areas.reduce(gcd) || 1;
      return { areas, room: decks.map((_, d) => roundedDown(along.room[d] * across.room[d], unit)) };
    }),
  );
  if (!few) return measures;
  // In these measures, a footprint counts as the number of copies of one chosen footprint that it could hold.
  for (const { dx, dy } of orientations) {
    const copies = (length: number, width: number): number => Math.floor(length / dx) * Math.floor(width / dy);
    measures.push({
      areas: orientations.map((orientation) =>
        Math.max(copies(orientation.dx, orientation.dy), copies(orientation.dy, orientation.dx)),
      ),
      room: decks.map((deck) => mostInLayer(deck.length, deck.width, dx, dy)),
    });
  }
  return measures;
}

/** Measures weight in kilograms, and in whole multiples of the weight of each of the heaviest boxes. */
function measureWeight(items: Item[], decks: Deck[], onMeasure: OnMeasure): void {
  const loads = decks.map((deck) => deck.loadKg);
  onMeasure(totalKgOf(items), loads);
  const heaviest = items.map((item) => item.weightKg).sort((a, b) => b - a);
  for (const unitKg of heaviest.slice(0, FEW_ITEMS).filter((kg) => kg > 0))
    onMeasure(
      sum(items, (item) => item.quantity * Math.floor(item.weightKg / unitKg)),
      loads.map((kg) => Math.floor(kg / unitKg + 1e-9)),
    );
}

/** All weight ends on the boxes that stand on the deck, and those can bear only so much. */
function measureCrush(items: Item[], decks: Deck[], onMeasure: OnMeasure): void {
  if (items.some((item) => item.maxTopLoadKg === Infinity)) return;
  const standKg = (item: Item): number => item.weightKg + item.maxTopLoadKg + TOLERANCE_KG;
  const [first] = items;
  if (
    items.length === 1 &&
    first.weightKg > 0 &&
    first.orientations.every(({ dz }) => dz === first.orientations[0].dz)
  ) {
    const { dx, dy } = first.orientations[0];
    const most = (deck: Deck): number =>
      (mostInLayer(deck.length, deck.width, dx, dy) * standKg(first)) / first.weightKg;
    return onMeasure(
      first.quantity,
      decks.map((deck) => Math.floor(most(deck) + 1e-9)),
    );
  }
  const kgPerMm2 = Math.max(
    ...items.flatMap((item) => item.orientations.map(({ dx, dy }) => standKg(item) / (dx * dy))),
  );
  onMeasure(
    totalKgOf(items),
    decks.map((deck) => deck.length * deck.width * kgPerMm2),
  );
}

/** Counts boxes of which no two can share a pallet. They are gathered greedily, beginning with the largest. */
function measureExclusion(items: Item[], decks: Deck[], onMeasure: OnMeasure): void {
  const exclude = (a: Item, b: Item): boolean => decks.every((deck) => !couldShare(deck, a, b));
  const exclusive: Item[] = [];
  let count = 0;
  for (const item of [...items].sort((a, b) => b.volume - a.volume)) {
    if (!exclusive.every((other) => exclude(other, item))) continue;
    exclusive.push(item);
    count += exclude(item, item) ? item.quantity : 1;
  }
  onMeasure(
    count,
    decks.map((deck) => +exclusive.some((item) => takes(deck, item))),
  );
}

function couldShare(deck: Deck, a: Item, b: Item): boolean {
  const apart = (p: Orientation, q: Orientation): boolean =>
    p.dx + q.dx <= deck.length || p.dy + q.dy <= deck.width || p.dz + q.dz <= deck.height;
  return (
    a.weightKg + b.weightKg <= deck.loadKg &&
    a.orientations.some((p) => fitsOn(deck, p) && b.orientations.some((q) => fitsOn(deck, q) && apart(p, q)))
  );
}

/** The volume of the boxes that one of the decks cannot take must go on the others. */
function measureRefusal(items: Item[], decks: Deck[], onMeasure: OnMeasure): void {
  for (const refusing of decks) {
    const refused = items.filter((item) => !takes(refusing, item));
    onMeasure(
      sum(refused, (item) => item.quantity * item.volume),
      decks.map((deck) => (refused.some((item) => takes(deck, item)) ? deck.length * deck.width * deck.height : 0)),
    );
  }
}

const totalKgOf = (items: Item[]): number => sum(items, (item) => item.quantity * item.weightKg);

const roundedDown = (value: number, unit: number): number => value - (value % unit);

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
