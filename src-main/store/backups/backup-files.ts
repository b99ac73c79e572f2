/** A folder of backups. A file's name tells when and why it was made, so there is no index to fall out of step. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { depthFor, inspectStore, sizeOf, type Finding } from '../inspect-store.ts';
import { readStore } from '../open-store.ts';

export type Reason = 'automatic' | 'manual' | 'before-upgrade' | 'before-restore';

export interface BackupFile {
  name: string;
  /** An ISO timestamp. */
  madeAt: string;
  reason: Reason;
  bytes: number;
}

/** What tells one store from another to the user. */
export interface Contents {
  company?: string;
  runs: number;
}

export interface Backup extends BackupFile, Partial<Contents> {
  state: Finding['kind'];
}

export const BACKUP_EXTENSION = 'sqlite';

const NAME =
  /^milkrun-(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d)-(\d{3}Z)-(automatic|manual|before-upgrade|before-restore)\.sqlite$/;

export const backupsFolder = (dataFolder: string): string => join(dataFolder, 'backups');

/** Without the extension. In UTC, so that names sort by age whatever the clocks do; Windows allows no colon. */
export const datedName = (at: Date, what: Reason | 'damaged'): string =>
  `milkrun-${at.toISOString().replace(/[:.]/g, '-')}-${what}`;

/** The newest first. Files of other names are none of Milkrun's business. */
export function listBackupFiles(folder: string): BackupFile[] {
  const names = existsSync(folder) ? readdirSync(folder).sort().reverse() : [];
  return names.flatMap((name) => {
    const [, hour, minute, second, rest, reason] = NAME.exec(name) ?? [];
    const madeAt = `${hour}:${minute}:${second}.${rest}`;
    if (Number.isNaN(Date.parse(madeAt))) return [];
    return [{ name, madeAt, reason: reason as Reason, bytes: sizeOf(join(folder, name)) }];
  });
}

/** For a sound store of this or any earlier version. */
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

function describe(folder: string, file: BackupFile, isThorough: boolean): Backup {
  const path = join(folder, file.name);
  try {
    const state = inspectStore(path, isThorough ? depthFor(path) : 'quick').kind;
    return { ...file, state, ...(isRestorable(state) && readContents(path)) };
  } catch {
    // One file that cannot be read must not hide the others.
    return { ...file, state: 'damaged' };
  }
}

/** The newest first. Those down to the last good one are looked at more closely, since that one is offered. */
export function listBackups(folder: string): Backup[] {
  const backups: Backup[] = [];
  for (const file of listBackupFiles(folder)) backups.push(describe(folder, file, !lastGoodOf(backups)));
  return backups;
}

export const lastGoodOf = (backups: Backup[]): Backup | undefined => backups.find(({ state }) => isRestorable(state));
