/** A solver thread's entry. */
import { parentPort, workerData } from 'node:worker_threads';
import { required } from '../../domain/collections.ts';
import type { Reply, Request } from './worker-handle.ts';
import { perform } from './tasks.ts';
import { type WorkerSetup, WorkerState } from './worker-state.ts';

const port = required(parentPort, 'a parent thread');
const state = new WorkerState(workerData as WorkerSetup);
const reply = (body: { update: unknown } | { result: unknown } | { error: unknown }): void =>
  port.postMessage({ ...body, models: state.takeReports() } satisfies Reply);

let queue = Promise.resolve();
port.on('message', ({ task, input }: Request) => {
  queue = queue
    .then(() => perform(state, task, input, (update) => reply({ update })))
    .then((result) => reply({ result }))
    .catch((error: unknown) => reply({ error }));
});
