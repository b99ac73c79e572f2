import { rmSync } from 'node:fs';
import { draftIn, putInPlace } from '../../exchange/write-whole.ts';
import { backupsFolder, isRestorable, readContents, type Contents } from '../../store/backups/backup-files.ts';
import { inspectStore } from '../../store/inspect-store.ts';
import { foldLog, storePath } from '../../store/open-store.ts';
import { forgetDamage, removeSideFiles, setAside } from './damage.ts';
import type { JobDoer } from './jobs.ts';
import { renewStoreId } from './store-id.ts';

export interface Restored extends Contents {
  /** Whether the backup names a road network that this workstation does not have. */
  lacksRoads: boolean;
  /** Where the data that was replaced is kept, if there was any. */
  keptAt?: string;
}

async function keepPresent(folder: string, jobs: JobDoer): Promise<string | undefined> {
  const from = storePath(folder);
  const finding = inspectStore(from);
  if (finding.kind === 'damaged') return setAside(folder, finding.cause).keptAt;
  if (finding.kind === 'absent' || (isRestorable(finding.kind) && readContents(from).company === undefined)) return;
  const { path, damage } = await jobs.do('backUpInto', {
    from,
    folder: backupsFolder(folder),
    reason: 'before-restore',
  });
  return damage === undefined ? path : setAside(folder, damage).keptAt;
}

/**
 * Puts a backup in the store's place by one rename, so that a kill leaves one or the other. The caller holds the
 * folder's lock. `letGo` closes the caller's connection, and is called only once the backup has been found good.
 */
export async function restoreStore(
  folder: string,
  backup: string,
  jobs: JobDoer,
  letGo?: () => void,
): Promise<Restored> {
  const draft = draftIn(folder);
  try {
    const contents = await jobs.do('prepare', { backup, draft });
    letGo?.();
    const keptAt = await keepPresent(folder, jobs);
    foldLog(storePath(folder));
    removeSideFiles(storePath(folder));
    renewStoreId(folder);
    putInPlace(draft, storePath(folder));
    forgetDamage(folder);
    return { ...contents, keptAt };
  } finally {
    rmSync(draft, { force: true });
    removeSideFiles(draft);
  }
}
