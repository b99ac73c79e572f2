/** Moves the data of an earlier version out of the roaming part of a Windows profile. */
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { toFailure } from '../app/failure.ts';
import { InputError } from '../domain/input-error.ts';
import { copyFolder, putInPlace } from '../exchange/write-whole.ts';
import { LOCK_FILE, lockFolder } from '../store/folder-lock.ts';
import { dataFolder, localDataFolder, roamingProfile } from './data-folder.ts';
import { log } from './log.ts';

/** The copy gets its name in one step, so after a kill the data is whole in one place or the other. */
function copyData(from: string, to: string): void {
  const draft = `${to}-arriving`;
  const discardDraft = (): void => rmSync(draft, { recursive: true, force: true });
  const unlock = lockFolder(from);
  try {
    discardDraft();
    // The store's log comes along, since after a crash it holds the latest changes.
    copyFolder(
      from,
      draft,
      readdirSync(from).filter((name) => name !== LOCK_FILE),
    );
    putInPlace(draft, to);
  } finally {
    unlock();
    discardDraft();
  }
}

/** If the move fails, the app works where the data is, and the next start tries again. */
export function moveDataOffRoaming(): void {
  const profile = roamingProfile();
  if (profile && !existsSync(profile)) {
    // Starting empty would hide that data for good.
    throw new InputError(
      `Milkrun's data may be in ${profile}, which cannot be reached. Connect to the office's network, and start again.`,
    );
  }
  const [from, to] = [dataFolder(), localDataFolder()];
  if (from === to) return;
  try {
    copyData(from, to);
    // It is kept as a last resort, under a name by which no version goes on working in it.
    putInPlace(from, `${from}-moved-${new Date().toISOString().slice(0, 10)}`);
    log(`Moved the data from ${from} to ${to}`);
  } catch (error) {
    log(`The data is in ${dataFolder()}. Its move to ${dirname(to)} did not finish: ${toFailure(error, log).message}`);
  }
}
