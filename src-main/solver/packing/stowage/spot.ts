/** A rectangle on the floor, in mm. `x` is measured from the front wall, and `y` from the left wall. */
export interface Spot {
  x: number;
  y: number;
  dx: number;
  dy: number;
}

export const inLane = (a: Spot, b: Spot): boolean => a.y < b.y + b.dy && b.y < a.y + a.dy;
export const inRow = (a: Spot, b: Spot): boolean => a.x < b.x + b.dx && b.x < a.x + a.dx;
export const spotOf = ({ x, y, dx, dy }: Spot): Spot => ({ x, y, dx, dy });
