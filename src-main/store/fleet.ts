import { groupBy } from '../domain/collections.ts';
import type { Archivable, Driver, NamedVehicle } from '../domain/company.ts';
import type { VehicleType } from '../domain/scenario.ts';
import { inTransaction, selectAll, upsert, type Store } from './rows.ts';

export function listVehicleTypes(store: Store): Archivable<VehicleType>[] {
  const vehiclesOf = groupBy(
    selectAll<NamedVehicle>(
      store,
      'SELECT vehicle_type, name, driver FROM vehicles WHERE NOT is_archived ORDER BY position',
    ),
    (vehicle) => vehicle.vehicleType,
  );
  return selectAll<Archivable<VehicleType>>(store, 'SELECT * FROM vehicle_types ORDER BY rowid').map((type) => ({
    ...type,
    vehicles: vehiclesOf.get(type.id)?.map(({ vehicleType, ...vehicle }) => vehicle),
  }));
}

/** Archived vehicles are included. */
export function listVehicles(store: Store): Archivable<NamedVehicle>[] {
  return selectAll(store, 'SELECT name, vehicle_type, driver, is_archived FROM vehicles ORDER BY position');
}

/** Archived drivers are included. */
export function listDrivers(store: Store): Archivable<Driver>[] {
  return selectAll(store, 'SELECT * FROM drivers ORDER BY rowid');
}

export function saveDrivers(store: Store, drivers: Driver[]): void {
  upsert(
    store,
    'drivers',
    drivers.map((driver) => ({ isArchived: false, ...driver })),
  );
}

/** A new vehicle goes to the end of the list, where a plan uses it last. A driver who is not yet known is added. */
export function saveVehicles(store: Store, vehicles: NamedVehicle[]): void {
  const addDriver = store.prepare('INSERT INTO drivers (name) VALUES (?) ON CONFLICT DO NOTHING');
  const places = selectAll<{ name: string; position: number }>(store, 'SELECT name, position FROM vehicles ORDER BY 2');
  const positionOf = new Map(places.map(({ name, position }) => [name, position]));
  let last = places.at(-1)?.position ?? 0;
  const rows = vehicles.map((each) => ({ isArchived: false, ...each, position: positionOf.get(each.name) ?? ++last }));
  inTransaction(store, () => {
    for (const { driver } of vehicles) if (driver !== undefined) addDriver.run(driver);
    upsert(store, 'vehicles', rows);
  });
}

/** Saves the types, and leaves their named vehicles as they are. */
export function saveVehicleTypesAlone(store: Store, types: Archivable<VehicleType>[]): void {
  upsert(store, 'vehicle_types', types);
}

/** A named vehicle that its type no longer lists is archived. */
export function saveVehicleTypes(store: Store, types: Archivable<VehicleType>[]): void {
  const archiveVehicles = store.prepare('UPDATE vehicles SET is_archived = 1 WHERE vehicle_type = ?');
  const named = types.flatMap(({ id, vehicles = [] }) => vehicles.map((vehicle) => ({ ...vehicle, vehicleType: id })));
  inTransaction(store, () => {
    saveVehicleTypesAlone(store, types);
    for (const { id } of types) archiveVehicles.run(id);
    saveVehicles(store, named);
  });
}
