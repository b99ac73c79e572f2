import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
import type { Screen } from '../../shell/screen.ts';
import ActualsScreen from './ActualsScreen.svelte';

/** The screen's address takes the parameter `date`. */
export const actualsScreen: Screen = {
  id: 'actuals',
  label: 'Actual times',
  icon: ClipboardCheck,
  section: 'Review',
  component: ActualsScreen,
};
