/**
 * Lists a folder of backups. It needs no index: each file's name tells when and why it was made, and its stamp tells in
 * what order.
 */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { depthFor, inspectStore, sizeOf, type Finding } from '../inspect-store.ts';
import { readStore } from '../open-store.ts';
import { readStamp, type Stamp } from './stamp.ts';

export type Reason = 'automatic' | 'manual' | 'before-upgrade' | 'before-restore';

export interface BackupFile extends Stamp {
  name: string;
  /** An ISO timestamp, from a clock that may have been wrong. */
  madeAt: string;
  reason: Reason;
  bytes: number;
}

/** The facts by which a user can tell one store from another. */
export interface Contents {
  company?: string;
  runs: number;
}

export interface Backup extends BackupFile, Partial<Contents> {
  state: Finding['kind'];
  /** Whether this is the last good backup of a store that has been replaced. Only the user deletes such a backup. */
  isLastOfReplaced: boolean;
}

export const BACKUP_EXTENSION = 'sqlite';

const NAME =
  /^milkrun-(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3}Z)-(automatic|manual|before-upgrade|before-restore)\.sqlite$/;

export const backupsFolder = (dataFolder: string): string => join(dataFolder, 'backups');

/**
 * Gives a backup's name without its extension. The time is in UTC, which has no summer time, and has no colons, which
 * Windows forbids.
 */
export const datedName = (at: Date, what: Reason | 'damaged'): string =>
  `milkrun-${at.toISOString().replace(/[:.]/g, '-')}-${what}`;

/** Lists the backups with the newest first. Files with other names are ignored. */
export function listBackupFiles(folder: string): BackupFile[] {
  const names = existsSync(folder) ? readdirSync(folder).sort().reverse() : [];
  const files = names.flatMap((name) => {
    const [, hour, minute, second, rest, reason] = NAME.exec(name) ?? [];
    const madeAt = `${hour}:${minute}:${second}.${rest}`;
    if (Number.isNaN(Date.parse(madeAt))) return [];
    const path = join(folder, name);
    return [{ name, madeAt, reason: reason as Reason, bytes: sizeOf(path), ...readStamp(path) }];
  });
  // Between backups with no stamp only the dates can decide, and one in the future is known to be wrong.
  const isAhead = ({ madeAt }: BackupFile): number => Number(Date.parse(madeAt) > Date.now());
  return files.sort((a, b) => b.serial - a.serial || isAhead(a) - isAhead(b));
}

/** Says what a store holds. The store must be sound, and may be of this or any earlier version. */
export function readContents(path: string): Contents {
  return readStore(path, (store) => {
    const hasRuns = store.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'runs'").get() !== undefined;
    return {
      company: store.prepare<[], string>('SELECT name FROM company').pluck().get(),
      runs: hasRuns ? (store.prepare('SELECT count(*) FROM runs').pluck().get() as number) : 0,
    };
  });
}

export const isRestorable = (state: Finding['kind']): boolean => state === 'current' || state === 'older';

/** A store of a newer version counts as sound, though this version cannot restore it. */
export const isSound = (state: Finding['kind']): boolean => isRestorable(state) || state === 'newer';

function describe(folder: string, file: BackupFile, isThorough: boolean): Omit<Backup, 'isLastOfReplaced'> {
  const path = join(folder, file.name);
  try {
    const state = inspectStore(path, isThorough ? depthFor(path) : 'quick').kind;
    return { ...file, state, ...(isRestorable(state) && readContents(path)) };
  } catch {
    // One file that cannot be read must not hide the others.
    return { ...file, state: 'damaged' };
  }
}

/**
 * Lists the backups and their states, with the newest first. Each store's backups are checked more closely down to its
 * last good one, since that is the one that is offered or kept. `presentStoreId` is the id of the store in use.
 */
export function listBackups(folder: string, presentStoreId: string): Backup[] {
  const withGoodBackup = new Set<string>();
  return listBackupFiles(folder).map((file) => {
    const isLast = !withGoodBackup.has(file.storeId);
    const backup = describe(folder, file, isLast);
    if (isSound(backup.state)) withGoodBackup.add(file.storeId);
    return { ...backup, isLastOfReplaced: isLast && isSound(backup.state) && file.storeId !== presentStoreId };
  });
}

export const lastGoodOf = (backups: Backup[]): Backup | undefined => backups.find(({ state }) => isRestorable(state));
