/** The searches of a large table, shared among the cores. The threads share one copy of the graph. */
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { OpenTasks, type TaskRequest } from '../../domain/tasks.ts';
import type { Gate, Way } from './search.ts';
import type { Steps } from './turn-graph.ts';

/** With more threads than this, the one thread that measures the ways cannot keep up. */
const MOST_THREADS = 6;

/** A gate as it crosses between threads, with its place in its list. */
export type NumberedGate = Gate & { at: number };

export interface SearchSetup {
  steps: Steps;
  ends: NumberedGate[][];
}

function shared(values: Int32Array): Int32Array {
  const copy = new Int32Array(new SharedArrayBuffer(values.byteLength));
  copy.set(values);
  return copy;
}

const numbered = (gates: Gate[]): NumberedGate[] => gates.map(({ state, cost }, at) => ({ state, cost, at }));

/** `Search.between` for each of `beginnings`, in any order. `workerFile` is the bundle of `road-search.entry.ts`. */
export async function searchInThreads<G extends Gate>(
  workerFile: string,
  { steps, beginnings, ends }: { steps: Steps; beginnings: G[][]; ends: G[][] },
  onWays: (row: number, ways: (Way<G> | undefined)[]) => void,
): Promise<void> {
  const workerData: SearchSetup = {
    steps: { first: shared(steps.first), to: shared(steps.to), cost: shared(steps.cost) },
    ends: ends.map(numbered),
  };
  const waiting = beginnings.entries();

  async function serve(worker: Worker): Promise<void> {
    const open = new OpenTasks();
    worker.on('message', (reply) => open.receive(reply));
    worker.on('error', (error) => open.giveUp(error));
    const send = (request: TaskRequest): void => worker.postMessage(request);
    let takeLast: (() => void) | undefined;
    for (const [row, begins] of waiting) {
      // The thread gets its next search before its last is taken in.
      const search = open.ask<(Way<NumberedGate> | undefined)[], never>(send, 'between', numbered(begins));
      takeLast?.();
      const ways = await search;
      const own = ways.map((way, at) => way && { ...way, begin: begins[way.begin.at], end: ends[at][way.end.at] });
      takeLast = () => onWays(row, own);
    }
    takeLast?.();
  }

  const count = Math.min(availableParallelism(), MOST_THREADS, beginnings.length);
  const workers = Array.from({ length: count }, () => new Worker(workerFile, { workerData }));
  try {
    await Promise.all(workers.map(serve));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
