import { DEPOT } from '../model/network.ts';
import { SLACK } from '../model/precision.ts';
import type { Column, Remainder } from './column.ts';

/** A column's suppliers are bits in four words. */
export const MAX_COVERED = 128;
const WORDS = 4;

export interface Cover {
  /** Absent if it found none below the limit. */
  columns?: Column[];
  /** Whether it saw every combination. */
  finished: boolean;
}

/**
 * The cheapest columns that cover a remainder exactly, by depth-first search. It branches on the supplier with the fewest
 * columns left (Knuth 2000), and prunes by reduced costs. For a dozen tours this is many times quicker than branch and cut.
 */
export class ExactCover {
  private readonly columns: readonly Column[];
  private readonly masks: Int32Array;
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly reducedCosts: Float64Array;
  /** The columns still possible at each depth, one list after the other. */
  private readonly lists: Int32Array;
  private readonly counts: Int32Array;
  private readonly covered: Uint8Array;
  private readonly idle: number[];
  private readonly chosen: number[] = [];
  /** What the duals make the remainder worth. */
  private readonly base: number;
  private limit = 0.5;
  private work = 0;
  private best?: Column[];

  /** Reduced costs must be up to date, and the columns in their order. `idle` is by vehicle type. */
  constructor({ sites, columns, duals, tours }: Remainder, idle: readonly number[]) {
    const rowOf = new Map(sites.map((site, row) => [site, row]));
    this.columns = columns;
    this.idle = [...idle];
    this.masks = new Int32Array(WORDS * columns.length);
    this.starts = new Int32Array(columns.length + 1);
    this.rows = new Int32Array(columns.reduce((entries, column) => entries + column.sites.length, 0));
    columns.forEach((column, j) => {
      let at = this.starts[j];
      for (const site of column.sites) {
        const row = (this.rows[at++] = rowOf.get(site) ?? 0);
        this.masks[WORDS * j + (row >> 5)] |= 1 << row;
      }
      this.starts[j + 1] = at;
    });
    this.reducedCosts = Float64Array.from(columns, ({ reducedCost }) => reducedCost);
    this.lists = new Int32Array(columns.length * 8);
    this.counts = new Int32Array(sites.length);
    this.covered = new Uint8Array(sites.length);
    this.base = sites.reduce((sum, site) => sum + duals[site], tours < Infinity ? tours * duals[DEPOT] : 0);
  }

  /** `work` counts looks at a column. */
  search(limit: number, work: number): Cover {
    [this.limit, this.work] = [limit, work];
    for (let j = 0; j < this.columns.length; j++) this.lists[j] = j;
    this.branch(0, this.columns.length, this.base);
    return { columns: this.best, finished: this.work > 0 };
  }

  private branch(first: number, end: number, bound: number): void {
    const { lists, masks, reducedCosts, idle } = this;
    const row = this.scarcestRow(first, end);
    if (row < 0) return this.noteCover();
    if (this.counts[row] === 0 || 2 * end - first > lists.length) return;
    const [word, bit] = [row >> 5, 1 << row];
    for (let at = first; at < end && this.work > 0; at++) {
      const j = lists[at];
      if (bound + reducedCosts[j] >= this.limit) break;
      if ((masks[WORDS * j + word] & bit) === 0 || idle[this.columns[j].tour.vehicle] === 0) continue;
      const next = this.listCompatible(j, first, end, this.limit - bound - reducedCosts[j]);
      if (next < 0) continue;
      this.choose(j, 1);
      this.branch(end, next, bound + reducedCosts[j]);
      this.choose(j, 0);
    }
  }

  /** Returns the new list's end; -1 if it would leave a supplier with no column. */
  private listCompatible(chosen: number, first: number, end: number, room: number): number {
    const { lists, masks, reducedCosts } = this;
    const [a, b, c, d] = [masks[WORDS * chosen], masks[WORDS * chosen + 1], masks[WORDS * chosen + 2], masks[WORDS * chosen + 3]];
    let next = end;
    let at = first;
    for (; at < end && reducedCosts[lists[at]] < room; at++) {
      const m = WORDS * lists[at];
      lists[next] = lists[at];
      next += +(((masks[m] & a) | (masks[m + 1] & b) | (masks[m + 2] & c) | (masks[m + 3] & d)) === 0);
    }
    this.work -= at - first + 20;
    return next;
  }

  /** -1 once all are covered. */
  private scarcestRow(first: number, end: number): number {
    const { lists, starts, rows, counts, covered } = this;
    for (let row = 0; row < counts.length; row++) counts[row] = 0;
    for (let at = first; at < end; at++)
      for (let entry = starts[lists[at]], last = starts[lists[at] + 1]; entry < last; entry++) counts[rows[entry]]++;
    let scarcest = -1;
    for (let row = 0; row < counts.length; row++)
      if (covered[row] === 0 && (scarcest < 0 || counts[row] < counts[scarcest])) scarcest = row;
    this.work -= 3 * (end - first) + 30;
    return scarcest;
  }

  private choose(j: number, taken: 0 | 1): void {
    for (let entry = this.starts[j]; entry < this.starts[j + 1]; entry++) this.covered[this.rows[entry]] = taken;
    this.idle[this.columns[j].tour.vehicle] += taken ? -1 : 1;
    if (taken) this.chosen.push(j);
    else this.chosen.pop();
  }

  private noteCover(): void {
    const columns = this.chosen.map((j) => this.columns[j]);
    const cost = columns.reduce((sum, column) => sum + column.cost, 0);
    if (cost < this.limit) [this.best, this.limit] = [columns, cost - SLACK];
  }
}
