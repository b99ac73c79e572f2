/**
 * Fits the most rectangles of one size on a floor, by straight cuts and pinwheels. This is the pallet loading problem.
 */
import type { Grid } from './block.ts';

export interface Layer {
  count: number;
  /** The length and width that the grids take together. */
  length: number;
  width: number;
  grids: Grid[];
}

/**
 * The work grows with the square of the places where a floor can be cut both ways, so floors with more of them get
 * plainer patterns.
 */
const MAX_CUTS = { nesting: 600, pinwheel: 500, innerPinwheel: 60 };
const MAX_REMEMBERED = 20_000;

const EMPTY: Layer = { count: 0, length: 0, width: 0, grids: [] };

/** The same few box sizes come back in job after job. An answer does not depend on what was asked before. */
const planners = new Map<number, LayerPlanner>();
let remembered = 0;

/** The best layer of boxes of `dx` by `dy`. Unless `thorough` is set, only two plain grids side by side are tried. */
export function bestLayer(length: number, width: number, dx: number, dy: number, thorough: boolean): Layer {
  if (remembered > MAX_REMEMBERED) {
    planners.clear();
    remembered = 0;
  }
  const long = Math.max(dx, dy);
  const short = Math.min(dx, dy);
  const key = 2 * pairKey(long, short) + Number(thorough);
  let planner = planners.get(key);
  if (!planner) planners.set(key, (planner = new LayerPlanner(long, short, thorough)));
  return planner.best(length, width, true);
}

/** The most boxes in one plain grid, with the boxes turned the better way. */
export const mostInGrid = (length: number, width: number, dx: number, dy: number): number =>
  Math.max(((length / dx) | 0) * ((width / dy) | 0), ((length / dy) | 0) * ((width / dx) | 0));

/** Szudzik's pairing function, which maps two integers to one small integer. */
const pairKey = (a: number, b: number): number => (a >= b ? a * a + a + b : b * b + a);

/**
 * An upper bound on the boxes in a layer. It cuts the floor down to what rows can fill, and takes off Barnes's waste.
 */
export function mostInLayer(length: number, width: number, dx: number, dy: number): number {
  const usedLength = longestRow(length, dx, dy);
  const usedWidth = longestRow(width, dx, dy);
  const waste = Math.max(barWaste(usedLength, usedWidth, dx), barWaste(usedLength, usedWidth, dy));
  return Math.floor((usedLength * usedWidth - waste) / (dx * dy));
}

/** The least area that bars of `bar` by 1 leave free. A box is a bundle of such bars. */
function barWaste(length: number, width: number, bar: number): number {
  const r = length % bar;
  const s = width % bar;
  return Math.min(r * s, (bar - r) * (bar - s));
}

function longestRow(limit: number, a: number, b: number): number {
  let longest = 0;
  for (let used = 0; used <= limit && longest < limit; used += a)
    longest = Math.max(longest, limit - ((limit - used) % b));
  return longest;
}

class LayerPlanner {
  private readonly long: number;
  private readonly short: number;
  private readonly thorough: boolean;
  private readonly known = new Map<number, Layer>();

  constructor(long: number, short: number, thorough: boolean) {
    this.long = long;
    this.short = short;
    this.thorough = thorough;
  }

  /** `whole` is false for a part of a larger floor, which gets less effort. */
  best(length: number, width: number, whole: boolean): Layer {
    if (length < this.short || width < this.short) return EMPTY;
    const usedLength = longestRow(length, this.long, this.short);
    const usedWidth = longestRow(width, this.long, this.short);
    const key = 2 * pairKey(usedLength, usedWidth) + Number(whole);
    let layer = this.known.get(key);
    if (!layer) {
      this.known.set(key, (layer = this.plan(usedLength, usedWidth, whole)));
      remembered++;
    }
    return layer;
  }

  private plan(length: number, width: number, whole: boolean): Layer {
    const most = mostInLayer(length, width, this.long, this.short);
    let best = this.plain(length, width);
    if (best.count >= most) return best;
    const [xs, ys] = [this.cuts(length), this.cuts(width)];
    const cuts = this.thorough ? (xs.length + 1) * (ys.length + 1) : Infinity;
    const part = (l: number, w: number): Layer =>
      cuts <= MAX_CUTS.nesting ? this.best(l, w, false) : this.plain(l, w);
    for (let i = 0; i < xs.length && best.count < most; i++) {
      const [near, far] = [part(xs[i], width), part(length - xs[i], width)];
      if (near.count + far.count > best.count) best = joined([near, 0, 0], [far, near.length, 0]);
    }
    for (let i = 0; i < ys.length && best.count < most; i++) {
      const [near, far] = [part(length, ys[i]), part(length, width - ys[i])];
      if (near.count + far.count > best.count) best = joined([near, 0, 0], [far, 0, near.width]);
    }
    if (best.count >= most || cuts > (whole ? MAX_CUTS.pinwheel : MAX_CUTS.innerPinwheel)) return best;
    return this.pinwheel(length, width, xs, ys, best);
  }

  /** Tries four plain grids around a fifth, and returns `best` unless one of those layouts beats it. */
  private pinwheel(length: number, width: number, xs: number[], ys: number[], best: Layer): Layer {
    for (let i = 0; i < xs.length; i++)
      for (let j = i + 1; j < xs.length; j++)
        for (let k = 0; k < ys.length; k++)
          for (let m = k + 1; m < ys.length; m++) {
            const x1 = xs[i];
            const x2 = xs[j];
            const y1 = ys[k];
            const y2 = ys[m];
            const count =
              this.plainCount(x2, y1) +
              this.plainCount(length - x2, y2) +
              this.plainCount(length - x1, width - y2) +
              this.plainCount(x1, width - y1) +
              this.plainCount(x2 - x1, y2 - y1);
            if (count <= best.count) continue;
            best = joined(
              [this.plain(x2, y1), 0, 0],
              [this.plain(length - x2, y2), x2, 0],
              [this.plain(length - x1, width - y2), x1, y2],
              [this.plain(x1, width - y1), 0, y1],
              [this.plain(x2 - x1, y2 - y1), x1, y1],
            );
          }
    return best;
  }

  private plainCount(length: number, width: number): number {
    return mostInGrid(length, width, this.long, this.short);
  }

  private plain(length: number, width: number): Layer {
    const count = this.plainCount(length, width);
    if (count === 0) return EMPTY;
    const lengthwise = ((length / this.long) | 0) * ((width / this.short) | 0) === count;
    const [dx, dy] = lengthwise ? [this.long, this.short] : [this.short, this.long];
    const [nx, ny] = [(length / dx) | 0, (width / dy) | 0];
    return { count, length: nx * dx, width: ny * dy, grids: [{ x: 0, y: 0, dx, dy, nx, ny }] };
  }

  /** Where a row of boxes can end and leave room for another box. */
  private cuts(length: number): number[] {
    const ends = new Set<number>();
    // Rows of more long boxes than this end where rows with fewer do.
    for (let longs = 0; longs < this.short && longs * this.long <= length; longs++)
      for (let at = longs * this.long; at <= length - this.short; at += this.short) ends.add(at);
    ends.delete(0);
    return [...ends].sort((a, b) => a - b);
  }
}

function joined(...parts: [layer: Layer, x: number, y: number][]): Layer {
  const grids = parts.flatMap(([layer, x, y]) =>
    layer.grids.map((grid) => ({ ...grid, x: grid.x + x, y: grid.y + y })),
  );
  return {
    count: parts.reduce((count, [layer]) => count + layer.count, 0),
    length: Math.max(...grids.map((grid) => grid.x + grid.nx * grid.dx)),
    width: Math.max(...grids.map((grid) => grid.y + grid.ny * grid.dy)),
    grids,
  };
}
