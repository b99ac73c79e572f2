import type { Lagrangian } from './lagrangian.ts';

/** Of the newest slope in the direction. */
const NEWEST_WEIGHT = 0.1;
const STEP = { first: 0.1, most: 2, growth: 1.2, decay: 0.7, patience: 4 };
/** Every so many steps the duals are priced over all arcs, which makes a bound of them. */
const STEPS_PER_BOUND = 12;

/**
 * Raises a Lagrangian bound by the volume algorithm. A bound is kept for each number of
 * routes, since any duals give one for all numbers: the least of them holds for the day.
 */
export class Ascent {
  private readonly lagrangian: Lagrangian;
  private readonly fewestRoutes: number;
  private readonly target: number;
  /** By the number of routes: the best bound, and the duals that gave it. */
  private readonly bounds: Float64Array;
  private readonly duals: Float64Array[] = [];
  /** The number of routes being worked on. Absent: whichever is cheapest at each step. */
  private routes?: number;
  private centre: Float64Array;
  private height = -Infinity;
  private direction?: Float64Array;
  private stepSize = STEP.first;
  private failures = 0;

  /** `target` is about what a good plan costs. It only scales the steps. */
  constructor(lagrangian: Lagrangian, fewestRoutes: number, target: number) {
    this.lagrangian = lagrangian;
    this.fewestRoutes = fewestRoutes;
    this.target = target;
    this.bounds = new Float64Array(lagrangian.suppliers + 1).fill(-Infinity);
    this.centre = lagrangian.firstDuals;
  }

  get bound(): number {
    return this.bounds[this.cheapestOf(this.bounds)];
  }

  /** Some steps, fewer if `over` says so, and then a bound. */
  climb(over: () => boolean): void {
    for (let i = 0; i < STEPS_PER_BOUND && !over(); i++) this.step();
    const { costs, slope } = this.lagrangian.evaluate(this.centre, true);
    costs.forEach((cost, routes) => {
      if (cost > this.bounds[routes]) [this.bounds[routes], this.duals[routes]] = [cost, this.centre];
    });
    const routes = this.routes ?? this.cheapestOf(costs);
    this.height = costs[routes];
    if (this.height < Infinity) this.steer(slope(routes));
  }

  /** Turns to the number of routes whose bound is lowest, which a fraction of a vehicle can no longer hold down. */
  focus(): void {
    const routes = this.cheapestOf(this.bounds);
    if (routes === this.routes || !this.duals[routes]) return;
    [this.routes, this.centre, this.height] = [routes, this.duals[routes], this.bounds[routes]];
    this.stepSize = Math.max(this.stepSize, 0.02);
  }

  private step(): void {
    const { direction, centre } = this;
    const { suppliers } = this.lagrangian;
    let trial = centre;
    if (direction) {
      const room = Math.max(this.target - this.height, 0.02 * this.target);
      const length =
        (this.stepSize * room) /
        Math.max(
          direction.reduce((total, part) => total + part * part, 0),
          1e-6,
        );
      trial = centre.map((dual, i) => Math.max(i < suppliers ? -Infinity : 0, dual + length * direction[i]));
    }
    const { costs, slope } = this.lagrangian.evaluate(trial, false);
    const routes = this.routes ?? this.cheapestOf(costs);
    if (costs[routes] === Infinity) return;
    if (costs[routes] > this.height) {
      [this.centre, this.height, this.failures] = [trial, costs[routes], 0];
      this.stepSize = Math.min(STEP.most, this.stepSize * STEP.growth);
    } else if (++this.failures % STEP.patience === 0) this.stepSize *= STEP.decay;
    this.steer(slope(routes));
  }

  private steer(slope: Float64Array): void {
    const { suppliers } = this.lagrangian;
    // A count that is kept, and has no price, has nowhere to go.
    const usable = slope.map((part, i) => (i >= suppliers && this.centre[i] === 0 ? Math.max(0, part) : part));
    this.direction = this.direction?.map((part, i) => part + NEWEST_WEIGHT * (usable[i] - part)) ?? usable;
  }

  private cheapestOf(costs: Float64Array): number {
    let cheapest = this.fewestRoutes;
    for (let routes = cheapest + 1; routes < costs.length; routes++)
      if (costs[routes] < costs[cheapest]) cheapest = routes;
    return cheapest;
  }
}
