/** The main process's end of a helper that does tasks. It starts at the first task, and ends when it has been idle. */
import { InputError } from '../../domain/input-error.ts';
import type { HelperProcess, Host } from '../host.ts';
import type { OnProgress, TaskReply, TaskRequest, Tasks } from './tasks.ts';

interface Helper {
  /** As `Host.startProcess` takes it. */
  name: string;
  /** What the user is told if it dies. */
  ended: string;
}

interface Pending {
  resolve(result: unknown): void;
  reject(error: Error): void;
  onProgress?: OnProgress;
}

/** The task was given up on purpose. */
export class Stopped extends InputError {
  constructor() {
    super('It was stopped.');
  }
}

export class TaskWorker<Work extends Tasks> {
  readonly #host: Host;
  readonly #helper: Helper;
  readonly #idleMs: number;
  readonly #pending = new Map<number, Pending>();
  #process?: HelperProcess<TaskRequest>;
  #idleTimer?: NodeJS.Timeout;
  #lastId = 0;

  /** Its memory is given back after `idleMs` without a task. */
  constructor(host: Host, helper: Helper, idleMs: number) {
    this.#host = host;
    this.#helper = helper;
    this.#idleMs = idleMs;
  }

  do<Name extends keyof Work & string>(
    task: Name,
    args: Parameters<Work[Name]>[0],
    onProgress?: OnProgress,
  ): Promise<Awaited<ReturnType<Work[Name]>>> {
    clearTimeout(this.#idleTimer);
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#pending.set(id, { resolve, reject, onProgress });
      (this.#process ??= this.#start()).send({ id, task, args });
    });
  }

  /** Rejects the tasks under way. */
  stop(reason: Error = new Stopped()): void {
    clearTimeout(this.#idleTimer);
    this.#process?.kill();
    this.#process = undefined;
    this.#pending.forEach(({ reject }) => reject(reason));
    this.#pending.clear();
  }

  #start(): HelperProcess<TaskRequest> {
    const helper = this.#host.startProcess<TaskRequest, TaskReply>(this.#helper.name, {
      onMessage: (reply) => this.#receive(reply),
      onExit: () => {
        if (this.#process === helper) this.stop(new InputError(this.#helper.ended));
      },
    });
    return helper;
  }

  #receive(reply: TaskReply): void {
    const pending = this.#pending.get(reply.id);
    if (!pending) return;
    if ('share' in reply) return pending.onProgress?.(reply.share);
    this.#pending.delete(reply.id);
    if (this.#pending.size === 0) this.#idleTimer = setTimeout(() => this.stop(), this.#idleMs).unref();
    if (!('failure' in reply)) return pending.resolve(reply.result);
    const { kind, faults, message } = reply.failure;
    pending.reject(kind === 'input' ? new InputError(faults) : new Error(message));
  }
}
