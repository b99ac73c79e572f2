import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { z } from 'zod';
import type { Entry } from '../../domain/history-file.ts';
import { InputError } from '../../domain/input-error.ts';
import { describePeriod, periodSchema } from '../../domain/period.ts';
import { packHistory } from '../../exchange/history-file.ts';
import { findCompany } from '../../store/company.ts';
import { listRunIds } from '../../store/history/merged-runs.ts';
import type { Store } from '../../store/rows.ts';
import { command, type Context } from '../command.ts';
import { today } from '../days/open-day.ts';
import { openHistory } from '../history/open-history.ts';
import type { FileKind, PickedFile } from '../host.ts';
import { readPicked } from '../picked-file.ts';
import { inPerCents, type OnProgress } from '../tasks/tasks.ts';
import type { MergingEvents } from './events.ts';
import { readInHelper } from './file-reader.ts';
import type { Incoming } from './incoming.ts';
import { masterEntry, periodEntries } from './outgoing.ts';
import { merge, previewMerge } from './plan-merge.ts';

const HISTORY_FILES: FileKind = { label: 'Milkrun history files', extensions: ['milkrun'] };

const workstation = z.string().trim().min(1, 'Give this workstation a name.').max(120, 'The most is 120 characters.');

/** The file that is being read, or whose preview is on screen. Opening another replaces it. */
const opened = new WeakMap<Store, { token: string; reading: AbortController; incoming?: Incoming }>();

function close(store: Store): void {
  opened.get(store)?.reading.abort();
  opened.delete(store);
}

const progressOf = ({ emit }: Context, work: MergingEvents['historyFile.progress']['work']): OnProgress =>
  inPerCents((share) => emit({ name: 'historyFile.progress', data: { work, share } }));

/** Gives nothing if the file is closed meanwhile. */
async function open(context: Context, file: PickedFile): Promise<{ token: string; incoming: Incoming } | undefined> {
  const { store, host } = context;
  close(store);
  const [token, reading] = [randomUUID(), new AbortController()];
  opened.set(store, { token, reading });
  const watch = { onProgress: progressOf(context, 'checking'), signal: reading.signal };
  watch.onProgress(0);
  try {
    const incoming = await readPicked(file, (path) => readInHelper(host, { path }, watch));
    opened.set(store, { token, reading, incoming });
    return { token, incoming };
  } catch (error) {
    if (reading.signal.aborted) return undefined;
    throw error;
  }
}

async function save(
  { store, host, dialogs }: Context,
  name: string,
  what: string,
  entries: Iterable<Entry>,
): Promise<string | undefined> {
  const company = findCompany(store)?.name ?? '';
  const about = { company, workstation: name, exportedAt: new Date().toISOString(), appVersion: host.version };
  const data = await packHistory({ format: 'milkrun-history', version: 1, ...about }, entries);
  return dialogs.saveFile(`${name} ${what}`, HISTORY_FILES, data);
}

export const mergingCommands = {
  'historyFile.proposeName': command(z.object({}), () => hostname()),

  'historyFile.exportPeriod': command(
    periodSchema.extend({ workstation, isReleasedOnly: z.boolean().default(false) }),
    async ({ workstation, isReleasedOnly, ...period }, context) => {
      const store = await openHistory(context);
      const runIds = listRunIds(store, period, isReleasedOnly);
      if (runIds.length === 0)
        throw new InputError(`This period has no ${isReleasedOnly ? 'released plans' : 'runs'} to export.`);
      const entries = periodEntries(store, period, runIds, progressOf(context, 'exporting'));
      return save(context, workstation, `history ${describePeriod(period, String)}`, entries);
    },
  ),

  'historyFile.exportMasterData': command(z.object({ workstation }), (args, context) =>
    save(context, args.workstation, `master data ${today()}`, [masterEntry(context.store)]),
  ),

  /** Reads and checks a file, and tells what merging it would do. It stores nothing. */
  'historyFile.open': command(z.object({}), async (_args, context) => {
    const { dialogs, store } = context;
    const file = await dialogs.pickFile(HISTORY_FILES);
    const read = file && (await open(context, file));
    if (!file || !read) return undefined;
    const preview = await previewMerge(store, read.incoming);
    const isOtherCompany = preview.heading.company !== findCompany(store)?.name;
    return { token: read.token, fileName: file.name, isOtherCompany, ...preview };
  }),

  /** `take` has the keys of the conflicts in which the file wins. */
  'historyFile.merge': command(
    z.object({ token: z.string(), take: z.array(z.string()) }),
    async ({ token, take }, context) => {
      const { incoming, token: expected } = opened.get(context.store) ?? {};
      if (!incoming || token !== expected) throw new InputError('That file is no longer open. Choose it again.');
      return merge(context, incoming, new Set(take), progressOf(context, 'merging'));
    },
  ),

  /** If the file is still being read, this also stops the reading. */
  'historyFile.close': command(z.object({}), (_args, { store }) => close(store)),
};
