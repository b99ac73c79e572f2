/** Returns the function's value at `point`, and writes its gradient. */
export type Smooth = (point: Float64Array, gradient: Float64Array) => number;

/** How many past steps shape the next. */
const MEMORY = 5;
/**
 * Armijo's rule: a step is cut to `share` of its length, at most `times` over, until it achieves `gain` of what its
 * slope promises.
 */
const BACKTRACK = { share: 0.3, times: 12, gain: 1e-4 };

interface Step {
  moved: Float64Array;
  turned: Float64Array;
  curvature: number;
  weight: number;
}

/**
 * Minimises smooth convex functions by L-BFGS (Liu and Nocedal 1989). It runs thousands of times a second, so it
 * allocates nothing.
 */
export class QuasiNewton {
  private readonly steps: Step[];
  private readonly direction: Float64Array;
  private readonly gradient: Float64Array;
  private size = 0;

  constructor(maxSize: number) {
    const vector = (): Float64Array => new Float64Array(maxSize);
    this.steps = Array.from({ length: MEMORY }, () => ({ moved: vector(), turned: vector(), curvature: 1, weight: 0 }));
    this.direction = vector();
    this.gradient = vector();
  }

  /**
   * Moves `point` until the gradient's mean size is below `tolerance`. `scale` is the first step for each unit of
   * gradient. The function's last call is at the point reached.
   */
  minimise(valueAt: Smooth, point: Float64Array, scale: number, tolerance: number, maxSteps: number): void {
    const { direction, gradient } = this;
    const size = (this.size = point.length);
    let value = valueAt(point, gradient);
    for (let taken = 0; taken < maxSteps && this.meanSlope() > tolerance; taken++) {
      this.aim(taken, scale);
      const step = this.steps[taken % MEMORY];
      const { moved, turned } = step;
      const slope = this.dot(direction, gradient);
      const before = value;
      for (let i = 0; i < size; i++) {
        moved[i] = point[i];
        turned[i] = gradient[i];
      }
      for (let cuts = 0, length = 1; cuts < BACKTRACK.times; cuts++, length *= BACKTRACK.share) {
        for (let i = 0; i < size; i++) point[i] = moved[i] + length * direction[i];
        value = valueAt(point, gradient);
        if (value <= before + BACKTRACK.gain * length * slope) break;
      }
      for (let i = 0; i < size; i++) {
        moved[i] = point[i] - moved[i];
        turned[i] = gradient[i] - turned[i];
      }
      step.curvature = this.dot(moved, turned);
      if (!(step.curvature > 0)) return;
      scale = step.curvature / this.dot(turned, turned);
    }
  }

  /** Works out the next direction, by the two-loop recursion of L-BFGS. */
  private aim(taken: number, scale: number): void {
    const { direction, gradient, steps, size } = this;
    const oldest = Math.max(0, taken - MEMORY);
    for (let i = 0; i < size; i++) direction[i] = -gradient[i];
    for (let k = taken - 1; k >= oldest; k--) {
      const step = steps[k % MEMORY];
      step.weight = this.dot(step.moved, direction) / step.curvature;
      this.turnBy(-step.weight, step.turned);
    }
    for (let i = 0; i < size; i++) direction[i] *= scale;
    for (let k = oldest; k < taken; k++) {
      const step = steps[k % MEMORY];
      this.turnBy(step.weight - this.dot(step.turned, direction) / step.curvature, step.moved);
    }
  }

  private turnBy(factor: number, vector: Float64Array): void {
    const { direction, size } = this;
    for (let i = 0; i < size; i++) direction[i] += factor * vector[i];
  }

  private dot(a: Float64Array, b: Float64Array): number {
    let total = 0;
    for (let i = 0; i < this.size; i++) total += a[i] * b[i];
    return total;
  }

  private meanSlope(): number {
    let total = 0;
    for (let i = 0; i < this.size; i++) total += Math.abs(this.gradient[i]);
    return total / this.size;
  }
}
