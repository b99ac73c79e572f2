/**
 * Notes which rows a write changes, so that it can be taken back with no inverse written for it. Temporary triggers
 * see every row, those of cascades too, as in SQLite's "Automatic Undo/Redo" (sqlite.org/undoredo.html).
 */
import { inTransaction, type Store } from '../rows.ts';
import { revert, type Changes, type RowChange } from './revert.ts';
import {
  cellsOf,
  columnList,
  isSameCell,
  readForeignKeys,
  readShapes,
  rowFinder,
  type ForeignKey,
  type TableShape,
} from './table-shapes.ts';

/** Of a new row only the key is noted: how it ends is read once, after the last write. */
function triggersOf({ name, columns, key }: TableShape, index: number): string {
  const old = `SELECT journal_old(${index}, ${columnList(columns, 'OLD.')});`;
  const fresh = `SELECT journal_new(${index}, ${columnList(key, 'NEW.')});`;
  return Object.entries({ INSERT: fresh, UPDATE: old + fresh, DELETE: old })
    .map(
      ([action, body]) =>
        `CREATE TEMP TRIGGER journal_${index}_${action} AFTER ${action} ON main."${name}"
         WHEN journal_is_open() BEGIN ${body} END;`,
    )
    .join('\n');
}

const isSameRow = (a?: unknown[], b?: unknown[]): boolean =>
  a && b ? a.every((cell, at) => isSameCell(cell, b[at])) : a === b;

export class Journal {
  readonly #store: Store;
  readonly #tables: TableShape[];
  readonly #foreignKeys: ForeignKey[];
  /** While recording: for each table, each touched row as it first was, by its key. */
  #touched?: Map<string, RowChange>[];

  /** One for a connection, after its migrations. */
  constructor(store: Store) {
    this.#store = store;
    this.#tables = readShapes(store);
    this.#foreignKeys = readForeignKeys(store, this.#tables);
    // Without this, the rows that INSERT OR REPLACE pushes out would fire no trigger.
    store.pragma('recursive_triggers = ON');
    store.function('journal_is_open', () => Number(this.isRecording));
    store.function('journal_old', { varargs: true }, (index, ...row) => {
      const table = this.#tables[index as number];
      return this.#note(index as number, cellsOf(table, row, table.key), row);
    });
    store.function('journal_new', { varargs: true }, (index, ...key) => this.#note(index as number, key));
    store.exec(this.#tables.map(triggersOf).join('\n'));
  }

  get isRecording(): boolean {
    return this.#touched !== undefined;
  }

  /** A row that ends as it began is no change. */
  record<T>(write: () => T): { result: T; changes: Changes } {
    const touched = (this.#touched = this.#tables.map(() => new Map<string, RowChange>()));
    try {
      const result = write();
      // In one transaction, or each row that is read would take a lock of its own.
      return { result, changes: inTransaction(this.#store, () => this.#changesOf(touched)) };
    } finally {
      this.#touched = undefined;
    }
  }

  /** Gives the changes that would bring them back, or throws a `Conflict` and leaves all as it is. */
  revert(changes: Changes): Changes {
    return revert(this.#store, changes, this.#foreignKeys);
  }

  #changesOf(touched: Map<string, RowChange>[]): Changes {
    const changes: Changes = new Map();
    this.#tables.forEach((table, index) => {
      if (touched[index].size === 0) return;
      const find = rowFinder(this.#store, table);
      const rows = [...touched[index].values()]
        .map(({ key, before }) => ({ key, before, after: find(key) }))
        .filter(({ before, after }) => !isSameRow(before, after));
      if (rows.length > 0) changes.set(table, rows);
    });
    return changes;
  }

  #note(index: number, key: unknown[], before?: unknown[]): null {
    const [rows, name] = [this.#touched?.[index], JSON.stringify(key)];
    if (!rows?.has(name)) rows?.set(name, { key, before });
    return null;
  }
}
