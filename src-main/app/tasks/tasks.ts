/** Slow work that a helper process does for the main one, task by task. This is the helper's end. */
import { toFailure, type Failure } from '../failure.ts';

/** From 0 to 1. */
export type OnProgress = (share: number) => void;

/** Arguments and results are copied between the processes. */
export type Tasks = Record<string, (args: never, onProgress: OnProgress, extra: never) => unknown>;

export interface TaskRequest {
  id: number;
  task: string;
  args: unknown;
}

export type TaskReply = { id: number } & ({ share: number } | { result: unknown } | { failure: Failure });

/** Passes on only a rise by a whole per cent. */
export function inPerCents(onProgress: OnProgress): OnProgress {
  let told = -1;
  return (share) => {
    if (Math.floor(share * 100) <= told) return;
    told = Math.floor(share * 100);
    onProgress(share);
  };
}

/** Gives a function that takes the requests. `extra` goes to every task, for what only the host knows. */
export function serveTasks(
  tasks: Tasks,
  send: (reply: TaskReply) => void,
  extra?: unknown,
): (request: TaskRequest) => void {
  async function answer({ id, task, args }: TaskRequest): Promise<TaskReply> {
    const onProgress = inPerCents((share) => send({ id, share }));
    try {
      return { id, result: await tasks[task](args as never, onProgress, extra as never) };
    } catch (error) {
      return { id, failure: toFailure(error, console.error) };
    }
  }
  return (request) => void answer(request).then(send);
}
