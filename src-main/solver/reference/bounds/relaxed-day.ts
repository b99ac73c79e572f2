/**
 * A simplified day for lower bounds, with one stop at each supplier that is as light and short as it could be. Every
 * real plan has a counterpart in it that costs no more.
 */
import { sum } from '../../../domain/collections.ts';
import type { Day } from '../../solution/day.ts';
import { DEPOT } from '../../problem/network.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { type Demand, least, longestShiftMin, shortestStopMin } from './demand.ts';

/** Nodes are the demands, and the depot comes last. */
export class RelaxedDay {
  readonly day: Day;
  readonly demands: readonly Demand[];
  readonly depot: number;
  /** Distances and driving times, indexed by `from * nodes + to`. */
  readonly km: Float64Array;
  readonly minutes: Float64Array;
  readonly serviceMin: number[];

  constructor(day: Day, demands: readonly Demand[]) {
    const { km, minutes, size } = day.territory.network;
    const sites = [...demands.map(({ dock }) => dock.site), DEPOT];
    this.day = day;
    this.demands = demands;
    this.depot = demands.length;
    this.serviceMin = [...demands.map(shortestStopMin), 0];
    // A split supplier keeps only one of its stops. So a leg may be as short as any path by way of the others.
    const passable = [...demands.keys()].filter((node) => demands[node].splittable);
    [this.km, this.minutes] = [km, minutes].map((table) => {
      const legs = new Float64Array(sites.length ** 2);
      sites.forEach((from, i) => sites.forEach((to, j) => (legs[i * sites.length + j] = table[from * size + to])));
      for (const node of passable) shortenThrough(legs, sites.length, node, 0);
      return legs;
    });
  }

  /** The cost that no node or arc includes: handling the pallets of split suppliers, at the lowest hourly rate. */
  get constantCost(): number {
    const rate = least(this.day.territory.vehicles, ({ costPerMin }) => costPerMin);
    return (
      rate *
      sum(this.demands, (demand) => least(demand.options, (option) => option.serviceMin) - shortestStopMin(demand))
    );
  }

  /** The least time from leaving one node to reaching another by way of any others, indexed by `from * nodes + to`. */
  quickestPaths(): Float64Array {
    const paths = this.minutes.slice();
    for (let node = 0; node <= this.depot; node++) shortenThrough(paths, this.depot + 1, node, this.serviceMin[node]);
    return paths;
  }

  /** False is a proof that no vehicle of the type stops at `first` and later at `second`. */
  mayFollow(vehicle: Vehicle, first: number, second: number, paths: Float64Array): boolean {
    const pathMin = (from: number, to: number): number => paths[from * (this.depot + 1) + to];
    const [a, b] = [first, second].map((node) => this.demands[node].options[0]);
    const outMin = pathMin(this.depot, first);
    const betweenMin = this.serviceMin[first] + pathMin(first, second);
    const backMin = this.serviceMin[second] + pathMin(second, this.depot);
    const startMin = Math.max(b.open, Math.max(a.open, vehicle.open + outMin) + betweenMin);
    const shiftMin = outMin + Math.max(betweenMin, b.open - a.close) + backMin;
    return (
      startMin <= Math.min(b.close, vehicle.close - backMin) + SLACK && shiftMin <= longestShiftMin(vehicle) + SLACK
    );
  }
}

/** One round of Floyd and Warshall's recursion. */
export function shortenThrough(table: Float64Array, nodes: number, via: number, stay: number): void {
  for (let from = 0; from < nodes; from++) {
    const first = table[from * nodes + via] + stay;
    for (let to = 0; to < nodes; to++) {
      const through = first + table[via * nodes + to];
      if (through < table[from * nodes + to]) table[from * nodes + to] = through;
    }
  }
}
