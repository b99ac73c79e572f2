import Clock from '@lucide/svelte/icons/clock';
import type { Screen } from '../../shell/screen.ts';
import TodayScreen from './TodayScreen.svelte';

/** The screen's address takes `date`, `tab` and `at`, which is the minute at which to hold the clock. */
export const todayScreen: Screen = {
  id: 'today',
  label: 'Today',
  icon: Clock,
  section: 'Dispatch',
  component: TodayScreen,
};
