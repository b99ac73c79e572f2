/**
 * The office may change the id of a supplier or of any other master data, and may give the old id to another. What stays
 * is a thing's key, which is its first id. `docs/developers/architecture.md` tells how history and merging use it.
 */
import { z } from 'zod';
import { groupBy } from './collections.ts';
import { MASTER_TABLES } from './company.ts';
import type { Plan } from './plan.ts';
import type { Scenario } from './scenario.ts';

export const KEYED_TABLES = [...MASTER_TABLES, 'depot'] as const;
export type KeyedTable = (typeof KEYED_TABLES)[number];

/** It is listed only where the key is not the id itself. A vehicle's or a driver's id is its name. */
export const masterKeySchema = z.object({ table: z.enum(KEYED_TABLES), id: z.string().min(1), key: z.string().min(1) });
export type MasterKey = z.output<typeof masterKeySchema>;

/** From an id to a key or to another id, or back. */
export type Rename = (table: KeyedTable, id: string) => string;

/** A plan calls a vehicle that has no name by its type's id and a number, so that name changes with the type's id. */
export const typeOfUnnamed = (vehicle: string): string | undefined => /^(.+)-\d+$/s.exec(vehicle)?.[1];

export function renameUnnamed(vehicle: string, rename: Rename): string {
  const type = typeOfUnnamed(vehicle);
  return type ? rename('vehicleTypes', type) + vehicle.slice(type.length) : vehicle;
}

/**
 * Looks up all the keys that `keys` lists for an id, with its first key first. An id that is not listed gets the key
 * that it implies.
 */
export function keysListedIn(keys: readonly MasterKey[] = []): (table: KeyedTable, id: string) => string[] {
  const listed = groupBy(keys, ({ table, id }) => `${table} ${id}`);
  const keysOf = (table: KeyedTable, id: string): string[] =>
    listed.get(`${table} ${id}`)?.map(({ key }) => key) ?? [
      table === 'vehicles' ? renameUnnamed(id, (...type) => keysOf(...type)[0]) : id,
    ];
  return keysOf;
}

export type IdsByTable = Partial<Record<KeyedTable, string[]>>;

/** What has to be listed for `keysListedIn` to give each of these ids its key. */
export function keysToList(ids: IdsByTable, keyOf: Rename): MasterKey[] {
  // Vehicle types come before vehicles, whose keys they may imply.
  return KEYED_TABLES.reduce((keys: MasterKey[], table) => {
    const implied = keysListedIn(keys);
    const own = [...new Set(ids[table])].map((id) => ({ table, id, key: keyOf(table, id) }));
    return [...keys, ...own.filter(({ id, key }) => implied(table, id)[0] !== key)];
  }, []);
}

type Types = Pick<Scenario, 'vehicleTypes'> & Record<'suppliers' | 'boxTypes' | 'palletTypes', { id: string }[]>;

export function idsIn(
  data: Types & Pick<Scenario, 'depot'> & Partial<Pick<Scenario, 'orders' | 'driverHours' | 'carriers'>>,
): Record<KeyedTable, string[]> {
  const idsOf = (things: { id: string }[]): string[] => things.map(({ id }) => id);
  const vehicles = data.vehicleTypes.flatMap((type) => type.vehicles ?? []);
  return {
    depot: [data.depot.id],
    suppliers: idsOf(data.suppliers),
    boxTypes: idsOf(data.boxTypes),
    palletTypes: idsOf(data.palletTypes),
    carriers: [...idsOf(data.carriers ?? []), ...data.vehicleTypes.flatMap(({ haulier }) => haulier ?? [])],
    // A scenario has a card's prices, and does not refer to it.
    rateCards: [],
    vehicleTypes: idsOf(data.vehicleTypes),
    drivers: [...vehicles, ...(data.driverHours ?? [])].flatMap(({ driver }) => driver ?? []),
    vehicles: vehicles.map(({ name }) => name),
    parts: data.orders?.flatMap(({ part }) => part ?? []) ?? [],
  };
}

/** The fields that name master data, in whichever record they stand. */
const REFERENCES = {
  supplier: 'suppliers',
  suppliers: 'suppliers',
  carrier: 'carriers',
  haulier: 'carriers',
  rateCard: 'rateCards',
  part: 'parts',
  boxType: 'boxTypes',
  foldedFrom: 'boxTypes',
  palletType: 'palletTypes',
  palletTypes: 'palletTypes',
  stacksOn: 'palletTypes',
  vehicleType: 'vehicleTypes',
  vehicleTypes: 'vehicleTypes',
  vehicle: 'vehicles',
  driver: 'drivers',
} as const;

/** An order, a supplier, a route or the like, with all that it names renamed. Its own id stays. */
export function renameReferences<T extends object>(record: T, rename: Rename): T {
  const renamed = { ...record } as Record<string, unknown>;
  for (const [field, table] of Object.entries(REFERENCES)) {
    const named = renamed[field];
    if (typeof named === 'string') renamed[field] = rename(table, named);
    else if (Array.isArray(named)) renamed[field] = named.map((id: string) => rename(table, id));
  }
  return renamed as T;
}

/** Travel names the depot and the suppliers in one list. */
export const renameSite = (id: string, depot: { id: string }, rename: Rename): string =>
  rename(id === depot.id ? 'depot' : 'suppliers', id);

export function renameInScenario(scenario: Scenario, rename: Rename): Scenario {
  const { depot, travel } = scenario;
  const renamed = <T extends { id: string }>(table: KeyedTable, things: T[]): T[] =>
    things.map((thing) => ({ ...renameReferences(thing, rename), id: rename(table, thing.id) }));
  const sites = (ids: string[]): string[] => ids.map((id) => renameSite(id, depot, rename));
  const slowHours = travel.slowHours?.map((hours) => (hours.sites ? { ...hours, sites: sites(hours.sites) } : hours));
  const tables = travel.kind === 'matrix' && {
    ids: sites(travel.ids),
    ...(travel.vehicleTables && { vehicleTables: travel.vehicleTables.map((own) => renameReferences(own, rename)) }),
  };
  return {
    ...scenario,
    depot: { ...depot, id: rename('depot', depot.id) },
    suppliers: renamed('suppliers', scenario.suppliers),
    boxTypes: renamed('boxTypes', scenario.boxTypes),
    palletTypes: renamed('palletTypes', scenario.palletTypes),
    vehicleTypes: renamed('vehicleTypes', scenario.vehicleTypes).map((type) => ({
      ...type,
      vehicles: type.vehicles?.map((each) => ({
        ...renameReferences(each, rename),
        name: rename('vehicles', each.name),
      })),
    })),
    ...(scenario.driverHours && { driverHours: scenario.driverHours.map((each) => renameReferences(each, rename)) }),
    ...(scenario.hauliers && {
      hauliers: scenario.hauliers.map((each) => ({ ...each, id: rename('carriers', each.id) })),
    }),
    ...(scenario.carriers && {
      carriers: scenario.carriers.map((carrier) => ({
        ...carrier,
        id: rename('carriers', carrier.id),
        rates: carrier.rates.map((rate) => renameReferences(rate, rename)),
      })),
    }),
    ...(scenario.regularRoutes && {
      regularRoutes: scenario.regularRoutes.map((route) => ({
        ...renameReferences(route, rename),
        stops: route.stops.map((stop) => renameReferences(stop, rename)),
      })),
    }),
    orders: scenario.orders.map((order) => renameReferences(order, rename)),
    travel: { ...travel, ...tables, ...(slowHours && { slowHours }) },
  };
}

export function renameInPlan(plan: Plan, rename: Rename): Plan {
  const renamed = <T extends object>(records: T[]): T[] => records.map((record) => renameReferences(record, rename));
  const { proof, underWay, setAside } = plan;
  return {
    ...plan,
    pallets: renamed(plan.pallets),
    routes: renamed(plan.routes).map((route) => ({
      ...route,
      stops: renamed(route.stops),
      ...(route.undelivered && { undelivered: { ...route.undelivered, pallets: renamed(route.undelivered.pallets) } }),
    })),
    ...(plan.shipments && { shipments: renamed(plan.shipments) }),
    ...(setAside && { setAside: renamed(setAside) }),
    ...(underWay && {
      underWay: { ...underWay, breakdowns: renamed(underWay.breakdowns ?? []), delays: renamed(underWay.delays ?? []) },
    }),
    ...(proof?.minPallets && { proof: { ...proof, minPallets: renamed(proof.minPallets) } }),
  };
}
