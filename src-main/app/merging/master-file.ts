/** The master data of a file: whether it is sound, and the lists of it that a merge goes through. */
import type { Driver, NamedVehicle } from '../../domain/company.ts';
import type { SharedMasterData } from '../../domain/history-file.ts';
import { Faults, quote } from '../../domain/reading/faults.ts';
import { checkOrders } from '../orders/order-book.ts';
import { checkPartsAndEmpties } from './merge-empties.ts';
import { checkRateReferences } from './merge-rates.ts';
import { checkRegularStops } from './merge-regular.ts';

/** A file of an earlier version names only the vehicles in use, under their types. */
export function vehiclesIn({ vehicles, vehicleTypes }: SharedMasterData): NamedVehicle[] {
  const inUse = (type: SharedMasterData['vehicleTypes'][number]): NamedVehicle[] =>
    type.vehicles?.map((vehicle) => ({ ...vehicle, vehicleType: type.id, isArchived: false })) ?? [];
  return vehicles ?? vehicleTypes.flatMap(inUse);
}

/** A driver who appears only as a vehicle's driver is listed too, with nothing but a name. */
export function driversIn(master: SharedMasterData): Driver[] {
  const listed = master.drivers ?? [];
  const others = new Set(vehiclesIn(master).flatMap(({ driver }) => driver ?? []));
  for (const { name } of listed) others.delete(name);
  return [...listed, ...[...others].map((name) => ({ name }))];
}

/** Refuses by name what the store would refuse in SQLite's words, or what would let one record overwrite another. */
export function checkMasterData(master: SharedMasterData): void {
  const faults = new Faults(master);
  const once = (path: PropertyKey[], names: string[], seen = new Set<string>()): void =>
    names.forEach((name, at) =>
      seen.has(name) ? faults.add([...path, at], `repeats ${quote(name)}`) : seen.add(name),
    );
  for (const table of ['suppliers', 'boxTypes', 'palletTypes', 'vehicleTypes', 'carriers', 'rateCards'] as const) {
    const ids = master[table].map(({ id }) => id);
    once([table], ids, new Set(table === 'suppliers' ? [master.depot.id] : []));
  }
  const vehicles = new Set<string>();
  master.vehicleTypes.forEach((type, at) =>
    once(['vehicleTypes', at, 'vehicles'], type.vehicles?.map(({ name }) => name) ?? [], vehicles),
  );
  for (const table of ['drivers', 'vehicles'] as const) once([table], master[table]?.map(({ name }) => name) ?? []);
  const types = new Set(master.vehicleTypes.map(({ id }) => id));
  master.vehicles?.forEach(({ vehicleType }, at) => {
    if (!types.has(vehicleType))
      faults.add(['vehicles', at, 'vehicleType'], `names ${quote(vehicleType)}, which the file lacks`);
  });
  for (const table of ['palletTypes', 'vehicleTypes'] as const) {
    const known = new Set(master[table].map(({ id }) => id));
    master.suppliers.forEach((supplier, at) => {
      const unknown = supplier[table]?.find((id) => !known.has(id));
      if (unknown !== undefined) faults.add(['suppliers', at, table], `names ${quote(unknown)}, which the file lacks`);
    });
  }
  const palletTypes = new Set(master.palletTypes.map(({ id }) => id));
  master.palletTypes.forEach(({ stacksOn }, at) => {
    const unknown = stacksOn?.find((id) => !palletTypes.has(id));
    if (unknown !== undefined)
      faults.add(['palletTypes', at, 'stacksOn'], `names ${quote(unknown)}, which the file lacks`);
  });
  once(
    ['parts'],
    master.parts.map(({ id }) => id),
  );
  checkPartsAndEmpties(master, faults);
  const places = new Set([master.depot, ...master.suppliers].map(({ id }) => id));
  once(
    ['slowHours'],
    master.slowHours.map(({ name }) => name),
  );
  master.slowHours.forEach(({ sites }, at) => {
    const unknown = sites?.find((id) => !places.has(id));
    if (unknown !== undefined) faults.add(['slowHours', at, 'sites'], `names ${quote(unknown)}, which the file lacks`);
  });
  checkRateReferences(master, faults);
  const [vehicle, driver] = [vehiclesIn(master), driversIn(master)].map((things) => things.map(({ name }) => name));
  checkRegularStops(master, { supplier: master.suppliers.map(({ id }) => id), vehicle, driver }, faults);
  const table = master.travelTable;
  if (table) once(['travelTable', 'ids'], table.ids);
  for (const field of ['km', 'minutes', 'tollKm'] as const) {
    if (table?.[field] && table[field].length !== table.ids.length ** 2)
      faults.add(['travelTable', field], 'needs a figure for each pair of its ids');
  }
  faults.throwIfAny();
  checkOrders(master.standingOrders, master);
}
