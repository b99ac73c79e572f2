import { formatClock } from '../../../src-main/domain/clock.ts';
import type { Plan } from '../../../src-main/domain/plan.ts';
import { tripsByVehicle } from '../../../src-main/domain/route-figures.ts';
import { METHOD_NAMES } from '../../../src-main/domain/run.ts';
import type { RunState, RunSummary } from '../../../src-main/domain/run-record.ts';
import { formatDay } from '../../ui/format.ts';
import type { Tone } from '../../ui/tone.ts';

/** How a run's plan was made. */
export function describeMethod({ origin, settings, nowMin }: RunSummary): string {
  const replan = nowMin === undefined ? 'Re-planned' : `Re-planned from ${formatClock(nowMin)}`;
  return { solver: METHOD_NAMES[settings.method], edit: 'Edited by hand', replan }[origin];
}

export const STATE_WORDS: Record<RunState, { label: string; tone: Tone }> = {
  queued: { label: 'Waiting', tone: 'neutral' },
  running: { label: 'Planning', tone: 'accent' },
  done: { label: 'Planned', tone: 'success' },
  stopped: { label: 'Stopped', tone: 'neutral' },
  failed: { label: 'Failed', tone: 'danger' },
  interrupted: { label: 'Interrupted', tone: 'warning' },
};

export const describeRun = ({ date, scenarioName, number }: RunSummary): string =>
  `${formatDay(date)} · ${scenarioName} · Run ${number}`;

/** Names each route by its vehicle, and adds the trip's number if the vehicle makes several trips. */
export function tripNames({ routes }: Plan): string[] {
  const tripsOf = tripsByVehicle(routes);
  return routes.map((route) => {
    const trips = tripsOf.get(route.vehicle) ?? [];
    const name = trips.length > 1 ? `${route.vehicle}, trip ${trips.indexOf(route) + 1}` : route.vehicle;
    return route.regularRoute ? `${route.regularRoute} · ${name}` : name;
  });
}
