/** Gives each pallet a share of the floor, such that the shares of any load that fits add up to at most 1. */
import { floorGrid, type Footprint } from './floor-grid.ts';
import type { PalletShape } from './load.ts';
import { type Body, bodyTakes, footprintOf, mayStandAbreast, type Pallet, palletOf } from './manifest.ts';
import { bestStackShares } from './stack-shares.ts';

/** This factor keeps rounding from pushing a sum that is exactly 1 above 1. */
const ROUNDING = 1 - 1e-12;

const footprintKey = ({ long, short }: Footprint): string => `${long} ${short}`;

const shapeKey = (shape: PalletShape): string =>
  `${shape.type} ${footprintKey(footprintOf(shape))} ${shape.heightMm} ${shape.weightKg} ${shape.bearsKg}`;

/**
 * A pallet's floor share is its share of a stack times its footprint's share of the floor. The shares are valid for any
 * load drawn from `shapes`. If `shapes` is empty they are shares of the volume, which are valid for every load.
 */
export function floorShares(body: Body, shapes: readonly PalletShape[]): (shape: PalletShape) => number {
  const taken = new Map(shapes.filter((shape) => bodyTakes(body, shape)).map((shape) => [shapeKey(shape), shape]));
  const pallets = [...taken.values()].map((shape, i) => palletOf(shape, body, i, 0));
  const ofStack = bestStackShares(pallets, body);
  const ofFloor = footprintShares(body, pallets);
  const shares = new Map([...taken.keys()].map((key, i) => [key, ofStack[i] * ofFloor(pallets[i])]));
  const volume = body.lengthMm * body.widthMm * body.heightMm;
  return (shape) =>
    ROUNDING * (shares.get(shapeKey(shape)) ?? (shape.lengthMm * shape.widthMm * shape.heightMm) / volume);
}

function footprintShares({ lengthMm, widthMm }: Body, pallets: readonly Pallet[]): (footprint: Footprint) => number {
  const byArea = ({ long, short }: Footprint): number => (long * short) / (lengthMm * widthMm);
  const footprints = [...new Map(pallets.map((pallet) => [footprintKey(pallet), pallet])).values()];
  if (footprints.length === 0) return byArea;
  const { complete, slotSets, length, width } = floorGrid(footprints, lengthMm, widthMm);
  if (!complete || mayStandAbreast(pallets)) return byArea;
  if (footprints.length === 1) return () => 1 / Math.floor((length * width) / slotSets[0].area);
  const shares = new Map(
    footprints.map((footprint, i) => [footprintKey(footprint), slotSets[i].area / (length * width)]),
  );
  return (footprint) => shares.get(footprintKey(footprint)) ?? byArea(footprint);
}
