/** Puts the cheapest plan together from the routes that sketches have passed through. */
import { sum } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { Column } from '../columns/column.ts';
import { Relaxation } from '../columns/relaxation.ts';
import type { Day, Itinerary } from '../solution/day.ts';
import { toItineraries, stopsOf } from '../solution/draft.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import { type PooledRoute, siteOf, toRoute, type RoutePool } from '../routing/tour-pool.ts';
import { type CoverColumn, CoverSearch } from './cover-search.ts';

/** The relaxation's blurs, in what a supplier costs on average. Duals that are known need only the fine ones. */
const BLURS = { coarse: [1, 0.5, 0.25], fine: [0.12, 0.05] };
/** The first search has so many columns a supplier, and each further one so many times more. */
const COLUMNS = { first: 8, growth: 1.6 };

export interface Assembly {
  day: Day;
  pool: RoutePool;
  /** By vehicle type: how many may be used. */
  fleet: readonly number[];
  /** By site: the duals of the last assembly, or all 0. They are brought up to date. */
  worths: Float64Array;
  budget: Budget;
  /** In the units of `CoverSearch`. */
  work: number;
}

/** A pooled route, whose `sites` are rows of the model. */
class Candidate extends Column implements CoverColumn {
  readonly route: PooledRoute;
  readonly vehicle: number;

  constructor(route: PooledRoute, rows: number[]) {
    super(rows, route.cost);
    this.route = route;
    this.vehicle = route.vehicle;
  }
}

/** The cheapest routes found for the incumbent's suppliers: its own at worst. Routes with a split stop stay as they are. */
export function assemble(incumbent: readonly Itinerary[], assembly: Assembly): readonly Itinerary[] {
  const { day, pool, fleet, worths, budget } = assembly;
  const priceOf = ({ vehicle, stops }: Itinerary): number => day.priceOf(vehicle, stops);
  const split = incumbent.filter((route) => !pool.note(route, priceOf(route)));
  const whole = incumbent.filter((route) => !split.includes(route));
  if (whole.length === 0 || budget.spent()) return incumbent;
  const sites = stopsOf(whole).map(({ site }) => site);
  const cost = sum(whole, priceOf);
  const candidates = candidatesFor(sites, pool, worths.length);
  fitWorths(candidates, sites, cost, worths);
  candidates.sort((a, b) => a.reducedCost - b.reducedCost);

  const available = fleet.map((count, index) => count - split.filter(({ vehicle }) => vehicle.index === index).length);
  let limit = cost - sum(sites, (site) => worths[site]) - SLACK;
  let { work } = assembly;
  let chosen: PooledRoute[] | undefined;
  for (let count = COLUMNS.first * sites.length, more = true; more; count *= COLUMNS.growth) {
    const search = new CoverSearch(candidates.slice(0, count), sites.length, available, budget);
    more = search.run(limit, work) && count < candidates.length;
    chosen = search.best?.map((column) => candidates[column].route) ?? chosen;
    ({ limit, workLeft: work } = search);
  }
  return chosen ? [...toItineraries(day, chosen.map(toRoute)), ...split] : incumbent;
}

/** The pooled routes that keep within `sites`, whose rows count from 1. */
function candidatesFor(sites: readonly number[], pool: RoutePool, siteCount: number): Candidate[] {
  const rowOf = new Int32Array(siteCount);
  sites.forEach((site, i) => (rowOf[site] = i + 1));
  const candidates: Candidate[] = [];
  for (const route of pool.all) {
    const rows: number[] = [];
    for (const stop of route.stops) if (siteOf(stop) !== DEPOT) rows.push(rowOf[siteOf(stop)]);
    if (!rows.includes(0)) candidates.push(new Candidate(route, rows));
  }
  return candidates;
}

/** Also sets the candidates' reduced costs. `cost` is that of some cover. */
function fitWorths(columns: Candidate[], sites: readonly number[], cost: number, worths: Float64Array): void {
  const mean = cost / sites.length;
  const known = sites.some((site) => worths[site] !== 0);
  const duals = Float64Array.of(0, ...sites.map((site) => (known ? worths[site] : mean)));
  const remainder = { sites: sites.map((_, i) => i + 1), routes: Infinity, columns, duals };
  const relaxation = new Relaxation(new Float64Array(duals.length).fill(cost));
  if (mean > 0)
    for (const blur of known ? BLURS.fine : [...BLURS.coarse, ...BLURS.fine]) relaxation.fit(remainder, blur * mean);
  sites.forEach((site, i) => (worths[site] = duals[i + 1]));
  for (const column of columns) {
    column.reducedCost = column.cost;
    for (const row of column.sites) column.reducedCost -= duals[row];
  }
}
