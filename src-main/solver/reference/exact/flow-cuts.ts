import { sum } from '../../../domain/collections.ts';
import type { Day } from '../../solution/day.ts';
import { DEPOT } from '../../problem/network.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';
import type { Arc } from './flow-graph.ts';
import type { FlowModel, FlowRoute } from './flow-model.ts';
import { withoutEuBreaks } from './relaxed-hours.ts';
import { cannotShareTrip, type StowVerdict } from './stow-verdict.ts';

export type Stowing = (vehicle: Vehicle, trip: readonly Stop[]) => StowVerdict;

/** Once this many orders of the same stops have found no layout, all their other orders are cut off together. */
const MAX_ORDERS = 4;
/** Waiting and breaks that cost less than this are rounding. */
const NEGLIGIBLE_COST = 1e-5;

/** Adds cuts for the rules that the flow model does not state: breaks, the limits of a shift, waiting, and stowage. */
export class FlowCuts {
  /**
   * This turns false once something is cut off that was not proved impossible. The model's bound then proves nothing.
   */
  proved = true;
  private readonly day: Day;
  private readonly flow: FlowModel;
  private readonly stowing: Stowing;
  private readonly surcharged = new Set<string>();
  private readonly failures = new Map<string, number>();

  constructor(day: Day, flow: FlowModel, stowing: Stowing) {
    this.day = day;
    this.flow = flow;
    this.stowing = stowing;
  }

  /** Adds the rows that these routes call for. Returns false if they are valid and the model has their cost right. */
  add(routes: readonly FlowRoute[]): boolean {
    const rows = this.flow.model.rowLower.length;
    for (const route of routes) {
      const price = this.day.evaluator.priceOf(route.vehicle, route.stops);
      const wrong = price === Infinity || route.arcs.filter((arc) => arc.reloads).length >= route.vehicle.maxTrips;
      if (wrong) this.forbid(this.shortestWrongStart(route));
      else this.surcharge(route.arcs, price - sum(route.arcs, (arc) => arc.cost));
      if (!wrong) for (const trip of tripArcs(route.arcs)) this.stow(route.vehicle, trip);
    }
    return this.flow.model.rowLower.length > rows;
  }

  private forbid(arcs: readonly Arc[]): void {
    this.flow.model.atMost(this.flow.terms(arcs), arcs.length - 1);
  }

  /** The shortest beginning of a route that already breaks a rule, however the route goes on. */
  private shortestWrongStart({ vehicle, stops, arcs }: FlowRoute): Arc[] {
    const { scheduler, network } = this.day.territory;
    const legMins: number[] = [];
    let [made, trips] = [0, 1];
    for (const [i, { site }] of stops.entries()) {
      legMins.push(network.minutes[(stops[i - 1]?.site ?? DEPOT) * network.size + site]);
      if (site === DEPOT) trips++;
      else made++;
      const late =
        scheduler.shiftMinOver(withoutEuBreaks(vehicle), stops.slice(0, i + 1), [...legMins, 0]) === Infinity;
      if (site !== DEPOT && (late || trips > vehicle.maxTrips)) return arcs.slice(0, made);
    }
    return arcs;
  }

  /** Adds the cost of a route's waiting and breaks to the model, to be paid when all its arcs are used. */
  private surcharge(arcs: readonly Arc[], cost: number): void {
    const terms = this.flow.terms(arcs, () => cost);
    const key = terms.map(([column]) => column).join();
    if (cost < NEGLIGIBLE_COST || this.surcharged.has(key)) return;
    this.surcharged.add(key);
    const { model } = this.flow;
    model.atMost([...terms, [model.column({ cost: 1 }), -1]], cost * (arcs.length - 1));
  }

  /** Cuts off a trip that cannot be stowed. `arcs` are those that lead into each of its stops. */
  private stow(vehicle: Vehicle, arcs: readonly Arc[]): void {
    const nodes = arcs.flatMap(({ to }) => to ?? []);
    const trip = nodes.map(({ stop }) => stop);
    const verdict = this.stowing(vehicle, trip);
    if (verdict === 'stowed') return;
    const key = [vehicle.index, ...nodes.map(({ stopIndex, stop }) => `${stopIndex}/${stop.option}`).sort()].join();
    const failures = (this.failures.get(key) ?? 0) + Number(verdict === 'unknown');
    this.failures.set(key, failures);
    const inAnyOrder = cannotShareTrip(this.day, vehicle, trip);
    this.proved &&= verdict === 'impossible' || inAnyOrder;

    // A vehicle may drive these stops in a row only as part of a longer trip, which has a direct arc to or from
    // another.
    const inTrip = new Set<Arc['to']>(nodes);
    const direct = this.flow.arcs.filter((arc) => arc.vehicle === vehicle && arc.from && arc.to && !arc.reloads);
    const among = direct.filter(({ from, to }) => inTrip.has(from) && inTrip.has(to));
    const links = direct.filter(({ from, to }) => inTrip.has(from) !== inTrip.has(to));
    // A trip of one stop has no arcs between stops, so the arcs into that stop are used instead.
    const alone = this.flow.arcs.filter((arc) => arc.vehicle === vehicle && arc.to === nodes[0]);
    const within = nodes.length === 1 ? alone : inAnyOrder || failures >= MAX_ORDERS ? among : arcs.slice(1);
    const terms = [...this.flow.terms(within), ...this.flow.terms(links, () => -1)];
    this.flow.model.atMost(terms, Math.max(0, nodes.length - 2));
  }
}

function tripArcs(arcs: readonly Arc[]): Arc[][] {
  const trips: Arc[][] = [];
  for (const arc of arcs) {
    if (!arc.from || arc.reloads) trips.push([arc]);
    else if (arc.to) trips[trips.length - 1].push(arc);
  }
  return trips;
}
