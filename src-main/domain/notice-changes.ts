/** Which suppliers must be told when one plan takes the place of another. */
import { canonicalJson } from './canonical-json.ts';
import { formatClock } from './clock.ts';
import { groupBy, sortedBy } from './collections.ts';
import { lookupsOf, nameIn } from './lookups.ts';
import { freightAsPrinted } from './parts/pallet-contents.ts';
import type { Planned } from './sheet-changes.ts';
import { formatList } from './wording.ts';

export interface NoticeChange {
  supplier: string;
  name: string;
  contact?: string;
  /** What to tell them: "Expect Truck 3 at 11:20, in place of Truck 2 at 10:05". */
  details: string[];
}

/** What a supplier's notice says. */
interface Notice {
  name: string;
  contact?: string;
  /** Such as "Truck 2 at 10:05", the earliest first. */
  calls: string[];
  /** The rest of each call: its driver and its time at the dock. */
  particulars: string[];
  freight: string[];
  left: string[];
}

function noticesOf({ input, plan }: Planned, handled: Planned['handled']): Map<string, Notice> {
  const lookups = lookupsOf(input, plan);
  const stops = plan.routes.flatMap((route) => route.stops.map((stop) => ({ route, stop })));
  const visits = groupBy(
    sortedBy(stops, ({ stop }) => stop.startMin),
    ({ stop }) => stop.supplier,
  );
  const shipments = groupBy(plan.shipments ?? [], ({ supplier }) => supplier);
  const left = groupBy(plan.unassigned, ({ order }) => lookups.orders.get(order)?.supplier ?? '');
  const freightIn = (pallets?: string[], loose?: string[]): string[] =>
    freightAsPrinted(lookups, { pallets, loose }, handled);
  const noticeOf = (id: string): Notice => {
    const [own, shipped] = [visits.get(id) ?? [], shipments.get(id) ?? []];
    return {
      name: nameIn(lookups.suppliers, id),
      contact: lookups.suppliers.get(id)?.contact,
      calls: [
        ...own.map(({ route, stop }) => `${route.vehicle} at ${formatClock(stop.arriveMin)}`),
        ...new Set(shipped.map(({ carrier }) => `the carrier ${nameIn(lookups.carriers, carrier)}`)),
      ],
      particulars: own.map(({ route, stop }) =>
        canonicalJson([route.driver, formatClock(stop.startMin), formatClock(stop.departMin), stop.load]),
      ),
      freight: [
        ...own.flatMap(({ stop }) => freightIn([...stop.unload, ...stop.load], stop.loose)),
        ...shipped.flatMap(({ pallets, loose }) => freightIn(pallets, loose)),
      ].sort(),
      left: (left.get(id) ?? []).map(({ order, quantity }) => `${order} ${quantity}`).sort(),
    };
  };
  return new Map([...visits.keys(), ...shipments.keys(), ...left.keys()].map((id) => [id, noticeOf(id)]));
}

function differences(before: Notice | undefined, after: Notice | undefined): string[] {
  const differs = (part: keyof Notice): boolean =>
    canonicalJson(before?.[part] ?? []) !== canonicalJson(after?.[part] ?? []);
  const onlyIn = (one?: Notice, other?: Notice): string =>
    formatList(one?.calls.filter((call) => !other?.calls.includes(call)) ?? []);
  const [added, dropped] = [onlyIn(after, before), onlyIn(before, after)];
  // Where only the time of one truck's call changes, the truck is named once.
  const [, vehicle, wasAt] = /^(.*) at (\S+)$/s.exec(dropped) ?? [];
  const isOnlyRetimed = before?.calls.length === 1 && after?.calls.length === 1 && added.startsWith(`${vehicle} at `);
  const isStillCalledAt = Boolean(before?.calls.length && after?.calls.length);
  return [
    added && (dropped ? `Expect ${added}, in place of ${isOnlyRetimed ? wasAt : dropped}` : `Expect ${added}`),
    !added && dropped && `No longer expect ${dropped}`,
    isStillCalledAt && differs('freight') && 'Other freight',
    !differs('calls') && !differs('freight') && differs('particulars') && 'Other driver, dock time or order of pallets',
    differs('left') && after?.left.length && 'Some freight does not travel today',
  ].filter((words) => typeof words === 'string' && words !== '') as string[];
}

/** Lists the suppliers whose notices differ between two plans. */
export function noticeChanges(earlier: Planned, later: Planned): NoticeChange[] {
  const [before, after] = [earlier, later].map((each) => noticesOf(each, earlier.handled));
  return [...new Map([...before, ...after])].flatMap(([supplier, { name, contact }]) => {
    const details = differences(before.get(supplier), after.get(supplier));
    return details.length > 0 ? [{ supplier, name, contact, details }] : [];
  });
}
