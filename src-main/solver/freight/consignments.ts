/** Divides a day's boxes into the jobs for the palletiser. */
import { byId, groupBy, required, sortedBy, sum } from '../../domain/collections.ts';
import { boxOf } from '../../domain/order-boxes.ts';
import { dueMinOf } from '../../domain/order-times.ts';
import {
  type BoxType,
  type Direction,
  freightOf,
  type Order,
  transportOf,
  type VehicleType,
} from '../../domain/scenario.ts';
import type { Dock } from '../problem/dock.ts';
import type { Territory } from '../problem/territory.ts';
import type { Body, PalletisingJob } from '../packing/palletising/job.ts';
import { standsIn } from '../packing/palletising/problem.ts';
import { roomIn } from '../packing/stowage/manifest.ts';
import { kinOf, sharersAmong } from './sharing.ts';

/**
 * The palletiser compares each build in each body, so it is given only a sample of a fleet with more bodies than this.
 */
const MAX_BODIES = 6;
/** This many boxes of a type are packed even if the fleet cannot carry them, since a hand edit may still place them. */
const ALWAYS_PACKED = 2000;

/** A carrier is assumed to drive a standard semi-trailer. */
const TRAILER = { lengthMm: 13_600, widthMm: 2450, payloadKg: 24_000 };

/** Boxes that are palletised together. */
export interface Lot {
  job: PalletisingJob;
  /** The orders for each of the job's `boxes`, with the most urgent first. */
  orders: Order[][];
}

/** One supplier's boxes for one direction. */
export interface Consignment {
  site: number;
  direction: Direction;
  /** The boxes in as few lots as their pallet groups and times allow. */
  together: Lot[];
  /**
   * The same boxes with a lot for each priority and each pair of times, in case not all can travel, or not on one
   * visit. It is empty where that would give the same lots as `together`.
   */
  apart: Lot[];
}

export function consignmentsOf(territory: Territory): Consignment[] {
  const lotOf = lotMaker(territory);
  return territory.docks.flatMap((dock) => {
    const boxOrders = territory.ordersAt(dock).filter((order) => order.boxType !== undefined);
    const fleetBodies = boxOrders.length > 0 ? bodiesAt(territory, dock) : [];
    return [...groupBy(boxOrders, (order) => order.direction)].flatMap(([direction, orders]) => {
      const isForCarrier = fleetBodies.length === 0 || transportOf(dock.supplier, direction) === 'carrier';
      if (isForCarrier && !territory.carriers.mayShip(dock, direction)) return [];
      const bodies = isForCarrier ? [carriersBody(territory, dock, direction)] : fleetBodies;
      const together = sharersAmong(territory, dock, orders).map((some) => lotOf(dock, some, bodies));
      const kin = [...groupBy(orders, (order) => kinOf(territory, order)).values()];
      const apart = kin.length > together.length ? kin.map((some) => lotOf(dock, some, bodies)) : [];
      return { site: dock.site, direction, together, apart };
    });
  });
}

/** All the jobs of these consignments, without repeats. */
export const jobsOf = (consignments: readonly Consignment[]): PalletisingJob[] => [
  ...new Set(consignments.flatMap(({ together, apart }) => [...together, ...apart]).map(({ job }) => job)),
];

/** The jobs that the suppliers' cheapest pallets come from, without repeats. */
export const mainJobsOf = (consignments: readonly Consignment[]): Set<PalletisingJob> =>
  new Set(consignments.flatMap(({ together }) => together.map(({ job }) => job)));

export const boxesIn = (lots: readonly Lot[]): PalletisingJob['boxes'] => lots.flatMap(({ job }) => job.boxes);

/** Equal mixes of boxes under equal limits get the same job object, so that each is solved once. */
export function lotMaker(territory: Territory): (dock: Dock, orders: readonly Order[], bodies: Body[]) => Lot {
  const { scenario, carriers } = territory;
  const boxTypes = byId(scenario.boxTypes);
  const jobs = new Map<string, PalletisingJob>();
  const dueMin = (order: Order): number => dueMinOf(order, scenario.depot.window);
  return (dock, orders, bodies) => {
    const { supplier } = dock;
    const boxKey = ({ boxType, boxWeightKg }: Order): string => `${boxType}\0${boxWeightKg}`;
    const byType = [...groupBy(orders, boxKey)].sort(([a], [b]) => (a < b ? -1 : 1));
    const job: PalletisingJob = {
      boxes: byType.map(([, some]) => {
        const type = required(boxOf(some[0], boxTypes), 'a box type');
        const ordered = sum(some, (order) => freightOf(order).quantity);
        // A carrier may take several shipments, so the fleet's size is no limit to what can travel.
        const mayShip = carriers.mayShip(dock, some[0].direction);
        return { type, quantity: mayShip ? ordered : worthPacking(ordered, type, scenario.vehicleTypes) };
      }),
      palletTypes: scenario.palletTypes
        .filter(({ id }) => supplier.palletTypes?.includes(id) ?? true)
        .map((type) => ({ ...type, maxHeightMm: Math.min(type.maxHeightMm, supplier.maxPalletHeightMm ?? Infinity) })),
      bodies,
      minSupport: scenario.rules.minSupport,
    };
    const key = JSON.stringify(job);
    if (!jobs.has(key)) jobs.set(key, job);
    return {
      job: jobs.get(key) ?? job,
      orders: byType.map(([, some]) =>
        some.sort((a, b) => b.priority - a.priority || Math.sign(dueMin(a) - dueMin(b)) || 0),
      ),
    };
  };
}

export const volumeOf = ({ lengthMm, widthMm, heightMm }: Omit<Body, 'payloadKg'>): number =>
  lengthMm * widthMm * heightMm;

/**
 * If the whole fleet cannot carry a quantity, as when it is mistyped, only one box more than it could carry is packed.
 * That box keeps the search from taking a plan for complete. What is left behind is counted from the orders, not from
 * the pallets.
 */
function worthPacking(ordered: number, box: BoxType, fleet: readonly VehicleType[]): number {
  if (ordered <= ALWAYS_PACKED) return ordered;
  const capacity = sum(fleet, ({ cargo, payloadKg, count, maxTrips }) => {
    const byWeight = box.weightKg > 0 ? payloadKg / box.weightKg : Infinity;
    return cargo ? count * maxTrips * Math.ceil(Math.min(byWeight, volumeOf(cargo) / volumeOf(box))) : 0;
  });
  return Math.min(ordered, Math.max(ALWAYS_PACKED, capacity + 1));
}

/**
 * The bodies that may call at the dock. A sample of a large fleet has bodies of all sizes, and for each pallet type the
 * highest and the strongest body that takes it.
 */
function bodiesAt(territory: Territory, dock: Dock): Body[] {
  const bodies = territory.vehicles.flatMap((vehicle) =>
    territory.mayServe(vehicle, dock, 1) ? (bodyOf(vehicle.type) ?? []) : [],
  );
  if (bodies.length <= MAX_BODIES) return bodies;
  const bySize = sortedBy(bodies, (body) => -volumeOf(body));
  const stride = (bodies.length - 1) / (MAX_BODIES - 1);
  const sample = new Set(Array.from({ length: MAX_BODIES }, (_, i) => bySize[Math.round(i * stride)]));
  for (const type of territory.scenario.palletTypes) {
    const able = bySize.filter((body) => standsIn(type, body));
    for (const limit of able.length > 0 ? (['heightMm', 'payloadKg'] as const) : [])
      sample.add(able.reduce((a, b) => (b[limit] > a[limit] ? b : a)));
  }
  return bodies.filter((body) => sample.has(body));
}

/** A carrier takes a pallet of any height that its type allows, and of any weight that one of its rates admits. */
export function carriersBody({ carriers, scenario }: Territory, dock: Dock, direction: Direction): Body {
  const rates = carriers.offersFor(dock, direction).flatMap((offer) => offer.rates);
  const { lengthMm, widthMm, payloadKg } = TRAILER;
  return {
    lengthMm: Math.max(lengthMm, ...scenario.palletTypes.map((type) => type.lengthMm)),
    widthMm: Math.max(widthMm, ...scenario.palletTypes.map((type) => type.widthMm)),
    heightMm: Math.max(1, ...scenario.palletTypes.map((type) => type.maxHeightMm)),
    payloadKg: Math.max(0, ...rates.map(({ maxKg = payloadKg }) => maxKg)),
    maxLevels: 1,
  };
}

/** The body's payload is the most that one pallet may weigh. The axles may make that less than the type's payload. */
export function bodyOf(type: VehicleType): Body | undefined {
  const { cargo, payloadKg, axles } = type;
  return (
    cargo && { ...roomIn(type), payloadKg: Math.min(payloadKg, axles ? axles.frontMaxKg + axles.rearMaxKg : Infinity) }
  );
}
