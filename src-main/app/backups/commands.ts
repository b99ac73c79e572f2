/** The commands for backups. They need no open store, so they also work when it is damaged or refused. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../domain/input-error.ts';
import { BACKUP_EXTENSION, backupsFolder, datedName, lastGoodOf } from '../../store/backups/backup-files.ts';
import { listBackupFiles, listBackups } from '../../store/backups/backup-files.ts';
import { sizeOf } from '../../store/inspect-store.ts';
import { storePath } from '../../store/open-store.ts';
import { storelessCommand } from '../command.ts';
import type { AppEvent } from '../events.ts';
import type { FileKind, Host, PickedFile } from '../host.ts';
import { chooseSecondFolder, findSecondFolder, forgetSecondFolder } from './second-folder.ts';
import { storeIdIn } from './store-id.ts';

const BACKUPS: FileKind = { label: 'Milkrun backups', extensions: [BACKUP_EXTENSION] };
const CHANGED: AppEvent = { name: 'changed', data: { subjects: ['backups'] } };

const nothing = z.object({});
const oneBackup = z.object({ name: z.string() });

/** The page names a backup from the list, never a path. */
function listed({ dataFolder }: Host, name: string): PickedFile {
  const folder = backupsFolder(dataFolder);
  if (listBackupFiles(folder).some((file) => file.name === name)) return { name, path: join(folder, name) };
  throw new InputError('That backup no longer exists.');
}

export const backupCommands = {
  'store.state': storelessCommand(nothing, (_args, { keeper }) => keeper.state),
  'store.retry': storelessCommand(nothing, (_args, { keeper }) => keeper.open()),
  'store.startAfresh': storelessCommand(nothing, (_args, { keeper }) => keeper.startAfresh()),

  'backups.status': storelessCommand(nothing, (_args, { upkeep: { failure, isBackingUp } }) => ({
    failure,
    isBackingUp,
  })),

  'backups.list': storelessCommand(nothing, (_args, { host: { dataFolder }, dialogs }) => {
    const backups = listBackups(backupsFolder(dataFolder), storeIdIn(dataFolder));
    return {
      backups,
      lastGood: lastGoodOf(backups),
      storeBytes: sizeOf(storePath(dataFolder)) + sizeOf(`${storePath(dataFolder)}-wal`),
      folder: backupsFolder(dataFolder),
      secondFolder: findSecondFolder(dataFolder),
      canPickFolder: dialogs.pickFolder !== undefined,
    };
  }),

  /** Backs up to a place that the user chooses. Gives the file's name, unless the user cancels. */
  'backups.create': storelessCommand(nothing, (_args, { keeper, host, dialogs }) =>
    dialogs.saveWritten(datedName(new Date(), 'manual'), BACKUPS, async (path) => {
      const { damage } = await keeper.jobs.do('backUpTo', { from: storePath(host.dataFolder), path });
      if (damage === undefined) return;
      keeper.giveUpOn(damage);
      throw new InputError(`The data ${damage}, so no backup was made of it.`);
    }),
  ),

  /** Makes the automatic backup now. `backups.status` reports any failure. */
  'backups.createAutomatic': storelessCommand(nothing, (_args, { upkeep }) => upkeep.backUp()),

  /**
   * Restores the listed backup of that name, or without a name a file that the user picks. Gives false if the user
   * cancels.
   */
  'backups.restore': storelessCommand(oneBackup.partial(), async ({ name }, { keeper, host, dialogs }) => {
    keeper.requireIdle();
    const backup = name === undefined ? await dialogs.pickFile(BACKUPS) : listed(host, name);
    if (backup) await keeper.restore(backup);
    return backup !== undefined;
  }),

  'backups.delete': storelessCommand(oneBackup, ({ name }, { host, emit }) => {
    rmSync(listed(host, name).path);
    emit(CHANGED);
  }),

  'backups.chooseSecondFolder': storelessCommand(nothing, async (_args, { host, dialogs, upkeep }) => {
    const chosen = await dialogs.pickFolder?.();
    if (chosen === undefined) return;
    chooseSecondFolder(host.dataFolder, chosen);
    await upkeep.backUp();
  }),

  'backups.forgetSecondFolder': storelessCommand(nothing, (_args, { host, emit, upkeep }) => {
    forgetSecondFolder(host.dataFolder);
    upkeep.failure = undefined;
    emit(CHANGED);
  }),
};
