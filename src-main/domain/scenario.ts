/** The scenario file: one day's problem, self-contained. `docs/developers/formats.md` describes each field. */
import { z } from 'zod';
import { CLOCK_PATTERN } from './clock.ts';
import { boxOf } from './order-boxes.ts';

const id = z.string().min(1);
const lengthMm = z.int().positive();
const amount = z.number().nonnegative();
const clockTime = z.union([z.string().regex(CLOCK_PATTERN), amount]);
const timeWindow = z.object({ open: clockTime, close: clockTime });

export const directionSchema = z.enum(['delivery', 'pickup']);

export const transportSchema = z.enum(['route', 'carrier']);

export const locationSchema = z.union([
  z.object({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) }),
  z.object({ x: z.number(), y: z.number() }),
]);

const site = {
  id,
  name: z.string().optional(),
  address: z.string().optional(),
  location: locationSchema.optional(),
};

export const depotSchema = z.object({
  ...site,
  window: timeWindow,
  reloadMin: amount.default(0),
  /** Absent: any number of trucks are loaded at once, in no time. */
  docks: z
    .object({
      count: z.int().nonnegative(),
      fixedMin: amount.optional(),
      minPerPallet: amount.optional(),
      /** What the yard calls the docks that are open, where some are closed. A plan always counts them from 1. */
      numbers: z.array(z.int().positive()).optional(),
    })
    .optional(),
});

export const supplierSchema = z.object({
  ...site,
  contact: z.string().optional(),
  dockNotes: z.string().optional(),
  /** Absent: always open. Empty: closed. */
  windows: z.array(timeWindow).optional(),
  finishInWindow: z.boolean().optional(),
  /** The most that are served at once. */
  maxVehicles: z.int().positive().optional(),
  /** Absent: whichever costs less. */
  deliveriesBy: transportSchema.optional(),
  pickupsBy: transportSchema.optional(),
  serviceMin: amount.default(0),
  serviceMinPerPallet: amount.default(0),
  palletTypes: z.array(id).optional(),
  maxPalletHeightMm: lengthMm.optional(),
  vehicleTypes: z.array(id).optional(),
});

export const boxTypeSchema = z.object({
  id,
  name: z.string().optional(),
  lengthMm,
  widthMm: lengthMm,
  heightMm: lengthMm,
  weightKg: amount,
  vertical: z.array(z.enum(['length', 'width', 'height'])).default(() => ['height' as const]),
  maxTopLoadKg: amount.optional(),
  /** It stacks only on its grid, as a small load carrier (KLT) does. */
  modular: z.boolean().optional(),
  /** These two describe the box when it goes back empty. Without them it weighs `weightKg`, and does not fold. */
  emptyKg: amount.optional(),
  foldedHeightMm: lengthMm.optional(),
  /** The type whose folded form this one is. */
  foldedFrom: id.optional(),
});

export const palletTypeSchema = z.object({
  id,
  name: z.string().optional(),
  lengthMm,
  widthMm: lengthMm,
  /** Deck included. */
  maxHeightMm: lengthMm,
  deckMm: z.int().nonnegative().default(0),
  tareKg: amount.default(0),
  /** Tare not counted. */
  maxLoadKg: amount.optional(),
  cost: amount.default(0),
  maxTopLoadKg: amount.default(0),
  /** The types that it may stand on. Absent: all. */
  stacksOn: z.array(id).optional(),
  /** The height when it goes back empty. Without it, an empty one is as high as a full one. */
  foldedHeightMm: lengthMm.optional(),
});

export const vehicleTypeSchema = z.object({
  id,
  name: z.string().optional(),
  count: z.int().nonnegative(),
  /** Names for the first vehicles of this type, in the order in which a plan uses them. */
  vehicles: z.array(z.object({ name: id, driver: z.string().optional() })).optional(),
  payloadKg: amount,
  fixedCost: amount.default(0),
  costPerKm: amount.default(1),
  costPerHour: amount.default(0),
  /** A vehicle's first kilometres, which are free. */
  includedKm: amount.optional(),
  costPerTrip: amount.optional(),
  costPerStop: amount.optional(),
  costPerTollKm: amount.optional(),
  /** Paid on top of `costPerHour`. */
  overtime: z.object({ afterMin: amount, costPerHour: amount }).optional(),
  /** Whom it is hired from. Absent: it is the plant's own. */
  haulier: id.optional(),
  /** A haulier's vehicle, which need not start or end empty at the depot. */
  oneWay: z.boolean().optional(),
  cargo: z.object({ lengthMm, widthMm: lengthMm, heightMm: lengthMm }).optional(),
  access: z.enum(['any', 'side', 'rear']).default('any'),
  /** Free height above every pallet, to lift it. */
  headroomMm: z.int().nonnegative().optional(),
  maxLevels: z.int().positive().optional(),
  maxImbalanceKg: amount.optional(),
  maxTrips: z.int().positive().default(1),
  maxShiftMin: amount.optional(),
  maxDrivingMin: amount.optional(),
  available: timeWindow.optional(),
  driverRules: z.enum(['eu']).optional(),
  drivingBreak: z.object({ afterMin: z.number().positive(), minutes: amount }).optional(),
  axles: z.object({ frontXMm: z.number(), rearXMm: z.number(), frontMaxKg: amount, rearMaxKg: amount }).optional(),
  /** Outer size and plated weight, which decide the roads that it may use. */
  heightMm: lengthMm.optional(),
  widthMm: lengthMm.optional(),
  lengthMm: lengthMm.optional(),
  grossKg: z.number().positive().optional(),
});

/** One shape for the three kinds of order, so that a fault can name its field. `freightOf` tells them apart. */
export const orderSchema = z.object({
  id,
  supplier: id,
  direction: directionSchema,
  priority: z.number().default(0),
  boxType: id.optional(),
  palletType: id.optional(),
  quantity: z.int().nonnegative().optional(),
  heightMm: lengthMm.optional(),
  weightKg: amount.optional(),
  /** Only boxes of one group share a pallet. Having no group is a group too. */
  palletGroup: z.string().optional(),
  /** The weight of each of its boxes, in place of the box type's. */
  boxWeightKg: amount.optional(),
  readyAt: clockTime.optional(),
  dueBy: clockTime.optional(),
  /** The rest tell people what it is, on screens and sheets. No rule of a plan reads them. */
  part: id.optional(),
  partName: z.string().optional(),
  pieces: z.int().nonnegative().optional(),
  piecesPerBox: z.int().positive().optional(),
  /** Where it is not the id, as for the second line of one order. */
  orderNumber: z.string().optional(),
  gate: z.string().optional(),
  empties: z.enum(['open', 'folded']).optional(),
});

const carrierRate = z.object({
  /** Absent: all. */
  suppliers: z.array(id).optional(),
  /** Absent: both. */
  direction: directionSchema.optional(),
  maxPallets: amount.optional(),
  maxKg: amount.optional(),
  minimum: amount.optional(),
  price: amount.optional(),
  pricePerPallet: amount.optional(),
  pricePerKg: amount.optional(),
});

/** What papers and statements say of a haulier or carrier. None of it changes a plan or its cost. */
const haulierSchema = z.object({
  id,
  name: z.string().optional(),
  address: z.string().optional(),
  contact: z.string().optional(),
  /** The name of the rate card that its prices come from. */
  rateCard: z.string().optional(),
  /** The surcharge that its prices already hold, apart from tolls. */
  dieselPercent: z.number().gt(-100).optional(),
  /** Charged by the actual times, beyond `freeMin` at each stop. */
  waiting: z.object({ freeMin: amount, costPerHour: amount }).optional(),
});

export const carrierSchema = haulierSchema.extend({
  collectsAt: clockTime.optional(),
  arrivesBy: clockTime.optional(),
  rates: z.array(carrierRate),
});

export const regularRouteSchema = z.object({
  id,
  stops: z.array(z.object({ supplier: id, slot: timeWindow.optional() })),
  /** The usual ones, who get the route where every rule allows. No plan breaks a rule by naming others. */
  vehicle: id.optional(),
  driver: id.optional(),
});

const travelTable = z.array(z.array(amount.nullable()));

/** Its rows and columns are those of the travel's `ids`. */
const vehicleTable = z.object({
  vehicleTypes: z.array(id),
  km: travelTable,
  minutes: travelTable,
  tollKm: travelTable.optional(),
});

const slowHours = z
  .array(timeWindow.extend({ speedFactor: z.number().positive().max(1), sites: z.array(id).optional() }))
  .optional();

export const travelSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('matrix'),
    /** Where the figures come from, in words. */
    source: z.string().optional(),
    ids: z.array(id),
    km: travelTable,
    minutes: travelTable,
    tollKm: travelTable.optional(),
    /** For the vehicle types that may not take the same roads as the rest. */
    vehicleTables: z.array(vehicleTable).optional(),
    slowHours,
  }),
  z.object({
    kind: z.literal('estimate'),
    speedKmh: z.number().positive(),
    detourFactor: z.number().positive(),
    slowHours,
  }),
]);

export const rulesSchema = z.object({
  minSupport: z.number().min(0).max(1).default(0.75),
  bufferMin: amount.default(0),
  splitVisits: z.enum(['when-needed', 'never']).default('when-needed'),
  /** What each departure from the regular routes counts for. */
  changeCost: amount.optional(),
});

/** What the shifts of other days leave to a named driver. */
const driverHoursSchema = z.object({
  driver: id,
  notBefore: clockTime.optional(),
  notAfter: clockTime.optional(),
  maxDrivingMin: amount.optional(),
  maxWorkMin: amount.optional(),
});

export const scenarioSchema = z.object({
  format: z.literal('milkrun-scenario'),
  version: z.literal(1),
  name: z.string(),
  date: z.iso.date().optional(),
  depot: depotSchema,
  suppliers: z.array(supplierSchema),
  boxTypes: z.array(boxTypeSchema).default(() => []),
  palletTypes: z.array(palletTypeSchema).default(() => []),
  vehicleTypes: z.array(vehicleTypeSchema),
  driverHours: z.array(driverHoursSchema).optional(),
  orders: z.array(orderSchema),
  /** A record, and no rule: the orders whose `dueBy` the dispatcher has put off, each with the time that it had. */
  acceptedLate: z.array(z.object({ order: id, dueBy: clockTime, note: z.string().optional() })).optional(),
  travel: travelSchema,
  hauliers: z.array(haulierSchema).optional(),
  carriers: z.array(carrierSchema).optional(),
  regularRoutes: z.array(regularRouteSchema).optional(),
  rules: rulesSchema.prefault({}),
});

/** A scenario as a file may spell it, with defaults left out. */
export type ScenarioFile = z.input<typeof scenarioSchema>;
/** A scenario with its defaults filled in. */
export type Scenario = z.output<typeof scenarioSchema>;
export type Direction = z.output<typeof directionSchema>;
export type Transport = z.output<typeof transportSchema>;
export type Location = z.output<typeof locationSchema>;
export type Depot = Scenario['depot'];
export type Supplier = Scenario['suppliers'][number];
export type BoxType = Scenario['boxTypes'][number];
export type PalletType = Scenario['palletTypes'][number];
export type VehicleType = Scenario['vehicleTypes'][number];
export type DriverHours = z.output<typeof driverHoursSchema>;
export type Order = Scenario['orders'][number];
export type Travel = Scenario['travel'];
export type VehicleTable = z.output<typeof vehicleTable>;
export type SlowHours = NonNullable<Travel['slowHours']>[number];
export type Haulier = z.output<typeof haulierSchema>;
export type Carrier = z.output<typeof carrierSchema>;
export type CarrierRate = Carrier['rates'][number];
export type RegularRoute = z.output<typeof regularRouteSchema>;
export type Rules = Scenario['rules'];

export type Freight =
  | { kind: 'boxes'; boxType: string; quantity: number }
  | { kind: 'pallets'; palletType: string; quantity: number; heightMm: number; weightKg: number }
  | { kind: 'loose'; quantity: 1; weightKg: number };

/** What an order of a consistent scenario asks to be carried. */
export function freightOf({ boxType, palletType, quantity = 0, heightMm = 0, weightKg = 0 }: Order): Freight {
  if (boxType !== undefined) return { kind: 'boxes', boxType, quantity };
  if (palletType !== undefined) return { kind: 'pallets', palletType, quantity, heightMm, weightKg };
  return { kind: 'loose', quantity: 1, weightKg };
}

/** The weight does not include the pallets that boxes will need. */
export function orderKg(order: Order, boxTypes: ReadonlyMap<string, { weightKg: number }>): number {
  const freight = freightOf(order);
  return freight.quantity * (freight.kind === 'boxes' ? (boxOf(order, boxTypes)?.weightKg ?? 0) : freight.weightKg);
}

/** How the dispatcher wants a supplier's freight of one direction to travel. Undefined leaves it to the solver. */
export const transportOf = (
  supplier: Pick<Supplier, 'deliveriesBy' | 'pickupsBy'>,
  direction: Direction,
): Transport | undefined => (direction === 'delivery' ? supplier.deliveriesBy : supplier.pickupsBy);

/** What people call a supplier, a vehicle type or a packaging type. */
export const nameOf = (thing: { id: string; name?: string }): string => thing.name || thing.id;
