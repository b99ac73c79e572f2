import { randomUUID } from 'node:crypto';
import { InputError } from '../../domain/input-error.ts';
import type { Host } from '../host.ts';
import { TaskWorker } from '../tasks/task-worker.ts';
import type { OnProgress } from '../tasks/tasks.ts';
import type { Preview, PreviewRequest, SpreadsheetTasks } from './spreadsheet-work.ts';

const ENDED = 'Reading or writing the spreadsheet ended early, and nothing was changed. Choose the file again.';

const CLOSED = 'This file is no longer open. Choose it again.';

const HELPER = { name: 'spreadsheet-process', ended: ENDED };

type Helper = TaskWorker<SpreadsheetTasks>;

/**
 * Holds the file that is being previewed. There is at most one, so a page that is closed meanwhile leaves little
 * behind.
 */
export class Spreadsheets {
  readonly #host: Host;
  #open?: { id: string; helper: Helper; held?: { token: string; records: unknown[] } };
  /** Previews take turns, since each fetches its records before the next may replace them. */
  #earlier: Promise<unknown> = Promise.resolve();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Opens a file, and gives the id by which to preview it. */
  async open(bytes: Uint8Array): Promise<string> {
    this.close();
    const id = randomUUID();
    // The file is gone with the process that has read it.
    const helper: Helper = new TaskWorker(this.#host, { ...HELPER, onEnd: () => this.#forget(id) });
    this.#open = { id, helper };
    try {
      await helper.do('read', bytes);
    } catch (error) {
      this.close(id);
      throw error;
    }
    return id;
  }

  /**
   * With `holdsRecords`, the records stay in this process for `heldRecords`, and need not travel to the page and back.
   */
  preview(
    id: string,
    request: PreviewRequest,
    holdsRecords: boolean,
    onProgress: OnProgress,
  ): Promise<Preview<unknown>> {
    const open = this.#open;
    if (open?.id !== id) throw new InputError(CLOSED);
    const read = async (): Promise<Preview<unknown>> => {
      if (this.#open !== open) throw new InputError(CLOSED);
      const preview = await open.helper.do('preview', request, onProgress);
      const records: unknown[] = [];
      while (records.length < preview.recordRows.length) records.push(...(await open.helper.do('records', undefined)));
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

  /** Without an id, this closes whichever file is open. */
  close(id = this.#open?.id): void {
    if (this.#open?.id === id) this.#open?.helper.stop(new InputError(ENDED));
  }

  /** Writing gets a process of its own, so that the file in preview stays open. */
  async write<Name extends 'write' | 'template'>(
    task: Name,
    args: Parameters<SpreadsheetTasks[Name]>[0],
  ): Promise<Uint8Array> {
    const helper: Helper = new TaskWorker(this.#host, HELPER);
    try {
      return await helper.do(task, args);
    } finally {
      helper.stop();
    }
  }

  #forget(id: string): void {
    if (this.#open?.id === id) this.#open = undefined;
  }
}
