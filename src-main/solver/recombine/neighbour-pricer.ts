import { sortedBy } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { InsertionScan } from '../evaluation/insertion-scan.ts';
import { Route } from '../evaluation/route.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Itinerary, joinTrips, tripsOf } from '../problem/itinerary.ts';
import { DEPOT } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Day } from '../solution/day.ts';
import type { Column, RoutePool } from '../solution/route-pool.ts';
import { coreOf, type Partitioning } from './relaxation.ts';

/** A route that keeps the rules of time, and whose pallets have not been stowed yet. */
interface Candidate extends Itinerary {
  reducedCost: number;
}

/**
 * Prices the neighbours of good columns: the same route with a stop fewer, more or exchanged, or in another vehicle. Among such
 * columns, set partitioning can pass stops along a whole chain of full routes at once, which annealing seldom does (the cyclic
 * transfers of Thompson and Psaraftis 1993). Unlike `Pricer`, it suits long routes and routes of several trips.
 */
export class NeighbourPricer {
  private readonly day: Day;
  private readonly pool: RoutePool;
  private readonly random: Random;
  private readonly scan: InsertionScan;
  private readonly route: Route;
  private readonly searched = new WeakSet<Column>();
  /** The best candidate for each of the pool's keys. */
  private readonly candidates = new Map<number, Candidate>();

  constructor(day: Day, pool: RoutePool, random: Random) {
    this.day = day;
    this.pool = pool;
    this.random = random;
    this.scan = new InsertionScan(day.evaluator, day.reload, random);
    this.route = new Route(day.territory.vehicles[0]);
  }

  /** Adds neighbours with a reduced cost below `limit` to the problem and to the pool. Returns the number of columns whose neighbours it priced. */
  price(problem: Partitioning, limit: number, budget: Budget): number {
    const { searched, candidates } = this;
    const { columnsPerSupplier, enteringPerSupplier } = PARAMETERS.neighbours;
    const { sites } = problem;
    const lowest = <T extends Candidate>(some: T[], perSupplier: number): T[] =>
      sortedBy(some, ({ reducedCost }) => reducedCost).slice(0, Math.ceil(perSupplier * sites.length));
    const unsearched = coreOf(problem, limit).filter((column) => !searched.has(column) && this.mayChange(column));
    let count = 0;
    for (const column of lowest(unsearched, columnsPerSupplier)) {
      if (budget.spent()) break;
      searched.add(column);
      count++;
      this.searchAround(column, problem, limit);
    }
    for (const candidate of lowest([...candidates.values()], enteringPerSupplier))
      if (!budget.spent()) this.enter(candidate, problem);
    candidates.clear();
    return count;
  }

  /** A shipment's column has no vehicle of the fleet, and a locked stop ties its route to the vehicle that it has. */
  private mayChange({ vehicle, stops }: Column): boolean {
    return vehicle.index < this.day.territory.vehicles.length && !stops.some(({ pinned }) => pinned);
  }

  private searchAround({ vehicle, stops, sites }: Column, problem: Partitioning, limit: number): void {
    const { day, route } = this;
    const otherVehicles = day.territory.vehicles.filter((other) => other !== vehicle && problem.fleet[other.index] > 0);
    const otherStops = problem.sites
      .filter((site) => !sites.includes(site))
      .flatMap((site) => day.options[site][0].suiting[vehicle.index].find(({ pinned }) => !pinned) ?? []);
    const shorter = stops.flatMap(({ site }, i) =>
      site === DEPOT || sites.length === 1 ? [] : [joinTrips(tripsOf(stops.toSpliced(i, 1)), day.reload)],
    );
    day.evaluator.loads.drawHope(this.random);
    for (const kept of [stops, ...shorter]) {
      for (const other of otherVehicles)
        if (day.loading.withinCapacity(other, kept)) this.offer(day.evaluator.trial(other, kept), problem, limit);
      route.assign(vehicle, kept);
      // Part of a load that was stowed nearly always stows too, and `enter` makes sure.
      day.evaluator.evaluate(route, true);
      if (!route.isValid) continue;
      this.offer(route, problem, limit);
      this.offerInsertions(otherStops, problem, limit);
    }
  }

  /** Offers the present route with each of these stops, at the place that its summary finds cheapest. */
  private offerInsertions(stops: readonly Stop[], problem: Partitioning, limit: number): void {
    const { pool, route, scan } = this;
    const room = limit - pool.reducedCostOf(route, problem.duals);
    const key = pool.keyOf(route);
    for (const stop of stops) {
      if (pool.find(key + pool.siteKeys[stop.site])) continue;
      scan.begin(room + problem.duals[stop.site], this.day.evaluator.penalties, false);
      scan.scan(route, stop);
      const cheapest = scan.leader();
      if (!cheapest) continue;
      while (!cheapest.evaluated && cheapest.cost < scan.cutoff) scan.evaluate(cheapest);
      if (cheapest.cost <= scan.cutoff) this.offer(scan.trial(cheapest), problem, limit);
    }
  }

  private offer(route: Route, { duals }: Partitioning, limit: number): void {
    const { pool, candidates } = this;
    if (!pool.wouldTake(route)) return;
    const key = pool.keyOf(route);
    const reducedCost = pool.reducedCostOf(route, duals);
    if (reducedCost < (candidates.get(key)?.reducedCost ?? limit))
      candidates.set(key, { vehicle: route.vehicle, stops: [...route.stops], reducedCost });
  }

  private enter({ vehicle, stops }: Candidate, { columns }: Partitioning): void {
    const { pool } = this;
    const route = this.day.evaluator.stowedTrial(vehicle, stops);
    const key = pool.keyOf(route);
    const isListed = pool.find(key) !== undefined;
    pool.note(route);
    const column = pool.find(key);
    if (column && !isListed) columns.push(column);
  }
}
