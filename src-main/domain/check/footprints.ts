import { tolerances } from '../tolerances.ts';

/** A rectangle seen from above, in mm. */
export interface Footprint {
  x: number;
  y: number;
  dx: number;
  dy: number;
}

/** The area that two footprints share, in mm². It is 0 for footprints that only touch. */
export function sharedArea(a: Footprint, b: Footprint): number {
  const along = Math.min(a.x + a.dx, b.x + b.dx) - Math.max(a.x, b.x);
  if (along <= tolerances.rounding) return 0;
  const across = Math.min(a.y + a.dy, b.y + b.dy) - Math.max(a.y, b.y);
  return across <= tolerances.rounding ? 0 : along * across;
}

export function liesWithin(inner: Footprint, outer: Footprint): boolean {
  const beyond = Math.max(
    outer.x - inner.x,
    outer.y - inner.y,
    inner.x + inner.dx - outer.x - outer.dx,
    inner.y + inner.dy - outer.y - outer.dy,
  );
  return beyond <= tolerances.rounding;
}

export function hasWholePosition({ x, y, z }: { x: number; y: number; z: number }): boolean {
  return Number.isInteger(x) && Number.isInteger(y) && Number.isInteger(z);
}
