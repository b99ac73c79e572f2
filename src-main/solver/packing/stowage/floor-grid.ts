/**
 * Works out the few positions across a body's width that are worth trying for a set of pallet footprints. The floor is
 * cut into strips that run from the front wall to the rear, and each position covers some neighbouring strips.
 */

export interface Footprint {
  long: number;
  short: number;
}

/** A footprint, turned one way, at one distance from the left wall. */
export interface Slot {
  y: number;
  dx: number;
  dy: number;
  /** The slot covers the strips from `firstStrip` up to, but not including, `endStrip`. */
  firstStrip: number;
  endStrip: number;
  /** The total width of the strips that the slot covers. */
  width: number;
  /** Whether the slot is so near a side wall that nothing can stand between the two. */
  outer: boolean;
}

/** The slots of one footprint. */
export interface SlotSet {
  slots: Slot[];
  /** The least area of strips that the footprint takes in any slot. */
  area: number;
  /**
   * For each `n`, the least area that the footprint takes if only the `n` strips next to a wall may be used. It
   * includes any remainder of that width that is too narrow for another pallet.
   */
  areaWithin: number[];
}

/** Two slots overlap across the body if and only if they share a strip. All sizes are in millimetres. */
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
  /** The slots of each footprint, in the order in which the footprints were given. */
  slotSets: SlotSet[];
  /** Whether every possible layout can be moved into these slots. Only then is a bound drawn from them a proof. */
  complete: boolean;
}

/** How pallets are to be turned, where they fit that way: `across` has the long side across the body. */
export type Turn = 'either' | 'across' | 'along';

type Span = Pick<Slot, 'y' | 'dx' | 'dy'>;

/** A pallet gets at most this many distances from a wall, and beyond them only the multiples of its own width. */
const MOST_OFFSETS = 12;
/**
 * A limit on work, in pallets. A wider body is used only up to this width, and the length of a longer one is not
 * rounded down to a sum of pallet sides.
 */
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
  // Every pallet can be pushed towards its nearer wall until it touches that wall or another pallet. So its distance
  // from that wall is a sum of pallet sides. This is known as the meet-in-the-middle principle.
  const spans = turns.map((ways) =>
    ways.flatMap(({ dx, dy }) =>
      leftHalf(dy)
        .filter((y, i) => i < MOST_OFFSETS || y % dy === 0)
        .flatMap((y) => [y, width - dy - y].map((at) => ({ y: at, dx, dy }))),
    ),
  );
  const cores = coresOf(spans.flat());
  const edges = [0, ...cores.slice(1).map((core, i) => (cores[i].end + core.start) >> 1), width];
  const slots = spans.map((own) => undominated(own.map((span) => slotOf(span, cores, edges))));
  const narrowest = Math.min(...slots.flat().map((slot) => slot.width));
  const slotSets = slots.map((own) => slotSetOf(own, edges, narrowest));
  const depths = slotSets.flatMap(({ slots }) => slots.map((slot) => slot.dx));
  const length = lengthMm > vastMm ? Math.min(lengthMm, LONGEST_MM) : (sumsUpTo(lengthMm, depths).at(-1) ?? 0);
  return {
    length,
    width,
    strips: Int32Array.from(cores, (_, i) => edges[i + 1] - edges[i]),
    edges,
    shortestDx: Math.min(...new Set(depths)),
    lanes: Math.floor(width / Math.max(...slots.map((own) => Math.min(...own.map((slot) => slot.dy))))),
    slotSets,
    complete:
      turn === 'either' &&
      widthMm <= vastMm &&
      lengthMm <= LONGEST_MM &&
      turns.flat().every(({ dy }) => leftHalf(dy).length <= MOST_OFFSETS),
  };
}

/** The ways in which a footprint can be turned on a floor of this size, with the long side across the body first. */
export function turnsOf({ long, short }: Footprint, lengthMm: number, widthMm: number): { dx: number; dy: number }[] {
  const across = { dx: short, dy: long };
  const ways = long === short ? [across] : [across, { dx: long, dy: short }];
  return ways.filter(({ dx, dy }) => dx <= lengthMm && dy <= widthMm);
}

/** Whether `upper` can lie wholly on `lower`. */
export function covers(lower: Footprint, upper: Footprint): boolean {
  return upper.long <= lower.long && upper.short <= lower.short;
}

/**
 * Every total up to `limit` that can be made by adding the sizes, each any number of times, in ascending order from 0.
 */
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

/**
 * The stretch that each maximal group of mutually overlapping spans shares, from left to right. Each becomes a strip.
 */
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

/** Drops each dominated slot, which is one that is no shorter than another and covers all the strips of that other. */
function undominated(all: Slot[]): Slot[] {
  const slots: Slot[] = [];
  for (const slot of all.sort((a, b) => a.dx - b.dx || a.width - b.width || a.y - b.y)) {
    const beaten = slots.some((kept) => kept.firstStrip >= slot.firstStrip && kept.endStrip <= slot.endStrip);
    if (!beaten) slots.push(slot);
  }
  return slots;
}

function slotSetOf(slots: Slot[], edges: number[], narrowest: number): SlotSet {
  const areaIn = (width: number, slot: Slot): number => slot.dx * (width - slot.width < narrowest ? width : slot.width);
  const areaWithin = edges.map((width, strips) =>
    slots.reduce((least, slot) => (slot.endStrip > strips ? least : Math.min(least, areaIn(width, slot))), Infinity),
  );
  return { slots, area: Math.min(...slots.map((slot) => slot.dx * slot.width)), areaWithin };
}
