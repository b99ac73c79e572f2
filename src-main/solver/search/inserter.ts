import { Insertion, InsertionScan } from '../evaluation/insertion-scan.ts';
import { ANY_PRICE, Penalties } from '../evaluation/penalties.ts';
import { Route } from '../evaluation/route.ts';
import { PARAMETERS } from '../parameters.ts';
import { neighbourOf } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Random } from '../random.ts';
import type { Solution } from '../solution/solution.ts';

const NO_VIOLATIONS = new Penalties();

/** Finds a stop's cheapest place. Summaries screen every place, and only the leaders are then evaluated. */
export class Inserter {
  readonly scan: InsertionScan;
  /** No route is opened beyond this number. */
  maxRoutes = Infinity;
  /** Whether `findValid` looks at every route, and stows with the deeper search. For the few stops that must not be missed. */
  thorough = false;

  private readonly solution: Solution;
  /** By slot: the last search in which its route was scanned. */
  private readonly scannedIn: number[] = [];
  private searches = 0;
  /** The insertion into an idle vehicle. */
  private readonly opening: Insertion;

  constructor(solution: Solution, random: Random) {
    const { evaluator, reload, territory } = solution.day;
    this.solution = solution;
    this.scan = new InsertionScan(evaluator, reload, random);
    this.opening = new Insertion(new Route(territory.vehicles[0]), reload);
  }

  /**
   * The place that adds least to the solution's cost, penalties included, if that is below `limit`. The stop gets the
   * cheapest of its options that suits the vehicle, unless it is to stay `asItIs`. Good until the next call.
   */
  find(stop: Stop, limit: number, asItIs = false): Insertion | undefined {
    const { solution, scan } = this;
    const { evaluator } = solution.day;
    let best = this.findOpening(stop, limit, evaluator.penalties);
    scan.begin(best?.cost ?? limit, evaluator.penalties, !evaluator.loading.summariesFallShort);
    const farRoutesRemain = this.scanNearRoutes(stop, asItIs ? 0 : 1);
    best = this.cheapestEvaluated() ?? best;
    // Far routes are worth a look only if the alternative is a vehicle more, or leaving the freight.
    if (!farRoutesRemain || !(best ? best === this.opening : limit >= ANY_PRICE)) return best;
    scan.begin(best?.cost ?? limit, evaluator.penalties, !evaluator.loading.summariesFallShort);
    this.scanOtherRoutes(stop, asItIs ? 0 : 1);
    return this.cheapestEvaluated() ?? best;
  }

  /** The cheapest place, for any of the stop's options, at which the route keeps every rule and has been stowed. */
  findValid(stop: Stop): Insertion | undefined {
    const { scan } = this;
    const opening = this.findOpening(stop, ANY_PRICE, NO_VIOLATIONS);
    scan.begin(opening?.cost ?? ANY_PRICE, NO_VIOLATIONS, false);
    const farRoutesRemain = this.scanNearRoutes(stop, Infinity);
    const near = farRoutesRemain && this.thorough ? undefined : this.cheapestValid();
    if (near || !farRoutesRemain) return near ?? opening;
    this.scanOtherRoutes(stop, Infinity);
    return this.cheapestValid() ?? opening;
  }

  private findOpening(stop: Stop, limit: number, penalties: Penalties): Insertion | undefined {
    const { solution, opening } = this;
    const { day, idle } = solution;
    const { suiting } = stop;
    opening.cost = limit;
    for (let index = 0; index < idle.length && solution.routeCount < this.maxRoutes; index++) {
      if (idle[index] < 1) continue;
      const vehicle = day.territory.vehicles[index];
      for (const option of suiting[index]) {
        const price = this.thorough
          ? day.evaluator.costOf(vehicle, [option], true)
          : day.evaluator.aloneCost(vehicle, option);
        if (price === Infinity) continue;
        const cost = penalties.costOf(vehicle, price, 0, 0, 0);
        if (cost < opening.cost) {
          opening.cost = cost;
          opening.route.vehicle = vehicle;
          opening.stop = option;
        }
        break;
      }
    }
    return opening.cost < limit ? opening : undefined;
  }

  /** On a day of many routes, only those of the stop's nearest suppliers. True if it passed others over. */
  private scanNearRoutes(stop: Stop, options: number): boolean {
    const { routes, slotOf, routeCount, day } = this.solution;
    const { network } = day.territory;
    const { fewRoutes, nearSuppliers } = PARAMETERS.insertion;
    this.searches++;
    while (this.scannedIn.length < routes.length) this.scannedIn.push(0);
    if (routeCount <= fewRoutes) {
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

  /** With so many of the options that suit the route's vehicle, the cheapest first; with 0, only with the stop itself. */
  private scanRoute(route: Route, stop: Stop, options: number): void {
    const { index } = route.vehicle;
    this.scannedIn[route.slot] = this.searches;
    if (route.stops.length === 0) return;
    if (options === 0 && stop.suits[index] === 1) return this.scan.scan(route, stop);
    const suiting = stop.suiting[index];
    for (let i = 0; i < options && i < suiting.length; i++) this.scan.scan(route, suiting[i]);
  }

  /** The leader is evaluated, and goes back into the race with its true cost, until one that has been evaluated leads. */
  private cheapestEvaluated(): Insertion | undefined {
    for (let leader; (leader = this.leader());) {
      if (leader.evaluated) return leader;
      this.scan.evaluate(leader);
    }
    return undefined;
  }

  private cheapestValid(): Insertion | undefined {
    const { loading } = this.solution.day;
    for (let leader; (leader = this.leader());) {
      const { vehicle, stops, price, shiftMin, lateMin } = this.scan.trial(leader);
      if (!leader.evaluated) {
        const { route } = leader;
        const valid = lateMin === 0 && loading.withinCapacity(vehicle, stops);
        const before = NO_VIOLATIONS.costOf(vehicle, route.price, route.shiftMin, 0, 0);
        leader.cost = valid ? NO_VIOLATIONS.costOf(vehicle, price, shiftMin, 0, 0) - before : Infinity;
        leader.evaluated = true;
      } else if (loading.stows(vehicle, stops, this.thorough)) return leader;
      else leader.cost = Infinity;
    }
    return undefined;
  }

  private leader(): Insertion | undefined {
    const { found, count, cutoff } = this.scan;
    let leader: Insertion | undefined;
    for (let i = 0, least = cutoff; i < count; i++) {
      // The last one that was listed as evaluated has set the cutoff.
      if (!(found[i].cost <= least)) continue;
      leader = found[i];
      least = leader.cost;
    }
    return leader;
  }
}
