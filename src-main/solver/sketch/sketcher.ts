import { sum } from '../../domain/collections.ts';
import type { Itinerary } from '../solution/day.ts';
import { SLACK } from '../problem/precision.ts';
import type { Random } from '../random.ts';
import { meanLegCost } from '../routing/annealing.ts';
import type { Pace } from '../routing/pace.ts';
import type { RoutePool } from '../routing/tour-pool.ts';
import type { Calls } from './calls.ts';
import { changeVehicle, moveTrip } from './fleet-moves.ts';
import { type Heat, HEATS, warmthAt } from './heat.ts';
import { Refill } from './refill.ts';
import { Sketch } from './sketch.ts';
import { StringRuin } from './string-ruin.ts';
import { Tariff } from './tariff.ts';

/** The shares of steps that begin with each move of the fleet. */
const WHOLE_ROUTE_RATE = 0.04;
const CHANGE_VEHICLE_RATE = 0.05;
const MOVE_TRIP_RATE = 0.02;
/** Each step draws how full it hopes a trip may be, mostly near the least, and some forgive earlier refusals. */
const HOPE = { least: 0.97, most: 1.15 };
const FORGIVING_RATE = 0.3;

/** The least fines, in mean leg costs: for a whole capacity too much, and for being late by a mean leg's driving. */
const LEAST_FINES = { overload: 6.5, lateness: 0.65 };
/** The shares of routes that the fines let breach when it is hot. They fall with the temperature. */
const AIMS = { overloaded: 0.33, late: 0.2 };
const STEPS_PER_REVIEW = 125;
/** Above this temperature steps go by estimates alone, since a verdict would be out of date a moment later. */
const JUDGING_BELOW = 0.45;
/** In mean leg costs: a route of a rejected step is pooled if its reduced cost is below this. */
const PROMISING = 1;

/** Simulated annealing on a sketch. The routes that it passes through are pooled, if they keep every rule. */
export class Sketcher {
  readonly calls: Calls;
  /** By site: what covering it is worth, once `assemble` has said. */
  readonly worths: Float64Array;
  private readonly sketch: Sketch;
  private readonly random: Random;
  private readonly pool: RoutePool;
  private readonly ruin: StringRuin;
  private readonly refill: Refill;
  private best: { cost: number; routes: readonly Itinerary[] } = { cost: Infinity, routes: [] };
  private legCost = 0.5;

  constructor(calls: Calls, pool: RoutePool, random: Random) {
    this.calls = calls;
    this.worths = new Float64Array(calls.day.territory.network.size);
    this.sketch = new Sketch(new Tariff(calls, random));
    this.random = random;
    this.pool = pool;
    this.ruin = new StringRuin(this.sketch, random);
    this.refill = new Refill(this.sketch, random);
  }

  /**
   * Cools once, and returns the cheapest routes met that keep every rule. `start` must keep them too. A hot melt falls
   * back on it only if it meets none, since an unlike plan is worth having. `fleet` counts the vehicles, by type.
   */
  melt(start: readonly Itinerary[], fleet: readonly number[], heat: Heat, pace: Pace): readonly Itinerary[] {
    this.begin(start, fleet, heat);
    if (heat === 'hot') this.buildAnew();
    while (this.stretch(warmthAt(heat, pace.progress), pace)) this.sketch.reprice(false);
    return this.best.routes;
  }

  private begin(start: readonly Itinerary[], fleet: readonly number[], heat: Heat): void {
    const { sketch } = this;
    const { day, stopCount } = this.calls;
    const priced = start.map((route) => ({ ...route, cost: day.priceOf(route.vehicle, route.stops) }));
    this.best = { cost: sum(priced, ({ cost }) => cost), routes: start };
    this.legCost = meanLegCost(priced);
    sketch.load(start, fleet);
    sketch.reprice(true);
    const legMin = sum(sketch.routes, ({ drivingMin }) => drivingMin) / (stopCount + start.length) || 1;
    sketch.tariff.overload.begin(LEAST_FINES.overload * this.legCost, HEATS.hot / HEATS[heat]);
    sketch.tariff.lateness.begin((LEAST_FINES.lateness * this.legCost) / legMin, HEATS.hot / HEATS[heat]);
  }

  private buildAnew(): void {
    const { sketch } = this;
    this.best.cost = Infinity;
    for (let slot = 0; slot < sketch.routes.length; slot++) this.ruin.removeRoute(slot);
    if (this.refill.run(Infinity) && sketch.confirm(Infinity)) sketch.commit();
    else sketch.rollBack();
  }

  /** Some steps at one temperature, and then a review of the fines. False once the pace has ended. */
  private stretch(warmth: number, pace: Pace): boolean {
    const { sketch } = this;
    const { tariff, routes } = sketch;
    const judging = warmth < JUDGING_BELOW;
    let seen = 0;
    let overloaded = 0;
    let late = 0;
    for (let steps = 0; steps < STEPS_PER_REVIEW; steps++) {
      if (!pace.next()) return false;
      this.step(warmth * this.legCost, judging);
      const breachesBefore = overloaded + late;
      for (let slot = 0; slot < routes.length; slot++) {
        if (routes[slot].length > 0) seen++;
        if (routes[slot].loadFine > 0) overloaded++;
        if (routes[slot].lateMin > 0) late++;
      }
      if (judging && overloaded + late === breachesBefore && sketch.cost < this.best.cost - SLACK)
        this.best = { cost: sketch.cost, routes: sketch.snapshot() };
    }
    const allowed = (seen * warmth) / HEATS.hot;
    tariff.overload.review(overloaded / (allowed * AIMS.overloaded));
    tariff.lateness.review(late / (allowed * AIMS.late));
    return true;
  }

  private step(temperature: number, judging: boolean): void {
    const { sketch, random, ruin } = this;
    const { tariff, cost } = sketch;
    const threshold = cost - temperature * Math.log(1 - random.next());
    tariff.hope = HOPE.least + (HOPE.most - HOPE.least) * random.next() ** 2;
    tariff.forgiving = random.next() < FORGIVING_RATE;
    const seed = 1 + random.below(this.calls.stopCount - 1);
    const draw = random.next();
    if (draw < WHOLE_ROUTE_RATE) ruin.removeRoute(sketch.slotOf[seed]);
    else if (draw < WHOLE_ROUTE_RATE + CHANGE_VEHICLE_RATE) changeVehicle(sketch, seed, random);
    else if (draw < WHOLE_ROUTE_RATE + CHANGE_VEHICLE_RATE + MOVE_TRIP_RATE) moveTrip(sketch, seed, random);
    ruin.removeStrings(seed);
    const refilled = this.refill.run(threshold);
    if (!refilled) this.poolPromising();
    if (!refilled || (judging && !sketch.confirm(threshold))) return sketch.rollBack();
    if (judging && Math.abs(sketch.cost - cost) > SLACK) this.poolJudged();
    sketch.commit();
  }

  private poolJudged(): void {
    const { touched, routes } = this.sketch;
    for (let i = 0; i < touched.length; i++) {
      const route = routes[touched[i]];
      if (!route.breaches) this.pool.note(route.itinerary, route.cost);
    }
  }

  /** A step may fail as a whole and yet make a route that another plan lacks. */
  private poolPromising(): void {
    const { worths, pool } = this;
    const { touched, routes } = this.sketch;
    const { siteOf } = this.calls;
    for (let i = 0; i < touched.length; i++) {
      const route = routes[touched[i]];
      if (route.breaches) continue;
      let reducedCost = route.cost;
      for (let leg = 0; leg < route.length; leg++) reducedCost -= worths[siteOf[route.stops[leg]]];
      if (reducedCost > PROMISING * this.legCost || !pool.lacks(route.itinerary, route.cost)) continue;
      route.judgeTimes();
      route.judgeLoads(false);
      if (!route.breaches) pool.note(route.itinerary, route.cost);
    }
  }
}
