import { sortedBy, sum } from '../../domain/collections.ts';
import type { Budget } from '../budget.ts';
import { PARAMETERS } from '../parameters.ts';
import type { Itinerary } from '../problem/itinerary.ts';
import { SLACK } from '../problem/precision.ts';
import type { Random } from '../random.ts';
import type { Day } from '../solution/day.ts';
import { Column, type RoutePool } from '../solution/route-pool.ts';
import { CoverSearch } from './cover-search.ts';
import { Diver } from './diver.ts';
import { NeighbourPricer } from './neighbour-pricer.ts';
import { coreOf, type Partitioning, Relaxation } from './relaxation.ts';

export interface Recombining {
  /** By vehicle type: the number of vehicles that no route of the plan uses. */
  idle: readonly number[];
  /** The sites that go by carrier and that routes may take in. */
  shipped?: readonly number[];
  /** Whether to use just the vehicles that the routes have. */
  keepsFleet: boolean;
  /** Whether to price new routes and dive. If not, it searches among the pooled routes and their neighbours. */
  diving: boolean;
  legCost: number;
  /** The most work, counted in steps of annealing that take about as long. */
  steps: number;
  budget: Budget;
}

export interface Recombined {
  /** Cheaper routes for the same freight, if it found any. */
  routes?: Itinerary[];
  steps: number;
}

/** Shares the suppliers of some routes out anew, by set partitioning. */
export class Recombiner {
  private readonly day: Day;
  private readonly pool: RoutePool;
  private readonly relaxation: Relaxation;
  private readonly diver: Diver;
  private readonly neighbours: NeighbourPricer;
  /**
   * The duals that each site had when it was last recombined, or 0 before that. The first list is for any fleet, and
   * the second for a given one.
   */
  private readonly duals: Float64Array[];
  /**
   * By site: a column that stands for shipping it, and covers only that site. These columns count as one more type of
   * vehicle, of which there are plenty.
   */
  private readonly shipments = new Map<number, Column>();
  private readonly random: Random;

  constructor(day: Day, pool: RoutePool, random: Random) {
    const { vehicles } = day.territory;
    const dearestAlone = day.options.map(([stop]) =>
      Math.max(0, ...vehicles.map((one) => (stop ? day.evaluator.priceOf(one, [stop]) : 0)).filter(Number.isFinite)),
    );
    const dearest = Math.max(...dearestAlone);
    this.day = day;
    this.pool = pool;
    this.random = random;
    const carrier = { ...vehicles[0], index: vehicles.length };
    for (const site of day.shipping.sites)
      this.shipments.set(site, new Column(carrier, day.options[site].slice(0, 1), day.shipping.costs[site]));
    const types = vehicles.length + Math.sign(this.shipments.size);
    this.relaxation = new Relaxation(
      Float64Array.from(dearestAlone, (price, site) =>
        Math.max(price || dearest, this.shipments.get(site)?.price ?? 0),
      ),
      types,
    );
    this.diver = new Diver(day, pool, this.relaxation, random);
    this.neighbours = new NeighbourPricer(day, pool, random);
    this.duals = [0, 1].map(() => new Float64Array(day.options.length + types));
  }

  /** Looks for cheaper routes for the same freight. Routes with a part of a split supplier stay as they are. */
  recombine(routes: readonly Itinerary[], settings: Recombining): Recombined {
    const { day, pool, diver } = this;
    const { legCost, budget } = settings;
    const split = routes.filter(({ stops }) => stops.some(({ whole }) => !whole));
    const whole = routes.filter((route) => !split.includes(route));
    if (whole.length === 0) return { steps: 1 };
    const priceOf = ({ vehicle, stops }: Itinerary): number => day.evaluator.priceOf(vehicle, stops);
    const own = whole.map((route) => pool.add(route.vehicle, route.stops, priceOf(route)));
    const shipped = this.promisingAmong(settings.shipped ?? []);
    const problem = this.problemOf([...own, ...shipped], settings);
    const limit = sum(whole, priceOf) + sum(shipped, ({ price }) => price);
    const { stepsPerPricing, pricings } = PARAMETERS.diving;
    const before = diver.pricings;
    const { cover, steps } = settings.diving
      ? {
          cover: diver.dive(problem, limit, legCost, Math.min(pricings, settings.steps / stepsPerPricing), budget),
          steps: stepsPerPricing * (diver.pricings - before),
        }
      : this.searchPool(problem, limit, settings);
    pool.duals = problem.duals;
    const driven = cover?.filter((column) => column !== this.shipments.get(column.sites[0]));
    const refused = driven?.filter(({ vehicle, stops }) => day.evaluator.costOf(vehicle, stops, true) === Infinity);
    for (const column of refused ?? []) pool.drop(column);
    return {
      routes: driven && refused?.length === 0 ? [...driven, ...split] : undefined,
      steps: Math.max(1, steps),
    };
  }

  /**
   * Gives the columns of the shipped sites. Where there are too many, it prefers those that lie on many pooled routes.
   */
  private promisingAmong(shipped: readonly number[]): Column[] {
    const { mostPartitioned } = PARAMETERS.shipping;
    const counts = shipped.length > mostPartitioned ? this.pool.countsBySite() : undefined;
    const ranked = counts ? sortedBy(shipped, (site) => -(1 + counts[site]) * this.random.next()) : shipped;
    return ranked.slice(0, mostPartitioned).flatMap((site) => this.shipments.get(site) ?? []);
  }

  private problemOf(own: readonly Column[], { idle, keepsFleet, legCost }: Recombining): Partitioning {
    const sites = own.flatMap((column) => column.sites);
    const fleet = idle.map((spare, index) => {
      const used = own.filter(({ vehicle }) => vehicle.index === index).length;
      return keepsFleet ? used : used + spare >= sites.length ? Infinity : used + spare;
    });
    const duals = this.duals[Number(keepsFleet)];
    const columns = this.pool.within(sites).filter(({ vehicle }) => fleet[vehicle.index] > 0);
    if (this.shipments.size > 0) fleet.push(Infinity);
    columns.push(...sites.flatMap((site) => this.shipments.get(site) ?? []));
    const problem = { sites, fleet, usesAll: keepsFleet, columns, duals };
    const unknown = sites.filter((site) => duals[site] === 0).length;
    for (const { sites: some, price, vehicle } of own)
      for (const site of some) duals[site] ||= (price - duals[this.day.options.length + vehicle.index]) / some.length;
    // One fit moves the duals by only a few times its blur. So duals that are mere guesses are first fitted with a
    // large blur.
    const meanCost = sum(own, ({ price }) => price) / sites.length;
    const finest = PARAMETERS.covering.blur * legCost;
    for (let blur = unknown > 0 ? meanCost : 2 * finest; blur > finest; blur /= 2.5) this.relaxation.fit(problem, blur);
    return problem;
  }

  /** Adds the neighbours of the best columns, and then searches depth first among more and more of the columns with the lowest reduced costs. */
  private searchPool(problem: Partitioning, limit: number, settings: Recombining): { cover?: Column[]; steps: number } {
    const { sites, duals, fleet, usesAll } = problem;
    const { blur, firstColumns, growth, workPerStep } = PARAMETERS.covering;
    const { neighbours, relaxation } = this;
    const { legCost, budget } = settings;
    const { length: known } = problem.columns;
    relaxation.fit(problem, blur * legCost);
    const priced = neighbours.price(problem, PARAMETERS.neighbours.limit * legCost, budget);
    if (problem.columns.length > known) relaxation.fit(problem, blur * legCost);
    const pricingSteps = PARAMETERS.neighbours.stepsPerColumn * priced;
    const vehicleDuals = duals.subarray(duals.length - fleet.length);
    if (!usesAll) vehicleDuals.forEach((dual, index) => (vehicleDuals[index] = Math.min(0, dual)));
    coreOf(problem, -Infinity);
    const ranked = problem.columns.sort((a, b) => a.reducedCost - b.reducedCost);
    const worth =
      sum(sites, (site) => duals[site]) + sum(fleet.keys(), (i) => vehicleDuals[i] && vehicleDuals[i] * fleet[i]);
    const work = Math.min(Number.MAX_SAFE_INTEGER, workPerStep * settings.steps);
    let [room, workLeft] = [limit - worth - SLACK, work];
    let cover: Column[] | undefined;
    for (let count = firstColumns * sites.length, more = true; more; count *= growth) {
      const search = new CoverSearch(ranked.slice(0, count), sites, fleet, vehicleDuals, budget);
      more = search.run(room, workLeft) && count < ranked.length;
      cover = search.best ?? cover;
      ({ limit: room, workLeft } = search);
    }
    return { cover, steps: pricingSteps + Math.ceil((work - workLeft) / workPerStep) };
  }
}
