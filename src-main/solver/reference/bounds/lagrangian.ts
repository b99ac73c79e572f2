/**
 * The Lagrangian relaxation of a day. It drops the rules that each supplier is served once and that the fleet's counts
 * and loads are kept, and charges a dual for breaking each of them.
 */
import { sum } from '../../../domain/collections.ts';
import type { Column } from './master-problem.ts';
import type { RelaxedDay } from './relaxed-day.ts';
import { type RouteGraph, routeGraphOf } from './route-graph.ts';
import { RoutePricer } from './route-pricer.ts';

export interface Evaluation {
  /** The relaxation's cost for each number of routes. */
  costs: Float64Array;
  /** The route of least reduced cost that ends at each supplier. */
  columns: Column[];
}

export interface DualEstimate {
  /** The cost of the cheapest arc into the supplier, or Infinity if no route reaches it. */
  arcIn: number;
  /** The supplier's share of a vehicle and of a round trip to it, as in the radial bound of capacitated routing. */
  radial: number;
}

interface Subproblem extends RouteGraph {
  pricer: RoutePricer;
  /** The row that limits this vehicle type's routes. It is followed by a row for each of its `pricedLoads`. */
  countRow: number;
}

/**
 * The rows are those of the set-partitioning model: one for each supplier, and then each vehicle type's count and
 * loads. The rows of the types are written as "at least", so their duals are not negative. The routes of a plan end at
 * different suppliers, so the relaxation takes at most one route that ends at each.
 */
export class Lagrangian {
  readonly suppliers: number;
  /** What the routes of a plan must add up to in each row. */
  readonly rightSides: number[];
  readonly subproblems: Subproblem[];
  private readonly constantCost: number;

  constructor(relaxed: RelaxedDay) {
    const suppliers = (this.suppliers = relaxed.depot);
    const available = relaxed.day.territory.vehicles.filter(({ count }) => count > 0);
    this.constantCost = relaxed.constantCost;
    this.rightSides = new Array<number>(suppliers).fill(1);
    this.subproblems = available.map((vehicle) => {
      const graph = routeGraphOf(relaxed, vehicle);
      const countRow = this.rightSides.length;
      this.rightSides.push(-Math.min(suppliers, graph.mostRoutes), ...graph.pricedLoads.map(() => 0));
      return { ...graph, countRow, pricer: new RoutePricer(graph.arcCosts, graph.resource) };
    });
  }

  get work(): number {
    return sum(this.subproblems, ({ pricer }) => pricer.work);
  }

  /** Gives the two parts of a guess at each supplier's dual, on the vehicle type that suits the supplier best. */
  estimateDuals(): DualEstimate[] {
    const { suppliers } = this;
    const nodes = suppliers + 1;
    return Array.from({ length: suppliers }, (_, node) => {
      const offers = this.subproblems.map(({ arcCosts, resource, routeCost, pricedLoads, tripsPerRoute }) => {
        let [arcIn, step] = [Infinity, 1];
        for (let from = 0; from < nodes; from++) {
          const cost = arcCosts[from * nodes + node];
          if (cost < arcIn) [arcIn, step] = [cost, resource.step(from, node)];
        }
        const share = Math.min(1, Math.max(step, ...pricedLoads.map((shares) => shares[node] / tripsPerRoute)));
        const roundTrip = arcCosts[suppliers * nodes + node] + arcCosts[node * nodes + suppliers];
        return { arcIn, radial: share * (routeCost + (roundTrip < Infinity ? roundTrip : 0)) };
      });
      return offers.reduce((a, b) => (b.arcIn + b.radial < a.arcIn + a.radial ? b : a));
    });
  }

  /**
   * Solves the relaxation. With `allArcs`, the costs are lower bounds for any duals. Negative duals of types count as
   * 0.
   */
  evaluate(point: Float64Array, allArcs: boolean): Evaluation {
    const { suppliers, subproblems, rightSides } = this;
    const duals = point.map((dual, row) => (row < suppliers ? dual : Math.max(0, dual)));
    const cheapest = Array.from({ length: suppliers }, (_, last) => ({ last, cost: Infinity, of: subproblems[0] }));
    for (const subproblem of subproblems) {
      const { pricer, countRow, pricedLoads, tripsPerRoute } = subproblem;
      const prizes = duals.slice(0, suppliers);
      let routeCost = subproblem.routeCost + duals[countRow];
      pricedLoads.forEach((shares, load) => {
        const dual = duals[countRow + 1 + load];
        routeCost -= dual * tripsPerRoute;
        for (let node = 0; node < suppliers; node++) prizes[node] -= dual * shares[node];
      });
      pricer.price(prizes, allArcs);
      for (const route of cheapest) {
        const cost = routeCost + pricer.routeCosts[route.last];
        if (cost < route.cost) [route.cost, route.of] = [cost, subproblem];
      }
    }
    const routes = cheapest.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
    const costs = new Float64Array(suppliers + 1).fill(Infinity);
    costs[0] = this.constantCost + sum(rightSides.keys(), (row) => rightSides[row] * duals[row]);
    routes.forEach(({ cost }, i) => (costs[i + 1] = costs[i] + cost));
    return { costs, columns: routes.map(({ last, of }) => this.columnOf(of, of.pricer.routeTo(last))) };
  }

  private columnOf(subproblem: Subproblem, backwards: number[]): Column {
    const { arcCosts, routeCost, countRow, pricedLoads, tripsPerRoute } = subproblem;
    const depot = this.suppliers;
    const stopsAt = new Map<number, number>();
    for (const node of backwards) stopsAt.set(node, (stopsAt.get(node) ?? 0) + 1);
    const path = [depot, ...backwards, depot];
    return {
      cost: routeCost + sum(path.slice(1).entries(), ([i, from]) => arcCosts[from * (depot + 1) + path[i]]),
      rows: [...stopsAt.keys(), countRow, ...pricedLoads.map((_, load) => countRow + 1 + load)],
      entries: [
        ...stopsAt.values(),
        -1,
        ...pricedLoads.map((shares) => tripsPerRoute - sum(backwards, (node) => shares[node])),
      ],
    };
  }
}
