import type { MasterData } from '../domain/company.ts';
import { InputError } from '../domain/input-error.ts';
import { findCompany, findDepot, saveCompany, saveDepot } from './company.ts';
import { listVehicleTypes, saveVehicleTypes } from './fleet.ts';
import { listBoxTypes, listPalletTypes, saveBoxTypes, savePalletTypes } from './packaging.ts';
import { inTransaction, type Store } from './rows.ts';
import { listSuppliers, saveSuppliers } from './suppliers.ts';

/** Archived rows are included. */
export function readMasterData(store: Store): MasterData {
  const company = findCompany(store);
  const depot = findDepot(store);
  if (!company || !depot) throw new InputError('No company has been set up yet.');
  return {
    company,
    depot,
    suppliers: listSuppliers(store),
    boxTypes: listBoxTypes(store),
    palletTypes: listPalletTypes(store),
    vehicleTypes: listVehicleTypes(store),
  };
}

/** Adds and updates; what `master` does not mention stays. */
export function saveMasterData(store: Store, master: MasterData): void {
  inTransaction(store, () => {
    saveCompany(store, master.company);
    saveDepot(store, master.depot);
    saveBoxTypes(store, master.boxTypes);
    savePalletTypes(store, master.palletTypes);
    saveVehicleTypes(store, master.vehicleTypes);
    saveSuppliers(store, master.suppliers);
  });
}
