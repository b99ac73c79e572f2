import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { ModelReport } from '../../domain/run.ts';
import { perform, type TaskInput, type TaskName, type TaskResult, type TaskUpdate } from './tasks.ts';
import { type WorkerSetup, WorkerState } from './worker-state.ts';

/** A thread that does one task at a time, in the order asked. */
export interface WorkerHandle {
  run<T extends TaskName>(
    task: T,
    input: TaskInput<T>,
    onUpdate?: (update: TaskUpdate<T>) => void,
  ): Promise<TaskResult<T>>;
  /** Ends it wherever it is. Its open tasks never settle. */
  terminate(): void;
}

export interface Request {
  task: TaskName;
  input: unknown;
}

export type Reply = { models: ModelReport[] } & ({ update: unknown } | { result: unknown } | { error: unknown });

interface OpenTask {
  resolve(result: unknown): void;
  reject(error: unknown): void;
  onUpdate?(update: unknown): void;
}

/** The search makes little garbage, and V8 would let each thread's young generation grow several times as large. */
const YOUNG_MB = 24;

export function startWorker(file: string, setup: WorkerSetup, onModels: (models: ModelReport[]) => void): WorkerHandle {
  const worker = new Worker(file, { workerData: setup, resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MB } });
  const open: OpenTask[] = [];
  let failure: Error | undefined;
  const fail = (error: Error): void => {
    failure ??= error;
    for (const task of open.splice(0)) task.reject(failure);
  };
  worker.on('error', fail);
  worker.on('exit', (code) => fail(new Error(`A solver thread ended with code ${code}`)));
  worker.on('message', (reply: Reply) => {
    onModels(reply.models);
    if ('result' in reply) open.shift()?.resolve(reply.result);
    else if ('error' in reply) open.shift()?.reject(reply.error);
    else deliver(open[0], reply.update);
  });
  return {
    run: (task, input, onUpdate) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        open.push({ resolve, reject, onUpdate });
        worker.postMessage({ task, input } satisfies Request);
      }),
    terminate() {
      open.length = 0;
      void worker.terminate();
    },
  };
}

/** A fault in the listener fails the task, rather than the whole process. */
function deliver(task: OpenTask | undefined, update: unknown): void {
  try {
    task?.onUpdate?.(update);
  } catch (error) {
    task?.reject(error);
  }
}

/** Works in the calling thread, which hears of a stop only between tasks. */
export function inProcessWorker(setup: WorkerSetup, onModels: (models: ModelReport[]) => void): WorkerHandle {
  const state = new WorkerState(setup);
  return {
    async run<T extends TaskName>(task: T, input: TaskInput<T>, onUpdate?: (update: TaskUpdate<T>) => void) {
      await setImmediate();
      const result = await perform(state, task, input, (update) => onUpdate?.(update as TaskUpdate<T>));
      onModels(state.takeReports());
      return result as TaskResult<T>;
    },
    terminate() {
      // There is no thread to end.
    },
  };
}
