import type { DualEstimate, Lagrangian } from './lagrangian.ts';
import { MasterProblem } from './master-problem.ts';

/** How far the master problem may move a dual, as a share of its size. It grows while the bound rises. */
const REACH = { first: 0.3, least: 0.08, most: 3, growth: 1.3, decay: 0.8 };
/** The first duals are `arcIn` plus a weight times `radial`. These weights are tried for as long as the bound rises. */
const RADIAL_WEIGHTS = [1, 0.75, 0.55, 0.4, 0.25, 0];

/**
 * Raises a Lagrangian bound by column generation, stabilised as in a proximal bundle method. Any duals give a bound for
 * every number of routes, so the best bound for each number is kept. The least of those holds for the day.
 */
export class ColumnGeneration {
  private readonly lagrangian: Lagrangian;
  private readonly master: MasterProblem;
  private readonly fewestRoutes: number;
  /** The typical size of each row's dual. The last two rows limit the number of routes from below and from above. */
  private readonly sizes: number[];
  /** For each number of routes, the best bound so far and the duals that gave it. */
  private readonly bounds: Float64Array;
  private readonly duals: Float64Array[] = [];
  /**
   * The number of routes whose bound is being raised. If it is absent, any number from `fewestRoutes` up is allowed.
   */
  private routes?: number;
  /** `centre` holds the best duals so far, and `height` is the relaxation's cost with them. */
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

  /** Solves the master problem, and prices its duals over the likely arcs only, which is quick but proves nothing. */
  step(): void {
    const rightSides = [...this.lagrangian.rightSides, this.routes ?? this.fewestRoutes];
    rightSides.push(-(this.routes ?? this.lagrangian.suppliers));
    const reaches = this.sizes.map((size) => this.reach * size);
    const rose = this.tryDuals(this.master.solve(rightSides, this.centre, reaches));
    this.reach = Math.max(REACH.least, Math.min(REACH.most, this.reach * (rose ? REACH.growth : REACH.decay)));
  }

  /** Prices the best duals over all arcs, which turns their cost into a proved bound. */
  certify(): void {
    const costs = this.price(this.centre, true);
    this.centre = this.withRouteDuals(this.centre, costs, this.routes ?? this.cheapestOf(costs));
    costs.forEach((cost, routes) => {
      if (cost > this.bounds[routes])
        [this.bounds[routes], this.duals[routes]] = [cost, this.withRouteDuals(this.centre, costs, routes)];
    });
    this.height = this.heightOf(costs);
  }

  /**
   * Fixes the number of routes at the one with the lowest bound, so that a fraction of a vehicle no longer keeps it
   * low.
   */
  focus(): void {
    const routes = this.cheapestOf(this.bounds);
    if (routes === this.routes) return;
    [this.routes, this.centre, this.height] = [routes, this.duals[routes], this.bounds[routes]];
  }

  /** Sets the last two duals to what the last of these routes adds to the cost. Only the master problem uses them. */
  private withRouteDuals(duals: Float64Array, costs: Float64Array, routes: number): Float64Array {
    const marginal = costs[routes] < Infinity ? costs[routes] - costs[routes - 1] : 0;
    return Float64Array.of(...duals.subarray(0, -2), Math.max(0, marginal), Math.max(0, -marginal));
  }

  /** Prices these duals, and makes them the centre if they give a higher cost. */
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
