/** Where a load does not stand against a wall or other pallets, and so must be blocked or lashed. */
import type { StowagePlace } from '../domain/plan.ts';
import type { VehicleType } from '../domain/scenario.ts';
import type { Trip } from './trip.ts';

export const EDGES = ['front', 'rear', 'left', 'right'] as const;
export type Edge = (typeof EDGES)[number];

/** The free distance beyond each edge of a pallet that has more than `LOOSE_MM`. */
export type Gaps = Partial<Record<Edge, number>>;

/** The usual limit on voids in a load that is secured by blocking. */
export const LOOSE_MM = 150;
/** A neighbour holds a pallet only along so much of its edge, and if it reaches above its deck. */
const HELD_SHARE = 1 / 3;
const DECK_MM = 150;

type Solid = StowagePlace & { dz: number };
type Body = NonNullable<VehicleType['cargo']>;

const overlap = (a: number, aSize: number, b: number, bSize: number): number =>
  Math.min(a + aSize, b + bSize) - Math.max(a, b);

function gapsAround(own: Solid, aboard: Solid[], body: Body): Gaps {
  const free = {
    front: own.x,
    rear: body.lengthMm - own.x - own.dx,
    left: own.y,
    right: body.widthMm - own.y - own.dy,
  };
  const note = (edge: Edge, mm: number): void => void (free[edge] = mm >= 0 ? Math.min(free[edge], mm) : free[edge]);
  for (const other of aboard) {
    if (overlap(own.z, own.dz, other.z, other.dz) < Math.min(DECK_MM, own.dz)) continue;
    if (overlap(own.y, own.dy, other.y, other.dy) >= HELD_SHARE * own.dy) {
      note('front', own.x - other.x - other.dx);
      note('rear', other.x - own.x - own.dx);
    }
    if (overlap(own.x, own.dx, other.x, other.dx) >= HELD_SHARE * own.dx) {
      note('left', own.y - other.y - other.dy);
      note('right', other.y - own.y - own.dy);
    }
  }
  return Object.fromEntries(EDGES.flatMap((edge) => (free[edge] > LOOSE_MM ? [[edge, free[edge]]] : [])));
}

/** Gives the gaps around each pallet that is aboard on that leg, by the pallet's id. */
export function gapsOn({ type, rides, undelivered, figures }: Trip, leg: number): Map<string, Gaps> {
  const [body, ids] = [type?.cargo, new Set(figures.legs[leg].load.pallets)];
  if (!body) return new Map();
  const aboard = [...rides, ...undelivered].flatMap(({ pallet, place }) =>
    place && ids.has(pallet.id) ? [{ ...place, dz: pallet.heightMm }] : [],
  );
  return new Map(aboard.map((solid) => [solid.pallet, gapsAround(solid, aboard, body)]));
}

/** Lists for each leg the pallets that could slide forward under braking, and could not on the leg before. */
export function newlyLooseByLeg(trip: Trip): string[][] {
  const loose = trip.figures.legs.map(
    (_leg, at) => new Set([...gapsOn(trip, at)].flatMap(([id, { front }]) => (front ? id : []))),
  );
  return loose.map((ids, at) => [...ids].filter((id) => !loose[at - 1]?.has(id)));
}
