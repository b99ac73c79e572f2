/** From the actual times and the reports in the store to the events of a day under way. */
import type { SheetLine } from '../../domain/comparison/actuals.ts';
import type { Plan, Route } from '../../domain/plan.ts';
import { tripsByVehicle } from '../../domain/route-figures.ts';
import type { Scenario } from '../../domain/scenario.ts';
import type { Planned } from '../../domain/sheet-changes.ts';
import { dayUnderWay } from '../../domain/under-way/day-under-way.ts';
import { MOMENTS, type DayEvent, type Moment, type TimeEvent } from '../../domain/under-way/events.ts';
import { listReports } from '../../store/day-reports.ts';
import { listActuals } from '../../store/history/actuals.ts';
import type { Store } from '../../store/rows.ts';

type Field = 'arriveMin' | 'startMin' | 'departMin';

/** Where a line of a sheet keeps each moment. */
export const FIELDS: Record<Moment, Field> = {
  loaded: 'startMin',
  left: 'departMin',
  arrived: 'arriveMin',
  started: 'startMin',
  done: 'departMin',
  back: 'arriveMin',
};

export const isAtDepot = (moment: Moment): boolean => moment === 'loaded' || moment === 'left' || moment === 'back';

function factsOn(trips: Map<string, Route[]>, { vehicle, trip: turn, place, isDepot, actual }: SheetLine): TimeEvent[] {
  const trip = turn - 1;
  const route = trips.get(vehicle)?.[trip];
  const stop = isDepot ? undefined : route?.stops.findIndex(({ supplier }) => supplier === place);
  if (!route || stop === -1) return [];
  return MOMENTS.filter((moment) => isAtDepot(moment) === isDepot).flatMap((moment) => {
    const atMin = actual?.[FIELDS[moment]];
    return atMin === undefined ? [] : { kind: 'time', vehicle, trip, stop, moment, atMin };
  });
}

/** Whether one moment comes before another in their vehicle's day. */
function isBefore(a: TimeEvent, b: TimeEvent): boolean {
  const rankOf = ({ trip, stop, moment }: TimeEvent): number[] => [
    trip,
    stop ?? (moment === 'back' ? Infinity : -1),
    MOMENTS.indexOf(moment),
  ];
  const [first, second] = [rankOf(a), rankOf(b)];
  const at = first.findIndex((rank, place) => rank !== second[place]);
  return at >= 0 && first[at] < second[at];
}

export const factsAmong = (events: readonly DayEvent[]): TimeEvent[] =>
  events.filter((event): event is TimeEvent => event.kind === 'time' && !event.isEstimate);

/**
 * Lists the day's events, with the actual times first. An expected time counts only until that moment or a later one is
 * reported.
 */
export function eventsOf(store: Store, date: string, plan: Plan): DayEvent[] {
  const trips = tripsByVehicle(plan.routes);
  const reported = listReports(store, date).flatMap(({ event }) =>
    event.kind === 'time' || event.kind === 'breakdown' || event.kind === 'ready' ? event : [],
  );
  const facts = [
    ...listActuals(store, { from: date, to: date }).flatMap((line) => factsOn(trips, line)),
    ...factsAmong(reported),
  ];
  const stands = (event: DayEvent): boolean =>
    event.kind !== 'time' ||
    (event.isEstimate === true && facts.every((fact) => fact.vehicle !== event.vehicle || isBefore(fact, event)));
  return [...facts, ...reported.filter(stands)];
}

/** `ordered` is the day's scenario as the store has it, and `plan` is in the same ids. */
export function dayAt(store: Store, date: string, ordered: Scenario, plan: Plan, nowMin: number): Planned {
  const { scenario, plan: expected } = dayUnderWay(ordered, plan, eventsOf(store, date, plan), nowMin);
  return { input: scenario, plan: expected };
}

/** What a further edit or re-plan starts from: a plan that was made from now takes in the reports, and any other does not. */
export const takingInReports = (store: Store, date: string, input: Scenario, plan: Plan): Planned =>
  plan.underWay ? dayAt(store, date, input, plan, plan.underWay.nowMin) : { input, plan };
