/** Set partitioning over pooled tours: the cheapest plan that they can make up. */
import type { Budget } from '../budget.ts';
import { LinearModel, type Term } from '../mip/linear-model.ts';
import type { MipSolver } from '../mip/mip-solver.ts';
import { type DraftTour, toDraftTour } from '../model/draft.ts';
import { DEPOT } from '../model/network.ts';
import { SLACK } from '../model/precision.ts';
import type { Solution } from './solution.ts';
import { type PooledTour, siteOf, toTour, type TourPool } from './tour-pool.ts';

/** The linear model grows by the columns that its duals price lowest (sifting), so it never holds the whole pool. */
const SIFTING_ROUNDS = 5;
const COLUMNS_PER_ROW = 6;

export interface Recombination {
  /** Absent if it found nothing cheaper. */
  tours?: DraftTour[];
  /** Whether HiGHS finished, so that a larger model could be afforded. */
  finished: boolean;
}

/** The suppliers on the incumbent's tours of whole visits are shared out anew. `maxStops` bounds the model's size. */
export function recombine(
  incumbent: Solution,
  pool: TourPool,
  maxStops: number,
  mip: MipSolver,
  budget: Budget,
): Recombination {
  const planned = incumbent.tours.filter(({ stops }) => stops.length > 0);
  const start = planned.flatMap((tour) => pool.note(tour, tour.cost) ?? []);
  const partition = new Partition(incumbent, start);
  const inStart = new Set(start);
  const candidates = pool.all.filter((tour) => !inStart.has(tour) && partition.admits(tour)).reverse();
  const priced = sift(partition, start, candidates, mip, budget.atMost(budget.remainingMs() / 2));
  if (!priced) return { finished: false };

  const columns = [...start];
  let stops = 0;
  for (const tour of priced) if ((stops += tour.stops.length) <= maxStops) columns.push(tour);
  const { values, objective, status } = mip.solve(partition.model(columns), {
    budget,
    start: columns.map((_, column) => Number(column < start.length)),

    options: { mip_detect_symmetry: false, mip_allow_restart: false, mip_pscost_minreliable: 0 },
  });
  const finished = status !== 'open';
  const split = planned.filter(({ parts }) => parts > 0);
  const before = incumbent.cost - split.reduce((cost, tour) => cost + tour.cost, 0);
  if (!values || objective >= before - SLACK) return { finished };
  const chosen = columns.filter((_, column) => values[column] === 1).map(toTour);
  return { tours: [...chosen, ...split.map((tour) => toDraftTour(incumbent.day, tour))], finished };
}

/** The candidates that could be part of a cheaper plan, the most promising first. */
function sift(
  partition: Partition,
  start: PooledTour[],
  candidates: PooledTour[],
  mip: MipSolver,
  budget: Budget,
): PooledTour[] | undefined {
  const batch = COLUMNS_PER_ROW * partition.rows;
  const columns = new Set([...start, ...candidates.slice(0, batch)]);
  const startCost = start.reduce((cost, tour) => cost + tour.cost, 0);
  let ranked: PooledTour[] | undefined;
  for (let round = 0; round < SIFTING_ROUNDS; round++) {
    const { duals, objective } = mip.solve(partition.model([...columns]), {
      budget,
      relax: true,
      options: { presolve: 'off' },
    });
    if (!duals) break;
    const priced = candidates
      .map((tour) => ({ tour, reducedCost: partition.reducedCost(tour, duals) }))
      .filter(({ reducedCost }) => reducedCost <= startCost - objective + SLACK)
      .sort((a, b) => a.reducedCost - b.reducedCost);
    ranked = priced.map(({ tour }) => tour);
    const entering = priced
      .filter(({ tour, reducedCost }) => reducedCost < -1e-4 && !columns.has(tour))
      .slice(0, batch);
    if (entering.length === 0) break;
    for (const { tour } of entering) columns.add(tour);
  }
  return ranked;
}

/** One row a supplier, one a vehicle type, and one that keeps the number of tours from falling by a fraction. */
class Partition {
  readonly rows: number;
  private readonly rowOf: Int32Array;
  private readonly suppliers: number;
  private readonly available: number[];
  private readonly tourCount: number;

  constructor(incumbent: Solution, start: readonly PooledTour[]) {
    const sites = start.flatMap(({ stops }) => stops.map(siteOf)).filter((site) => site !== DEPOT);
    this.rowOf = new Int32Array(incumbent.slotOf.length).fill(-1);
    sites.forEach((site, row) => (this.rowOf[site] = row));
    this.suppliers = sites.length;
    this.available = [...incumbent.idle].map(
      (idle, index) => idle + start.filter(({ vehicle }) => vehicle === index).length,
    );
    this.tourCount = start.length;
    this.rows = this.suppliers + this.available.length + 1;
  }

  admits({ stops }: PooledTour): boolean {
    return stops.every((stop) => siteOf(stop) === DEPOT || this.rowOf[siteOf(stop)] >= 0);
  }

  model(columns: readonly PooledTour[]): LinearModel {
    const model = new LinearModel('set partitioning');
    const terms = Array.from({ length: this.rows }, (): Term[] => []);
    for (const tour of columns) {
      const term: Term = [model.column({ cost: tour.cost, integer: true }), 1];
      for (const stop of tour.stops) if (siteOf(stop) !== DEPOT) terms[this.rowOf[siteOf(stop)]].push(term);
      terms[this.suppliers + tour.vehicle].push(term);
      terms[this.rows - 1].push(term);
    }
    terms.slice(0, this.suppliers).forEach((row) => model.equal(row, 1));
    this.available.forEach((count, vehicle) => model.atMost(terms[this.suppliers + vehicle], count));
    model.atLeast(terms[this.rows - 1], this.tourCount);
    return model;
  }

  reducedCost({ cost, stops, vehicle }: PooledTour, duals: Float64Array): number {
    for (const stop of stops) if (siteOf(stop) !== DEPOT) cost -= duals[this.rowOf[siteOf(stop)]];
    return cost - duals[this.suppliers + vehicle] - duals[this.rows - 1];
  }
}
