/** Whether a stack may stand where it has been moved to, for the steps that rearrange a placed load. */
import type { VehicleType } from '../../../domain/scenario.ts';
import { inLane, inRow, spotOf } from './spot.ts';
import type { Stack } from './stack.ts';

export function areAlike(a: Stack, b: Stack): boolean {
  return a.pickup === b.pickup && a.pallets[0].footprint === b.pallets[0].footprint;
}

export function swapSpots(a: Stack, b: Stack): void {
  const spot = spotOf(a);
  Object.assign(a, spotOf(b));
  Object.assign(b, spot);
}

/** Whether the stack overlaps nothing, can be reached and blocks nothing. It must be one of `all`. */
export function canStand(stack: Stack, all: Stack[], stops: number, access: VehicleType['access']): boolean {
  const near = all.filter((other) => other.meets(stack, stops) && (inLane(stack, other) || inRow(stack, other)));
  if (near.some((other) => other !== stack && inLane(stack, other) && inRow(stack, other))) return false;
  return access === 'any' || near.every((other) => isReachable(other, all, stops, access === 'side'));
}

function isReachable(stack: Stack, all: Stack[], stops: number, curtains: boolean): boolean {
  let rear = true;
  let left = curtains;
  let right = curtains;
  for (const other of all) {
    const stays = other.pickup === stack.pickup ? other.baseRank < stack.topRank : other.meets(stack, stops);
    if (other === stack || !stays) continue;
    if (inLane(stack, other)) rear &&= other.x < stack.x;
    else if (inRow(stack, other) && other.y < stack.y) left = false;
    else if (inRow(stack, other)) right = false;
  }
  return rear || left || right;
}
