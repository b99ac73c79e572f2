/** The main process's end of a helper process. The process starts with the first task, and may end when it is idle. */
import { InputError } from '../../domain/input-error.ts';
import { OpenTasks, type TaskReply, type TaskRequest } from '../../domain/tasks.ts';
import type { HelperProcess, Host } from '../host.ts';
import type { Tasks } from './tasks.ts';

interface Helper {
  /** The name to pass to `Host.startProcess`. */
  name: string;
  /** What the user is told if the process dies. */
  ended: string;
  /** This is called when the process ends, for a helper that holds something which the next process will not have. */
  onEnd?(): void;
}

/** The task was given up on purpose. */
export class Stopped extends InputError {
  constructor() {
    super('It was stopped.');
  }
}

export class TaskWorker<Work extends Tasks> {
  readonly #host: Pick<Host, 'startProcess'>;
  readonly #helper: Helper;
  readonly #idleMs?: number;
  readonly #open = new OpenTasks();
  #process?: HelperProcess;
  #idleTimer?: NodeJS.Timeout;

  /** With `idleMs`, the process ends after that long without a task, which gives its memory back. */
  constructor(host: Pick<Host, 'startProcess'>, helper: Helper, idleMs?: number) {
    this.#host = host;
    this.#helper = helper;
    this.#idleMs = idleMs;
  }

  do<Name extends keyof Work & string>(
    task: Name,
    args: Parameters<Work[Name]>[0],
    onUpdate?: Parameters<Work[Name]> extends [unknown, (infer Tell)?, ...unknown[]] ? Tell : never,
  ): Promise<Awaited<ReturnType<Work[Name]>>> {
    clearTimeout(this.#idleTimer);
    const send = (request: TaskRequest): void => (this.#process ??= this.#start()).send(request);
    return this.#open.ask(send, task, args, onUpdate as ((update: unknown) => void) | undefined);
  }

  /** Ends the process, and rejects the tasks under way. */
  stop(reason: Error = new Stopped()): void {
    clearTimeout(this.#idleTimer);
    this.#process?.kill();
    this.#process = undefined;
    this.#helper.onEnd?.();
    this.#open.giveUp(reason);
  }

  #start(): HelperProcess {
    const helper = this.#host.startProcess(this.#helper.name, {
      onMessage: (reply) => this.#receive(reply),
      onExit: () => {
        if (this.#process === helper) this.stop(new InputError(this.#helper.ended));
      },
    });
    return helper;
  }

  #receive(reply: TaskReply): void {
    this.#open.receive(reply);
    clearTimeout(this.#idleTimer);
    if (this.#open.count === 0 && this.#idleMs !== undefined)
      this.#idleTimer = setTimeout(() => this.stop(), this.#idleMs).unref();
  }
}
