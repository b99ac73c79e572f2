/** What every view of a plan is given. */
import type { Component } from 'svelte';
import type { Lookups } from '../../../src-main/domain/lookups.ts';
import type { Plan } from '../../../src-main/domain/plan.ts';
import type { RouteFigures } from '../../../src-main/domain/route-figures.ts';
import type { RunRecord } from '../../../src-main/domain/run-record.ts';
import type { Icon } from '../../ui/icon.ts';
import type { Tone } from '../../ui/tone.ts';

/** Indexes into `plan.routes` and that route's `stops`. No route means the whole day. */
export interface Selection {
  route?: number;
  stop?: number;
}

export interface PlanViewProps {
  run: RunRecord;
  /** The `boxes` of this plan's pallets are empty. The command `runs.pallets` returns them. */
  plan: Plan;
  /** The run's frozen scenario and the plan's pallets, by id. */
  lookups: Lookups;
  /** The figures are in the order of `plan.routes`. */
  figures: RouteFigures[];
  /** All views share one selection. */
  selection: Selection;
  onselect: (selection: Selection) => void;
}

/** A tab beside the routes. Its component fills the panel. */
export interface PlanView {
  id: string;
  label: string;
  icon: Icon;
  component: Component<PlanViewProps>;
  /** A view without this test is always shown. */
  isShown?: (run: RunRecord) => boolean;
  badge?: (plan: Plan, run: RunRecord) => { text: string; tone?: Tone } | undefined;
}
