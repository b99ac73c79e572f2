import Clock from '@lucide/svelte/icons/clock';
import type { Screen } from '../../shell/screen.ts';
import TodayScreen from './TodayScreen.svelte';

/** Takes `date`; `at`, the minute at which to hold the clock; and `tab`. */
export const todayScreen: Screen = {
  id: 'today',
  label: 'Today',
  icon: Clock,
  section: 'Dispatch',
  component: TodayScreen,
};
