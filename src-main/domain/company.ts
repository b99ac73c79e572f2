/** A company's master data, and the scenario that it makes with one day's orders. */
import { z } from 'zod';
import { MINUTES_PER_DAY, toMinutes, toSpan, toSpanOnShift, type TimeWindow } from './clock.ts';
import { byId } from './collections.ts';
import { readerSchema, type Reader } from './language/languages.ts';
import { addDays } from './period.ts';
import { isMeshBox } from './safe-defaults.ts';
import {
  orderSchema,
  type BoxType,
  type Depot,
  type Order,
  type PalletType,
  type Rules,
  type Scenario,
  type Supplier,
  type VehicleType,
} from './scenario.ts';

/** ISO 8601: Monday is 1. */
export const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7] as const;

/** What orders or history refer to is archived, never deleted. */
export type Archivable<T> = T & { isArchived: boolean };

export interface WeeklyWindow extends TimeWindow {
  weekday: number;
}

/** A supplier's, for its pickups that have none of their own. */
export const usualTimesSchema = orderSchema.pick({ readyAt: true, dueBy: true });

export interface MasterSupplier
  extends Archivable<Omit<Supplier, 'windows'>>, z.output<typeof usualTimesSchema>, Reader {
  /** Absent: always open. Otherwise it is closed on a weekday that has no window. */
  week?: WeeklyWindow[];
  /** "YYYY-MM-DD". */
  closedDays: string[];
}

/** One of a vehicle type's `vehicles`. */
export interface NamedVehicle {
  name: string;
  vehicleType: string;
  driver?: string;
  isArchived?: boolean;
}

export interface Driver extends Reader {
  name: string;
  phone?: string;
  isArchived?: boolean;
}

const text = z.string().min(1);
const isArchived = z.boolean().default(false);

export const driverSchema = z.object({ name: text, phone: text.optional(), ...readerSchema.shape, isArchived });
export const namedVehicleSchema = z.object({ name: text, vehicleType: text, driver: text.optional(), isArchived });

/** Each comes after those that it refers to. */
export const MASTER_TABLES = [
  'boxTypes',
  'palletTypes',
  'carriers',
  'rateCards',
  'vehicleTypes',
  'drivers',
  'vehicles',
  'suppliers',
  'parts',
] as const;
export type MasterTable = (typeof MASTER_TABLES)[number];

export interface Company extends Reader {
  name: string;
  isSample: boolean;
  estimate: { speedKmh: number; detourFactor: number };
  rules: Rules;
}

export interface MasterData {
  company: Company;
  depot: Depot;
  suppliers: MasterSupplier[];
  boxTypes: Archivable<BoxType>[];
  palletTypes: Archivable<PalletType>[];
  vehicleTypes: Archivable<VehicleType>[];
}

export const weekdayOf = (date: string): number => new Date(`${date}T00:00Z`).getUTCDay() || 7;

const withoutFlag = <T>({ isArchived, ...thing }: Archivable<T>): T => thing as T;

export const windowsOnWeekday = (week: WeeklyWindow[], day: number): TimeWindow[] =>
  week.filter(({ weekday }) => weekday === day).map(({ open, close }) => ({ open, close }));

export const isWholeDay = (windows: readonly TimeWindow[]): boolean =>
  windows.length === 1 && toMinutes(windows[0].open) === 0 && toMinutes(windows[0].close) === MINUTES_PER_DAY;

function windowsOn(date: string, { week, closedDays }: MasterSupplier): TimeWindow[] | undefined {
  if (closedDays.includes(date)) return [];
  if (!week) return undefined;
  const day = weekdayOf(date);
  const windows = windowsOnWeekday(week, day);
  // A supplier that is open all of this day and the next does not shut at midnight, which matters to a night shift.
  return isWholeDay(windows) && isWholeDay(windowsOnWeekday(week, (day % 7) + 1)) ? undefined : windows;
}

/** A shift that passes midnight reaches into the next date, on which the supplier may be closed. */
function windowsOnShift(date: string, supplier: MasterSupplier, shift: TimeWindow): TimeWindow[] | undefined {
  const windows = windowsOn(date, supplier);
  if (toSpan(shift).close <= MINUTES_PER_DAY || !supplier.closedDays.includes(addDays(date, 1))) return windows;
  return (windows ?? [{ open: '00:00', close: '24:00' }]).flatMap((window) => {
    const { open, close } = toSpanOnShift(window, shift);
    if (open >= MINUTES_PER_DAY) return [];
    return close > MINUTES_PER_DAY ? { ...window, close: '24:00' } : window;
  });
}

function withUsualTimes(orders: Order[], suppliers: readonly MasterSupplier[]): Order[] {
  const timed = byId(suppliers.filter(({ readyAt, dueBy }) => readyAt !== undefined || dueBy !== undefined));
  return orders.map((order) => {
    const usual = order.direction === 'pickup' && timed.get(order.supplier);
    return usual ? { ...order, readyAt: order.readyAt ?? usual.readyAt, dueBy: order.dueBy ?? usual.dueBy } : order;
  });
}

/**
 * A mesh box is as high as its frame however little is in it, whereas a built pallet is as high as its boxes. So boxes
 * are packed into one only for a supplier that takes nothing else. Ready pallets may be of any type.
 */
function typesToBuildOn(types: PalletType[], accepted: string[] | undefined): string[] | undefined {
  const taken = types.filter(({ id }) => accepted?.includes(id) ?? true);
  const flat = taken.filter((type) => !isMeshBox(type));
  return flat.length > 0 && flat.length < taken.length ? flat.map(({ id }) => id) : accepted;
}

/**
 * Holds only the suppliers and boxes that the orders name, so that a change to any other does not outdate a plan.
 * Archived things are left out unless an order names them.
 */
export function scenarioOn(date: string, name: string, master: MasterData, orders: Order[]): Scenario {
  const named = (field: 'supplier' | 'boxType' | 'palletType'): ((thing: { id: string }) => boolean) => {
    const ids = new Set(orders.map((order) => order[field]));
    return ({ id }) => ids.has(id);
  };
  const isOrdered = named('palletType');
  const inUse = master.palletTypes.filter((type) => !type.isArchived || isOrdered(type)).map(withoutFlag);
  const vehicleTypes = master.vehicleTypes.filter((type) => !type.isArchived).map(withoutFlag);
  const among = (types: { id: string }[], ids?: string[]): string[] | undefined =>
    ids?.filter((id) => types.some((type) => type.id === id));
  const palletTypes = inUse.map((type) => (type.stacksOn ? { ...type, stacksOn: among(inUse, type.stacksOn) } : type));

  const suppliers = master.suppliers.filter(named('supplier')).map((supplier): Supplier => {
    const { week, closedDays, isArchived, readyAt, dueBy, language, ...site } = supplier;
    return {
      ...site,
      windows: windowsOnShift(date, supplier, master.depot.window),
      palletTypes: typesToBuildOn(palletTypes, among(palletTypes, site.palletTypes)),
      vehicleTypes: among(vehicleTypes, site.vehicleTypes),
    };
  });
  return {
    format: 'milkrun-scenario',
    version: 1,
    name,
    date,
    depot: master.depot,
    suppliers,
    boxTypes: master.boxTypes.filter(named('boxType')).map(withoutFlag),
    palletTypes,
    vehicleTypes,
    orders: withUsualTimes(orders, master.suppliers),
    travel: { kind: 'estimate', ...master.company.estimate },
    rules: master.company.rules,
  };
}
