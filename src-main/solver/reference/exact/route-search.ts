import type { Day } from '../../solution/day.ts';
import { ALWAYS, earliestStart } from '../../problem/dock.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Stop } from '../../problem/stop.ts';
import type { TimedStop } from '../../evaluation/timed-route.ts';
import type { Effort } from './effort.ts';
import { withoutEuBreaks } from './relaxed-hours.ts';
import { cannotShareTrip, stowVerdict } from './stow-verdict.ts';
import type { Subsets } from './subsets.ts';
import type { TripTable } from './trip-table.ts';

export interface Route {
  stops: Stop[];
  /** The cost, including that of its pallets and its penalties. */
  cost: number;
  /** False if no layout is known for one of its trips, although none has been ruled out. */
  stowed: boolean;
}

/** A partial route, at the moment when it leaves `place`. */
interface Branch {
  stops: Stop[];
  /**
   * `trip` holds the stops of the current trip. `ahead` is the subset that it has still to do, and `later` that of
   * later trips.
   */
  trip: Stop[];
  ahead: number;
  later: number;
  tripsLeft: number;
  place: number;
  /** The earliest time at which the vehicle can leave, ignoring breaks. */
  leaveMin: number;
  legMins: number[];
  /** The cost so far, without waiting and breaks. */
  cost: number;
  penalties: number;
  /** A lower bound on the cost of any route that begins this way. */
  bound: number;
  stowed: boolean;
}

/** What each step costs, in the units of `Effort`. */
const WORK = { branch: 60, schedule: 300, refutation: 3_000, verdictPerPallet: 200, deepSearchPerPallet: 8_000 };
const MAX_COMBINATIONS = 16;
/** How many routes without a layout are passed over in the hope of an equally cheap one that has one. */
const MAX_TIES = 8;

/** Finds one vehicle type's best route for a subset of the freight, under every rule, by branch and bound. */
export class RouteSearch {
  readonly table: TripTable;
  /** For each subset, a lower bound on the cost of a route that handles it. */
  readonly bounds: Float64Array;
  private readonly day: Day;
  private readonly subsets: Subsets;
  private readonly effort: Effort;
  /**
   * The least cost of further trips, each after a reload, indexed by the number of trips allowed and then by subset.
   */
  private readonly laterCosts: Float64Array[];
  private readonly refuted = new Map<number, boolean>();
  private optimistic = false;
  private cutoff = 0;
  private ties = 0;
  private best?: Route;

  constructor(day: Day, table: TripTable, subsets: Subsets, effort: Effort) {
    const { vehicle } = table;
    this.day = day;
    this.table = table;
    this.subsets = subsets;
    this.effort = effort;
    const reloadCost = vehicle.costPerMin * day.reload.serviceMin;
    const oneTrip = new Float64Array(subsets.count).map((_, subset) =>
      subset === 0 ? 0 : reloadCost + table.costFrom(table.depot, subset, vehicle.open),
    );
    this.laterCosts = [oneTrip.map((_, subset) => (subset === 0 ? 0 : Infinity)), oneTrip];
    for (let trips = 2; trips <= vehicle.maxTrips; trips++) {
      const [fewer, more] = [this.laterCosts[trips - 1], subsets.combine(oneTrip, this.laterCosts[trips - 1])];
      if (more.every((cost, subset) => cost >= fewer[subset])) break;
      this.laterCosts.push(more);
    }
    this.bounds = this.laterCostsOf(vehicle.maxTrips).map((cost, subset) =>
      subset === 0 ? 0 : cost - reloadCost + vehicle.fixedCost,
    );
  }

  /** The best route that costs less than `cutoff`, if any. `optimistic` admits trips whose loading is unknown. */
  bestRoute(subset: number, cutoff: number, optimistic: boolean): Route | undefined {
    const { vehicle, depot } = this.table;
    [this.optimistic, this.cutoff, this.ties, this.best] = [optimistic, cutoff, 0, undefined];
    const start = { stops: [], trip: [], ahead: 0, later: subset, place: depot, legMins: [], penalties: 0, bound: 0 };
    const { maxTrips: tripsLeft, open: leaveMin, fixedCost: cost } = vehicle;
    this.explore(this.nextTrips({ ...start, tripsLeft, leaveMin, cost, stowed: true }));
    return this.best;
  }

  private laterCostsOf(trips: number): Float64Array {
    return this.laterCosts[Math.min(trips, this.laterCosts.length - 1)];
  }

  private explore(branches: Branch[]): void {
    for (const branch of branches.sort((a, b) => a.bound - b.bound)) {
      if (branch.bound >= this.cutoff) return;
      if (branch.trip.length === 0 && this.isRefuted(branch.ahead)) continue;
      if (branch.bound + this.idleCost(branch) >= this.cutoff) continue;
      if (branch.ahead > 0) this.explore(this.nextStops(branch));
      else this.endTrip(branch);
    }
  }

  private nextTrips(from: Branch): Branch[] {
    const { table, subsets } = this;
    const laterCosts = this.laterCostsOf(from.tripsLeft - 1);
    const branches: Branch[] = [];
    for (let i = subsets.share(from.later) - 1; i >= 0; i--) {
      const [ahead, later] = [subsets.parts[i], subsets.rests[i]];
      if (ahead === 0 || laterCosts[later] === Infinity) continue;
      const bound = from.cost + table.costFrom(table.depot, ahead, from.leaveMin) + laterCosts[later];
      if (bound < this.cutoff) branches.push({ ...from, trip: [], ahead, later, tripsLeft: from.tripsLeft - 1, bound });
    }
    this.effort.spend(WORK.branch * branches.length);
    return branches;
  }

  private nextStops(from: Branch): Branch[] {
    const { table, subsets } = this;
    const laterCost = this.laterCostsOf(from.tripsLeft)[from.later];
    const branches: Branch[] = [];
    subsets.sources.forEach(({ portions, penalty }, place) => {
      const { parts, rests } = subsets.portion(from.ahead, place);
      const legMin = table.legMin(from.place, place);
      for (let share = 1; share < parts.length && place !== from.place; share++) {
        const ahead = from.ahead + (rests[share] - subsets.digit(from.ahead, place)) * subsets.strides[place];
        for (const stop of portions[parts[share]].options) {
          this.effort.spend(WORK.branch);
          const leaveMin = earliestStart(stop.windows, from.leaveMin + legMin) + stop.serviceMin;
          const cost = from.cost + table.legCost(from.place, place) + table.stopCost(place, stop);
          const bound = cost + table.costFrom(place, ahead, leaveMin) + laterCost;
          if (bound >= this.cutoff || !this.holds([...from.trip, stop], ahead)) continue;
          const [stops, trip] = [from.stops, from.trip].map((earlier) => [...earlier, stop]);
          const legMins = [...from.legMins, legMin];
          branches.push({
            ...from,
            stops,
            trip,
            ahead,
            place,
            leaveMin,
            legMins,
            cost,
            penalties: from.penalties + penalty,
            bound,
          });
        }
      }
    });
    return branches;
  }

  /**
   * Whether payload and floor suffice on the leg after these stops, for their pickups and the deliveries still to make.
   */
  private holds(trip: readonly Stop[], ahead: number): boolean {
    const { vehicle, totals } = this.table;
    let [kg, floor] = [totals.deliveryKg[ahead], totals.floorOff[ahead]];
    for (const stop of trip) {
      if (!stop.suits[vehicle.index]) return false;
      kg += stop.pickupKg;
      floor += stop.floorOn[vehicle.index];
    }
    return kg <= vehicle.payloadKg + SLACK && floor <= 1 + SLACK;
  }

  /** The waiting and breaks that the branch cannot avoid, with the rest of its trip as short as it could be. */
  private idleCost({ stops, legMins, place, ahead }: Branch): number {
    const { vehicle, totals } = this.table;
    if (
      vehicle.costPerMin === 0 &&
      Math.min(vehicle.maxShiftMin, vehicle.maxDrivingMin, vehicle.breakAfterMin) === Infinity
    )
      return 0;
    this.effort.spend(WORK.schedule);
    const timed: TimedStop[] = [...stops, { site: -1, windows: [ALWAYS], serviceMin: totals.serviceMin[ahead] }];
    const legs = [...legMins, 0, this.table.driveMinFrom(place, ahead)];
    const shiftMin = this.day.territory.scheduler.shiftMinOver(withoutEuBreaks(vehicle), timed, legs);
    if (shiftMin === Infinity) return Infinity;
    const busyMin = timed.reduce((total, stop, i) => total + stop.serviceMin + legs[i + 1], legs[0]);
    return vehicle.costPerMin * Math.max(0, shiftMin - busyMin);
  }

  private endTrip(branch: Branch): void {
    const { day, table } = this;
    const { vehicle, depot } = table;
    const cost = branch.later > 0 ? branch.bound : day.evaluator.priceOf(vehicle, branch.stops) + branch.penalties;
    if (cost >= this.cutoff) return;
    const verdict = stowVerdict(day, vehicle, branch.trip);
    const perPallet = verdict === 'unknown' ? WORK.deepSearchPerPallet : WORK.verdictPerPallet;
    this.effort.spend(branch.trip.reduce((work, stop) => work + perPallet * stop.pallets, WORK.schedule));
    if (verdict === 'impossible' || (verdict === 'unknown' && !this.optimistic)) return;
    const stowed = branch.stowed && verdict === 'stowed';
    if (branch.later === 0) return this.keep({ stops: branch.stops, cost, stowed });
    const [legMin, reloadMin] = [table.legMin(branch.place, depot), day.reload.serviceMin];
    const reloaded = {
      stops: [...branch.stops, day.reload],
      legMins: [...branch.legMins, legMin],
      leaveMin: branch.leaveMin + legMin + reloadMin,
      cost: branch.cost + table.legCost(branch.place, depot) + vehicle.costPerMin * reloadMin,
    };
    this.explore(this.nextTrips({ ...branch, ...reloaded, place: depot, stowed }));
  }

  private keep(route: Route): void {
    this.best = route;
    this.cutoff = route.stowed || ++this.ties > MAX_TIES ? route.cost - SLACK : route.cost + SLACK;
  }

  /** Whether the subset provably overfills one trip, in any order and however its pallets are made up. */
  private isRefuted(subset: number): boolean {
    if (!this.day.loading.hasPlacesToFind) return false;
    let refuted = this.refuted.get(subset);
    if (refuted === undefined) this.refuted.set(subset, (refuted = this.refute(subset)));
    return refuted;
  }

  private refute(subset: number): boolean {
    const { vehicle } = this.table;
    let combinations: Stop[][] = [[]];
    for (const place of this.subsets.sources.keys()) {
      const { options } = this.subsets.portion(subset, place);
      if (options.length > 0) combinations = combinations.flatMap((stops) => options.map((stop) => [...stops, stop]));
      if (combinations.length > MAX_COMBINATIONS) return false;
    }
    return combinations.every((stops) => {
      this.effort.spend(WORK.refutation);
      return cannotShareTrip(this.day, vehicle, stops);
    });
  }
}
