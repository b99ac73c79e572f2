/**
 * The three-dimensional bin packing model of Moura et al. (2023), equations (18) to (34). `docs/developers/published-method.md`
 * lists where it departs from the print, and why. Its boxes may float, so it is a relaxation of real packing.
 */
import { sum } from '../../../domain/collections.ts';
import { LinearModel, type Term } from '../../mip/linear-model.ts';

/** Along x, y and z; or a box's length, width and height. */
export type Triple<T = number> = readonly [T, T, T];

export interface PackingItem {
  sides: Triple;
  /** The paper's Oz: which sides may point up. */
  vertical: Triple<boolean>;
  weightKg: number;
}

export interface Bin {
  size: Triple;
  cost: number;
  maxLoadKg: number;
}

export interface PackingProblem {
  /** "cost": every item, in the cheapest bins (18). "volume": the most volume into the bins that there are. */
  objective: 'cost' | 'volume';
  items: readonly PackingItem[];
  bins: readonly Bin[];
  /** Whether up and down differ, so that a packing may not be mirrored in z. */
  gravity: boolean;
  /** The sets of items that are in the bins at the same time. If this is absent, all the items are. */
  legs?: readonly (readonly number[])[];
  /** Whether the first item may be anywhere above the second. */
  mayBeAbove?(upper: number, lower: number): boolean;
}

export interface Placement {
  bin: number;
  corner: Triple;
  extent: Triple;
}

interface ItemColumns {
  /** The paper's beta_kb, for each bin k. */
  inBin: number[];
  /** x_b, y_b and z_b. */
  centre: number[];
  /** The paper's bxL_b to bzH_b, indexed by axis and then by side. */
  turns: number[][];
}

interface PairColumns {
  b: number;
  l: number;
  /** The paper's G_bl, which is 1 if both items are in the same bin. */
  together: number;
  /** By axis: P, R, T (1 if this axis need not part them) and Q, S, U (1 if l is the further one). */
  free: number[];
  swapped: number[];
}

const AXES = [0, 1, 2] as const;
const Z = 2;
/** Positions come back a little under whole millimetres. */
const ROUNDING_MM = 0.05;

export const volumeOf = ([a, b, c]: Triple): number => a * b * c;
const byAxis = (figureOf: (axis: number) => number): Triple => [figureOf(0), figureOf(1), figureOf(2)];
const scaled = (terms: readonly Term[], factor: number): Term[] => terms.map(([column, by]) => [column, by * factor]);
const ones = (columns: readonly number[]): Term[] => columns.map((column) => [column, 1]);

export class PackingModel {
  readonly model: LinearModel;
  private readonly problem: PackingProblem;
  /** The paper's D_k, which is 1 if bin k is used. */
  private readonly used: number[];
  private readonly items: ItemColumns[];
  private readonly pairs: PairColumns[] = [];
  /** For each axis, a length that no bin or item exceeds. It serves as every big M. */
  private readonly reach: Triple;

  /** With the objective "volume", the model's objective is minus the share of the items' volume that is loaded. */
  constructor(name: string, problem: PackingProblem) {
    const { items, bins, objective, legs = [[...items.keys()]] } = problem;
    const model = (this.model = new LinearModel(name));
    const allVolume = sum(items, ({ sides }) => volumeOf(sides));
    this.problem = problem;
    this.reach = byAxis((axis) => Math.max(...bins.map(({ size }) => size[axis]), ...items.flatMap((b) => b.sides)));
    // (18)
    this.used = bins.map(({ cost }) => model.binary(objective === 'cost' ? cost : 0));
    this.items = items.map(({ sides, vertical }) => ({
      inBin: bins.map(() => model.binary(objective === 'volume' ? -volumeOf(sides) / allVolume : 0)),
      centre: AXES.map((axis) => model.column({ upper: this.reach[axis] })),
      // The second half of (32): a side that may not point up is fixed at 0 there.
      turns: AXES.map((axis) => vertical.map((up) => model.column({ upper: axis < Z || up ? 1 : 0, integer: true }))),
    }));
    for (const b of items.keys()) this.place(b);
    for (const k of bins.keys()) for (const leg of legs) this.limitBin(k, leg);
    for (const l of items.keys()) {
      const earlier = [...Array(l).keys()].filter((b) => legs.some((leg) => leg.includes(b) && leg.includes(l)));
      const pairs = earlier.map((b) => this.keepApart(b, l));
      if (pairs.length === l) this.breakSymmetry(l, pairs);
    }
  }

  /**
   * Each item's placement, or undefined if it is left out. Rounding all corners down keeps boxes of whole sizes apart.
   */
  placementsOf(values: ArrayLike<number>): (Placement | undefined)[] {
    return this.items.map(({ inBin, centre }, b) => {
      const bin = inBin.findIndex((column) => values[column] > 0.5);
      const extent = byAxis((axis) => sum(this.extent(b, axis), ([column, side]) => side * Math.round(values[column])));
      const corner = byAxis((axis) => Math.floor(values[centre[axis]] - extent[axis] / 2 + ROUNDING_MM));
      return bin < 0 ? undefined : { bin, corner, extent };
    });
  }

  /**
   * Every column's value for a packing of all the items. Of bins that are alike, the packing must use the first ones.
   */
  startFrom(placements: readonly Placement[]): Float64Array {
    const values = new Float64Array(this.model.cost.length);
    const centres = this.mirroredCentres(placements);
    placements.forEach(({ bin, extent }, b) => {
      const { inBin, centre, turns } = this.items[b];
      const { sides, vertical } = this.problem.items[b];
      values[this.used[bin]] = values[inBin[bin]] = 1;
      const unplaced = new Set<number>(AXES);
      for (const axis of AXES.toReversed()) {
        const side = [...unplaced].find((one) => sides[one] === extent[axis] && (axis < Z || vertical[one])) ?? 0;
        unplaced.delete(side);
        values[turns[axis][side]] = 1;
        values[centre[axis]] = centres[b][axis];
      }
    });
    for (const { b, l, together, free, swapped } of this.pairs) {
      values[together] = Number(placements[b].bin === placements[l].bin);
      const distances = byAxis((axis) => centres[l][axis] - centres[b][axis]);
      // Only the first axis that parts them is used, so that an item does not count as above one that is beside it.
      const parting = AXES.find(
        (axis) => 2 * Math.abs(distances[axis]) >= placements[b].extent[axis] + placements[l].extent[axis],
      );
      for (const axis of AXES) {
        values[free[axis]] = Number(axis !== parting);
        values[swapped[axis]] = Number(axis === parting && distances[axis] > 0);
      }
    }
    return values;
  }

  /** Xbx_b, Ybx_b or Zbx_b: the first halves of (30) to (32). */
  private extent(b: number, axis: number): Term[] {
    return this.items[b].turns[axis].map((column, side) => [column, this.problem.items[b].sides[side]]);
  }

  /** (21), as how far XX_b, YY_b or ZZ_b falls short of `reach`: an item that is in no bin has room enough. */
  private shortfall(b: number, axis: number): Term[] {
    return this.items[b].inBin.map((column, k) => [column, this.reach[axis] - this.problem.bins[k].size[axis]]);
  }

  private place(b: number): void {
    const { model } = this;
    const { inBin, centre, turns } = this.items[b];
    for (const axis of AXES) {
      const half = scaled(this.extent(b, axis), 0.5);
      // (19) and (20)
      model.atLeast([[centre[axis], 1], ...scaled(half, -1)], 0);
      model.atMost([[centre[axis], 1], ...half, ...this.shortfall(b, axis)], this.reach[axis]);
      // The second halves of (30) to (32): one side along each axis. (33): each side along one axis.
      model.equal(ones(turns[axis]), 1);
      model.equal(ones(turns.map((bySide) => bySide[axis])), 1);
    }
    // (22), and (23) as one row for each bin.
    model.between(this.problem.objective === 'cost' ? 1 : 0, ones(inBin), 1);
    inBin.forEach((column, k) =>
      model.atMost(
        [
          [column, 1],
          [this.used[k], -1],
        ],
        0,
      ),
    );
  }

  /** (24), the weight limit that the paper lacks, and an order among bins that are alike. */
  private limitBin(k: number, leg: readonly number[]): void {
    const { items, bins } = this.problem;
    const { size, maxLoadKg } = bins[k];
    const load = (figureOf: (item: PackingItem) => number): Term[] =>
      leg.map((b) => [this.items[b].inBin[k], figureOf(items[b])]);
    this.model.atMost([...load(({ sides }) => volumeOf(sides) / volumeOf(size)), [this.used[k], -1]], 0);
    if (maxLoadKg < Infinity) this.model.atMost([...load((item) => item.weightKg), [this.used[k], -maxLoadKg]], 0);
    if (bins[k] === bins[k - 1])
      this.model.atMost(
        [
          [this.used[k], 1],
          [this.used[k - 1], -1],
        ],
        0,
      );
  }

  private keepApart(b: number, l: number): PairColumns {
    const { model, items } = this;
    const [free, swapped] = [0, 1].map(() => AXES.map(() => model.binary()));
    const pair = { b, l, together: model.binary(), free, swapped };
    this.pairs.push(pair);
    // (25) to (27): (X_b + X_l) / 2 <= x_b - x_l + M (P + Q), and <= x_l - x_b + M (1 + P - Q).
    for (const axis of AXES) {
      const bigM = this.reach[axis];
      const needed: Term[] = [...scaled([...this.extent(b, axis), ...this.extent(l, axis)], 0.5), [free[axis], -bigM]];
      const lead: Term[] = [
        [items[b].centre[axis], 1],
        [items[l].centre[axis], -1],
        [swapped[axis], bigM],
      ];
      model.atMost([...needed, ...scaled(lead, -1)], 0);
      model.atMost([...needed, ...lead], bigM);
    }
    // (28) and (29)
    model.atMost(ones([...free, pair.together]), 3);
    for (const k of this.used.keys())
      model.atMost([...ones([items[b].inBin[k], items[l].inBin[k]]), [pair.together, -1]], 1);
    if (this.problem.mayBeAbove?.(b, l) === false) model.atLeast(ones([free[Z], swapped[Z]]), 1);
    if (this.problem.mayBeAbove?.(l, b) === false)
      model.atLeast(
        [
          [free[Z], 1],
          [swapped[Z], -1],
        ],
        0,
      );
    return pair;
  }

  /** (34): the first item in each bin lies in the nearer half, along each axis in which a packing may be mirrored. */
  private breakSymmetry(l: number, pairs: readonly PairColumns[]): void {
    for (const axis of this.mirrorAxes) {
      const others = pairs.map(({ together }): Term => [together, -this.reach[axis]]);
      const terms: Term[] = [[this.items[l].centre[axis], 1], ...scaled(this.shortfall(l, axis), 0.5), ...others];
      this.model.atMost(terms, this.reach[axis] / 2);
    }
  }

  private get mirrorAxes(): readonly number[] {
    return this.problem.gravity ? AXES.slice(0, Z) : AXES;
  }

  /** The items' centres, with each bin mirrored as (34) asks. */
  private mirroredCentres(placements: readonly Placement[]): Triple[] {
    const centreOf = ({ corner, extent }: Placement, axis: number): number => corner[axis] + extent[axis] / 2;
    return placements.map((placement) => {
      const first = placements.find(({ bin }) => bin === placement.bin) ?? placement;
      const { size } = this.problem.bins[placement.bin];
      return byAxis((axis) => {
        const mirrored = this.mirrorAxes.includes(axis) && centreOf(first, axis) > size[axis] / 2;
        return mirrored ? size[axis] - centreOf(placement, axis) : centreOf(placement, axis);
      });
    });
  }
}
