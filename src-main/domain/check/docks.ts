/** What vehicles must take turns at: the plant's docks, and suppliers that serve only so many at once. */
import { formatClock, type Span, toSpan } from '../clock.ts';
import { groupBy } from '../collections.ts';
import {
  describeSlot,
  DOCK_WORK,
  dockNumberOf,
  type Docks,
  type DockWork,
  needsSlot,
  palletsAtPlant,
  slotMinFor,
  slotOf,
} from '../dock-slots.ts';
import type { Lookups } from '../lookups.ts';
import type { DockSlot } from '../plan.ts';
import { serviceMinOf } from '../route-figures.ts';
import { nameOf } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { formatCount } from '../units.ts';
import { formatList, formatMinutes, formatMiss, formatSpan } from '../wording.ts';
import type { Trip } from './trip.ts';
import type { Report, ViolationCode } from './violation.ts';

const SLACK = tolerances.minutes;
const DONE = { loading: 'loaded', unloading: 'unloaded' } as const;

const spanOf = ({ startMin, endMin }: DockSlot): Span => ({ open: startMin, close: endMin });

function checkSlot(lookups: Lookups, docks: Docks, trip: Trip, work: DockWork, report: Report): void {
  const { route } = trip;
  const slot = route[work];
  if (!slot) {
    const when =
      work === 'loading' ? `leaves at ${formatClock(route.departMin)}` : `returns at ${formatClock(route.returnMin)}`;
    return report('dock-slot-missing', trip.place(), `${route.vehicle} ${when}, but has no dock slot for ${work}.`);
  }
  const { dock, startMin, endMin } = slot;
  const subject = `${route.vehicle} is ${DONE[work]} at ${describeSlot(lookups.scenario.depot, slot)}`;
  const fault = (code: ViolationCode, text: string): void => report(code, trip.place(), `${subject}, ${text}.`);
  if (!Number.isInteger(dock) || dock < 1 || dock > docks.count) {
    fault('dock-unknown', `but the plant has ${formatCount(docks.count, 'dock')}${docks.numbers ? ' open' : ''}`);
  }
  const takesMin = slotMinFor(docks, palletsAtPlant(route, work));
  if (endMin - startMin < takesMin - SLACK) fault('dock-slot-time', `but ${work} takes ${formatMinutes(takesMin)}`);
  if (work === 'loading' && endMin > route.departMin + SLACK) {
    fault('dock-slot-time', `but leaves ${formatMiss(endMin - route.departMin)} before that ends`);
  }
  if (work === 'unloading' && startMin < route.returnMin - SLACK) {
    fault('dock-slot-time', `but returns ${formatMiss(route.returnMin - startMin)} after that begins`);
  }
  const hours = toSpan(lookups.scenario.depot.window);
  if (startMin < hours.open - SLACK || endMin > hours.close + SLACK) {
    fault('depot-hours', `but the depot is open ${formatSpan(hours)}`);
  }
}

/** `trips` are one vehicle's, earliest first. Trips that themselves overlap are named as a fault of reloading. */
export function checkTurnaround(lookups: Lookups, trips: Trip[], report: Report): void {
  trips.slice(1).forEach((trip, before) => {
    const [last, next] = [trips[before].route, trip.route];
    const [unloading, loading] = [slotOf(lookups, last, 'unloading'), slotOf(lookups, next, 'loading')];
    const [freeMin, beginMin] = [unloading?.endMin ?? last.returnMin, loading?.startMin ?? next.departMin];
    if ((!unloading && !loading) || beginMin >= freeMin - SLACK) return;
    const begins = `${loading ? 'is loaded from' : 'leaves at'} ${formatClock(beginMin)}`;
    const busy = `${unloading ? 'is unloaded' : 'is out'} until ${formatClock(freeMin)}`;
    report('dock-slot-time', trip.place(), `${next.vehicle} ${begins}, but ${busy} from the trip before.`);
  });
}

/** Yields each use that begins while `most` others are going on, together with those others. */
function* usesBeyond<Use extends Span>(most: number, uses: readonly Use[]): Generator<[Use, Use[]]> {
  let going: Use[] = [];
  for (const use of [...uses].sort((a, b) => a.open - b.open || a.close - b.close)) {
    going = going.filter((other) => other.close > use.open + SLACK);
    if (going.length >= most) yield [use, going.slice(-most)];
    going.push(use);
  }
}

export function checkDocks(lookups: Lookups, trips: Trip[], report: Report): void {
  const { docks } = lookups.scenario.depot;
  if (!docks) return;
  const needed = trips.flatMap((trip) =>
    DOCK_WORK.filter((work) => needsSlot(lookups, trip.route, work)).map((work) => ({ trip, work })),
  );
  for (const { trip, work } of needed) checkSlot(lookups, docks, trip, work, report);
  const booked = needed.flatMap(({ trip, work }) => {
    const slot = trip.route[work];
    return slot ? { trip, work, dock: slot.dock, ...spanOf(slot) } : [];
  });
  const words = (use: (typeof booked)[number]): string =>
    `${use.trip.route.vehicle} is ${DONE[use.work]} ${formatSpan(use)}`;
  for (const [dock, uses] of groupBy(booked, (use) => use.dock))
    for (const [use, [other]] of usesBeyond(1, uses))
      report(
        'dock-taken',
        use.trip.place(),
        `Dock ${dockNumberOf(lookups.scenario.depot, dock)} is booked twice: ${words(other)}, and ${words(use)}.`,
      );
}

export function checkSuppliersTurns({ suppliers }: Lookups, trips: Trip[], report: Report): void {
  const services = trips.flatMap((trip) =>
    trip.route.stops.flatMap((stop, at) => {
      const supplier = suppliers.get(stop.supplier);
      if (supplier?.maxVehicles === undefined) return [];
      const serviceMin = serviceMinOf(supplier, stop);
      // A service that takes no time needs no turn.
      return serviceMin > SLACK ? { supplier, trip, at, open: stop.startMin, close: stop.startMin + serviceMin } : [];
    }),
  );
  for (const [supplier, uses] of groupBy(services, (use) => use.supplier)) {
    const { maxVehicles = Infinity } = supplier;
    for (const [{ trip, at, open }, others] of usesBeyond(maxVehicles, uses)) {
      const served = formatList(others.map((use) => `${use.trip.route.vehicle} until ${formatClock(use.close)}`));
      const limit = `it takes ${formatCount(maxVehicles, 'vehicle')} at a time, and serves ${served}`;
      const message = `${trip.route.vehicle} at ${nameOf(supplier)}: service starts at ${formatClock(open)}, but ${limit}.`;
      report('supplier-busy', trip.place(at), message);
    }
  }
}
