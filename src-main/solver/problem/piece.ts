import { required } from '../../domain/collections.ts';
import type { PlacedBox } from '../../domain/plan.ts';
import { type Direction, freightOf, type Order, type PalletType } from '../../domain/scenario.ts';
import type { Berth } from '../packing/stowage/hold.ts';
import { type PalletShape, shapeOf } from '../packing/stowage/load.ts';

export const DIRECTIONS = ['delivery', 'pickup'] as const;

/**
 * The part of an order that lies in one piece. Its weight is what counts if it is left behind, so for boxes it is
 * without the pallet.
 */
export interface Share {
  order: string;
  priority: number;
  quantity: number;
  weightKg: number;
}

/**
 * The smallest thing that the route search moves: one pallet, or one loose order. It is plain data, so that it can
 * cross threads.
 */
export interface Piece {
  /** A pallet that is in a plan already keeps its id. */
  id?: string;
  direction: Direction;
  /** The gross weight, which includes the pallet. */
  weightKg: number;
  contents: Share[];
  /** Absent for loose freight. */
  pallet?: PalletShape & { type: string };
  /** What a built pallet adds to the plan's cost. */
  cost: number;
  /** A built pallet's boxes, in placing order. The route search has no use for them, so workers get none. */
  boxes?: PlacedBox[];
  /** Set where a plan is mended: the place in the truck that the pallet has in that plan. */
  berth?: Berth & { vehicleType: string };
  /** Whether the stop that has it stays on its vehicle. */
  isPinned?: boolean;
  /** Whether this is a delivery that has been loaded already. */
  isAboard?: boolean;
}

/**
 * Gives the pieces of an order for ready pallets or loose freight. An order for boxes gives none, since boxes must be
 * palletised first.
 */
export function readyPieces(order: Order, palletTypes: ReadonlyMap<string, PalletType>): Piece[] {
  const freight = freightOf(order);
  if (freight.kind === 'boxes') return [];
  const { weightKg } = freight;
  const contents = [{ order: order.id, priority: order.priority, quantity: 1, weightKg }];
  const piece: Piece = { direction: order.direction, weightKg, contents, cost: 0 };
  if (freight.kind === 'loose') return [piece];
  const type = required(palletTypes.get(freight.palletType), 'a pallet type');
  const pallet = shapeOf(type, { heightMm: freight.heightMm, weightKg, bearsKg: type.maxTopLoadKg || -1 });
  return Array.from({ length: freight.quantity }, () => ({ ...piece, pallet }));
}

export const priorityOf = ({ contents }: Piece): number =>
  contents.reduce((highest, { priority }) => Math.max(highest, priority), -Infinity);

/** Whether no rule of the vehicle can tell the two apart. */
export function alike(a: Piece, b: Piece): boolean {
  return (
    a.direction === b.direction &&
    a.weightKg === b.weightKg &&
    a.pallet?.type === b.pallet?.type &&
    a.pallet?.heightMm === b.pallet?.heightMm &&
    a.pallet?.bearsKg === b.pallet?.bearsKg
  );
}
