/** A folder on another disk that gets every automatic backup too. It is noted outside the store, which a restore replaces. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { prepareFolder, writeWhole } from '../../exchange/write-whole.ts';

/** Each workstation has a folder of its own in the chosen one, named by this and its own name. */
export const SECOND_FOLDER_PREFIX = 'Milkrun backups of ';

const notePath = (dataFolder: string): string => join(dataFolder, 'second-backup-folder.txt');

export function findSecondFolder(dataFolder: string): string | undefined {
  return (existsSync(notePath(dataFolder)) && readFileSync(notePath(dataFolder), 'utf8').trim()) || undefined;
}

/**
 * Makes a folder for this workstation within `chosen`, so that those which share a drive do not delete each other's
 * backups.
 */
export function chooseSecondFolder(dataFolder: string, chosen: string): string {
  const folder = join(chosen, SECOND_FOLDER_PREFIX + hostname());
  prepareFolder(folder, []);
  writeWhole(notePath(dataFolder), `${folder}\n`);
  return folder;
}

export const forgetSecondFolder = (dataFolder: string): void => rmSync(notePath(dataFolder), { force: true });
