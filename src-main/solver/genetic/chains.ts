import type { Day } from '../solution/day.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';

/** A node's figures: its own, then of the route up to and with it, then of the route from it on. */
const OPEN = 0;
const CLOSE = 1;
const SERVICE = 2;
const DELIVERY = 3;
const PICKUP = 4;
const LEAVES = 5;
const LATE_BEFORE = 6;
const PEAK_BEFORE = 7;
const PICKED_UP = 8;
const DUE = 9;
const LATE_AFTER = 10;
const PEAK_AFTER = 11;
const TO_DELIVER = 12;
/** By how much the leg after it, or the next, ends too late for what follows. */
const STRAIN = 13;
const FIELDS = 16;

export interface Fleet {
  /** The most routes that a plan may have. */
  routes: number;
  /** Whether the descent weighs a route's fixed cost. If not, it makes use of all the routes. */
  priced: boolean;
}

/**
 * A plain day's routes as linked lists, which may be late or overloaded. A node is a supplier's site, or one end of a route.
 * Any head, a few stops and any tail are fined in constant time (Nagata et al. 2010; Vidal et al. 2013).
 */
export class Chains {
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** -1 for a supplier that is on none. */
  readonly routeOf: Int32Array;
  readonly position: Int32Array;
  readonly siteOf: Int32Array;
  /** The nodes from here on are the routes' ends. */
  readonly size: number;
  /** By route. */
  readonly lateMin: Float64Array;
  readonly overloadKg: Float64Array;
  readonly fine: Float64Array;
  /** In kilometres. */
  perKg = 0.5;
  perMin = 0.5;
  private readonly km: Float64Array;
  /** A route's fixed cost, where it is not part of its first leg. */
  readonly unpricedKm: number;
  readonly routeCount: number;
  private readonly figures: Float64Array;
  private readonly minutes: Float64Array;
  private readonly payloadKg: number = 0.5;

  constructor(day: Day, { routes, priced }: Fleet) {
    const { size, minutes, km } = day.territory.network;
    const [vehicle] = day.territory.vehicles;
    const nodes = size + 2 * routes;
    this.size = size;
    this.routeCount = routes;
    this.minutes = minutes;
    const routeKm = vehicle.fixedCost / vehicle.costPerKm;
    this.km = km.map((legKm, cell) => (priced && cell > 0 && cell < size ? legKm + routeKm : legKm));
    this.unpricedKm = priced ? 0 : routeKm;
    this.payloadKg = vehicle.payloadKg;
    [this.next, this.previous] = [new Int32Array(nodes), new Int32Array(nodes)];
    [this.routeOf, this.position] = [new Int32Array(nodes), new Int32Array(nodes)];
    this.siteOf = Int32Array.from({ length: nodes }, (_, node) => (node < size ? node : DEPOT));
    [this.lateMin, this.overloadKg, this.fine] = [0, 0, 0].map(() => new Float64Array(routes));
    this.figures = new Float64Array(nodes * FIELDS);
    for (const site of day.sites) {
      const [{ open, close, serviceMin, deliveryKg, pickupKg }] = day.options[site];
      // A dock that never shuts has infinite hours, which `positive` cannot take.
      this.figures.set(
        [Math.max(open, vehicle.open), Math.min(close, vehicle.close), serviceMin, deliveryKg, pickupKg],
        site * FIELDS,
      );
    }
    for (let route = 0; route < routes; route++) {
      this.figures.set([vehicle.open, vehicle.close, 0, 0, 0, vehicle.open], this.startOf(route) * FIELDS);
      this.figures.set([vehicle.open, vehicle.close], this.endOf(route) * FIELDS);
      this.figures[this.endOf(route) * FIELDS + DUE] = vehicle.close;
    }
  }

  get isValid(): boolean {
    return this.lateMin.every((lateMin, route) => lateMin + this.overloadKg[route] === 0);
  }

  setFines(perKg: number, perMin: number): void {
    [this.perKg, this.perMin] = [perKg, perMin];
    for (let route = 0; route < this.routeCount; route++)
      this.fine[route] = perMin * this.lateMin[route] + perKg * this.overloadKg[route];
  }

  leg(from: number, to: number): number {
    return this.km[this.siteOf[from] * this.size + this.siteOf[to]];
  }

  startOf(route: number): number {
    return this.size + 2 * route;
  }

  endOf(route: number): number {
    return this.size + 2 * route + 1;
  }

  /** Routes beyond those given are empty, and suppliers on none are out. */
  load(routes: readonly (readonly number[])[]): void {
    this.routeOf.fill(-1);
    for (let route = 0; route < this.routeCount; route++) {
      let last = this.startOf(route);
      for (const site of routes[route] ?? []) this.link(last, (last = site));
      this.link(last, this.endOf(route));
      this.refresh(route);
    }
  }

  /** Those that are not empty. */
  routes(): number[][] {
    const routes: number[][] = [];
    for (let route = 0; route < this.routeCount; route++) {
      const sites: number[] = [];
      for (let node = this.next[this.startOf(route)]; node < this.size; node = this.next[node]) sites.push(node);
      if (sites.length > 0) routes.push(sites);
    }
    return routes;
  }

  /** The routes concerned must then be refreshed. */
  link(from: number, to: number): void {
    this.next[from] = to;
    this.previous[to] = from;
  }

  /**
   * The fine of a route made of one's head up to `head`, `count` stops from `first` along `onward`, and one's tail from
   * `tail`. It may stop counting at `enough`.
   */
  fineOf(head: number, first: number, count: number, tail: number, enough: number, onward: Int32Array): number {
    const { figures, minutes, size, siteOf } = this;
    let from = siteOf[head];
    let now = figures[head * FIELDS + LEAVES];
    let lateMin = figures[head * FIELDS + LATE_BEFORE] + figures[tail * FIELDS + LATE_AFTER];
    let peakKg = figures[head * FIELDS + PEAK_BEFORE];
    let pickedUpKg = figures[head * FIELDS + PICKED_UP];
    for (let site = first; count > 0; count--, from = site, site = onward[site]) {
      const at = site * FIELDS;
      now += minutes[from * size + site];
      if (now < figures[at + OPEN]) now = figures[at + OPEN];
      else if (now > figures[at + CLOSE]) {
        lateMin += now - figures[at + CLOSE];
        if (this.perMin * lateMin >= enough) return enough;
        now = figures[at + CLOSE];
      }
      now += figures[at + SERVICE];
      peakKg += figures[at + DELIVERY];
      if ((pickedUpKg += figures[at + PICKUP]) > peakKg) peakKg = pickedUpKg;
    }
    const at = tail * FIELDS;
    const overdueMin = now + minutes[from * size + siteOf[tail]] - figures[at + DUE];
    const overloadKg =
      larger(peakKg + figures[at + TO_DELIVER], pickedUpKg + figures[at + PEAK_AFTER]) - this.payloadKg;
    return this.perMin * (lateMin + positive(overdueMin)) + this.perKg * positive(overloadKg);
  }

  /** About the most in fines that a move on the legs after these two nodes can save. */
  reliefAfter(a: number, b: number): number {
    const { figures, overloadKg, routeOf } = this;
    const strainMin = figures[a * FIELDS + STRAIN] + figures[b * FIELDS + STRAIN];
    return this.perMin * strainMin + this.perKg * (overloadKg[routeOf[a]] + overloadKg[routeOf[b]]);
  }

  /** Whether moving this supplier may save a fine. */
  isStrained(site: number): boolean {
    return this.routeOf[site] >= 0 && this.reliefAfter(this.previous[site], site) > SLACK;
  }

  /** Whether windows let a supplier be served just before the one that it follows now. */
  mayTurn(site: number): boolean {
    const { figures, size } = this;
    const before = this.previous[site];
    const at = site * FIELDS;
    return (
      before < size &&
      figures[at + OPEN] + figures[at + SERVICE] + this.minutes[site * size + before] <=
        figures[before * FIELDS + CLOSE]
    );
  }

  /** The fine for coming late to `site`, were it to follow this head. */
  fineAt(head: number, site: number): number {
    const { figures } = this;
    const arrives = figures[head * FIELDS + LEAVES] + this.minutes[this.siteOf[head] * this.size + site];
    return this.perMin * positive(arrives - figures[site * FIELDS + CLOSE]);
  }

  refresh(route: number): void {
    const { figures, minutes, size, siteOf, next, previous, routeOf, position } = this;
    const [start, end] = [this.startOf(route), this.endOf(route)];
    let now = figures[start * FIELDS + LEAVES];
    let [lateMin, peakKg, carriedKg] = [0, 0, 0];
    routeOf[start] = route;
    for (let from = start, node = next[start]; from !== end; from = node, node = next[node]) {
      const at = node * FIELDS;
      routeOf[node] = route;
      position[node] = position[from] + 1;
      now += minutes[siteOf[from] * size + siteOf[node]];
      if (now < figures[at + OPEN]) now = figures[at + OPEN];
      else if (now > figures[at + CLOSE]) {
        lateMin += now - figures[at + CLOSE];
        now = figures[at + CLOSE];
      }
      figures[at + LEAVES] = now += figures[at + SERVICE];
      figures[at + LATE_BEFORE] = lateMin;
      figures[at + PICKED_UP] = carriedKg += figures[at + PICKUP];
      figures[at + PEAK_BEFORE] = peakKg = larger(peakKg + figures[at + DELIVERY], carriedKg);
    }
    const overloadKg = positive(peakKg - this.payloadKg);
    this.lateMin[route] = lateMin > SLACK / 2 ? lateMin : 0;
    this.overloadKg[route] = overloadKg > SLACK / 2 ? overloadKg : 0;
    this.fine[route] = this.perMin * lateMin + this.perKg * overloadKg;

    now = figures[end * FIELDS + DUE];
    lateMin = peakKg = carriedKg = 0;
    for (let to = end, site = previous[end], overdueNext = 0; ; to = site, site = previous[site]) {
      const at = site * FIELDS;
      now -= minutes[siteOf[site] * size + siteOf[to]];
      const overdueMin = positive(figures[at + LEAVES] - now);
      figures[at + STRAIN] = larger(overdueMin, overdueNext);
      overdueNext = overdueMin;
      if (site === start) break;
      now -= figures[at + SERVICE];
      if (now > figures[at + CLOSE]) now = figures[at + CLOSE];
      else if (now < figures[at + OPEN]) {
        lateMin += figures[at + OPEN] - now;
        now = figures[at + OPEN];
      }
      figures[at + DUE] = now;
      figures[at + LATE_AFTER] = lateMin;
      figures[at + TO_DELIVER] = carriedKg += figures[at + DELIVERY];
      figures[at + PEAK_AFTER] = peakKg = larger(peakKg + figures[at + PICKUP], carriedKg);
    }
  }
}

/** `Math.max` also looks after NaN and the sign of zero, which takes time. */
const larger = (a: number, b: number): number => (a > b ? a : b);
/** Without a branch, since the sign cannot be foreseen. */
const positive = (value: number): number => 0.5 * (value + Math.abs(value));
