/** The timetable of a shift that the shift planner has found. */
import { EU_HOURS } from '../../domain/eu-hours.ts';
import type { DrivingBreak } from '../../domain/plan.ts';
import { tolerances } from '../../domain/tolerances.ts';
import { DEPOT } from '../problem/network.ts';
import { SLACK } from '../problem/precision.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Shift } from './break-search.ts';
import type { TimedRoute } from './timed-route.ts';
import { type TripTimes, windowAt } from './timetable.ts';

/** The time between two blocks of work. */
interface Pause {
  leg: number;
  wayLeftMin: number;
  endMin: number;
  /**
   * Whether this pause must count only as the first part of a split break, because a later pause is only the second
   * part.
   */
  staysPart: boolean;
  /** The length from which the pause would count as a full break. */
  fullBreakMin: number;
}

/** The checker may take a length that is this near to a rule's as meeting the rule. */
const NEARLY_MIN = 1.5 * tolerances.minutes;

function pausesOf({ label, departMin, returnMin }: Shift): Pause[] {
  const pauses: Pause[] = [];
  let endMin = returnMin - label.workedMin;
  let needsPart = false;
  for (let at = label.lastBreak; at; at = at.lastBreak) {
    const { leg, wayLeftMin, fullBreakMin } = at;
    const startMin = Math.max(at.earliest, departMin + at.busy);
    const isFull = at.breakMin >= fullBreakMin;
    pauses.unshift({ leg, wayLeftMin, endMin, staysPart: needsPart && !isFull, fullBreakMin });
    if (isFull) needsPart = at.hasFirstPart && endMin - startMin < EU_HOURS.fullBreakMin;
    endMin = startMin - at.workedMin;
  }
  return pauses;
}

/**
 * Gives the breaks to list for a pause. Under EU hours they fill all of it, since time that is not listed counts as
 * work.
 */
function lengthsOf(vehicle: Vehicle, { staysPart, fullBreakMin }: Pause, minutes: number): number[] {
  if (!vehicle.keepsEuHours) return [vehicle.breakMin];
  if (!staysPart || minutes < fullBreakMin - NEARLY_MIN) return [minutes];
  const { shortestBreakMin } = EU_HOURS;
  if (minutes >= EU_HOURS.fullBreakMin + shortestBreakMin) return [minutes - shortestBreakMin, shortestBreakMin];
  const count = Math.floor((minutes + NEARLY_MIN) / shortestBreakMin);
  return Array.from({ length: count }, () => minutes / count);
}

/**
 * The law wants the work interrupted, which a break at the very end does not do. So a break that only makes up the
 * day's total is taken on leaving the last stop, unless slow hours would then change the return.
 */
function beforeTheWayHome(pause: Pause, { legMinutes, profiles }: TimedRoute, leaveMin: number): Pause {
  if (pause.wayLeftMin > 0) return pause;
  const wayLeftMin = legMinutes[pause.leg];
  const homeFrom = (minute: number): number => profiles[pause.leg]?.after(minute, wayLeftMin) ?? minute + wayLeftMin;
  const endMin = leaveMin + pause.endMin - homeFrom(leaveMin);
  return Math.abs(homeFrom(endMin) - pause.endMin) < SLACK ? { ...pause, wayLeftMin, endMin } : pause;
}

/** Plays the route through. A stop that has missed all its windows is served on arrival. */
export function timetableOfShift(vehicle: Vehicle, route: TimedRoute, shift: Shift): TripTimes[] {
  const { stops, legMinutes, profiles } = route;
  const pauses = pausesOf(shift);
  let now = shift.departMin;
  const trips: TripTimes[] = [{ departMin: now, returnMin: now, stops: [], breaks: [] }];
  const rest = (pause: Pause, breaks: DrivingBreak[]): void => {
    for (const minutes of lengthsOf(vehicle, pause, pause.endMin - now)) {
      breaks.push({ startMin: now, minutes });
      now += minutes;
    }
  };

  for (let leg = 0; leg <= stops.length; leg++) {
    const trip = trips[trips.length - 1];
    const own = pauses.filter((pause) => pause.leg === leg);
    let leftMin = legMinutes[leg];
    if (leg === stops.length && own.length === 1) own[0] = beforeTheWayHome(own[0], route, now);
    const driveUntil = (wayLeftMin: number): void => {
      now = profiles[leg]?.after(now, leftMin - wayLeftMin) ?? now + leftMin - wayLeftMin;
      leftMin = wayLeftMin;
    };
    for (const pause of own.filter(({ wayLeftMin }) => wayLeftMin > 0)) {
      driveUntil(pause.wayLeftMin);
      rest(pause, trip.breaks);
    }
    driveUntil(0);
    const arriveMin = now;
    for (const pause of own.filter(({ wayLeftMin }) => wayLeftMin <= 0)) rest(pause, trip.breaks);
    const stop = stops[leg];
    if (!stop) {
      trip.returnMin = now;
    } else if (stop.site === DEPOT) {
      trip.returnMin = arriveMin;
      now = Math.max(now, arriveMin + stop.serviceMin);
      trips.push({ departMin: now, returnMin: now, stops: [], breaks: [] });
    } else {
      const startMin = Math.max(now, windowAt(stop, now)?.open ?? now);
      now = startMin + stop.serviceMin;
      trip.stops.push({ arriveMin, startMin, departMin: now });
    }
  }
  return trips;
}
