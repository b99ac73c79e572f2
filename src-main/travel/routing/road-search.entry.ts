/** One thread of `searchInThreads`. */
import { parentPort, workerData } from 'node:worker_threads';
import { answerTask, type TaskReply, type TaskRequest } from '../../domain/tasks.ts';
import type { NumberedGate, SearchSetup } from './search-threads.ts';
import { Search } from './search.ts';

const { steps, ends } = workerData as SearchSetup;
const search = new Search(steps);

const send = (reply: TaskReply): void => parentPort?.postMessage(reply);

parentPort?.on('message', (request: TaskRequest) => {
  void answerTask(request, () => search.between(request.args as NumberedGate[], ends), send);
});
