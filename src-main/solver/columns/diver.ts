import { sum } from '../../domain/collections.ts';
import { type Budget, NO_CLOCK } from '../budget.ts';
import type { Day } from '../solution/day.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import { Column, type Remainder } from './column.ts';
import { ColumnPool } from './column-pool.ts';
import { type Fit, Relaxation } from './relaxation.ts';

/** In mean leg costs: the reduced cost over which the relaxation spreads its shares. */
const BLUR = 0.04;
/** In blurs: the reduced cost below which a column enters, and below which it stays for the next node. */
const ENTERS_BELOW = 3;
const STAYS_BELOW = { gapAnd: 16, most: 60 };
/** The most rounds of pricing. They end once fewer columns gain than this share of the suppliers. */
const PRICINGS = { root: 20, node: 1, settled: 0.05 };
/** A node tries so many columns, and a path may pass over so many in all. */
const TREE = { width: 3, discrepancies: 2, nodes: 80 };
/** Columns with this share are taken together, and with no alternative. */
const SURE_SHARE = 0.9;
const LEAST_SHARE = 0.01;

/** Some routes of a plan, to be replaced by cheaper ones for the same suppliers. */
export interface Dive {
  /** Each a list of sites. */
  routes: number[][];
  /** Whether to keep to their number. If not, there may be up to `idle` more. */
  held: boolean;
  idle: number;
}

/**
 * Column generation with diving and limited discrepancy (Sadykov et al. 2019), on a plain day. It takes the route that the
 * relaxation favours most, prices new routes for the suppliers left, and so on. Short routes with little room to spare fit
 * together in ways that no chain of small moves finds.
 */
export class Diver {
  /** Over all dives. */
  nodes = 0;
  private readonly day: Day;
  private readonly pool: ColumnPool;
  private readonly relaxation: Relaxation;
  /** By site, from the last root that had it. Nought before that. */
  private readonly duals: Float64Array;
  private readonly taken: Column[] = [];
  private legCost = 0.5;
  private limit = 0.5;
  private lastNode = 0;
  private maxRoutes = 0;
  private best?: number[][];
  private budget = NO_CLOCK;

  constructor(day: Day, random: Random) {
    const [vehicle] = day.territory.vehicles;
    this.day = day;
    this.pool = new ColumnPool(day, random);
    this.relaxation = new Relaxation(
      Float64Array.from(day.options, ([stop]) => (stop ? day.aloneCost(vehicle, stop) : 0)),
    );
    this.duals = new Float64Array(day.options.length);
  }

  /** Undefined if it found nothing cheaper. */
  dive({ routes, held, idle }: Dive, budget: Budget): number[][] | undefined {
    const { day, duals } = this;
    const [vehicle] = day.territory.vehicles;
    const stopsOf = (sites: number[]): Stop[] => sites.map((site) => day.options[site][0]);
    const own = routes.map((sites) => new Column(sites, day.priceOf(vehicle, stopsOf(sites))));
    for (const { sites, cost } of own) for (const site of sites) duals[site] ||= (cost - duals[DEPOT]) / sites.length;
    if (!held) duals[DEPOT] = 0;
    const root = {
      sites: routes.flat(),
      routes: held ? routes.length : Infinity,
      columns: this.pool.within(own),
      duals,
    };
    this.limit = sum(own, ({ cost }) => cost) - SLACK;
    this.legCost = (this.limit - vehicle.fixedCost * routes.length) / (root.sites.length + routes.length);
    this.lastNode = this.nodes + TREE.nodes;
    this.maxRoutes = routes.length + (held ? 0 : idle);
    this.budget = budget;
    this.best = undefined;
    if (this.legCost > 0) this.branch(root, this.relax(root, PRICINGS.root), 0, TREE.discrepancies);
    return this.best;
  }

  private relax(remainder: Remainder, pricings: number): Fit {
    const blur = BLUR * this.legCost;
    let fit = this.relaxation.fit(remainder, blur);
    for (let gaining = Infinity; pricings-- > 0 && gaining > PRICINGS.settled * remainder.sites.length;) {
      if (this.budget.spent()) break;
      gaining = this.pool.price(remainder, ENTERS_BELOW * blur, this.legCost);
      fit = this.relaxation.fit(remainder, blur);
    }
    return fit;
  }

  /** `spent` is what the columns taken so far cost. A column that has been tried is barred from its siblings' dives. */
  private branch(remainder: Remainder, { core, estimate }: Fit, spent: number, discrepancies: number): void {
    const ranked = core.filter(({ share }) => share > LEAST_SHARE).sort((a, b) => b.share - a.share);
    const sure = ranked.filter(({ share }) => share >= SURE_SHARE);
    const choices =
      sure.length > 0 ? [sure] : ranked.slice(0, Math.min(TREE.width, discrepancies + 1)).map((one) => [one]);
    const blur = BLUR * this.legCost;
    const room = Math.min(this.limit - spent - estimate + STAYS_BELOW.gapAnd * blur, STAYS_BELOW.most * blur);
    const columns = remainder.columns.filter(({ reducedCost }) => reducedCost < room);
    choices.forEach((choice, passedOver) => {
      if (this.nodes >= this.lastNode || this.budget.spent() || spent + estimate >= this.limit) return;
      this.take(choice, { ...remainder, columns }, spent, discrepancies - passedOver);
      choice[0].barred = true;
    });
    for (const [column] of choices) column.barred = false;
  }

  private take(choice: Column[], parent: Remainder, spent: number, discrepancies: number): void {
    const { taken } = this;
    const depth = taken.length;
    const covered = new Uint8Array(parent.duals.length);
    const isOpen = ({ sites, barred }: Column): boolean => {
      for (let i = 0; i < sites.length; i++) if (covered[sites[i]]) return false;
      return !barred;
    };
    for (const column of choice) {
      if (!isOpen(column)) continue;
      taken.push(column);
      spent += column.cost;
      for (const site of column.sites) covered[site] = 1;
    }
    this.nodes++;
    const sites = parent.sites.filter((site) => !covered[site]);
    if (sites.length > 0 && taken.length < this.maxRoutes) {
      const routes = parent.routes - (taken.length - depth);
      const remainder = { sites, routes, columns: parent.columns.filter(isOpen), duals: parent.duals.slice() };
      this.branch(remainder, this.relax(remainder, PRICINGS.node), spent, discrepancies);
    } else if (sites.length === 0 && taken.length <= this.maxRoutes && spent < this.limit) {
      [this.best, this.limit] = [taken.map((column) => column.sites), spent - SLACK];
    }
    taken.length = depth;
  }
}
