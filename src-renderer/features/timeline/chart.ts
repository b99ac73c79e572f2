import type { Violation } from '../../../src-main/domain/check/violation.ts';
import { groupBy } from '../../../src-main/domain/collections.ts';
import type { PlanViewProps } from '../plan/plan-view.ts';
import type { TimeScale } from './time-scale.ts';

/** What every part of the timeline is given. */
export interface Chart extends Pick<PlanViewProps, 'plan' | 'lookups' | 'onselect'> {
  scale: TimeScale;
  /** The violations are in the order of `plan.routes`. */
  violations: Violation[][];
}

/** A line is either a vehicle's lane or, under that lane, one stop of the chosen route. */
export type Line = { top: number; height: number } & (
  { vehicle: string; routes: number[] } | { route: number; stop: number }
);

const LANE_PX = 30;
const STOP_PX = 21;

export function linesOf({ routes }: Chart['plan'], chosenRoute: number | undefined): Line[] {
  const lines: Line[] = [];
  let top = 0;
  const next = (height: number): { top: number; height: number } => ({ top: (top += height) - height, height });
  for (const [vehicle, own] of groupBy(routes.keys(), (route) => routes[route].vehicle)) {
    lines.push({ ...next(LANE_PX), vehicle, routes: own });
    if (chosenRoute === undefined || !own.includes(chosenRoute)) continue;
    for (const stop of routes[chosenRoute].stops.keys()) lines.push({ ...next(STOP_PX), route: chosenRoute, stop });
  }
  return lines;
}
