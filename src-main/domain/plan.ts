/** The plan file: a scenario's answer. Times are minutes after midnight. `docs/developers/formats.md` describes each field. */
import { z } from 'zod';
import { phraseSchema } from './language/phrase.ts';
import { directionSchema } from './scenario.ts';

// Whether a figure is in range is for the checker to say, so a broken plan can still be read and shown.
const figure = z.number();
const ids = z.array(z.string()).default(() => []);

const placedBox = z.object({ order: z.string(), x: figure, y: figure, z: figure, dx: figure, dy: figure, dz: figure });

const pallet = z.object({
  id: z.string(),
  supplier: z.string(),
  direction: directionSchema,
  palletType: z.string(),
  heightMm: figure,
  weightKg: figure,
  /** A built pallet has boxes, in placing order; a ready one names its order. */
  boxes: z.array(placedBox).optional(),
  order: z.string().optional(),
});

const stop = z.object({
  supplier: z.string(),
  arriveMin: figure,
  startMin: figure,
  departMin: figure,
  unload: ids,
  load: ids,
  loose: ids,
});

/** A time at one of the plant's docks, which count from 1. */
const dockSlot = z.object({ dock: figure, startMin: figure, endMin: figure });

const stowage = z
  .array(z.object({ pallet: z.string(), x: figure, y: figure, z: figure, dx: figure, dy: figure }))
  .default(() => []);

const route = z.object({
  vehicle: z.string(),
  vehicleType: z.string(),
  driver: z.string().optional(),
  departMin: figure,
  returnMin: figure,
  km: figure,
  stops: z.array(stop),
  stowage,
  breaks: z.array(z.object({ startMin: figure, minutes: figure })).optional(),
  loading: dockSlot.optional(),
  unloading: dockSlot.optional(),
  regularRoute: z.string().optional(),
  /** When it was reported loaded. */
  loadedMin: figure.optional(),
  /** The truck broke down for the day at `returnMin`, and the stops that it had not begun are gone. */
  isCutShort: z.boolean().optional(),
  /** What such a truck drove after its last stop. It counts in place of the leg home. Plan files leave it out. */
  lastLeg: z.object({ km: figure, minutes: figure, tollKm: figure.optional() }).optional(),
  /** Deliveries that are aboard and that no stop unloads. They are listed as unassigned, and not among the plan's pallets. */
  undelivered: z.object({ pallets: z.array(pallet), stowage, loose: ids }).optional(),
});

/** The sentences of a `reason`, in the form from which the sheets tell them in other languages. */
const wording = z.array(phraseSchema).optional();

const shipment = z.object({
  carrier: z.string(),
  supplier: z.string(),
  direction: directionSchema,
  pallets: ids,
  loose: ids,
  cost: figure,
  /** Why it is on no route, as a sentence. */
  reason: z.string().optional(),
  wording,
});

const unassigned = z.object({
  order: z.string(),
  quantity: figure,
  /** The whole explanation, remedy included, for readers that know no other field. */
  reason: z.string(),
  wording,
  /** "impossible" is proved; "not-found" means that the search found no way in its time. */
  verdict: z.enum(['impossible', 'not-found']).optional(),
  /** A change to the scenario with which the solver did place this freight. */
  remedy: z.string().optional(),
  /** Where no trip can keep its due time: the least by which one would miss it. */
  lateMin: figure.optional(),
});

const proof = z.object({
  lowerBound: figure,
  optimal: z.boolean(),
  minVehicles: figure.optional(),
  minPallets: z.array(z.object({ supplier: z.string(), direction: directionSchema, pallets: figure })).optional(),
});

/** Absent `untilMin`: for the day. */
const breakdown = z.object({ vehicle: z.string(), atMin: figure, untilMin: figure.optional() });

/** All that the plan has begin before `nowMin` has happened. */
const underWay = z.object({
  nowMin: figure,
  breakdowns: z.array(breakdown).optional(),
  /** Vehicles that begin nothing more before then. */
  delays: z.array(z.object({ vehicle: z.string(), untilMin: figure })).optional(),
  /** So much of an order will not be ready today. */
  notReady: z.array(z.object({ order: z.string(), quantity: figure })).optional(),
  /** Orders of which the supplier has said what is ready. A service that is going on may still take more of them. */
  recounted: z.array(z.string()).optional(),
});

export const METHODS = ['auto', 'grasp', 'exact'] as const;

export const planSchema = z.object({
  format: z.literal('milkrun-plan'),
  version: z.literal(1),
  method: z.enum([...METHODS, 'edited']).optional(),
  pallets: z.array(pallet),
  routes: z.array(route),
  shipments: z.array(shipment).optional(),
  unassigned: z.array(unassigned).default(() => []),
  totals: z.object({ vehicles: figure, km: figure, pallets: figure, cost: figure, changes: figure.optional() }),
  proof: proof.optional(),
  underWay: underWay.optional(),
  /** Pallets that were taken off their routes. They keep their ids and their boxes for when they are put back. */
  setAside: z.array(pallet).optional(),
  /** The highest number that a pallet has had in this plan or one that it was made from. */
  lastPalletNumber: z.int().nonnegative().optional(),
});

export type Plan = z.output<typeof planSchema>;
export type Method = (typeof METHODS)[number];
export type Pallet = z.output<typeof pallet>;
export type PlacedBox = z.output<typeof placedBox>;
export type Route = z.output<typeof route>;
export type Stop = z.output<typeof stop>;
export type StowagePlace = Route['stowage'][number];
export type DrivingBreak = NonNullable<Route['breaks']>[number];
export type DockSlot = z.output<typeof dockSlot>;
export type Shipment = z.output<typeof shipment>;
export type Unassigned = z.output<typeof unassigned>;
export type Totals = Plan['totals'];
export type UnderWay = z.output<typeof underWay>;
export type Breakdown = z.output<typeof breakdown>;
export type Proof = z.output<typeof proof>;
