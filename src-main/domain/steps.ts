/** Long work that can be done in one go, or a little at a time. It yields the share that is done, from 0 to 1. */
export type Steps<Result> = Generator<number, Result, void>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs `steps` as a part of a larger work, so that their progress goes from `from` to `to`. */
export function* between<Result>(from: number, to: number, steps: Steps<Result>): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** `Array.map`, with a step for each item. */
export function* mapInSteps<Item, Result>(
  items: readonly Item[],
  work: (item: Item, at: number) => Result,
): Steps<Result[]> {
  const results: Result[] = [];
  for (const [at, item] of items.entries()) {
    results.push(work(item, at));
    yield (at + 1) / items.length;
  }
  return results;
}

/** So many rows take some hundredths of a second to read, compare or write. */
const ROWS_IN_A_STEP = 2000;

export const inBatches = <Row>(rows: readonly Row[]): Row[][] =>
  Array.from({ length: Math.ceil(rows.length / ROWS_IN_A_STEP) }, (_, at) =>
    rows.slice(at * ROWS_IN_A_STEP, (at + 1) * ROWS_IN_A_STEP),
  );
