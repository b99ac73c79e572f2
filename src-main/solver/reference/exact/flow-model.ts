/**
 * The two-index commodity-flow model of Moura et al. (2023), equations (1) to (17). `docs/developers/published-method.md` lists
 * where it departs from the print, and why.
 */
import { groupBy, required, sum } from '../../../domain/collections.ts';
import { longestShiftMin } from '../bounds/demand.ts';
import { LinearModel, type Term } from '../../mip/linear-model.ts';
import type { Day } from '../../solution/day.ts';
import type { Itinerary } from '../../problem/itinerary.ts';
import { DEPOT } from '../../problem/network.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';
import { type Arc, flowGraphOf, type FlowProblem, type Node } from './flow-graph.ts';

/** A vehicle's day as the model sees it. */
export interface FlowRoute extends Itinerary {
  arcs: Arc[];
}

/** What a pair of flows counts, for one vehicle type. */
interface Commodity {
  capacity: number;
  delivery(stop: Stop): number;
  pickup(stop: Stop): number;
}

/**
 * Constraint (5) may not break a cycle of arcs that are quicker than this, since its big M multiplies HiGHS's
 * tolerance.
 */
const INSTANT_MIN = 0.1;

export class FlowModel {
  readonly model = new LinearModel('commodity flow');
  readonly arcs: Arc[];
  private readonly day: Day;
  private readonly nodes: Node[];
  private readonly stopCount: number;
  private readonly columns = new Map<Arc, number>();
  private readonly entering: Map<Node | undefined, Arc[]>;
  private readonly leaving: Map<Node | undefined, Arc[]>;

  /** `fewestVehicles` is a proved bound. It only tightens the relaxation. */
  constructor(day: Day, problem: FlowProblem, fewestVehicles = 0) {
    this.day = day;
    this.stopCount = problem.stops.length;
    ({ nodes: this.nodes, arcs: this.arcs } = flowGraphOf(day, problem));
    this.entering = groupBy(this.arcs, (arc) => arc.to);
    this.leaving = groupBy(this.arcs, (arc) => arc.from);
    // (1) and (14)
    for (const arc of this.arcs) this.columns.set(arc, this.model.binary(arc.cost));
    this.enterOnce(problem);
    for (const type of problem.fleet) this.limitFleet(type);
    this.model.atLeast(this.terms(this.arcsFrom(undefined)), fewestVehicles);
    this.keepWindows();
    this.forbidCycles();
    for (const { vehicle } of problem.fleet) {
      const { index, payloadKg } = vehicle;
      this.carry(vehicle, { capacity: payloadKg, delivery: (at) => at.deliveryKg, pickup: (at) => at.pickupKg });
      if (day.loading.hasPlacesToFind)
        this.carry(vehicle, { capacity: 1, delivery: (at) => at.floorOff[index], pickup: (at) => at.floorOn[index] });
    }
  }

  /** The variables x of these arcs, each with a coefficient. */
  terms(arcs: readonly Arc[], coefficientOf: (arc: Arc) => number = () => 1): Term[] {
    return arcs.map((arc) => [this.x(arc), coefficientOf(arc)]);
  }

  /** Reads the routes from a solution. Returns undefined if, within HiGHS's tolerances, a stop is on no route. */
  routesOf(values: ArrayLike<number>): FlowRoute[] | undefined {
    const used = (arc: Arc): boolean => values[this.x(arc)] > 0.5;
    const routes = this.arcsFrom(undefined)
      .filter(used)
      .map((first) => {
        const arcs = [first];
        for (let at = first.to; at; at = arcs[arcs.length - 1].to)
          arcs.push(required(this.arcsFrom(at).find(used), 'an arc out of each stop'));
        const stops = arcs.flatMap(({ to, reloads }) => (!to ? [] : reloads ? [this.day.reload, to.stop] : to.stop));
        return { vehicle: first.vehicle, stops, arcs };
      });
    return sum(routes, ({ arcs }) => arcs.length - 1) === this.stopCount ? routes : undefined;
  }

  /**
   * The value of every x for these routes, for HiGHS to start from. Undefined unless they make exactly the problem's
   * stops.
   */
  startFrom(routes: readonly Itinerary[]): Map<number, number> | undefined {
    const start = new Map(this.arcs.map((arc) => [this.x(arc), 0]));
    let made = 0;
    for (const { vehicle, stops } of routes) {
      let from: Node | undefined;
      for (let i = 0; i <= stops.length; i++) {
        if (stops[i]?.site === DEPOT) continue;
        const reloads = stops[i - 1]?.site === DEPOT;
        const arc = this.arcsFrom(from, vehicle).find((out) => out.to?.stop === stops[i] && out.reloads === reloads);
        if (!arc) return undefined;
        start.set(this.x(arc), 1);
        if ((from = arc.to)) made++;
      }
    }
    return made === this.stopCount ? start : undefined;
  }

  private x(arc: Arc): number {
    return required(this.columns.get(arc), 'a column for each arc');
  }

  private arcsFrom(node: Node | undefined, vehicle?: Vehicle): Arc[] {
    return this.leaving.get(node)?.filter((arc) => !vehicle || arc.vehicle === vehicle) ?? [];
  }

  private arcsInto(node: Node, vehicle?: Vehicle): Arc[] {
    return this.entering.get(node)?.filter((arc) => !vehicle || arc.vehicle === vehicle) ?? [];
  }

  /** (2): each stop is entered once. (3): it is left as it was entered, by the same type of vehicle. */
  private enterOnce({ stops, fleet }: FlowProblem): void {
    const byStop = groupBy(this.arcs, (arc) => arc.to?.stopIndex);
    for (const stopIndex of stops.keys()) this.model.equal(this.terms(byStop.get(stopIndex) ?? []), 1);
    for (const node of this.nodes) {
      for (const { vehicle } of fleet) {
        const arcs = [...this.arcsInto(node, vehicle), ...this.arcsFrom(node, vehicle)];
        const balance = this.terms(arcs, (arc) => (arc.to === node ? 1 : -1));
        this.model.equal(balance, 0);
      }
    }
  }

  /** (4), with "at most". The limits of one vehicle's day are stated for the type as a whole; cuts do the rest. */
  private limitFleet({ vehicle, count, maxTrips }: FlowProblem['fleet'][number]): void {
    const arcs = this.arcs.filter((arc) => arc.vehicle === vehicle);
    const limitEach = (most: number, useOf: (arc: Arc) => number): void => {
      const excess = this.terms(arcs, (arc) => useOf(arc) - (arc.from ? 0 : most));
      if (most < Infinity) this.model.atMost(excess, SLACK);
    };
    this.model.atMost(this.terms(this.arcsFrom(undefined, vehicle)), count);
    if (maxTrips > 1) limitEach(maxTrips - 1, (arc) => Number(arc.reloads));
    limitEach(vehicle.maxDrivingMin, (arc) => arc.drivingMin);
    limitEach(longestShiftMin(vehicle), (arc) => arc.minutes + (arc.to?.stop.serviceMin ?? 0));
  }

  private keepWindows(): void {
    const { model } = this;
    // (6) and (15): s_i, the start of service.
    const starts = new Map(this.nodes.map((node) => [node, model.column({ lower: node.open, upper: node.close })]));
    for (const [node, s] of starts) {
      const { open, close, stop } = node;
      if (stop.windows.length > 1) this.chooseWindow(node, s);
      // (5) for leaving the depot and returning to it. Stated for all arcs, it also tightens the relaxation.
      const delay = ({ vehicle, from, minutes }: Arc): number =>
        Math.max(0, (from ? from.open + from.stop.serviceMin : vehicle.open) + minutes - open);
      const haste = ({ vehicle, to, minutes }: Arc): number =>
        Math.max(0, close + stop.serviceMin + minutes - (to?.close ?? vehicle.close + SLACK));
      model.atLeast([[s, 1], ...this.terms(this.arcsInto(node), (arc) => -delay(arc))], open);
      model.atMost([[s, 1], ...this.terms(this.arcsFrom(node), haste)], close);
      // (5) between suppliers: s_i + st_i + t_ij <= s_j + M_ij (1 - x_ij), for all the arcs of a pair at once.
      for (const [to, arcs] of groupBy(this.arcsFrom(node), (arc) => arc.to)) {
        if (!to) continue;
        const bigM = (arc: Arc): number => Math.max(0, close + stop.serviceMin + arc.minutes - to.open);
        const next = required(starts.get(to), 'a start at each node');
        if (arcs.some(bigM)) model.atMost([[s, 1], [next, -1], ...this.terms(arcs, bigM)], close - to.open);
      }
    }
  }

  /** (6) where a supplier has several windows. */
  private chooseWindow({ stop }: Node, s: number): void {
    const { model } = this;
    const choices = stop.windows.map((window) => ({ ...window, chosen: model.binary() }));
    const chosen = (coefficientOf: (window: (typeof choices)[number]) => number): Term[] =>
      choices.map((window) => [window.chosen, coefficientOf(window)]);
    model.equal(
      chosen(() => 1),
      1,
    );
    model.atLeast([[s, 1], ...chosen(({ open }) => -open)], 0);
    model.atMost([[s, 1], ...chosen(({ close }) => -close)], SLACK);
  }

  /**
   * Flows remove a subtour only if it has demand, and (5) only if it takes time. Arcs that take none get the
   * ordering rows of Miller, Tucker and Zemlin. The rows against going to and fro only tighten the relaxation.
   */
  private forbidCycles(): void {
    const { model, stopCount } = this;
    const ranks: number[] = [];
    const rankOf = ({ stopIndex }: Node): number => (ranks[stopIndex] ??= model.column({ upper: stopCount - 1 }));
    const pairs: Arc[][] = [];
    for (const arc of this.arcs) {
      const { from, to } = arc;
      if (!from || !to) continue;
      (pairs[Math.min(from.stopIndex, to.stopIndex) * stopCount + Math.max(from.stopIndex, to.stopIndex)] ??= []).push(
        arc,
      );
      if (from.stop.serviceMin + arc.minutes < INSTANT_MIN)
        model.atMost(
          [
            [rankOf(from), 1],
            [rankOf(to), -1],
            [this.x(arc), stopCount],
          ],
          stopCount - 1,
        );
    }
    pairs.forEach((arcs) => arcs.length > 1 && model.atMost(this.terms(arcs), 1));
  }

  /** (7) to (13), (16) and (17), for weight or for pallet space. */
  private carry(vehicle: Vehicle, { capacity, delivery, pickup }: Commodity): void {
    const { model } = this;
    const everything = sum(this.nodes, ({ stop }) => delivery(stop) + pickup(stop));
    const most = Math.min(capacity + SLACK, everything);
    const [alpha, mu] = [new Map<Arc, number>(), new Map<Arc, number>()];
    for (const arc of this.arcs) {
      if (arc.vehicle !== vehicle || everything === 0) continue;
      // (10), (11), (16) and (17): no delivery returns to the depot, and no pickup leaves it.
      if (arc.to) alpha.set(arc, model.column({ upper: most }));
      if (arc.from) mu.set(arc, model.column({ upper: most }));
      // (9). A reload parts the two flows: the pickups end at the depot, and the deliveries begin there.
      const aboard = [alpha, mu].flatMap((flow): Term[] => flowOn(flow, [arc], 1));
      for (const flows of arc.reloads ? aboard.map((flow) => [flow]) : [aboard])
        model.atMost([...flows, [this.x(arc), -most]], 0);
    }
    for (const node of everything === 0 ? [] : this.nodes) {
      const [into, from] = [this.arcsInto(node, vehicle), this.arcsFrom(node, vehicle)];
      const [directlyInto, directlyFrom] = [into, from].map((arcs) => arcs.filter((arc) => !arc.reloads));
      const [d, p] = [delivery, pickup].map((amount) => this.terms(into, () => -amount(node.stop)));
      // (7), and (8) with the pickup p_j on its right.
      model.equal([...flowOn(alpha, into, 1), ...flowOn(alpha, directlyFrom, -1), ...d], 0);
      model.equal([...flowOn(mu, from, 1), ...flowOn(mu, directlyInto, -1), ...p], 0);
      // (12) and (13)
      model.atLeast([...flowOn(alpha, into, 1), ...d], 0);
      model.atLeast([...flowOn(mu, from, 1), ...p], 0);
    }
  }
}

const flowOn = (flow: ReadonlyMap<Arc, number>, arcs: readonly Arc[], sign: number): Term[] =>
  arcs.flatMap((arc): Term[] => {
    const column = flow.get(arc);
    return column === undefined ? [] : [[column, sign]];
  });
