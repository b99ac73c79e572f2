/**
 * Dual feasible functions: other sizes for the boxes under which every real packing still fits. Any sizes will do,
 * as long as the room is given as the most that a row of real boxes can add up to in them.
 */
import { reachOf } from './problem.ts';

export interface Scale {
  /** The rescaled size, which is a whole number. */
  sizeOf(mm: number): number;
  /** The rescaled room on each deck. */
  room: number[];
}

/** Rounding to more steps than this in a row gives no better bound than the true sizes do. */
const MAX_STEPS = 60;

/** The true sizes first, then up to `limit` roundings of them. `rooms` gives each deck's extent on this axis. */
export function scalesFor(allSizes: number[], rooms: number[], limit: number): Scale[] {
  const longest = Math.max(...rooms);
  const sizes = [...new Set(allSizes)].filter((size) => size <= longest).sort((a, b) => b - a);
  const reach = reachOf(sizes, longest);
  const scales: Scale[] = [{ sizeOf: (mm) => mm, room: rooms.map((room) => reach[room]) }];
  const seen = new Set<string>();
  for (const step of stepsFor(sizes, rooms)) {
    if (scales.length > limit) break;
    if (longest / step > MAX_STEPS) continue;
    const sizeOf = (mm: number): number => Math.floor(mm / step + 1e-9);
    const scaled = sizes.map(sizeOf);
    const key = scaled.map((size) => size / scaled[0]).join();
    if (!(scaled[0] > 0) || seen.has(key)) continue;
    seen.add(key);
    scales.push({ sizeOf, room: rooms.map((room) => mostInRow(sizes, scaled, room)) });
  }
  return scales;
}

/**
 * The steps to round to, most useful first: just over a half, a third, … of a deck, and the box sizes and their parts.
 */
function* stepsFor(sizes: number[], rooms: number[]): Generator<number> {
  for (let parts = 2; parts <= 4; parts++) for (const room of rooms) yield (room + 0.5) / parts;
  yield* sizes.slice(0, 6);
  for (let parts = 2; parts <= 12; parts++) {
    for (const room of rooms) yield (room + 0.5) / (parts + 3);
    if (parts <= 4) for (const size of sizes.slice(0, 6)) yield size / parts;
  }
}

/** The most value that fits in a row of length `room`. This is an unbounded knapsack problem, tabulated by value. */
function mostInRow(sizes: number[], values: number[], room: number): number {
  const shortest = [0];
  for (let value = 1; ; value++) {
    let length = Infinity;
    for (let i = 0; i < sizes.length; i++)
      if (values[i] > 0) length = Math.min(length, sizes[i] + shortest[Math.max(0, value - values[i])]);
    if (length > room) return value - 1;
    shortest.push(length);
  }
}
