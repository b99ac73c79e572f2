import { groupBy } from '../../domain/collections.ts';
import { SLACK } from '../problem/precision.ts';
import type { Duty, Roster } from './roster.ts';

/** A route that is timed again after a hand edit keeps the slots of its regular route, stop by stop, where that pays. */
export function keepSlots(roster: Roster): void {
  for (const duty of roster.duties) if (!duty.written) keepSlotsOf(roster, duty);
}

function keepSlotsOf(roster: Roster, duty: Duty): void {
  const { day } = roster;
  const priceNow = (): number => day.evaluator.priceOf(duty.vehicle, roster.itineraryOf(duty).stops);
  for (const trip of duty.trips) {
    const calls = trip.flatMap(({ dock }, index) => dock.regularCalls?.map((call) => ({ call, index })) ?? []);
    const [most = []] = [...groupBy(calls, ({ call }) => call.regular).values()].sort((a, b) => b.length - a.length);
    for (const { call, index } of most) {
      const [stop, price] = [trip[index], priceNow()];
      if (price === Infinity) return;
      trip[index] = day.stop(call, stop.pieces, 0);
      if (priceNow() > price + SLACK) trip[index] = stop;
    }
  }
}
