/** Which drivers need new sheets when one plan takes the place of another. */
import { canonicalJson } from './canonical-json.ts';
import { formatClock } from './clock.ts';
import { describeSlot, DOCK_WORK, slotOf } from './dock-slots.ts';
import { duesOf } from './due-times.ts';
import { lookupsOf, nameIn, type Lookups } from './lookups.ts';
import { freightAsPrinted } from './parts/pallet-contents.ts';
import type { Plan, Route } from './plan.ts';
import { tripsByVehicle } from './route-figures.ts';
import type { Scenario } from './scenario.ts';

export interface SheetChange {
  vehicle: string;
  driver?: string;
  change: 'new' | 'changed' | 'withdrawn' | 'same';
  /** For a changed sheet, what differs: "Adds Acme", "Other times". */
  details: string[];
}

export interface Planned {
  input: Scenario;
  plan: Plan;
  /** On the earlier of two plans, the pallets that had been loaded or unloaded when the later one was made. */
  handled?: ReadonlySet<string>;
}

/** One vehicle's day. */
interface Shift extends Pick<Planned, 'handled'> {
  lookups: Lookups;
  trips: Route[];
}

const stopsOf = ({ trips }: Shift): Route['stops'] => trips.flatMap(({ stops }) => stops);

/** All that a vehicle's sheets show beside its driver and its calls, by the words that tell of a change in it. */
const ASPECTS: Record<string, (shift: Shift) => unknown> = {
  'Other order of stops': ({ trips }) => trips.map(({ stops }) => stops.map(({ supplier }) => supplier)),
  'Other times': ({ trips }) =>
    trips.map(({ departMin, returnMin, stops, breaks = [] }) =>
      [
        departMin,
        ...stops.flatMap((stop) => [stop.arriveMin, stop.startMin, stop.departMin]),
        ...breaks.flatMap(({ startMin, minutes }) => [startMin, startMin + minutes]),
        returnMin,
      ].map(formatClock),
    ),
  'Other dock slots': ({ lookups, trips }) =>
    trips.flatMap((trip) =>
      DOCK_WORK.flatMap((work) => slotOf(lookups, trip, work) ?? []).map((slot) =>
        describeSlot(lookups.scenario.depot, slot),
      ),
    ),
  'Other due times': ({ lookups, trips }) =>
    trips
      .flatMap((trip) => duesOf(lookups, trip).flat())
      .map(({ dueMin, accepted }) => canonicalJson([dueMin, accepted]))
      .sort(),
  'Other freight': (shift) =>
    stopsOf(shift)
      .flatMap(({ unload, load, loose }) =>
        freightAsPrinted(shift.lookups, { pallets: [...unload, ...load], loose }, shift.handled),
      )
      .sort(),
  'Other places in the truck': ({ trips }) =>
    trips.map(({ stowage, stops }) => [
      stowage.map(canonicalJson).sort(),
      stops.map(({ unload, load }) => [unload, load]),
    ]),
  "Other suppliers' details": (shift) =>
    stopsOf(shift)
      .map(({ supplier }) => shift.lookups.suppliers.get(supplier))
      .map((site) => canonicalJson([site?.name, site?.address, site?.contact, site?.dockNotes, site?.windows]))
      .sort(),
  'Other type of vehicle': ({ trips }) => trips[0].vehicleType,
};

/** The suppliers that only the first calls at. */
function onlyIn(one: Shift, other: Shift): string[] {
  const shared = new Set(stopsOf(other).map(({ supplier }) => supplier));
  const own = new Set(stopsOf(one).map(({ supplier }) => supplier));
  return [...own].filter((id) => !shared.has(id)).map((id) => nameIn(one.lookups.suppliers, id));
}

function differences(before: Shift, after: Shift): string[] {
  const [added, dropped] = [onlyIn(after, before), onlyIn(before, after)];
  const [wasDriver, driver] = [before.trips[0].driver, after.trips[0].driver];
  const ofCalls = [
    ...(added.length > 0 ? [`Adds ${added.join(', ')}`] : []),
    ...(dropped.length > 0 ? [`Drops ${dropped.join(', ')}`] : []),
  ];
  // Other calls change nearly all the rest, which goes without saying.
  const others = Object.keys(ASPECTS).filter(
    (words) => canonicalJson(ASPECTS[words](before)) !== canonicalJson(ASPECTS[words](after)),
  );
  return [
    ...(driver === wasDriver ? [] : [wasDriver ? `Other driver, in place of ${wasDriver}` : 'Now has a driver']),
    ...(ofCalls.length > 0 ? ofCalls : others),
  ];
}

function shiftsOf({ input, plan }: Planned, handled: Planned['handled']): Map<string, Shift> {
  const lookups = lookupsOf(input, plan);
  return new Map([...tripsByVehicle(plan.routes)].map(([vehicle, trips]) => [vehicle, { lookups, trips, handled }]));
}

/** Every vehicle of either plan. */
export function sheetChanges(earlier: Planned, later: Planned): SheetChange[] {
  const [before, after] = [earlier, later].map((each) => shiftsOf(each, earlier.handled));
  return [...new Map([...before, ...after])].map(([vehicle, shift]) => {
    const was = before.get(vehicle);
    const details = was && was !== shift ? differences(was, shift) : [];
    const change = !was ? 'new' : was === shift ? 'withdrawn' : details.length > 0 ? 'changed' : 'same';
    return { vehicle, driver: shift.trips[0].driver, change, details };
  });
}
