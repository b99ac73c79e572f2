/** Why no carrier takes an order that stays behind. */
import { formatClock } from '../../domain/clock.ts';
import { supplierName } from '../../domain/language/made-names.ts';
import { phrase, type Phrase } from '../../domain/language/phrase.ts';
import { toMinutesOnShift } from '../../domain/order-times.ts';
import { type Carrier, nameOf, type Order, transportOf } from '../../domain/scenario.ts';
import type { Dock } from '../problem/dock.ts';
import type { Territory } from '../problem/territory.ts';

/**
 * Says why no carrier takes the order. On a day without carriers it says nothing, unless the freight is set to go by
 * one.
 */
export function carrierObstacle(territory: Territory, dock: Dock, order: Order): Phrase[] {
  const { carriers, scenario } = territory;
  const transport = transportOf(dock.supplier, order.direction);
  if (!scenario.carriers?.length) return transport === 'carrier' ? [phrase('The day has no carrier.')] : [];
  const freight = phrase(order.direction === 'delivery' ? 'deliveries' : 'pickups');
  const values = { freight, supplier: supplierName(dock.supplier) };
  const offers = carriers.offersFor(dock, order.direction);
  if (offers.length === 0) return [phrase('No carrier has a rate for the {freight} of {supplier}.', values)];
  if (transport === 'route')
    return [phrase('No carrier may take it, since the {freight} of {supplier} are set to go on a route.', values)];
  return offers.map(({ carrier }) => obstacleOf(territory, carrier, order));
}

function obstacleOf({ carriers, scenario }: Territory, firm: Carrier, order: Order): Phrase {
  const { collectsAt = 0, arrivesBy } = firm;
  const carrier = nameOf(firm);
  const clock = (time: typeof collectsAt): string => formatClock(toMinutesOnShift(time, scenario.depot.window));
  const { isReady, isInTime } = carriers.timesOf(firm, order);
  if (!isReady)
    return phrase('{carrier} collects at {time}, before it is ready.', { carrier, time: clock(collectsAt) });
  if (isInTime) return phrase('{carrier} has no rate for so much.', { carrier });
  return arrivesBy === undefined
    ? phrase('{carrier} promises no time of arrival.', { carrier })
    : phrase('{carrier} arrives by {time}, which is too late.', { carrier, time: clock(arrivesBy) });
}
