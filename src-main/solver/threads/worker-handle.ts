import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { ModelReport } from '../../domain/run.ts';
import { OpenTasks, type TaskReply } from '../../domain/tasks.ts';
import { perform, type TaskInput, type TaskName, type TaskResult, type TaskUpdate } from './tasks.ts';
import { type WorkerSetup, WorkerState } from './worker-state.ts';

/** A thread that does one task at a time, in the order asked. */
export interface WorkerHandle {
  run<T extends TaskName>(
    task: T,
    input: TaskInput<T>,
    onUpdate?: (update: TaskUpdate<T>) => void,
  ): Promise<TaskResult<T>>;
  /** Ends the thread wherever it is. Its open tasks never settle. */
  terminate(): void;
}

/** Every reply also brings the reports of the models that the thread has solved since its last. */
export type Reply = TaskReply & { models: ModelReport[] };

/** The search makes little garbage, and V8 would let each thread's young generation grow several times as large. */
const YOUNG_MB = 24;

export function startWorker(file: string, setup: WorkerSetup, onModels: (models: ModelReport[]) => void): WorkerHandle {
  const worker = new Worker(file, { workerData: setup, resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MB } });
  const open = new OpenTasks();
  let failure: Error | undefined;
  const fail = (error: Error): void => open.giveUp((failure ??= error));
  worker.on('error', fail);
  worker.on('exit', (code) => fail(new Error(`A solver thread ended with code ${code}`)));
  worker.on('message', (reply: Reply) => {
    onModels(reply.models);
    open.receive(reply);
  });
  return {
    run: (task, input, onUpdate) =>
      failure ? Promise.reject(failure) : open.ask((request) => worker.postMessage(request), task, input, onUpdate),
    terminate() {
      open.giveUp();
      void worker.terminate();
    },
  };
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
