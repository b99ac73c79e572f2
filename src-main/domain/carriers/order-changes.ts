/** Which hauliers and carriers must be told when one plan takes the place of another. */
import { formatClock } from '../clock.ts';
import { groupBy } from '../collections.ts';
import { lookupsOf } from '../lookups.ts';
import { freightAsPrinted } from '../parts/pallet-contents.ts';
import { nameOf } from '../scenario.ts';
import type { Planned } from '../sheet-changes.ts';
import { chargesOf, type Charge } from './charges.ts';

export interface OrderChange {
  id: string;
  name: string;
  contact?: string;
  /** Such as "Cancelled: Pickup from Acme". */
  details: string[];
}

/**
 * Gives each transport order with all that its paper says. Rounding may move a cent between prices, which does not
 * count as a change.
 */
function ordersOf({ input, plan }: Planned): Map<string, Charge & { content: string }> {
  const lookups = lookupsOf(input, plan);
  return new Map(
    chargesOf(lookups, plan).map((charge) => {
      const stops = charge.trip && plan.routes[charge.index].stops;
      const calls = stops?.map(({ supplier, startMin, unload, load }) => [
        supplier,
        formatClock(startMin),
        unload.length,
        load.length,
      ]);
      // A shipment's labels are printed with its carrier's papers, and a trip's with its driver's.
      const shipment = charge.shipment && plan.shipments?.[charge.index];
      const freight = shipment && freightAsPrinted(lookups, shipment).sort();
      return [
        `${charge.firm.id} ${charge.reference}`,
        { ...charge, content: JSON.stringify([charge.size, calls, freight]) },
      ];
    }),
  );
}

export function orderChanges(earlier: Planned, later: Planned): OrderChange[] {
  const [before, after] = [ordersOf(earlier), ordersOf(later)];
  const changes = [...new Map([...before, ...after])].flatMap(([key, { firm, title }]) => {
    const [was, is] = [before.get(key), after.get(key)];
    if (!was || !is) return { firm, words: `${was ? 'Cancelled' : 'New'}: ${title}` };
    const isSame = was.content === is.content && Math.abs(was.amount - is.amount) < 0.015;
    return isSame ? [] : { firm, words: `Changed: ${title}` };
  });
  return [...groupBy(changes, ({ firm }) => firm.id)].map(([id, own]) => ({
    id,
    name: nameOf(own[0].firm),
    contact: own[0].firm.contact,
    details: own.map(({ words }) => words),
  }));
}
