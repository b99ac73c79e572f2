import ListChecks from '@lucide/svelte/icons/list-checks';
import type { Company } from '../../../src-main/domain/company.ts';
import type { Screen } from '../../shell/screen.ts';
import type { Progress } from './checklist.ts';
import ChecklistScreen from './ChecklistScreen.svelte';

const checklistScreen: Screen = {
  id: 'start',
  label: 'First steps',
  icon: ListChecks,
  section: 'Dispatch',
  component: ChecklistScreen,
};

/**
 * A company opens on its checklist until it has orders. The checklist stays available until it has a fleet and a plan.
 */
export function withChecklist(screens: Screen[], progress: Progress, { isSample }: Company): Screen[] {
  if (isSample || (progress.isPlanned && progress.vehicles > 0)) return screens;
  return progress.isOrdered ? [...screens, checklistScreen] : [checklistScreen, ...screens];
}
