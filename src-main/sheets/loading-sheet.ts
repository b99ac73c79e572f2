/** The loader's sheet. A pallet keeps one place, so the load out and the load back show every place of a trip. */
import { formatClock } from '../domain/clock.ts';
import { groupBy, sum } from '../domain/collections.ts';
import { describeSlot, slotOf } from '../domain/dock-slots.ts';
import { nameIn } from '../domain/lookups.ts';
import type { LegLoad } from '../domain/route-figures.ts';
import { nameOf, type Direction, type VehicleType } from '../domain/scenario.ts';
import { formatMm, formatNumber } from '../domain/units.ts';
import { formatPercent } from '../domain/wording.ts';
import { floorPlan } from './drawings/floor-plan.ts';
import {
  fact,
  flow,
  CONTENT_WIDTH_MM,
  inColumns,
  innerWidthOf,
  leadingOn,
  section,
  signOff,
  table,
  type Block,
  type Cell,
  type Column,
} from './layout/blocks.ts';
import type { PrintedDocument } from './layout/pages.ts';
import { label, plain, small, strong } from './layout/text.ts';
import { describeContents, describePlace, roughKg, supplierAt, type Ride, type Trip } from './trip.ts';

/** Plans of a body shorter than this stand two abreast, and their ids can still be read. */
const SHORT_BODY_MM = 8000;

const ACCESS = { rear: 'rear doors', side: 'sides or rear', any: 'any side' };

const ORDER_COLUMNS: Column[] = [
  { title: 'Step', width: 13 },
  { title: 'Pallet', width: 16 },
  { title: 'Place from the front wall', width: 52 },
  { title: 'For stop', width: 40 },
  { title: 'What', width: 37 },
  { title: 'Height', width: 21, kind: 'figure' },
  { title: 'Weight', width: 19, kind: 'figure' },
];

const levelOf = (ride: Ride): number => (ride.base ? levelOf(ride.base) + 1 : 0);

function overview({ route, type, figures, lookups }: Trip): Block[] {
  const { pallets, kg } = figures.legs[0].load;
  const body = type?.cargo && [type.cargo.lengthMm, type.cargo.widthMm, type.cargo.heightMm];
  const facts = [
    fact('Leaves', formatClock(route.departMin)),
    fact('Pallets', String(pallets.length)),
    [...fact('Weight', roughKg(kg)), type && small(`of ${roughKg(type.payloadKg)}`)],
    [
      ...fact('Vehicle type', nameIn(lookups.vehicleTypes, route.vehicleType), plain),
      body && small(`${body.map((mm) => formatNumber(mm / 1000, 2)).join(' × ')} m inside`),
    ],
    type?.cargo && fact('Load from', ACCESS[type.access], plain),
  ];
  return table(
    [26, 20, 34, 66, 40].map((width) => ({ width })),
    [facts],
    'bare',
  );
}

function slotNote({ lookups, route }: Trip): Block[] {
  const slot = slotOf(lookups, route, 'loading');
  if (!slot) return [];
  return table(
    [{ width: 1 }],
    [{ cells: [strong(`Load at ${describeSlot(lookups.scenario.depot, slot)}`)], shaded: true }],
    'bare',
  );
}

function floorPlans({ type, rides }: Trip, direction: Direction): Block[] {
  const body = type?.cargo;
  if (!body) return [];
  const own = rides.filter((ride) => ride.pallet.direction === direction);
  const levels = [...groupBy(own, levelOf)].sort(([a], [b]) => a - b);
  const across = levels.length > 1 && body.lengthMm < SHORT_BODY_MM ? 2 : 1;
  const plans = levels.map(([level, standing]) => {
    const drawn = standing.flatMap(({ place, pallet, stop }) =>
      place ? [{ place, lines: [pallet.id, `stop ${stop + 1}`] }] : [],
    );
    const under = levels[level - 1]?.[1].flatMap((ride) => ride.place ?? []) ?? [];
    const name = levels.length > 1 && label(level === 0 ? 'On the floor' : `Stacked: level ${level + 1}`);
    return [name, floorPlan(type, body, drawn, under, innerWidthOf(CONTENT_WIDTH_MM / across))];
  });
  return inColumns(across, plans, 'bare');
}

/** The last to leave goes in first. */
function loadingOrder(trip: Trip): Cell[][] {
  const { lookups, route, rides } = trip;
  const forStop = (stop: number): Cell => small(supplierAt(trip, stop), String(stop + 1));
  const pallets = rides
    .filter((ride) => ride.pallet.direction === 'delivery')
    .map((ride): Cell[] => {
      const { pallet, place } = ride;
      const turn = !place || place.dx === place.dy ? '' : place.dx > place.dy ? ', lengthwise' : ', crosswise';
      return [
        strong(pallet.id),
        small(describePlace(trip, ride) + turn),
        forStop(ride.stop),
        small(`${nameIn(lookups.palletTypes, pallet.palletType)}, ${describeContents(pallet)}`),
        small(formatMm(pallet.heightMm)),
        small(roughKg(pallet.weightKg)),
      ];
    });
  const loose = route.stops.flatMap((stop, at) =>
    stop.loose.flatMap((id): Cell[][] => {
      const order = lookups.orders.get(id);
      if (order?.direction !== 'delivery') return [];
      return [['', small('loose'), forStop(at), small(id), '', small(roughKg(order.weightKg ?? 0))]];
    }),
  );
  return [...pallets.reverse(), ...loose.reverse()].map((cells, at) => [`☐ ${at + 1}`, ...cells]);
}

interface Measure {
  title: string;
  limitKg?: number;
  kgOf(load: LegLoad): number;
  /** Its sign tells left from right. */
  hasSide?: boolean;
}

function measuresOf({ payloadKg, axles, maxImbalanceKg }: VehicleType): Measure[] {
  const onAxles: Measure[] = [
    { title: 'Front axle', limitKg: axles?.frontMaxKg, kgOf: (load) => load.axles?.frontKg ?? 0 },
    { title: 'Rear axle', limitKg: axles?.rearMaxKg, kgOf: (load) => load.axles?.rearKg ?? 0 },
  ];
  return [
    { title: 'All cargo', limitKg: payloadKg, kgOf: (load) => load.kg },
    ...(axles ? onAxles : []),
    { title: 'Side balance', limitKg: maxImbalanceKg, kgOf: (load) => load.imbalanceKg, hasSide: true },
  ];
}

function describeLoad({ limitKg, kgOf, hasSide }: Measure, load: LegLoad): string {
  const kg = hasSide ? Math.abs(kgOf(load)) : kgOf(load);
  if (hasSide && Math.round(kg) === 0) return 'even';
  const side = hasSide ? (kgOf(load) < 0 ? ' left' : ' right') : '';
  return roughKg(kg) + side + (limitKg && kg >= 0 ? ` (${formatPercent(kg / limitKg)})` : '');
}

function weightsByLeg(trip: Trip): Block[] {
  const { type, figures, lookups } = trip;
  if (!type?.cargo || (!type.axles && type.maxImbalanceKg === undefined)) return [];
  const measures = measuresOf(type);
  const columns = measures.map(({ title, limitKg, hasSide }): Column => ({
    title: `${title}\n${limitKg === undefined ? 'no limit' : `limit ${roughKg(limitKg)}`}`,
    width: hasSide ? 42 : 34,
    kind: 'figure',
  }));
  const rows = figures.legs.map(({ load }, leg) => [
    leg === 0 ? small(nameOf(lookups.scenario.depot)) : small(supplierAt(trip, leg - 1), String(leg)),
    ...measures.map((measure) => small(describeLoad(measure, load))),
  ]);
  const width = CONTENT_WIDTH_MM - sum(columns, (column) => column.width);
  return table([{ title: 'On leaving', width }, ...columns], rows);
}

export function loadingSheet(trip: Trip): PrintedDocument {
  const order = table(ORDER_COLUMNS, loadingOrder(trip));
  const checks = signOff('Loaded by', 'Load secured and checked by', 'Time');
  const loading =
    order.length > 0
      ? [...floorPlans(trip, 'delivery'), ...leadingOn(order), ...checks]
      : flow(plain('Nothing: the vehicle leaves empty.'));
  return {
    title: 'Loading sheet',
    subject: trip.name,
    blocks: [
      ...overview(trip),
      ...slotNote(trip),
      ...section('Load at the depot', loading),
      ...section('Places for the pickups', floorPlans(trip, 'pickup')),
      ...section(trip.type?.axles ? 'Axle loads and side balance' : 'Side balance', weightsByLeg(trip)),
    ],
  };
}
