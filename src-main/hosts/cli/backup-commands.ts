import type { Command } from 'commander';
import { explainDisk } from '../../app/failure.ts';
import { requireNodeForStore } from '../node-version.ts';
import type * as Work from './backup-work.ts';

/** SQLite is loaded only here, so that the other commands run where it cannot. */
async function withStore(work: (loaded: typeof Work) => Promise<void> | void): Promise<void> {
  requireNodeForStore('Backing up or restoring');
  try {
    await work(await import('./backup-work.ts'));
  } catch (error) {
    throw explainDisk(error);
  }
}

export function addBackupCommands(program: Command): void {
  program
    .command('backup')
    .description("back up the app's data, also while it runs, and print the backup's path")
    .argument('[folder]', 'where to put it (default: beside the automatic backups)')
    .option('--always', 'from now on, have the app copy each automatic backup to that folder too')
    .option('--list', "only list the folder's backups")
    .action((folder: string | undefined, { always, list }: { always?: boolean; list?: boolean }) =>
      withStore((work) => (list ? work.list(folder) : work.backUp(folder, always))),
    );
  program
    .command('restore')
    .description("replace the app's data with a backup, keeping the present data as another; close the app first")
    .argument('<backup>', 'a backup, or a folder, for the last good backup in it')
    .action((backup: string) => withStore((work) => work.restore(backup)));
}
