/** A scenario's own changes to the data that it stands on: a what-if, or an exception agreed for one day. */
import { z } from 'zod';
import { withQuantity } from './parts/part.ts';
import { withPricesChanged } from './carriers/resolve-rates.ts';
import { CLOCK_PATTERN } from './clock.ts';
import { sum } from './collections.ts';
import { withLateOrders, withoutDock } from './dock-overrides.ts';
import {
  directionSchema,
  transportSchema,
  type Order,
  type Scenario,
  type Supplier,
  type VehicleType,
} from './scenario.ts';
import { roundTo } from './units.ts';

const id = z.string('Choose one.').min(1, 'Choose one.');
const clockTime = z.union([z.string().regex(CLOCK_PATTERN), z.number().nonnegative()], 'Give a time, such as 08:30.');
const timeWindow = z.object({ open: clockTime, close: clockTime });
const percent = z
  .number('Enter a number.')
  .min(-100, 'Nothing falls by more than 100%.')
  .max(1000, 'The most is 1000%.')
  .refine((value) => value !== 0, '0% changes nothing.');

const note = z.string().trim().max(500).optional();

export const overrideSchema = z.discriminatedUnion('kind', [
  /** One of the named vehicles. */
  z.object({ kind: z.literal('vehicleOff'), note, vehicle: id }),
  /** Extra vehicles of a type or, below 0, fewer. */
  z.object({
    kind: z.literal('vehicleCount'),
    note,
    vehicleType: id,
    change: z
      .int('Enter a whole number.')
      .min(-1000, 'The most is 1000.')
      .max(1000, 'The most is 1000.')
      .refine((value) => value !== 0, '0 changes nothing.'),
  }),
  /** In place of all the supplier's windows. None: it is closed. */
  z.object({ kind: z.literal('windows'), note, supplier: id, windows: z.array(timeWindow).max(24) }),
  z.object({ kind: z.literal('depotWindow'), note, window: timeWindow }),
  /** By the number that the yard gives it. */
  z.object({ kind: z.literal('dockClosed'), note, dock: z.int('Choose one.').positive('Choose one.') }),
  /** These orders of the supplier may be brought as late as that. */
  z.object({ kind: z.literal('acceptLate'), note, supplier: id, orders: z.array(id).min(1), dueBy: clockTime }),
  z.object({ kind: z.literal('admitVehicleType'), note, supplier: id, vehicleType: id }),
  /** A haulier or carrier is priced by this card whatever its dates, or this much dearer or cheaper, or both. */
  z
    .object({ kind: z.literal('tariff'), note, carrier: id, rateCard: id.optional(), percent: percent.optional() })
    .refine(({ rateCard, percent }) => (rateCard ?? percent) !== undefined, {
      path: ['percent'],
      message: 'Choose another rate card, or enter a number.',
    }),
  /** A supplier's freight must go on a route, or by carrier: all of it, or that of one direction. */
  z.object({
    kind: z.literal('transport'),
    note,
    supplier: id,
    direction: directionSchema.optional(),
    by: transportSchema,
  }),
  /** Departing from the regular routes costs nothing, and is only counted. */
  z.object({ kind: z.literal('planFreely'), note }),
  /** Every drive takes this much longer or, below 0, less long. */
  z.object({
    kind: z.literal('drivingTime'),
    note,
    percent: percent.refine((value) => value > -100, 'Driving always takes some time.'),
  }),
  /** More freight or, below 0, less: of every order, or of one supplier's or direction's. */
  z.object({
    kind: z.literal('scaleOrders'),
    note,
    percent,
    supplier: id.optional(),
    direction: directionSchema.optional(),
    /** Late orders, whose quantity is known. */
    exempt: z.array(id).optional(),
  }),
]);

export type Override = z.output<typeof overrideSchema>;
type OverrideOf<Kind extends Override['kind']> = Extract<Override, { kind: Kind }>;

function withoutVehicle(type: VehicleType, name: string): VehicleType {
  const at = type.vehicles?.findIndex((vehicle) => vehicle.name === name) ?? -1;
  if (at < 0) return type;
  // A name past the count is a spare, whose absence costs no truck.
  const count = at < type.count ? type.count - 1 : type.count;
  return { ...type, count, vehicles: type.vehicles?.filter((_vehicle, index) => index !== at) };
}

function admitting(supplier: Supplier, vehicleType: string): Supplier {
  const { vehicleTypes } = supplier;
  if (!vehicleTypes || vehicleTypes.includes(vehicleType)) return supplier;
  return { ...supplier, vehicleTypes: [...vehicleTypes, vehicleType] };
}

function slowed(travel: Scenario['travel'], factor: number): Scenario['travel'] {
  if (travel.kind === 'estimate') return { ...travel, speedKmh: travel.speedKmh / factor };
  const slower = <Table extends Pick<typeof travel, 'minutes'>>(table: Table): Table => ({
    ...table,
    minutes: table.minutes.map((row) => row.map((cell) => cell && Math.round(cell * factor * 1000) / 1000)),
  });
  return { ...slower(travel), vehicleTables: travel.vehicleTables?.map(slower) };
}

/**
 * What rounding takes from one order goes to the next of the same packaging and direction. Otherwise 20% more of
 * fifty single pallets would be no more at all.
 */
function scaled(orders: Order[], { percent, supplier, direction, exempt }: OverrideOf<'scaleOrders'>): Order[] {
  const factor = 1 + percent / 100;
  const owed = new Map<string, number>();
  return orders.flatMap((order) => {
    if ((supplier && supplier !== order.supplier) || (direction && direction !== order.direction)) return [order];
    if (exempt?.includes(order.id)) return [order];
    if (factor === 0) return [];
    if (order.boxType === undefined && order.palletType === undefined)
      return [{ ...order, weightKg: roundTo((order.weightKg ?? 0) * factor, 3) }];
    const kind = JSON.stringify([order.direction, order.boxType, order.palletType]);
    const exact = (order.quantity ?? 0) * factor + (owed.get(kind) ?? 0);
    const quantity = Math.max(0, Math.round(exact));
    owed.set(kind, exact - quantity);
    return quantity > 0 ? [withQuantity(order, quantity)] : [];
  });
}

const changing = <T extends { id: string }>(rows: T[], id: string, change: (row: T) => T): T[] =>
  rows.map((row) => (row.id === id ? change(row) : row));

function changesOf(scenario: Scenario, override: Override): Partial<Scenario> {
  const { depot, suppliers, vehicleTypes } = scenario;
  switch (override.kind) {
    case 'vehicleOff':
      return { vehicleTypes: vehicleTypes.map((type) => withoutVehicle(type, override.vehicle)) };
    case 'vehicleCount':
      return {
        vehicleTypes: changing(vehicleTypes, override.vehicleType, (type) => ({
          ...type,
          count: Math.max(0, type.count + override.change),
        })),
      };
    case 'windows':
      return { suppliers: changing(suppliers, override.supplier, (site) => ({ ...site, windows: override.windows })) };
    case 'depotWindow':
      return { depot: { ...depot, window: override.window } };
    case 'dockClosed':
      return { depot: withoutDock(depot, override.dock) };
    case 'acceptLate':
      return withLateOrders(scenario, override);
    case 'admitVehicleType':
      if (!vehicleTypes.some(({ id }) => id === override.vehicleType)) return {};
      return { suppliers: changing(suppliers, override.supplier, (site) => admitting(site, override.vehicleType)) };
    case 'tariff':
      // Another card is put in where the scenario is assembled, since only the master data has it.
      return withPricesChanged(scenario, override.carrier, override.percent ?? 0);
    case 'transport': {
      const { supplier, direction, by } = override;
      const forced = {
        ...(direction !== 'pickup' && { deliveriesBy: by }),
        ...(direction !== 'delivery' && { pickupsBy: by }),
      };
      return { suppliers: changing(suppliers, supplier, (site) => ({ ...site, ...forced })) };
    }
    case 'planFreely':
      return { rules: { ...scenario.rules, changeCost: undefined } };
    case 'drivingTime':
      return { travel: slowed(scenario.travel, 1 + override.percent / 100) };
    case 'scaleOrders':
      return { orders: scaled(scenario.orders, override) };
  }
}

/**
 * Named vehicles go first, so that "any one truck" never means one that is off the road already, and extra vehicles
 * come before any are taken away. The rest apply in their order. One that names what the scenario lacks changes
 * nothing; `missingFrom` tells.
 */
export function applyOverrides(scenario: Scenario, overrides: readonly Override[]): Scenario {
  const rankOf = (override: Override): number =>
    override.kind === 'vehicleOff' ? 0 : override.kind === 'vehicleCount' && override.change > 0 ? 1 : 2;
  return [...overrides]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .reduce((sofar, override) => ({ ...sofar, ...changesOf(sofar, override) }), scenario);
}

/** The id of the vehicle type that an override takes vehicles away from. */
export function typeTakenFrom(fleet: readonly VehicleType[], override: Override): string | undefined {
  if (override.kind === 'vehicleCount') return override.change < 0 ? override.vehicleType : undefined;
  if (override.kind !== 'vehicleOff') return undefined;
  return fleet.find(({ vehicles }) => vehicles?.some(({ name }) => name === override.vehicle))?.id;
}

/** The vehicle types of which the overrides take more off the road than there are, and how many there are. */
export function overdrawnTypes(fleet: readonly VehicleType[], overrides: readonly Override[]): Map<string, number> {
  const namedOff = overrides.flatMap((override) => (override.kind === 'vehicleOff' ? override.vehicle : []));
  const overdrawn = fleet.flatMap((type): [string, number][] => {
    const changes = overrides.flatMap((override) =>
      override.kind === 'vehicleCount' && override.vehicleType === type.id ? override.change : [],
    );
    const present = namedOff.reduce(withoutVehicle, type).count;
    const extra = sum(changes, (change) => Math.max(0, change));
    return present + sum(changes, (change) => change) < 0 ? [[type.id, type.count + extra]] : [];
  });
  return new Map(overdrawn);
}

/** What overrides can name. Both a scenario and a company's master data will do. */
export interface OverrideTargets {
  suppliers: readonly { id: string; name?: string }[];
  hauliers?: readonly { id: string; name?: string }[];
  carriers?: readonly { id: string; name?: string }[];
  rateCards?: readonly { id: string; name?: string; carrier: string }[];
  vehicleTypes: readonly Pick<VehicleType, 'id' | 'name' | 'vehicles'>[];
}

/** The field that names something unknown, and that name. */
export function missingFrom(targets: OverrideTargets, override: Override): { field: string; name: string } | undefined {
  const known = {
    supplier: targets.suppliers.map(({ id }) => id),
    carrier: [...(targets.hauliers ?? []), ...(targets.carriers ?? [])].map(({ id }) => id),
    rateCard: (targets.rateCards ?? []).flatMap(({ id, carrier }) =>
      override.kind === 'tariff' && carrier === override.carrier ? id : [],
    ),
    vehicleType: targets.vehicleTypes.map(({ id }) => id),
    vehicle: targets.vehicleTypes.flatMap(({ vehicles = [] }) => vehicles.map(({ name }) => name)),
  };
  for (const [field, names] of Object.entries(known)) {
    const name = (override as Record<string, unknown>)[field];
    if (typeof name === 'string' && !names.includes(name)) return { field, name };
  }
  return undefined;
}

/** Two of these would contradict or repeat each other, so the later takes the earlier's place. */
export function isSameMatter(a: Override, b: Override): boolean {
  const matterOf = (override: Override): string => {
    const { kind, carrier, vehicle, vehicleType, supplier, direction, dock, orders } = override as Record<
      string,
      unknown
    >;
    return JSON.stringify([kind, carrier, vehicle, vehicleType, supplier, direction, dock, orders]);
  };
  // A second truck off the road adds to the first.
  return a.kind !== 'vehicleCount' && matterOf(a) === matterOf(b);
}
