/** What a dispatcher can do to a plan by hand. Routes, stops and shipments are named by their indices in that plan. */
import { z } from 'zod';
import type { Violation } from './check/violation.ts';
import type { Plan, Totals } from './plan.ts';
import { unassignedOrders } from './run-record.ts';
import { directionSchema } from './scenario.ts';

const index = z.int().nonnegative();

const destination = z.discriminatedUnion('place', [
  /** `stop` is the index that it will have; without it, the cheapest place on that route. */
  z.object({ place: z.literal('route'), route: index, stop: index.optional() }),
  /** After that vehicle's last trip. */
  z.object({ place: z.literal('new-trip'), vehicle: z.string() }),
  z.object({ place: z.literal('new-vehicle'), vehicleType: z.string() }),
  /** The cheapest place that keeps every rule: on a route or, unless it is a shipment already, with a carrier. */
  z.object({ place: z.literal('best') }),
  /** Without `carrier`, the cheapest. With `direction`, only that freight goes, and the rest stays where it is. */
  z.object({ place: z.literal('carrier'), carrier: z.string().optional(), direction: directionSchema.optional() }),
]);

export const planEditSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('move-stop'), route: index, stop: index, to: destination }),
  z.object({ kind: z.literal('unassign-stop'), route: index, stop: index }),
  z.object({ kind: z.literal('move-shipment'), shipment: index, to: destination }),
  z.object({ kind: z.literal('unassign-shipment'), shipment: index }),
  /** All of a supplier's unassigned freight, such as a late order. */
  z.object({ kind: z.literal('place-freight'), supplier: z.string(), to: destination }),
  /** These orders left behind, or all, wherever they keep every rule and change the plan least. What fits nowhere gets its reason. */
  z.object({ kind: z.literal('place-orders'), orders: z.array(z.string()).optional() }),
  /** `name` picks a vehicle of that type; if it has routes too, the two swap theirs. */
  z.object({
    kind: z.literal('change-vehicle'),
    vehicle: z.string(),
    vehicleType: z.string(),
    name: z.string().min(1).optional(),
  }),
  z.object({ kind: z.literal('change-driver'), vehicle: z.string(), driver: z.string() }),
  /** After the scenario has changed: the same stops in the same order, with today's orders, times and limits. */
  z.object({ kind: z.literal('follow-scenario') }),
]);

/** What edits and planning again must leave alone. */
export const locksSchema = z.object({
  /** These keep their routes exactly. */
  vehicles: z.array(z.string()).default(() => []),
  /** These keep their vehicle and their order among themselves; their times may move. Their shipments stay too. */
  suppliers: z.array(z.string()).default(() => []),
});

export type PlanEdit = z.output<typeof planEditSchema>;
export type Destination = z.output<typeof destination>;
export type Locks = z.output<typeof locksSchema>;

/** How a plan stands, to tell what an edit costs or breaks. `unassigned` counts orders with freight left behind. */
export interface Standing {
  totals: Totals & { unassigned: number };
  violations: Violation[];
}

export function standingOf(plan: Plan, violations: Violation[]): Standing {
  return { totals: { ...plan.totals, unassigned: unassignedOrders(plan) }, violations };
}

/** Drops the locks on vehicles and stops that have since left the plan. */
export function locksOn({ routes, shipments = [] }: Plan, { vehicles, suppliers }: Locks): Locks {
  const called = new Set([...routes.flatMap(({ stops }) => stops), ...shipments].map(({ supplier }) => supplier));
  return {
    vehicles: vehicles.filter((name) => routes.some(({ vehicle }) => vehicle === name)),
    suppliers: suppliers.filter((id) => called.has(id)),
  };
}
