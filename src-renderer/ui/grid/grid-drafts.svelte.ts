/* eslint-disable svelte/prefer-svelte-reactivity -- the map is replaced whole, never changed while it is state */
import type { List, UnfinishedRow } from '../../../src-main/domain/unfinished.ts';
import { KeptRows } from '../../client/kept-rows.ts';

/** What was typed into a row and is not saved. */
export interface Draft extends UnfinishedRow {
  /** Numbers the edit that last typed into the row. A draft that was read from the store has no number. */
  edit?: number;
  /** The draft as it was before that edit. */
  earlier?: Draft;
}

/** The key of an unsaved row that the user has asked to see. The grid that has it goes there, once it is shown. */
export const sought = $state<{ key?: string }>({});

/** A grid's unsaved rows by their keys. The store has them too. */
export class GridDrafts {
  #drafts = $state.raw(new Map<string, Draft>());
  readonly #kept: KeptRows;

  constructor(list: List) {
    this.#kept = new KeptRows(list);
  }

  get keys(): string[] {
    return [...this.#drafts.keys()];
  }

  get(key: string): Draft | undefined {
    return this.#drafts.get(key);
  }

  has(key: string): boolean {
    return this.#drafts.has(key);
  }

  async load(): Promise<void> {
    const rows = await this.#kept.read();
    if (rows.length > 0) this.#drafts = new Map([...rows.map((row) => [row.key, row] as const), ...this.#drafts]);
  }

  put(drafts: Draft[]): void {
    if (drafts.length === 0) return;
    this.#drafts = new Map([...this.#drafts, ...drafts.map((draft) => [draft.key, draft] as const)]);
    this.store(drafts.map(({ key }) => key));
  }

  discard(keys: string[]): void {
    this.hide(keys);
    this.store(keys);
  }

  /** Hides rows that are being saved. The store keeps their drafts until `store` is called for them. */
  hide(keys: string[]): void {
    const drafts = new Map(this.#drafts);
    for (const key of keys) drafts.delete(key);
    if (drafts.size < this.#drafts.size) this.#drafts = drafts;
  }

  /** Writes the present state of these rows to the store. */
  store(keys: string[]): void {
    for (const key of keys) {
      const draft = this.#drafts.get(key);
      if (draft) this.storeOnly(draft);
      else this.#kept.drop(key);
    }
  }

  /**
   * Writes a row to the store without making it a draft. Its cell is still being edited, and Esc may yet take the text
   * back.
   */
  storeOnly({ key, texts, saved, faults }: UnfinishedRow): void {
    this.#kept.keep({ key, texts, saved, faults });
  }
}
