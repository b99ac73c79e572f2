/** The few places across a body's width that are worth trying for a set of footprints. */

export interface Footprint {
  long: number;
  short: number;
}

/** A footprint, turned one way, at one distance from the left wall. */
export interface Slot {
  y: number;
  dx: number;
  dy: number;
  /** It covers the strips from `firstStrip` up to, but not including, `endStrip`. */
  firstStrip: number;
  endStrip: number;
  /** Of the strips that it covers. */
  width: number;
  /** Nothing can stand between it and a side wall. */
  outer: boolean;
}

/** The slots of one footprint. */
export interface Berth {
  slots: Slot[];
  /** The least area of strips that it takes. */
  area: number;
  /** The same if only so many strips from a wall may be used, with what it leaves too narrow for any other. */
  areaWithin: number[];
}

/** Slots overlap across the body if and only if they share a strip. Strips run from the front wall to the rear. */
export interface FloorGrid {
  /** The longest run of pallets that the body takes. */
  length: number;
  width: number;
  strips: Int32Array;
  /** Where each strip begins, and the last one ends. */
  edges: number[];
  shortestDx: number;
  /** How many of the widest footprint can stand abreast. */
  lanes: number;
  /** In the order of the footprints. */
  berths: Berth[];
  /** Any layout can be moved into these slots, so bounds drawn from them are proofs. */
  complete: boolean;
}

/** How pallets are to be turned, where they fit that way: `across` has the long side across the body. */
export type Turn = 'either' | 'across' | 'along';

type Span = Pick<Slot, 'y' | 'dx' | 'dy'>;

/** Beyond this many distances from a wall, a pallet keeps only those that are multiples of its own width. */
const MOST_OFFSETS = 12;
/** A body that is more than so many pallets across is used only so far; one that is as long is not measured in pallets. */
const VAST = 128;
/** The search holds lengths in 32 bits. */
const LONGEST_MM = 2 ** 30;

/** Every footprint must fit the floor one way round. */
export function floorGrid(
  footprints: readonly Footprint[],
  lengthMm: number,
  widthMm: number,
  turn: Turn = 'either',
): FloorGrid {
  const turns = footprints.map((footprint) => {
    const ways = turnsOf(footprint, lengthMm, widthMm);
    return turn === 'either' ? ways : turn === 'across' ? ways.slice(0, 1) : ways.slice(-1);
  });
  const vastMm = VAST * Math.max(...footprints.map(({ long }) => long));
  const offsets = sumsUpTo(
    Math.min(widthMm, vastMm),
    turns.flat().map((turn) => turn.dy),
  );
  const width = offsets[offsets.length - 1];
  const leftHalf = (dy: number): number[] => offsets.filter((y) => 2 * y + dy <= width);
  // Meet in the middle: every pallet can be pushed towards its nearer wall until it touches that or another pallet.
  const spans = turns.map((ways) =>
    ways.flatMap(({ dx, dy }) =>
      leftHalf(dy)
        .filter((y, i) => i < MOST_OFFSETS || y % dy === 0)
        .flatMap((y) => [y, width - dy - y].map((at) => ({ y: at, dx, dy }))),
    ),
  );
  const cores = coresOf(spans.flat());
  const edges = [0, ...cores.slice(1).map((core, i) => (cores[i].end + core.start) >> 1), width];
  const slots = spans.map((own) => unbeaten(own.map((span) => slotOf(span, cores, edges))));
  const narrowest = Math.min(...slots.flat().map((slot) => slot.width));
  const berths = slots.map((own) => berthOf(own, edges, narrowest));
  const depths = berths.flatMap(({ slots }) => slots.map((slot) => slot.dx));
  const length = lengthMm > vastMm ? Math.min(lengthMm, LONGEST_MM) : (sumsUpTo(lengthMm, depths).at(-1) ?? 0);
  return {
    length,
    width,
    strips: Int32Array.from(cores, (_, i) => edges[i + 1] - edges[i]),
    edges,
    shortestDx: Math.min(...new Set(depths)),
    lanes: Math.floor(width / Math.max(...slots.map((own) => Math.min(...own.map((slot) => slot.dy))))),
    berths,
    complete:
      turn === 'either' &&
      widthMm <= vastMm &&
      lengthMm <= LONGEST_MM &&
      turns.flat().every(({ dy }) => leftHalf(dy).length <= MOST_OFFSETS),
  };
}

/** The ways in which a footprint can stand on a floor, `across` first. */
export function turnsOf({ long, short }: Footprint, lengthMm: number, widthMm: number): { dx: number; dy: number }[] {
  const across = { dx: short, dy: long };
  const ways = long === short ? [across] : [across, { dx: long, dy: short }];
  return ways.filter(({ dx, dy }) => dx <= lengthMm && dy <= widthMm);
}

/** Whether `upper` can lie wholly on `lower`. */
export function covers(lower: Footprint, upper: Footprint): boolean {
  return upper.long <= lower.long && upper.short <= lower.short;
}

/** All sums of any multiples of the sizes, ascending from 0. */
export function sumsUpTo(limit: number, sizes: number[]): number[] {
  const distinct = [...new Set(sizes)];
  const sums = new Set([0]);
  for (const sum of sums) for (const size of distinct) if (sum + size <= limit) sums.add(sum + size);
  return [...sums].sort((a, b) => a - b);
}

interface Core {
  start: number;
  end: number;
}

/** What each largest group of mutually overlapping spans has in common, from left to right. */
function coresOf(spans: Span[]): Core[] {
  const starts = new Set(spans.map(({ y }) => y));
  const ends = new Set(spans.map(({ y, dy }) => y + dy));
  const cuts = [...new Set([...starts, ...ends])].sort((a, b) => a - b);
  return cuts.flatMap((start, i) => (starts.has(start) && ends.has(cuts[i + 1]) ? [{ start, end: cuts[i + 1] }] : []));
}

function slotOf({ y, dx, dy }: Span, cores: Core[], edges: number[]): Slot {
  const firstStrip = cores.findIndex((core) => core.start >= y);
  const endStrip = cores.findLastIndex((core) => core.end <= y + dy) + 1;
  const outer = firstStrip === 0 || endStrip === cores.length;
  return { y, dx, dy, firstStrip, endStrip, width: edges[endStrip] - edges[firstStrip], outer };
}

/** Drops each slot that is no shorter than another and covers all its strips. */
function unbeaten(all: Slot[]): Slot[] {
  const slots: Slot[] = [];
  for (const slot of all.sort((a, b) => a.dx - b.dx || a.width - b.width || a.y - b.y)) {
    const beaten = slots.some((kept) => kept.firstStrip >= slot.firstStrip && kept.endStrip <= slot.endStrip);
    if (!beaten) slots.push(slot);
  }
  return slots;
}

function berthOf(slots: Slot[], edges: number[], narrowest: number): Berth {
  const areaIn = (width: number, slot: Slot): number => slot.dx * (width - slot.width < narrowest ? width : slot.width);
  const areaWithin = edges.map((width, strips) =>
    slots.reduce((least, slot) => (slot.endStrip > strips ? least : Math.min(least, areaIn(width, slot))), Infinity),
  );
  return { slots, area: Math.min(...slots.map((slot) => slot.dx * slot.width)), areaWithin };
}
