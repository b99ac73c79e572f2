import type { ResultOf } from '../../../src-main/app/commands.ts';
import { formatCount } from '../../../src-main/domain/units.ts';
import { call } from '../../client/client.ts';
import { go } from '../../shell/navigation.svelte.ts';
import { confirmAction } from '../../ui/confirm.svelte.ts';
import { formatMomentWithYear } from '../../ui/format.ts';
import { attempt, toast } from '../../ui/toasts.svelte.ts';

export type Backup = ResultOf<'backups.list'>['backups'][number];

export const describeContents = ({ company, runs = 0 }: Pick<Backup, 'company' | 'runs'>): string =>
  company === undefined ? 'no company' : `${company}, ${formatCount(runs, 'run')}`;

/** A toast reports the outcome, since a large backup may end while another screen is open. */
export function backUp(): Promise<void> {
  return attempt('No backup was made', async () => {
    const name = await call('backups.create', {});
    if (name) toast('success', 'Backed up', name);
  });
}

/**
 * Restores `backup`, or else one that the user picks. It asks for no confirmation, so use it only where there is no
 * data to replace.
 */
export function restore(backup?: Backup): Promise<void> {
  return attempt('Nothing was restored', async () => {
    if (await call('backups.restore', { name: backup?.name })) go('backups');
  });
}

export async function askAndRestore(backup?: Backup): Promise<void> {
  const source = backup
    ? `that of ${formatMomentWithYear(backup.madeAt)} (${describeContents(backup)})`
    : "the backup's";
  const text = `All data on this workstation is replaced with ${source}. The present data is first kept as a backup of its own, so you can go back.`;
  const action = backup ? 'Restore' : 'Choose the backup…';
  if (await confirmAction({ title: 'Restore a backup?', text, action })) await restore(backup);
}

export async function askAndDelete({ name, madeAt, isLastOfReplaced }: Backup): Promise<void> {
  const warning = isLastOfReplaced ? ' It is the last backup of data that has since been replaced.' : '';
  const text = `The backup of ${formatMomentWithYear(madeAt)} is deleted for good.${warning}`;
  if (!(await confirmAction({ title: 'Delete this backup?', text, action: 'Delete' }))) return;
  await attempt('The backup was not deleted', () => call('backups.delete', { name }));
}
