/** A workbook with several tables of master data, such as "Export all master data" writes. */
import type { ResultOf } from '../../../src-main/app/commands.ts';
import type { ImportChoices, Preview } from '../../../src-main/app/importing/spreadsheet-work.ts';
import { RATE_TABLES } from '../../../src-main/domain/carriers/rate-book.ts';
import { lookUp } from '../../../src-main/domain/cells/words.ts';
import { MASTER_TABLES } from '../../../src-main/domain/company.ts';
import type { Known, Table } from '../../../src-main/domain/tables/table.ts';
import { TABLES, type TableName } from '../../../src-main/domain/tables/tables.ts';
import { tallyOf, type Tally } from './import-outcome.ts';

/** Each table comes after the tables that it refers to. */
export const WORKBOOK_TABLES = ['depot', ...MASTER_TABLES, ...RATE_TABLES] as const;

export interface Part {
  table: (typeof WORKBOOK_TABLES)[number];
  sheet: string;
}

export type PreviewedPart = Part & { preview: Preview<unknown>; tally: Tally };
type Previewer = (table: TableName, known: Known, choices: ImportChoices) => Promise<Preview<unknown>>;

/** The sheets that are named for a table. */
export function partsOf(sheets: string[]): Part[] {
  return WORKBOOK_TABLES.flatMap((table) => {
    const { title, aliases } = TABLES[table];
    const sheet = sheets.find((name) => lookUp({ [title]: aliases }, name));
    return sheet === undefined ? [] : [{ table, sheet }];
  });
}

/**
 * A sheet may refer to what earlier sheets bring. Sheets with only a header are left out. `answers` is keyed by table.
 */
export async function previewParts(
  parts: Part[],
  master: ResultOf<'masterData.get'>,
  answers: Record<string, Record<string, string>>,
  previewOf: Previewer,
): Promise<PreviewedPart[]> {
  let known: Known = master;
  const previewed: PreviewedPart[] = [];
  for (const { table, sheet } of parts) {
    const preview = await previewOf(table, known, { answers: { ...answers[table], sheet } });
    const { records, faults, questions } = preview;
    if (records.length + faults.length + questions.length === 0) continue;
    const existing: unknown[] = [master[table]].flat();
    previewed.push({ table, sheet, preview, tally: tallyOf(TABLES[table] as Table<unknown>, records, existing) });
    const keyOf = (record: unknown): unknown => (record as Record<string, unknown>)[TABLES[table].identity[0]];
    const merged = [...new Map([...existing, ...records].map((record) => [keyOf(record), record])).values()];
    known = { ...known, [table]: table === 'depot' ? merged[0] : merged };
  }
  return previewed;
}
