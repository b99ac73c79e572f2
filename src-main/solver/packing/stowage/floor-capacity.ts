/** Proves that given numbers of stacks of each footprint cannot stand on one floor together. Answers are cached. */
import { type FloorGrid, floorGrid, type Footprint, sumsUpTo, turnsOf } from './floor-grid.ts';
import type { Body } from './manifest.ts';

export interface Tally extends Footprint {
  count: number;
}

/** A search looks at no more than this many placements. With more than `MOST_FOOTPRINTS` it is not even begun. */
const MOST_STEPS = 12_000;
const MOST_FOOTPRINTS = 4;
const MOST_WIDTHS_TRIED = 4;
const MOST_REMEMBERED = 20_000;

export class FloorCapacity {
  private readonly body: Body;
  private readonly overfull = new Map<string, boolean>();
  private readonly grids = new Map<string, FloorGrid>();
  private readonly widths = new Map<string, number>();

  constructor(body: Body) {
    this.body = body;
  }

  /** Whether these stacks are proved not to fit on the floor. False means that they fit, or that it is not known. */
  isExceeded(tallies: Tally[]): boolean {
    const some = tallies.filter(({ count }) => count > 0);
    return remembered(this.overfull, keyOf(some), () => this.exceed(some, this.body.widthMm));
  }

  /** A lower bound on the width that these stacks need, if they may use the body's whole length. */
  leastWidth(tallies: Tally[]): number {
    const some = tallies.filter(({ count }) => count > 0);
    return remembered(this.widths, keyOf(some), () => {
      const { lengthMm, widthMm } = this.body;
      const sides = some.flatMap((tally) => turnsOf(tally, lengthMm, widthMm).map(({ dy }) => dy));
      const abreastMm = some.reduce((total, { long, count }) => total + long * count, 0);
      const widths = sumsUpTo(Math.min(widthMm, abreastMm), sides).filter((width) => width * lengthMm >= areaOf(some));
      return widths.find((width, i) => i === MOST_WIDTHS_TRIED || !this.exceed(some, width)) ?? Infinity;
    });
  }

  private exceed(tallies: Tally[], widthMm: number): boolean {
    const { lengthMm } = this.body;
    if (tallies.length === 0) return false;
    if (areaOf(tallies) > lengthMm * widthMm) return true;
    if (tallies.some((tally) => turnsOf(tally, lengthMm, widthMm).length === 0)) return true;
    if (tallies.length > MOST_FOOTPRINTS) return false;
    const key = `${widthMm} ${tallies.map(({ long, short }) => `${long} ${short}`).join()}`;
    const grid = remembered(this.grids, key, () => floorGrid(tallies, lengthMm, widthMm));
    const counts = tallies.map(({ count }) => count);
    return grid.complete && !mayFill(grid, counts);
  }
}

function remembered<T>(answers: Map<string, T>, key: string, answer: () => T): T {
  if (answers.size > MOST_REMEMBERED) answers.clear();
  if (!answers.has(key)) answers.set(key, answer());
  return answers.get(key) as T;
}

function keyOf(tallies: Tally[]): string {
  return tallies.map(({ long, short, count }) => `${long} ${short} ${count}`).join();
}

function areaOf(tallies: Tally[]): number {
  return tallies.reduce((area, { long, short, count }) => area + long * short * count, 0);
}

/** Tries every way to place the stacks from front to rear. Returns false only if all were tried and none fits. */
function mayFill({ slotSets, strips, length }: FloorGrid, counts: number[]): boolean {
  const failed = new Set<string>();
  let steps = MOST_STEPS;

  function fill(filled: number[], areaLeft: number): boolean {
    if (areaLeft === 0 || steps <= 0) return true;
    if (areaLeft > filled.reduce((room, reached, strip) => room + (length - reached) * strips[strip], 0)) return false;
    const state = `${filled.join()} ${counts.join()}`;
    if (failed.has(state)) return false;
    const options = slotSets.flatMap(({ slots }, kind) =>
      counts[kind] === 0
        ? []
        : slots.map((slot) => ({ kind, slot, x: Math.max(...filled.slice(slot.firstStrip, slot.endStrip)) })),
    );
    steps -= options.length;
    for (const { kind, slot, x } of options.sort((a, b) => a.x - b.x)) {
      if (x + slot.dx > length) continue;
      // Stacks are placed from front to rear, so no later stack may start further forward than this one.
      const next = filled.map((reached) => Math.max(reached, x)).fill(x + slot.dx, slot.firstStrip, slot.endStrip);
      counts[kind]--;
      if (fill(next, areaLeft - slotSets[kind].area)) return true;
      counts[kind]++;
    }
    failed.add(state);
    return false;
  }

  const area = counts.reduce((total, count, kind) => total + count * slotSets[kind].area, 0);
  return fill(new Array<number>(strips.length).fill(0), area);
}
