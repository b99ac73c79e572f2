/** Each shipment holds its own supplier's freight, is admitted and priced by a rate, and keeps its orders' times. */
import { formatClock } from '../clock.ts';
import { nameIn, type Lookups } from '../lookups.ts';
import { rideOf, timedOrdersIn } from '../order-rides.ts';
import { toMinutesOnShift } from '../order-times.ts';
import type { Plan, Shipment } from '../plan.ts';
import { quoteFor, shipmentSizeOf } from '../prices.ts';
import { type Carrier, type Direction, freightOf, nameOf, transportOf } from '../scenario.ts';
import { tolerances } from '../tolerances.ts';
import { formatCount, formatKg } from '../units.ts';
import { formatCost } from '../wording.ts';
import { checkRide } from './order-times.ts';
import type { Place, Report, ViolationCode } from './violation.ts';

/** `text` ends a sentence that begins with the shipment's name. */
type Fault = (code: ViolationCode, text: string, place?: Place) => void;

function checkContents(lookups: Lookups, shipment: Shipment, fault: Fault): void {
  const checkOwner = (what: string, owner: { supplier: string; direction: Direction }, place: Place): void => {
    if (owner.supplier === shipment.supplier && owner.direction === shipment.direction) return;
    fault(
      'wrong-freight',
      `holds ${what}, a ${owner.direction} of ${nameIn(lookups.suppliers, owner.supplier)}`,
      place,
    );
  };
  for (const id of shipment.pallets) {
    const pallet = lookups.pallets.get(id);
    if (!pallet) fault('unknown-id', `holds pallet ${id}, but the plan has no such pallet`, { pallet: id });
    else checkOwner(`pallet ${id}`, pallet, { pallet: id });
  }
  for (const id of shipment.loose) {
    const [order, place] = [lookups.orders.get(id), { order: id }];
    if (!order) fault('unknown-id', `holds order ${id}, but the scenario has no such order`, place);
    else if (freightOf(order).kind === 'loose') checkOwner(`order ${id}`, order, place);
    else fault('wrong-freight', `holds order ${id} as loose freight, but it travels on pallets`, place);
  }
  if (shipment.pallets.length + shipment.loose.length === 0) fault('empty-shipment', 'holds nothing');
}

function checkPrice(lookups: Lookups, shipment: Shipment, carrier: Carrier, fault: Fault): void {
  const size = shipmentSizeOf(lookups, shipment);
  const quote = quoteFor(carrier, size);
  if (!quote) {
    const pallets = size.pallets > 0 ? `${formatCount(size.pallets, 'pallet')} and ` : '';
    fault('no-rate', `has ${pallets}${formatKg(size.kg)}, which none of the carrier's rates admits there`);
  } else if (!(Math.abs(quote.cost - shipment.cost) <= tolerances.totals)) {
    fault('shipment-cost', `is listed at ${formatCost(shipment.cost)}, but costs ${formatCost(quote.cost)}`);
  }
}

function checkTimes(lookups: Lookups, shipment: Shipment, carrier: Carrier, place: Place, report: Report): void {
  const [takenMin, broughtMin] = [carrier.collectsAt, carrier.arrivesBy].map((time) =>
    time === undefined ? Infinity : toMinutesOnShift(time, lookups.scenario.depot.window),
  );
  for (const order of timedOrdersIn(lookups, shipment.pallets, shipment.loose)) {
    const ride = rideOf(lookups, order, takenMin, broughtMin);
    checkRide(
      lookups,
      { ...ride, dueMin: broughtMin < Infinity ? ride.dueMin : Infinity },
      nameOf(carrier),
      place,
      report,
    );
    if (broughtMin < Infinity || ride.dueMin === Infinity) continue;
    const due = `order ${order.id} (${nameIn(lookups.suppliers, order.supplier)}) is due by ${formatClock(ride.dueMin)}`;
    report('order-late', { ...place, order: order.id }, `${nameOf(carrier)} promises no time of arrival, but ${due}.`);
  }
}

/** The dispatcher may have settled that a supplier's deliveries or pickups go by carrier. */
function checkRoutedFreight({ suppliers, orders }: Lookups, { routes }: Plan, report: Report): void {
  routes.forEach(({ vehicle, stops }, route) =>
    stops.forEach(({ supplier: id, unload, load, loose }, stop) => {
      const supplier = suppliers.get(id);
      for (const direction of ['delivery', 'pickup'] as const) {
        if (!supplier || transportOf(supplier, direction) !== 'carrier') continue;
        const pallets = direction === 'delivery' ? unload : load;
        if (pallets.length === 0 && !loose.some((order) => orders.get(order)?.direction === direction)) continue;
        const message = `${vehicle} has a ${direction} of ${nameOf(supplier)}, which is set to go by carrier.`;
        report('wrong-transport', { vehicle, route, stop, supplier: id }, message);
      }
    }),
  );
}

export function checkShipments(lookups: Lookups, plan: Plan, report: Report): void {
  checkRoutedFreight(lookups, plan, report);
  plan.shipments?.forEach((shipment, index) => {
    const [carrier, supplier] = [lookups.carriers.get(shipment.carrier), lookups.suppliers.get(shipment.supplier)];
    const way = `${shipment.direction === 'delivery' ? 'to' : 'from'} ${nameIn(lookups.suppliers, shipment.supplier)}`;
    const subject = `The shipment ${way} by ${nameIn(lookups.carriers, shipment.carrier)}`;
    const where = { shipment: index, supplier: shipment.supplier };
    const fault: Fault = (code, text, place) => report(code, { ...where, ...place }, `${subject} ${text}.`);
    if (!supplier) fault('unknown-id', 'names a supplier that is not in the scenario');
    else if (transportOf(supplier, shipment.direction) === 'route')
      fault('wrong-transport', 'holds freight that is set to go on a route');
    checkContents(lookups, shipment, fault);
    if (!carrier) return fault('unknown-id', 'names a carrier that is not in the scenario');
    checkPrice(lookups, shipment, carrier, fault);
    checkTimes(lookups, shipment, carrier, where, report);
  });
}
