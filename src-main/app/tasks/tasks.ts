/** Slow work that a helper process does for the main one, task by task. This is the helper's end. */
import { answerTask, type TaskReply, type TaskRequest } from '../../domain/tasks.ts';
import { explainDisk } from '../failure.ts';

/** Takes the share of the work that is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

/** A task may send updates on its way, through its second parameter. Most send their progress. */
export type Tasks = Record<string, (args: never, tell: (update: unknown) => void, extra: never) => unknown>;

/** Passes progress on only when it has risen by a whole per cent. */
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
  async function work({ task, args }: TaskRequest, tell: (update: unknown) => void): Promise<unknown> {
    const onProgress = inPerCents(tell);
    const onUpdate = (update: unknown): void => (typeof update === 'number' ? onProgress(update) : tell(update));
    try {
      return await tasks[task](args as never, onUpdate, extra as never);
    } catch (error) {
      const explained = explainDisk(error);
      if (explained !== error) console.error(String(error));
      throw explained;
    }
  }
  return (request) => void answerTask(request, (tell) => work(request, tell), send);
}
