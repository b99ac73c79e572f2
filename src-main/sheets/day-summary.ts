import { chargesOf } from '../domain/carriers/charges.ts';
import { haulierOf } from '../domain/carriers/plan-costs.ts';
import { describeTimes } from '../domain/carriers/shipment-words.ts';
import { checkPlan } from '../domain/check/check-plan.ts';
import { formatClock } from '../domain/clock.ts';
import { sum } from '../domain/collections.ts';
import { describeAcceptedLate } from '../domain/due-times.ts';
import { t } from '../domain/language/messages.ts';
import { whyLeftBehind, whyShipped } from '../domain/language/reasons.ts';
import { describeViolation } from '../domain/language/violations.ts';
import { nameIn, type Lookups } from '../domain/lookups.ts';
import type { Plan } from '../domain/plan.ts';
import { regularExceptionsOf } from '../domain/regular/exceptions.ts';
import { costPartsOf, type CostParts } from '../domain/totals.ts';
import { describeProof } from '../domain/proof.ts';
import { describeDriverHours } from '../domain/driver-hours.ts';
import { openEndsOf } from '../domain/one-way.ts';
import { describeTravel } from '../domain/roads.ts';
import { unassignedOrders } from '../domain/run-record.ts';
import { nameOf } from '../domain/scenario.ts';
import { describeSlowHours } from '../domain/slow-hours.ts';
import { formatKm, formatNumber } from '../domain/units.ts';
import { describeUnassigned, formatCost, formatPercent } from '../domain/wording.ts';
import { checksOffNote } from './checks-off-note.ts';
import { fact, flow, section, table, type Block, type Column, type Row } from './layout/blocks.ts';
import type { PrintedDocument } from './layout/pages.ts';
import { plain, small, strong } from './layout/text.ts';
import { supplierAt, type Trip } from './trip.ts';
import { isDone, underWaySections } from './under-way.ts';

const routeColumns = (): Column[] => [
  { title: t('Vehicle'), width: 33 },
  { title: t('Leaves'), width: 16 },
  { title: t('Back'), width: 16 },
  { title: t('Stops, by the start of service'), width: 62 },
  { title: 'km', width: 16, kind: 'figure' },
  { title: t('Pallets\nout / in'), width: 18, kind: 'figure' },
  { title: t('Fullest'), width: 25, kind: 'figure' },
];

function totalsBlocks(lookups: Lookups, plan: Plan): Block[] {
  const { vehicles, km, pallets, cost } = plan.totals;
  const facts = [
    fact(t('Vehicles'), formatNumber(vehicles)),
    fact(t('Stops'), formatNumber(sum(plan.routes, (route) => route.stops.length))),
    fact(t('Pallets'), formatNumber(pallets)),
    fact(t('Distance'), formatKm(km)),
    fact(t('Cost'), formatCost(cost)),
    fact(t('Left behind'), plan.unassigned.length > 0 ? t('{n} orders', { n: unassignedOrders(plan) }) : t('nothing')),
  ];
  const parts = Object.entries(costPartsOf(lookups.scenario, plan)).map(
    ([part, value]) => `${t(part as keyof CostParts)} ${formatCost(value)}`,
  );
  const driverHours = describeDriverHours(lookups.scenario);
  const slowHours = describeSlowHours(lookups.scenario);
  const columns = [3, 3, 3, 4, 4, 4].map((width) => ({ width }));
  return [
    ...table(columns, [facts], 'bare'),
    ...flow(plain(t('Cost: {parts}.', { parts: parts.join(' + ') })), plain(describeProof(plan) ?? '')),
    ...flow(plain(t('Distances and times. {source}.', { source: describeTravel(lookups.scenario.travel) }))),
    ...(slowHours ? flow(plain(t('Slow hours, which the times allow for: {hours}.', { hours: slowHours }))) : []),
    ...(driverHours ? flow(plain(t('Hours that other days leave: {hours}.', { hours: driverHours }))) : []),
  ];
}

function routeRow(trip: Trip): Row {
  const { route, figures, lookups } = trip;
  const [out, back] = (['unload', 'load'] as const).map((move) => sum(route.stops, (stop) => stop[move].length));
  const [haulier, { startsAway, endsAway }] = [haulierOf(lookups, route), openEndsOf(lookups, route)];
  const cells = [
    [
      strong([route.regularRoute, route.vehicle].filter(Boolean).join(' · ')),
      small(trip.turn ?? ''),
      small(nameIn(lookups.vehicleTypes, route.vehicleType)),
      small(route.driver ?? ''),
      trip.type?.haulier !== undefined && haulier && small(t('from {firm}', { firm: nameOf(haulier) })),
    ],
    [plain(formatClock(route.departMin)), startsAway && small(t('at first stop'))],
    route.isCutShort
      ? small(t('broken down'))
      : [plain(formatClock(route.returnMin)), endsAway && small(t('at last stop'))],
    route.stops.map((stop, at) =>
      small(`${supplierAt(trip, at)}${isDone(trip, at) ? t(' (done)') : ''}`, formatClock(stop.startMin)),
    ),
    formatNumber(route.km),
    `${out} / ${back}`,
    [
      small(t('weight {share}', { share: formatPercent(figures.peak.payloadShare) })),
      trip.type?.cargo && small(t('floor {share}', { share: formatPercent(figures.peak.floorShare) })),
    ],
  ];
  return { cells, continued: small(t('continued'), route.vehicle) };
}

const shipmentColumns = (): Column[] => [
  { title: t('Shipment'), width: 48 },
  { title: t('Carrier|of a shipment'), width: 38 },
  { title: t('Why'), width: 76 },
  { title: t('Price'), width: 24, kind: 'figure' },
];

function shipmentBlocks(lookups: Lookups, plan: Plan): Block[] {
  const rows = chargesOf(lookups, plan).flatMap(({ shipment, title, size, firm, index, amount }) => {
    const carrier = [plain(nameOf(firm)), small(describeTimes(lookups.carriers.get(firm.id)))];
    const why = small(whyShipped(plan.shipments?.[index] ?? {}));
    return shipment ? [[[strong(title), small(size)], carrier, why, formatCost(amount)]] : [];
  });
  return section(t('By carrier'), table(shipmentColumns(), rows));
}

/** Keeps a line from ending between a figure and its unit. */
const withUnitsKept = (text: string): string => text.replace(/(\d) (kg|mm|h|min)\b/g, '$1\u00a0$2');

export function daySummary(lookups: Lookups, plan: Plan, trips: Trip[]): PrintedDocument {
  // A solver's plan has passed the checker; only one edited by hand can break a rule.
  const violations = plan.method === 'edited' ? checkPlan(lookups.scenario, plan) : [];
  const broken = violations.map((violation) => [describeViolation(lookups, violation)]);
  const left = plan.unassigned.map((entry) => [
    strong(describeUnassigned(lookups, entry)),
    withUnitsKept(whyLeftBehind(entry)),
  ]);
  const leftColumns = [
    { title: t('Freight'), width: 2 },
    { title: t('Why'), width: 3 },
  ];
  return {
    title: t('Day summary'),
    blocks: [
      ...totalsBlocks(lookups, plan),
      ...checksOffNote(lookups.scenario, plan.routes),
      ...underWaySections(lookups, plan),
      ...section(t('Rules broken: do not drive this plan'), table([{ width: 1 }], broken)),
      ...section(
        t('Accepted as late'),
        table(
          [{ width: 1 }],
          describeAcceptedLate(lookups, plan).map((line) => [line]),
        ),
      ),
      ...section(t('Left behind'), table(leftColumns, left)),
      ...section(
        t('Exceptions to the regular routes'),
        table(
          [{ width: 1 }],
          regularExceptionsOf(lookups, plan).map(({ what, why }) => [`${what}: ${why}.`]),
        ),
      ),
      ...(trips.length > 0
        ? section(t('Routes'), table(routeColumns(), trips.map(routeRow)))
        : flow(plain(t('No vehicle leaves.')))),
      ...shipmentBlocks(lookups, plan),
    ],
  };
}
