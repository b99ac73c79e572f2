/** The entry point of a solver thread. */
import { parentPort, workerData } from 'node:worker_threads';
import { required } from '../../domain/collections.ts';
import { answerTask, type TaskReply, type TaskRequest } from '../../domain/tasks.ts';
import type { Reply } from './worker-handle.ts';
import { perform, type TaskName } from './tasks.ts';
import { type WorkerSetup, WorkerState } from './worker-state.ts';

const port = required(parentPort, 'a parent thread');
const state = new WorkerState(workerData as WorkerSetup);
const send = (reply: TaskReply): void => port.postMessage({ ...reply, models: state.takeReports() } satisfies Reply);

let queue = Promise.resolve();
port.on('message', (request: TaskRequest) => {
  const work = (tell: (update: unknown) => void): unknown =>
    perform(state, request.task as TaskName, request.args, tell);
  queue = queue.then(() => answerTask(request, work, send));
});
