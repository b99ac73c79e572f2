/** Set partitioning over pooled routes: the cheapest plan that they can make up. */
import type { Budget } from '../budget.ts';
import { LinearModel, type Term } from '../mip/linear-model.ts';
import type { MipSolver } from '../mip/mip-solver.ts';
import { type DraftRoute, toDraftRoute } from '../solution/draft.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Solution } from './solution.ts';
import { type PooledRoute, siteOf, toRoute, type RoutePool } from './tour-pool.ts';

/** The linear model grows by the columns that its duals price lowest (sifting), so it never holds the whole pool. */
const SIFTING_ROUNDS = 5;
const COLUMNS_PER_ROW = 6;

export interface Recombination {
  /** Absent if it found nothing cheaper. */
  routes?: DraftRoute[];
  /** Whether HiGHS finished, so that a larger model could be afforded. */
  finished: boolean;
}

/** The suppliers on the incumbent's routes of whole stops are shared out anew. `maxStops` bounds the model's size. */
export function recombine(
  incumbent: Solution,
  pool: RoutePool,
  maxStops: number,
  mip: MipSolver,
  budget: Budget,
): Recombination {
  const planned = incumbent.routes.filter(({ stops }) => stops.length > 0);
  const start = planned.flatMap((route) => pool.note(route, route.cost) ?? []);
  const partition = new Partition(incumbent, start);
  const inStart = new Set(start);
  const candidates = pool.all.filter((route) => !inStart.has(route) && partition.admits(route)).reverse();
  const priced = sift(partition, start, candidates, mip, budget.atMost(budget.remainingMs() / 2));
  if (!priced) return { finished: false };

  const columns = [...start];
  let stops = 0;
  for (const route of priced) if ((stops += route.stops.length) <= maxStops) columns.push(route);
  const { values, objective, status } = mip.solve(partition.model(columns), {
    budget,
    start: columns.map((_, column) => Number(column < start.length)),

    options: { mip_detect_symmetry: false, mip_allow_restart: false, mip_pscost_minreliable: 0 },
  });
  const finished = status !== 'open';
  const split = planned.filter(({ parts }) => parts > 0);
  const before = incumbent.cost - split.reduce((cost, route) => cost + route.cost, 0);
  if (!values || objective >= before - SLACK) return { finished };
  const chosen = columns.filter((_, column) => values[column] === 1).map(toRoute);
  return { routes: [...chosen, ...split.map((route) => toDraftRoute(incumbent.day, route))], finished };
}

/** The candidates that could be part of a cheaper plan, the most promising first. */
function sift(
  partition: Partition,
  start: PooledRoute[],
  candidates: PooledRoute[],
  mip: MipSolver,
  budget: Budget,
): PooledRoute[] | undefined {
  const batch = COLUMNS_PER_ROW * partition.rows;
  const columns = new Set([...start, ...candidates.slice(0, batch)]);
  const startCost = start.reduce((cost, route) => cost + route.cost, 0);
  let ranked: PooledRoute[] | undefined;
  for (let round = 0; round < SIFTING_ROUNDS; round++) {
    const { duals, objective } = mip.solve(partition.model([...columns]), {
      budget,
      relax: true,
      options: { presolve: 'off' },
    });
    if (!duals) break;
    const priced = candidates
      .map((route) => ({ route, reducedCost: partition.reducedCost(route, duals) }))
      .filter(({ reducedCost }) => reducedCost <= startCost - objective + SLACK)
      .sort((a, b) => a.reducedCost - b.reducedCost);
    ranked = priced.map(({ route }) => route);
    const entering = priced
      .filter(({ route, reducedCost }) => reducedCost < -1e-4 && !columns.has(route))
      .slice(0, batch);
    if (entering.length === 0) break;
    for (const { route } of entering) columns.add(route);
  }
  return ranked;
}

/** One row a supplier, one a vehicle type, and one that keeps the number of routes from falling by a fraction. */
class Partition {
  readonly rows: number;
  private readonly rowOf: Int32Array;
  private readonly suppliers: number;
  private readonly available: number[];
  private readonly routeCount: number;

  constructor(incumbent: Solution, start: readonly PooledRoute[]) {
    const sites = start.flatMap(({ stops }) => stops.map(siteOf)).filter((site) => site !== DEPOT);
    this.rowOf = new Int32Array(incumbent.slotOf.length).fill(-1);
    sites.forEach((site, row) => (this.rowOf[site] = row));
    this.suppliers = sites.length;
    this.available = [...incumbent.idle].map(
      (idle, index) => idle + start.filter(({ vehicle }) => vehicle === index).length,
    );
    this.routeCount = start.length;
    this.rows = this.suppliers + this.available.length + 1;
  }

  admits({ stops }: PooledRoute): boolean {
    return stops.every((stop) => siteOf(stop) === DEPOT || this.rowOf[siteOf(stop)] >= 0);
  }

  model(columns: readonly PooledRoute[]): LinearModel {
    const model = new LinearModel('set partitioning');
    const terms = Array.from({ length: this.rows }, (): Term[] => []);
    for (const route of columns) {
      const term: Term = [model.column({ cost: route.cost, integer: true }), 1];
      for (const stop of route.stops) if (siteOf(stop) !== DEPOT) terms[this.rowOf[siteOf(stop)]].push(term);
      terms[this.suppliers + route.vehicle].push(term);
      terms[this.rows - 1].push(term);
    }
    terms.slice(0, this.suppliers).forEach((row) => model.equal(row, 1));
    this.available.forEach((count, vehicle) => model.atMost(terms[this.suppliers + vehicle], count));
    model.atLeast(terms[this.rows - 1], this.routeCount);
    return model;
  }

  reducedCost({ cost, stops, vehicle }: PooledRoute, duals: Float64Array): number {
    for (const stop of stops) if (siteOf(stop) !== DEPOT) cost -= duals[this.rowOf[siteOf(stop)]];
    return cost - duals[this.suppliers + vehicle] - duals[this.rows - 1];
  }
}
