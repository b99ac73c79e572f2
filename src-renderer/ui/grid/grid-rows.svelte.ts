/* eslint-disable svelte/prefer-svelte-reactivity -- each map is replaced whole, never changed while it is state */
import { fold } from '../../../src-main/domain/cells/words.ts';
import { InputError } from '../../../src-main/domain/input-error.ts';
import type { Column } from '../../../src-main/domain/tables/table.ts';
import { formatCount } from '../../../src-main/domain/units.ts';
import { inTurn, typingStored } from '../../client/kept-rows.ts';
import { sortRows } from '../columns.ts';
import { toast } from '../toasts.svelte.ts';
import { CellReader, isSound, textOf, withSplitPlace, type RowReading, type Texts } from './cell-reader.ts';
import { GridDrafts, type Draft } from './grid-drafts.svelte.ts';
import type { GridProps, Save } from './grid-props.ts';

export interface GridRow<Row> {
  key: string;
  /** The record is absent until a new row is saved. */
  record?: Row;
}

/** An edit without `row` makes a new row. */
export interface RowEdit<Row> {
  row?: GridRow<Row>;
  texts: Texts;
}

type Attempt<Row> = GridRow<Row> & { draft: Omit<Draft, 'saved' | 'faults'>; reading: RowReading<Row> };

/** Rows that a sort has not placed come after those that it has, and rows typed here come last. */
const RANKS = { unsorted: 1e7, typed: 2e7 };

let serial = 0;

/**
 * A new row's key begins with a line break, which no id does. The time in it sets it apart from keys stored before a
 * restart.
 */
export const newRow = <Row>(): GridRow<Row> => ({ key: `\n${Date.now()} ${++serial}` });

/** The rows of a grid: the records, what is typed over them, and their order. As in a spreadsheet, no edit moves a row. */
export class GridRows<Row extends object> {
  readonly #props: GridProps<Row>;
  readonly drafts: GridDrafts;
  /** The key of the row that is being typed. It is not saved until it is left, since half of it may mean something else. */
  openKey = $state<string>();
  warnings = $state.raw(new Map<string, Texts>());
  sort = $state.raw<{ key: string; isDescending: boolean }>();
  #ranks = $state.raw(new Map<string, number>());
  /** The keys that the filter left out when it was typed. */
  #hidden = $state.raw(new Set<string>());
  /** Saved edits stand in for the records until those are read again, so that the next edit builds on them. */
  #ahead = $state.raw<{ records: Row[]; staleRecords?: readonly Row[] }>();
  #lastEdit = 0;
  readonly #searchTexts = new WeakMap<Row, string>();

  readonly reader = $derived.by(() => new CellReader(this.#props.table, this.#props.known));

  readonly records = $derived.by(() => {
    const { records } = this.#props;
    return this.#ahead && (this.#ahead.staleRecords ?? records) === records ? this.#ahead.records : records;
  });

  readonly #saved = $derived(new Map(this.records.map((record) => [this.#keyOf(record), record])));

  readonly all: GridRow<Row>[] = $derived.by(() => {
    // If a record has been deleted since it was typed over, the typed text stays as a new row.
    const keys = [...this.#saved.keys(), ...this.drafts.keys.filter((key) => !this.#saved.has(key))];
    const [ranks, saved] = [this.#ranks, this.#saved];
    const rows = keys.map((key, at) => ({ key, record: saved.get(key), rank: ranks.get(key) ?? RANKS.unsorted + at }));
    return rows.sort((a, b) => a.rank - b.rank);
  });

  readonly shown = $derived(this.#hidden.size > 0 ? this.all.filter(({ key }) => !this.#hidden.has(key)) : this.all);
  /** The row that is being typed does not count as unsaved while nothing is wrong with it. */
  readonly unsaved = $derived(
    this.all.filter(({ key }) => {
      const draft = this.drafts.get(key);
      return draft && !(key === this.openKey && isSound(draft));
    }),
  );

  constructor(props: GridProps<Row>) {
    this.#props = props;
    this.drafts = new GridDrafts(props.list);
  }

  /**
   * Loads the rows that were typed before this grid was shown. New ones get ranks, so that saving one does not move it.
   */
  async loadDrafts(): Promise<void> {
    await this.drafts.load();
    const keys = this.drafts.keys.filter((key) => !this.#saved.has(key) && !this.#ranks.has(key));
    if (keys.length > 0)
      this.#ranks = new Map([...this.#ranks, ...keys.map((key) => [key, RANKS.typed + ++serial] as const)]);
  }

  textAt(row: GridRow<Row> | undefined, column: Column): string {
    if (!row) return '';
    return this.#typedIn(row.key)[column.key] ?? textOf(this.reader.valuesOf(row.record)[column.key], column);
  }

  /** Keeps the rows that hold every word, in any of the table's columns, and those that are not saved. */
  filter(text: string): void {
    const words = fold(text).split(' ').filter(Boolean);
    const fits = (record: Row): boolean => words.every((word) => this.#searchText(record).includes(word));
    this.#hidden = new Set(
      this.all.flatMap(({ key, record }) => (!record || this.drafts.has(key) || fits(record) ? [] : [key])),
    );
  }

  /** Sorts ascending at the first call, descending at the second, and in the order of entry at the third. */
  toggleSort(column: Column): void {
    const isDescending = this.sort?.key === column.key;
    this.sort = isDescending && this.sort?.isDescending ? undefined : { key: column.key, isDescending };
    const sortBy = (row: GridRow<Row>): number | string | undefined => {
      const value = this.reader.valuesOf(row.record)[column.key];
      return typeof value === 'number' ? value : this.textAt(row, column) || undefined;
    };
    const sorted = this.sort ? sortRows(this.all, { label: '', text: String, sortBy }, isDescending) : [];
    this.#ranks = new Map(sorted.map(({ key }, rank) => [key, rank]));
  }

  /** Writes the text of a cell that is still being edited to the store. */
  noteTyping({ key, record }: GridRow<Row>, texts: Texts): void {
    const { saved = this.reader.textsOf(record), texts: earlier } = this.drafts.get(key) ?? {};
    this.drafts.storeOnly({ key, texts: { ...earlier, ...texts }, saved, faults: {} });
  }

  /** Puts texts into a row and shows its faults, but saves nothing before `finish`. */
  type(row: GridRow<Row>, texts: Texts): void {
    if (row.key !== this.openKey) this.finish();
    this.openKey = row.key;
    this.edit([{ row, texts }]);
  }

  /** Saves a row if it is sound: the one that is being typed, unless another is named. */
  finish(key = this.openKey): void {
    this.openKey = undefined;
    if (key !== undefined && this.drafts.has(key)) this.edit([{ row: { key }, texts: {} }]);
  }

  /** Saves the rows that are sound, in one step, and keeps the others as typed. */
  edit(edits: RowEdit<Row>[], verb?: string): void {
    const staysOpen = edits.length === 1 && this.openKey !== undefined && edits[0].row?.key === this.openKey;
    const edit = ++serial;
    const attempts = this.#attempt(edits, edit);
    const isSaved = ({ reading }: Attempt<Row>): boolean => !staysOpen && isSound(reading);
    const sound = attempts.filter(isSaved);
    if (sound.length > 0 || attempts.some(({ draft }) => draft.edit === edit)) this.#lastEdit = edit;
    const [ranks, warnings] = [new Map(this.#ranks), new Map(this.warnings)];
    for (const attempt of attempts) {
      const { key, record, reading } = attempt;
      const nextKey = isSaved(attempt) ? this.#keyOf(reading.record as Row) : key;
      const rank = ranks.get(key) ?? (record ? undefined : RANKS.typed + ++serial);
      if (rank !== undefined) ranks.set(key, rank).set(nextKey, rank);
      warnings.set(nextKey, reading.warnings);
    }
    [this.#ranks, this.warnings] = [ranks, warnings];
    this.#keep(attempts.filter((attempt) => !isSaved(attempt)));
    if (sound.length > 0) this.#save(sound, verb);
  }

  discard(rows: GridRow<Row>[]): void {
    this.drafts.discard(rows.map(({ key }) => key));
  }

  /** Takes back what the last edit left unsaved, and tells whether there was any. Typing goes back cell by cell. */
  discardLastEdit(): boolean {
    const drafts = this.drafts.keys
      .flatMap((key) => this.drafts.get(key) ?? [])
      .filter(({ edit }) => edit === this.#lastEdit);
    const restored = drafts.flatMap(({ earlier }) => earlier ?? []);
    this.drafts.discard(drafts.flatMap(({ key, earlier }) => (earlier ? [] : key)));
    this.drafts.put(restored);
    if (drafts.length === 1 && restored[0]?.edit) [this.#lastEdit, this.openKey] = [restored[0].edit, restored[0].key];
    return drafts.length > 0;
  }

  async remove(rows: GridRow<Row>[]): Promise<void> {
    const records = rows.flatMap(({ record }) => (record ? [record] : []));
    this.discard(rows);
    await typingStored();
    if (records.length > 0) await this.#props.ondelete(records);
  }

  #keyOf(record: Row): string {
    return this.#props.table.identity.map((key) => record[key as keyof Row]).join(', ');
  }

  #searchText(record: Row): string {
    const cellText = (column: Column): string => {
      const text = textOf(this.reader.valuesOf(record)[column.key], column);
      return `${text} ${this.reader.nameIn(text, column) ?? ''}`;
    };
    const text =
      this.#searchTexts.get(record) ??
      fold([...this.#props.table.columns.map(cellText), this.#props.remarkOn?.(record)].join(' '));
    this.#searchTexts.set(record, text);
    return text;
  }

  #typedIn(key: string): Texts {
    const draft = this.drafts.get(key);
    return draft && !this.#saved.has(key) ? { ...draft.saved, ...draft.texts } : (draft?.texts ?? {});
  }

  #attempt(edits: RowEdit<Row>[], edit: number): Attempt<Row>[] {
    const emptied: string[] = [];
    const attempts = edits.flatMap(({ row: { key } = newRow<Row>(), texts: typed }): Attempt<Row>[] => {
      const [record, earlier] = [this.#saved.get(key), this.drafts.get(key)];
      const texts = { ...this.#typedIn(key), ...withSplitPlace(typed) };
      const draft = { ...(Object.keys(typed).length > 0 ? { edit, earlier } : earlier), key, texts };
      if (record || Object.values(texts).some(Boolean))
        return [{ key, record, draft, reading: this.reader.read(record, texts) }];
      emptied.push(key);
      return [];
    });
    this.drafts.discard(emptied);
    const edited = new Set(attempts.map(({ record }) => record));
    const untouched = this.records.filter((record) => !edited.has(record));
    this.reader.finish(
      untouched,
      attempts.map(({ reading }) => reading),
    );
    const taken = new Set(this.#saved.keys());
    for (const { key, reading } of attempts.filter(({ reading }) => isSound(reading))) {
      const nextKey = this.#keyOf(reading.record as Row);
      if (nextKey !== key && taken.has(nextKey))
        reading.fault(this.#props.table.identity[0], `there is already a row "${nextKey}"`);
      taken.add(nextKey);
    }
    return attempts;
  }

  #keep(attempts: Attempt<Row>[]): void {
    this.drafts.put(
      attempts.map(({ record, draft, reading }) => ({
        ...draft,
        saved: this.reader.textsOf(record),
        faults: reading.faults,
      })),
    );
  }

  #save(attempts: Attempt<Row>[], verb?: string): void {
    const { table, noun = table.noun, onsave } = this.#props;
    const saves = attempts.map(({ record, reading }): Save<Row> => ({ before: record, record: reading.record as Row }));
    const replaced = new Map(saves.map(({ before, record }) => [before, record]));
    const added = saves.flatMap(({ before, record }) => (before ? [] : [record]));
    const records = [...this.records.map((record) => replaced.get(record) ?? record), ...added];
    const what = saves.length > 1 ? formatCount(saves.length, noun) : `${noun} ${this.#keyOf(saves[0].record)}`;
    const label = `${verb ?? (added.length === saves.length ? 'Add' : 'Edit')} ${what}`;
    this.#ahead = { records };
    const keys = attempts.map(({ key }) => key);
    this.drafts.hide(keys);
    void inTurn('saving', async () => {
      try {
        await onsave(saves, label);
        if (this.#ahead?.records === records) this.#ahead = { records, staleRecords: this.#props.records };
        this.drafts.store(keys);
      } catch (error) {
        this.#takeRefusal(attempts, error as Error);
      }
    });
  }

  #takeRefusal(attempts: Attempt<Row>[], error: Error): void {
    for (const { place, cause } of error instanceof InputError ? error.faults : []) {
      const [, index, key] = /\[(\d+)]\.(?:record\.)?(\S+)/.exec(place) ?? [];
      attempts[Number(index)]?.reading.fault(key, cause);
    }
    const isPlaced = !attempts.every(({ reading }) => isSound(reading));
    for (const { reading } of attempts.filter(({ reading }) => isSound(reading)))
      reading.fault('', isPlaced ? 'Another row of the same edit was refused.' : error.message);
    // A failure that belongs to no cell, such as a full disk, needs a toast, since the user has moved on to the next
    // row.
    if (!isPlaced) toast('danger', 'The change was not saved', error.message);
    this.#ahead = undefined;
    this.#keep(attempts);
  }
}
