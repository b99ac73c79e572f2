/**
 * The graph of one vehicle type's routes in the relaxed day. A route is limited by either time or load, whichever is
 * tighter.
 */
import { sum } from '../../../domain/collections.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Stop } from '../../problem/stop.ts';
import { least, legCost, mayStopAt } from './demand.ts';
import { type RelaxedDay, shortenThrough } from './relaxed-day.ts';

/** What is used up along a route, from 0 to 1. Each node has a window on it, and each arc takes a step. */
export interface Resource {
  open: Float64Array;
  close: Float64Array;
  step(from: number, to: number): number;
}

export interface RouteGraph {
  resource: Resource;
  /**
   * Each arc's cost with the service at its end, indexed by `from * nodes + to`. It is Infinity for a forbidden arc.
   */
  arcCosts: Float64Array;
  routeCost: number;
  mostRoutes: number;
  /** This is 1 where a route is a single trip. Otherwise a route stands for all the trips of one vehicle. */
  tripsPerRoute: number;
  /** The loads that only all routes together have to keep. Each array gives every node's share of a trip's capacity. */
  pricedLoads: Float64Array[];
}

/** A limit on time also keeps the windows and stops routes from circling, so load is used only if this much tighter. */
const LOAD_HANDICAP = 2.5;
/** A second load that is nearly as tight as the first is averaged in, so that few suppliers count as weightless. */
const NEARLY_AS_TIGHT = 0.85;

export function routeGraphOf(relaxed: RelaxedDay, vehicle: Vehicle): RouteGraph {
  const { fixedCost, maxTrips, costPerMin, count } = vehicle;
  const reloadMin = relaxed.day.reload.serviceMin;
  const loads = loadsOf(relaxed, vehicle);
  const byLoad = loads.length > 0 && total(loads[0]) > LOAD_HANDICAP * shiftsNeeded(relaxed, vehicle);
  const joinsTrips = !byLoad && maxTrips > 1;
  const [km, minutes] = [relaxed.km, relaxed.minutes].map((table) => (joinsTrips ? table.slice() : table));
  if (joinsTrips) {
    shortenThrough(km, relaxed.depot + 1, relaxed.depot, 0);
    shortenThrough(minutes, relaxed.depot + 1, relaxed.depot, reloadMin);
  }
  const clock = clockOf(relaxed, vehicle, minutes);
  const limits = joinsTrips ? [clock] : [clock, ...loads.map(asResource)];
  const servable = [...relaxed.demands.map((demand) => mayStopAt(relaxed.day, vehicle, demand)), true];
  const arcCosts = km.map((length, arc) => {
    const [from, to] = [(arc / servable.length) | 0, arc % servable.length];
    if (from === to || !servable[from] || !servable[to]) return Infinity;
    for (const { open, close, step } of limits) if (!(open[from] + step(from, to) <= close[to])) return Infinity;
    return legCost(vehicle, length, minutes[arc] + relaxed.serviceMin[to]);
  });
  if (!byLoad) {
    const pricedLoads = loads;
    return { resource: clock, arcCosts, routeCost: fixedCost, mostRoutes: count, tripsPerRoute: maxTrips, pricedLoads };
  }
  const second = loads.length > 1 && total(loads[1]) >= NEARLY_AS_TIGHT * total(loads[0]) ? loads[1] : loads[0];
  return {
    resource: asResource(loads[0].map((share, node) => (share + second[node]) / 2)),
    arcCosts,
    // A trip's least share of its vehicle's fixed cost and reloads.
    routeCost: Math.min(fixedCost, (fixedCost + (maxTrips - 1) * reloadMin * costPerMin) / maxTrips),
    mostRoutes: count * maxTrips,
    tripsPerRoute: 1,
    pricedLoads: second === loads[0] ? loads.slice(1) : loads,
  };
}

/** Time as a resource. Service must start between the first opening and the last closing of each supplier. */
function clockOf({ day, demands, serviceMin }: RelaxedDay, vehicle: Vehicle, minutes: Float64Array): Resource {
  const spanMin = Math.max(vehicle.close - vehicle.open, 1);
  const share = (minute: number): number => (minute - vehicle.open) / spanMin;
  const [open, close] = [0, 1 + SLACK].map((atDepot) => new Float64Array(serviceMin.length).fill(atDepot));
  demands.forEach(({ options: [stop] }, node) => {
    const { outMin, backMin } = day.territory.quickestDrive(stop.site);
    open[node] = share(Math.max(stop.open, vehicle.open + outMin));
    close[node] = share(Math.min(stop.close, vehicle.close - backMin - serviceMin[node])) + SLACK;
  });
  return { open, close, step: (from, to) => (serviceMin[from] + minutes[from * serviceMin.length + to]) / spanMin };
}

/**
 * Estimates the shifts that the day needs, as if each supplier were followed by its nearest. Narrow windows add to
 * them.
 */
function shiftsNeeded({ minutes, serviceMin, demands }: RelaxedDay, { open, close }: Vehicle): number {
  const nodes = [...serviceMin.keys()];
  const onwardMin = (from: number): number =>
    least(nodes, (to) => (to === from ? Infinity : minutes[from * nodes.length + to]));
  const workMin = sum(demands.keys(), (node) => serviceMin[node] + onwardMin(node));
  const windowMin =
    sum(demands, ({ options: [option] }) => Math.min(close, option.close) - Math.max(open, option.open)) /
    demands.length;
  return workMin / Math.max(1, (windowMin + close - open) / 2);
}

/**
 * Each node's share of the payload and of the floor in each direction, where one trip cannot hold all. The tightest is
 * first.
 */
function loadsOf({ demands }: RelaxedDay, { index, payloadKg }: Vehicle): Float64Array[] {
  const figures = [
    (stop: Stop) => stop.deliveryKg / (payloadKg + SLACK),
    (stop: Stop) => stop.pickupKg / (payloadKg + SLACK),
    (stop: Stop) => stop.floorOff[index],
    (stop: Stop) => stop.floorOn[index],
  ];
  return figures
    .map((figureOf) => Float64Array.of(...demands.map((one) => (one.splittable ? 0 : least(one.options, figureOf))), 0))
    .filter((shares) => total(shares) > 1)
    .sort((a, b) => total(b) - total(a));
}

const total = (shares: Float64Array): number => sum(shares, (share) => Math.min(1, share));

const asResource = (shares: Float64Array): Resource => ({
  open: shares,
  close: shares.map(() => 1 + 2 * SLACK),
  step: (_, to) => shares[to],
});
