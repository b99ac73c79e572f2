import { contact } from './bearing.ts';
import type { PackedBox } from './job.ts';

/** Lets each box fall until it rests on something. `boxes` must be sorted by z, and so is the result. */
export function dropped(boxes: PackedBox[]): PackedBox[] {
  // The deck is divided into squares as large as the longest box, so that a box is compared only with those near it.
  const side = boxes.reduce((longest, { dx, dy }) => Math.max(longest, dx, dy), 1);
  const across = boxes.reduce((most, { y, dy }) => Math.max(most, Math.ceil((y + dy) / side)), 1);
  const squares: PackedBox[][] = [];
  const resting = boxes.map((box) => {
    const fallen = { ...box, z: 0 };
    for (let i = Math.floor(box.x / side); i * side < box.x + box.dx; i++)
      for (let j = Math.floor(box.y / side); j * side < box.y + box.dy; j++) {
        const square = (squares[i * across + j] ??= []);
        for (const other of square)
          if (other.z + other.dz > fallen.z && contact(box, other) > 0) fallen.z = other.z + other.dz;
        square.push(fallen);
      }
    return fallen;
  });
  return resting.sort((a, b) => a.z - b.z);
}
