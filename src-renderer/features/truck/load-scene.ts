/** A load as plain blocks, for either way of drawing it. Millimetres: x to the rear, y from the left, z up. */
import type { Lookups } from '../../../src-main/domain/lookups.ts';
import type { Pallet, PlacedBox, Route, StowagePlace } from '../../../src-main/domain/plan.ts';
import type { VehicleType } from '../../../src-main/domain/scenario.ts';

export type Cuboid = Omit<PlacedBox, 'order'>;

export interface Block extends Cuboid {
  /** The colour is the name of a CSS token. */
  colour: string;
  /** A pale block is drawn faintly, so that others stand out. */
  isPale?: boolean;
  pallet?: string;
}

export interface LoadScene {
  /** The cargo body, or the room that a pallet takes. The view is fitted to it. */
  frame: Cuboid;
  /** Present if the frame is a cargo body. */
  truck?: { axles?: VehicleType['axles'] };
  blocks: Block[];
  /** Where pallets stood that have just been unloaded. */
  gaps: Cuboid[];
  /** Each label is drawn on top of its cuboid. */
  labels: (Cuboid & { pallet: string; text: string })[];
}

/** A block's colour in CSS. */
export const fillOf = ({ colour, isPale }: Pick<Block, 'colour' | 'isPale'>): string =>
  isPale ? `color-mix(in srgb, var(${colour}), white)` : `var(${colour})`;

export const DIRECTION_COLOURS = { delivery: '--route-0', pickup: '--route-4' };
export const DECK_COLOUR = '--deck';
const ORDER_COLOURS = [0, 4, 2, 3, 6, 1, 5, 7].map((index) => `--route-${index}`);
const ORIGIN = { x: 0, y: 0, z: 0 };

/** Gives each order on a pallet a colour, in the order in which their first boxes are placed. */
export function orderColours({ boxes, order = '' }: Pallet): Map<string, string> {
  const orders = new Set(boxes?.map((box) => box.order) ?? [order]);
  return new Map([...orders].map((id, index) => [id, ORDER_COLOURS[index % ORDER_COLOURS.length]]));
}

/** A ready pallet's freight is one block. */
function partsOf({ palletTypes }: Lookups, pallet: Pallet): { deck: Cuboid; freight: PlacedBox[] } {
  const { lengthMm: dx = 0, widthMm: dy = 0, deckMm = 0 } = palletTypes.get(pallet.palletType) ?? {};
  const dz = Math.min(deckMm, pallet.heightMm);
  const boxes = pallet.boxes ?? [{ ...ORIGIN, dx, dy, dz: pallet.heightMm - dz, order: pallet.order ?? '' }];
  return { deck: { ...ORIGIN, dx, dy, dz }, freight: boxes.map((box) => ({ ...box, z: box.z + dz })) };
}

/** Shows a pallet with its first `placed` boxes. While it is incomplete, the last of them stands out. */
export function palletScene(lookups: Lookups, pallet: Pallet, placed: number): LoadScene {
  const { deck, freight } = partsOf(lookups, pallet);
  const colours = orderColours(pallet);
  const boxes = freight.slice(0, placed).map((box, index) => ({
    ...box,
    colour: colours.get(box.order) ?? DECK_COLOUR,
    isPale: placed < freight.length && index < placed - 1,
  }));
  return {
    frame: { ...deck, dz: pallet.heightMm },
    blocks: [{ ...deck, colour: DECK_COLOUR }, ...boxes],
    gaps: [],
    labels: [],
  };
}

/** Maps a part from its pallet's axes to the truck's. A pallet that stands across is turned, not mirrored. */
function stowed(part: Cuboid, deck: Cuboid, place: StowagePlace): Cuboid {
  const { x, y, dx, dy } =
    place.dx === deck.dx ? part : { x: deck.dy - part.y - part.dy, y: part.x, dx: part.dy, dy: part.dx };
  return { x: place.x + x, y: place.y + y, z: place.z + part.z, dx, dy, dz: part.dz };
}

export interface Moment {
  /** This is the stop just served. It is absent when the truck leaves the depot. */
  stop?: number;
  /** These pallets are aboard at that moment. */
  aboard: string[];
}

/** Returns undefined if the vehicle has no cargo body. Without `withBoxes`, each pallet's freight is one block. */
export function truckScene(lookups: Lookups, route: Route, moment: Moment, withBoxes: boolean): LoadScene | undefined {
  const { cargo, axles } = lookups.vehicleTypes.get(route.vehicleType) ?? {};
  if (!cargo) return undefined;
  const stopOf = new Map(
    route.stops.flatMap(({ unload, load }, stop) => [...unload, ...load].map((id) => [id, stop] as const)),
  );
  const standing = (ids: string[]): (StowagePlace & Cuboid & { own: Pallet })[] =>
    route.stowage.flatMap((place) => {
      const own = lookups.pallets.get(place.pallet);
      return own && ids.includes(own.id) ? { ...place, dz: own.heightMm, own } : [];
    });
  const aboard = standing(moment.aboard);
  const blocks = aboard.flatMap(({ own, ...place }): Block[] => {
    const { deck, freight } = partsOf(lookups, withBoxes ? own : { ...own, boxes: undefined });
    const stop = stopOf.get(own.id);
    // The pallets that were just loaded stand out, and so do those that come off next.
    const isPale = stop !== (own.direction === 'pickup' ? moment.stop : (moment.stop ?? -1) + 1);
    return [
      { ...stowed(deck, deck, place), colour: DECK_COLOUR, pallet: own.id },
      ...freight.map((box) => ({
        ...stowed(box, deck, place),
        colour: DIRECTION_COLOURS[own.direction],
        isPale,
        pallet: own.id,
      })),
    ];
  });
  return {
    frame: { ...ORIGIN, dx: cargo.lengthMm, dy: cargo.widthMm, dz: cargo.heightMm },
    truck: { axles },
    blocks,
    gaps: standing(route.stops[moment.stop ?? -1]?.unload ?? []),
    labels: aboard.map((place) => ({ ...place, text: String((stopOf.get(place.pallet) ?? 0) + 1) })),
  };
}

/** Returns the frame, enlarged to include whatever sticks out of it in a draft. */
export function extentOf({ frame, blocks }: LoadScene): Cuboid {
  return blocks.reduce<Cuboid>(
    (all, { x, y, z, dx, dy, dz }) => ({
      ...all,
      dx: Math.max(all.dx, x + dx),
      dy: Math.max(all.dy, y + dy),
      dz: Math.max(all.dz, z + dz),
    }),
    frame,
  );
}
