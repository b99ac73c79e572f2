import Printer from '@lucide/svelte/icons/printer';
import type { Screen } from '../../shell/screen.ts';
import PrintScreen from './PrintScreen.svelte';

/**
 * The screen's address takes `run`, and optionally `only=changed`. For a report it takes `report` instead, which is
 * "comparison" with `runs`, or "trends" with `from` and `to`.
 */
export const printScreen: Screen = {
  id: 'print',
  label: 'Print',
  icon: Printer,
  section: 'Dispatch',
  component: PrintScreen,
};
