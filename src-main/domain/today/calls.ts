/** Whom to phone after a re-plan from now, and what to tell them. */
import { formatClock } from '../clock.ts';
import { byId, sortedBy, sum } from '../collections.ts';
import { lookupsOf, nameIn, type Lookups } from '../lookups.ts';
import { noticeChanges } from '../notice-changes.ts';
import type { Plan, Route, Stop } from '../plan.ts';
import { tripsByVehicle } from '../route-figures.ts';
import type { Scenario } from '../scenario.ts';
import { sheetChanges, type Planned, type SheetChange } from '../sheet-changes.ts';
import { isBreakdownSite, siteOf } from '../under-way/fetching.ts';
import { strandedFreight } from '../under-way/freight.ts';
import { breakdownForTheDay, hasLeft, progressOf } from '../under-way/progress.ts';
import { formatCount } from '../units.ts';

/** A time that moves by less is not worth a call. */
const WORTH_A_CALL_MIN = 10;

export interface Call {
  whom: 'driver' | 'supplier';
  /** The vehicle, or the supplier. */
  name: string;
  driver?: string;
  contact?: string;
  /** What to say, a line each. */
  words: string[];
}

/**
 * The earlier plan with the later one's past in place of its own, so that the two differ only in what is still to come.
 * Times that lie within `withinMin` of each other become the same too.
 */
export function withSamePast(earlier: Planned, later: Planned, withinMin = 0): Planned {
  const { plan } = later;
  if (!plan.underWay) return earlier;
  const [laterTrips, pallets] = [tripsByVehicle(plan.routes), byId(earlier.plan.pallets)];
  const handled = new Set<string>();
  const near = (was: number, now: number | undefined): number =>
    now !== undefined && Math.abs(now - was) < withinMin ? now : was;
  const nearly = (was: Stop, now: Stop | undefined): Stop => ({
    ...was,
    // A shorter or longer wait at the gate is nobody's concern.
    arriveMin: now && Math.abs(now.startMin - was.startMin) < withinMin ? now.arriveMin : was.arriveMin,
    startMin: near(was.startMin, now?.startMin),
    departMin: near(was.departMin, now?.departMin),
  });
  function merged(was: Route, now: Route | undefined): Route {
    if (!now) return was;
    const { phase, served, isStranded } = progressOf(plan, now);
    const past = now.stops.slice(0, served);
    for (const { unload, load } of past) for (const id of [...unload, ...load]) handled.add(id);
    if ((phase === 'back' || phase === 'homeward') && !isStranded) return now;
    const toCome = was.stops.slice(served).map((stop) =>
      nearly(
        stop,
        now.stops.slice(served).find(({ supplier }) => supplier === stop.supplier),
      ),
    );
    const breaks = was.breaks?.map((rest, at) => {
      const other = now.breaks?.[at];
      return other &&
        (other.startMin < (plan.underWay?.nowMin ?? 0) || near(rest.startMin, other.startMin) === other.startMin)
        ? other
        : rest;
    });
    const departMin = hasLeft(phase) ? now.departMin : near(was.departMin, now.departMin);
    return { ...was, departMin, returnMin: near(was.returnMin, now.returnMin), stops: [...past, ...toCome], breaks };
  }
  const routes = [...tripsByVehicle(earlier.plan.routes)].flatMap(([vehicle, trips]) =>
    trips.map((was, trip) => merged(was, laterTrips.get(vehicle)?.[trip])),
  );
  for (const pallet of plan.pallets) if (handled.has(pallet.id)) pallets.set(pallet.id, pallet);
  return { ...earlier, handled, plan: { ...earlier.plan, routes, pallets: [...pallets.values()] } };
}

function describeStop({ suppliers }: Lookups, { supplier, arriveMin, unload, load, loose }: Stop): string {
  const moves = [
    unload.length > 0 && `unload ${formatCount(unload.length, 'pallet')}`,
    load.length > 0 && `load ${formatCount(load.length, 'pallet')}`,
    loose.length > 0 && 'loose freight',
  ].filter(Boolean);
  return `${formatClock(arriveMin)} ${nameIn(suppliers, supplier)} (${moves.join(', ') || 'nothing to move'})`;
}

/** The rest of a driver's day, step by step. */
function restOfDay(lookups: Lookups, plan: Plan, trips: Route[]): string[] {
  return trips.flatMap((route) => {
    const { phase, served } = progressOf(plan, route);
    if (phase === 'back') return [];
    const rests = (route.breaks ?? []).filter(({ startMin }) => startMin >= (plan.underWay?.nowMin ?? 0));
    const steps = [
      ...route.stops.slice(served).map((stop) => ({ at: stop.arriveMin, text: describeStop(lookups, stop) })),
      ...rests.map(({ startMin, minutes }) => ({
        at: startMin,
        text: `${formatClock(startMin)} break of ${Math.round(minutes)} min`,
      })),
    ].sort((a, b) => a.at - b.at);
    const kept = route.undelivered?.pallets.length ?? 0;
    return [
      ...(hasLeft(phase) ? [] : [`${formatClock(route.departMin)} leave the depot`]),
      ...steps.map(({ text }) => text),
      `${formatClock(route.returnMin)} back at the depot${kept > 0 ? `, with ${formatCount(kept, 'pallet')} undelivered` : ''}`,
    ];
  });
}

/** What the driver of a truck that is out for the day is told. */
function wordsForStranded({ input, plan }: Planned, vehicle: string): string[] {
  const visits = plan.routes.flatMap((route) =>
    route.stops.filter(({ supplier }) => supplier === siteOf(vehicle)).map((stop) => ({ route, stop })),
  );
  const handovers = sortedBy(visits, ({ stop }) => stop.arriveMin).map(({ route, stop }) => {
    const freight = stop.load.length > 0 ? formatCount(stop.load.length, 'pallet') : 'loose freight';
    return `Hand ${freight} over to ${route.vehicle} at ${formatClock(stop.arriveMin)}.`;
  });
  const { pallets = [], loose = [] } = strandedFreight(input, plan).find((each) => each.vehicle === vehicle) ?? {};
  const staysAboard = pallets.length + loose.length > sum(visits, ({ stop }) => stop.load.length + stop.loose.length);
  return [
    'Make no more stops today.',
    ...handovers,
    ...(staysAboard ? [`The ${visits.length > 0 ? 'rest' : 'freight'} stays in the truck.`] : []),
  ];
}

/** A supplier's other hours are no news to a driver whose stops stay as they are. */
function withSuppliersOf({ suppliers }: Scenario, scenario: Scenario): Scenario {
  return { ...scenario, suppliers: [...byId([...scenario.suppliers, ...suppliers]).values()] };
}

/** The drivers first, since they are on their way. */
export function callsBetween(released: Planned, later: Planned): Call[] {
  const earlier = withSamePast(
    { ...released, input: withSuppliersOf(later.input, released.input) },
    later,
    WORTH_A_CALL_MIN,
  );
  const [lookups, trips] = [lookupsOf(later.input, later.plan), tripsByVehicle(later.plan.routes)];
  const isOut = (plan: Plan, vehicle: string): boolean => breakdownForTheDay(plan, vehicle) !== undefined;
  function wordsFor({ vehicle, change, details }: SheetChange): string[] {
    if (isOut(later.plan, vehicle)) {
      const words = wordsForStranded(later, vehicle);
      return isOut(released.plan, vehicle) && words.join() === wordsForStranded(released, vehicle).join() ? [] : words;
    }
    if (change === 'same') return [];
    if (change === 'withdrawn') return ['Do not go out: the stops are taken off.'];
    const changes = change === 'new' ? 'You now go out' : details.join('. ');
    return [`${changes}.`, ...restOfDay(lookups, later.plan, trips.get(vehicle) ?? [])];
  }
  const drivers = sheetChanges(earlier, later).map((change): Call => ({
    whom: 'driver',
    name: change.vehicle,
    driver: change.driver,
    words: wordsFor(change),
  }));
  const suppliers = noticeChanges(earlier, later)
    .filter(({ supplier }) => !isBreakdownSite(supplier))
    .map(({ name, contact, details }): Call => ({
      whom: 'supplier',
      name,
      contact,
      words: details.map((each) => `${each}.`),
    }));
  return [...drivers.filter(({ words }) => words.length > 0), ...suppliers];
}
