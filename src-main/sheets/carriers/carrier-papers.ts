/** The papers for hauliers and carriers, for the trips and shipments that are chosen. */
import { chargesOf } from '../../domain/carriers/charges.ts';
import { timesOf } from '../../domain/carriers/shipment-words.ts';
import { formatClock } from '../../domain/clock.ts';
import { groupBy } from '../../domain/collections.ts';
import type { Lookups } from '../../domain/lookups.ts';
import type { Plan } from '../../domain/plan.ts';
import type { PrintedDocument } from '../layout/pages.ts';
import type { Trip } from '../trip.ts';
import { cmrNote } from './cmr-note.ts';
import { consignmentOf, consignmentsAt } from './consignment.ts';
import { shipmentList } from './shipment-list.ts';
import { transportOrder } from './transport-order.ts';

/** Indices into the plan's routes and shipments. Absent: all. */
export interface Chosen {
  routes?: readonly number[];
  shipments?: readonly number[];
  /** For transport orders and shipment lists, in place of those two: all that is ordered from these. */
  firms?: readonly string[];
  /** Whether a firm reads the language that is being written. The plant's own vehicles have no firm. */
  isReader(firm?: string): boolean;
}

/** A transport order for each haulier, and a shipment list for each carrier. */
export function orderPapers(lookups: Lookups, plan: Plan, trips: Trip[], chosen: Chosen): PrintedDocument[] {
  const charges = chargesOf(lookups, plan).filter(
    ({ firm, trip, index }) =>
      chosen.isReader(firm.id) &&
      (chosen.firms?.includes(firm.id) ?? (trip ? chosen.routes : chosen.shipments)?.includes(index) ?? true),
  );
  return [...groupBy(charges, ({ firm, trip }) => `${Boolean(trip)} ${firm.id}`).values()].map((own) =>
    own[0].trip ? transportOrder(lookups, own, trips) : shipmentList(lookups, own, plan.shipments ?? []),
  );
}

/**
 * A note has one sender and one consignee, so a trip has one for each stop and direction. The Convention is for carriage
 * for reward, so the plant's own vehicle gets notes only if it is chosen alone.
 */
export function cmrNotes(lookups: Lookups, plan: Plan, trips: Trip[], chosen: Chosen): PrintedDocument[] {
  const charges = groupBy(chargesOf(lookups, plan), ({ trip, index }) => `${trip ? 'trip' : 'shipment'} ${index}`);
  const ofTrips = trips.flatMap(({ route, name }, index) => {
    const [charge] = charges.get(`trip ${index}`) ?? [];
    if (!(chosen.routes?.includes(index) ?? true) || (!charge && chosen.routes?.length !== 1)) return [];
    if (!chosen.isReader(charge?.firm.id)) return [];
    const carriage = { carrier: charge?.firm ?? lookups.scenario.depot, charge, vehicle: name };
    return route.stops.flatMap((stop) =>
      consignmentsAt(lookups, stop).flatMap((consignment) => {
        const takenAt = formatClock(consignment.direction === 'delivery' ? route.departMin : stop.startMin);
        return cmrNote(lookups, consignment, { ...carriage, takenAt });
      }),
    );
  });
  const ofShipments = (plan.shipments ?? []).flatMap((shipment, index) => {
    const [charge] = charges.get(`shipment ${index}`) ?? [];
    if (!(chosen.shipments?.includes(index) ?? true) || !chosen.isReader(shipment.carrier)) return [];
    const { collectsAt, arrivesBy } = timesOf(lookups.carriers.get(shipment.carrier));
    return cmrNote(lookups, consignmentOf(lookups, shipment), {
      carrier: charge.firm,
      charge,
      takenAt: collectsAt,
      dueBy: arrivesBy,
    });
  });
  return [...ofTrips, ...ofShipments];
}
