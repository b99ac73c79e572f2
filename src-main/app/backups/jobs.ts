/**
 * The jobs that read or write a whole store. The app runs them in `hosts/store-process.entry.ts`, so that the window
 * never waits, and the command line runs them itself. No job writes to the store that is in use.
 */
import { accessSync, constants, existsSync, mkdirSync, realpathSync, rmSync, statfsSync, statSync } from 'node:fs';
import { chmod, copyFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../domain/input-error.ts';
import { formatBytes } from '../../domain/units.ts';
import { explainFileError } from '../../exchange/file-errors.ts';
import { fillWhole, sweepDrafts } from '../../exchange/write-whole.ts';
import { BACKUP_EXTENSION, backupsFolder, datedName, readContents } from '../../store/backups/backup-files.ts';
import { listBackupFiles, listBackups, type Contents, type Reason } from '../../store/backups/backup-files.ts';
import { copyStore } from '../../store/backups/copy-store.ts';
import { expiredBackups } from '../../store/backups/rotation.ts';
import { removeStamp, type Stamp } from '../../store/backups/stamp.ts';
import { inspectStore, sizeOf, type Finding } from '../../store/inspect-store.ts';
import { foldLog, openStoreFile } from '../../store/open-store.ts';
import { explainStoreError } from '../../store/store-errors.ts';
import { findNetwork, networkFolder } from '../../store/travel.ts';
import type { TaskWorker } from '../tasks/task-worker.ts';
import { storeIdIn } from './store-id.ts';

/** An automatic backup leaves room for the day's work: as much as the store's size, up to this many bytes. */
const SPARE_BYTES = 200e6;
const ABANDONED_MS = 3_600_000;

/** Either the backup's path, or the damage to the store that prevented a backup. */
export type Copied = { path: string; damage?: undefined } | { path?: undefined; damage: string };

const refusal = (place: string, cause: string): InputError => new InputError([{ place, cause }]);

/** Checks for room beforehand, since filling the disk would make the user's own changes fail meanwhile. */
function requireRoom(folder: string, bytes: number): void {
  const { bavail, bsize, blocks } = statfsSync(folder);
  // Some network drives tell no size at all.
  if (blocks === 0 || bavail * bsize >= bytes) return;
  const figures = `${formatBytes(bytes)} needed, ${formatBytes(bavail * bsize)} free`;
  throw refusal(folder, `the disk is too full (${figures}). Make room on it, and try again.`);
}

interface Source {
  /** The store, or a backup of it. */
  from: string;
  /** The store's folder, if `from` is not in it. */
  dataFolder?: string;
}

/**
 * The serial follows those in both `folder` and the workstation's own, so a backup keeps its place when copied between
 * them.
 */
function nextStamp(dataFolder: string, folder: string): Stamp {
  const earlier = [...new Set([folder, backupsFolder(dataFolder)])].flatMap(listBackupFiles);
  return { serial: Math.max(0, ...earlier.map(({ serial }) => serial)) + 1, storeId: storeIdIn(dataFolder) };
}

/** The copy is made as a draft, and gets its name only after it has passed the whole check. */
async function backUpTo({ from, dataFolder = dirname(from), path }: Source & { path: string }): Promise<Copied> {
  if (existsSync(path) && realpathSync(path) === realpathSync(from))
    throw refusal(path, 'is the data itself. Give the backup another name.');
  try {
    sweepDrafts(dirname(path), ABANDONED_MS);
    await fillWhole(path, async (draft) => {
      requireRoom(dirname(path), sizeOf(from));
      await copyStore(from, draft, nextStamp(dataFolder, dirname(path)));
      const { kind } = inspectStore(draft, 'whole');
      if (kind === 'damaged' || kind === 'absent') throw refusal(path, 'did not read back as it was written.');
    });
    return { path };
  } catch (error) {
    const finding = inspectStore(from, 'whole');
    if (finding.kind === 'damaged') return { damage: finding.cause };
    throw explainStoreError(error, path);
  }
}

function refuseToRestore(path: string, finding: Finding): void {
  if (finding.kind === 'absent') throw refusal(path, 'is empty, and cannot be restored.');
  if (finding.kind === 'damaged') throw refusal(path, `${finding.cause}, and cannot be restored.`);
  if (finding.kind === 'newer')
    throw refusal(path, 'was written by a newer Milkrun. Install that version to restore it.');
}

function measureToRestore(path: string): number {
  try {
    accessSync(path, constants.R_OK);
    const stats = statSync(path);
    if (stats.isFile()) return stats.size;
  } catch (error) {
    throw explainFileError(error, path, 'read');
  }
  throw refusal(path, 'is not a file.');
}

export const jobs = {
  check: ({ path }: { path: string }): Finding => inspectStore(path, 'whole'),

  backUpTo,

  /** Backs up into a folder, under a name with the date. Older backups are deleted only once the new one is whole. */
  async backUpInto(args: Source & { folder: string; reason: Reason }): Promise<Copied> {
    const { from, dataFolder = dirname(from), folder, reason } = args;
    // Its parents are not made, since for a drive that is not mounted they would end up on the disk beneath it.
    if (!existsSync(folder)) mkdirSync(folder);
    if (reason === 'automatic') requireRoom(folder, sizeOf(from) + Math.min(sizeOf(from), SPARE_BYTES));
    const path = join(folder, `${datedName(new Date(), reason)}.${BACKUP_EXTENSION}`);
    const copied = await backUpTo({ from, dataFolder, path });
    if (copied.path && (reason === 'automatic' || reason === 'before-upgrade'))
      for (const { name } of expiredBackups(listBackups(folder, storeIdIn(dataFolder)), Date.now()))
        rmSync(join(folder, name));
    return copied;
  },

  /**
   * Copies the backup to `draft` in the data folder, checks it, and migrates it to this version. The backup itself is
   * not opened.
   */
  async prepare({ backup, draft }: { backup: string; draft: string }): Promise<Contents & { lacksRoads: boolean }> {
    requireRoom(dirname(draft), measureToRestore(backup));
    // A store taken from a workstation that crashed has its last changes in the log beside it.
    for (const suffix of ['', '-wal'].filter((each) => existsSync(backup + each))) {
      await fillWhole(draft + suffix, async (copy) => {
        await copyFile(backup + suffix, copy);
        // A backup may be read-only, and a copy inherits that.
        await chmod(copy, 0o644);
      });
    }
    refuseToRestore(backup, inspectStore(draft, 'whole'));
    const contents = readContents(draft);
    const store = openStoreFile(draft);
    removeStamp(store);
    const network = findNetwork(store);
    store.close();
    foldLog(draft);
    return { ...contents, lacksRoads: !!network && !existsSync(join(networkFolder(dirname(draft)), network.file)) };
  },
};

export type Jobs = typeof jobs;
export type JobDoer = Pick<TaskWorker<Jobs>, 'do'>;

export const inThisProcess = { do: async (name: keyof Jobs, args: never) => jobs[name](args) } as JobDoer;
