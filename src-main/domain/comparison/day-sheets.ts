/** A day's returned sheets as a whole: which line stands for which visit, and whether the times follow each other. */
import { formatClock } from '../clock.ts';
import { groupBy, sortedBy } from '../collections.ts';
import type { InputFault } from '../input-error.ts';
import { lineKey, type Actual, type SheetLine } from './actuals.ts';

export interface DayLine extends SheetLine {
  /** The line of an earlier release on which this visit was noted, under another vehicle or trip. */
  notedAs?: SheetLine;
  /** It was noted on an earlier release, and the present one has no line for it. */
  isWithdrawn?: boolean;
}

/** What stays the same when a later release gives the work to another vehicle: a stop's place, or a trip's length. */
export const visitKey = ({ place, isDepot, planned }: SheetLine): string =>
  JSON.stringify([place, isDepot ? planned.km : null]);

/** The present release's lines with what has been noted for them, and then the noted lines that it has no place for. */
export function joinLines(planned: SheetLine[], noted: SheetLine[]): DayLine[] {
  const notedByKey = new Map(noted.map((line) => [lineKey(line), line]));
  const plannedKeys = new Set(planned.map(lineKey));
  const earlier = groupBy(
    noted.filter((line) => !plannedKeys.has(lineKey(line))),
    visitKey,
  );
  const lines = planned.map((line): DayLine => {
    const own = notedByKey.get(lineKey(line));
    const notedAs = own ? undefined : earlier.get(visitKey(line))?.shift();
    return own ?? (notedAs ? { ...line, actual: notedAs.actual, notedAs } : line);
  });
  return [...lines, ...[...earlier.values()].flat().map((line) => ({ ...line, isWithdrawn: true }))];
}

/**
 * Two workstations may each have noted one visit, on the sheets of different releases. No more visits count than any
 * one release had planned, and the present release's come first. `releases` are their lines, the present one first.
 */
export function countedOnce(noted: SheetLine[], releases: SheetLine[][]): SheetLine[] {
  const present = new Set(releases[0].map(lineKey));
  const planned = releases.map((lines) => groupBy(lines, visitKey));
  return [...groupBy(noted, visitKey)].flatMap(([visit, lines]) => {
    const most = Math.max(1, ...planned.map((visits) => visits.get(visit)?.length ?? 0));
    return sortedBy(lines, (line) => (present.has(lineKey(line)) ? 0 : 1)).slice(0, most);
  });
}

export const sheetName = ({ vehicle, trip }: Pick<SheetLine, 'vehicle' | 'trip'>): string =>
  trip > 1 ? `${vehicle}, trip ${trip}` : vehicle;

interface Moment {
  line: SheetLine;
  minutes: number;
  words: string;
  isNew: boolean;
}

type Time = Exclude<keyof Actual, 'km'>;

const VERBS: Record<Time, string> = { arriveMin: 'arrived at', startMin: 'started at', departMin: 'left' };
const TIMES = Object.keys(VERBS) as Time[];

/**
 * The first time of each vehicle's day that lies before an earlier one. `lines` are in the order of the plan, and
 * `before` has what the changed ones held. Two times that were both there already are not held against a change.
 */
export function faultsOfOrder(
  lines: SheetLine[],
  before: ReadonlyMap<string, Actual | undefined>,
  isReordered: boolean,
): InputFault[] {
  function momentsOf(line: SheetLine, times: Time[]): Moment[] {
    const key = lineKey(line);
    return times.flatMap((time) => {
      const minutes = line.actual?.[time];
      if (minutes === undefined) return [];
      const verb = line.isDepot && time === 'arriveMin' ? 'came back to' : VERBS[time];
      const isNew = before.has(key) && before.get(key)?.[time] !== minutes;
      return { line, minutes, isNew, words: `${verb} ${line.name} at ${formatClock(minutes)}` };
    });
  }
  function momentsOfTrip([depot, ...stops]: SheetLine[]): Moment[] {
    const visits = stops.map((stop) => momentsOf(stop, TIMES)).filter((moments) => moments.length > 0);
    const driven = isReordered ? sortedBy(visits, ([first]) => first.minutes) : visits;
    return [...momentsOf(depot, ['departMin']), ...driven.flat(), ...momentsOf(depot, ['arriveMin'])];
  }
  return [...groupBy(lines, (line) => line.vehicle).values()].flatMap((own) => {
    const moments = [...groupBy(own, (line) => line.trip).values()].flatMap(momentsOfTrip);
    for (const [at, moment] of moments.entries()) {
      const later = moments
        .slice(0, at)
        .findLast((each) => each.minutes > moment.minutes && (each.isNew || moment.isNew));
      if (later)
        return {
          place: `${moment.line.date}, ${sheetName(moment.line)}`,
          cause: `${moment.words}, before it ${later.words}`,
        };
    }
    return [];
  });
}
