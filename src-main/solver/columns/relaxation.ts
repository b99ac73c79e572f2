import { DEPOT } from '../problem/network.ts';
import type { Column, Remainder } from './column.ts';
import { QuasiNewton } from './quasi-newton.ts';

/** In blurs: a column's share falls from 1 to nothing as its reduced cost rises from 0 to this. */
const REACH = 8;
/** Only the core is fitted: the columns with a reduced cost below this many blurs, and at most so many a supplier. */
const CORE = { blurs: 16, perSupplier: 30 };
/** Duals are tied to where they were, so that the core stays the right one: a blur's move costs this much cover. */
const TETHER = 0.2;
/** A pass ends when the mean supplier's cover is off by this much, or after so many steps. */
const PASS = { tolerance: 0.02, steps: 25 };
/** Another follows, with a new core, while the tether holds the mean supplier's cover back by more than this. */
const PASSES = { settled: 0.1, most: 5 };
/** The duals' sum falls short of the programme's value by about this share of what the columns taken cost above it. */
const SHORTFALL = 0.7;

export interface Fit {
  /** The columns that may have a share. */
  core: Column[];
  /** Near the linear programme's value. It is no bound. */
  estimate: number;
}

/**
 * Set partitioning's linear relaxation, solved roughly through its dual. Each column gets a share that falls smoothly with
 * its reduced cost, and the duals move until the shares cover each supplier once. This takes under a millisecond, and its
 * central duals and spread shares guide a dive better than a vertex would.
 */
export class Relaxation {
  private readonly aloneCosts: Float64Array;
  private readonly minimiser: QuasiNewton;
  private readonly rowOf: Int32Array;
  private readonly anchor: Float64Array;
  private readonly point: Float64Array;
  /** The core in compressed sparse columns, then one column a supplier for leaving it out. */
  private starts = new Int32Array(0);
  private rows = new Int32Array(0);
  private costs = new Float64Array(0);
  private shares = new Float64Array(0);
  private columnCount = 0;
  private routes = 0;
  private blur = 0.5;

  /** By site: the price of covering it with no column. */
  constructor(aloneCosts: Float64Array) {
    this.aloneCosts = aloneCosts;
    this.minimiser = new QuasiNewton(aloneCosts.length);
    this.rowOf = new Int32Array(aloneCosts.length);
    this.anchor = new Float64Array(aloneCosts.length);
    this.point = new Float64Array(aloneCosts.length);
  }

  /** Moves the remainder's duals, and sets the core's shares. `blur` is in units of cost. */
  fit(remainder: Remainder, blur: number): Fit {
    const { sites, duals, routes } = remainder;
    const { anchor, rowOf } = this;
    const point = this.point.subarray(0, sites.length + 1);
    this.blur = blur;
    this.routes = routes < Infinity ? routes : 0;
    point[0] = duals[DEPOT];
    for (let i = 0; i < sites.length; i++) point[(rowOf[sites[i]] = i + 1)] = duals[sites[i]];
    for (let pass = 1; ; pass++) {
      const core = coreOf(remainder, CORE.blurs * blur);
      this.load(core, sites);
      anchor.set(point);
      this.minimiser.minimise(this.negatedDual, point, blur / 5, PASS.tolerance, PASS.steps);
      duals[DEPOT] = point[0];
      let moved = 0;
      for (let i = 0; i < sites.length; i++) {
        duals[sites[i]] = point[i + 1];
        moved += Math.abs(point[i + 1] - anchor[i + 1]);
      }
      if (pass < PASSES.most && (TETHER * moved) / blur > PASSES.settled * sites.length) continue;
      for (let j = 0; j < core.length; j++) core[j].share = this.shares[j];
      return { core, estimate: this.estimateAt(point) };
    }
  }

  private load(core: readonly Column[], sites: readonly number[]): void {
    const { rowOf } = this;
    let entries = sites.length;
    for (let j = 0; j < core.length; j++) entries += core[j].sites.length + 1;
    if (entries >= this.rows.length) {
      [this.starts, this.rows] = [new Int32Array(2 * entries + 1), new Int32Array(2 * entries + 1)];
      [this.costs, this.shares] = [new Float64Array(2 * entries), new Float64Array(2 * entries)];
    }
    const { starts, rows, costs } = this;
    let [count, at] = [0, 0];
    for (; count < core.length; starts[++count] = at) {
      const column = core[count];
      costs[count] = column.cost;
      for (let i = 0; i < column.sites.length; i++) rows[at++] = rowOf[column.sites[i]];
      if (this.routes > 0) rows[at++] = 0;
    }
    for (let i = 0; i < sites.length; i++, starts[++count] = at) {
      costs[count] = this.aloneCosts[sites[i]];
      rows[at++] = i + 1;
    }
    this.columnCount = count;
  }

  private readonly negatedDual = (point: Float64Array, gradient: Float64Array): number => {
    const { starts, rows, costs, shares, anchor, blur, columnCount } = this;
    const [tether, perCost] = [TETHER / blur, 1 / (REACH * blur)];
    let value = 0;
    for (let row = 0; row < point.length; row++) {
      const [demand, moved] = [row === 0 ? this.routes : 1, point[row] - anchor[row]];
      gradient[row] = tether * moved - demand;
      value += moved * (0.5 * tether * moved - demand);
    }
    for (let j = 0; j < columnCount; j++) {
      const [first, end] = [starts[j], starts[j + 1]];
      let gain = -costs[j];
      for (let at = first; at < end; at++) gain += point[rows[at]];
      // The share is the seventh power of this, and goes on straight above 1: like an exponential, but quick and tame.
      const base = 1 + gain * perCost;
      let share = 0;
      if (base > 1) {
        share = 7 * base - 6;
        value += blur * (1 + 4 * (base - 1) * (1 + share));
      } else if (base > 0) {
        const cube = base * base * base;
        share = cube * cube * base;
        value += blur * share * base;
      }
      shares[j] = share;
      if (share > 0) for (let at = first; at < end; at++) gradient[rows[at]] += share;
    }
    return value;
  };

  private estimateAt(point: Float64Array): number {
    const { starts, rows, costs, shares } = this;
    let estimate = this.routes * point[0];
    for (let row = 1; row < point.length; row++) estimate += point[row];
    for (let j = 0; j < this.columnCount; j++) {
      if (shares[j] === 0) continue;
      let reducedCost = costs[j];
      for (let at = starts[j]; at < starts[j + 1]; at++) reducedCost -= point[rows[at]];
      estimate += (reducedCost < 0 ? 1 : SHORTFALL) * shares[j] * reducedCost;
    }
    return estimate;
  }
}

/** Also brings every column's reduced cost up to date. */
function coreOf({ columns, duals, sites }: Remainder, limit: number): Column[] {
  const core: Column[] = [];
  for (let j = 0; j < columns.length; j++) {
    const column = columns[j];
    let reducedCost = column.cost - duals[DEPOT];
    for (let i = 0; i < column.sites.length; i++) reducedCost -= duals[column.sites[i]];
    column.reducedCost = reducedCost;
    if (reducedCost < limit) core.push(column);
  }
  const most = CORE.perSupplier * sites.length;
  if (core.length <= most) return core;
  const cutoff = Float64Array.from(core, ({ reducedCost }) => reducedCost).sort()[most];
  return core.filter(({ reducedCost }) => reducedCost < cutoff);
}
