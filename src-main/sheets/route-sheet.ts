/** The driver's sheet. */
import { formatClock, formatDuration } from '../domain/clock.ts';
import { t } from '../domain/language/messages.ts';
import { nameIn } from '../domain/lookups.ts';
import { describeSlot, slotOf } from '../domain/dock-slots.ts';
import { describeDue, isLate } from '../domain/due-times.ts';
import { describeBreak } from '../domain/driving.ts';
import { openEndsOf } from '../domain/one-way.ts';
import { briefContents, contentsOf } from '../domain/parts/pallet-contents.ts';
import type { DrivingBreak } from '../domain/plan.ts';
import { windowsOf, type LegLoad } from '../domain/route-figures.ts';
import { nameOf, type Direction } from '../domain/scenario.ts';
import { tolerances } from '../domain/tolerances.ts';
import { hasLeft } from '../domain/under-way/progress.ts';
import { formatKm, formatNumber } from '../domain/units.ts';
import { formatSpan, orderIdInWords } from '../domain/wording.ts';
import { checksOffNote } from './checks-off-note.ts';
import { routeMap, type RouteGround } from './drawings/route-map.ts';
import { newlyLooseByLeg } from './gaps.ts';
import {
  fact,
  keptWithNext,
  signOff,
  space,
  table,
  type Block,
  type Cell,
  type Column,
  type Row,
} from './layout/blocks.ts';
import type { PrintedDocument } from './layout/pages.ts';
import { label, large, plain, small, strong, type Paragraph, type Piece } from './layout/text.ts';
import { describePlace, describePlaceToLoad, roughKg, supplierAt, type Ride, type Trip } from './trip.ts';
import { brokeDownMin, doneRow, isDone, transferNotes, underWayNote } from './under-way.ts';

const tableColumns = (): Column[] => [
  { title: t('No.'), width: 10 },
  { title: t('Planned'), width: 27 },
  { title: t('Where'), width: 46 },
  { title: t('Freight, in this order\nPlaces count from the front wall'), width: 67 },
  { title: t('Then\naboard'), width: 20, kind: 'figure' },
  { title: t('Actual times, signature'), width: 24, kind: 'write-in' },
];

function mapOf({ lookups, route }: Trip, ground: RouteGround | undefined): Piece | undefined {
  const depot = lookups.scenario.depot.location;
  if (!depot) return undefined;
  const stops = route.stops.flatMap(({ supplier }, at) => {
    const location = lookups.suppliers.get(supplier)?.location;
    return location && 'x' in location === 'x' in depot ? [{ number: at + 1, location }] : [];
  });
  return stops.length > 0 ? routeMap({ depot, stops, ground, ends: openEndsOf(lookups, route) }) : undefined;
}

function overview(trip: Trip, ground: RouteGround | undefined): Block[] {
  const { route, figures, lookups } = trip;
  const facts = [
    [
      fact(t('Leave'), formatClock(route.departMin)),
      route.isCutShort
        ? fact(t('Broke down'), formatClock(brokeDownMin(trip)))
        : fact(t('Back'), formatClock(route.returnMin)),
    ],
    [fact(t('Stops'), String(route.stops.length)), fact(t('Distance'), formatKm(route.km))],
    [
      fact(t('Driver'), route.driver || '________________', plain),
      fact(t('Vehicle type'), nameIn(lookups.vehicleTypes, route.vehicleType), plain),
      Number.isFinite(figures.drivingMin) ? fact(t('Driving time'), formatDuration(figures.drivingMin), plain) : [],
    ],
  ];
  const map = mapOf(trip, ground);
  if (!map)
    return table(
      facts.flat().map((_, at) => ({ width: at < 3 ? 2 : 3 })),
      [facts.flat()],
      'bare',
    );
  const stacked = facts.map((column) => column.flatMap((items) => [...items, space(2.5)]));
  return table(
    [26, 33, 44, 83].map((width) => ({ width })),
    [[...stacked, map]],
    'bare',
  );
}

function aboard({ pallets, kg }: LegLoad): Cell {
  return [
    pallets.length > 0 && small(t('{n} pallets', { n: pallets.length })),
    small(pallets.length || kg ? roughKg(kg) : t('empty')),
  ];
}

function drive({ figures }: Trip, to: number): Paragraph {
  const { km, minutes } = figures.legs[to];
  return small(
    Number.isFinite(km)
      ? `${formatNumber(km, km < 10 ? 1 : 0)} km, ${formatDuration(minutes).replaceAll(' ', '\u00a0')}`
      : t('no road'),
  );
}

function times(trip: Trip, at: number): Cell {
  const { arriveMin, startMin, departMin } = trip.route.stops[at];
  const waits = formatClock(startMin) !== formatClock(arriveMin);
  return [
    drive(trip, at),
    large(formatClock(arriveMin)),
    waits && plain(t('start {time}', { time: formatClock(startMin) })),
    plain(t('leave {time}', { time: formatClock(departMin) })),
  ];
}

function where(trip: Trip, at: number): Cell {
  const supplier = trip.lookups.suppliers.get(trip.route.stops[at].supplier);
  const windows = supplier && windowsOf(trip.lookups.scenario, supplier);
  const { slackMin = 0 } = trip.figures.stops[at];
  const slack =
    slackMin < -tolerances.minutes
      ? label(t('LATE by {time}', { time: formatDuration(Math.ceil(-slackMin)) }))
      : small(t('{time} in hand', { time: formatDuration(Math.floor(trip.inHandMin[at] + tolerances.minutes)) }));
  return [
    strong(supplierAt(trip, at)),
    small(supplier?.address ?? ''),
    small(supplier?.contact ?? ''),
    windows && small(windows.map(formatSpan).join(',\n'), windows.length > 0 ? t('Open') : t('Closed')),
    slack,
  ];
}

/** A ready pallet has no label until the driver brings it, so it is known only by its part or its order. */
function whatIsOn({ lookups }: Trip, { pallet }: Ride): string {
  const contents = contentsOf(lookups, pallet);
  if (contents.every(({ order }) => order.empties)) return ` · ${t('empties')}`;
  return !pallet.boxes || contents.some(({ order }) => order.part)
    ? `\n\u00a0\u00a0\u00a0\u00a0${briefContents(lookups, pallet)}`
    : '';
}

function moves(trip: Trip, at: number, direction: Direction): Paragraph[] {
  const rides = trip.rides.filter((ride) => ride.stop === at && ride.pallet.direction === direction);
  const placeOf = direction === 'pickup' ? describePlaceToLoad : describePlace;
  const pallets = rides.map((ride) =>
    small(`${roughKg(ride.pallet.weightKg)} · ${placeOf(trip, ride)}${whatIsOn(trip, ride)}`, `☐ ${ride.pallet.id}`),
  );
  const loose = trip.route.stops[at].loose.flatMap((id) => {
    const order = trip.lookups.orders.get(id);
    return order?.direction === direction
      ? [small(`${roughKg(order.weightKg ?? 0)} ·\u00a0${t('loose')}`, `☐ ${orderIdInWords(order)}`)]
      : [];
  });
  if (pallets.length + loose.length === 0) return [];
  const dues = trip.dues[at]
    .filter((due) => due.direction === direction)
    .map((due) => (isLate(due) ? label : small)(describeDue(due)));
  const n = pallets.length;
  const [verb, counted] =
    direction === 'delivery'
      ? [t('Unload'), t('Unload {n} pallets', { n })]
      : [t('Load'), t('Load {n} pallets', { n })];
  return [strong(n > 0 ? counted : verb), ...dues, ...pallets, ...loose];
}

/** Dock notes get a row of their own, across the page: they are often long, and must not be overlooked. */
function stopRows(trip: Trip, at: number, toSecure: string[]): Row[] {
  if (isDone(trip, at)) return [doneRow(trip, at)];
  const [unload, load] = [moves(trip, at, 'delivery'), moves(trip, at, 'pickup')];
  const notes = trip.lookups.suppliers.get(trip.route.stops[at].supplier)?.dockNotes;
  const number = (at < 99 ? large : label)(String(at + 1));
  // The loading sheet has these gaps too, but it is in the company's language, and it is the driver who secures them.
  const gaps =
    toSecure.length > 0 ? [space(1), small(toSecure.join(', '), `☐ ${t('Secure the gap in front of')}`)] : [];
  const { before, after } = transferNotes(trip, at);
  const work = [unload, before, load, after].filter((part) => part.length > 0);
  const freight =
    work.length > 0
      ? work.flatMap((part, step) => [step > 0 && space(1), ...part])
      : [plain(t('Nothing to load or unload.'))];
  const cells = [
    number,
    times(trip, at),
    where(trip, at),
    [...freight, ...gaps],
    aboard(trip.figures.legs[at + 1].load),
    [small(t('in')), space(1.5), small(t('out')), space(7)],
  ];
  const row = { cells, continued: number, isJoined: !!notes };
  return notes ? [row, { cells: [small(notes, t('Dock notes for stop {number}:', { number: at + 1 }))] }] : [row];
}

function depotRows(trip: Trip): [Cell[], Cell[]] {
  const { route, figures } = trip;
  const { depot } = trip.lookups.scenario;
  const site = [strong(nameOf(depot)), small(depot.address ?? '')];
  const [first, last] = [figures.legs[0].load, figures.legs[route.stops.length].load];
  const laden = (load: LegLoad): boolean => load.pallets.length + load.loose.length > 0;
  const [loading, unloading] = (['loading', 'unloading'] as const).map((work) => {
    const slot = slotOf(trip.lookups, route, work);
    return slot && strong(t('At {slot}', { slot: describeSlot(depot, slot) }));
  });
  const { startsAway, endsAway } = openEndsOf(trip.lookups, route);
  const away = (minutes: number, words: string, actual: string): Cell[] => [
    '',
    large(formatClock(minutes)),
    strong(t('One-way hire')),
    plain(words),
    '',
    [small(actual), space(3)],
  ];
  const start = [loading, plain(laden(first) ? t('Load as on the loading sheet') : t('Leave empty'))];
  const end = [unloading, plain(laden(last) ? t('Unload all, last loaded first') : t('Return empty'))];
  return [
    startsAway
      ? away(route.departMin, t('Start at stop 1, not at the depot'), t('out'))
      : ['', large(formatClock(route.departMin)), site, start, aboard(first), [small(t('out')), space(3)]],
    endsAway
      ? away(route.returnMin, t('End at the last stop, with no drive back'), t('in'))
      : [
          '',
          [drive(trip, route.stops.length), large(formatClock(route.returnMin))],
          site,
          end,
          '',
          [small(t('in')), space(3)],
        ],
  ];
}

function breakRow({ route }: Trip, rest: DrivingBreak): Row {
  const span = formatSpan({ open: rest.startMin, close: rest.startMin + rest.minutes });
  return { cells: [plain(describeBreak(route, rest), t('Break {span}', { span }))], shaded: true };
}

export function routeSheet(trip: Trip, ground?: RouteGround): PrintedDocument {
  const { stops, departMin, returnMin, breaks = [] } = trip.route;
  const [start, end] = depotRows(trip);
  const toSecure = newlyLooseByLeg(trip);
  const left = { cells: [plain(formatClock(departMin), t('Left the depot:'))] };
  const visits: { time: number; rows: (Row | Cell[])[] }[] = [
    { time: departMin, rows: [hasLeft(trip.progress.phase) ? left : start] },
    ...stops.map((stop, at) => ({ time: stop.startMin, rows: stopRows(trip, at, toSecure[at + 1]) })),
    { time: returnMin, rows: trip.route.isCutShort ? [] : [end] },
  ];
  const pending = [...breaks].sort((a, b) => a.startMin - b.startMin);
  const breaksBefore = (time: number): Row[] =>
    pending
      .splice(0, pending.filter((rest) => rest.startMin + rest.minutes / 2 < time).length)
      .map((rest) => breakRow(trip, rest));
  const rows = visits.flatMap((visit) => [...breaksBefore(visit.time), ...visit.rows]);
  const atTheDepot = breaksBefore(Infinity);
  const blocks = table(tableColumns(), [...rows, ...atTheDepot]);
  // The return stays on the page of the signature, also where a break comes between them.
  const returnAt = blocks.length - atTheDepot.length - 1;
  return {
    title: t('Route sheet'),
    subject: trip.name,
    blocks: [
      ...overview(trip, ground),
      ...underWayNote(trip),
      ...checksOffNote(trip.lookups.scenario, [trip.route]),
      ...blocks.slice(0, returnAt),
      ...keptWithNext(blocks.slice(returnAt)),
      ...signOff(t('Odometer out'), t('Odometer in'), t('Short, over or damaged'), t("Driver's signature")),
    ],
  };
}
