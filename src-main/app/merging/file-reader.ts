import type { Host } from '../host.ts';
import { TaskWorker } from '../tasks/task-worker.ts';
import type { OnProgress } from '../tasks/tasks.ts';
import type { Incoming } from './incoming.ts';
import type { FileToRead, ReadingTasks } from './reading-tasks.ts';

const HELPER = {
  name: 'merge-process',
  ended: 'Reading the file ended unexpectedly, and nothing was changed. A file of a shorter period needs less memory.',
};

/** The helper need only outlast the pauses between one file's tasks. */
const IDLE_MS = 60_000;

/** Has a helper process read and check a history file. If `signal` aborts, it rejects with `Stopped`. */
export async function readInHelper(
  host: Host,
  file: FileToRead,
  { onProgress, signal }: { onProgress?: OnProgress; signal?: AbortSignal } = {},
): Promise<Incoming> {
  const worker = new TaskWorker<ReadingTasks>(host, HELPER, IDLE_MS);
  signal?.addEventListener('abort', () => worker.stop());
  try {
    const incoming: Incoming = { ...(await worker.do('read', file, onProgress)), runs: [] };
    for (let next; (next = await worker.do('nextRuns', undefined)).length > 0;) incoming.runs.push(...next);
    return incoming;
  } finally {
    worker.stop();
  }
}
