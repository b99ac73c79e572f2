/** From palletisings to the pieces that the route search moves. */
import { byId, groupBy, required } from '../../domain/collections.ts';
import { freightOf } from '../../domain/scenario.ts';
import type { FreightOptions } from '../solution/day.ts';
import { type Piece, readyPieces, type Share } from '../problem/piece.ts';
import type { Territory } from '../problem/territory.ts';
import type { Build, Palletising, PalletisingJob } from '../packing/palletising/job.ts';
import { shapeOf } from '../packing/stowage/load.ts';
import type { Consignment, Lot } from './consignments.ts';

/** A job that is absent was not reached in the time; its boxes stay behind. */
export type Palletisings = ReadonlyMap<PalletisingJob, Palletising>;

/** The pallets for all of a supplier's boxes, or for those of one direction. */
export type Packing = { lot: Lot; build: Build }[];

/** `fitted` are further options by site, built for the vehicles. They come after the others. */
export function freightOptionsOf(
  territory: Territory,
  consignments: readonly Consignment[],
  solved: Palletisings,
  fitted: ReadonlyMap<number, Packing[]> = new Map(),
): FreightOptions {
  const palletTypes = byId(territory.scenario.palletTypes);

  const bySite = groupBy(consignments, ({ site }) => site);
  const buildsOf = (lot: Lot): Piece[][] => solved.get(lot.job)?.builds.map((build) => builtPieces(lot, build)) ?? [];

  return territory.docks.map((dock) => {
    const ready = territory.ordersAt(dock).flatMap((order) => readyPieces(order, palletTypes));
    let options = [ready];
    for (const { together, apart } of bySite.get(dock.site) ?? []) {
      const builds = buildsOf(together);
      if (builds.length === 0) continue;
      if (apart.length > 0 && apart.every(({ job }) => solved.has(job)))
        builds.push(apart.flatMap((lot) => buildsOf(lot)[0]));
      options = builds.flatMap((build) => options.map((pieces) => [...pieces, ...build]));
    }
    for (const packing of fitted.get(dock.site) ?? [])
      options.push(ready.concat(packing.flatMap(({ lot, build }) => builtPieces(lot, build))));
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
    const pallet = shapeOf(type, { heightMm, weightKg, bearsKg });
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
