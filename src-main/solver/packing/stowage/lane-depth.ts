/** How far a loader must take a stack down a lane that is hardly wider than itself, behind a rear door. */
import type { Manifest } from './manifest.ts';
import type { Stack } from './stack.ts';

/** With less room than this beside a pallet, a hand truck can only go straight. The figure is our own estimate. */
const ELBOW_ROOM_MM = 400;

/**
 * The length in mm of the narrow lane behind a stack, between the stacks that stay aboard while its bottom pallet is
 * moved. It is 0 where there is room to turn.
 */
export function laneDepthOf(stack: Stack, all: readonly Stack[], { stops, body }: Manifest): number {
  const rear = stack.x + stack.dx;
  let [left, right, end] = [0, body.widthMm, rear];
  for (const other of all) {
    const stays = other.pickup === stack.pickup ? other.baseRank < stack.baseRank : other.meets(stack, stops);
    if (!stays || other.x + other.dx <= rear) continue;
    if (other.y < stack.y) left = Math.max(left, other.y + other.dy);
    else right = Math.min(right, other.y);
    end = Math.max(end, other.x + other.dx);
  }
  return right - left < stack.dy + ELBOW_ROOM_MM ? end - rear : 0;
}

/** The sum of the lane depths of all the pallets of a load. */
export function laneDepth(stacks: readonly Stack[], manifest: Manifest): number {
  return stacks.reduce((total, stack) => total + stack.tiers * laneDepthOf(stack, stacks, manifest), 0);
}
