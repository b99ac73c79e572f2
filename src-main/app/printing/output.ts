/** The ways in which any report leaves the app. */
import { z } from 'zod';
import { FILE_FORMATS, writeSheets, type FileFormat, type OutputSheet } from '../../exchange/write-sheets.ts';
import type { Paper } from '../../sheets/layout/style-sheet.ts';
import { command, type Command, type Context } from '../command.ts';
import type { Dialogs, PrintJob } from '../host.ts';

export const paperSchema = z.enum(['A4', 'Letter'] satisfies Paper[]);
export const formatSchema = z.enum(FILE_FORMATS);

type Document = Omit<PrintJob, 'paper'>;

type PrintCommands<Schema extends z.ZodType> = {
  preview: Command<Schema, string>;
  print: Command<Schema, void>;
  savePdf: Command<Schema, string | undefined>;
};

/** Preview, paper and PDF all come from the one `documentOf`, so what is seen is what is printed. */
export function printCommands<Schema extends z.ZodType<{ paper: Paper }>>(
  schema: Schema,
  documentOf: (args: z.output<Schema>, context: Context) => Document | Promise<Document>,
): PrintCommands<Schema> {
  const jobOf = async (args: z.output<Schema>, context: Context): Promise<PrintJob> => ({
    ...(await documentOf(args, context)),
    paper: args.paper,
  });
  return {
    preview: command(schema, async (args, context) => (await jobOf(args, context)).html),
    print: command(schema, async (args, context) => context.dialogs.print(await jobOf(args, context))),
    savePdf: command(schema, async (args, context) => context.dialogs.savePdf(await jobOf(args, context))),
  };
}

export async function saveSheets(
  dialogs: Dialogs,
  title: string,
  sheets: OutputSheet[],
  format: FileFormat,
): Promise<string | undefined> {
  const kind =
    format === 'xlsx'
      ? { label: 'Excel workbooks', extensions: ['xlsx'] }
      : { label: 'CSV files', extensions: ['csv'] };
  return dialogs.saveFile(title, kind, await writeSheets(sheets, format));
}
