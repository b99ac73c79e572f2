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
import { toFailure, type Reply } from '../failure.ts';

export type { ImportChoices, Preview, Question, SheetFault } from '../../exchange/preview-types.ts';
export type { FileFormat } from '../../exchange/write-sheets.ts';

interface Jobs {
  /** The sheets are kept for the previews. */
  read: { given: { bytes: Uint8Array }; result: undefined };
  /** It comes without its records, since taking in a long file's at once would hold up the main process. */
  preview: { given: { table: TableName; options: ImportOptions }; result: Preview<unknown> };
  /** The next batch of the latest preview's records. Empty after the last. */
  records: { given: object; result: unknown[] };
  write: { given: { tables: { table: TableName; records: unknown[] }[]; format: FileFormat }; result: Uint8Array };
  template: { given: { table: TableName }; result: Uint8Array };
}

export type Job = { [Type in keyof Jobs]: { type: Type } & Jobs[Type]['given'] }[keyof Jobs];
export type ResultOfJob<Given extends Job> = Jobs[Given['type']]['result'];

/** A reply, or how far the job under way has come. */
export type Message = Reply | { share: number };

/** Gives a function that takes the jobs of one process, and sends one reply to each, in their order. */
export function spreadsheetWorker(send: (message: Message) => void): (job: Job) => void {
  let file: { bytes: Uint8Array; encoding?: Encoding; sheets: Sheet[] } = { bytes: new Uint8Array(), sheets: [] };
  let batches: unknown[][] = [];
  let earlier = Promise.resolve();

  async function work(job: Job): Promise<unknown> {
    switch (job.type) {
      case 'read':
        file = { bytes: job.bytes, sheets: await readSheets(job.bytes) };
        return undefined;
      case 'preview': {
        const { encoding } = job.options;
        if (encoding !== file.encoding)
          file = { ...file, encoding, sheets: await readSheets(file.bytes, { encoding }) };
        const onProgress = (share: number): void => send({ share });
        const preview = previewImport(file.sheets, job.table, { ...job.options, onProgress });
        batches = inBatches(preview.records);
        return { ...preview, records: [] };
      }
      case 'records':
        return batches.shift() ?? [];
      case 'write':
        return writeSheets(
          job.tables.map(({ table, records }) => tableSheet(table, records as RecordOf<TableName>[])),
          job.format,
        );
      case 'template':
        return writeSheets(templateSheets(job.table), 'xlsx');
    }
  }

  return (job) => {
    earlier = earlier
      .then(() => work(job))
      .then(
        (result) => send({ ok: true, result }),
        (error: unknown) => send({ ok: false, failure: toFailure(error, console.error) }),
      );
  };
}
