/** The relaxation in which suppliers need not be visited once, nor the fleet's counts be kept, at a price. */
import { sum } from '../../../domain/collections.ts';
import { type Crew, crewOf } from './crew.ts';
import type { RelaxedDay } from './relaxed-day.ts';
import { RoutePricer } from './route-pricer.ts';

export interface Evaluation {
  /** By the number of routes: the relaxation's cost. */
  costs: Float64Array;
  /** A subgradient at that many routes. */
  slope(routes: number): Float64Array;
}

/** Duals are one for each supplier, then one for each crew's count. A plan's routes end at different suppliers. */
export class Lagrangian {
  readonly suppliers: number;
  /** The cheapest way into each supplier, which makes a fair first dual. */
  readonly firstDuals: Float64Array;
  readonly crews: (Crew & { pricer: RoutePricer })[];
  private readonly constantCost: number;

  constructor(relaxed: RelaxedDay) {
    const suppliers = (this.suppliers = relaxed.depot);
    const available = relaxed.day.territory.vehicles.filter(({ count }) => count > 0);
    this.constantCost = relaxed.constantCost;
    this.firstDuals = new Float64Array(suppliers + available.length).fill(Infinity, 0, suppliers);
    this.crews = available.map((vehicle) => {
      const crew = crewOf(relaxed, vehicle);
      crew.arcCosts.forEach((cost, arc) => {
        const to = arc % (suppliers + 1);
        if (to < suppliers && cost < this.firstDuals[to]) this.firstDuals[to] = cost;
      });
      const mostRoutes = Math.min(suppliers, crew.mostRoutes);
      return { ...crew, mostRoutes, pricer: new RoutePricer(crew.arcCosts, crew.resource) };
    });
  }

  get work(): number {
    return sum(this.crews, ({ pricer }) => pricer.work);
  }

  /** The costs are lower bounds only with `allArcs`. The slope must be asked for before the next evaluation. */
  evaluate(duals: Float64Array, allArcs: boolean): Evaluation {
    const { suppliers, crews } = this;
    for (const { pricer } of crews) pricer.price(duals, allArcs);
    const routes = Array.from({ length: suppliers }, (_, last) => {
      const offers = crews.map(
        ({ routeCost, pricer }, crew) => routeCost + duals[suppliers + crew] + pricer.routeCosts[last],
      );
      const cost = Math.min(...offers);
      return { last, cost, crew: offers.indexOf(cost) };
    });
    routes.sort((a, b) => a.cost - b.cost || 0);
    const costs = new Float64Array(suppliers + 1);
    costs[0] = this.constantCost + sum(duals.subarray(0, suppliers), (dual) => dual);
    crews.forEach(({ mostRoutes }, crew) => (costs[0] -= mostRoutes * duals[suppliers + crew]));
    routes.forEach(({ cost }, i) => (costs[i + 1] = costs[i] + cost));

    const slope = (count: number): Float64Array => {
      const missing = duals.map((_, i) => (i < suppliers ? 1 : -crews[i - suppliers].mostRoutes));
      for (const { last, crew } of routes.slice(0, count)) {
        missing[suppliers + crew]++;
        for (const node of crews[crew].pricer.routeTo(last)) missing[node]--;
      }
      return missing;
    };
    return { costs, slope };
  }
}
