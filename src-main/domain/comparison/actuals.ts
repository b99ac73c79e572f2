/** Planned against actual: the lines of returned route sheets. */
import { z } from 'zod';
import { clockText } from '../cells/cell.ts';
import { typedText } from '../cells/regional.ts';
import { liesIn } from '../driving.ts';
import { formatClock, MINUTES_PER_DAY, toMinutes } from '../clock.ts';
import { sum } from '../collections.ts';
import { lookupsOf, nameIn } from '../lookups.ts';
import { figuresOfRoute, tripsByVehicle } from '../route-figures.ts';
import { nameOf } from '../scenario.ts';
import type { ActualStop } from '../tables/actuals.ts';
import type { PlannedDay } from './plan-changes.ts';

const figure = z.number().optional();

/** A stop, or for the depot the whole trip: it departs at the start, and arrives at the end. Times are in minutes. */
export const sheetLineSchema = z.object({
  date: z.iso.date(),
  vehicle: z.string(),
  trip: z.int().positive(),
  place: z.string(),
  name: z.string(),
  isDepot: z.boolean(),
  /** Kept with the line, so that it stays what the driver's sheet said when a later plan is released. */
  planned: z.object({
    arriveMin: z.number(),
    startMin: z.number(),
    departMin: z.number(),
    openMin: figure,
    closeMin: figure,
    pallets: z.int().nonnegative(),
    km: figure,
    /** The driver's breaks at the stop, before its service and after. */
    rest: z.object({ beforeMin: z.number(), afterMin: z.number() }).optional(),
  }),
  actual: z.object({ arriveMin: figure, startMin: figure, departMin: figure, km: figure }).optional(),
});

export type SheetLine = z.output<typeof sheetLineSchema>;
export type Actual = NonNullable<SheetLine['actual']>;

/** What is to be noted on a line. A field that is absent stays as it is, and null clears one. */
export type Entries = { [Field in 'arrived' | 'started' | 'left' | 'km']?: ActualStop[Field] | null };

export const NO_REST = { beforeMin: 0, afterMin: 0 };

export const lineKey = ({ date, vehicle, trip, place }: Omit<ActualStop, keyof Entries>): string =>
  JSON.stringify([date, vehicle, trip, place]);

/** Trip by trip, the depot's line first. Of two stops at one supplier on one trip, only the first has a line. */
export function plannedLines(date: string, { input, plan }: PlannedDay): SheetLine[] {
  const lookups = lookupsOf(input, plan);
  return [...tripsByVehicle(plan.routes)].flatMap(([vehicle, routes]) =>
    routes.flatMap((route, turn): SheetLine[] => {
      const sheet = { date, vehicle, trip: turn + 1 };
      const { returnMin, departMin, km } = route;
      const whole = { arriveMin: returnMin, startMin: departMin, departMin, pallets: 0, km, rest: NO_REST };
      const restIn = (open: number, close: number): number =>
        sum(route.breaks ?? [], (rest) => (liesIn(rest, { open, close }) ? rest.minutes : 0));
      const figures = figuresOfRoute(lookups, route);
      const stops = route.stops.map(({ supplier, arriveMin, startMin, departMin, unload, load }, at) => {
        const { open: openMin, close: closeMin } = figures.stops[at].window ?? {};
        const rest = { beforeMin: restIn(arriveMin, startMin), afterMin: restIn(startMin, departMin) };
        const planned = {
          arriveMin,
          startMin,
          departMin,
          openMin,
          closeMin,
          pallets: unload.length + load.length,
          rest,
        };
        return { ...sheet, place: supplier, name: nameIn(lookups.suppliers, supplier), isDepot: false, planned };
      });
      return [
        { ...sheet, place: input.depot.id, name: nameOf(input.depot), isDepot: true, planned: whole },
        ...stops.filter(({ place }, at) => stops.findIndex((stop) => stop.place === place) === at),
      ];
    }),
  );
}

/** A sheet says "00:40", not on which day: it is taken to be the one nearest to the planned time. */
function minutesNear(plannedMin: number, time: string): number {
  const minutes = toMinutes(time);
  return minutes + Math.max(0, Math.round((plannedMin - minutes) / MINUTES_PER_DAY)) * MINUTES_PER_DAY;
}

/** Gives a line's actual times once the entries are applied, or undefined if that leaves the line empty. */
export function actualAfter(
  { planned, actual }: SheetLine,
  { arrived, started, left, km }: Entries,
): Actual | undefined {
  const time = (field: Exclude<keyof Actual, 'km'>, text: string | null | undefined): number | undefined =>
    text === undefined ? actual?.[field] : text === null ? undefined : minutesNear(planned[field], text);
  const after = {
    arriveMin: time('arriveMin', arrived),
    startMin: time('startMin', started),
    departMin: time('departMin', left),
    km: km === undefined ? actual?.km : (km ?? undefined),
  };
  return Object.values(after).some((value) => value !== undefined) ? after : undefined;
}

/** The line as a row of a spreadsheet. */
export function recordOf({ date, vehicle, trip, place, actual }: SheetLine): ActualStop {
  const [arrived, started, left] = [actual?.arriveMin, actual?.startMin, actual?.departMin].map((minutes) =>
    minutes === undefined ? undefined : clockText(minutes % MINUTES_PER_DAY),
  );
  return { date, vehicle, trip, place, arrived, started, left, km: actual?.km };
}

/**
 * Gives words such as "arrived 07:30, left 07:45". The distance is not rounded, so lines that differ also read
 * differently.
 */
export function describeActual({ isDepot, actual }: SheetLine): string {
  const { arriveMin, startMin: started, departMin: left } = actual ?? {};
  const times = isDepot ? { started, left, 'came back': arriveMin } : { arrived: arriveMin, started, left };
  const words = Object.entries(times).map(
    ([verb, minutes]) => minutes !== undefined && `${verb} ${formatClock(minutes)}`,
  );
  const distance = actual?.km !== undefined && `${typedText(actual.km, { kind: 'number' })} km`;
  return [...words, distance].filter(Boolean).join(', ');
}

/** Why these times cannot be, if they cannot. */
export function faultOf({ isDepot, actual }: SheetLine): string | undefined {
  const { arriveMin, startMin, departMin, km } = actual ?? {};
  if (km !== undefined && !isDepot) return "has a distance, which belongs on the depot's line of its trip";
  const steps = isDepot
    ? { left: departMin, 'came back': arriveMin }
    : { arrived: arriveMin, started: startMin, left: departMin };
  const given = Object.entries(steps).filter((step): step is [string, number] => step[1] !== undefined);
  const at = given.findIndex(([, minutes], step) => step > 0 && minutes < given[step - 1][1]);
  const words = ([verb, minutes]: [string, number]): string => `${verb} at ${formatClock(minutes)}`;
  return at < 0 ? undefined : `${words(given[at])}, before it ${words(given[at - 1])}`;
}

/** Against the planned arrival; negative when early. */
export const lateMinOf = ({ planned, actual }: SheetLine): number | undefined =>
  actual?.arriveMin === undefined ? undefined : actual.arriveMin - Math.round(planned.arriveMin);

/** A stay that is no longer than the planned break shows that the driver rested elsewhere. */
const takenOf = (restMin: number, stayMin: number): number => (restMin < stayMin ? restMin : 0);

/**
 * Where no start was noted, service starts on arrival or after a break that was planned first, or else when the window
 * opens, if the vehicle was still there.
 */
export function startMinOf({
  planned: { openMin = -Infinity, rest = NO_REST },
  actual,
}: SheetLine): number | undefined {
  const { arriveMin, startMin, departMin = Infinity } = actual ?? {};
  if (startMin !== undefined || arriveMin === undefined) return startMin;
  const readyMin = arriveMin + takenOf(rest.beforeMin, departMin - arriveMin);
  return openMin < departMin ? Math.max(readyMin, openMin) : readyMin;
}

export const plannedServiceMinOf = ({ planned: { startMin, departMin, rest = NO_REST } }: SheetLine): number =>
  departMin - startMin - rest.afterMin;

export function actualServiceMinOf(line: SheetLine): number | undefined {
  const [startMin, departMin] = [startMinOf(line), line.actual?.departMin];
  if (line.isDepot || startMin === undefined || departMin === undefined) return undefined;
  return departMin - startMin - takenOf(line.planned.rest?.afterMin ?? 0, departMin - startMin);
}
