/** Why a vehicle cannot call at a dock at all. */
import { formatClock, formatDuration, MINUTES_PER_DAY, toSpan, toSpanOnShift } from '../../domain/clock.ts';
import { EU_HOURS } from '../../domain/eu-hours.ts';
import { supplierName, typeName } from '../../domain/language/made-names.ts';
import { phrase } from '../../domain/language/phrase.ts';
import type { Direction } from '../../domain/scenario.ts';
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
  const to = { supplier: supplierName(supplier) };
  if (outMin === Infinity) return { sentence: phrase('No road leads from the depot to {supplier}.', to) };
  if (backMin === Infinity) return { sentence: phrase('No road leads from {supplier} back to the depot.', to) };
  const own = territory.quickestDrive(site, vehicle, direction);
  if (own.outMin + own.backMin < Infinity) return undefined;
  return {
    sentence: phrase('{truck} has no legal road to {supplier} and back.', { truck: typeName(vehicle.type), ...to }),
  };
}

/**
 * Finds what stops the vehicle from handling `pallets` at the dock, even by the quickest way and with nothing else to do.
 * It assumes that there are roads.
 */
export function timeObstacle(
  territory: Territory,
  vehicle: Vehicle,
  dock: Dock,
  pallets: number,
  direction?: Direction,
): Obstacle | undefined {
  const call = callAt(dock, pallets);
  const { outMin, backMin } = territory.quickestDrive(dock.site, vehicle, direction);
  const [truck, { id }] = [typeName(vehicle.type), vehicle.type];
  if (vehicle.keepsEuHours && call.serviceMin > EU_HOURS.workStretchMin + SLACK)
    return beyondLimit(
      phrase('Service takes {time}', { time: formatDuration(call.serviceMin) }),
      vehicle.type,
      (trucks) =>
        phrase('the driver of {trucks} may work {time} without a break', {
          trucks,
          time: formatDuration(EU_HOURS.workStretchMin),
        }),
    );

  const arriveMin = vehicle.open + outMin + leastBreaksMin(vehicle, outMin, 0);
  const startMin = earliestStart(call.windows, arriveMin);
  if (startMin === Infinity) return missedWindows(territory, dock, call, upToMinute(arriveMin));

  // No remedy raises a limit past the law's, whether or not the vehicle type is planned under EU hours.
  const drivingMin = upToMinute(outMin + backMin);
  if (outMin + backMin > vehicle.maxDrivingMin + SLACK)
    return {
      ...beyondLimit(
        phrase('The way there and back takes {time}', { time: formatDuration(drivingMin) }),
        vehicle.type,
        (trucks) => phrase('{trucks} may drive {time}', { trucks, time: formatDuration(vehicle.maxDrivingMin) }),
      ),
      ...(drivingMin <= EU_HOURS.maxDrivingMin && {
        change: changeVehicle(
          phrase('{truck} may drive {time}|remedy', { truck, time: formatDuration(drivingMin) }),
          id,
          { maxDrivingMin: drivingMin },
        ),
      }),
    };

  const shiftWith = (limits: Partial<Vehicle>): number =>
    territory.scheduler.shiftMinOver({ ...vehicle, maxShiftMin: Infinity, ...limits }, [call], [outMin, backMin]);
  const shiftMin = shiftWith({});
  if (shiftMin === Infinity) {
    const isBackBy = (close: number): boolean => shiftWith({ close, maxNightWorkMin: Infinity }) < Infinity;
    if (isBackBy(vehicle.close))
      return {
        sentence: phrase(
          'A trip there reaches into the night, when the driver of {truck} may work no more than {time}.',
          { truck, time: formatDuration(vehicle.maxNightWorkMin) },
        ),
      };
    const breaksMin = vehicle.breakMin + leastBreaksMin(vehicle, backMin, 0);
    const surelyBack = startMin + call.serviceMin + backMin + breaksMin + MINUTES_PER_DAY;
    return isBackBy(surelyBack)
      ? backTooLate(territory, vehicle, firstMinute(vehicle.close, surelyBack, isBackBy))
      : {
          sentence: phrase("With the breaks that its driver must take, {truck} misses the supplier's hours.", {
            truck,
          }),
        };
  }
  if (shiftMin <= vehicle.maxShiftMin + SLACK) return undefined;
  const neededMin = upToMinute(shiftMin);
  const needed = formatDuration(neededMin);
  return {
    ...beyondLimit(phrase('A trip there takes {time}', { time: needed }), vehicle.type, (trucks) =>
      phrase('a shift of {trucks} may last {time}', { trucks, time: formatDuration(vehicle.maxShiftMin) }),
    ),
    ...(neededMin <= EU_HOURS.maxShiftMin &&
      drivingMin <= Math.max(EU_HOURS.maxDrivingMin, vehicle.type.maxDrivingMin ?? 0) && {
        change: changeVehicle(phrase('a shift of {truck} may last {time}|remedy', { truck, time: needed }), id, {
          maxShiftMin: neededMin,
        }),
      }),
  };
}

/** Keeps the supplier's last window open until `closeMin`, and says when it closes now. The supplier must have a window. */
export function laterClosing(
  { scenario }: Territory,
  { supplier }: Dock,
  closeMin: number,
): Change & { closesMin: number } {
  const spans = (supplier.windows ?? [])
    .map((window) => toSpanOnShift(window, scenario.depot.window))
    .sort((a, b) => b.close - a.close);
  const windows = spans.map((span, i) => (i === 0 ? { ...span, close: closeMin } : span));
  const condition = phrase('the window closes at {time}', { time: formatClock(closeMin) });
  return { ...changeSupplier(condition, { windows }), closesMin: spans[0].close };
}

function missedWindows(territory: Territory, dock: Dock, { serviceMin }: TimedStop, arriveMin: number): Obstacle {
  const [supplier, time] = [supplierName(dock.supplier), formatClock(arriveMin)];
  const { bufferMin } = territory.scenario.rules;
  const finishMin = dock.finishWindows ? upToMinute(serviceMin) : 0;
  if (dock.windows.length === 0)
    return {
      sentence: phrase('{supplier} is closed on this day.', { supplier }),
      change: changeSupplier(phrase('{supplier} opens at {time}', { supplier, time }), {
        windows: [{ open: arriveMin, close: arriveMin + finishMin }],
      }),
    };
  if (finishMin > 0) {
    const startMin = Math.max(arriveMin, dock.windows[dock.windows.length - 1].open);
    return {
      sentence: phrase(
        'Service takes {duration} and must end within a window, and none has the time after the earliest arrival, {time}.',
        { duration: formatDuration(finishMin), time },
      ),
      change: laterClosing(territory, dock, upToMinute(startMin + Math.max(bufferMin, finishMin))),
    };
  }
  const change = laterClosing(territory, dock, upToMinute(arriveMin + bufferMin));
  const closing = phrase(dock.windows.length > 1 ? 'The last window closes at {time}' : 'The window closes at {time}', {
    time: formatClock(change.closesMin),
  });
  const sentence =
    bufferMin > 0
      ? phrase('{closing}, service must start {buffer} before that, and the earliest arrival is {time}.', {
          closing,
          buffer: formatDuration(bufferMin),
          time,
        })
      : phrase('{closing} and the earliest arrival is {time}.', { closing, time });
  return { sentence, change };
}

function backTooLate({ scenario }: Territory, vehicle: Vehicle, returnMin: number): Obstacle {
  const depotHours = toSpan(scenario.depot.window);
  const [truck, time] = [typeName(vehicle.type), formatClock(returnMin)];
  if (depotHours.close > vehicle.close)
    return {
      sentence: phrase('{truck} is available until {limit} and would be back at {time} at the earliest.', {
        truck,
        limit: formatClock(vehicle.close),
        time,
      }),
      change: changeVehicle(phrase('{truck} is available until {time}', { truck, time }), vehicle.type.id, {
        available: { open: vehicle.open, close: returnMin },
      }),
    };
  return {
    sentence: phrase('The depot closes at {limit} and the earliest return is {time}.', {
      limit: formatClock(depotHours.close),
      time,
    }),
    change: {
      condition: phrase('the depot stays open until {time}', { time }),
      apply: (day) => ({ ...day, depot: { ...day.depot, window: { open: depotHours.open, close: returnMin } } }),
    },
  };
}
