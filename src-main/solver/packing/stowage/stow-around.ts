/**
 * Stows a trip's pickups around pallets whose places are fixed. The method is greedy, and is tried with a few settings.
 */
import type { VehicleType } from '../../../domain/scenario.ts';
import { Random } from '../../random.ts';
import { type Berth, excessKg, type Held, Hold, limitsOf, sizesOf, type Weights } from './hold.ts';
import type { Layout, PalletShape, Place } from './load.ts';

export interface Placed {
  shape: PalletShape;
  berth: Berth;
}

export interface FixedTrip {
  /** The pallets that are aboard and that no stop unloads. A pickup may be put only on another pickup. */
  staying: readonly (Placed & { isPickup: boolean })[];
  /** A pickup's `berth` is the position that it was planned to have, which it keeps if it can. */
  stops: readonly { unload: readonly Placed[]; load: readonly { shape: PalletShape; berth?: Berth }[] }[];
  /** The weight of loose freight on each leg. */
  looseKg: readonly number[];
  /** Whether the truck is already loaded for its first leg. That load is then accepted even if it breaks a rule. */
  isLoaded: boolean;
}

interface Way {
  keepsBerths: boolean;
  /** Whether a pallet's long side should lie across the body, where it fits either way. */
  isAcross: boolean;
  /** The point that the load gathers around, as a share of the body's length. */
  centre: number;
  fromRight: boolean;
  stacks: boolean;
  /** Millimetres that a pallet goes out of its way for each kilogram by which the load would lean. */
  balancing: number;
}

const PLAIN: Way = { keepsBerths: false, isAcross: true, centre: 0, fromRight: false, stacks: true, balancing: 0 };
const USUAL_WAYS: Way[] = [
  { ...PLAIN, keepsBerths: true },
  { ...PLAIN, keepsBerths: true, isAcross: false },
  PLAIN,
  { ...PLAIN, isAcross: false },
  { ...PLAIN, fromRight: true },
  { ...PLAIN, isAcross: false, fromRight: true },
];
/** How many random settings are tried if there was room, but an axle or the side balance stood in the way. */
const WAYS_FOR_WEIGHT = 16;
const MM_PER_EXCESS_KG = 20;

function drawnWay(random: Random): Way {
  const coin = (): boolean => random.below(2) === 0;
  const centre = coin() ? 0 : random.next();
  return {
    keepsBerths: false,
    isAcross: coin(),
    centre,
    fromRight: coin(),
    stacks: coin(),
    balancing: random.pick([0, 1, 10]),
  };
}

function* berthsFor(hold: Hold, { lengthMm, widthMm }: PalletShape, way: Way, mayCentre: boolean): Generator<Berth> {
  const { body, aboard } = hold;
  const floor = aboard.filter(({ z }) => z === 0);
  for (const [dx, dy] of lengthMm === widthMm
    ? [[lengthMm, widthMm]]
    : [
        [lengthMm, widthMm],
        [widthMm, lengthMm],
      ]) {
    const middle = Math.round(way.centre * (body.lengthMm - dx));
    const xs = new Set([
      0,
      middle,
      body.lengthMm - dx,
      ...floor.flatMap((other) => [other.x + other.dx, other.x - dx]),
    ]);
    const ys = new Set([0, body.widthMm - dy, ...floor.flatMap((other) => [other.y + other.dy, other.y - dy])]);
    if (mayCentre) ys.add((body.widthMm - dy) >> 1);
    for (const x of xs)
      for (const y of x < 0 || x + dx > body.lengthMm ? [] : ys)
        if (y >= 0 && y + dy <= body.widthMm) yield { x, y, z: 0, dx, dy };
    for (const base of aboard) {
      if (!base.isBase || base.shape.bearsKg < 0 || dx > base.dx || dy > base.dy) continue;
      const z = base.z + base.shape.heightMm;
      yield { x: base.x, y: base.y, z, dx, dy };
      if (dx < base.dx || dy < base.dy) yield { x: base.x + base.dx - dx, y: base.y + base.dy - dy, z, dx, dy };
    }
  }
}

function bestBerth(hold: Hold, shape: PalletShape, way: Way, weights: Weights, limits: Weights): Berth | undefined {
  const { lengthMm, widthMm } = hold.body;
  let [best, leastMm]: [Berth | undefined, number] = [undefined, Infinity];
  for (const berth of berthsFor(hold, shape, way, way.balancing > 0)) {
    const { x, y, z, dx, dy } = berth;
    const after = hold.addWeight([...weights], shape.weightKg, berth);
    const mm =
      Math.abs(x - way.centre * (lengthMm - dx)) +
      (way.fromRight ? widthMm - y - dy : y) / 100 +
      (dy >= dx === way.isAcross ? 0 : 2 * Math.max(dx, dy)) +
      (z > 0 === way.stacks ? 0 : 2 * lengthMm) +
      way.balancing * (Math.abs(after[3]) + MM_PER_EXCESS_KG * excessKg(after, limits));
    if (mm < leastMm && hold.admits(shape, berth)) [best, leastMm] = [berth, mm];
  }
  return best;
}

const placeOf = ({ x, y, z, dx, dy }: Berth, pallet: number): Place => ({ pallet, x, y, z, dx, dy });

/** Large pallets that can be stacked on go in first, and the heaviest of those, so that others can stand on them. */
const basesFirst = (a: PalletShape, b: PalletShape): number =>
  b.lengthMm * b.widthMm - a.lengthMm * a.widthMm ||
  Number(b.bearsKg >= 0) - Number(a.bearsKg >= 0) ||
  b.weightKg - a.weightKg;

function stowInOneWay(type: VehicleType, trip: FixedTrip, way: Way): Layout | 'fixed' | 'room' | 'weight' {
  const hold = new Hold(type);
  const first = [
    ...trip.staying.map((pallet) => ({ ...pallet, stop: Infinity, index: 0 })),
    ...trip.stops.flatMap(({ unload }, stop) =>
      unload.map((pallet, index) => ({ ...pallet, isPickup: false, stop, index })),
    ),
  ];
  const leaving = trip.stops.map((): Held[] => []);
  for (const { shape, berth, isPickup, stop, index } of first.sort((a, b) => a.berth.z - b.berth.z)) {
    if (!trip.isLoaded && !hold.supports(shape, berth, hold.baseAt(berth))) return 'fixed';
    const held = hold.put(shape, berth, stop, isPickup);
    if (stop < Infinity) leaving[stop][index] = held;
  }
  const orders = hold.orderOfLeaving(leaving);
  const atFirst = hold.weigh(trip.looseKg[0]);
  // A load that is already past a limit may stay so, but must not get worse.
  const limits = limitsOf(type).map((kg, at) => (trip.isLoaded ? Math.max(kg, sizesOf(atFirst)[at]) : kg)) as Weights;
  if (!orders || excessKg(atFirst, limits) > 0) return 'fixed';

  const layout: Layout = [];
  for (const [stop, { load }] of trip.stops.entries()) {
    hold.unload(stop);
    const weights = hold.weigh(trip.looseKg[stop + 1]);
    if (load.reduce((kg, { shape }) => kg + shape.weightKg, weights[0]) > limits[0] + 1e-6) return 'fixed';
    const places: Place[] = [];
    const put = (index: number, berth: Berth): void => {
      hold.put(load[index].shape, berth, Infinity, true);
      hold.addWeight(weights, load[index].shape.weightKg, berth);
      places.push(placeOf(berth, index));
    };
    const homeless: number[] = [];
    for (const [index, { shape, berth }] of load.entries()) {
      if (way.keepsBerths && berth && hold.admits(shape, berth)) put(index, berth);
      else homeless.push(index);
    }
    for (const index of homeless.sort((a, b) => basesFirst(load[a].shape, load[b].shape))) {
      const berth = bestBerth(hold, load[index].shape, way, weights, limits);
      if (!berth) return 'room';
      put(index, berth);
    }
    if (excessKg(weights, limits) > 0) return 'weight';
    layout.push({ unload: orders[stop].map((held) => placeOf(held, leaving[stop].indexOf(held))), load: places });
  }
  return layout;
}

/**
 * Returns undefined if no layout is found, which does not prove that there is none. With `onlyAsPlanned`, only the
 * settings that keep pickups in their planned positions where possible are tried.
 */
export function stowAround(type: VehicleType, trip: FixedTrip, onlyAsPlanned = false): Layout | undefined {
  let hadRoom = false;
  for (const way of USUAL_WAYS.filter(({ keepsBerths }) => keepsBerths || !onlyAsPlanned)) {
    const found = stowInOneWay(type, trip, way);
    if (found === 'fixed') return undefined;
    if (typeof found !== 'string') return found;
    hadRoom ||= found === 'weight';
  }
  const random = new Random(0);
  for (let tries = 0; hadRoom && !onlyAsPlanned && tries < WAYS_FOR_WEIGHT; tries++) {
    const found = stowInOneWay(type, trip, drawnWay(random));
    if (typeof found !== 'string') return found;
  }
  return undefined;
}
