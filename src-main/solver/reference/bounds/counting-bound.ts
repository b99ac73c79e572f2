/** Bounds from counting what every plan needs: enough trips for the freight, and a leg into each supplier. */
import { sum } from '../../../domain/collections.ts';
import type { Day } from '../../solution/day.ts';
import { DEPOT } from '../../problem/network.ts';
import { SLACK } from '../../problem/precision.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { type Demand, least, legCost, longestShiftMin, mayStopAt, shortestStopMin } from './demand.ts';
import { cheapestFleetMix, type TripPrice } from './fleet-mix.ts';
import { freightMeasures, type Measure } from './measures.ts';

export interface CountingBound {
  /** The cost of vehicles, distance and hours. The cost of pallets is not included. */
  cost: number;
  vehicles: number;
  trips: number;
}

/** The shortest leg into a supplier, by distance and by time, from wherever a vehicle may have been. */
interface Approach {
  km: number;
  minutes: number;
}

const MOST_ADMISSIONS = 8;

/** The work grows with suppliers times vehicle types. `vehiclesAtLeast` is a bound that is known by other means. */
export function countingBound(day: Day, demands: readonly Demand[], vehiclesAtLeast = 1): CountingBound {
  if (demands.length === 0) return { cost: 0, vehicles: 0, trips: 0 };
  const { vehicles } = day.territory;
  const servedBy = demands.map((demand) => vehicles.map((vehicle) => mayStopAt(day, vehicle, demand)));
  const approaches = demands.map((demand) => approachTo(day, demand, demands));
  const measures = [
    ...freightMeasures(day, demands, servedBy),
    ...admissionMeasures(servedBy),
    ...workMeasure(vehicles, demands, approaches),
    vehicles.map(() => 1 / vehiclesAtLeast),
  ];
  const stopCosts = demands.map((demand, i) =>
    least(vehicles, (vehicle) => (servedBy[i][vehicle.index] ? stopCost(vehicle, demand, approaches[i]) : Infinity)),
  );
  const fleet = vehicles.map((vehicle) => {
    const served = [...demands.keys()].filter((i) => servedBy[i][vehicle.index]);
    return { vehicle, ...shortestTrip(day, vehicle, served, demands, stopCosts) };
  });
  const cheapest = (priceOf: (offer: (typeof fleet)[number]) => Omit<TripPrice, 'mostTrips'>): number =>
    cheapestFleetMix(
      fleet.map((offer) => ({ ...priceOf(offer), mostTrips: offer.vehicle.count * offer.tripsEach })),
      measures,
    );
  const fewestVehicles = cheapest(({ tripsEach }) => ({
    costOf: (trips) => Math.ceil(trips / tripsEach),
    rate: 1 / tripsEach,
  }));
  const reloadMin = day.reload.serviceMin;
  const tripsCost = cheapest(({ vehicle, tripsEach, tripCost }) => ({
    costOf: (trips) => trips * tripCost + vehiclesCost(vehicle, trips, tripsEach, reloadMin),
    rate: tripCost + vehicle.fixedCost / tripsEach,
  }));
  return {
    cost: tripsCost + sum(stopCosts, (cost) => cost),
    vehicles: Math.max(vehiclesAtLeast, Math.ceil(fewestVehicles - SLACK)),
    trips: Math.ceil(cheapest(() => ({ costOf: (trips) => trips, rate: 1 })) - SLACK),
  };
}

function approachTo({ territory }: Day, { dock: { site } }: Demand, demands: readonly Demand[]): Approach {
  const { kmInto, minutesInto, size } = territory.network;
  const approach = { km: kmInto[site * size + DEPOT], minutes: minutesInto[site * size + DEPOT] };
  for (const { dock } of demands) {
    if (dock.site === site) continue;
    approach.km = Math.min(approach.km, kmInto[site * size + dock.site]);
    approach.minutes = Math.min(approach.minutes, minutesInto[site * size + dock.site]);
  }
  return approach;
}

/**
 * Each supplier needs a trip of a type that may serve it. Those with the fewest such types give the tightest measures.
 */
function admissionMeasures(servedBy: readonly boolean[][]): Measure[] {
  const distinct = [...new Map(servedBy.map((types) => [types.join(), types.map(Number)])).values()];
  return distinct.sort((a, b) => sum(a, Number) - sum(b, Number)).slice(0, MOST_ADMISSIONS);
}

/** Driving to the suppliers and serving them must fit into the shifts. */
function workMeasure(vehicles: readonly Vehicle[], demands: readonly Demand[], approaches: Approach[]): Measure[] {
  const workMin = sum(
    demands.keys(),
    (i) => approaches[i].minutes + least(demands[i].options, (option) => option.serviceMin),
  );
  if (workMin === 0 || workMin === Infinity) return [];
  return [vehicles.map((vehicle) => Math.max(0, longestShiftMin(vehicle) + SLACK) / workMin)];
}

/** A supplier that may be split is charged only for handling its pallets, since its legs are counted with the trips. */
function stopCost(vehicle: Vehicle, demand: Demand, { km, minutes }: Approach): number {
  const serviceMin = least(demand.options, (option) => option.serviceMin);
  if (demand.splittable) return vehicle.costPerMin * (serviceMin - shortestStopMin(demand));
  return legCost(vehicle, km, minutes + serviceMin);
}

/** What a trip costs at least beyond its stops, and how many trips one vehicle has time for. */
function shortestTrip(
  day: Day,
  vehicle: Vehicle,
  served: readonly number[],
  demands: readonly Demand[],
  stopCosts: readonly number[],
): { tripCost: number; tripsEach: number } {
  const { km, minutes, size } = day.territory.network;
  const siteOf = (i: number): number => demands[i].dock.site;
  const outMin = (i: number): number => minutes[siteOf(i)] + shortestStopMin(demands[i]);
  const backMin = (i: number): number => minutes[siteOf(i) * size + DEPOT];
  const counted = (i: number): number => (demands[i].splittable ? 0 : stopCosts[i]);
  const tripCost =
    least(served, (i) => Math.max(0, legCost(vehicle, km[siteOf(i)], outMin(i)) - counted(i))) +
    least(served, (i) => legCost(vehicle, km[siteOf(i) * size + DEPOT], backMin(i)));
  if (!(tripCost < Infinity)) return { tripCost: Infinity, tripsEach: 0 };
  const reloadMin = day.reload.serviceMin;
  const roundMin = least(served, outMin) + least(served, backMin) + reloadMin;
  const fitting = Math.floor((longestShiftMin(vehicle) + reloadMin + SLACK) / roundMin + SLACK);
  return { tripCost, tripsEach: Math.max(0, Math.min(vehicle.maxTrips, fitting)) };
}

/**
 * Each trip needs a vehicle of its own or a reload. The cost is linear in the vehicles, so it is least at an extreme.
 */
function vehiclesCost(vehicle: Vehicle, trips: number, tripsEach: number, reloadMin: number): number {
  const extremes = [Math.ceil(trips / tripsEach), Math.min(trips, vehicle.count)];
  return least(extremes, (used) => used * vehicle.fixedCost + (trips - used) * reloadMin * vehicle.costPerMin);
}
