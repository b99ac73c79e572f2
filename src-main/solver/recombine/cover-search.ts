/** Set partitioning by depth-first search. With the few routes of one district it is many times quicker than HiGHS. */
import type { Budget } from '../budget.ts';
import { SLACK } from '../problem/precision.ts';
import type { Column } from '../solution/route-pool.ts';

/** The clock is read after this much work, counted in rows looked at. */
const WORK_PER_LOOK = 100_000;

/**
 * Looks for the cheapest cover, which is a set of columns that serves each supplier once. Each supplier is a row. The
 * search branches on the row with the fewest columns, and bounds each branch by what its open rows cost at least.
 */
export class CoverSearch {
  /** The cheapest cover found. */
  best?: Column[];
  /** Only covers whose reduced costs add up to less are looked for. It falls to that of `best`. */
  limit = 0.5;
  workLeft = 0.5;
  private readonly columns: readonly Column[];
  private readonly vehicleDuals: Float64Array;
  private readonly rowCount: number;
  private readonly words: number;
  /** By column: its rows as bits and as a list, and its vehicle. */
  private readonly masks: Int32Array;
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  private readonly vehicles: Int32Array;
  /**
   * The lists of all depths, one after another: the columns that are still possible, and what each would add to that
   * depth's bound.
   */
  private lists: Int32Array;
  private extras: Float64Array;
  private readonly leastShares: Float64Array;
  private readonly counts: Int32Array;
  private readonly idle: Float64Array;
  private readonly taken: number[] = [];
  private readonly budget: Budget;
  private sinceLook = 0;
  private over = false;

  /** `columns` are best given with the lowest reduced cost first. `available` counts the vehicles, by type. */
  constructor(
    columns: readonly Column[],
    sites: readonly number[],
    available: readonly number[],
    vehicleDuals: Float64Array,
    budget: Budget,
  ) {
    const rowCount = sites.length;
    const rowOf = new Int32Array(Math.max(...sites) + 1);
    sites.forEach((site, i) => (rowOf[site] = i + 1));
    this.columns = columns;
    this.vehicleDuals = vehicleDuals;
    this.rowCount = rowCount;
    this.words = (rowCount >> 5) + 1;
    this.masks = new Int32Array(columns.length * this.words);
    this.starts = new Int32Array(columns.length + 1);
    columns.forEach(({ sites: own }, column) => (this.starts[column + 1] = this.starts[column] + own.length));
    this.rows = new Int32Array(this.starts[columns.length]);
    this.vehicles = new Int32Array(columns.length);
    this.lists = new Int32Array(4 * columns.length);
    this.extras = new Float64Array(4 * columns.length);
    columns.forEach(({ sites: own, vehicle, reducedCost }, column) => {
      for (let i = 0; i < own.length; i++) {
        const row = (this.rows[this.starts[column] + i] = rowOf[own[i]]);
        this.masks[column * this.words + (row >> 5)] |= 1 << (row & 31);
      }
      this.vehicles[column] = vehicle.index;
      this.lists[column] = column;
      this.extras[column] = reducedCost;
    });
    this.leastShares = new Float64Array(rowCount + 1);
    this.counts = new Int32Array(rowCount + 1);
    this.idle = Float64Array.from(available);
    this.budget = budget;
  }

  /**
   * Runs the search, which can be done only once. Returns true if it looked at every cover before the work or the time
   * ran out.
   */
  run(limit: number, work: number): boolean {
    this.limit = limit;
    this.workLeft = work;
    this.cover(0, this.vehicles.length, this.rowCount, 0);
    return !this.over;
  }

  /**
   * Covers the rows that are still `open`, with the listed columns from `first` up to `end`. Any cover by them costs
   * `bound` plus their extras.
   */
  private cover(first: number, end: number, open: number, bound: number): void {
    if (open === 0) {
      // The limit counts on the duals of all vehicles, so those left idle are taken off again.
      this.vehicleDuals.forEach((dual, index) => (bound -= dual && dual * this.idle[index]));
      if (bound >= this.limit - SLACK) return;
      this.limit = bound;
      this.best = this.taken.map((column) => this.columns[column]);
      return;
    }
    bound += this.leastTotal(first, end, open);
    if (!(bound < this.limit)) return;
    end = this.dropHopeless(first, end, this.limit - bound);
    const row = this.scarcestRow();
    for (let at = first; at < end && !this.over; at++) {
      const column = this.lists[at];
      const next = bound + this.extras[at];
      if (next >= this.limit || (this.masks[column * this.words + (row >> 5)] & (1 << (row & 31))) === 0) continue;
      if (this.idle[this.vehicles[column]] < 1) continue;
      this.idle[this.vehicles[column]]--;
      this.taken.push(column);
      const rest = open - (this.starts[column + 1] - this.starts[column]);
      this.cover(end, this.listBeside(column, first, end, this.limit - next), rest, next);
      this.taken.pop();
      this.idle[this.vehicles[column]]++;
    }
  }

  /**
   * Gives a lower bound for the open rows. Each column's extra is spread evenly over its rows, and each row counts with
   * the least share that it gets. The bound is Infinity if some row has no column.
   */
  private leastTotal(first: number, end: number, open: number): number {
    const { lists, extras, starts, rows, leastShares } = this;
    leastShares.fill(Infinity);
    for (let at = first; at < end; at++) {
      const from = starts[lists[at]];
      const to = starts[lists[at] + 1];
      const share = extras[at] / (to - from);
      for (let i = from; i < to; i++) if (share < leastShares[rows[i]]) leastShares[rows[i]] = share;
    }
    let total = 0;
    for (let row = 1; row < leastShares.length; row++) {
      if (leastShares[row] === Infinity) continue;
      total += leastShares[row];
      open--;
    }
    this.spend(this.rowCount + 8 * (end - first));
    return open === 0 ? total : Infinity;
  }

  /**
   * Takes the least shares off the extras, drops the columns that no longer fit in `room`, and counts each row's
   * columns. Returns the list's new end.
   */
  private dropHopeless(first: number, end: number, room: number): number {
    const { lists, extras, starts, rows, leastShares, counts } = this;
    counts.fill(0);
    let kept = first;
    for (let at = first; at < end; at++) {
      const column = lists[at];
      let extra = extras[at];
      for (let i = starts[column]; i < starts[column + 1]; i++) extra -= leastShares[rows[i]];
      if (extra >= room) continue;
      for (let i = starts[column]; i < starts[column + 1]; i++) counts[rows[i]]++;
      lists[kept] = column;
      extras[kept++] = extra;
    }
    this.spend(8 * (end - first));
    return kept;
  }

  private scarcestRow(): number {
    const { counts, leastShares } = this;
    let scarcest = 0;
    for (let row = 1; row < counts.length; row++)
      if (leastShares[row] < Infinity && (scarcest === 0 || counts[row] < counts[scarcest])) scarcest = row;
    return scarcest;
  }

  /** Appends the columns that share no row with this one, and returns their end. */
  private listBeside(column: number, first: number, end: number, room: number): number {
    if (2 * end - first > this.lists.length) this.grow();
    const { lists, extras, masks, words } = this;
    let next = end;
    for (let at = first; at < end; at++) {
      let shared = 0;
      for (let word = 0; word < words; word++) shared |= masks[lists[at] * words + word] & masks[column * words + word];
      if (shared !== 0 || extras[at] >= room) continue;
      lists[next] = lists[at];
      extras[next++] = extras[at];
    }
    this.spend(2 * (end - first));
    return next;
  }

  private grow(): void {
    const { lists, extras } = this;
    (this.lists = new Int32Array(2 * lists.length)).set(lists);
    (this.extras = new Float64Array(2 * extras.length)).set(extras);
  }

  private spend(work: number): void {
    if ((this.workLeft -= work) <= 0) this.over = true;
    if ((this.sinceLook += work) < WORK_PER_LOOK) return;
    this.sinceLook = 0;
    if (this.budget.spent()) this.over = true;
  }
}
