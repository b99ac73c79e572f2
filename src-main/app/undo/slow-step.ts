/** Long work on the store, done a slice at a time so that the main process answers between the slices. */
import { setImmediate as breathe } from 'node:timers/promises';
import type { Steps } from '../../domain/steps.ts';
import type { OnProgress } from '../tasks/tasks.ts';

/** A slice is short enough that the window feels no pause. */
const SLICE_MS = 30;

export class SlowStep<Result> {
  readonly #steps: Steps<Result>;
  #outcome?: { result: Result } | { error: unknown };
  #isStepping = false;

  constructor(steps: Steps<Result>) {
    this.#steps = steps;
  }

  /** Work that takes less than a slice is done before this returns. */
  async run(onProgress: OnProgress): Promise<Result> {
    for (;;) {
      const share = this.#advance(performance.now() + SLICE_MS);
      if (this.#outcome && 'error' in this.#outcome) throw this.#outcome.error;
      if (this.#outcome) return this.#outcome.result;
      onProgress(share);
      await breathe();
    }
  }

  /** Does all the rest at once, unless the work itself is asking. The outcome still goes to the caller of `run`. */
  finish(): void {
    if (!this.#isStepping) this.#advance(Infinity);
  }

  #advance(until: number): number {
    let share = 1;
    this.#isStepping = true;
    try {
      while (!this.#outcome) {
        const step = this.#steps.next();
        if (step.done) this.#outcome = { result: step.value };
        else share = step.value;
        if (performance.now() >= until) break;
      }
    } catch (error) {
      this.#outcome = { error };
    }
    this.#isStepping = false;
    return share;
  }
}
