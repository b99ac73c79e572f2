/** A damaged store is moved out of the way, and a note of that stays until the user has chosen how to go on. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { putInPlace, writeWhole } from '../../exchange/write-whole.ts';
import { BACKUP_EXTENSION, datedName } from '../../store/backups/backup-files.ts';
import { sizeOf } from '../../store/inspect-store.ts';
import { storePath } from '../../store/open-store.ts';
import { renewStoreId } from './store-id.ts';

const damageSchema = z.object({
  /** The end of a sentence about the store, such as "is missing". */
  cause: z.string(),
  /** Where the file is now, if there was one. */
  keptAt: z.string().optional(),
});

export type Damage = z.output<typeof damageSchema>;

const notePath = (folder: string): string => join(folder, 'damage.json');

/**
 * Moves a damaged store out of the way. No connection to it may be open. What was set aside is never written to or
 * deleted.
 */
export function setAside(folder: string, cause: string): Damage {
  const path = storePath(folder);
  const keptAt = join(folder, `${datedName(new Date(), 'damaged')}.${BACKUP_EXTENSION}`);
  const suffixes = ['', '-wal', '-journal'].filter((suffix) => sizeOf(path + suffix) > 0);
  const damage = { cause, keptAt: suffixes.length > 0 ? keptAt + suffixes[0] : undefined };
  renewStoreId(folder);
  writeWhole(notePath(folder), JSON.stringify(damage));
  // The store is moved before its log. After a kill in between, the log without a store counts as damage and is kept
  // too.
  for (const suffix of suffixes) putInPlace(path + suffix, keptAt + suffix);
  removeSideFiles(path);
  return damage;
}

/** Removes a store's log and journal, which SQLite would otherwise apply to the next store of that name. */
export function removeSideFiles(path: string): void {
  for (const suffix of ['-wal', '-shm', '-journal']) rmSync(path + suffix, { force: true });
}

export function findDamage(folder: string): Damage | undefined {
  if (!existsSync(notePath(folder))) return undefined;
  try {
    return damageSchema.parse(JSON.parse(readFileSync(notePath(folder), 'utf8')));
  } catch {
    // The disk that damaged the store may have damaged the note.
    return { cause: 'cannot be read' };
  }
}

export const forgetDamage = (folder: string): void => rmSync(notePath(folder), { force: true });
