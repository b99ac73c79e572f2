/** A route as the sheets speak of it. */
import { byId } from '../domain/collections.ts';
import { type Due, duesOf } from '../domain/due-times.ts';
import { t } from '../domain/language/messages.ts';
import { nameIn, type Lookups } from '../domain/lookups.ts';
import type { Pallet, Plan, Route, StowagePlace, UnderWay } from '../domain/plan.ts';
import { figuresOfRoute, loadsOf, peakOf, tripsByVehicle, type RouteFigures } from '../domain/route-figures.ts';
import { minutesInHand } from '../domain/time-in-hand.ts';
import type { VehicleType } from '../domain/scenario.ts';
import { progressOf, type TripProgress } from '../domain/under-way/progress.ts';
import type { Transfer } from '../domain/under-way/transfer.ts';
import { formatNumber } from '../domain/units.ts';

export interface Trip {
  lookups: Lookups;
  route: Route;
  type?: VehicleType;
  figures: RouteFigures;
  /** By stop. */
  inHandMin: number[];
  dues: Due[][];
  /** "trip 2 of 3", if the vehicle makes several. */
  turn?: string;
  /** The regular route's name if it drives one, and the vehicle's with its turn. */
  name: string;
  /** In the order of the stops; at each, as they are unloaded and then loaded. */
  rides: Ride[];
  /** The deliveries that stay aboard. Their `stop` is past the last one. */
  undelivered: Ride[];
  underWay?: UnderWay;
  progress: TripProgress;
  /** By stop, on a trip that fetches pallets from a broken-down truck. */
  transfers?: (Transfer | undefined)[];
}

/** One pallet's journey. */
export interface Ride {
  pallet: Pallet;
  /** Index into the route's stops. */
  stop: number;
  place?: StowagePlace;
  /** The ride of the pallet that it stands on. */
  base?: Ride;
}

function standsOn({ place }: Ride, lower: Ride): boolean {
  if (!place || !lower.place) return false;
  const { x, y, z, dx, dy } = lower.place;
  const above = place.x >= x && place.x < x + dx && place.y >= y && place.y < y + dy;
  return above && z < place.z && z + lower.pallet.heightMm === place.z;
}

/** A pallet stands on one that goes the same way, or on one that stays aboard. */
function ridesOf(lookups: Lookups, route: Route): Ride[] {
  const places = new Map(route.stowage.map((place) => [place.pallet, place]));
  const rides = route.stops.flatMap(({ unload, load }, stop) =>
    [...unload, ...load].flatMap((id): Ride[] => {
      const pallet = lookups.pallets.get(id);
      return pallet ? [{ pallet, stop, place: places.get(id) }] : [];
    }),
  );
  const staying = undeliveredOn(route);
  for (const ride of rides.filter(({ place }) => place?.z)) {
    const alike = rides.filter(({ pallet }) => pallet.direction === ride.pallet.direction);
    ride.base = [...alike, ...staying].find((lower) => standsOn(ride, lower));
  }
  return rides;
}

function undeliveredOn({ undelivered, stops }: Route): Ride[] {
  const places = new Map(undelivered?.stowage.map((place) => [place.pallet, place]));
  const rides = (undelivered?.pallets ?? []).map((pallet): Ride => ({
    pallet,
    stop: stops.length,
    place: places.get(pallet.id),
  }));
  for (const ride of rides) if (ride.place?.z) ride.base = rides.find((lower) => standsOn(ride, lower));
  return rides;
}

/** Deliveries that come back weigh on every leg, as if they were for one more stop. */
function figuresWithUndelivered(lookups: Lookups, route: Route): RouteFigures {
  const figures = figuresOfRoute(lookups, route);
  if (!route.undelivered) return figures;
  const { pallets, stowage, loose } = route.undelivered;
  const times = { arriveMin: route.returnMin, startMin: route.returnMin, departMin: route.returnMin };
  const last = { supplier: '', ...times, unload: pallets.map(({ id }) => id), load: [], loose };
  const loads = loadsOf(
    { ...lookups, pallets: new Map([...lookups.pallets, ...byId(pallets)]) },
    { ...route, stops: [...route.stops, last], stowage: [...route.stowage, ...stowage] },
  );
  return { ...figures, legs: figures.legs.map((leg, at) => ({ ...leg, load: loads[at] })), peak: peakOf(loads) };
}

/** The trips come in the order of `plan.routes`. */
export function tripsOf(lookups: Lookups, plan: Plan): Trip[] {
  const shifts = tripsByVehicle(plan.routes);
  return plan.routes.map((route) => {
    const shift = shifts.get(route.vehicle) ?? [];
    const turn =
      shift.length > 1
        ? t('trip {number} of {count}', { number: shift.indexOf(route) + 1, count: shift.length })
        : undefined;
    return {
      lookups,
      route,
      type: lookups.vehicleTypes.get(route.vehicleType),
      figures: figuresWithUndelivered(lookups, route),
      inHandMin: minutesInHand(lookups, shift, plan.routes)[shift.indexOf(route)],
      dues: duesOf(lookups, route),
      turn,
      name: [route.regularRoute, turn ? `${route.vehicle}, ${turn}` : route.vehicle].filter(Boolean).join(' · '),
      rides: ridesOf(lookups, route),
      undelivered: undeliveredOn(route),
      underWay: plan.underWay,
      progress: progressOf(plan, route),
    };
  });
}

export const supplierAt = ({ lookups, route }: Trip, stop: number): string =>
  nameIn(lookups.suppliers, route.stops[stop].supplier);

/** A pallet so near a wall or the middle is said to stand there. Three EUR pallets abreast leave as much in most bodies. */
const NEAR_MM = 50;

/** Where the side balance is limited, a loader must not push a pallet to the wall that was planned away from it. */
function describeSide({ y, dy }: StowagePlace, widthMm: number, exactly: boolean): string {
  const offCentre = (y + dy / 2) / widthMm - 0.5;
  const side = Math.abs(offCentre) < 0.1 ? 'middle' : offCentre < 0 ? 'left' : 'right';
  const offMm = { left: y, middle: Math.abs(y + (dy - widthMm) / 2), right: widthMm - y - dy }[side];
  return exactly && offMm > NEAR_MM ? t('{metres}\u00a0m from left', { metres: formatNumber(y / 1000, 2) }) : t(side);
}

/** "left at 2.4 m", from the front wall to the pallet's front edge; "left at 2.4 m on P3" if it is stacked. */
export function describePlace({ type }: Trip, { place, base }: Ride): string {
  if (!place || !type?.cargo) return t('no place');
  const side = describeSide(place, type.cargo.widthMm, type.maxImbalanceKg !== undefined && !base);
  return (
    t('{side} at {metres}\u00a0m', { side, metres: formatNumber(place.x / 1000, 2) }) +
    (base ? t(' on\u00a0{pallet}', { pallet: base.pallet.id }) : '')
  );
}

/** Adds how the pallet's long side lies, for whoever is to put it there: "left at 2.4 m, crosswise". */
export function describePlaceToLoad(trip: Trip, ride: Ride): string {
  const { place } = ride;
  const turn = !place || place.dx === place.dy ? '' : t(place.dx > place.dy ? ', lengthwise' : ', crosswise');
  return describePlace(trip, ride) + turn;
}

export const describeContents = ({ boxes }: Pallet): string =>
  boxes ? t('{n} boxes', { n: boxes.length }) : t('ready');

/** Rounds to the kilogram, which is as finely as a dock can weigh. Freight under 10 kg keeps a decimal. */
export const roughKg = (kg: number): string => `${formatNumber(kg, Math.abs(kg) < 10 ? 1 : 0)}\u00a0kg`;
