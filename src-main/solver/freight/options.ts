/** Turns the palletiser's answers into the pieces that the route search moves. */
import { byId, groupBy, required, sortedBy } from '../../domain/collections.ts';
import { freightOf } from '../../domain/scenario.ts';
import type { FreightOptions } from '../solution/day.ts';
import { type Piece, readyPieces, type Share } from '../problem/piece.ts';
import type { Territory } from '../problem/territory.ts';
import { floorOf } from '../packing/palletising/floor.ts';
import type { Build, Palletising, PalletisingJob } from '../packing/palletising/job.ts';
import { hasOpenCorner } from '../packing/open-corner.ts';
import { shapeOf } from '../packing/stowage/load.ts';
import type { Consignment, Lot } from './consignments.ts';

/** The answer to each job. If there was no time for a job, it is absent and its boxes stay behind. */
export type Palletisings = ReadonlyMap<PalletisingJob, Palletising>;

/** The pallets for all of a supplier's boxes, or for those of one direction. */
export type Packing = { lot: Lot; build: Build }[];

/** This is the most builds that one lot can have, so that a supplier's options do not multiply with its lots. */
const MAX_PACKINGS = 6;

/**
 * The ways to palletise those of the lots that are solved, the cheapest first. A single lot has one for each build. Several
 * have their cheapest builds, and for each body the builds that take least of its floor.
 */
export function ordinaryPackings(lots: readonly Lot[], solved: Palletisings): Packing[] {
  const reached = lots.flatMap((lot) => {
    const builds = solved.get(lot.job)?.builds;
    return builds ? { lot, builds } : [];
  });
  if (reached.length <= 1) return reached.flatMap(({ lot, builds }) => builds.map((build) => [{ lot, build }]));
  const packings = [reached.map(({ lot, builds }) => ({ lot, build: builds[0] }))];
  for (const body of reached.some(({ builds }) => builds.length > 1) ? reached[0].lot.job.bodies : []) {
    const packing = reached.map(({ lot, builds }) => {
      const [build] = sortedBy(builds, ({ pallets }) => Math.min(Number.MAX_VALUE, floorOf(pallets, body, lot.job)));
      return { lot, build };
    });
    if (!packings.some((other) => other.every(({ build }, i) => build === packing[i].build))) packings.push(packing);
  }
  return packings.slice(0, MAX_PACKINGS);
}

/**
 * Lists each supplier's options. `fitted` holds those that were built for the vehicles, by site, and they come last.
 */
export function freightOptionsOf(
  territory: Territory,
  consignments: readonly Consignment[],
  solved: Palletisings,
  fitted: ReadonlyMap<number, Packing[]> = new Map(),
): FreightOptions {
  const palletTypes = byId(territory.scenario.palletTypes);

  const bySite = groupBy(consignments, ({ site }) => site);
  const piecesOf = (packing: Packing): Piece[] => packing.flatMap(({ lot, build }) => builtPieces(lot, build));

  return territory.docks.map((dock) => {
    const ready = territory.ordersAt(dock).flatMap((order) => readyPieces(order, palletTypes));
    let options = [ready];
    for (const { together, apart } of bySite.get(dock.site) ?? []) {
      const builds = ordinaryPackings(together, solved).map(piecesOf);
      if (builds.length === 0) continue;
      if (apart.length > 0 && apart.every(({ job }) => solved.has(job)))
        builds.push(piecesOf(ordinaryPackings(apart, solved)[0]));
      options = builds.flatMap((build) => options.map((pieces) => [...pieces, ...build]));
    }
    for (const packing of fitted.get(dock.site) ?? []) options.push(ready.concat(piecesOf(packing)));
    return options;
  });
}

/** Gives each box to an order. Urgent orders come first, so their boxes end up on the same few pallets. */
export function builtPieces({ job, orders }: Lot, build: Build): Piece[] {
  const waiting = orders.map((some) => some.map((order) => ({ order, quantity: freightOf(order).quantity })));
  return build.pallets.map(({ palletType, heightMm, weightKg, bearsKg, boxes: packed }) => {
    const shares = new Map<string, Share>();
    const boxes = packed.map(({ item, x, y, z, dx, dy, dz }) => {
      const { id: order, priority } = waiting[item][0].order;
      if (--waiting[item][0].quantity === 0) waiting[item].shift();
      const share = shares.get(order) ?? { order, priority, quantity: 0, weightKg: 0 };
      share.quantity++;
      share.weightKg += job.boxes[item].type.weightKg;
      shares.set(order, share);
      return { order, x, y, z, dx, dy, dz };
    });
    const type = required(
      job.palletTypes.find(({ id }) => id === palletType),
      'a pallet type',
    );
    const pallet = { ...shapeOf(type, { heightMm, weightKg, bearsKg }), hasOpenCorner: hasOpenCorner(boxes, type) };
    return {
      direction: orders[0][0].direction,
      weightKg,
      contents: [...shares.values()],
      pallet,
      cost: type.cost,
      boxes,
    };
  });
}

export const withoutBoxes = (freight: FreightOptions): FreightOptions =>
  freight.map((options) => options.map((pieces) => pieces.map(({ boxes, ...piece }) => piece)));
