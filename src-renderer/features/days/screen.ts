import CalendarDays from '@lucide/svelte/icons/calendar-days';
import type { Screen } from '../../shell/screen.ts';
import DaysScreen from './DaysScreen.svelte';

/** The screen's address takes the parameters `date` and `scenario`. */
export const daysScreen: Screen = {
  id: 'days',
  label: 'Days',
  icon: CalendarDays,
  section: 'Dispatch',
  component: DaysScreen,
};
