import { type Budget, NO_CLOCK } from '../budget.ts';
import { PARAMETERS } from '../parameters.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Random } from '../random.ts';
import type { Day } from '../solution/day.ts';
import type { Column, RoutePool } from '../solution/route-pool.ts';
import { Pricer } from './pricer.ts';
import type { Fit, Partitioning, Relaxation } from './relaxation.ts';

/**
 * Column generation with diving and limited discrepancy (Sadykov et al. 2019). It takes the route that the relaxation favours
 * most, prices new routes for the suppliers left, and so on. Short routes with little room to spare fit together in ways that
 * no chain of small moves finds.
 */
export class Diver {
  /** The number of pricings, over all dives. */
  pricings = 0;
  private readonly day: Day;
  private readonly pool: RoutePool;
  private readonly relaxation: Relaxation;
  private readonly pricer: Pricer;
  private readonly random: Random;
  private readonly taken: Column[] = [];
  private legCost = 0.5;
  private limit = 0.5;
  private lastPricing = 0;
  private best?: Column[];
  private budget = NO_CLOCK;

  constructor(day: Day, pool: RoutePool, relaxation: Relaxation, random: Random) {
    this.day = day;
    this.pool = pool;
    this.relaxation = relaxation;
    this.pricer = new Pricer(day, pool, random);
    this.random = random;
  }

  /** Gives the cheapest cover that it finds below `limit`, within this number of `pricings`. */
  dive(root: Partitioning, limit: number, legCost: number, pricings: number, budget: Budget): Column[] | undefined {
    this.limit = limit - SLACK;
    this.legCost = legCost;
    this.lastPricing = this.pricings + pricings;
    this.budget = budget;
    this.best = undefined;
    this.branch(root, this.relax(root, PARAMETERS.diving.rootPricings), 0, PARAMETERS.diving.discrepancies);
    return this.best;
  }

  private get blur(): number {
    return PARAMETERS.diving.blur * this.legCost;
  }

  private get spent(): boolean {
    return this.pricings >= this.lastPricing || this.budget.spent();
  }

  private relax(problem: Partitioning, rounds: number): Fit {
    const { settled, typesPerPricing } = PARAMETERS.diving;
    const available = this.day.territory.vehicles.filter(({ index }) => problem.fleet[index] > 0);
    let fit = this.relaxation.fit(problem, this.blur);
    for (let gaining = Infinity; rounds-- > 0 && gaining > settled * problem.sites.length && !this.spent;) {
      gaining = 0;
      for (const vehicle of this.random.shuffle(available).slice(0, typesPerPricing))
        gaining += this.price(problem, vehicle);
      fit = this.relaxation.fit(problem, this.blur);
    }
    return fit;
  }

  /** Adds promising columns for one vehicle type to the problem, and returns how many have a negative reduced cost. */
  private price(problem: Partitioning, vehicle: Vehicle): number {
    const { pricer, pool } = this;
    const { entering, entersBelow } = PARAMETERS.diving;
    const list = ++this.pricings;
    let room = entering * problem.sites.length;
    let gaining = 0;
    for (const column of problem.columns) column.listedIn = list;
    for (const path of pricer.search(problem, vehicle, entersBelow * this.blur, this.legCost)) {
      let column = pool.find(pricer.keyOf(path));
      if (column?.barred) continue;
      const listed = column?.listedIn === list;
      if (listed && pricer.reducedCostOf(path) >= (column?.reducedCost ?? 0) - SLACK) continue;
      const route = this.day.evaluator.stowedTrial(vehicle, pricer.stopsOf(path));
      if (route.isValid) column = pool.add(vehicle, [...route.stops], route.price);
      if (column && !listed) {
        column.listedIn = list;
        problem.columns.push(column);
        if (pricer.reducedCostOf(path) < 0) gaining++;
      }
      if (!listed && --room <= 0) break;
    }
    return gaining;
  }

  /**
   * Tries the columns with the largest shares in turn. `spent` is what the columns taken so far cost. A column that has
   * been tried is barred from the later branches.
   */
  private branch(problem: Partitioning, { core, estimate }: Fit, spent: number, discrepancies: number): void {
    const { leastShare, sureShare, width, staysAboveGap, staysBelow } = PARAMETERS.diving;
    const ranked = core.filter(({ share }) => share > leastShare).sort((a, b) => b.share - a.share);
    const sure = ranked.filter(({ share }) => share >= sureShare);
    const choices = sure.length > 0 ? [sure] : ranked.slice(0, Math.min(width, discrepancies + 1)).map((one) => [one]);
    const room = Math.min(this.limit - spent - estimate + staysAboveGap * this.blur, staysBelow * this.blur);
    const columns = problem.columns.filter(({ reducedCost }) => reducedCost < room);
    choices.forEach((choice, passedOver) => {
      if (this.spent || spent + estimate >= this.limit) return;
      this.take(choice, { ...problem, columns }, spent, discrepancies - passedOver);
      choice[0].barred = true;
    });
    for (const [column] of choices) column.barred = false;
  }

  private take(choice: Column[], parent: Partitioning, spent: number, discrepancies: number): void {
    const { taken } = this;
    const depth = taken.length;
    const covered = new Uint8Array(parent.duals.length);
    const fleet = [...parent.fleet];
    const isOpen = ({ sites, barred, vehicle }: Column): boolean => {
      for (let i = 0; i < sites.length; i++) if (covered[sites[i]]) return false;
      return !barred && fleet[vehicle.index] > 0;
    };
    for (const column of choice) {
      if (!isOpen(column)) continue;
      taken.push(column);
      spent += column.price;
      fleet[column.vehicle.index]--;
      for (const site of column.sites) covered[site] = 1;
    }
    const sites = parent.sites.filter((site) => !covered[site]);
    if (sites.length === 0 && spent < this.limit) [this.best, this.limit] = [[...taken], spent - SLACK];
    if (sites.length > 0 && taken.length > depth && fleet.some((count) => count > 0)) {
      const rest = { ...parent, sites, fleet, columns: parent.columns.filter(isOpen), duals: parent.duals.slice() };
      this.branch(rest, this.relax(rest, 1), spent, discrepancies);
    }
    taken.length = depth;
  }
}
