/** What the journal knows of the tables. It asks SQLite, so a table that a later migration adds needs no mention. */
import { groupBy } from '../../domain/collections.ts';
import type { Store } from '../rows.ts';

export interface TableShape {
  name: string;
  /** `rowid` comes last where the table has one, since lists are kept in its order. */
  columns: string[];
  /** The primary key, or else `rowid`. */
  key: string[];
}

export interface ForeignKey {
  child: TableShape;
  from: string[];
  parent: TableShape;
  to: string[];
}

export function readShapes(store: Store): TableShape[] {
  const tables = store
    .prepare<[], { name: string; wr: number }>(
      "SELECT name, wr FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT LIKE 'sqlite%'",
    )
    .all();
  return tables.map(({ name, wr: isWithoutRowid }) => {
    const columns = store.pragma(`table_info("${name}")`) as { name: string; pk: number }[];
    const key = columns.filter(({ pk }) => pk > 0).sort((a, b) => a.pk - b.pk);
    return {
      name,
      columns: [...columns.map((column) => column.name), ...(isWithoutRowid ? [] : ['rowid'])],
      key: key.length > 0 ? key.map((column) => column.name) : ['rowid'],
    };
  });
}

export function readForeignKeys(store: Store, shapes: TableShape[]): ForeignKey[] {
  type Part = { id: number; table: string; from: string; to: string | null };
  return shapes.flatMap((child) => {
    const keys = groupBy(store.pragma(`foreign_key_list("${child.name}")`) as Part[], ({ id }) => id);
    return [...keys.values()].flatMap((parts) =>
      shapes
        .filter(({ name }) => name === parts[0].table)
        .map((parent) => ({
          child,
          from: parts.map(({ from }) => from),
          parent,
          to: parts.map(({ to }, at) => to ?? parent.key[at]),
        })),
    );
  });
}

export const cellsOf = ({ columns }: TableShape, row: unknown[], names: string[]): unknown[] =>
  names.map((name) => row[columns.indexOf(name)]);

export const isSameCell = (a: unknown, b: unknown): boolean =>
  a === b || (Buffer.isBuffer(a) && Buffer.isBuffer(b) && a.equals(b));

export const columnList = (names: string[], prefix = ''): string =>
  names.map((name) => `${prefix}"${name}"`).join(', ');

export const whereEqual = (names: string[]): string => `WHERE ${names.map((name) => `"${name}" = ?`).join(' AND ')}`;

/** Finds a row's cells, in the order of `columns`, by the values of the columns `by`. */
export function rowFinder(
  store: Store,
  table: TableShape,
  by = table.key,
): (values: unknown[]) => unknown[] | undefined {
  const sql = `SELECT ${columnList(table.columns)} FROM "${table.name}" ${whereEqual(by)}`;
  const statement = store.prepare<unknown[], unknown[]>(sql).raw();
  return (values) => statement.get(...values);
}
