/** Why a vehicle cannot call at a dock at all. */
import { formatClock, formatDuration, MINUTES_PER_DAY, toSpan, toSpanOnShift } from '../../domain/clock.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import { type Direction, nameOf } from '../../domain/scenario.ts';
import { callAt, type Dock, earliestStart } from '../problem/dock.ts';
import { SLACK } from '../problem/precision.ts';
import type { Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { firstMinute } from '../evaluation/first-minute.ts';
import { leastBreaksMin } from '../evaluation/drivers.ts';
import type { TimedStop } from '../evaluation/timed-route.ts';
import { beyondLimit, type Change, changeSupplier, changeVehicle, type Obstacle } from './obstacle.ts';

/** A remedy names whole minutes, so it rounds to the side that works. */
const upToMinute = (minutes: number): number => Math.ceil(minutes - SLACK);

/** Finds a missing road, which no change to the day can cure. */
export function roadObstacle(
  territory: Territory,
  vehicle: Vehicle,
  { site, supplier }: Dock,
  direction?: Direction,
): Obstacle | undefined {
  const { outMin, backMin } = territory.quickestDrive(site, undefined, direction);
  if (outMin === Infinity) return { reason: `No road leads from the depot to ${nameOf(supplier)}.` };
  if (backMin === Infinity) return { reason: `No road leads from ${nameOf(supplier)} back to the depot.` };
  const own = territory.quickestDrive(site, vehicle, direction);
  if (own.outMin + own.backMin < Infinity) return undefined;
  return { reason: `${nameOf(vehicle.type)} has no legal road to ${nameOf(supplier)} and back.` };
}

/** Given that there are roads: what stops the vehicle from handling `pallets` there, even by the quickest way and with nothing else to do. */
export function timeObstacle(
  territory: Territory,
  vehicle: Vehicle,
  dock: Dock,
  pallets: number,
  direction?: Direction,
): Obstacle | undefined {
  const call = callAt(dock, pallets);
  const { outMin, backMin } = territory.quickestDrive(dock.site, vehicle, direction);
  const [truck, { id }] = [nameOf(vehicle.type), vehicle.type];
  if (vehicle.keepsEuHours && call.serviceMin > EU_HOURS.workStretchMin + SLACK)
    return beyondLimit(
      `Service takes ${formatDuration(call.serviceMin)}`,
      vehicle.type,
      (trucks) => `the driver of ${trucks} may work ${formatDuration(EU_HOURS.workStretchMin)} without a break`,
    );

  const arriveMin = vehicle.open + outMin + leastBreaksMin(vehicle, outMin, 0);
  const startMin = earliestStart(call.windows, arriveMin);
  if (startMin === Infinity) return missedWindows(territory, dock, call, upToMinute(arriveMin));

  // No remedy raises a limit past the law's, whether or not the vehicle type is planned under EU hours.
  const drivingMin = upToMinute(outMin + backMin);
  if (outMin + backMin > vehicle.maxDrivingMin + SLACK)
    return {
      ...beyondLimit(
        `The way there and back takes ${formatDuration(drivingMin)}`,
        vehicle.type,
        (trucks) => `${trucks} may drive ${formatDuration(vehicle.maxDrivingMin)}`,
      ),
      ...(drivingMin <= EU_HOURS.maxDrivingMin && {
        change: changeVehicle(`${truck} may drive ${formatDuration(drivingMin)}`, id, { maxDrivingMin: drivingMin }),
      }),
    };

  const shiftWith = (limits: Partial<Vehicle>): number =>
    territory.scheduler.shiftMinOver({ ...vehicle, maxShiftMin: Infinity, ...limits }, [call], [outMin, backMin]);
  const shiftMin = shiftWith({});
  if (shiftMin === Infinity) {
    const isBackBy = (close: number): boolean => shiftWith({ close, maxNightWorkMin: Infinity }) < Infinity;
    if (isBackBy(vehicle.close))
      return {
        reason: `A trip there reaches into the night, when the driver of ${truck} may work no more than ${formatDuration(vehicle.maxNightWorkMin)}.`,
      };
    const breaksMin = vehicle.breakMin + leastBreaksMin(vehicle, backMin, 0);
    const surelyBack = startMin + call.serviceMin + backMin + breaksMin + MINUTES_PER_DAY;
    return isBackBy(surelyBack)
      ? backTooLate(territory, vehicle, firstMinute(vehicle.close, surelyBack, isBackBy))
      : { reason: `With the breaks that its driver must take, ${truck} misses the supplier's hours.` };
  }
  if (shiftMin <= vehicle.maxShiftMin + SLACK) return undefined;
  const neededMin = upToMinute(shiftMin);
  const needed = formatDuration(neededMin);
  return {
    ...beyondLimit(
      `A trip there takes ${needed}`,
      vehicle.type,
      (trucks) => `a shift of ${trucks} may last ${formatDuration(vehicle.maxShiftMin)}`,
    ),
    ...(neededMin <= EU_HOURS.maxShiftMin &&
      drivingMin <= Math.max(EU_HOURS.maxDrivingMin, vehicle.type.maxDrivingMin ?? 0) && {
        change: changeVehicle(`a shift of ${truck} may last ${needed}`, id, { maxShiftMin: neededMin }),
      }),
  };
}

/** Keeps the supplier's last window open until `closeMin`, and says when it closes now. It must have one. */
export function laterClosing(
  { scenario }: Territory,
  { supplier }: Dock,
  closeMin: number,
): Change & { closesMin: number } {
  const spans = (supplier.windows ?? [])
    .map((window) => toSpanOnShift(window, scenario.depot.window))
    .sort((a, b) => b.close - a.close);
  const windows = spans.map((span, i) => (i === 0 ? { ...span, close: closeMin } : span));
  return { ...changeSupplier(`the window closes at ${formatClock(closeMin)}`, { windows }), closesMin: spans[0].close };
}

function missedWindows(territory: Territory, dock: Dock, { serviceMin }: TimedStop, arriveMin: number): Obstacle {
  const name = nameOf(dock.supplier);
  const { bufferMin } = territory.scenario.rules;
  const finishMin = dock.finishWindows ? upToMinute(serviceMin) : 0;
  if (dock.windows.length === 0)
    return {
      reason: `${name} is closed on this day.`,
      change: changeSupplier(`${name} opens at ${formatClock(arriveMin)}`, {
        windows: [{ open: arriveMin, close: arriveMin + finishMin }],
      }),
    };
  if (finishMin > 0) {
    const startMin = Math.max(arriveMin, dock.windows[dock.windows.length - 1].open);
    return {
      reason: `Service takes ${formatDuration(finishMin)} and must end within a window, and none has the time after the earliest arrival, ${formatClock(arriveMin)}.`,
      change: laterClosing(territory, dock, upToMinute(startMin + Math.max(bufferMin, finishMin))),
    };
  }
  const change = laterClosing(territory, dock, upToMinute(arriveMin + bufferMin));
  const window = dock.windows.length > 1 ? 'last window' : 'window';
  const buffer = bufferMin > 0 ? `, service must start ${formatDuration(bufferMin)} before that,` : '';
  return {
    reason: `The ${window} closes at ${formatClock(change.closesMin)}${buffer} and the earliest arrival is ${formatClock(arriveMin)}.`,
    change,
  };
}

function backTooLate({ scenario }: Territory, vehicle: Vehicle, returnMin: number): Obstacle {
  const depotHours = toSpan(scenario.depot.window);
  const [truck, back] = [nameOf(vehicle.type), formatClock(returnMin)];
  if (depotHours.close > vehicle.close)
    return {
      reason: `${truck} is available until ${formatClock(vehicle.close)} and would be back at ${back} at the earliest.`,
      change: changeVehicle(`${truck} is available until ${back}`, vehicle.type.id, {
        available: { open: vehicle.open, close: returnMin },
      }),
    };
  return {
    reason: `The depot closes at ${formatClock(depotHours.close)} and the earliest return is ${back}.`,
    change: {
      condition: `the depot stays open until ${back}`,
      apply: (day) => ({ ...day, depot: { ...day.depot, window: { open: depotHours.open, close: returnMin } } }),
    },
  };
}
