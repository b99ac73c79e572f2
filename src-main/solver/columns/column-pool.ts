import { sum } from '../../domain/collections.ts';
import type { Day } from '../solution/day.ts';
import { SLACK } from '../problem/precision.ts';
import type { Random } from '../random.ts';
import { siteKeysOf } from '../routing/tour-pool.ts';
import { Column, type Remainder } from './column.ts';
import { RoutePricer } from './tour-pricer.ts';

/** The most columns that one pricing adds, for each supplier left. */
const ENTERING = 3;
/** Past this, the older half goes. */
const MAX_COLUMNS = 200_000;

/** Every route that pricing has found: for each set of suppliers, the cheapest. */
export class ColumnPool {
  private readonly day: Day;
  private readonly siteKeys: Float64Array;
  private readonly pricer: RoutePricer;
  private columns = new Map<number, Column>();
  private lists = 0;

  constructor(day: Day, random: Random) {
    this.day = day;
    this.siteKeys = siteKeysOf(day);
    this.pricer = new RoutePricer(day, this.siteKeys, random);
  }

  /** The columns that lie within these valid routes' suppliers, the routes themselves included. */
  within(routes: readonly Column[]): Column[] {
    if (this.columns.size > MAX_COLUMNS) this.columns = new Map([...this.columns].slice(-MAX_COLUMNS / 2));
    const inside = new Uint8Array(this.day.options.length);
    for (const route of routes) {
      const key = sum(route.sites, (site) => this.siteKeys[site]);
      if (route.cost < (this.columns.get(key)?.cost ?? Infinity)) this.columns.set(key, route);
      for (const site of route.sites) inside[site] = 1;
    }
    const columns: Column[] = [];
    for (const column of this.columns.values()) if (column.sites.every((site) => inside[site])) columns.push(column);
    return columns;
  }

  /** Adds columns with a reduced cost below `limit` to the remainder, and returns how many have one below nought. */
  price(remainder: Remainder, limit: number, legCost: number): number {
    const { pricer, columns } = this;
    const list = ++this.lists;
    const most = remainder.columns.length + ENTERING * remainder.sites.length;
    for (const column of remainder.columns) column.listedIn = list;
    let gaining = 0;
    for (const path of pricer.search(remainder, limit, legCost)) {
      const [key, cost] = [pricer.keyOf(path), pricer.costOf(path)];
      let column = columns.get(key);
      if (!column) columns.set(key, (column = new Column(pricer.sitesOf(path), cost)));
      else if (cost < column.cost - SLACK) [column.sites, column.cost] = [pricer.sitesOf(path), cost];
      if (column.listedIn === list || column.barred) continue;
      column.listedIn = list;
      if (pricer.reducedCostOf(path) < 0) gaining++;
      if (remainder.columns.push(column) >= most) break;
    }
    return gaining;
  }
}
