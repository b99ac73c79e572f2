/** Regular routes as master data, which is one row for each stop, and the routes that those rows make on a day. */
import { z } from 'zod';
import { toSpanOnShift, type TimeWindow } from '../clock.ts';
import { groupBy, sortedBy, sum } from '../collections.ts';
import { weekdayOf } from '../company.ts';
import { addDays } from '../period.ts';
import { depotSchema, type RegularRoute, type Scenario, type VehicleType } from '../scenario.ts';

export const WORKING_DAYS = [1, 2, 3, 4, 5];
export const MOST_STOCK_DAYS = 10;

const name = z.string().trim().min(1);

export const regularStopSchema = z.object({
  route: name,
  supplier: z.string().min(1),
  weekdays: z.array(z.int().min(1).max(7)).min(1),
  /** When service is to start. Absent: at any time. */
  slot: depotSchema.shape.window.optional(),
  /** These two belong to the route, so all its stops have the same. */
  vehicle: name.optional(),
  driver: name.optional(),
  /** Call-offs for a day without a regular visit are collected up to so many working days early. Absent: they are not. */
  stockDays: z.int().min(0).max(MOST_STOCK_DAYS).optional(),
  /** The stop is valid on both of these days, and between them. */
  validFrom: z.iso.date().optional(),
  validUntil: z.iso.date().optional(),
});

export type RegularStop = z.output<typeof regularStopSchema>;
type Validity = Pick<RegularStop, 'validFrom' | 'validUntil'>;

export const stopKeyOf = ({ route, supplier, validFrom }: RegularStop): string =>
  JSON.stringify([route, supplier, validFrom]);

export const isValidOn = (date: string, { validFrom = date, validUntil = date }: Validity): boolean =>
  validFrom <= date && date <= validUntil;

export const isDrivenOn = (date: string, stop: RegularStop): boolean =>
  isValidOn(date, stop) && stop.weekdays.includes(weekdayOf(date));

export const shareDates = (a: Validity, b: Validity): boolean =>
  (a.validFrom ?? '') <= (b.validUntil ?? '9999') && (b.validFrom ?? '') <= (a.validUntil ?? '9999');

/**
 * Groups the stops by route. The routes are sorted by name, with R2 before R10, and each route's stops by their slots.
 */
export function byRoute(stops: readonly RegularStop[], depotWindow: TimeWindow): [string, RegularStop[]][] {
  const inOrder = sortedBy(stops, ({ slot }) => (slot ? toSpanOnShift(slot, depotWindow).open : Number.MAX_VALUE));
  return [...groupBy(inOrder, ({ route }) => route)].sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
}

/** The distance whose cost a change counts for, until the company sets its own. It suits any currency. */
const CHANGE_IN_KM = 50;

export function usualChangeCost(fleet: readonly VehicleType[]): number {
  const perKm = sum(fleet, (type) => type.count * type.costPerKm) / sum(fleet, (type) => type.count);
  return Number((CHANGE_IN_KM * (perKm || 1)).toPrecision(2));
}

/**
 * The scenario with the routes of its day. Stops, vehicles and drivers that it lacks are left out, and a day without any
 * regular route has no cost of change either, so that neither outdates its plans.
 */
export function withRegularRoutes(scenario: Scenario, date: string, stops: readonly RegularStop[]): Scenario {
  const { changeCost = usualChangeCost(scenario.vehicleTypes), ...rules } = scenario.rules;
  const suppliers = new Set(scenario.suppliers.map(({ id }) => id));
  const vehicles = new Set(scenario.vehicleTypes.flatMap((type) => type.vehicles?.map((each) => each.name) ?? []));
  const due = stops.filter((stop) => suppliers.has(stop.supplier) && isDrivenOn(date, stop));
  const regularRoutes = byRoute(due, scenario.depot.window).map(([id, own]): RegularRoute => {
    const { vehicle, driver } = own[0];
    return {
      id,
      stops: own.map(({ supplier, slot }) => ({ supplier, ...(slot && { slot }) })),
      ...(vehicle && vehicles.has(vehicle) && { vehicle }),
      ...(driver && { driver }),
    };
  });
  const { regularRoutes: _, ...plain } = scenario;
  return due.length > 0 ? { ...plain, regularRoutes, rules: { ...rules, changeCost } } : { ...plain, rules };
}

/** From that date and on those weekdays, `adopted` take the place of all other stops. Earlier days keep what they had. */
export function afterAdoption(
  present: readonly RegularStop[],
  adopted: readonly RegularStop[],
  from: string,
  weekdays: readonly number[],
): RegularStop[] {
  const kept = present.flatMap((stop): RegularStop[] => {
    const others = stop.weekdays.filter((day) => !weekdays.includes(day));
    if (!shareDates(stop, { validFrom: from }) || others.length === stop.weekdays.length) return [stop];
    const hasBegun = (stop.validFrom ?? '') < from;
    return [
      ...(hasBegun ? [{ ...stop, validUntil: addDays(from, -1) }] : []),
      ...(others.length > 0 ? [{ ...stop, weekdays: others, validFrom: hasBegun ? from : stop.validFrom }] : []),
    ];
  });
  // A route that goes on, on other weekdays, keeps its name to itself.
  const goingOn = new Set(kept.filter((stop) => shareDates(stop, { validFrom: from })).map(({ route }) => route));
  const taken = new Set([...goingOn, ...adopted.map(({ route }) => route)]);
  const added = [...groupBy(adopted, ({ route }) => route)].flatMap(([wanted, own]) => {
    const route = goingOn.has(wanted) ? nextRouteName(taken) : wanted;
    taken.add(route);
    return own.map((stop) => ({ ...stop, route, validFrom: from, validUntil: undefined }));
  });
  return [...kept, ...added];
}

export function nextRouteName(taken: ReadonlySet<string>): string {
  let number = 1;
  while (taken.has(`R${number}`)) number++;
  return `R${number}`;
}
