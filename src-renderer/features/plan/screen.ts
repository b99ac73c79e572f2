import Route from '@lucide/svelte/icons/route';
import type { Screen } from '../../shell/screen.ts';
import BusyMarker from './BusyMarker.svelte';
import PlanScreen from './PlanScreen.svelte';

/** The screen's address takes the parameter `run`. */
export const planScreen: Screen = {
  id: 'plan',
  label: 'Plan',
  icon: Route,
  section: 'Dispatch',
  component: PlanScreen,
  marker: BusyMarker,
};
