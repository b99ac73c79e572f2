/**
 * What is known of positions along one axis, as the least distance from each to each other: a system of difference
 * constraints, kept closed under longest paths. It never changes; `with` makes a narrower one.
 */
export class Gaps {
  /** The number of the wall that positions are measured from. */
  readonly wall: number;
  private readonly least: number[];

  private constructor(wall: number, least: number[]) {
    this.wall = wall;
    this.least = least;
  }

  /** Position `i` lies between 0 and `limits[i]`. */
  static within(limits: number[]): Gaps {
    const all = [...limits, 0];
    return new Gaps(
      limits.length,
      all.flatMap((limit, from) => all.map((_, to) => (from === to ? 0 : 0 - limit))),
    );
  }

  lowest(i: number): number {
    return this.between(this.wall, i);
  }

  highest(i: number): number {
    return 0 - this.between(i, this.wall);
  }

  /** Whether `to` can lie `gap` or more beyond `from`. */
  allows(from: number, to: number, gap: number): boolean {
    return this.between(to, from) + gap <= 0;
  }

  /** The same with `to` at least `gap` beyond `from`; undefined if it cannot be. */
  with(from: number, to: number, gap: number): Gaps | undefined {
    if (!this.allows(from, to, gap)) return undefined;
    if (this.between(from, to) >= gap) return this;
    const size = this.wall + 1;
    const least = this.least.slice();
    for (let a = 0; a < size; a++) {
      const toTarget = this.between(a, from) + gap;
      if (toTarget <= this.between(a, to)) continue;
      for (let b = 0; b < size; b++)
        least[a * size + b] = Math.max(least[a * size + b], toTarget + this.between(to, b));
    }
    return new Gaps(this.wall, least);
  }

  private between(from: number, to: number): number {
    return this.least[from * (this.wall + 1) + to];
  }
}
