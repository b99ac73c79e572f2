/** Each truck of a released plan against the clock, as the Today screen shows it. */
import { formatClock, type Span } from '../clock.ts';
import { lookupsOf, nameIn, type Lookups } from '../lookups.ts';
import type { Breakdown, Plan, Route } from '../plan.ts';
import { stopFigures, tripsByVehicle } from '../route-figures.ts';
import { nameOf } from '../scenario.ts';
import type { Planned } from '../sheet-changes.ts';
import { minutesInHand } from '../time-in-hand.ts';
import { isSameMoment, type Moment, type TimeEvent } from '../under-way/events.ts';
import { nearestSupplier } from '../under-way/fetching.ts';
import { cargoAboard } from '../under-way/freight.ts';
import { breakdownForTheDay, hasLeft, progressOf } from '../under-way/progress.ts';
import { momentsOf } from '../under-way/projection.ts';
import { formatCount } from '../units.ts';

export interface MomentView {
  moment: Moment;
  plannedMin: number;
  /** The reported time, if there is one. */
  expectedMin: number;
  isReported: boolean;
}

/** A line of the truck's day: leaving the depot, a stop, or coming back. */
export interface StepView {
  trip: number;
  stop?: number;
  supplier?: string;
  name: string;
  /** "Unload 2 pallets, load 5 pallets". */
  work: string;
  window?: Span;
  /** Loaded or arrived, and then left or done. */
  first: MomentView;
  second?: MomentView;
  /** `lost` is a step that a truck which is out for the day will not make. */
  state: 'past' | 'present' | 'to-come' | 'lost';
}

export interface TruckView {
  vehicle: string;
  driver?: string;
  /** Of its first route in the plan, which gives its colour. */
  route: number;
  where: string;
  /** Behind the released plan at its next moment; below 0 when ahead. */
  lateMin: number;
  stopsDone: number;
  stops: number;
  /** How much later its next service could start. Absent if it has none. */
  inHandMin?: number;
  /** One that holds it up now. */
  breakdown?: Breakdown;
  palletsAboard: number;
  isLaden: boolean;
  isOver: boolean;
  /** The supplier that it is nearest to. */
  near?: string;
  steps: StepView[];
}

function whereabouts({ suppliers, scenario }: Lookups, plan: Plan, route: Route): string {
  const { phase, served } = progressOf(plan, route);
  const at = (stop: number): string => nameIn(suppliers, route.stops[stop].supplier);
  const leaves = `leaves at ${formatClock(route.departMin)}`;
  const words = {
    planned: () => `At the depot, ${leaves}`,
    loaded: () => `${route.loadedMin === undefined ? 'Loading' : 'Loaded'}, ${leaves}`,
    driving: () => `On the way to ${at(served)}`,
    arrived: () => `Waiting at ${at(served)}`,
    serving: () => `At ${at(served - 1)}`,
    homeward: () => `On the way back to ${nameOf(scenario.depot)}`,
    back: () => `Back since ${formatClock(route.returnMin)}`,
  };
  return words[phase]();
}

const workOf = (unload: number, load: number, loose: number): string =>
  [
    unload > 0 && `${formatCount(unload, 'pallet')} off`,
    load > 0 && `${formatCount(load, 'pallet')} on`,
    loose > 0 && 'loose freight',
  ]
    .filter(Boolean)
    .join(', ');

function stepsOf(
  lookups: Lookups,
  plan: Plan,
  route: Route,
  planned: Route,
  trip: number,
  facts: TimeEvent[],
): StepView[] {
  const { vehicle } = route;
  const { phase, served } = progressOf(plan, route);
  const ahead = breakdownForTheDay(plan, vehicle) ? 'lost' : 'to-come';
  const here = ahead === 'lost' ? 'lost' : 'present';
  const timed = (moment: Moment, plannedMin: number, expectedMin: number, stop?: number): MomentView => {
    const fact = facts.find((each) => isSameMoment(each, { vehicle, trip, stop, moment }));
    return { moment, plannedMin, expectedMin: fact?.atMin ?? expectedMin, isReported: fact !== undefined };
  };
  const loadedMin = ({ loading, departMin }: Route): number => loading?.endMin ?? departMin;
  const depot = { trip, name: nameOf(lookups.scenario.depot) };
  const out = route.stops.flatMap(({ unload }) => unload).length + (route.undelivered?.pallets.length ?? 0);
  const stops = route.stops.map((times, stop): StepView => {
    const { supplier, unload, load, loose } = times;
    const isPresent =
      phase === 'serving' ? stop === served - 1 : stop === served && (phase === 'driving' || phase === 'arrived');
    return {
      trip,
      stop,
      supplier,
      name: nameIn(lookups.suppliers, supplier),
      work: workOf(unload.length, load.length, loose.length),
      window: stopFigures(lookups, route, times).window,
      first: timed('arrived', planned.stops[stop].arriveMin, times.arriveMin, stop),
      second: timed('done', planned.stops[stop].departMin, times.departMin, stop),
      state: stop < served && !(isPresent && here === 'present') ? 'past' : isPresent ? here : ahead,
    };
  });
  return [
    {
      ...depot,
      work: out > 0 ? `Leaves with ${formatCount(out, 'pallet')}` : 'Leaves',
      first: timed('loaded', loadedMin(planned), loadedMin(route)),
      second: timed('left', planned.departMin, route.departMin),
      state: hasLeft(phase) ? 'past' : phase === 'loaded' ? here : ahead,
    },
    ...stops,
    {
      ...depot,
      work: 'Comes back',
      first: timed('back', planned.returnMin, route.returnMin),
      state: phase === 'back' ? 'past' : phase === 'homeward' ? here : ahead,
    },
  ];
}

/** `day` has the routes of `released` at the times that are now expected, and `facts` are the reported times. */
export function trucksOf(released: Plan, day: Planned, facts: TimeEvent[]): TruckView[] {
  const { input, plan } = day;
  const lookups = lookupsOf(input, plan);
  const nowMin = plan.underWay?.nowMin ?? 0;
  const asPlanned = new Map(plan.routes.map((route, index) => [route, released.routes[index]]));
  return [...tripsByVehicle(plan.routes)].map(([vehicle, trips]): TruckView => {
    const planned = trips.map((route) => asPlanned.get(route) ?? route);
    const progress = trips.map((route) => progressOf(plan, route));
    const turn = progress.findIndex(({ phase }) => phase !== 'back');
    const route = trips.at(turn) ?? trips[0];
    const breakdown = plan.underWay?.breakdowns?.find(
      (each) => each.vehicle === vehicle && (each.untilMin ?? Infinity) > nowMin,
    );
    const isOut = breakdown !== undefined && breakdown.untilMin === undefined;
    const [expected, moments] = [momentsOf(trips), momentsOf(planned)];
    const next = expected.findIndex(({ atMin }) => atMin >= nowMin);
    const open = progress.findIndex(({ served }, trip) => served < trips[trip].stops.length);
    const { pallets, loose } = cargoAboard(input, plan, route);
    const until = isOut ? 'for the day' : `until ${formatClock(breakdown?.untilMin ?? 0)}`;
    const steps = trips.flatMap((each, trip) => stepsOf(lookups, plan, each, planned[trip], trip, facts));
    return {
      vehicle,
      driver: route.driver,
      route: plan.routes.indexOf(trips[0]),
      where: breakdown ? `Broken down ${until}` : whereabouts(lookups, plan, route),
      lateMin: isOut ? 0 : Math.round((expected.at(next)?.atMin ?? 0) - (moments.at(next)?.atMin ?? 0)),
      stopsDone: steps.filter(({ stop, state }) => stop !== undefined && state === 'past').length,
      stops: steps.filter(({ stop }) => stop !== undefined).length,
      inHandMin:
        open < 0 || isOut ? undefined : minutesInHand(lookups, trips, plan.routes)[open][progress[open].served],
      breakdown,
      palletsAboard: pallets.length,
      isLaden: pallets.length + loose.length > 0,
      isOver: turn < 0,
      near: nearestSupplier(plan, route, breakdown?.atMin ?? nowMin),
      steps,
    };
  });
}
