/** Boxes of one size side by side: `nx` by `ny` of them, from the corner (x, y). */
export interface Grid {
  x: number;
  y: number;
  dx: number;
  dy: number;
  nx: number;
  ny: number;
}

/** A grid of boxes of one item, `nz` layers high. Piles share their blocks, so a placed block must never be changed. */
export class Block implements Grid {
  item = 0;
  x = 0;
  y = 0;
  z = 0;
  dx = 0;
  dy = 0;
  dz = 0;
  nx = 0;
  ny = 0;
  nz = 0;

  get xEnd(): number {
    return this.x + this.nx * this.dx;
  }

  get yEnd(): number {
    return this.y + this.ny * this.dy;
  }

  get top(): number {
    return this.z + this.nz * this.dz;
  }

  get boxes(): number {
    return this.nx * this.ny * this.nz;
  }

  /** A new block of the same boxes at the same level, laid out as `grid` and offset by (x, y). */
  laidAs(grid: Grid, x: number, y: number, nz: number): Block {
    const block = this.copy();
    block.x = x + grid.x;
    block.y = y + grid.y;
    block.dx = grid.dx;
    block.dy = grid.dy;
    block.nx = grid.nx;
    block.ny = grid.ny;
    block.nz = nz;
    return block;
  }

  equals(other: Block): boolean {
    return (
      this.item === other.item &&
      this.x === other.x &&
      this.y === other.y &&
      this.z === other.z &&
      this.dx === other.dx &&
      this.dy === other.dy &&
      this.nx === other.nx &&
      this.ny === other.ny &&
      this.nz === other.nz
    );
  }

  copy(): Block {
    const copy = new Block();
    copy.item = this.item;
    copy.x = this.x;
    copy.y = this.y;
    copy.z = this.z;
    copy.dx = this.dx;
    copy.dy = this.dy;
    copy.dz = this.dz;
    copy.nx = this.nx;
    copy.ny = this.ny;
    copy.nz = this.nz;
    return copy;
  }
}

/** The length that two spans share. */
export function overlap(from: number, to: number, otherFrom: number, otherTo: number): number {
  const shared = (to < otherTo ? to : otherTo) - (from > otherFrom ? from : otherFrom);
  return shared > 0 ? shared : 0;
}

/** Returns the array itself if it has at least that length, and otherwise a longer copy. */
export function withRoom<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(2 * length);
  longer.set(array);
  return longer;
}
