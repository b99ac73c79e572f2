/**
 * Asking another process or thread to do a task. All of Milkrun's helpers and solver threads are asked this way. The caller
 * brings the means of sending, so this module knows no platform. Arguments, updates and results must be plain data.
 */
import { InputError, type InputFault } from './input-error.ts';

export interface TaskRequest {
  id: number;
  task: string;
  args: unknown;
}

/** An error travels as data, since no bridge carries one whole. `faults` mark one that the user can put right. */
type Outcome = { result: unknown } | { faults: readonly InputFault[] } | { error: { message: string; stack?: string } };

export type TaskReply = { id: number } & ({ update: unknown } | Outcome);

function outcomeOf(error: unknown): Outcome {
  if (error instanceof InputError) return { faults: error.faults };
  return {
    error: error instanceof Error ? { message: error.message, stack: error.stack } : { message: String(error) },
  };
}

/** The helper's end: does the work for a request, and sends its updates and then its outcome. */
export async function answerTask(
  { id }: TaskRequest,
  work: (tell: (update: unknown) => void) => unknown,
  send: (reply: TaskReply) => void,
): Promise<void> {
  try {
    send({ id, result: await work((update) => send({ id, update })) });
  } catch (error) {
    send({ id, ...outcomeOf(error) });
  }
}

interface OpenTask {
  resolve(result: unknown): void;
  reject(error: unknown): void;
  onUpdate?(update: unknown): void;
}

/** The caller's end: the tasks that have been asked for and not yet answered. */
export class OpenTasks {
  readonly #open = new Map<number, OpenTask>();
  #lastId = 0;

  get count(): number {
    return this.#open.size;
  }

  ask<Result, Update>(
    send: (request: TaskRequest) => void,
    task: string,
    args: unknown,
    onUpdate?: (update: Update) => void,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#open.set(++this.#lastId, { resolve, reject, onUpdate });
      send({ id: this.#lastId, task, args });
    });
  }

  /** A fault in the listener for updates fails its task, rather than the whole process. */
  receive(reply: TaskReply): void {
    const task = this.#open.get(reply.id);
    if (!task) return;
    try {
      if ('update' in reply) return task.onUpdate?.(reply.update);
      if ('faults' in reply) throw new InputError(reply.faults);
      if ('error' in reply) throw Object.assign(new Error(), reply.error);
      task.resolve(reply.result);
    } catch (error) {
      task.reject(error);
    }
    this.#open.delete(reply.id);
  }

  /** Rejects the open tasks with `reason`. Without a reason they are forgotten, and never settle. */
  giveUp(reason?: unknown): void {
    if (reason) for (const task of this.#open.values()) task.reject(reason);
    this.#open.clear();
  }
}
