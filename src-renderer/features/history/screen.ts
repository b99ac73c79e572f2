import History from '@lucide/svelte/icons/history';
import type { Screen } from '../../shell/screen.ts';
import HistoryScreen from './HistoryScreen.svelte';

/** The screen's address takes `date`, or `from` and `to`. These replace the search that was kept. */
export const historyScreen: Screen = {
  id: 'history',
  label: 'History',
  icon: History,
  section: 'Review',
  component: HistoryScreen,
};
