import Cog from '@lucide/svelte/icons/cog';
import type { Screen } from '../../shell/screen.ts';
import PartsScreen from './PartsScreen.svelte';

export const partsScreen: Screen = {
  id: 'parts',
  label: 'Parts',
  icon: Cog,
  section: 'Master data',
  component: PartsScreen,
};
