/** Puts the cheapest plan together from the tours that sketches have passed through. */
import { sum } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { Column } from '../columns/column.ts';
import { Relaxation } from '../columns/relaxation.ts';
import type { Day, Itinerary } from '../model/day.ts';
import { toItineraries, visitsOf } from '../model/draft.ts';
import { DEPOT } from '../model/network.ts';
import { SLACK } from '../model/precision.ts';
import { type PooledTour, siteOf, toTour, type TourPool } from '../routing/tour-pool.ts';
import { type CoverColumn, CoverSearch } from './cover-search.ts';

/** The relaxation's blurs, in what a supplier costs on average. Duals that are known need only the fine ones. */
const BLURS = { coarse: [1, 0.5, 0.25], fine: [0.12, 0.05] };
/** The first search has so many columns a supplier, and each further one so many times more. */
const COLUMNS = { first: 8, growth: 1.6 };

export interface Assembly {
  day: Day;
  pool: TourPool;
  /** By vehicle type: how many may be used. */
  fleet: readonly number[];
  /** By site: the duals of the last assembly, or all 0. They are brought up to date. */
  worths: Float64Array;
  budget: Budget;
  /** In the units of `CoverSearch`. */
  work: number;
}

/** A pooled tour, whose `sites` are rows of the model. */
class Candidate extends Column implements CoverColumn {
  readonly tour: PooledTour;
  readonly vehicle: number;

  constructor(tour: PooledTour, rows: number[]) {
    super(rows, tour.cost);
    this.tour = tour;
    this.vehicle = tour.vehicle;
  }
}

/** The cheapest tours found for the incumbent's suppliers: its own at worst. Tours with a split visit stay as they are. */
export function assemble(incumbent: readonly Itinerary[], assembly: Assembly): readonly Itinerary[] {
  const { day, pool, fleet, worths, budget } = assembly;
  const priceOf = ({ vehicle, stops }: Itinerary): number => day.priceOf(vehicle, stops);
  const split = incumbent.filter((tour) => !pool.note(tour, priceOf(tour)));
  const whole = incumbent.filter((tour) => !split.includes(tour));
  if (whole.length === 0 || budget.spent()) return incumbent;
  const sites = visitsOf(whole).map(({ site }) => site);
  const cost = sum(whole, priceOf);
  const candidates = candidatesFor(sites, pool, worths.length);
  fitWorths(candidates, sites, cost, worths);
  candidates.sort((a, b) => a.reducedCost - b.reducedCost);

  const available = fleet.map((count, index) => count - split.filter(({ vehicle }) => vehicle.index === index).length);
  let limit = cost - sum(sites, (site) => worths[site]) - SLACK;
  let { work } = assembly;
  let chosen: PooledTour[] | undefined;
  for (let count = COLUMNS.first * sites.length, more = true; more; count *= COLUMNS.growth) {
    const search = new CoverSearch(candidates.slice(0, count), sites.length, available, budget);
    more = search.run(limit, work) && count < candidates.length;
    chosen = search.best?.map((column) => candidates[column].tour) ?? chosen;
    ({ limit, workLeft: work } = search);
  }
  return chosen ? [...toItineraries(day, chosen.map(toTour)), ...split] : incumbent;
}

/** The pooled tours that keep within `sites`, whose rows count from 1. */
function candidatesFor(sites: readonly number[], pool: TourPool, siteCount: number): Candidate[] {
  const rowOf = new Int32Array(siteCount);
  sites.forEach((site, i) => (rowOf[site] = i + 1));
  const candidates: Candidate[] = [];
  for (const tour of pool.all) {
    const rows: number[] = [];
    for (const stop of tour.stops) if (siteOf(stop) !== DEPOT) rows.push(rowOf[siteOf(stop)]);
    if (!rows.includes(0)) candidates.push(new Candidate(tour, rows));
  }
  return candidates;
}

/** Also sets the candidates' reduced costs. `cost` is that of some cover. */
function fitWorths(columns: Candidate[], sites: readonly number[], cost: number, worths: Float64Array): void {
  const mean = cost / sites.length;
  const known = sites.some((site) => worths[site] !== 0);
  const duals = Float64Array.of(0, ...sites.map((site) => (known ? worths[site] : mean)));
  const remainder = { sites: sites.map((_, i) => i + 1), tours: Infinity, columns, duals };
  const relaxation = new Relaxation(new Float64Array(duals.length).fill(cost));
  if (mean > 0)
    for (const blur of known ? BLURS.fine : [...BLURS.coarse, ...BLURS.fine]) relaxation.fit(remainder, blur * mean);
  sites.forEach((site, i) => (worths[site] = duals[i + 1]));
  for (const column of columns) {
    column.reducedCost = column.cost;
    for (const row of column.sites) column.reducedCost -= duals[row];
  }
}
