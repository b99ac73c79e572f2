import { InputError } from '../../domain/input-error.ts';
import type { Reply } from '../failure.ts';
import type { Host } from '../host.ts';
import type { DoJob, JobName } from './jobs.ts';

export interface JobRequest {
  name: JobName;
  args: unknown;
}

/** Gives each job a process of its own, which can be ended at any moment: all that it writes is a draft. */
export class JobProcesses {
  readonly #host: Host;
  readonly #stops = new Set<() => void>();

  constructor(host: Host) {
    this.#host = host;
  }

  readonly do = ((name: JobName, args: unknown) =>
    new Promise<unknown>((resolve, reject) => {
      const stop = (): void => {
        this.#stops.delete(stop);
        helper.kill();
        reject(new InputError('Copying or checking the data ended early, and nothing was changed. Try again.'));
      };
      const helper = this.#host.startProcess<JobRequest, Reply>('store-process', {
        onMessage(reply) {
          if (reply.ok) resolve(reply.result);
          else reject(new InputError(reply.failure.kind === 'input' ? reply.failure.faults : reply.failure.message));
          stop();
        },
        onExit: stop,
      });
      this.#stops.add(stop);
      helper.send({ name, args });
    })) as DoJob;

  stopAll(): void {
    for (const stop of this.#stops) stop();
  }
}
