/** A trip's slots at the plant's docks, for the checker, screens and sheets. Broken drafts are welcome. */
import { sum } from './collections.ts';
import { t } from './language/messages.ts';
import type { ScenarioLookups } from './lookups.ts';
import type { DockSlot, Route } from './plan.ts';
import type { Depot } from './scenario.ts';
import { formatSpan } from './wording.ts';

export type Docks = NonNullable<Depot['docks']>;

/** What is done in a slot, named as the route's field that holds it. */
export const DOCK_WORK = ['loading', 'unloading'] as const;
export type DockWork = (typeof DOCK_WORK)[number];

const MOVED = {
  loading: { pallets: 'unload', direction: 'delivery' },
  unloading: { pallets: 'load', direction: 'pickup' },
} as const;

/** The pallets that are loaded at the plant before the trip, or unloaded there after it. */
export const palletsAtPlant = ({ stops }: Route, work: DockWork): number =>
  sum(stops, (stop) => stop[MOVED[work].pallets].length);

/** Whether the plant has docks, and the trip has freight for that work. */
export function needsSlot({ scenario, orders }: ScenarioLookups, route: Route, work: DockWork): boolean {
  if (!scenario.depot.docks) return false;
  const isMoved = (id: string): boolean => orders.get(id)?.direction === MOVED[work].direction;
  return palletsAtPlant(route, work) > 0 || route.stops.some(({ loose }) => loose.some(isMoved));
}

/** A slot that the trip does not need means nothing, and so is not given. */
export const slotOf = (lookups: ScenarioLookups, route: Route, work: DockWork): DockSlot | undefined =>
  needsSlot(lookups, route, work) ? route[work] : undefined;

/** The least that a slot lasts. */
export const slotMinFor = ({ fixedMin = 0, minPerPallet = 0 }: Docks, pallets: number): number =>
  fixedMin + minPerPallet * pallets;

export interface BookedSlot extends DockSlot {
  work: DockWork;
  /** Index into the plan's routes. */
  route: number;
  pallets: number;
}

/** The day at the docks, earliest first. */
export function bookedSlots(lookups: ScenarioLookups, routes: readonly Route[]): BookedSlot[] {
  return routes
    .flatMap((trip, route) =>
      DOCK_WORK.flatMap((work) => {
        const slot = slotOf(lookups, trip, work);
        return slot ? { ...slot, work, route, pallets: palletsAtPlant(trip, work) } : [];
      }),
    )
    .sort((a, b) => a.startMin - b.startMin || a.endMin - b.endMin || a.dock - b.dock);
}

/** What the yard calls each of the open docks. */
export const dockNumbersOf = ({ docks }: Depot): number[] =>
  docks?.numbers ?? Array.from({ length: docks?.count ?? 0 }, (_, at) => at + 1);

/** What the yard calls a plan's dock, which differs where one before it is closed. */
export const dockNumberOf = ({ docks }: Depot, dock: number): number => docks?.numbers?.[dock - 1] ?? dock;

/** "dock 2, 06:10–06:30". */
export const describeSlot = (depot: Depot, { dock, startMin, endMin }: DockSlot): string =>
  t('dock {number}, {span}', {
    number: dockNumberOf(depot, dock),
    span: formatSpan({ open: startMin, close: endMin }),
  });

/** How long the truck stands in the yard between its return and its unloading, or between its loading and its departure. */
export const yardMinOf = ({ departMin, returnMin }: Route, { work, startMin, endMin }: BookedSlot): number =>
  Math.max(0, work === 'loading' ? departMin - endMin : startMin - returnMin);
