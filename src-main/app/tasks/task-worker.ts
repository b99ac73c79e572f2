/** The main process's end of a process that does `work`. It starts at the first task, and ends when it has been idle. */
import { InputError } from '../../domain/input-error.ts';
import type { Failure } from '../failure.ts';
import type { HelperProcess, Host } from '../host.ts';
import type { OnProgress, Task, TaskArgs, TaskResult } from './work.ts';

export interface WorkRequest {
  id: number;
  task: Task;
  args: unknown;
}

export type WorkReply = { id: number } & ({ share: number } | { result: unknown } | { failure: Failure });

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

export class RoadsWorker {
  readonly #host: Host;
  readonly #idleMs: number;
  readonly #pending = new Map<number, Pending>();
  #process?: HelperProcess<WorkRequest>;
  #idleTimer?: NodeJS.Timeout;
  #lastId = 0;

  /** A country's roads take hundreds of megabytes, which are given back after `idleMs` without a task. */
  constructor(host: Host, idleMs: number) {
    this.#host = host;
    this.#idleMs = idleMs;
  }

  do<Name extends Task>(task: Name, args: TaskArgs<Name>, onProgress?: OnProgress): Promise<TaskResult<Name>> {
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

  #start(): HelperProcess<WorkRequest> {
    const helper = this.#host.startProcess<WorkRequest, WorkReply>('roads-process', {
      onMessage: (reply) => this.#receive(reply),
      onExit: () => {
        if (this.#process !== helper) return;
        const advice = 'The workstation may be short of memory; an extract of a smaller region needs less.';
        this.stop(new InputError(`The work on the roads ended unexpectedly. ${advice}`));
      },
    });
    return helper;
  }

  #receive(reply: WorkReply): void {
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
