import { sortedBy } from '../../domain/collections.ts';
import { Insertion, InsertionScan } from '../evaluation/insertion-scan.ts';
import { ANY_PRICE, Penalties } from '../evaluation/penalties.ts';
import { Route } from '../evaluation/route.ts';
import { PARAMETERS } from '../parameters.ts';
import { neighbourOf } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Random } from '../random.ts';
import { NO_REGULAR } from '../problem/regular-trips.ts';
import type { Solution } from '../solution/solution.ts';

const NO_VIOLATIONS = new Penalties();

/**
 * Finds a stop's cheapest place. Summaries screen every place, and only the most promising places are then evaluated.
 */
export class Inserter {
  readonly scan: InsertionScan;
  /** No route is opened beyond this number. */
  maxRoutes = Infinity;
  /**
   * Whether `findValid` looks at every route, and stows with the deeper search. That is slow, and is meant for the few
   * stops that must not be missed.
   */
  thorough = false;
  /** Whether a route may pass to a larger vehicle to make room, even where there is room elsewhere. */
  changesVehicles = false;
  /** Whether a stop may leave one of its directions to a carrier. */
  triesHalves = false;
  /** Whether a stop goes on its regular route if it can, even where a change would cost less. */
  insistsOnRegular = false;
  /** If set, a new route gets the idle vehicle nearest to this in size, rather than the cheapest for its first stop. */
  preferred: Vehicle | undefined = undefined;

  private readonly solution: Solution;
  /** By slot: the number of the last search that scanned its route, so that no search scans one twice. */
  private readonly scannedIn: number[] = [];
  private searches = 0;
  /** The same for scans of a route in other vehicles. `standIns` are the copies of routes in those vehicles. */
  private readonly changedIn: number[] = [];
  private changes = 0;
  private readonly standIns: Route[] = [];
  /** The vehicle types, the smallest first. */
  private readonly bySize: Vehicle[];
  /** The insertion into an idle vehicle. */
  private readonly opening: Insertion;
  /** A copy of the best insertion so far, kept while the scan's list is used again. */
  private readonly kept: Insertion;

  constructor(solution: Solution, random: Random) {
    const { evaluator, reload, territory } = solution.day;
    this.solution = solution;
    this.scan = new InsertionScan(evaluator, reload, random);
    this.scan.keptCounts = solution.keptCounts;
    this.opening = new Insertion(new Route(territory.vehicles[0]), reload);
    this.kept = new Insertion(this.opening.route, reload);
    this.bySize = sortedBy(territory.vehicles, ({ size }) => size);
  }

  /**
   * Finds the place that adds least to the solution's cost, penalties included, if that is below `limit`. The stop gets
   * the cheapest of its options that suits the vehicle, unless it is to stay `asItIs`. The result is good until the
   * next call.
   */
  find(stop: Stop, limit: number, asItIs = false): Insertion | undefined {
    return this.search(stop, limit, asItIs ? 0 : 1, false);
  }

  /**
   * Finds the cheapest place, for any of the stop's options, at which the route keeps every rule and has been stowed.
   */
  findValid(stop: Stop): Insertion | undefined {
    return this.search(stop, ANY_PRICE, Infinity, true);
  }

  /**
   * Searches idle vehicles and near routes first. Far routes and larger vehicles are worth a look only if the stop
   * would otherwise need a further vehicle, or be left behind.
   */
  private search(stop: Stop, limit: number, options: number, valid: boolean): Insertion | undefined {
    for (let i = 0; this.insistsOnRegular && i < stop.regulars.length; i++) {
      const kept = this.search(stop.regulars[i], limit, options, valid);
      if (kept) return kept;
    }
    const { scan, opening } = this;
    const { evaluator } = this.solution.day;
    const penalties = valid ? NO_VIOLATIONS : evaluator.penalties;
    const trustsLoads = !valid && !evaluator.loading.summariesFallShort;
    let best = this.findOpening(stop, limit, penalties, valid);
    for (let i = 0; this.triesHalves && i < stop.halves.length; i++)
      best = this.findOpening(stop.halves[i], best?.cost ?? limit, penalties, valid) ?? best;
    for (let i = 0; i < stop.regulars.length; i++)
      best = this.findOpening(stop.regulars[i], best?.cost ?? limit, penalties, valid) ?? best;
    scan.begin(best?.cost ?? limit, penalties, trustsLoads);
    const farRoutesRemain = this.scanNearRoutes(stop, options);
    best = this.cheapest(valid) ?? best;
    const desperate = best ? best === opening : limit >= ANY_PRICE;
    if (!desperate && !this.changesVehicles) return best;
    if (best && best !== opening) best = this.kept.copy(best);
    scan.begin(best?.cost ?? limit, penalties, trustsLoads);
    this.scanOtherVehicles(stop, options);
    if (desperate && farRoutesRemain) this.scanOtherRoutes(stop, options);
    return this.cheapest(valid) ?? best;
  }

  private cheapest(valid: boolean): Insertion | undefined {
    return valid ? this.cheapestValid() : this.cheapestEvaluated();
  }

  private findOpening(stop: Stop, limit: number, penalties: Penalties, valid: boolean): Insertion | undefined {
    const { solution, opening, preferred } = this;
    const { day, idle } = solution;
    const { suiting } = stop;
    let nearest = Infinity;
    opening.cost = limit;
    if (stop.regular !== NO_REGULAR && solution.keptCounts[stop.regular] > 0) return undefined;
    for (let index = 0; index < idle.length && solution.routeCount < this.maxRoutes; index++) {
      if (idle[index] < 1) continue;
      const vehicle = day.territory.vehicles[index];
      for (const option of suiting[index]) {
        const price = this.thorough
          ? day.evaluator.costOf(vehicle, [option], true)
          : day.evaluator.aloneCost(vehicle, option);
        if (price === Infinity) continue;
        const cost = penalties.costOf(vehicle, price, 0, 0, 0);
        const unlike = preferred ? Math.abs(vehicle.size - preferred.size) : 0;
        const leads = cost < limit && (unlike < nearest || (unlike === nearest && cost < opening.cost));
        if (leads && (!valid || solution.docksAllow(-1, { vehicle, stops: [option] }))) {
          nearest = unlike;
          opening.cost = cost;
          opening.route.vehicle = vehicle;
          opening.stop = option;
        }
        break;
      }
    }
    return opening.cost < limit ? opening : undefined;
  }

  /**
   * Scans all routes or, on a day of many routes, only those of the stop's nearest suppliers. Returns whether it passed
   * any over.
   */
  private scanNearRoutes(stop: Stop, options: number): boolean {
    const { routes, slotOf, routeCount, day } = this.solution;
    const { network } = day.territory;
    const { fewRoutes, nearSuppliers } = PARAMETERS.insertion;
    this.searches++;
    while (this.scannedIn.length < routes.length) {
      this.scannedIn.push(0);
      this.changedIn.push(0);
    }
    if (routeCount <= fewRoutes || this.thorough) {
      this.scanOtherRoutes(stop, options);
      return false;
    }
    for (let rank = 0; rank < nearSuppliers && rank < network.neighbourCount; rank++) {
      const slot = slotOf[neighbourOf(network, stop.site, rank)];
      if (slot >= 0 && this.scannedIn[slot] !== this.searches) this.scanRoute(routes[slot], stop, options);
    }
    return true;
  }

  private scanOtherRoutes(stop: Stop, options: number): void {
    const { routes } = this.solution;
    for (let slot = 0; slot < routes.length; slot++)
      if (this.scannedIn[slot] !== this.searches) this.scanRoute(routes[slot], stop, options);
  }

  /** Scans the routes of the very nearest suppliers, each as it would be in an idle vehicle larger than its own. */
  private scanOtherVehicles(stop: Stop, options: number): void {
    const { routes, slotOf, idle, day } = this.solution;
    const { network } = day.territory;
    const { standIns, scan } = this;
    const search = ++this.changes;
    let count = 0;
    for (let rank = 0; rank < PARAMETERS.insertion.nearestSuppliers && rank < network.neighbourCount; rank++) {
      const slot = slotOf[neighbourOf(network, stop.site, rank)];
      if (slot < 0 || this.changedIn[slot] === search || routes[slot].pinned || routes[slot].stops.length === 0)
        continue;
      const route = routes[slot];
      this.changedIn[slot] = search;
      for (let index = 0, tried = 0; index < idle.length && tried < PARAMETERS.insertion.largerVehicles; index++) {
        const vehicle = this.bySize[index];
        if (vehicle.size < route.vehicle.size || vehicle === route.vehicle || idle[vehicle.index] < 1) continue;
        if (stop.suiting[vehicle.index].length === 0 || !route.suits(vehicle)) continue;
        tried++;
        if (day.evaluator.leastCostWith(route, vehicle) - route.cost >= scan.cutoff) continue;
        const standIn = (standIns[count] ??= new Route(vehicle));
        standIn.assign(vehicle, route.stops);
        day.evaluator.evaluate(standIn, route.stowed && route.isValid);
        standIn.slot = slot;
        standIn.surcharge = standIn.cost - route.cost;
        const listed = scan.count;
        if (standIn.surcharge < scan.cutoff) this.scanRoute(standIn, stop, options);
        if (scan.count > listed) count++;
      }
    }
  }

  /**
   * Scans one route with this number of the stop's options, the cheapest that suit the vehicle. With 0 `options`, it
   * tries only the stop as it is.
   */
  private scanRoute(route: Route, stop: Stop, options: number): void {
    const { index } = route.vehicle;
    this.scannedIn[route.slot] = this.searches;
    if (route.stops.length === 0) return;
    for (let i = 0; i < stop.regulars.length; i++) this.scanRoute(route, stop.regulars[i], options);
    if (options === 0 && stop.suits[index] === 1) return this.scan.scan(route, stop);
    const suiting = stop.suiting[index];
    for (let i = 0; i < options && i < suiting.length; i++) this.scan.scan(route, suiting[i]);
    for (let i = 0; this.triesHalves && i < stop.halves.length; i++) this.scanRoute(route, stop.halves[i], options);
  }

  /**
   * Evaluates the cheapest listed insertion, whose cost may then rise, and goes on until the cheapest is one that has
   * been evaluated.
   */
  private cheapestEvaluated(): Insertion | undefined {
    for (let leader; (leader = this.scan.leader());) {
      if (leader.evaluated) return leader;
      this.scan.evaluate(leader);
    }
    return undefined;
  }

  private cheapestValid(): Insertion | undefined {
    const { loading } = this.solution.day;
    for (let leader; (leader = this.scan.leader());) {
      const { vehicle, stops, price, shiftMin, lateMin } = this.scan.trial(leader);
      if (!leader.evaluated) {
        const { route } = leader;
        const valid = lateMin === 0 && loading.withinCapacity(vehicle, stops);
        const { price: priceBefore, shiftMin: shiftBefore } = this.solution.routes[route.slot];
        const before = NO_VIOLATIONS.costOf(vehicle, priceBefore, shiftBefore, 0, 0);
        leader.cost = valid ? NO_VIOLATIONS.costOf(vehicle, price, shiftMin, 0, 0) - before : Infinity;
        leader.evaluated = true;
        continue;
      }
      if (
        loading.stows(vehicle, stops, this.thorough) &&
        this.solution.docksAllow(leader.route.slot, { vehicle, stops })
      )
        return leader;
      leader.cost = Infinity;
    }
    return undefined;
  }
}
