import { sortedBy, sum } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { InsertionScan } from '../evaluation/insertion-scan.ts';
import { Route } from '../evaluation/route.ts';
import { PARAMETERS } from '../parameters.ts';
import { type Itinerary, joinTrips, tripsOf } from '../problem/itinerary.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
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
  /** The columns whose neighbours have been priced, over all calls. */
  searches = 0;
  private readonly day: Day;
  private readonly pool: RoutePool;
  private readonly random: Random;
  private readonly scan: InsertionScan;
  private readonly route: Route;
  private readonly searched = new WeakSet<Column>();
  /** By the pool's key. */
  private readonly candidates = new Map<number, Candidate>();

  constructor(day: Day, pool: RoutePool, random: Random) {
    this.day = day;
    this.pool = pool;
    this.random = random;
    this.scan = new InsertionScan(day.evaluator, day.reload, random);
    this.route = new Route(day.territory.vehicles[0]);
  }

  /** Adds neighbours with a reduced cost below `limit` to the problem and to the pool. True if it found any. */
  price(problem: Partitioning, limit: number, budget: Budget): boolean {
    const { searched, candidates } = this;
    const { columnsPerSupplier, enteringPerSupplier } = PARAMETERS.neighbours;
    const { columns, sites } = problem;
    const lowest = <T extends Candidate>(some: T[], perSupplier: number): T[] =>
      sortedBy(some, ({ reducedCost }) => reducedCost).slice(0, Math.ceil(perSupplier * sites.length));
    const unsearched = coreOf(problem, limit).filter((column) => !searched.has(column) && this.mayChange(column));
    for (const column of lowest(unsearched, columnsPerSupplier)) {
      if (budget.spent()) break;
      searched.add(column);
      this.searchAround(column, problem, limit);
    }
    const before = columns.length;
    for (const candidate of lowest([...candidates.values()], enteringPerSupplier))
      if (!budget.spent()) this.enter(candidate, problem);
    candidates.clear();
    return columns.length > before;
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
    this.searches++;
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
    const room = limit - this.reducedCostOf(route, problem);
    const siteKeys = this.siteKeysOf(route);
    for (const stop of stops) {
      if (pool.find(route.vehicle, siteKeys + pool.siteKeys[stop.site])) continue;
      scan.begin(room + problem.duals[stop.site], this.day.evaluator.penalties, false);
      scan.scan(route, stop);
      if (scan.count === 0) continue;
      let [cheapest] = scan.found;
      for (let i = 1; i < scan.count; i++) if (scan.found[i].cost < cheapest.cost) cheapest = scan.found[i];
      while (!cheapest.evaluated && cheapest.cost < scan.cutoff) scan.evaluate(cheapest);
      if (cheapest.cost <= scan.cutoff) this.offer(scan.trial(cheapest), problem, limit);
    }
  }

  private offer(route: Route, problem: Partitioning, limit: number): void {
    const { vehicle, stops, price } = route;
    const siteKeys = this.siteKeysOf(route);
    if (!route.isValid || price + SLACK >= (this.pool.find(vehicle, siteKeys)?.price ?? Infinity)) return;
    const reducedCost = this.reducedCostOf(route, problem);
    if (reducedCost < (this.candidates.get(siteKeys + vehicle.index)?.reducedCost ?? limit))
      this.candidates.set(siteKeys + vehicle.index, { vehicle, stops: [...stops], reducedCost });
  }

  private enter({ vehicle, stops }: Candidate, { columns }: Partitioning): void {
    const { pool, day } = this;
    const route = day.evaluator.trial(vehicle, stops);
    if (route.isValid && day.loading.summariesFallShort) day.evaluator.stow(route);
    const siteKeys = this.siteKeysOf(route);
    const isListed = pool.find(vehicle, siteKeys) !== undefined;
    pool.note(route);
    const column = pool.find(vehicle, siteKeys);
    if (column && !isListed) columns.push(column);
  }

  private siteKeysOf({ stops }: Itinerary): number {
    return sum(stops, ({ site }) => this.pool.siteKeys[site]);
  }

  private reducedCostOf({ vehicle, stops, price }: Route, { duals }: Partitioning): number {
    return price - duals[this.day.options.length + vehicle.index] - sum(stops, ({ site }) => duals[site]);
  }
}
