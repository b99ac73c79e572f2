import type { ResultOf } from '../../../src-main/app/commands.ts';
import { RATE_TABLES } from '../../../src-main/domain/carriers/rate-book.ts';
import type { MasterTable } from '../../../src-main/domain/company.ts';
import type { RecordOf } from '../../../src-main/domain/tables/tables.ts';
import { call } from '../../client/client.ts';
import { exportTables } from '../import/export-table.ts';
import { WORKBOOK_TABLES } from '../import/workbook.ts';

export type Master = ResultOf<'masterData.get'>;
export type MasterRow = RecordOf<MasterTable>;

export const idOf = (record: MasterRow): string => ('id' in record ? record.id : record.name);

/** Each record replaces the row that has its id, or is added if there is none. */
export function saveRows(table: MasterTable, records: MasterRow[], label: string): Promise<void> {
  return call('masterData.save', { table, label, saves: records.map((record) => ({ record })) });
}

/** Exports all master data as one workbook, which the import of any table can read back whole. */
export function exportEverything(master: Master): Promise<void> {
  const ofCarriers: string[] = ['carriers', 'rateCards', ...RATE_TABLES];
  const tables = WORKBOOK_TABLES.filter((table) => master.carriers.length > 0 || !ofCarriers.includes(table)).map(
    (table) => ({ table, records: [master[table]].flat() }),
  );
  return exportTables({ title: `${master.company.name} master data`, format: 'xlsx', tables });
}
