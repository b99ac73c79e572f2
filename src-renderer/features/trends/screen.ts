import ChartLine from '@lucide/svelte/icons/chart-line';
import type { Screen } from '../../shell/screen.ts';
import TrendsScreen from './TrendsScreen.svelte';

/** The screen's address takes the parameters `from` and `to`. */
export const trendsScreen: Screen = {
  id: 'trends',
  label: 'Trends',
  icon: ChartLine,
  section: 'Review',
  component: TrendsScreen,
};
