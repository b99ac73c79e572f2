/** The checks on regular stops that need all of them, and the store's master data. */
import { groupBy } from '../../domain/collections.ts';
import { InputError, type InputFault } from '../../domain/input-error.ts';
import { shareDates, stopKeyOf, type RegularStop } from '../../domain/regular/regular-stops.ts';
import { listIds } from '../../store/master-ids.ts';
import type { Store } from '../../store/rows.ts';

/** Without `before`, a stop of the same route, supplier and first date is updated. */
export interface StopSave {
  before?: RegularStop;
  record: RegularStop;
}

const NAMED = { supplier: 'suppliers', vehicle: 'vehicles', driver: 'drivers' } as const;

function unknownNames(store: Store, saves: readonly StopSave[]): InputFault[] {
  return Object.entries(NAMED).flatMap(([field, table]) => {
    const ids = listIds(store, table);
    return saves.flatMap(({ record }, at) => {
      const id = record[field as keyof typeof NAMED];
      return id === undefined || ids.has(id)
        ? []
        : { place: `saves[${at}].${field}`, cause: `There is no ${field} "${id}".` };
    });
  });
}

/**
 * Gives all the stops as they are after these saves. A vehicle or driver that is given for one stop goes to the others
 * of its route.
 */
export function withSaves(store: Store, present: readonly RegularStop[], saves: readonly StopSave[]): RegularStop[] {
  const faults = unknownNames(store, saves);
  const stops = present.map((stop) => ({ ...stop }));
  const places = new Map(stops.map((stop, at) => [stopKeyOf(stop), at]));
  const saved = saves.map(({ before, record }) => {
    const key = stopKeyOf(before ?? record);
    const place = places.get(key) ?? stops.length;
    places.delete(key);
    return { was: present.at(place), stop: (stops[place] = { ...record }) };
  });
  const routes = groupBy(stops, ({ route }) => route);
  const othersOf = (stop: RegularStop): RegularStop[] =>
    routes.get(stop.route)?.filter((other) => other !== stop && shareDates(other, stop)) ?? [];

  saved.forEach(({ stop }, at) => {
    const fault = (field: string, cause: string): unknown => faults.push({ place: `saves[${at}].${field}`, cause });
    if (!shareDates(stop, stop)) fault('validUntil', 'It ends before it begins.');
    if (othersOf(stop).some(({ supplier }) => supplier === stop.supplier))
      fault('supplier', `${stop.route} already calls there on those dates. For another slot, use another route.`);
  });
  for (const field of ['vehicle', 'driver'] as const) {
    // A stop that joins a route takes the route's vehicle and driver, unless it is new and names its own.
    const giving = saved.filter(({ was, stop }) =>
      was ? was.route === stop.route && was[field] !== stop[field] : stop[field] !== undefined,
    );
    const givers = new Set(giving.map(({ stop }) => stop));
    saved.forEach(({ stop }, at) => {
      const others = othersOf(stop);
      if (!givers.has(stop)) return;
      if (others.some((other) => givers.has(other) && other[field] !== stop[field]))
        faults.push({ place: `saves[${at}].${field}`, cause: `${stop.route} is given more than one usual ${field}.` });
      for (const other of others) if (!givers.has(other)) other[field] = stop[field];
    });
    const joining = new Set(
      saved.flatMap(({ was, stop }) => (givers.has(stop) || was?.route === stop.route ? [] : stop)),
    );
    for (const stop of joining) {
      const member = othersOf(stop).find((other) => !joining.has(other));
      if (member) stop[field] = member[field];
    }
  }
  if (faults.length > 0) throw new InputError(faults);
  return stops;
}
