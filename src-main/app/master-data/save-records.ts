/** Saving rows of master data, from the grid, an import or the presets. */
import { z } from 'zod';
import { masterCarrierSchema, rateCardSchema } from '../../domain/carriers/rate-book.ts';
import { driverSchema, namedVehicleSchema, type MasterTable } from '../../domain/company.ts';
import { InputError, type InputFault } from '../../domain/input-error.ts';
import { limits, refuseAbove } from '../../domain/limits.ts';
import { renameReferences, type Rename } from '../../domain/master-keys.ts';
import { partSchema } from '../../domain/parts/part.ts';
import { boxTypeSchema, depotSchema, palletTypeSchema, vehicleTypeSchema } from '../../domain/scenario.ts';
import { masterSupplierSchema } from '../../domain/tables/sites.ts';
import type { RowReport } from '../../domain/tables/table.ts';
import { TABLES, type RecordOf } from '../../domain/tables/tables.ts';
import { saveCarriers, saveRateCards } from '../../store/carriers.ts';
import { saveDrivers, saveVehicles, saveVehicleTypesAlone } from '../../store/fleet.ts';
import { readMasterData } from '../../store/master-data.ts';
import { listIds, renameId } from '../../store/master-ids.ts';
import { saveBoxTypes } from '../../store/packaging.ts';
import type { Store } from '../../store/rows.ts';
import { saveSuppliers } from '../../store/suppliers.ts';
import { followEmpties } from '../empties/follow.ts';
import { saveParts, saveUnitTypes } from '../parts/save-parts.ts';

export interface Save<Row> {
  /**
   * The id that the row had. Null means that the row must be new. If it is absent, the row is updated or added by its
   * id.
   */
  was?: string | null;
  record: Row;
}

const isArchived = z.boolean().default(false);
const week = z.array(depotSchema.shape.window.extend({ weekday: z.int().min(1).max(7) })).optional();

const KINDS: {
  [Name in MasterTable]: { schema: z.ZodType<RecordOf<Name>>; save(store: Store, records: RecordOf<Name>[]): void };
} = {
  suppliers: { schema: masterSupplierSchema.extend({ week }), save: saveSuppliers },
  boxTypes: { schema: boxTypeSchema.omit({ foldedFrom: true }).extend({ isArchived }), save: saveBoxTypes },
  palletTypes: { schema: palletTypeSchema.extend({ isArchived }), save: saveUnitTypes },
  vehicleTypes: { schema: vehicleTypeSchema.extend({ isArchived }), save: saveVehicleTypesAlone },
  carriers: { schema: masterCarrierSchema, save: saveCarriers },
  rateCards: { schema: rateCardSchema, save: saveRateCards },
  parts: { schema: partSchema, save: saveParts },
  drivers: { schema: driverSchema, save: saveDrivers },
  vehicles: { schema: namedVehicleSchema, save: saveVehicles },
};

function checkReferences(store: Store, records: object[], reportOf: (index: number) => RowReport): void {
  const fields = [
    ['vehicleType', 'vehicleTypes'],
    ['vehicleTypes', 'vehicleTypes'],
    ['supplier', 'suppliers'],
    ['carrier', 'carriers'],
    ['haulier', 'carriers'],
    ['boxType', 'boxTypes'],
    ['palletType', 'palletTypes'],
    ['palletTypes', 'palletTypes'],
  ] as const;
  for (const [field, table] of fields) {
    const ids = listIds(store, table);
    records.forEach((record, index) => {
      const named = [(record as Record<string, string | string[] | undefined>)[field] ?? []].flat();
      for (const id of named.filter((each) => !ids.has(each)))
        reportOf(index).fault(field, `there is no ${TABLES[table].noun} "${id}"`);
    });
  }
}

/** Call this inside a transaction, so that a fault keeps nothing. A fault's place is `saves[index].columnKey`. */
export function saveRecords<Name extends MasterTable>(store: Store, name: Name, saves: Save<unknown>[]): void {
  const [table, kind] = [TABLES[name], KINDS[name]];
  const [key] = table.identity;
  const faults: InputFault[] = [];
  const reportOf = (index: number): RowReport => ({
    fault: (field, cause) => void faults.push({ place: `saves[${index}].${field}`, cause }),
    warn: () => {},
  });
  const records = saves.flatMap(({ record }, index) => {
    const parsed = kind.schema.safeParse(record);
    for (const { path, message } of parsed.error?.issues ?? []) reportOf(index).fault(path.join('.'), message);
    return parsed.success ? [parsed.data] : [];
  });
  if (faults.length > 0) throw new InputError(faults);

  table.finish?.(records, reportOf, readMasterData(store));
  checkReferences(store, records as object[], reportOf);
  const ids = listIds(store, name);
  const newIds = new Map<string, string>();
  saves.forEach(({ was }, index) => {
    const id = (records[index] as Record<string, string>)[key];
    if (was !== undefined && was !== id && ids.has(id)) {
      return reportOf(index).fault(key, `there is already a ${table.noun} "${id}", perhaps among the archived ones`);
    }
    if (was && was !== id && ids.delete(was)) {
      renameId(store, name, was, id);
      newIds.set(was, id);
    }
    ids.add(id);
  });
  if (faults.length > 0) throw new InputError(faults);
  refuseAbove(name === 'suppliers' ? limits.suppliers : limits.types, ids.size, `${table.noun}s`, 'the company');
  // A pallet type names rows of its own table, perhaps by an id that has just been given up.
  const toNewId: Rename = (of, id) => (of === name && !ids.has(id) && newIds.get(id)) || id;
  const renamed = (record: RecordOf<Name>): RecordOf<Name> =>
    renameReferences(record as object, toNewId) as typeof record;
  kind.save(store, newIds.size > 0 ? records.map(renamed) : records);
  if (records.length > 0 && ['parts', 'boxTypes', 'palletTypes'].includes(name)) followEmpties(store);
}
