/** The graph G = (C, A) of Moura et al. (2023), section 3.1, with a layer of arcs for each vehicle type. */
import { sum } from '../../../domain/collections.ts';
import { legCost } from '../bounds/demand.ts';
import type { Day } from '../../solution/day.ts';
import { DEPOT } from '../../problem/network.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';

export interface FlowProblem {
  /** Each stop must be made once, in any one of its options. The options differ in how the pallets are built. */
  stops: readonly (readonly Stop[])[];
  fleet: readonly { vehicle: Vehicle; count: number; maxTrips: number }[];
}

export interface Node {
  stop: Stop;
  /** Index into the problem's stops. */
  stopIndex: number;
  /** The paper's [a_i, b_i]: from the first window's opening to the last one's closing, within the fleet's hours. */
  open: number;
  close: number;
}

export interface Arc {
  vehicle: Vehicle;
  /** An absent `from` or `to` stands for the depot. */
  from?: Node;
  to?: Node;
  /** Whether the arc joins two suppliers by way of the depot, where one trip ends and the next begins. */
  reloads: boolean;
  drivingMin: number;
  /** The driving time plus any reloading. */
  minutes: number;
  /**
   * The cost of the leg and of the stop at its end, and of the vehicle if this is its first arc. Waiting and breaks are
   * extra.
   */
  cost: number;
}

export function mostArcs({ stops, fleet }: FlowProblem): number {
  return (1 + sum(stops, (options) => options.length)) ** 2 * sum(fleet, ({ maxTrips }) => (maxTrips > 1 ? 2 : 1));
}

export function flowGraphOf(day: Day, { stops, fleet }: FlowProblem): { nodes: Node[]; arcs: Arc[] } {
  const opens = Math.min(...fleet.map(({ vehicle }) => vehicle.open));
  const closes = Math.max(...fleet.map(({ vehicle }) => vehicle.close));
  const nodes = stops
    .flatMap((options, stopIndex) =>
      options.map((stop) => {
        const { outMin, backMin } = day.territory.quickestDrive(stop.site);
        const open = Math.max(stop.open, opens + outMin);
        return { stop, stopIndex, open, close: Math.min(stop.close, closes - backMin - stop.serviceMin) + SLACK };
      }),
    )
    .filter(({ open, close }) => open <= close);
  const arcs = fleet.flatMap(({ vehicle, maxTrips }) => {
    const ends = [undefined, ...nodes.filter(({ stop }) => day.loading.withinCapacity(vehicle, [stop]))];
    return ends.flatMap((from) =>
      ends.flatMap((to) => {
        if (from?.stopIndex === to?.stopIndex) return [];
        const kinds = from && to && maxTrips > 1 ? [false, true] : [false];
        return kinds.map((reloads) => arcOf(day, vehicle, from, to, reloads)).filter((arc) => isUsable(day, arc));
      }),
    );
  });
  return { nodes, arcs };
}

function arcOf(day: Day, vehicle: Vehicle, from: Node | undefined, to: Node | undefined, reloads: boolean): Arc {
  const { network } = day.territory;
  const [start, end] = [from?.stop.site ?? DEPOT, to?.stop.site ?? DEPOT];
  const legs = reloads ? [start * network.size + DEPOT, DEPOT * network.size + end] : [start * network.size + end];
  const [km, drivingMin] = [network.km, network.minutes].map((table) => sum(legs, (leg) => table[leg]));
  const minutes = drivingMin + (reloads ? day.reload.serviceMin : 0);
  const extras = (from ? 0 : vehicle.fixedCost) + (to?.stop.palletCost ?? 0);
  const cost = legCost(vehicle, km, minutes + (to?.stop.serviceMin ?? 0)) + extras;
  return { vehicle, from, to, reloads, drivingMin, minutes, cost };
}

function isUsable(day: Day, { vehicle, from, to, reloads, minutes, cost }: Arc): boolean {
  const leaveMin = from ? Math.max(from.open, vehicle.open) + from.stop.serviceMin : vehicle.open;
  if (cost === Infinity || leaveMin + minutes > Math.min(to?.close ?? Infinity, vehicle.close + SLACK)) return false;
  return !from || !to || reloads || day.loading.withinCapacity(vehicle, [from.stop, to.stop]);
}
