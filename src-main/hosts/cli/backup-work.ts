import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inThisProcess } from '../../app/backups/jobs.ts';
import { restoreStore } from '../../app/backups/restore.ts';
import { chooseSecondFolder, SECOND_FOLDER_PREFIX } from '../../app/backups/second-folder.ts';
import { storeIdIn } from '../../app/backups/store-id.ts';
import { InputError } from '../../domain/input-error.ts';
import { formatBytes, formatCount } from '../../domain/units.ts';
import { prepareFolder } from '../../exchange/write-whole.ts';
import { backupsFolder, isRestorable, lastGoodOf, listBackups } from '../../store/backups/backup-files.ts';
import type { Backup, Contents } from '../../store/backups/backup-files.ts';
import { lockFolder } from '../../store/folder-lock.ts';
import { inspectStore } from '../../store/inspect-store.ts';
import { storePath } from '../../store/open-store.ts';
import { dataFolder } from '../data-folder.ts';
import { printResult, tell } from './terminal.ts';

const describe = ({ company = 'no company', runs = 0 }: Partial<Contents>): string =>
  `${company}, ${formatCount(runs, 'run')}`;

const backupsIn = (folder: string): Backup[] => listBackups(folder, storeIdIn(dataFolder()));

export function list(folder = backupsFolder(dataFolder())): void {
  const backups = backupsIn(folder);
  if (backups.length === 0) tell(`There is no backup in ${folder}.`);
  printResult(
    backups.map((backup) => {
      const flaw = backup.state === 'newer' ? 'of a newer Milkrun' : 'damaged';
      const contents = isRestorable(backup.state) ? describe(backup) : flaw;
      return `${join(folder, backup.name)}  ${formatBytes(backup.bytes)}  ${contents}`;
    }),
  );
}

/** It takes no lock, since it only reads. */
export async function backUp(chosen: string | undefined, isAlways = false): Promise<void> {
  if (isAlways && chosen === undefined) throw new InputError('--always needs a folder.');
  const from = storePath(dataFolder());
  if (inspectStore(from, 'quick').kind === 'absent') throw new InputError(`There is no data in ${dataFolder()} yet.`);
  const wanted = resolve(chosen ?? backupsFolder(dataFolder()));
  const folder = isAlways ? chooseSecondFolder(dataFolder(), wanted) : wanted;
  prepareFolder(folder, []);
  const { path, damage } = await inThisProcess.do('backUpInto', { from, folder, reason: 'manual' });
  if (path === undefined) throw new InputError(`${from} ${damage}, so no backup was made. Restore an earlier one.`);
  printResult([path]);
  if (isAlways) tell(`From now on, the app copies each automatic backup to ${folder}.`);
}

function backupAt(path: string): string {
  if (!existsSync(path) || !statSync(path).isDirectory()) return path;
  const lastGood = lastGoodOf(backupsIn(path));
  if (lastGood) return join(path, lastGood.name);
  // A second folder has a folder for each workstation, and only the user knows whose data is wanted.
  const inner = readdirSync(path).filter((name) => name.startsWith(SECOND_FOLDER_PREFIX));
  const hint =
    inner.length > 0 ? `. Name the workstation's folder in it: ${inner.map((name) => `"${name}"`).join(' or ')}` : '';
  throw new InputError([{ place: path, cause: `holds no backup that this Milkrun can restore${hint}` }]);
}

export async function restore(given: string): Promise<void> {
  const backup = backupAt(given);
  const unlock = lockFolder(dataFolder());
  try {
    const restored = await restoreStore(dataFolder(), backup, inThisProcess);
    tell(`Restored ${backup}: ${describe(restored)}.`);
    if (restored.keptAt) tell(`The data that it replaced is kept as ${restored.keptAt}.`);
    if (restored.lacksRoads)
      tell('Its road times are there, but not the road network. Import the extract again, under Travel.');
  } finally {
    unlock();
  }
}
