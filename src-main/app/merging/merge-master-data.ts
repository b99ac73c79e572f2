import { byId, groupBy } from '../../domain/collections.ts';
import type { SharedMasterData } from '../../domain/history-file.ts';
import { limits, refuseAbove } from '../../domain/limits.ts';
import { renameReferences, renameSite, type KeyedTable, type Rename } from '../../domain/master-keys.ts';
import type { StandingOrder } from '../../domain/orders/standing-orders.ts';
import type { Part } from '../../domain/parts/part.ts';
import { listCarriers, listRateCards, saveCarriers, saveRateCards } from '../../store/carriers.ts';
import { saveCompany, saveDepot } from '../../store/company.ts';
import { listDrivers, listVehicles, saveDrivers, saveVehicles, saveVehicleTypesAlone } from '../../store/fleet.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listIds, renameIds, type IdChange } from '../../store/master-ids.ts';
import { adoptKeys, ID_COLUMNS } from '../../store/master-keys.ts';
import { listStandingOrders, saveStandingOrders } from '../../store/orders.ts';
import { saveBoxTypes } from '../../store/packaging.ts';
import { listParts } from '../../store/parts.ts';
import type { Store } from '../../store/rows.ts';
import { saveSuppliers } from '../../store/suppliers.ts';
import { saveParts, saveUnitTypes } from '../parts/save-parts.ts';
import { driversIn, vehiclesIn } from './master-file.ts';
import { emptiesSteps } from './merge-empties.ts';
import { rateSteps } from './merge-rates.ts';
import { regularSteps } from './merge-regular.ts';
import { stepFor, type Step } from './merge-steps.ts';
import { travelSteps } from './merge-travel.ts';
import { placeMasterData, type Placing } from './twins.ts';

/** A vehicle or a driver has its name for an id. */
interface Thing {
  id?: string;
  name?: string;
}

const NOUNS: Record<KeyedTable, string> = {
  depot: 'Depot',
  boxTypes: 'Box type',
  palletTypes: 'Pallet type',
  vehicleTypes: 'Vehicle type',
  drivers: 'Driver',
  vehicles: 'Vehicle',
  suppliers: 'Supplier',
  parts: 'Part',
  carriers: 'Haulier or carrier',
  rateCards: 'Rate card',
};

/** Everything is first saved under the ids that it has here. The changes of id that were taken follow at the end. */
interface Merging {
  store: Store;
  placing: Placing;
  toHere: Rename;
  idChanges: IdChange[];
}

function stepsFor<T extends Thing>(
  { store, placing, toHere, idChanges }: Merging,
  table: KeyedTable,
  here: T[],
  inFile: T[],
  save: (store: Store, things: T[]) => void,
): Step[] {
  const { column } = ID_COLUMNS[table];
  const own = new Map(here.map((thing) => [thing[column], thing]));
  // Keys are adopted before any is saved, since a new thing may take an id by which history has so far known another.
  const adopt = (): void => {
    for (const thing of inFile) {
      const { id, keys } = placing(table, thing[column] as string);
      adoptKeys(store, table, id, keys);
    }
  };
  const steps = inFile.flatMap((given): Step[] => {
    const [thing, fileId] = [renameReferences(given, toHere), given[column] as string];
    const { id } = placing(table, fileId);
    const twin = own.get(id);
    const about = { key: `${NOUNS[table]} ${fileId}`, subject: `${NOUNS[table]} ${(twin ?? thing).name || id}` };
    const write = (): void => save(store, [{ ...thing, [column]: id }]);
    const changeId = (): void => {
      if (id !== fileId) idChanges.push({ table, from: id, to: fileId });
    };
    const overwrite = (): void => {
      write();
      changeId();
    };
    if (twin) return [stepFor('master', about, twin, thing, overwrite)];
    const added: Step = { kind: 'master', write };
    if (id === fileId) return [added];
    const sides = { here: `It is added as ${id}, since ${fileId} is in use here`, inFile: `${column}: ${fileId}` };
    return [added, { conflict: { ...about, ...sides }, write: changeId }];
  });
  return [{ write: adopt }, ...steps];
}

const contentOf = ({ id, weekdays, ...order }: StandingOrder): string =>
  JSON.stringify([
    weekdays.toSorted(),
    Object.entries(order)
      .filter(([, value]) => value !== undefined)
      .sort(),
  ]);

/** The store looks through all standing orders at each saving, so they are saved together, by the last step. */
function standingSteps({ store, toHere }: Merging, inFile: StandingOrder[]): Step[] {
  const own = byId(listStandingOrders(store));
  const fileIds = new Set(inFile.map(({ id }) => id));
  // Both offices may have entered one order, each under an id of its own. Adding it would double the freight.
  const onlyHere = groupBy(
    [...own.values()].filter(({ id }) => !fileIds.has(id)),
    contentOf,
  );
  const toSave: StandingOrder[] = [];
  const steps = inFile.map((given): Step => {
    const [order, subject] = [renameReferences(given, toHere), `Standing order ${given.id}`];
    if (!own.has(order.id) && onlyHere.get(contentOf(order))?.pop()) return { kind: 'standing' };
    return stepFor('standing', { key: subject, subject }, own.get(order.id), order, () => toSave.push(order));
  });
  return [...steps, { write: () => saveStandingOrders(store, toSave) }];
}

/**
 * Parts are saved together by the last step, since each saving looks through the orders that are still to be driven.
 */
function partSteps(merging: Merging, inFile: Part[]): Step[] {
  const toSave: Part[] = [];
  const steps = stepsFor(merging, 'parts', listParts(merging.store), inFile, (_store, [part]) => toSave.push(part));
  return [...steps, { write: () => saveParts(merging.store, toSave) }];
}

/** Types, drivers and vehicles are each merged by themselves, so that taking one changes no other. */
function fleetSteps(merging: Merging, here: SharedMasterData['vehicleTypes'], inFile: SharedMasterData): Step[] {
  const { store, toHere } = merging;
  const alone = (types: typeof here): typeof here => types.map(({ vehicles, ...type }) => type);
  const known = listIds(store, 'drivers');
  // A driver who is only a name in the file must not overwrite the details of one who is known here.
  const drivers = driversIn(inFile).filter((each) => 'isArchived' in each || !known.has(toHere('drivers', each.name)));
  return [
    ...stepsFor(merging, 'vehicleTypes', alone(here), alone(inFile.vehicleTypes), saveVehicleTypesAlone),
    ...stepsFor(merging, 'drivers', listDrivers(store), drivers, saveDrivers),
    ...stepsFor(merging, 'vehicles', listVehicles(store), vehiclesIn(inFile), saveVehicles),
  ];
}

/** A new supplier is added whichever conflicts are taken, so the preview can refuse already. */
function checkSupplierLimit({ store, toHere }: Merging, { suppliers }: SharedMasterData): void {
  const ids = listIds(store, 'suppliers');
  for (const { id } of suppliers) ids.add(toHere('suppliers', id));
  refuseAbove(limits.suppliers, ids.size, 'suppliers', 'with this file, the company');
}

/** Lists the steps so that each thing comes before those that name it. What only this workstation has is kept. */
export function masterSteps(store: Store, inFile: SharedMasterData): Step[] {
  const here = readMasterData(store);
  const placing = placeMasterData(store, inFile, here.depot.id);
  const merging: Merging = { store, placing, toHere: (table, id) => placing(table, id).id, idChanges: [] };
  checkSupplierLimit(merging, inFile);
  const settings = (company: SharedMasterData['company']): object => ({
    name: company.name,
    // A file that names no language leaves the one that is set here.
    language: company.language ?? here.company.language ?? 'en',
    ...company.estimate,
    ...company.rules,
  });
  return [
    stepFor(
      'master',
      { key: 'company', subject: "The company's settings" },
      settings(here.company),
      settings(inFile.company),
      () => saveCompany(store, { ...here.company, ...inFile.company }),
    ),
    ...stepsFor(merging, 'depot', [here.depot], [inFile.depot], (_store, [depot]) => saveDepot(store, depot)),
    ...stepsFor(merging, 'boxTypes', here.boxTypes, inFile.boxTypes, saveBoxTypes),
    ...stepsFor(merging, 'palletTypes', here.palletTypes, inFile.palletTypes, saveUnitTypes),
    ...stepsFor(merging, 'carriers', listCarriers(store), inFile.carriers, saveCarriers),
    ...stepsFor(merging, 'rateCards', listRateCards(store), inFile.rateCards, saveRateCards),
    ...fleetSteps(merging, here.vehicleTypes, inFile),
    ...rateSteps(store, inFile, merging.toHere),
    ...stepsFor(merging, 'suppliers', here.suppliers, inFile.suppliers, saveSuppliers),
    ...partSteps(merging, inFile.parts),
    ...emptiesSteps(store, inFile, merging.toHere),
    ...regularSteps(store, inFile, merging.toHere),
    ...standingSteps(merging, inFile.standingOrders),
    ...travelSteps(store, inFile, (id) => renameSite(id, inFile.depot, merging.toHere)),
    { write: () => renameIds(store, merging.idChanges) },
  ];
}
