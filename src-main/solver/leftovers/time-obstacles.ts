/** Why a vehicle cannot call at a dock at all. */
import { formatClock, formatDuration, toSpan, toSpanOnShift } from '../../domain/clock.ts';
import { nameOf } from '../../domain/scenario.ts';
import { type Dock, earliestStart } from '../problem/dock.ts';
import { SLACK } from '../problem/precision.ts';
import type { Territory } from '../problem/territory.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { firstMinute } from '../evaluation/first-minute.ts';
import { breaksDue } from '../evaluation/drivers.ts';
import { type Change, changeSupplier, changeVehicle, type Obstacle } from './obstacle.ts';

/** A remedy names whole minutes, so it rounds to the side that works. */
const upToMinute = (minutes: number): number => Math.ceil(minutes - SLACK);

/** What stops every vehicle alike. */
export function roadObstacle(territory: Territory, { site, supplier }: Dock): Obstacle | undefined {
  const { outMin, backMin } = territory.quickestDrive(site);
  if (outMin === Infinity) return { reason: `No road leads from the depot to ${nameOf(supplier)}.` };
  return backMin === Infinity ? { reason: `No road leads from ${nameOf(supplier)} back to the depot.` } : undefined;
}

/** Given that there are roads: what stops the vehicle from handling `pallets` there, even by the quickest way and with nothing else to do. */
export function timeObstacle(
  territory: Territory,
  vehicle: Vehicle,
  dock: Dock,
  pallets: number,
): Obstacle | undefined {
  const { supplier, site, windows } = dock;
  const { outMin, backMin } = territory.quickestDrive(site);
  const [truck, { id }] = [nameOf(vehicle.type), vehicle.type];

  const arriveMin = vehicle.open + outMin + breaksDue(outMin, vehicle) * vehicle.breakMin;
  if (earliestStart(windows, arriveMin) === Infinity) return missedWindows(territory, dock, upToMinute(arriveMin));

  const drivingMin = upToMinute(outMin + backMin);
  if (outMin + backMin > vehicle.maxDrivingMin + SLACK)
    return {
      reason: `The way there and back takes ${formatDuration(drivingMin)}, and ${truck} may drive ${formatDuration(vehicle.maxDrivingMin)}.`,
      change: changeVehicle(`${truck} may drive ${formatDuration(drivingMin)}`, id, { maxDrivingMin: drivingMin }),
    };

  const call = { site, windows, serviceMin: supplier.serviceMin + supplier.serviceMinPerPallet * pallets };
  const shiftIfBackBy = (close: number): number =>
    territory.scheduler.shiftMinOver({ ...vehicle, close, maxShiftMin: Infinity }, [call], [outMin, backMin]);
  const shiftMin = shiftIfBackBy(vehicle.close);
  if (shiftMin === Infinity) {
    const surelyBack =
      earliestStart(windows, arriveMin) +
      call.serviceMin +
      backMin +
      (1 + breaksDue(backMin, vehicle)) * vehicle.breakMin;
    return backTooLate(
      territory,
      vehicle,
      firstMinute(vehicle.close, surelyBack, (close) => shiftIfBackBy(close) < Infinity),
    );
  }
  if (shiftMin <= vehicle.maxShiftMin + SLACK) return undefined;
  const needed = formatDuration(upToMinute(shiftMin));
  return {
    reason: `A trip there takes ${needed}, and a shift of ${truck} may last ${formatDuration(vehicle.maxShiftMin)}.`,
    change: changeVehicle(`a shift of ${truck} may last ${needed}`, id, { maxShiftMin: upToMinute(shiftMin) }),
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

function missedWindows(territory: Territory, dock: Dock, arriveMin: number): Obstacle {
  const name = nameOf(dock.supplier);
  const { bufferMin } = territory.scenario.rules;
  if (dock.windows.length === 0)
    return {
      reason: `${name} is closed on this day.`,
      change: changeSupplier(`${name} opens at ${formatClock(arriveMin)}`, {
        windows: [{ open: arriveMin, close: arriveMin }],
      }),
    };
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
