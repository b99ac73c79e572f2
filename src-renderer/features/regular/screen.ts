import CalendarClock from '@lucide/svelte/icons/calendar-clock';
import type { Screen } from '../../shell/screen.ts';
import RegularScreen from './RegularScreen.svelte';

export const regularScreen: Screen = {
  id: 'regular',
  label: 'Regular routes',
  icon: CalendarClock,
  section: 'Master data',
  component: RegularScreen,
};
