/** What the helper process does, since a large workbook would hold up the main one for seconds. */
import type { Encoding } from '../../domain/encodings.ts';
import { inBatches } from '../../domain/steps.ts';
import type { RecordOf, TableName } from '../../domain/tables/tables.ts';
import { tableSheet, templateSheets } from '../../exchange/export-tables.ts';
import { previewImport } from '../../exchange/preview-import.ts';
import type { ImportOptions, Preview } from '../../exchange/preview-types.ts';
import { readSheets } from '../../exchange/read-sheets.ts';
import type { Sheet } from '../../exchange/sheet.ts';
import { writeSheets, type FileFormat } from '../../exchange/write-sheets.ts';
import type { OnProgress } from '../tasks/tasks.ts';

export type { ImportChoices, Preview, Question, SheetFault } from '../../exchange/preview-types.ts';
export type { FileFormat } from '../../exchange/write-sheets.ts';

export interface PreviewRequest {
  table: TableName;
  options: ImportOptions;
}

export type SpreadsheetTasks = {
  /** The sheets are kept for the previews. */
  read(bytes: Uint8Array): Promise<void>;
  /** The preview comes without its records, since receiving a long file's at once would hold up the main process. */
  preview(request: PreviewRequest, onProgress: OnProgress): Promise<Preview<unknown>>;
  /** Gives the next batch of the latest preview's records, which is empty once all have been given. */
  records(): unknown[];
  write(file: { tables: { table: TableName; records: unknown[] }[]; format: FileFormat }): Promise<Uint8Array>;
  template(table: TableName): Promise<Uint8Array>;
};

export function spreadsheetTasks(): SpreadsheetTasks {
  let file: { bytes: Uint8Array; encoding?: Encoding; sheets: Sheet[] } = { bytes: new Uint8Array(), sheets: [] };
  let batches: unknown[][] = [];
  return {
    async read(bytes) {
      file = { bytes, sheets: await readSheets(bytes) };
    },
    async preview({ table, options }, onProgress) {
      const { encoding } = options;
      if (encoding !== file.encoding) file = { ...file, encoding, sheets: await readSheets(file.bytes, { encoding }) };
      const preview = previewImport(file.sheets, table, { ...options, onProgress });
      batches = inBatches(preview.records);
      return { ...preview, records: [] };
    },
    records: () => batches.shift() ?? [],
    write: async ({ tables, format }) =>
      writeSheets(
        tables.map(({ table, records }) => tableSheet(table, records as RecordOf<TableName>[])),
        format,
      ),
    template: async (table) => writeSheets(templateSheets(table), 'xlsx'),
  };
}
