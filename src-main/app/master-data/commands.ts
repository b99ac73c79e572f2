import { z } from 'zod';
import { RATE_TABLES } from '../../domain/carriers/rate-book.ts';
import { MASTER_TABLES } from '../../domain/company.ts';
import { InputError } from '../../domain/input-error.ts';
import { languageSchema } from '../../domain/language/languages.ts';
import { depotSchema, rulesSchema } from '../../domain/scenario.ts';
import { USUAL_SLOT } from '../../domain/tables/dock-columns.ts';
import { TABLES } from '../../domain/tables/tables.ts';
import { formatCount } from '../../domain/units.ts';
import { readRateBook } from '../../store/carriers.ts';
import { findDepot, saveCompany, saveDepot } from '../../store/company.ts';
import { listDrivers, listVehicles } from '../../store/fleet.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listIds, removeIds, renameId } from '../../store/master-ids.ts';
import { listFormerIds } from '../../store/master-keys.ts';
import { listParts } from '../../store/parts.ts';
import { noteOtherInputs } from '../../store/planned-ids.ts';
import type { Store } from '../../store/rows.ts';
import { importRates } from '../carriers/save-rates.ts';
import { command } from '../command.ts';
import type { Subject } from '../events.ts';
import { saveRecords } from './save-records.ts';

const table = z.enum(MASTER_TABLES);
const label = z.string().min(1);

/** A new id reaches orders and travel tables too. */
const SUBJECTS: Subject[] = ['company', 'days', 'travel'];

function parsed<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new InputError(result.error.issues.map(({ path, message }) => ({ place: path.join('.'), cause: message })));
}

function replaceDepot(store: Store, record: unknown): void {
  const depot = parsed(depotSchema, record);
  if (listIds(store, 'suppliers').has(depot.id)) throw new InputError(`"${depot.id}" is the id of a supplier.`);
  const was = findDepot(store);
  if (was && was.id !== depot.id) renameId(store, 'depot', was.id, depot.id);
  saveDepot(store, depot);
}

export const masterDataCommands = {
  /** Archived rows are included. */
  'masterData.get': command(z.object({}), (_args, { store }) => ({
    ...readMasterData(store),
    drivers: listDrivers(store),
    parts: listParts(store),
    ...readRateBook(store),
    vehicles: listVehicles(store),
    formerIds: listFormerIds(store),
  })),

  'masterData.save': command(
    z.object({ table, label, saves: z.array(z.object({ was: z.string().nullish(), record: z.unknown() })) }),
    ({ table, label, saves }, { store, undoable }) => undoable(label, SUBJECTS, () => saveRecords(store, table, saves)),
  ),

  /** Saves several tables in one step, all or none. Each record updates the row with its id, or is added. */
  'masterData.import': command(
    z.object({
      label,
      tables: z.partialRecord(z.enum(['depot', ...MASTER_TABLES, ...RATE_TABLES]), z.array(z.unknown())),
    }),
    ({ label, tables }, { store, undoable }) =>
      undoable(label, SUBJECTS, () => {
        for (const depot of tables.depot ?? []) replaceDepot(store, depot);
        for (const name of MASTER_TABLES) saveRecords(store, name, tables[name]?.map((record) => ({ record })) ?? []);
        for (const name of RATE_TABLES) importRates(store, name, tables[name] ?? []);
      }),
  ),

  'masterData.remove': command(z.object({ table, ids: z.array(z.string()) }), ({ table, ids }, { store, undoable }) => {
    const { noun } = TABLES[table];
    const what = ids.length === 1 ? `${noun} ${ids[0]}` : formatCount(ids.length, noun);
    noteOtherInputs(store);
    return undoable(`Delete ${what}`, SUBJECTS, () => removeIds(store, table, ids));
  }),

  /**
   * Fields that are not named stay as they are, so that two quick edits cannot undo each other. Null clears a field.
   */
  'depot.change': command(
    z.object({ label, fields: z.record(z.string(), z.unknown()) }),
    ({ label, fields }, { store, undoable }) => {
      const merged = Object.entries({ ...readMasterData(store).depot, ...fields }).filter(
        ([, value]) => value !== null,
      );
      undoable(label, SUBJECTS, () => replaceDepot(store, Object.fromEntries(merged)));
    },
  ),

  /**
   * Does for the docks what `depot.change` does for the depot. A plant without a count of docks has no limit on them.
   */
  'depot.changeDocks': command(
    z.object({
      label,
      count: z.int().positive('Enter a number above 0, or nothing for no limit.').nullish(),
      fixedMin: z.number().nonnegative().optional(),
      minPerPallet: z.number().nonnegative().optional(),
    }),
    ({ label, ...fields }, { store, undoable }) => {
      const { depot } = readMasterData(store);
      const docks = { ...(depot.docks ?? USUAL_SLOT), ...fields };
      undoable(label, SUBJECTS, () => replaceDepot(store, { ...depot, docks: docks.count ? docks : undefined }));
    },
  ),

  'company.change': command(
    z.object({
      label,
      name: z.string().trim().min(1, 'Give the company a name.').optional(),
      language: languageSchema.optional(),
      rules: z.record(z.string(), z.unknown()).optional(),
    }),
    ({ label, rules: changes, ...given }, { store, undoable }) => {
      const { company } = readMasterData(store);
      const rules = parsed(rulesSchema, { ...company.rules, ...changes });
      const { name = company.name, language = company.language } = given;
      undoable(label, SUBJECTS, () => saveCompany(store, { ...company, name, language, rules }));
    },
  ),
};
