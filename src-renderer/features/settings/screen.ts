import Settings from '@lucide/svelte/icons/settings';
import type { Screen } from '../../shell/screen.ts';
import SettingsScreen from './SettingsScreen.svelte';

export const settingsScreen: Screen = {
  id: 'settings',
  label: 'Settings',
  icon: Settings,
  section: 'Workstation',
  component: SettingsScreen,
};
