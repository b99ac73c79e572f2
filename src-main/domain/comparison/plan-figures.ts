/** What a supervisor judges a plan by: for the whole day, by supplier and by vehicle. */
import { costBySupplier, costsOf, type CostByProvider } from '../carriers/plan-costs.ts';
import { groupBy, sum } from '../collections.ts';
import { bookedSlots, yardMinOf } from '../dock-slots.ts';
import { duesOfPlan, isLate, wholeSlackMin, type Due } from '../due-times.ts';
import { lookupsOf, nameIn, type Lookups } from '../lookups.ts';
import { roundMoney } from '../money.ts';
import type { Plan, Stop, Totals } from '../plan.ts';
import { shipmentSizeOf } from '../prices.ts';
import { figuresOfRoute, shiftMinOf, tripsByVehicle, waitMinAt, type RouteFigures } from '../route-figures.ts';
import { unassignedOrders } from '../run-record.ts';
import type { Direction, Order, Scenario } from '../scenario.ts';
import { costPartsOf, type CostParts } from '../totals.ts';

/** The mean over trips of each trip's fullest leg; 1 is full. Absent without a trip, or for the floor without a body. */
export interface Fill {
  weightFill?: number;
  floorFill?: number;
}

/** All but the count of slots are absent for a day without docks, or without due times. */
export interface TimeFigures {
  dockSlots: number;
  /** The length of all slots together. */
  dockMin?: number;
  /** How long trucks stand in the yard, between their slots and their departures or returns. */
  yardMin?: number;
  /** The time to spare before the tightest due time. It is negative if that freight is late. */
  leastSlackMin?: number;
  lateOrders?: number;
}

export interface PlanFigures extends Totals, Fill, TimeFigures {
  costParts: CostParts;
  paidTo: CostByProvider;
  shipments: number;
  trips: number;
  stops: number;
  waitMin: number;
  /** Orders with freight left behind. */
  unassigned: number;
}

export interface SupplierFigures {
  code: string;
  name: string;
  stops: number;
  shipments: number;
  /** By `SHARING_RULE`. */
  cost: number;
  palletsOut: number;
  palletsIn: number;
  kg: number;
  waitMin: number;
  unassigned: number;
  lateOrders: number;
}

export interface VehicleFigures extends Fill {
  name: string;
  typeName: string;
  trips: number;
  stops: number;
  km: number;
  shiftMin: number;
  /** By its tariff. What pallets cost belongs to no vehicle. */
  cost: number;
}

export const meanOf = (values: readonly (number | undefined)[]): number | undefined => {
  const given = values.filter((value) => value !== undefined);
  return given.length > 0 ? sum(given, (value) => value) / given.length : undefined;
};

const waitsOf = ({ routes }: Plan): Map<Stop, number> =>
  new Map(routes.flatMap((route) => route.stops.map((stop) => [stop, waitMinAt(route, stop)])));

function fillOf(lookups: Lookups, routes: Plan['routes']): Fill {
  const peaks = routes.map((route): RouteFigures['peak'] => figuresOfRoute(lookups, route).peak);
  const hasBody = (at: number): boolean => lookups.vehicleTypes.get(routes[at].vehicleType)?.cargo !== undefined;
  return {
    weightFill: meanOf(peaks.map((peak) => peak.payloadShare)),
    floorFill: meanOf(peaks.map((peak, at) => (hasBody(at) ? peak.floorShare : undefined))),
  };
}

const lateAmong = (dues: Due[]): Set<Order> => new Set(dues.filter(isLate).flatMap(({ orders }) => orders));

function timeFiguresOf(lookups: Lookups, plan: Plan): TimeFigures {
  const dues = duesOfPlan(lookups, plan);
  const slots = bookedSlots(lookups, plan.routes);
  return {
    dockSlots: slots.length,
    ...(lookups.scenario.depot.docks && {
      dockMin: sum(slots, ({ startMin, endMin }) => endMin - startMin),
      yardMin: sum(slots, (slot) => yardMinOf(plan.routes[slot.route], slot)),
    }),
    ...(dues.length > 0 && {
      leastSlackMin: dues.reduce((least, due) => Math.min(least, wholeSlackMin(due)), Infinity),
      lateOrders: lateAmong(dues).size,
    }),
  };
}

export function figuresOfPlan(scenario: Scenario, plan: Plan): PlanFigures {
  const lookups = lookupsOf(scenario, plan);
  const stops = plan.routes.flatMap((route) => route.stops);
  const { ownFleet, hauliers, carriers } = costsOf(lookups, plan);
  return {
    ...plan.totals,
    ...fillOf(lookups, plan.routes),
    ...timeFiguresOf(lookups, plan),
    costParts: costPartsOf(scenario, plan),
    paidTo: { ownFleet, hauliers, carriers },
    shipments: plan.shipments?.length ?? 0,
    trips: plan.routes.length,
    stops: stops.length,
    waitMin: sum(waitsOf(plan).values(), (minutes) => minutes),
    unassigned: unassignedOrders(plan),
  };
}

/** Every supplier with an order, served or not. */
export function figuresBySupplier(scenario: Scenario, plan: Plan): SupplierFigures[] {
  const lookups = lookupsOf(scenario, plan);
  const { pallets, orders, suppliers } = lookups;
  const costs = costBySupplier(lookups, plan);
  const shipped = groupBy(
    (plan.shipments ?? []).map((shipment) => shipmentSizeOf(lookups, shipment)),
    ({ supplier }) => supplier,
  );
  const stopsAt = groupBy(
    plan.routes.flatMap((route) => route.stops),
    (stop) => stop.supplier,
  );
  const waits = waitsOf(plan);
  const left = new Set(plan.unassigned.map(({ order }) => order));
  const late = lateAmong(duesOfPlan(lookups, plan));
  const kgAt = ({ unload, load, loose }: Stop): number =>
    sum([...unload, ...load], (id) => pallets.get(id)?.weightKg ?? 0) +
    sum(loose, (id) => orders.get(id)?.weightKg ?? 0);
  return [...groupBy(scenario.orders, (order) => order.supplier)].map(([code, own]) => {
    const [stops, shipments] = [stopsAt.get(code) ?? [], shipped.get(code) ?? []];
    const palletsShipped = (way: Direction): number =>
      sum(shipments, (each) => (each.direction === way ? each.pallets : 0));
    return {
      code,
      name: nameIn(suppliers, code),
      stops: stops.length,
      shipments: shipments.length,
      cost: costs.get(code) ?? 0,
      palletsOut: sum(stops, (stop) => stop.unload.length) + palletsShipped('delivery'),
      palletsIn: sum(stops, (stop) => stop.load.length) + palletsShipped('pickup'),
      kg: sum(stops, kgAt) + sum(shipments, ({ kg }) => kg),
      waitMin: sum(stops, (stop) => waits.get(stop) ?? 0),
      unassigned: own.filter(({ id }) => left.has(id)).length,
      lateOrders: own.filter((order) => late.has(order)).length,
    };
  });
}

export function figuresByVehicle(scenario: Scenario, plan: Plan): VehicleFigures[] {
  const lookups = lookupsOf(scenario, plan);
  const costs = new Map(costsOf(lookups, plan).routes.map(({ cost }, at) => [plan.routes[at], cost]));
  return [...tripsByVehicle(plan.routes)].map(([name, routes]) => ({
    name,
    typeName: nameIn(lookups.vehicleTypes, routes[0].vehicleType),
    trips: routes.length,
    stops: sum(routes, (route) => route.stops.length),
    km: sum(routes, (route) => route.km),
    shiftMin: shiftMinOf(routes),
    cost: roundMoney(sum(routes, (route) => costs.get(route) ?? 0)),
    ...fillOf(lookups, routes),
  }));
}

export function medianOf(values: number[]): number | undefined {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return meanOf([sorted[Math.floor(middle)], sorted[Math.ceil(middle)]]);
}
