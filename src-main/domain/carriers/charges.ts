/** What a plan orders from hauliers and carriers: each trip and shipment with its reference and its agreed price. */
import { sum } from '../collections.ts';
import { t } from '../language/messages.ts';
import { nameIn, type Lookups } from '../lookups.ts';
import { apportion, roundMoney } from '../money.ts';
import type { Plan } from '../plan.ts';
import { shipmentSizeOf, totalOf } from '../prices.ts';
import type { Direction, Haulier } from '../scenario.ts';
import { formatKg, formatKm } from '../units.ts';
import { formatCost } from '../wording.ts';
import { CHARGE_PARTS, type ChargeParts } from './invoice.ts';
import { costsOf, haulierOf } from './plan-costs.ts';
import { describeWay } from './shipment-words.ts';

export interface Charge {
  firm: Haulier;
  /** What the invoice is to quote. A later release keeps it while the vehicle or the supplier is the same. */
  reference: string;
  date?: string;
  /** Into the plan's routes or shipments. */
  index: number;
  trip?: { vehicle: string; turn: number };
  shipment?: { supplier: string; name: string; direction: Direction };
  /** Such as "Truck 3" or "Pickup from Acme". */
  title: string;
  /** Such as "4 stops, 212 km" or "2 pallets, 640 kg". */
  size: string;
  /** In cents, which add up to `amount`. */
  parts: ChargeParts;
  amount: number;
  /** The price falls between two cents, so an honest invoice may be one cent off. */
  isRounded: boolean;
}

/** "Freight 420.00, diesel 50.40". A price that is all freight needs no parts. */
export function describeParts(parts: ChargeParts): string {
  const paid = CHARGE_PARTS.filter((part) => parts[part] !== 0);
  return paid.some((part) => part !== 'freight')
    ? paid.map((part) => `${t(part)} ${formatCost(parts[part])}`).join(', ')
    : '';
}

/** A scenario's prices hold the diesel surcharge, and tolls take none. */
function priced(
  firm: Haulier,
  amount: number,
  exact: number,
  exactTolls = 0,
): Pick<Charge, 'parts' | 'amount' | 'isRounded'> {
  const base = (exact - exactTolls) / (1 + (firm.dieselPercent ?? 0) / 100);
  const unrounded = [base, exact - exactTolls - base, exactTolls];
  const [freight, diesel, tolls] = apportion(amount, unrounded);
  const isRounded = [freight, diesel, tolls].some((part, at) => Math.abs(part - unrounded[at]) > 1e-5);
  return { parts: { freight, diesel, tolls, waiting: 0, other: 0 }, amount, isRounded };
}

/** The day that a reference names, if it is one of ours. */
export function dateInReference(reference = ''): string | undefined {
  const [, year, month, day] = /(?:^|\D)(\d{2})(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])-\S/.exec(reference) ?? [];
  return year && `20${year}-${month}-${day}`;
}

/** The hauliers' trips, and then the shipments. */
export function chargesOf(lookups: Lookups, plan: Plan): Charge[] {
  const { date } = lookups.scenario;
  const costs = costsOf(lookups, plan);
  const uses = new Map<string, number>();
  const referenceOf = (...parts: (string | number)[]): string => {
    const reference = [...(date ? [date.slice(2).replaceAll('-', '')] : []), ...parts].join('-');
    const use = (uses.get(reference) ?? 0) + 1;
    uses.set(reference, use);
    return use > 1 ? `${reference}${use}` : reference;
  };
  const trips = plan.routes.flatMap((route, index): Charge[] => {
    const firm = haulierOf(lookups, route);
    if (!firm) return [];
    const { vehicle, stops, km } = route;
    const shift = lookups.trips.get(vehicle) ?? [];
    const turn = shift.indexOf(route) + 1;
    const { cost, exact } = costs.routes[index];
    const title = shift.length > 1 ? t('{vehicle}, trip {number}', { vehicle, number: turn }) : vehicle;
    const size = `${t('{n} stops', { n: stops.length })}, ${formatKm(km)}`;
    const price = priced(firm, cost, totalOf(exact), exact.tolls);
    return [
      { firm, reference: referenceOf(vehicle, turn), date, index, trip: { vehicle, turn }, title, size, ...price },
    ];
  });
  const shipments = (plan.shipments ?? []).map((shipment, index): Charge => {
    const { supplier, direction, carrier } = shipment;
    const { rates, ...firm } = lookups.carriers.get(carrier) ?? { id: carrier, rates: [] };
    const { pallets, kg } = shipmentSizeOf(lookups, shipment);
    const name = nameIn(lookups.suppliers, supplier);
    return {
      firm,
      reference: referenceOf(supplier, direction[0].toUpperCase()),
      date,
      index,
      shipment: { supplier, name, direction },
      title: describeWay(direction, name),
      size: `${pallets > 0 ? t('{n} pallets', { n: pallets }) : t('loose')}, ${formatKg(kg)}`,
      ...priced(firm, costs.shipments[index].cost, costs.shipments[index].exact),
    };
  });
  return [...trips, ...shipments];
}

export const totalAmountOf = (rows: readonly { amount: number }[]): number =>
  roundMoney(sum(rows, ({ amount }) => amount));

export function totalPartsOf(rows: readonly { parts?: Partial<ChargeParts> }[]): ChargeParts {
  const totals = CHARGE_PARTS.map((part) => [part, roundMoney(sum(rows, ({ parts }) => parts?.[part] ?? 0))]);
  return Object.fromEntries(totals) as ChargeParts;
}
