import type { DualEstimate, Lagrangian } from './lagrangian.ts';
import { MasterProblem } from './master-problem.ts';

/** How far the master problem may move a dual, as a share of its size. It grows while the bound rises. */
const REACH = { first: 0.3, least: 0.08, most: 3, growth: 1.3, decay: 0.8 };
/** The weights to try for the radial part of the first duals, for as long as the relaxation's cost rises. */
const RADIAL_WEIGHTS = [1, 0.75, 0.55, 0.4, 0.25, 0];

/**
 * Raises a Lagrangian bound by column generation, stabilised as in a proximal bundle method. A bound is kept for each
 * number of routes, since any duals give one for all numbers: the least of them holds for the day.
 */
export class ColumnGeneration {
  private readonly lagrangian: Lagrangian;
  private readonly master: MasterProblem;
  private readonly fewestRoutes: number;
  /** By row: about how large its dual is. The last two rows hold the number of routes from below and from above. */
  private readonly sizes: number[];
  /** By the number of routes: the best bound, and the duals that gave it. */
  private readonly bounds: Float64Array;
  private readonly duals: Float64Array[] = [];
  /** The number of routes being worked on. Absent: any from the fewest. */
  private routes?: number;
  /** The best duals so far, and the relaxation's cost with them. */
  private centre: Float64Array;
  private height = -Infinity;
  private reach = REACH.first;

  /** `target` is about what a plan costs, and only scales the steps. */
  constructor(lagrangian: Lagrangian, fewestRoutes: number, estimates: readonly DualEstimate[], target: number) {
    const { suppliers, rightSides } = lagrangian;
    const rows = Array.from({ length: rightSides.length + 2 }, (_, row) => row);
    const typicalDual = target / suppliers || 1;
    const typicalRoute = target / fewestRoutes || 1;
    this.lagrangian = lagrangian;
    this.master = new MasterProblem(rows.length, rows.slice(suppliers), typicalDual);
    this.fewestRoutes = fewestRoutes;
    this.bounds = new Float64Array(suppliers + 1).fill(-Infinity);
    const dualsAt = (weight: number): Float64Array =>
      Float64Array.from(rows, (row) => (row < suppliers ? estimates[row].arcIn + weight * estimates[row].radial : 0));
    this.centre = dualsAt(0);
    for (const weight of RADIAL_WEIGHTS) if (!this.tryDuals(dualsAt(weight))) break;
    this.sizes = rows.map((row) => (row < suppliers ? (this.centre[row] + typicalDual) / 2 : typicalRoute));
  }

  get bound(): number {
    return this.bounds[this.cheapestOf(this.bounds)];
  }

  get work(): number {
    return this.lagrangian.work + this.master.work;
  }

  /** Solves the master problem, and prices its duals over the likely arcs. */
  step(): void {
    const rightSides = [...this.lagrangian.rightSides, this.routes ?? this.fewestRoutes];
    rightSides.push(-(this.routes ?? this.lagrangian.suppliers));
    const reaches = this.sizes.map((size) => this.reach * size);
    const rose = this.tryDuals(this.master.solve(rightSides, this.centre, reaches));
    this.reach = Math.max(REACH.least, Math.min(REACH.most, this.reach * (rose ? REACH.growth : REACH.decay)));
  }

  /** Prices the best duals over all arcs, which makes a bound of them. */
  certify(): void {
    const costs = this.price(this.centre, true);
    this.centre = this.withRouteDuals(this.centre, costs, this.routes ?? this.cheapestOf(costs));
    costs.forEach((cost, routes) => {
      if (cost > this.bounds[routes])
        [this.bounds[routes], this.duals[routes]] = [cost, this.withRouteDuals(this.centre, costs, routes)];
    });
    this.height = this.heightOf(costs);
  }

  /** Turns to the number of routes whose bound is lowest, which a fraction of a vehicle can no longer hold down. */
  focus(): void {
    const routes = this.cheapestOf(this.bounds);
    if (routes === this.routes) return;
    [this.routes, this.centre, this.height] = [routes, this.duals[routes], this.bounds[routes]];
  }

  /** The relaxation does not depend on the last two duals. For the master, they are what the last of so many routes adds. */
  private withRouteDuals(duals: Float64Array, costs: Float64Array, routes: number): Float64Array {
    const marginal = costs[routes] < Infinity ? costs[routes] - costs[routes - 1] : 0;
    return Float64Array.of(...duals.subarray(0, -2), Math.max(0, marginal), Math.max(0, -marginal));
  }

  /** Makes them the centre if they are better. */
  private tryDuals(duals: Float64Array): boolean {
    const height = this.heightOf(this.price(duals, false));
    const rose = height > this.height && height < Infinity;
    if (rose) [this.centre, this.height] = [duals, height];
    return rose;
  }

  private price(duals: Float64Array, allArcs: boolean): Float64Array {
    const { costs, columns } = this.lagrangian.evaluate(duals, allArcs);
    for (const { rows, entries } of columns) {
      rows.push(duals.length - 2, duals.length - 1);
      entries.push(1, -1);
    }
    this.master.add(columns);
    return costs;
  }

  private heightOf(costs: Float64Array): number {
    return costs[this.routes ?? this.cheapestOf(costs)];
  }

  private cheapestOf(costs: Float64Array): number {
    let cheapest = this.fewestRoutes;
    for (let routes = cheapest + 1; routes < costs.length; routes++)
      if (costs[routes] < costs[cheapest]) cheapest = routes;
    return cheapest;
  }
}
