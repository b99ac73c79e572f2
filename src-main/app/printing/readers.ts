import type { Language, Reader } from '../../domain/language/languages.ts';
import type { RunRecord } from '../../domain/run-record.ts';
import type { SheetOptions } from '../../sheets/render-sheets.ts';
import { listCarriers } from '../../store/carriers.ts';
import { findCompany } from '../../store/company.ts';
import { listDrivers } from '../../store/fleet.ts';
import { todaysIds } from '../../store/history/as-today.ts';
import type { Store } from '../../store/rows.ts';
import { listSuppliers } from '../../store/suppliers.ts';

export const companyLanguage = (store: Store): Language => findCompany(store)?.language ?? 'en';

export const carrierLanguage = (store: Store, carrier: string): Language =>
  listCarriers(store).find(({ id }) => id === carrier)?.language ?? companyLanguage(store);

/** A language is no part of a plan, so a change to one outdates nothing, and an old plan prints in today's languages. */
export function readersOf(store: Store, run: RunRecord): Pick<SheetOptions, 'language' | 'languageOf'> {
  const languagesOf = (readers: (Reader & { id: string })[]): Map<string, Language | undefined> =>
    new Map(readers.map(({ id, language }) => [id, language]));
  const languages = {
    drivers: languagesOf(listDrivers(store).map((driver) => ({ ...driver, id: driver.name }))),
    suppliers: languagesOf(listSuppliers(store)),
    carriers: languagesOf(listCarriers(store)),
  };
  const rename = todaysIds(store, run);
  return { language: companyLanguage(store), languageOf: (table, id) => languages[table].get(rename(table, id)) };
}
