/** What typed or imported records would change. The preview and the saving both come from here, so they agree. */
import { spelledAmong } from '../../domain/cells/references.ts';
import { groupBy } from '../../domain/collections.ts';
import {
  actualAfter,
  describeActual,
  faultOf,
  lineKey,
  type Entries,
  type SheetLine,
} from '../../domain/comparison/actuals.ts';
import { faultsOfOrder, type DayLine } from '../../domain/comparison/day-sheets.ts';
import type { InputFault } from '../../domain/input-error.ts';
import { didYouMean } from '../../domain/nearest-name.ts';
import type { ActualStop } from '../../domain/tables/actuals.ts';
import { saveActuals } from '../../store/history/actuals.ts';
import { remembering, todaysIdOf } from '../../store/master-keys.ts';
import type { Store } from '../../store/rows.ts';
import { linesOfDay } from './released-lines.ts';

type LineRecord = Omit<ActualStop, keyof Entries> & Entries;

export interface LineChange {
  before: DayLine;
  after: SheetLine;
}

/** Nothing may be saved while there are faults. */
export interface Noting {
  changes: LineChange[];
  faults: InputFault[];
}

function whyNoLine(lines: SheetLine[], { vehicle, trip }: LineRecord): string {
  if (lines.length === 0) return 'that day has no released plan';
  const own = lines.filter((line) => line.vehicle === vehicle);
  const vehicles = new Set(lines.map((line) => line.vehicle));
  if (own.length === 0) return `the released plan has no such vehicle${didYouMean(vehicle, vehicles)}`;
  return own.some((line) => line.trip === trip)
    ? 'the released plan has no stop there on that trip'
    : `that vehicle has no trip ${trip}`;
}

function noteOnDay(lines: DayLine[], records: LineRecord[], isReordered: boolean): Noting {
  // A visit that was noted on an earlier release can also be found by its line on that sheet.
  const byKey = new Map<string, DayLine>(
    lines.flatMap((line) => [line, line.notedAs ?? []].flat()).map((line) => [lineKey(line), line]),
  );
  const vehicles = [...new Set([...byKey.values()].map((line) => line.vehicle))];
  const named = new Set<string>();
  const { changes, faults }: Noting = { changes: [], faults: [] };
  for (const given of records) {
    const record = { ...given, vehicle: spelledAmong(vehicles, given.vehicle) };
    const before = byKey.get(lineKey(record));
    const refuse = (cause: string): void =>
      void faults.push({ place: `${record.date}, ${record.vehicle}, ${before?.name ?? record.place}`, cause });
    if (!before) {
      refuse(whyNoLine(lines, record));
      continue;
    }
    const { notedAs, isWithdrawn, ...line } = before;
    const after = { ...line, actual: actualAfter(line, record) };
    const visit = lineKey(notedAs ?? line);
    const cause = faultOf(after) ?? (named.has(visit) ? 'is given twice' : undefined);
    named.add(visit);
    if (cause) refuse(cause);
    else if (describeActual(after) !== describeActual(line)) changes.push({ before, after });
  }

  // Times that were noted on another vehicle's sheet say nothing about the order of this one's stops.
  const ownActual = (line: DayLine): SheetLine['actual'] => (line.notedAs ? undefined : line.actual);
  const changed = new Map(changes.map(({ after }) => [lineKey(after), after]));
  const driven = lines
    .filter((line) => !line.isWithdrawn)
    .map((line) => changed.get(lineKey(line)) ?? { ...line, actual: ownActual(line) });
  const earlier = new Map(changes.map(({ before }) => [lineKey(before), ownActual(before)]));
  return { changes, faults: [...faults, ...faultsOfOrder(driven, earlier, isReordered)] };
}

/** With `isReordered`, the stops of a trip may have been driven in any order. */
export function notingOf(store: Store, records: LineRecord[], isReordered: boolean): Noting {
  // A sheet has the name that its vehicle had when it was printed.
  const toToday = remembering(store, todaysIdOf);
  const renamed = records.map((record) => ({ ...record, vehicle: toToday('vehicles', record.vehicle) }));
  const days = [...groupBy(renamed, (record) => record.date)].map(([date, own]) =>
    noteOnDay(linesOfDay(store, date), own, isReordered),
  );
  return { changes: days.flatMap((day) => day.changes), faults: days.flatMap((day) => day.faults) };
}

/** A visit that is noted again on a later release's sheet is taken off the earlier sheet. */
export function saveChanges(store: Store, changes: LineChange[]): void {
  const vacated = changes.flatMap(({ before }) => (before.notedAs ? { ...before.notedAs, actual: undefined } : []));
  saveActuals(store, [...vacated, ...changes.map(({ after }) => after)]);
}
