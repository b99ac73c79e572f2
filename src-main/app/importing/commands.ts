/** Spreadsheets in and out, for any table. What is done with imported records is for the table's own commands. */
import { z } from 'zod';
import { ENCODING_NAMES } from '../../domain/encodings.ts';
import type { Known } from '../../domain/tables/table.ts';
import { TABLES, type TableName } from '../../domain/tables/tables.ts';
import { readImportFile, SPREADSHEET_EXTENSIONS } from '../../exchange/read-sheets.ts';
import { FILE_FORMATS } from '../../exchange/write-sheets.ts';
import { listMappings, saveMapping } from '../../store/import-mappings.ts';
import { command } from '../command.ts';
import type { FileKind } from '../host.ts';
import { readPicked } from '../picked-file.ts';
import { importProgress } from './events.ts';

const SPREADSHEETS: FileKind = { label: 'Spreadsheets', extensions: SPREADSHEET_EXTENSIONS };
const WORKBOOKS: FileKind = { label: 'Excel workbooks', extensions: ['xlsx'] };
const CSV_FILES: FileKind = { label: 'CSV files', extensions: ['csv'] };

const table = z.enum(Object.keys(TABLES) as TableName[]);
const mapping = z.array(z.string().nullable());
const anObject = <T>(): z.ZodType<T, T> => z.custom<T>((value) => typeof value === 'object' && value !== null);

export const importCommands = {
  /** Picking and reading are two commands, so that the page can show which of them it is waiting for. */
  'imports.pick': command(z.object({}), async (_args, { dialogs }) => {
    const file = await dialogs.pickFile(SPREADSHEETS);
    return file && { name: file.name, base64: Buffer.from(await readPicked(file, readImportFile)).toString('base64') };
  }),

  'imports.open': command(z.object({ base64: z.string() }), async ({ base64 }, { spreadsheets }) => ({
    id: await spreadsheets.open(Buffer.from(base64, 'base64')),
  })),

  'imports.preview': command(
    z.object({
      id: z.string(),
      table,
      known: anObject<Known>(),
      answers: z.record(z.string(), z.string()).optional(),
      headerRow: z.int().nonnegative().optional(),
      mapping: mapping.optional(),
      encoding: z.enum(ENCODING_NAMES).optional(),
      holdsRecords: z.boolean().default(false),
    }),
    ({ id, table, holdsRecords, ...given }, { spreadsheets, store, emit }) => {
      const options = { ...given, remembered: listMappings(store), thisYear: new Date().getFullYear() };
      return spreadsheets.preview(id, { table, options }, holdsRecords, importProgress(emit, 'reading'));
    },
  ),

  'imports.remember': command(z.object({ signature: z.string(), mapping }), ({ signature, mapping }, context) =>
    context.change([], () => saveMapping(context.store, signature, mapping)),
  ),

  'imports.close': command(z.object({ id: z.string().optional() }), ({ id }, { spreadsheets }) =>
    spreadsheets.close(id),
  ),

  /** Gives the file's name, unless the user cancels. */
  'tables.export': command(
    z.object({
      title: z.string(),
      format: z.enum(FILE_FORMATS),
      tables: z.array(z.object({ table, records: z.array(anObject<object>()) })).min(1),
    }),
    async ({ title, format, tables }, { spreadsheets, dialogs }) => {
      const data = await spreadsheets.write('write', { tables, format });
      return dialogs.saveFile(title, format === 'xlsx' ? WORKBOOKS : CSV_FILES, data);
    },
  ),

  'tables.saveTemplate': command(z.object({ table }), async ({ table }, { spreadsheets, dialogs }) => {
    const data = await spreadsheets.write('template', table);
    return dialogs.saveFile(`${TABLES[table].title} template`, WORKBOOKS, data);
  }),
};
