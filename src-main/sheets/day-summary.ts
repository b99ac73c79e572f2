import { chargesOf } from '../domain/carriers/charges.ts';
import { haulierOf } from '../domain/carriers/plan-costs.ts';
import { describeTimes } from '../domain/carriers/shipment-words.ts';
import { checkPlan } from '../domain/check/check-plan.ts';
import { formatClock } from '../domain/clock.ts';
import { sum } from '../domain/collections.ts';
import { describeAcceptedLate } from '../domain/due-times.ts';
import { nameIn, type Lookups } from '../domain/lookups.ts';
import type { Plan } from '../domain/plan.ts';
import { regularExceptionsOf } from '../domain/regular/exceptions.ts';
import { costPartsOf } from '../domain/totals.ts';
import { describeProof } from '../domain/proof.ts';
import { describeDriverHours } from '../domain/driver-hours.ts';
import { openEndsOf } from '../domain/one-way.ts';
import { describeTravel } from '../domain/roads.ts';
import { nameOf } from '../domain/scenario.ts';
import { describeSlowHours } from '../domain/slow-hours.ts';
import { formatCount, formatKm, formatNumber } from '../domain/units.ts';
import { describeUnassigned, formatCost, formatPercent } from '../domain/wording.ts';
import { checksOffNote } from './checks-off-note.ts';
import { fact, flow, section, table, type Block, type Column, type Row } from './layout/blocks.ts';
import type { PrintedDocument } from './layout/pages.ts';
import { plain, small, strong } from './layout/text.ts';
import { supplierAt, type Trip } from './trip.ts';
import { isDone, underWaySections } from './under-way.ts';

const ROUTE_COLUMNS: Column[] = [
  { title: 'Vehicle', width: 33 },
  { title: 'Leaves', width: 16 },
  { title: 'Back', width: 16 },
  { title: 'Stops, by the start of service', width: 62 },
  { title: 'km', width: 16, kind: 'figure' },
  { title: 'Pallets\nout / in', width: 18, kind: 'figure' },
  { title: 'Fullest', width: 25, kind: 'figure' },
];

function totalsBlocks(lookups: Lookups, plan: Plan): Block[] {
  const { vehicles, km, pallets, cost } = plan.totals;
  const facts = [
    fact('Vehicles', formatNumber(vehicles)),
    fact('Stops', formatNumber(sum(plan.routes, (route) => route.stops.length))),
    fact('Pallets', formatNumber(pallets)),
    fact('Distance', formatKm(km)),
    fact('Cost', formatCost(cost)),
    fact('Left behind', plan.unassigned.length > 0 ? formatCount(plan.unassigned.length, 'order') : 'nothing'),
  ];
  const parts = Object.entries(costPartsOf(lookups.scenario, plan)).map(
    ([part, value]) => `${part} ${formatCost(value)}`,
  );
  const driverHours = describeDriverHours(lookups.scenario);
  const slowHours = describeSlowHours(lookups.scenario);
  const columns = [3, 3, 3, 4, 4, 4].map((width) => ({ width }));
  return [
    ...table(columns, [facts], 'bare'),
    ...flow(plain(`Cost: ${parts.join(' + ')}.`), plain(describeProof(plan) ?? '')),
    ...flow(plain(`Distances and times. ${describeTravel(lookups.scenario.travel)}.`)),
    ...(slowHours ? flow(plain(`Slow hours, which the times allow for: ${slowHours}.`)) : []),
    ...(driverHours ? flow(plain(`Hours that other days leave: ${driverHours}.`)) : []),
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
      trip.type?.haulier !== undefined && haulier && small(`from ${nameOf(haulier)}`),
    ],
    [plain(formatClock(route.departMin)), startsAway && small('at first stop')],
    route.isCutShort ? small('broken down') : [plain(formatClock(route.returnMin)), endsAway && small('at last stop')],
    route.stops.map((stop, at) =>
      small(`${supplierAt(trip, at)}${isDone(trip, at) ? ' (done)' : ''}`, formatClock(stop.startMin)),
    ),
    formatNumber(route.km),
    `${out} / ${back}`,
    [
      small(`weight ${formatPercent(figures.peak.payloadShare)}`),
      trip.type?.cargo && small(`floor ${formatPercent(figures.peak.floorShare)}`),
    ],
  ];
  return { cells, continued: small('continued', route.vehicle) };
}

const SHIPMENT_COLUMNS: Column[] = [
  { title: 'Shipment', width: 48 },
  { title: 'Carrier', width: 38 },
  { title: 'Why', width: 76 },
  { title: 'Price', width: 24, kind: 'figure' },
];

function shipmentBlocks(lookups: Lookups, plan: Plan): Block[] {
  const rows = chargesOf(lookups, plan).flatMap(({ shipment, title, size, firm, index, amount }) => {
    const carrier = [plain(nameOf(firm)), small(describeTimes(lookups.carriers.get(firm.id)))];
    const why = small(plan.shipments?.[index]?.reason ?? '');
    return shipment ? [[[strong(title), small(size)], carrier, why, formatCost(amount)]] : [];
  });
  return section('By carrier', table(SHIPMENT_COLUMNS, rows));
}

export function daySummary(lookups: Lookups, plan: Plan, trips: Trip[]): PrintedDocument {
  // A solver's plan has passed the checker; only one edited by hand can break a rule.
  const violations = plan.method === 'edited' ? checkPlan(lookups.scenario, plan) : [];
  const broken = violations.map(({ message }) => [message]);
  const left = plan.unassigned.map((entry) => [strong(describeUnassigned(lookups, entry)), entry.reason]);
  const leftColumns = [
    { title: 'Freight', width: 2 },
    { title: 'Why', width: 3 },
  ];
  return {
    title: 'Day summary',
    blocks: [
      ...totalsBlocks(lookups, plan),
      ...checksOffNote(lookups.scenario, plan.routes),
      ...underWaySections(lookups, plan),
      ...section('Rules broken: do not drive this plan', table([{ width: 1 }], broken)),
      ...section(
        'Accepted as late',
        table(
          [{ width: 1 }],
          describeAcceptedLate(lookups, plan).map((line) => [line]),
        ),
      ),
      ...section('Left behind', table(leftColumns, left)),
      ...section(
        'Exceptions to the regular routes',
        table(
          [{ width: 1 }],
          regularExceptionsOf(lookups, plan).map(({ what, why }) => [`${what}: ${why}.`]),
        ),
      ),
      ...(trips.length > 0
        ? section('Routes', table(ROUTE_COLUMNS, trips.map(routeRow)))
        : flow(plain('No vehicle leaves.'))),
      ...shipmentBlocks(lookups, plan),
    ],
  };
}
