/** What a supplier is told: when a vehicle comes, what it brings and what to have ready. Never another's freight, or a cost. */
import { timesOf } from '../domain/carriers/shipment-words.ts';
import { formatClock } from '../domain/clock.ts';
import { groupBy } from '../domain/collections.ts';
import { t } from '../domain/language/messages.ts';
import { nameIn, type Lookups } from '../domain/lookups.ts';
import { numberOf, partLine } from '../domain/parts/order-words.ts';
import { contentsOf, gateOf, packingOn, partOn } from '../domain/parts/pallet-contents.ts';
import type { Pallet, Plan, Shipment, Unassigned } from '../domain/plan.ts';
import { nameOf, type Direction, type Supplier } from '../domain/scenario.ts';
import { isBreakdownSite } from '../domain/under-way/fetching.ts';
import { formatMm } from '../domain/units.ts';
import { describeUnassigned } from '../domain/wording.ts';
import { fact, flow, keptWithNext, section, table, type Block, type Cell, type Column } from './layout/blocks.ts';
import type { PrintedDocument } from './layout/pages.ts';
import { label, plain, small, strong, title } from './layout/text.ts';
import { roughKg, type Trip } from './trip.ts';
import { isDone, transferNotes } from './under-way.ts';

interface Visit {
  trip: Trip;
  stop: number;
}

const freightColumns = (): Column[] => [
  { title: t('Pallet'), width: 22 },
  { title: t('Type'), width: 32 },
  { title: t('Contents'), width: 88 },
  { title: t('Height'), width: 22, kind: 'figure' },
  { title: t('Weight'), width: 22, kind: 'figure' },
];

function contentsCell(lookups: Lookups, pallet: Pallet): Cell {
  const contents = contentsOf(lookups, pallet);
  const gate = gateOf(contents);
  const lines = contents.flatMap((content) => {
    const part = partOn(content);
    return part ? [strong(part), small(packingOn(lookups, content))] : [plain(packingOn(lookups, content))];
  });
  return [...lines, gate !== undefined && small(t('For {gate}', { gate }))];
}

function freightRows(lookups: Lookups, ids: string[], looseIds: string[], direction: Direction): Cell[][] {
  const pallets = ids
    .flatMap((id) => lookups.pallets.get(id) ?? [])
    .map((pallet) => [
      strong(pallet.id),
      nameIn(lookups.palletTypes, pallet.palletType),
      contentsCell(lookups, pallet),
      formatMm(pallet.heightMm),
      roughKg(pallet.weightKg),
    ]);
  const loose = looseIds.flatMap((id) => {
    const order = lookups.orders.get(id);
    if (order?.direction !== direction) return [];
    return [
      [
        '',
        t('loose'),
        [plain(partLine(order) ?? ''), plain(t('order {number}', { number: numberOf(order) }))],
        '',
        roughKg(order.weightKg ?? 0),
      ],
    ];
  });
  return [...pallets, ...loose];
}

function visitBlocks(visit: Visit): Block[] {
  const { route, lookups } = visit.trip;
  const { supplier, arriveMin, startMin, departMin, unload, load, loose } = route.stops[visit.stop];
  if (isDone(visit.trip, visit.stop))
    return flow(
      plain(
        t('{vehicle} called from {from} to {to}.', {
          vehicle: route.vehicle,
          from: formatClock(arriveMin),
          to: formatClock(departMin),
        }),
      ),
    );
  const facts = [
    fact(t('We arrive'), formatClock(arriveMin), title),
    fact(
      isBreakdownSite(supplier) ? t('Transfer of the load') : t('At your dock'),
      t('{from} to {to}', { from: formatClock(startMin), to: formatClock(departMin) }),
    ),
    [...fact(t('Vehicle'), route.vehicle), small(nameIn(lookups.vehicleTypes, route.vehicleType))],
    route.driver ? fact(t('Driver'), route.driver, plain) : '',
  ];
  const { before, after } = transferNotes(visit.trip, visit.stop);
  const isEmptyCall = unload.length + load.length + loose.length === 0;
  return [
    ...keptWithNext(
      table(
        [36, 52, 54, 44].map((width) => ({ width })),
        [{ cells: facts, shaded: true }],
        'bare',
      ),
    ),
    ...(isEmptyCall ? flow(plain(t('Nothing to load or unload.'))) : []),
    ...(before.length > 0 ? flow(...before, ...after) : []),
    ...section(t('We deliver'), table(freightColumns(), freightRows(lookups, unload, loose, 'delivery'))),
    ...section(
      t('Please have ready, in this order'),
      table(freightColumns(), freightRows(lookups, load, loose, 'pickup')),
    ),
  ];
}

function shipmentBlocks(lookups: Lookups, { carrier: id, direction, pallets, loose }: Shipment): Block[] {
  const carrier = lookups.carriers.get(id);
  const { collectsAt, arrivesBy } = timesOf(carrier);
  const [caption, time] =
    direction === 'pickup' ? [t('A carrier collects at'), collectsAt] : [t('A carrier delivers by'), arrivesBy];
  const facts = [
    time ? fact(caption, time, title) : fact(t('By carrier'), t('No time is agreed'), plain),
    [...fact(t('Carrier|of a shipment'), nameIn(lookups.carriers, id)), small(carrier?.contact ?? '')],
  ];
  const heading = direction === 'pickup' ? t('Please have ready for the carrier') : t('We send');
  return [
    ...keptWithNext(table([{ width: 88 }, { width: 98 }], [{ cells: facts, shaded: true }], 'bare')),
    ...section(heading, table(freightColumns(), freightRows(lookups, pallets, loose, direction))),
  ];
}

function notice(
  lookups: Lookups,
  supplier: Supplier,
  visits: Visit[],
  shipments: Shipment[],
  left: Unassigned[],
): PrintedDocument {
  const { depot } = lookups.scenario;
  const to = [label(t('To')), strong(nameOf(supplier)), plain(supplier.address ?? ''), plain(supplier.contact ?? '')];
  const from = [label(t('From')), strong(nameOf(depot)), plain(depot.address ?? '')];
  const startOf = ({ trip, stop }: Visit): number => trip.route.stops[stop].startMin;
  const leftRows = left.map((entry) => [describeUnassigned(lookups, entry)]);
  return {
    title: t("Supplier's notice"),
    subject: nameOf(supplier),
    blocks: [
      ...table([{ width: 1 }, { width: 1 }], [[to, from]], 'bare'),
      ...visits.sort((a, b) => startOf(a) - startOf(b)).flatMap(visitBlocks),
      ...shipments.flatMap((shipment) => shipmentBlocks(lookups, shipment)),
      ...section(t('Not travelling on this day'), table([{ width: 1 }], leftRows)),
    ],
  };
}

/** Gives each supplier a notice, with all of its visits and shipments, and any of its freight that stays behind. */
export function supplierNotices(lookups: Lookups, plan: Plan, trips: Trip[], suppliers: Supplier[]): PrintedDocument[] {
  const stops = trips.flatMap((trip) => trip.route.stops.map((_, stop) => ({ trip, stop })));
  const visits = groupBy(stops, ({ trip, stop }) => trip.route.stops[stop].supplier);
  const left = groupBy(plan.unassigned, (entry) => lookups.orders.get(entry.order)?.supplier);
  const shipped = groupBy(plan.shipments ?? [], ({ supplier }) => supplier);
  return suppliers
    .filter(({ id }) => visits.has(id) || shipped.has(id) || left.has(id))
    .map((supplier) =>
      notice(
        lookups,
        supplier,
        visits.get(supplier.id) ?? [],
        shipped.get(supplier.id) ?? [],
        left.get(supplier.id) ?? [],
      ),
    );
}
