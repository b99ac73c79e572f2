/** What an upgrade changed in the office's master data, kept until the user has read it. */
import { describeSafetyUpgrade, withSafetyUpgrade } from '../domain/safety-upgrade.ts';
import { listVehicleTypes, saveVehicleTypesAlone } from './fleet.ts';
import { listBoxTypes, listPalletTypes, saveBoxTypes, savePalletTypes } from './packaging.ts';
import { upsert, type Store } from './rows.ts';

/** Runs and scenarios from files hold their own copies of the types, which stay as they are. */
export function giveSafeDefaults(store: Store): void {
  const before = {
    vehicleTypes: listVehicleTypes(store),
    boxTypes: listBoxTypes(store),
    palletTypes: listPalletTypes(store),
  };
  const after = withSafetyUpgrade(before);
  saveVehicleTypesAlone(store, after.vehicleTypes);
  saveBoxTypes(store, after.boxTypes);
  savePalletTypes(store, after.palletTypes);
  saveUpgradeNotes(store, describeSafetyUpgrade(before, after));
}

/** These notes replace all the earlier ones. */
export function saveUpgradeNotes(store: Store, notes: string[]): void {
  store.exec('DELETE FROM upgrade_notes');
  upsert(
    store,
    'upgrade_notes',
    notes.map((note, position) => ({ position, note })),
  );
}

export function listUpgradeNotes(store: Store): string[] {
  return store.prepare<[], string>('SELECT note FROM upgrade_notes ORDER BY position').pluck().all();
}
