/**
 * Notes which rows a write changes, so that it can be undone without an inverse being written for it. Temporary
 * triggers see every row, including those of cascades, as in SQLite's "Automatic Undo/Redo" (sqlite.org/undoredo.html).
 */
import { between, finish, inBatches, mapInSteps, type Steps } from '../../domain/steps.ts';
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

/**
 * The share of a long write's time that the writing itself takes. The rest goes into reading how its rows have ended.
 */
const WRITING_SHARE = 0.85;

/**
 * Gives the triggers that note a table's changes. For a new row only the key is noted, and its cells are read once,
 * after the last write.
 */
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
  /** While recording, this holds each table's touched rows as they first were, by key. */
  #touched?: Map<string, RowChange>[];

  /** Make one journal for each connection, after its migrations have run. */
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

  /** Runs `write`, and gives its result with the rows that it changed. A row that ends as it began is not listed. */
  record<T>(write: () => T): { result: T; changes: Changes } {
    const touched = this.#tables.map(() => new Map<string, RowChange>());
    const result = this.#noting(touched, write);
    // The rows are read in one transaction, since otherwise each would take a lock of its own.
    return { result, changes: inTransaction(this.#store, () => finish(this.#changesOf(touched))) };
  }

  /** Like `record`, for a write in steps. What others write between the steps is not noted. */
  *recordSteps<T>(steps: Steps<T>): Steps<{ result: T; changes: Changes }> {
    const touched = this.#tables.map(() => new Map<string, RowChange>());
    for (;;) {
      const step = this.#noting(touched, () => steps.next());
      if (step.done) return { result: step.value, changes: yield* between(WRITING_SHARE, 1, this.#changesOf(touched)) };
      yield WRITING_SHARE * step.value;
    }
  }

  /**
   * Takes the changes back, and gives the changes that would redo them. On a `Conflict` it throws and changes nothing.
   */
  revert(changes: Changes): Steps<Changes> {
    return revert(this.#store, changes, this.#foreignKeys);
  }

  #noting<T>(touched: Map<string, RowChange>[], write: () => T): T {
    this.#touched = touched;
    try {
      return write();
    } finally {
      this.#touched = undefined;
    }
  }

  *#changesOf(touched: Map<string, RowChange>[]): Steps<Changes> {
    const changes: Changes = new Map();
    const batches = this.#tables.flatMap((table, index) =>
      inBatches([...touched[index].values()]).map((rows) => ({ table, rows })),
    );
    yield* mapInSteps(batches, ({ table, rows }) => {
      const find = rowFinder(this.#store, table);
      const changed = rows
        .map(({ key, before }) => ({ key, before, after: find(key) }))
        .filter(({ before, after }) => !isSameRow(before, after));
      if (changed.length > 0 && !changes.get(table)?.push(...changed)) changes.set(table, changed);
    });
    return changes;
  }

  #note(index: number, key: unknown[], before?: unknown[]): null {
    const [rows, name] = [this.#touched?.[index], JSON.stringify(key)];
    if (!rows?.has(name)) rows?.set(name, { key, before });
    return null;
  }
}
