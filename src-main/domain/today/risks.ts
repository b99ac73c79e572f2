/** What a day under way will break if nothing is done. */
import type { Violation, ViolationCode } from '../check/violation.ts';
import { formatDuration } from '../clock.ts';
import { groupBy } from '../collections.ts';
import { nameIn, type ScenarioLookups } from '../lookups.ts';
import { orderBehind } from '../under-way/day-under-way.ts';
import { isBreakdownSite } from '../under-way/fetching.ts';
import { formatCount } from '../units.ts';
import { formatList } from '../wording.ts';
import type { OpenFreight } from './open-freight.ts';
import { describeAmount } from './reports.ts';
import type { TruckView } from './trucks.ts';

/** A truck that is late, with less than this in hand, is worth watching. */
const TIGHT_MIN = 15;

export interface Risk {
  /** `tight` keeps every rule so far. The others call for a re-plan. */
  kind: 'rule' | 'freight' | 'tight';
  vehicle?: string;
  text: string;
}

/** Open freight tells of the first two in a dispatcher's words, and totals are worked out anew by any re-plan. */
const TOLD_ELSEWHERE = new Set<ViolationCode>(['order-quantity', 'order-short', 'totals', 'vehicle-broken-down']);

/** Gives a risk for each supplier whose freight is not as the plan has it. */
function freightRisks(lookups: ScenarioLookups, toCome: Violation[], open: OpenFreight[]): Risk[] {
  const unplanned = new Map(open.map((each) => [each.order, each.unplanned]));
  const miscounted = toCome.filter(({ code }) => code === 'order-quantity' || code === 'order-short');
  const supplierOf = ({ place }: Violation): string | undefined => lookups.orders.get(place.order ?? '')?.supplier;
  return [...groupBy(miscounted, supplierOf)].map(([supplier, faults]): Risk => {
    if (supplier === undefined) return { kind: 'freight', text: faults[0].message };
    const name = nameIn(lookups.suppliers, supplier);
    if (isBreakdownSite(supplier)) return { kind: 'freight', text: `${name}: no truck fetches its freight yet.` };
    const waiting = [...new Set(faults.map(({ place }) => orderBehind(place.order ?? '')))].flatMap((id) => {
      const [order, amount] = [lookups.orders.get(id), unplanned.get(id) ?? 0];
      return order && amount > 0 ? `${describeAmount(lookups, order, amount)} of order ${id}` : [];
    });
    const what = waiting.length > 0 ? `no place yet for ${formatList(waiting)}` : 'the load has changed';
    return { kind: 'freight', text: `${name}: ${what}.` };
  });
}

export function risksOf(
  lookups: ScenarioLookups,
  toCome: Violation[],
  trucks: TruckView[],
  open: OpenFreight[],
): Risk[] {
  const lost = groupBy(
    toCome.filter(({ code }) => code === 'vehicle-broken-down'),
    ({ place }) => place.vehicle,
  );
  const lostSuppliers = new Set([...lost.values()].flat().map(({ place }) => place.supplier));
  const breakdowns = [...lost].map(([vehicle, stops]): Risk => {
    const names = formatList(stops.map(({ place }) => nameIn(lookups.suppliers, place.supplier ?? '')));
    return { kind: 'rule', vehicle, text: `${vehicle} cannot make ${formatCount(stops.length, 'stop')}: ${names}.` };
  });
  const rules = toCome
    .filter(({ code, place }) => !TOLD_ELSEWHERE.has(code) && !lost.has(place.vehicle))
    .map(({ place, message }): Risk => ({ kind: 'rule', vehicle: place.vehicle, text: message }));
  const freight = freightRisks(
    lookups,
    toCome,
    open.filter(({ order }) => !lostSuppliers.has(lookups.orders.get(order)?.supplier)),
  );
  const troubled = new Set([...breakdowns, ...rules].map(({ vehicle }) => vehicle));
  const tight = trucks
    .filter(
      ({ vehicle, lateMin, inHandMin = Infinity }) => lateMin > 0 && inHandMin < TIGHT_MIN && !troubled.has(vehicle),
    )
    .map(({ vehicle, lateMin, inHandMin = 0 }): Risk => {
      const figures = `${formatDuration(lateMin)} late, and has only ${formatDuration(Math.floor(inHandMin))} in hand`;
      return { kind: 'tight', vehicle, text: `${vehicle} is ${figures}.` };
    });
  return [...breakdowns, ...rules, ...freight, ...tight];
}
