/** Why no carrier takes an order that stays behind. */
import { formatClock } from '../../domain/clock.ts';
import { toMinutesOnShift } from '../../domain/order-times.ts';
import { type Carrier, nameOf, type Order, transportOf } from '../../domain/scenario.ts';
import type { Dock } from '../problem/dock.ts';
import type { Territory } from '../problem/territory.ts';

/**
 * Says why no carrier takes the order. On a day without carriers it says nothing, unless the freight is set to go by
 * one.
 */
export function carrierObstacle(territory: Territory, dock: Dock, order: Order): string {
  const { carriers, scenario } = territory;
  const freight = `the ${order.direction === 'delivery' ? 'deliveries' : 'pickups'} of ${nameOf(dock.supplier)}`;
  const transport = transportOf(dock.supplier, order.direction);
  if (!scenario.carriers?.length) return transport === 'carrier' ? 'The day has no carrier.' : '';
  const offers = carriers.offersFor(dock, order.direction);
  if (offers.length === 0) return `No carrier has a rate for ${freight}.`;
  if (transport === 'route') return `No carrier may take it, since ${freight} are set to go on a route.`;
  return offers.map(({ carrier }) => `${nameOf(carrier)} ${obstacleOf(territory, carrier, order)}.`).join(' ');
}

function obstacleOf({ carriers, scenario }: Territory, carrier: Carrier, order: Order): string {
  const { collectsAt = 0, arrivesBy } = carrier;
  const clock = (time: typeof collectsAt): string => formatClock(toMinutesOnShift(time, scenario.depot.window));
  const { isReady, isInTime } = carriers.timesOf(carrier, order);
  if (!isReady) return `collects at ${clock(collectsAt)}, before it is ready`;
  if (isInTime) return 'has no rate for so much';
  return arrivesBy === undefined ? 'promises no time of arrival' : `arrives by ${clock(arrivesBy)}, which is too late`;
}
