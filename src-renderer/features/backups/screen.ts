import DatabaseBackup from '@lucide/svelte/icons/database-backup';
import type { Screen } from '../../shell/screen.ts';
import BackupsScreen from './BackupsScreen.svelte';
import FailureMarker from './FailureMarker.svelte';

export const backupsScreen: Screen = {
  id: 'backups',
  label: 'Backups',
  icon: DatabaseBackup,
  section: 'Workstation',
  component: BackupsScreen,
  marker: FailureMarker,
};
