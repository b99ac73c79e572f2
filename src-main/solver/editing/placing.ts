/** Puts a stop where the dispatcher asks. */
import { InputError } from '../../domain/input-error.ts';
import type { Destination } from '../../domain/plan-edit.ts';
import { vehicleNamed } from '../problem/named-drivers.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Stop } from '../problem/stop.ts';
import type { Duty, Roster } from './roster.ts';

type OnRoute = Exclude<Destination, { place: 'carrier' }>;

/** The cheapest places are tried with the deeper search for a layout; the rest with the quick one. */
const DEEP_TRIES = 5;

/** A duty as it would be with the stop in it. */
interface Trial {
  duty?: Duty;
  vehicle: Vehicle;
  trips: Stop[][];
}

export function routeAt(roster: Roster, route: number): { duty: Duty; trip: Stop[] } {
  const found = roster.routes[route];
  if (!found) throw new InputError(`The plan has no route ${route + 1}.`);
  return found;
}

export function dutyNamed(roster: Roster, name: string): Duty {
  const duty = roster.duties.find((other) => other.name === name);
  if (!duty) throw new InputError(`The plan has no vehicle "${name}".`);
  return duty;
}

function idleVehicles({ itineraries, day }: Roster): Vehicle[] {
  return day.territory.vehicles.filter(
    (vehicle) => itineraries.filter((route) => route.vehicle === vehicle).length < vehicle.count,
  );
}

/** Finds the vehicle of that name. Without a name, it prefers a vehicle of the type that is idle. */
export function vehicleOfType(roster: Roster, id: string, name?: string): Vehicle {
  const { vehicles } = roster.day.territory;
  const idle = name === undefined ? idleVehicles(roster).find(({ type }) => type.id === id) : undefined;
  const vehicle = idle ?? vehicleNamed(vehicles, id, name);
  if (!vehicle) throw new InputError(`The scenario has no vehicle type "${id}".`);
  return vehicle;
}

/**
 * Gives false if the best place was asked for and none keeps the rules. A place that the user chose is taken, whatever
 * it breaks.
 */
export function place(roster: Roster, stop: Stop, to: OnRoute): boolean {
  const trial = trialFor(roster, stop, to);
  if (!trial) return false;
  const { duty, vehicle, trips } = trial;
  if (duty) Object.assign(duty, { trips, written: undefined });
  else roster.duties.push({ ...roster.freeName(vehicle), vehicle, trips });
  return true;
}

function trialFor(roster: Roster, stop: Stop, to: OnRoute): Trial | undefined {
  if (to.place === 'new-vehicle') return { vehicle: vehicleOfType(roster, to.vehicleType), trips: [[stop]] };
  if (to.place === 'new-trip') {
    const duty = dutyNamed(roster, to.vehicle);
    return { duty, vehicle: duty.vehicle, trips: [...duty.trips, [stop]] };
  }
  if (to.place === 'best') return bestAnywhere(roster, stop);
  const { duty, trip } = routeAt(roster, to.route);
  if (to.stop !== undefined) return onTrip(roster, duty, trip, stop, Math.min(to.stop, trip.length));
  const trials = alongTrip(roster, duty, trip, stop);
  const kmOf = (trial: Trial): number => roster.day.evaluator.kmOf(trial.vehicle, roster.itineraryOf(trial).stops);
  return cheapestValid(roster, trials) ?? trials.reduce((a, b) => (kmOf(b) < kmOf(a) ? b : a));
}

/** A supplier that a trip calls at already is not called at twice: the freight joins that stop. */
function onTrip(roster: Roster, duty: Duty, trip: Stop[], stop: Stop, index: number): Trial {
  const changed = trip.some(({ site }) => site === stop.site)
    ? trip.map((planned) =>
        planned === trip.find(({ site }) => site === stop.site) ? roster.joined(planned, stop.pieces) : planned,
      )
    : [...trip.slice(0, index), stop, ...trip.slice(index)];
  return { duty, vehicle: duty.vehicle, trips: duty.trips.map((other) => (other === trip ? changed : other)) };
}

function alongTrip(roster: Roster, duty: Duty, trip: Stop[], stop: Stop): Trial[] {
  const places = trip.some(({ site }) => site === stop.site) ? 1 : trip.length + 1;
  return Array.from({ length: places }, (_, index) => onTrip(roster, duty, trip, stop, index));
}

/** Tries first a stop that the supplier has already, then that stop moved elsewhere, and last a new stop. */
function bestAnywhere(roster: Roster, stop: Stop): Trial | undefined {
  const all = roster.duties.flatMap((duty) =>
    duty.trips.flatMap((trip) => (trip.some(({ site }) => site === stop.site) ? { duty, trip } : [])),
  );
  const calls = all.filter(({ duty }) => !roster.isLocked(duty));
  const joining = cheapestValid(
    roster,
    calls.flatMap(({ duty, trip }) => alongTrip(roster, duty, trip, stop)),
  );
  if (joining) return joining;
  if (calls.length === 1 && all.length === 1 && !roster.locks.suppliers.includes(stop.dock.supplier.id)) {
    const [{ duty, trip }] = calls;
    const index = trip.findIndex(({ site }) => site === stop.site);
    const [earlier] = trip.splice(index, 1);
    const { vehicle, stops } = roster.itineraryOf(duty);
    const restIsValid = stops.length === 0 || roster.day.evaluator.costOf(vehicle, stops, true) < Infinity;
    const moved = restIsValid
      ? cheapestValid(roster, everyPlace(roster, roster.joined(earlier, stop.pieces)))
      : undefined;
    if (moved) {
      duty.written = undefined;
      return moved;
    }
    trip.splice(index, 0, earlier);
  }
  if (all.length > 0 && roster.day.territory.scenario.rules.splitVisits === 'never') return undefined;
  return cheapestValid(roster, everyPlace(roster, stop));
}

function everyPlace(roster: Roster, stop: Stop): Trial[] {
  const duties = roster.duties.filter((duty) => !roster.isLocked(duty));
  const idle = idleVehicles(roster);
  const ownTrips = (duty: Duty): Trial[] =>
    Array.from({ length: duty.trips.length + 1 }, (_, i) => ({
      duty,
      vehicle: duty.vehicle,
      trips: [...duty.trips.slice(0, i), [stop], ...duty.trips.slice(i)],
    }));
  return [
    ...duties.flatMap((duty) => [
      ...duty.trips.flatMap((trip) => alongTrip(roster, duty, trip, stop)),
      ...ownTrips(duty),
    ]),
    ...idle.map((vehicle) => ({ vehicle, trips: [[stop]] })),
  ];
}

function cheapestValid(roster: Roster, trials: readonly Trial[]): Trial | undefined {
  const { day } = roster;
  const priced = trials.flatMap((trial) => {
    const { vehicle, stops } = roster.itineraryOf(trial);
    if (!day.loading.withinCapacity(vehicle, stops)) return [];
    const before = trial.duty ? roster.itineraryOf(trial.duty).stops : [];
    const price =
      day.evaluator.priceOf(vehicle, stops) - (before.length > 0 ? day.evaluator.priceOf(vehicle, before) : 0);
    return Number.isFinite(price) ? { trial, stops, price } : [];
  });
  return priced
    .sort((a, b) => a.price - b.price)
    .find(({ trial, stops }, rank) => day.loading.stows(trial.vehicle, stops, rank < DEEP_TRIES))?.trial;
}
