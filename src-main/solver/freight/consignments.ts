/** What there is to palletise on a day. */
import { byId, groupBy, required, sum } from '../../domain/collections.ts';
import { type Direction, freightOf, type Order, type VehicleType } from '../../domain/scenario.ts';
import type { Dock } from '../problem/dock.ts';
import type { Territory } from '../problem/territory.ts';
import type { Body, PalletisingJob } from '../packing/palletising/job.ts';

/** Boxes that are palletised together. */
export interface Lot {
  job: PalletisingJob;
  /** By the job's item: its orders, the most urgent first. */
  orders: Order[][];
}

/** One supplier's boxes for one direction. */
export interface Consignment {
  site: number;
  direction: Direction;
  together: Lot;
  /** The same boxes with each priority on pallets of its own, in case not all can travel. None if they share one. */
  apart: Lot[];
}

export function consignmentsOf(territory: Territory): Consignment[] {
  const lotOf = lotMaker(territory);
  return territory.docks.flatMap((dock) => {
    const boxOrders = territory.ordersAt(dock).filter((order) => order.boxType !== undefined);
    const bodies = boxOrders.length > 0 ? bodiesAt(territory, dock) : [];
    if (bodies.length === 0) return [];
    return [...groupBy(boxOrders, (order) => order.direction)].map(([direction, orders]) => {
      const byPriority = [...groupBy(orders, (order) => order.priority).values()];
      const apart = byPriority.length > 1 ? byPriority.map((some) => lotOf(dock, some, bodies)) : [];
      return { site: dock.site, direction, together: lotOf(dock, orders, bodies), apart };
    });
  });
}

/** Each job once. */
export const jobsOf = (consignments: readonly Consignment[]): PalletisingJob[] => [
  ...new Set(consignments.flatMap(({ together, apart }) => [together, ...apart]).map(({ job }) => job)),
];

/** Equal mixes of boxes under equal limits get the same job object, so that each is solved once. */
export function lotMaker({ scenario }: Territory): (dock: Dock, orders: readonly Order[], bodies: Body[]) => Lot {
  const boxTypes = byId(scenario.boxTypes);
  const jobs = new Map<string, PalletisingJob>();
  return ({ supplier }, orders, bodies) => {
    const byType = [...groupBy(orders, (order) => order.boxType ?? '')].sort(([a], [b]) => (a < b ? -1 : 1));
    const job: PalletisingJob = {
      boxes: byType.map(([id, some]) => ({
        type: required(boxTypes.get(id), 'a box type'),
        quantity: sum(some, (order) => freightOf(order).quantity),
      })),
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
      orders: byType.map(([, some]) => some.sort((a, b) => b.priority - a.priority)),
    };
  };
}

function bodiesAt(territory: Territory, dock: Dock): Body[] {
  return territory.vehicles.flatMap((vehicle) =>
    territory.mayServe(vehicle, dock, 1) ? (bodyOf(vehicle.type) ?? []) : [],
  );
}

/** Its payload is the most that one pallet may weigh, which the axles may put lower than the type's. */
export function bodyOf({ cargo, payloadKg, axles }: VehicleType): Body | undefined {
  return cargo && { ...cargo, payloadKg: Math.min(payloadKg, axles ? axles.frontMaxKg + axles.rearMaxKg : Infinity) };
}
