/**
 * What is known about positions along one axis, as the least distance from each position to each other. This is a
 * system of difference constraints, kept closed under longest paths. It is immutable: `with` returns a tighter copy.
 */
export class Gaps {
  /** The index that stands for the wall from which positions are measured. */
  readonly wall: number;
  private readonly least: number[];

  private constructor(wall: number, least: number[]) {
    this.wall = wall;
    this.least = least;
  }

  /** A system in which nothing is known except that position `i` lies between 0 and `limits[i]`. */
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

  /**
   * Adds the constraint that `to` is at least `gap` beyond `from`. Returns undefined if that contradicts the others.
   */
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
