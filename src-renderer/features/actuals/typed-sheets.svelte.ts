/** What has been typed from a day's returned sheets and not yet saved. The store keeps it, also across a restart. */
import { SvelteMap } from 'svelte/reactivity';
import { clockText } from '../../../src-main/domain/cells/cell.ts';
import { readTyped, typedText } from '../../../src-main/domain/cells/regional.ts';
import { parseTime } from '../../../src-main/domain/cells/times.ts';
import { MINUTES_PER_DAY } from '../../../src-main/domain/clock.ts';
import {
  actualAfter,
  lineKey,
  recordOf,
  type Entries,
  type SheetLine,
} from '../../../src-main/domain/comparison/actuals.ts';
import type { UnfinishedRow } from '../../../src-main/domain/unfinished.ts';
import { KeptRows } from '../../client/kept-rows.ts';

export type Entry = keyof Entries;

const KM = { kind: 'number', unit: 'km' } as const;

/**
 * Returns null for an empty field, and undefined for one that cannot be read. A number pad may have only a comma, as in
 * 8,25.
 */
function valueOf(entry: Entry, text: string): string | number | null | undefined {
  if (text.trim() === '') return null;
  if (entry === 'km') {
    const reading = readTyped(text.trim(), KM);
    return 'value' in reading ? (reading.value as number) : undefined;
  }
  const minutes = parseTime(text.trim().replace(',', ':'));
  return minutes !== undefined && minutes < 2 * MINUTES_PER_DAY ? clockText(minutes) : undefined;
}

const whyUnreadable = (entry: string, text: string): string =>
  `"${text}" is no ${entry === 'km' ? 'distance, such as 182' : 'time, such as 8:25'}`;

export class TypedSheets {
  readonly #rows = new SvelteMap<string, UnfinishedRow>();
  readonly #kept: KeptRows;

  constructor(date: string) {
    this.#kept = new KeptRows({ table: 'actuals', date });
  }

  get rows(): UnfinishedRow[] {
    return [...this.#rows.values()];
  }

  async load(): Promise<void> {
    for (const row of await this.#kept.read()) this.#rows.set(row.key, row);
  }

  rowOf(line: SheetLine): UnfinishedRow | undefined {
    return this.#rows.get(lineKey(line));
  }

  textOf(line: SheetLine, entry: Entry): string {
    const noted = recordOf(line);
    return this.rowOf(line)?.texts[entry] ?? (entry === 'km' ? typedText(noted.km, KM) : (noted[entry] ?? ''));
  }

  type(line: SheetLine, entry: Entry, text: string): void {
    const texts = { ...this.rowOf(line)?.texts, [entry]: text };
    const unreadable = Object.entries(texts).filter(([each, text]) => valueOf(each as Entry, text) === undefined);
    const faults = Object.fromEntries(unreadable.map(([each, text]) => [each, whyUnreadable(each, text)]));
    const row = { key: lineKey(line), texts, saved: { vehicle: line.vehicle, place: line.name }, faults };
    this.#rows.set(row.key, row);
    this.#kept.keep(row);
  }

  /** Forgets these rows, except any that the user has typed in again since they were handed out. */
  forget(rows: UnfinishedRow[]): void {
    for (const { key } of rows.filter((row) => this.#rows.get(row.key) === row)) {
      this.#rows.delete(key);
      this.#kept.drop(key);
    }
  }

  /** Returns the fields of a line that were typed and can be read. */
  entriesOf(line: SheetLine): Entries {
    const texts = Object.entries(this.rowOf(line)?.texts ?? {});
    return Object.fromEntries(texts.map(([entry, text]) => [entry, valueOf(entry as Entry, text)]));
  }

  /** Returns the line as it would be saved. */
  asTyped(line: SheetLine): SheetLine {
    return { ...line, actual: actualAfter(line, this.entriesOf(line)) };
  }
}
