import { randomUUID } from 'node:crypto';
import { InputError } from '../../domain/input-error.ts';
import type { HelperProcess, Host } from '../host.ts';
import type { OnProgress } from '../tasks/tasks.ts';
import type { Job, Message, Preview, ResultOfJob } from './spreadsheet-work.ts';

const ENDED = 'Reading or writing the spreadsheet ended early, and nothing was changed. Choose the file again.';

const CLOSED = 'This file is no longer open. Choose it again.';

/** One helper process. */
class Helper {
  readonly #process: HelperProcess<Job>;
  readonly #waiting: { resolve(result: unknown): void; reject(error: Error): void; onProgress?: OnProgress }[] = [];
  #hasEnded = false;

  constructor(host: Host) {
    this.#process = host.startProcess<Job, Message>('spreadsheet-process', {
      onMessage: (reply) => {
        if ('share' in reply) return this.#waiting[0]?.onProgress?.(reply.share);
        const asker = this.#waiting.shift();
        if (reply.ok) asker?.resolve(reply.result);
        else if (reply.failure.kind === 'input') asker?.reject(new InputError(reply.failure.faults));
        else asker?.reject(new InputError(reply.failure.message));
      },
      onExit: () => this.#giveUp(),
    });
  }

  ask<Given extends Job>(job: Given, onProgress?: OnProgress): Promise<ResultOfJob<Given>> {
    if (this.#hasEnded) return Promise.reject(new InputError(ENDED));
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve: resolve as (result: unknown) => void, reject, onProgress });
      this.#process.send(job);
    });
  }

  end(): void {
    this.#giveUp();
    this.#process.kill();
  }

  #giveUp(): void {
    this.#hasEnded = true;
    for (const { reject } of this.#waiting.splice(0)) reject(new InputError(ENDED));
  }
}

/** The file that is being previewed. There is one at most, so a page that was closed on it leaves little behind. */
export class Spreadsheets {
  readonly #host: Host;
  #open?: { id: string; helper: Helper; held?: { token: string; records: unknown[] } };
  /** Previews take turns, since each fetches its records before the next may replace them. */
  #earlier: Promise<unknown> = Promise.resolve();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Gives the id to preview it by. */
  async open(bytes: Uint8Array): Promise<string> {
    this.close();
    const { id, helper } = (this.#open = { id: randomUUID(), helper: new Helper(this.#host) });
    try {
      await helper.ask({ type: 'read', bytes });
    } catch (error) {
      this.close(id);
      throw error;
    }
    return id;
  }

  /** With `holdsRecords` they stay here for `heldRecords`, and need not travel to the page and back. */
  preview(
    id: string,
    job: Job & { type: 'preview' },
    holdsRecords: boolean,
    onProgress: OnProgress,
  ): Promise<Preview<unknown>> {
    const open = this.#open;
    if (open?.id !== id) throw new InputError(CLOSED);
    const read = async (): Promise<Preview<unknown>> => {
      const preview = await open.helper.ask(job, onProgress);
      const records: unknown[] = [];
      while (records.length < preview.recordRows.length) records.push(...(await open.helper.ask({ type: 'records' })));
      if (!holdsRecords) return { ...preview, records };
      open.held = { token: randomUUID(), records };
      return { ...preview, recordRows: [], held: { token: open.held.token, count: records.length } };
    };
    const preview = this.#earlier.then(read);
    this.#earlier = preview.catch(() => {});
    return preview;
  }

  heldRecords(token: string): readonly unknown[] {
    const held = this.#open?.held;
    if (held?.token !== token) throw new InputError(CLOSED);
    return held.records;
  }

  /** Without an id, whichever is open. */
  close(id = this.#open?.id): void {
    if (this.#open?.id !== id) return;
    this.#open?.helper.end();
    this.#open = undefined;
  }

  async write(job: Job & { type: 'write' | 'template' }): Promise<Uint8Array> {
    const helper = new Helper(this.#host);
    try {
      return await helper.ask(job);
    } finally {
      helper.end();
    }
  }
}
