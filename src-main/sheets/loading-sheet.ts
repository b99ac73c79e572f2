/** The loader's sheet. A pallet keeps one place, so the load out and the load back show every place of a trip. */
import { formatClock } from '../domain/clock.ts';
import { groupBy } from '../domain/collections.ts';
import { describeSlot, slotOf } from '../domain/dock-slots.ts';
import { t } from '../domain/language/messages.ts';
import { nameIn } from '../domain/lookups.ts';
import { briefContents } from '../domain/parts/pallet-contents.ts';
import type { Direction } from '../domain/scenario.ts';
import { formatMm, formatNumber } from '../domain/units.ts';
import { hasLeft } from '../domain/under-way/progress.ts';
import { orderIdInWords } from '../domain/wording.ts';
import { checksOffNote } from './checks-off-note.ts';
import { floorPlan } from './drawings/floor-plan.ts';
import { gapsOn, LOOSE_MM } from './gaps.ts';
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
import { label, plain, small, strong, type Paragraph } from './layout/text.ts';
import { describeLean, loadsByLeg } from './loading-legs.ts';
import { describeContents, describePlaceToLoad, roughKg, supplierAt, type Ride, type Trip } from './trip.ts';
import { underWayNote } from './under-way.ts';

/** Plans of a body shorter than this stand two abreast, and their ids can still be read. */
const SHORT_BODY_MM = 8000;

const ACCESS = { rear: 'rear doors', side: 'sides or rear', any: 'any side' } as const;

const orderColumns = (): Column[] => [
  { title: t('Step'), width: 13 },
  { title: t('Pallet'), width: 16 },
  { title: t('Place from the front wall'), width: 44 },
  { title: t('For stop'), width: 33 },
  { title: t('What'), width: 56 },
  { title: t('Height'), width: 19, kind: 'figure' },
  { title: t('Weight'), width: 18, kind: 'figure' },
];

const levelOf = (ride: Ride): number => (ride.base ? levelOf(ride.base) + 1 : 0);

function overview({ route, type, figures, lookups }: Trip): Block[] {
  const { load } = figures.legs[0];
  const { pallets, kg } = load;
  const limitKg = type?.maxImbalanceKg;
  const body = type?.cargo && [type.cargo.lengthMm, type.cargo.widthMm, type.cargo.heightMm];
  const facts = [
    fact(t('Leaves'), formatClock(route.departMin)),
    fact(t('Pallets'), String(pallets.length)),
    [...fact(t('Weight'), roughKg(kg)), type && small(t('of {weight}', { weight: roughKg(type.payloadKg) }))],
    pallets.length > 0 && [
      ...fact(t('Side balance'), describeLean(load), strong),
      limitKg !== undefined && small(t('limit {weight}', { weight: roughKg(limitKg) })),
    ],
    [
      ...fact(t('Vehicle type'), nameIn(lookups.vehicleTypes, route.vehicleType), plain),
      body && small(t('{size} m inside', { size: body.map((mm) => formatNumber(mm / 1000, 2)).join(' × ') })),
    ],
    type?.cargo && fact(t('Load from'), t(ACCESS[type.access]), plain),
  ];
  return table(
    [21, 18, 32, 35, 51, 29].map((width) => ({ width })),
    [facts],
    'bare',
  );
}

function slotNote({ lookups, route }: Trip): Block[] {
  const slot = slotOf(lookups, route, 'loading');
  if (!slot) return [];
  return table(
    [{ width: 1 }],
    [{ cells: [strong(t('Load at {slot}', { slot: describeSlot(lookups.scenario.depot, slot) }))], shaded: true }],
    'bare',
  );
}

function floorPlans(trip: Trip, direction: Direction, ...notes: (Paragraph | false)[]): Block[] {
  const { type, rides, route } = trip;
  const body = type?.cargo;
  if (!body) return [];
  const own = [...rides.filter((ride) => ride.pallet.direction === direction), ...trip.undelivered];
  const levels = [...groupBy(own, levelOf)].sort(([a], [b]) => a - b);
  const gaps = gapsOn(trip, direction === 'delivery' ? 0 : route.stops.length);
  const across = levels.length > 1 && body.lengthMm < SHORT_BODY_MM ? 2 : 1;
  const plans = levels.map(([level, standing]) => {
    const drawn = standing.flatMap(({ place, pallet, stop }) =>
      place
        ? [
            {
              place,
              lines: [pallet.id, stop < route.stops.length ? t('stop {number}', { number: stop + 1 }) : t('stays')],
              gaps: gaps.get(pallet.id) ?? {},
            },
          ]
        : [],
    );
    const under = levels[level - 1]?.[1].flatMap((ride) => ride.place ?? []) ?? [];
    const name =
      levels.length > 1 && label(level === 0 ? t('On the floor') : t('Stacked: level {level}', { level: level + 1 }));
    return [name, floorPlan(type, body, drawn, under, innerWidthOf(CONTENT_WIDTH_MM / across))];
  });
  const hasGaps = [...gaps.values()].some((around) => Object.keys(around).length > 0);
  const legend = [...notes, hasGaps && securingNote()].filter((note) => note !== false);
  if (plans.length === 0 || legend.length === 0) return inColumns(across, plans, 'bare');
  return [...leadingOn(inColumns(across, plans, 'bare')), ...flow(...legend)];
}

const floorPlaceOf = (ride: Ride): Ride['place'] => (ride.base ? floorPlaceOf(ride.base) : ride.place);

/**
 * Row by row from the front wall, and each stack from the floor up. Nothing then stands behind a pallet as it goes in,
 * whereas the order of the stops would fill one lane after another.
 */
function byRows(a: Ride, b: Ride): number {
  const [first, second] = [floorPlaceOf(a), floorPlaceOf(b)];
  if (!first || !second) return Number(!first) - Number(!second);
  return first.x - second.x || first.y - second.y || levelOf(a) - levelOf(b) || (a.place?.x ?? 0) - (b.place?.x ?? 0);
}

function loadingOrder(trip: Trip): Cell[][] {
  const { lookups, route, rides } = trip;
  const forStop = (stop: number): Cell => small(supplierAt(trip, stop), String(stop + 1));
  const gaps = gapsOn(trip, 0);
  const pallets = rides
    .filter((ride) => ride.pallet.direction === 'delivery')
    .sort(byRows)
    .map((ride): Cell[] => {
      const { pallet } = ride;
      const gapMm = ride.base ? undefined : gaps.get(pallet.id)?.front;
      const gap =
        gapMm !== undefined && label(t('Leave {metres} m free in front', { metres: formatNumber(gapMm / 1000, 2) }));
      return [
        strong(pallet.id),
        [small(describePlaceToLoad(trip, ride)), gap],
        forStop(ride.stop),
        small(
          `${nameIn(lookups.palletTypes, pallet.palletType)}, ${describeContents(pallet)}, ${briefContents(lookups, pallet)}`,
        ),
        small(formatMm(pallet.heightMm)),
        small(roughKg(pallet.weightKg)),
      ];
    });
  const loose = route.stops.flatMap((stop, at) =>
    stop.loose.flatMap((id): Cell[][] => {
      const order = lookups.orders.get(id);
      if (order?.direction !== 'delivery') return [];
      return [
        ['', small(t('loose')), forStop(at), small(orderIdInWords(order)), '', small(roughKg(order.weightKg ?? 0))],
      ];
    }),
  );
  return [...pallets, ...loose.reverse()].map((cells, at) => [`☐ ${at + 1}`, ...cells]);
}

const pickupsNote = (): Paragraph =>
  small(t('This is the load as it comes home. The route sheet has the order of loading at each stop.'));
const securingNote = (): Paragraph =>
  small(
    t('A thick bar marks an edge with over {cm} cm free beside it. Block or lash the pallet there.', {
      cm: LOOSE_MM / 10,
    }),
  );

/** Behind a rear door the empty floor beside the deliveries is spoken for, and a loader would fill it. */
function laneNote({ type, route }: Trip): Paragraph | false {
  const lastDelivery = route.stops.findLastIndex(({ unload }) => unload.length > 0);
  const first = route.stops.findIndex(({ load }) => load.length > 0);
  if (type?.access !== 'rear' || first < 0 || first >= lastDelivery) return false;
  return small(
    t('pickups join from stop {number} on, and need a lane of their own.', { number: first + 1 }),
    t('Leave the empty floor free:'),
  );
}

export function loadingSheet(trip: Trip): PrintedDocument {
  const order = table(orderColumns(), loadingOrder(trip));
  const isLoaded = hasLeft(trip.progress.phase);
  const checks = signOff(t('Loaded by'), t('Load secured and checked by'), t('Time'));
  const loading =
    order.length > 0
      ? [...floorPlans(trip, 'delivery', laneNote(trip)), ...leadingOn(order), ...checks]
      : flow(plain(t('Nothing: the vehicle leaves empty.')));
  return {
    title: t('Loading sheet'),
    subject: trip.name,
    blocks: [
      ...overview(trip),
      ...underWayNote(trip),
      ...(isLoaded ? [] : slotNote(trip)),
      ...checksOffNote(trip.lookups.scenario, [trip.route]),
      ...(isLoaded
        ? section(t('Loaded at the depot'), floorPlans(trip, 'delivery', laneNote(trip)))
        : section(t('Load at the depot'), loading)),
      ...section(t('Places for the pickups'), floorPlans(trip, 'pickup', pickupsNote())),
      ...section(trip.type?.axles ? t('Axle loads and side balance') : t('Side balance'), loadsByLeg(trip)),
    ],
  };
}
