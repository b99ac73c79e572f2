import type { Component } from 'svelte';
import type { Icon } from '../ui/icon.ts';

export const SECTIONS = ['Dispatch', 'Review', 'Master data', 'Workstation'] as const;

export interface Screen {
  /** This is the screen's name in the address, as `go` and `linkTo` take it. */
  id: string;
  label: string;
  icon: Icon;
  section: (typeof SECTIONS)[number];
  /** The component reads its parameters from `place`. */
  component: Component;
  /** A sign beside the label, such as that of a run under way. */
  marker?: Component;
}
