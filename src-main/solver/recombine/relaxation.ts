import { PARAMETERS } from '../parameters.ts';
import type { Column } from '../solution/route-pool.ts';
import { QuasiNewton } from './quasi-newton.ts';

/** A set-partitioning problem: suppliers to be covered once each, by routes for which there are vehicles. */
export interface Partitioning {
  sites: number[];
  /** By vehicle type: how many may be used. Infinity for a type of which there are plenty. */
  fleet: number[];
  /** Whether all of the `fleet` must be used. That keeps the relaxation from saving a fraction of a vehicle. */
  usesAll: boolean;
  /** The columns that serve no supplier outside `sites`. */
  columns: Column[];
  /** What covering each of the day's sites is worth, and then using each vehicle type. */
  duals: Float64Array;
}

export interface Fit {
  /** The columns that may have a share. */
  core: Column[];
  /** An estimate of the linear programme's value. It is no bound. */
  estimate: number;
}

/**
 * A column's share falls from 1 to 0 as its reduced cost rises from 0 to this many blurs. The powers in `negatedDual`
 * are written for this value.
 */
const REACH = 8;

/**
 * Solves the linear relaxation of set partitioning roughly, through its dual. Each column gets a share that falls
 * smoothly with its reduced cost, and the duals move until the shares cover each supplier once. The "blur" is the width
 * of that smoothing, in money.
 *
 * A fit takes under a millisecond. Its duals are less extreme than those of a simplex solution, and its shares are
 * spread over more columns, so it also guides a dive better.
 */
export class Relaxation {
  private readonly uncoveredCosts: Float64Array;
  private readonly minimiser: QuasiNewton;
  /** For each dual, the index of its row, or -1. The suppliers' rows come first. */
  private readonly rowOf: Int32Array;
  private readonly demands: Float64Array;
  private readonly anchor: Float64Array;
  private readonly point: Float64Array;
  /**
   * The core as compressed sparse columns. After it comes one column for each supplier, which stands for leaving it
   * out.
   */
  private starts = new Int32Array(0);
  private rows = new Int32Array(0);
  private costs = new Float64Array(0);
  private shares = new Float64Array(0);
  private columnCount = 0;
  /** The rows from here on are limits, which need not be reached. */
  private firstLimit = 0;
  private blur = 0.5;

  /** `uncoveredCosts` has, by site, the price of covering it with no column. */
  constructor(uncoveredCosts: Float64Array, vehicleCount: number) {
    const size = uncoveredCosts.length + vehicleCount;
    this.uncoveredCosts = uncoveredCosts;
    this.minimiser = new QuasiNewton(size);
    this.rowOf = new Int32Array(size);
    [this.demands, this.anchor, this.point] = [0, 1, 2].map(() => new Float64Array(size));
  }

  /** Moves the problem's duals, and sets the core's shares. */
  fit(problem: Partitioning, blur: number): Fit {
    const { sites, duals, fleet } = problem;
    const { anchor, rowOf, demands } = this;
    const settings = PARAMETERS.relaxation;
    const firstVehicle = this.uncoveredCosts.length;
    const owners = [...sites];
    demands.fill(1, 0, sites.length);
    fleet.forEach((count, index) => {
      rowOf[firstVehicle + index] = -1;
      if (count === Infinity) duals[firstVehicle + index] = 0;
      else if (count > 0) demands[owners.push(firstVehicle + index) - 1] = count;
    });
    const point = this.point.subarray(0, owners.length);
    owners.forEach((owner, row) => (point[(rowOf[owner] = row)] = duals[owner]));
    this.blur = blur;
    this.firstLimit = problem.usesAll ? owners.length : sites.length;
    for (let pass = 1; ; pass++) {
      const core = coreOf(problem, settings.coreBlurs * blur);
      this.load(core, sites);
      anchor.set(point);
      this.minimiser.minimise(this.negatedDual, point, blur / 5, settings.tolerance, settings.steps);
      let moved = 0;
      for (let row = 0; row < owners.length; row++) {
        duals[owners[row]] = point[row];
        moved += Math.abs(point[row] - anchor[row]);
      }
      if (pass < settings.passes && (settings.tether * moved) / blur > settings.settled * sites.length) continue;
      for (let j = 0; j < core.length; j++) core[j].share = this.shares[j];
      return { core, estimate: this.estimateAt(point) };
    }
  }

  private load(core: readonly Column[], sites: readonly number[]): void {
    const { rowOf, uncoveredCosts } = this;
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
      const vehicleRow = rowOf[uncoveredCosts.length + column.vehicle.index];
      costs[count] = column.price;
      for (let i = 0; i < column.sites.length; i++) rows[at++] = rowOf[column.sites[i]];
      if (vehicleRow >= 0) rows[at++] = vehicleRow;
    }
    for (let i = 0; i < sites.length; i++, starts[++count] = at) {
      costs[count] = uncoveredCosts[sites[i]];
      rows[at++] = i;
    }
    this.columnCount = count;
  }

  private readonly negatedDual = (point: Float64Array, gradient: Float64Array): number => {
    const { starts, rows, costs, shares, anchor, demands, blur, columnCount } = this;
    // Duals are pulled towards where they were, since the core was chosen for those values.
    const tether = PARAMETERS.relaxation.tether / blur;
    const perCost = 1 / (REACH * blur);
    let value = 0;
    for (let row = 0; row < point.length; row++) {
      const moved = point[row] - anchor[row];
      // A limit's dual may not be positive. It may pass 0 by one blur, over which the limit's demand fades away.
      const over = row >= this.firstLimit && point[row] > 0 ? point[row] / blur : 0;
      gradient[row] = tether * moved - demands[row] * (1 - over);
      value += moved * (0.5 * tether * moved - demands[row]) + 0.5 * demands[row] * blur * over * over;
    }
    for (let j = 0; j < columnCount; j++) {
      const first = starts[j];
      const end = starts[j + 1];
      let gain = -costs[j];
      for (let at = first; at < end; at++) gain += point[rows[at]];
      // The share is the seventh power of this base, and goes on as a straight line above 1. That is shaped like an
      // exponential, but is quicker and cannot overflow.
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
    const { starts, rows, costs, shares, demands } = this;
    let estimate = 0;
    for (let row = 0; row < point.length; row++)
      estimate += demands[row] * (row < this.firstLimit ? point[row] : Math.min(0, point[row]));
    for (let j = 0; j < this.columnCount; j++) {
      if (shares[j] === 0) continue;
      let reducedCost = costs[j];
      for (let at = starts[j]; at < starts[j + 1]; at++) reducedCost -= point[rows[at]];
      estimate += (reducedCost < 0 ? 1 : PARAMETERS.relaxation.shortfall) * shares[j] * reducedCost;
    }
    return estimate;
  }
}

/**
 * Gives the core: the columns whose reduced cost is below `limit`, up to a number for each supplier. It also brings
 * every column's reduced cost up to date.
 */
export function coreOf({ columns, duals, sites, fleet }: Partitioning, limit: number): Column[] {
  const firstVehicle = duals.length - fleet.length;
  const core: Column[] = [];
  for (let j = 0; j < columns.length; j++) {
    const column = columns[j];
    let reducedCost = column.price - duals[firstVehicle + column.vehicle.index];
    for (let i = 0; i < column.sites.length; i++) reducedCost -= duals[column.sites[i]];
    column.reducedCost = reducedCost;
    if (reducedCost < limit) core.push(column);
  }
  const most = PARAMETERS.relaxation.corePerSupplier * sites.length;
  if (core.length <= most) return core;
  const cutoff = Float64Array.from(core, ({ reducedCost }) => reducedCost).sort()[most];
  return core.filter(({ reducedCost }) => reducedCost < cutoff);
}
