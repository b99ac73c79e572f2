/** How screens and sheets speak of a shipment. */
import { formatClock, toMinutes } from '../clock.ts';
import { t } from '../language/messages.ts';
import { nameIn, type Lookups } from '../lookups.ts';
import type { Shipment } from '../plan.ts';
import type { Carrier, Direction } from '../scenario.ts';

export const describeWay = (direction: Direction, supplier: string): string =>
  direction === 'delivery' ? t('Delivery to {supplier}', { supplier }) : t('Pickup from {supplier}', { supplier });

/** "Pickup from Acme". */
export const shipmentName = ({ suppliers }: Pick<Lookups, 'suppliers'>, { direction, supplier }: Shipment): string =>
  describeWay(direction, nameIn(suppliers, supplier));

/** Gives the times that the carrier names, as a clock shows them. */
export function timesOf(carrier: Carrier | undefined): { collectsAt?: string; arrivesBy?: string } {
  const [collectsAt, arrivesBy] = [carrier?.collectsAt, carrier?.arrivesBy].map((time) =>
    time === undefined ? undefined : formatClock(toMinutes(time)),
  );
  return { collectsAt, arrivesBy };
}

/** "collected at 15:00, there by 10:00 +1". Empty for a carrier that names no times. */
export function describeTimes(carrier: Carrier | undefined): string {
  const { collectsAt, arrivesBy } = timesOf(carrier);
  return [
    collectsAt && t('collected at {time}', { time: collectsAt }),
    arrivesBy && t('there by {time}', { time: arrivesBy }),
  ]
    .filter(Boolean)
    .join(', ');
}
