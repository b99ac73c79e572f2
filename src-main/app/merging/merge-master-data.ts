import { byId } from '../../domain/collections.ts';
import type { SharedMasterData } from '../../domain/history-file.ts';
import { Faults, quote } from '../../domain/reading/faults.ts';
import { nameOf } from '../../domain/scenario.ts';
import type { StandingOrder } from '../../domain/orders/standing-orders.ts';
import { saveCompany, saveDepot } from '../../store/company.ts';
import { saveVehicleTypes } from '../../store/fleet.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listStandingOrders, saveStandingOrders } from '../../store/orders.ts';
import { saveBoxTypes, savePalletTypes } from '../../store/packaging.ts';
import type { Store } from '../../store/rows.ts';
import { saveSuppliers } from '../../store/suppliers.ts';
import { checkOrders } from '../orders/order-book.ts';
import { stepFor, type MergedKind, type Step } from './merge-steps.ts';
import { travelSteps } from './merge-travel.ts';

type VehicleTypes = SharedMasterData['vehicleTypes'];

/** What the store would otherwise refuse in its own words, or let one record overwrite another. */
export function checkMasterData(master: SharedMasterData): void {
  const faults = new Faults(master);
  const once = (path: PropertyKey[], names: string[], seen = new Set<string>()): void =>
    names.forEach((name, at) =>
      seen.has(name) ? faults.add([...path, at], `repeats ${quote(name)}`) : seen.add(name),
    );
  for (const table of ['suppliers', 'boxTypes', 'palletTypes', 'vehicleTypes'] as const) {
    const ids = master[table].map(({ id }) => id);
    once([table], ids);
  }
  const vehicles = new Set<string>();
  master.vehicleTypes.forEach((type, at) =>
    once(['vehicleTypes', at, 'vehicles'], type.vehicles?.map(({ name }) => name) ?? [], vehicles),
  );
  for (const table of ['palletTypes', 'vehicleTypes'] as const) {
    const known = new Set(master[table].map(({ id }) => id));
    master.suppliers.forEach((supplier, at) => {
      const unknown = supplier[table]?.find((id) => !known.has(id));
      if (unknown !== undefined) faults.add(['suppliers', at, table], `names ${quote(unknown)}, which the file lacks`);
    });
  }
  const table = master.travelTable;
  if (table) once(['travelTable', 'ids'], table.ids);
  for (const field of ['km', 'minutes'] as const) {
    if (table && table[field].length !== table.ids.length ** 2)
      faults.add(['travelTable', field], 'needs a figure for each pair of its ids');
  }
  faults.throwIfAny();
  checkOrders(master.standingOrders, master);
}

/** Each workstation keeps its own order of named vehicles, so that is no conflict. */
function inOneOrder(thing: object): object {
  const { vehicles } = thing as Partial<VehicleTypes[number]>;
  return { ...thing, vehicles: vehicles?.toSorted((a, b) => a.name.localeCompare(b.name)) };
}

function stepsFor<T extends { id: string; name?: string }>(
  noun: string,
  here: T[],
  inFile: T[],
  save: (thing: T, taken: ReadonlySet<string>) => void,
  kind: MergedKind = 'master',
): Step[] {
  const own = byId(here);
  return inFile.map((thing) => {
    const twin = own.get(thing.id);
    const about = { key: `${noun} ${thing.id}`, subject: `${noun} ${nameOf(twin ?? thing)}` };
    return stepFor(kind, about, twin && inOneOrder(twin), inOneOrder(thing), (taken) => save(thing, taken));
  });
}

/** The store looks through all standing orders at each saving, so they are saved together, by the last step. */
function standingSteps(store: Store, inFile: StandingOrder[]): Step[] {
  const toSave: StandingOrder[] = [];
  const steps = stepsFor(
    'Standing order',
    listStandingOrders(store),
    inFile,
    (order) => toSave.push(order),
    'standing',
  );
  return [...steps, { write: () => saveStandingOrders(store, toSave) }];
}

/** A vehicle's name is its key, so saving a type would take a vehicle of that name from another. That is asked first. */
function fleetSteps(store: Store, here: VehicleTypes, inFile: VehicleTypes): Step[] {
  const typeHere = new Map(here.flatMap((type) => type.vehicles?.map(({ name }) => [name, type] as const) ?? []));
  const moves = inFile.flatMap((type) =>
    (type.vehicles ?? []).flatMap(({ name }) => {
      const was = typeHere.get(name);
      const conflict = was && {
        key: `Vehicle ${name}`,
        subject: `The type of vehicle ${name}`,
        here: nameOf(was),
        inFile: nameOf(type),
      };
      return conflict && was.id !== type.id ? [conflict] : [];
    }),
  );
  const types = stepsFor('Vehicle type', here, inFile, (type, taken) => {
    const stays = (name: string): boolean => moves.some(({ key }) => key === `Vehicle ${name}` && !taken.has(key));
    saveVehicleTypes(store, [{ ...type, vehicles: type.vehicles?.filter(({ name }) => !stays(name)) }]);
  });
  return [...types, ...moves.map((conflict): Step => ({ kind: 'master', conflict }))];
}

/** Each thing comes before those that name it. What only this workstation has stays. */
export function masterSteps(store: Store, inFile: SharedMasterData): Step[] {
  const here = readMasterData(store);
  const { name, estimate, rules } = here.company;
  const settings = (company: SharedMasterData['company']): object => ({
    name: company.name,
    ...company.estimate,
    ...company.rules,
  });
  return [
    stepFor(
      'master',
      { key: 'company', subject: "The company's settings" },
      settings({ name, estimate, rules }),
      settings(inFile.company),
      () => saveCompany(store, { ...here.company, ...inFile.company }),
    ),
    stepFor('master', { key: 'depot', subject: 'The depot' }, here.depot, inFile.depot, () =>
      saveDepot(store, inFile.depot),
    ),
    ...stepsFor('Box type', here.boxTypes, inFile.boxTypes, (type) => saveBoxTypes(store, [type])),
    ...stepsFor('Pallet type', here.palletTypes, inFile.palletTypes, (type) => savePalletTypes(store, [type])),
    ...fleetSteps(store, here.vehicleTypes, inFile.vehicleTypes),
    ...stepsFor('Supplier', here.suppliers, inFile.suppliers, (supplier) => saveSuppliers(store, [supplier])),
    ...standingSteps(store, inFile.standingOrders),
    ...travelSteps(store, inFile),
  ];
}
