import type { Itinerary } from '../problem/itinerary.ts';
import { DEPOT, type Network } from '../problem/network.ts';
import type { Stop } from '../problem/stop.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { endsAway, NOT_DRIVEN, startsAway } from './one-way.ts';
import { PlantCalls } from './plant-calls.ts';
import { depotSummaryOf, Summary, summaryOf } from './summary.ts';
import { legCost } from './tariff.ts';

const FIRST_CAPACITY = 8;

/**
 * One vehicle's day under search, which may be late or overloaded. The evaluator keeps its figures up to date. Leg `i` runs
 * from `sites[i]` to `sites[i + 1]`, and a stop that is put on it becomes `stops[i]`.
 */
export class Route implements Itinerary {
  vehicle: Vehicle;
  readonly stops: Stop[] = [];
  /** Its place among its solution's routes, or -1 if it is in none. */
  slot = -1;
  /** For a copy of a solution's route in another vehicle: what it costs more than the original. */
  surcharge = 0.5;

  /** What the plan pays for it, pallets included. */
  price = 0.5;
  shiftMin = 0.5;
  lateMin = 0.5;
  /** The overload, in shares of the fleet's largest vehicle. */
  overload = 0.5;
  /** What the search minimises, which is the price with its penalties. It is Infinity where a road is missing. */
  cost = 0.5;
  /** Whether `overload` is the stower's verdict, rather than an estimate. */
  stowed = false;
  /** The waiting that a further stop might fill, and the part of it that the summary does not see. */
  waitMin = 0.5;
  unseenWaitMin = 0.5;
  /** What slow hours, and breaks that find no wait, add to the least shift. A further stop seldom takes it away. */
  delayMin = 0.5;

  trips = 0;
  /** The number of its stops that handle only some of their supplier's freight. */
  parts = 0;
  /** Whether it has a locked stop, which ties it to its vehicle. */
  pinned = false;
  /** Whether its vehicle is spared the first leg, and the last. */
  startsAway = false;
  endsAway = false;

  /** The summary of the whole route. */
  readonly summary = new Summary();
  sites = new Int32Array(0);
  /** By leg: its running cost, the summary of all before it, and the earliest minute at which it can begin. */
  legCosts = new Float64Array(0);
  readonly heads: Summary[] = [];
  ready = new Float64Array(0);
  /** By the number of stops after a leg: their summary, and the latest minute at which the leg may end. */
  readonly tails: Summary[] = [];
  due = new Float64Array(0);
  /**
   * The numbers of first stops, and of last stops, whose summaries still hold. They are -1 if not even the depot's
   * summary holds.
   */
  private keptFirst = -1;
  private keptLast = -1;
  private plantCalls: PlantCalls | undefined = undefined;

  constructor(vehicle: Vehicle) {
    this.vehicle = vehicle;
    this.surcharge = 0;
    this.allocate(FIRST_CAPACITY);
  }

  get isValid(): boolean {
    return this.lateMin + this.overload === 0 && this.cost < Infinity;
  }

  /** Whether the vehicle may make its trips, with the options that its stops have. */
  suits(vehicle: Vehicle): boolean {
    const { stops } = this;
    for (let i = 0; i < stops.length; i++) if (stops[i].suits[vehicle.index] === 0) return false;
    return this.trips <= vehicle.maxTrips;
  }

  assign(vehicle: Vehicle, stops: readonly Stop[]): void {
    const own = this.stops;
    this.vehicle = vehicle;
    for (let i = 0; i < stops.length; i++) own[i] = stops[i];
    while (own.length > stops.length) own.pop();
    this.forgetSummaries();
  }

  /** Call this before changing `stops` or `vehicle` in any way but by `insert`. */
  forgetSummaries(): void {
    this.keptFirst = this.keptLast = -1;
  }

  insert(leg: number, stop: Stop): void {
    const { stops } = this;
    if (leg < this.keptFirst) this.keptFirst = leg;
    if (stops.length - leg < this.keptLast) this.keptLast = stops.length - leg;
    // `splice` would allocate the list of what it removed.
    for (let i = stops.length; i > leg; i--) stops[i] = stops[i - 1];
    stops[leg] = stop;
  }

  /** Works out the summaries that no longer hold. */
  summarise(network: Network): void {
    const { stops, vehicle } = this;
    if (stops.length + 2 > this.sites.length) this.allocate(2 * stops.length + 2);
    while (this.heads.length <= stops.length) {
      this.heads.push(new Summary());
      this.tails.push(new Summary());
    }
    // One stop can change when its whole trip leaves and returns, so on such a day no summary is kept.
    if (vehicle.meetsPlantTimes) (this.plantCalls ??= new PlantCalls()).update(vehicle, stops);
    this.startsAway = vehicle.oneWay && startsAway(vehicle, stops);
    this.endsAway = vehicle.oneWay && endsAway(vehicle, stops);
    if (this.keptFirst < 0 || vehicle.meetsPlantTimes || vehicle.oneWay) {
      this.ready[0] = (this.heads[0] = this.summaryAt(-1)).readyMin;
      this.due[0] = (this.tails[0] = this.summaryAt(stops.length)).latest;
      this.keptFirst = this.keptLast = 0;
    }
    this.summariseHeads(network);
    this.summariseTails(network);
    this.keptFirst = this.keptLast = stops.length;
    this.trips = 1;
    this.parts = 0;
    this.pinned = false;
    for (let i = 0; i < stops.length; i++) {
      const stop = stops[i];
      if (stop.site === DEPOT) this.trips++;
      if (!stop.whole) this.parts++;
      if (stop.pinned) this.pinned = true;
    }
  }

  /** Gives the leg's cell in the network's tables. The leg's `sites` must be up to date. */
  cellOf(leg: number, { size }: Network): number {
    const isSpared = (this.startsAway && leg === 0) || (this.endsAway && leg === this.stops.length);
    return isSpared ? NOT_DRIVEN : this.sites[leg] * size + this.sites[leg + 1];
  }

  private summariseHeads(network: Network): void {
    const { stops, vehicle, sites, legCosts, heads, ready } = this;
    for (let leg = this.keptFirst; ; leg++) {
      const site = (sites[leg + 1] = leg < stops.length ? stops[leg].site : DEPOT);
      const cell = this.cellOf(leg, network);
      legCosts[leg] = legCost(vehicle, network, cell);
      if (leg === stops.length) return this.summary.join(heads[leg], network, cell, this.tails[0]);
      const head = heads[leg + 1];
      head.join(heads[leg], network, cell, site === DEPOT ? this.summaryAt(leg) : summaryOf(stops[leg], vehicle));
      if (site === DEPOT) head.closeTrip(vehicle);
      ready[leg + 1] = head.readyMin;
    }
  }

  private summariseTails(network: Network): void {
    const { stops, vehicle, sites, tails, due } = this;
    for (let count = this.keptLast + 1; count <= stops.length; count++) {
      const index = stops.length - count;
      const tail = tails[count];
      const cell = this.cellOf(index + 1, network);
      const own = sites[index + 1] === DEPOT ? this.summaryAt(index) : summaryOf(stops[index], vehicle);
      tail.join(own, network, cell, tails[count - 1]);
      if (sites[index + 1] === DEPOT) tail.closeTrip(vehicle);
      due[count] = tail.latest;
    }
  }

  /**
   * Gives the summary of a call at the plant. The index is that of a reload, or -1 for the start, or the number of
   * stops for the end.
   */
  private summaryAt(index: number): Summary {
    const { stops, vehicle, plantCalls } = this;
    if (plantCalls && vehicle.meetsPlantTimes) return plantCalls.summaries[index + 1];
    return index >= 0 && index < stops.length ? summaryOf(stops[index], vehicle) : depotSummaryOf(vehicle);
  }

  private allocate(capacity: number): void {
    this.sites = new Int32Array(capacity);
    this.legCosts = new Float64Array(capacity);
    this.ready = new Float64Array(capacity);
    this.due = new Float64Array(capacity);
    this.forgetSummaries();
  }
}
