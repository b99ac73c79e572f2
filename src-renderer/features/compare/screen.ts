import GitCompare from '@lucide/svelte/icons/git-compare';
import type { Screen } from '../../shell/screen.ts';
import CompareScreen from './CompareScreen.svelte';

/** The screen's address takes `runs`: two to four ids separated by commas. The others are compared with the first. */
export const compareScreen: Screen = {
  id: 'compare',
  label: 'Compare',
  icon: GitCompare,
  section: 'Review',
  component: CompareScreen,
};
