/** The page's end of the unfinished rows: what is typed goes to the store at once, so that it outlasts a restart. */
import type { List, UnfinishedRow } from '../../src-main/domain/unfinished.ts';
import { toast } from '../ui/toasts.svelte.ts';
import { call } from './client.ts';

/**
 * Saving has its own queue and does not wait for keeping, so that a row is on its way before a click can show another
 * list.
 */
const queues: Record<'saving' | 'keeping', Promise<unknown>> = {
  saving: Promise.resolve(),
  keeping: Promise.resolve(),
};

/** The writes of a queue go one after another, so that none overtakes an earlier one. */
export function inTurn<T>(queue: keyof typeof queues, write: () => Promise<T>): Promise<T> {
  const result = queues[queue].then(write);
  queues[queue] = result.catch(() => {});
  return result;
}

/** Resolves once all that was typed is either saved or kept. Saving a row is followed by dropping its kept copy. */
export async function typingStored(): Promise<void> {
  await queues.saving;
  await queues.keeping;
}

export class KeptRows {
  readonly #list: List;
  /** The keys of the rows that the store has, or is about to get. */
  readonly #keys = new Set<string>();
  /** These rows go into the next write. A key whose row is undefined is deleted from the store. */
  #unsent = new Map<string, UnfinishedRow | undefined>();
  #hasFailed = false;

  constructor(list: List) {
    this.#list = list;
  }

  /** Reads the stored rows, except those that the user typed in while the read was waiting. */
  async read(): Promise<UnfinishedRow[]> {
    await typingStored();
    const stored = await inTurn('keeping', () => call('unfinished.list', this.#list));
    const rows = stored.filter(({ key }) => !this.#keys.has(key) && !this.#unsent.has(key));
    for (const { key } of rows) this.#keys.add(key);
    return rows;
  }

  keep(row: UnfinishedRow): void {
    this.#keys.add(row.key);
    this.#queue(row.key, row);
  }

  drop(key: string): void {
    if (this.#keys.delete(key)) this.#queue(key, undefined);
  }

  #queue(key: string, row: UnfinishedRow | undefined): void {
    if (this.#unsent.size === 0 || this.#hasFailed) void inTurn('keeping', () => this.#send());
    this.#unsent.set(key, row);
  }

  async #send(): Promise<void> {
    const sent = [...this.#unsent];
    if (sent.length === 0) return;
    this.#unsent = new Map();
    const [rows, dropped] = [sent.flatMap(([, row]) => row ?? []), sent.flatMap(([key, row]) => (row ? [] : key))];
    try {
      await call('unfinished.keep', { list: this.#list, rows, dropped });
      this.#hasFailed = false;
    } catch (error) {
      // The rows that failed go with the next write. The user is told once, and not at every keystroke.
      this.#unsent = new Map([...sent, ...this.#unsent]);
      if (!this.#hasFailed) toast('danger', 'Unsaved rows would not outlast a restart', (error as Error).message);
      this.#hasFailed = true;
    }
  }
}
