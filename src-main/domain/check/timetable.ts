/** Checks one trip's roads and times. */
import { formatClock, toSpan, toSpanOnShift, type Span } from '../clock.ts';
import { sum } from '../collections.ts';
import { drivingMinOn, legSpan, liesIn } from '../driving.ts';
import type { Lookups } from '../lookups.ts';
import type { DrivingBreak } from '../plan.ts';
import { serviceMinOf, windowsOf } from '../route-figures.ts';
import { nameOf, type Scenario, type Supplier } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { formatNumber } from '../units.ts';
import { formatMinutes, formatMiss, formatSpan } from '../wording.ts';
import type { Trip } from './trip.ts';
import type { Report, ViolationCode } from './violation.ts';

const SLACK = tolerances.minutes;

const forWhom = ({ travel }: Scenario, { type }: Trip): string =>
  travel.kind === 'matrix' && travel.vehicleTables ? ` that ${nameOf(type)} may take` : '';

function checkLegs(scenario: Scenario, trip: Trip, breaks: DrivingBreak[], report: Report): void {
  const { route, legs } = trip;
  legs.forEach((leg, to) => {
    const way = `from ${trip.siteName(to - 1)} to ${trip.siteName(to)}`;
    if (leg.minutes === Infinity) {
      return report(
        'no-road',
        trip.place(to),
        `${route.vehicle} is to drive ${way}, but there is no way${forWhom(scenario, trip)}.`,
      );
    }
    const span = legSpan(route, to);
    const restMin = sum(breaks, (rest) => (liesIn(rest, span) ? rest.minutes : 0));
    const drivingMin = drivingMinOn(scenario, route, to, leg.minutes, breaks);
    if (span.close - span.open >= drivingMin + restMin - SLACK) return;
    const slowed = drivingMin > leg.minutes + SLACK ? ' in slow hours' : '';
    const takes = formatMinutes(drivingMin) + slowed + (restMin > 0 ? ` and a break of ${formatMinutes(restMin)}` : '');
    const has = formatMinutes(span.close - span.open);
    report('travel-time', trip.place(to), `${route.vehicle} has ${has} to get ${way}; it takes ${takes}.`);
  });
  const km = sum(legs, (leg) => leg.km);
  if (km !== Infinity && Math.abs(km - route.km) > tolerances.routeKm) {
    const figures = `${formatNumber(route.km, 2)} km, but is ${formatNumber(km, 2)} km`;
    report('route-km', trip.place(), `The route of ${route.vehicle} is listed as ${figures}.`);
  }
}

/** Says why a service of that length may not start then, or gives undefined if it may. */
function windowFault(scenario: Scenario, supplier: Supplier, startMin: number, serviceMin: number): string | undefined {
  const windows = windowsOf(scenario, supplier);
  if (!windows) return undefined;
  if (windows.length === 0) return 'but the supplier is closed';
  const { bufferMin } = scenario.rules;
  const latest = ({ open, close }: Span): number => Math.max(open, close - bufferMin);
  const met = windows.filter((window) => startMin >= window.open - SLACK && startMin <= latest(window) + SLACK);
  if (met.length > 0) {
    const overMin = startMin + serviceMin - Math.max(...met.map(({ close }) => close));
    if (!supplier.finishInWindow || overMin <= SLACK) return undefined;
    const hours = met.map(formatSpan).join(' or ');
    return `and ends ${formatMiss(overMin)} too late: it must be finished within ${hours}`;
  }
  const missed = windows.findLast((window) => window.open <= startMin);
  const by = missed
    ? `${formatMiss(startMin - latest(missed))} too late`
    : `${formatMiss(windows[0].open - startMin)} too early`;
  const buffer = missed && bufferMin > 0 ? `, and ${formatMinutes(bufferMin)} must be kept in hand` : '';
  return `${by}: the supplier is open ${windows.map(formatSpan).join(' and ')}${buffer}`;
}

function checkStop(scenario: Scenario, trip: Trip, at: number, supplier: Supplier, report: Report): void {
  const stop = trip.route.stops[at];
  const fault = (code: ViolationCode, text: string): void =>
    report(code, trip.place(at), `${trip.route.vehicle} at ${nameOf(supplier)}: ${text}.`);
  if (supplier.vehicleTypes && !supplier.vehicleTypes.includes(trip.type.id)) {
    fault('vehicle-refused', `the supplier does not admit ${nameOf(trip.type)}`);
  }
  if (stop.startMin < stop.arriveMin - SLACK) {
    fault('service-time', `service starts ${formatMinutes(stop.arriveMin - stop.startMin)} before the vehicle arrives`);
  }
  const [has, takes] = [stop.departMin - stop.startMin, serviceMinOf(supplier, stop)];
  if (has < takes - SLACK) {
    fault('service-time', `service takes ${formatMinutes(takes)}, but the vehicle leaves after ${formatMinutes(has)}`);
  }
  const why = windowFault(scenario, supplier, stop.startMin, takes);
  if (why) fault('window-missed', `service starts at ${formatClock(stop.startMin)}, ${why}`);
}

function checkHours(trip: Trip, code: ViolationCode, hours: Span, whose: string, report: Report): void {
  const { vehicle, departMin, returnMin } = trip.route;
  const fault = (text: string): void =>
    report(code, trip.place(), `${vehicle} ${text}: ${whose} ${formatSpan(hours)}.`);
  if (departMin < hours.open - SLACK) {
    fault(`leaves at ${formatClock(departMin)}, ${formatMiss(hours.open - departMin)} too early`);
  }
  if (returnMin > hours.close + SLACK) {
    fault(`returns at ${formatClock(returnMin)}, ${formatMiss(returnMin - hours.close)} too late`);
  }
}

/** `breaks` are those of all the vehicle's trips: a break lengthens the leg that it lies in, whichever trip lists it. */
export function checkTimetable(
  { scenario, suppliers }: Lookups,
  trip: Trip,
  breaks: DrivingBreak[],
  report: Report,
): void {
  checkLegs(scenario, trip, breaks, report);
  trip.route.stops.forEach((stop, at) => {
    const supplier = suppliers.get(stop.supplier);
    if (supplier) checkStop(scenario, trip, at, supplier, report);
  });
  const { window } = scenario.depot;
  checkHours(trip, 'depot-hours', toSpan(window), 'the depot is open', report);
  const { available } = trip.type;
  if (available) checkHours(trip, 'vehicle-hours', toSpanOnShift(available, window), 'it is available', report);
}
