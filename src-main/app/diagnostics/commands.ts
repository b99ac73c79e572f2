import { z } from 'zod';
import { storelessCommand } from '../command.ts';
import { today } from '../days/open-day.ts';
import type { FileKind } from '../host.ts';
import { diagnosticsFile } from './diagnostics-file.ts';

const ZIP_FILES: FileKind = { label: 'Zip files', extensions: ['zip'] };
const LONGEST_REPORT = 8000;

export const diagnosticsCommands = {
  /** `withData` adds the log's free texts and the newest run, which hold the company's data. */
  'diagnostics.save': storelessCommand(
    z.object({ withData: z.boolean().default(false) }),
    ({ withData }, { host, keeper, dialogs }) =>
      dialogs.saveFile(
        `Milkrun diagnostics ${today()}${withData ? ' with company data' : ''}`,
        ZIP_FILES,
        diagnosticsFile({ host, store: keeper.workspace?.parts.store }, withData),
      ),
  ),

  /** Writes an error in the page to the log. */
  'diagnostics.report': storelessCommand(z.object({ stack: z.string() }), ({ stack }, { host }) =>
    host.log(stack.slice(0, LONGEST_REPORT)),
  ),
};
