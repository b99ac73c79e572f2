/* eslint-disable svelte/prefer-svelte-reactivity -- each map is replaced whole, never changed while it is state */
import { fold } from '../../../src-main/domain/cells/words.ts';
import { InputError } from '../../../src-main/domain/input-error.ts';
import type { Column } from '../../../src-main/domain/tables/table.ts';
import { formatCount } from '../../../src-main/domain/units.ts';
import { sortRows } from '../columns.ts';
import { toast } from '../toasts.svelte.ts';
import { CellReader, isSound, textOf, withSplitPlace, type RowReading, type Texts } from './cell-reader.ts';
import type { GridProps, Save } from './grid-props.ts';

export interface GridRow<Row> {
  key: string;
  /** Absent until a new row is saved. */
  record?: Row;
}

/** What was typed into a row that could not be saved. A fault of the whole row has the key ''. */
interface Draft {
  texts: Texts;
  faults: Texts;
  /** The number of the edit that last touched it. */
  edit: number;
}

/** Without `row` it makes a new one. */
export interface RowEdit<Row> {
  row?: GridRow<Row>;
  texts: Texts;
}

type Attempt<Row> = GridRow<Row> & { texts: Texts; reading: RowReading<Row> };

/** Rows that a sort has not placed come after those that it has, and rows typed here come last. */
const RANKS = { unsorted: 1e7, typed: 2e7 };
/** No id holds a line break at its start. */
const NEW_KEY = '\n';

const keptDrafts = new Map<string, Map<string, Draft>>();
let serial = 0;

/** The rows of a grid: the records, what is typed over them, and their order. As in a spreadsheet, no edit moves a row. */
export class GridRows<Row extends object> {
  readonly #props: GridProps<Row>;
  drafts = $state.raw(new Map<string, Draft>());
  warnings = $state.raw(new Map<string, Texts>());
  sort = $state.raw<{ key: string; isDescending: boolean }>();
  #ranks = $state.raw(new Map<string, number>());
  /** The keys that the filter left out when it was typed. */
  #hidden = $state.raw(new Set<string>());
  /** Saved edits stand in for the records until those are read again, so that the next edit builds on them. */
  #ahead = $state.raw<{ records: Row[]; staleRecords?: readonly Row[] }>();
  #saving: Promise<unknown> = Promise.resolve();
  #lastEdit = 0;
  readonly #searchTexts = new WeakMap<Row, string>();

  readonly reader = $derived.by(() => new CellReader(this.#props.table, this.#props.known));

  readonly records = $derived.by(() => {
    const { records } = this.#props;
    return this.#ahead && (this.#ahead.staleRecords ?? records) === records ? this.#ahead.records : records;
  });

  readonly #saved = $derived(new Map(this.records.map((record) => [this.#keyOf(record), record])));

  readonly all: GridRow<Row>[] = $derived.by(() => {
    const keys = [...this.#saved.keys(), ...[...this.drafts.keys()].filter((key) => key.startsWith(NEW_KEY))];
    const [ranks, saved] = [this.#ranks, this.#saved];
    const rows = keys.map((key, at) => ({ key, record: saved.get(key), rank: ranks.get(key) ?? RANKS.unsorted + at }));
    return rows.sort((a, b) => a.rank - b.rank);
  });

  readonly shown = $derived(this.#hidden.size > 0 ? this.all.filter(({ key }) => !this.#hidden.has(key)) : this.all);
  readonly unsaved = $derived(this.drafts.size > 0 ? this.all.filter(({ key }) => this.drafts.has(key)) : []);

  constructor(props: GridProps<Row>) {
    this.#props = props;
    if (props.memory) this.drafts = keptDrafts.get(props.memory) ?? this.drafts;
  }

  textAt(row: GridRow<Row> | undefined, column: Column): string {
    if (!row) return '';
    return this.drafts.get(row.key)?.texts[column.key] ?? textOf(this.reader.valuesOf(row.record)[column.key], column);
  }

  /** Keeps the rows that hold every word, in any of the table's columns, and those that are not saved. */
  filter(text: string): void {
    const words = fold(text).split(' ').filter(Boolean);
    const fits = (record: Row): boolean => words.every((word) => this.#searchText(record).includes(word));
    this.#hidden = new Set(
      this.all.flatMap(({ key, record }) => (!record || this.drafts.has(key) || fits(record) ? [] : [key])),
    );
  }

  /** Ascending, descending, and then as entered. */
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

  /** Saves the rows that are sound, in one step, and keeps the others as typed. */
  edit(edits: RowEdit<Row>[], verb?: string): void {
    this.#lastEdit = ++serial;
    const attempts = this.#attempt(edits);
    const sound = attempts.filter(({ reading }) => isSound(reading));
    const [ranks, warnings] = [new Map(this.#ranks), new Map(this.warnings)];
    for (const { key, record, reading } of attempts) {
      const nextKey = isSound(reading) ? this.#keyOf(reading.record as Row) : key;
      const rank = ranks.get(key) ?? (record ? undefined : RANKS.typed + ++serial);
      if (rank !== undefined) ranks.set(key, rank).set(nextKey, rank);
      warnings.set(nextKey, reading.warnings);
    }
    [this.#ranks, this.warnings] = [ranks, warnings];
    this.#keep(attempts);
    if (sound.length > 0) this.#save(sound, verb);
  }

  discard(rows: GridRow<Row>[]): void {
    const drafts = new Map(this.drafts);
    for (const { key } of rows) drafts.delete(key);
    this.#setDrafts(drafts);
  }

  /** Tells whether the last edit had left anything unsaved. */
  discardLastEdit(): boolean {
    const rows = this.unsaved.filter(({ key }) => this.drafts.get(key)?.edit === this.#lastEdit);
    this.discard(rows);
    return rows.length > 0;
  }

  async remove(rows: GridRow<Row>[]): Promise<void> {
    const records = rows.flatMap(({ record }) => (record ? [record] : []));
    this.discard(rows);
    await this.#saving;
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
    const text = this.#searchTexts.get(record) ?? fold(this.#props.table.columns.map(cellText).join(' '));
    this.#searchTexts.set(record, text);
    return text;
  }

  #attempt(edits: RowEdit<Row>[]): Attempt<Row>[] {
    const attempts = edits.flatMap(({ row = { key: NEW_KEY + ++serial }, texts: typed }) => {
      const texts = { ...this.drafts.get(row.key)?.texts, ...withSplitPlace(typed) };
      const record = this.#saved.get(row.key);
      if (record || Object.values(texts).some(Boolean))
        return [{ key: row.key, record, texts, reading: this.reader.read(record, texts) }];
      if (this.drafts.has(row.key)) this.discard([row]);
      return [];
    });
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
    const drafts = new Map(this.drafts);
    for (const { key, texts, reading } of attempts) {
      if (isSound(reading)) drafts.delete(key);
      else drafts.set(key, { texts, faults: reading.faults, edit: this.#lastEdit });
    }
    this.#setDrafts(drafts);
  }

  #setDrafts(drafts: Map<string, Draft>): void {
    this.drafts = drafts;
    if (this.#props.memory) keptDrafts.set(this.#props.memory, drafts);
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
    this.#saving = this.#saving
      .then(() => onsave(saves, label))
      .then(
        () => this.#ahead?.records === records && (this.#ahead = { records, staleRecords: this.#props.records }),
        (error: Error) => this.#takeRefusal(attempts, error),
      );
  }

  #takeRefusal(attempts: Attempt<Row>[], error: Error): void {
    for (const { place, cause } of error instanceof InputError ? error.faults : []) {
      const [, index, key] = /\[(\d+)]\.(?:record\.)?(\S+)/.exec(place) ?? [];
      attempts[Number(index)]?.reading.fault(key, cause);
    }
    const isPlaced = !attempts.every(({ reading }) => isSound(reading));
    for (const { reading } of attempts.filter(({ reading }) => isSound(reading)))
      reading.fault('', isPlaced ? 'Another row of the same edit was refused.' : error.message);
    // No cell is to blame, as with a full disk, and the user has moved on to the next row.
    if (!isPlaced) toast('danger', 'The change was not saved', error.message);
    this.#ahead = undefined;
    this.#keep(attempts);
  }
}
