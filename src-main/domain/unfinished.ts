/** Rows that were typed and are not saved. They are kept as text, and no plan knows of them. */
import { z } from 'zod';
import { TABLES, type TableName } from './tables/tables.ts';

/** By column key. */
const texts = z.record(z.string(), z.string());

export const unfinishedRowSchema = z.object({
  key: z.string(),
  /** What was typed. */
  texts,
  /** The cells of the saved row that it was typed over. They name it, and outlast that row's deletion. */
  saved: texts,
  /** A fault of the whole row has the key ''. There is none if the typing was only cut off. */
  faults: texts,
});

/** Orders and actual times are listed by day, and orders also by scenario, once the day has one. */
export const listSchema = z.object({
  table: z.enum(Object.keys(TABLES) as TableName[]),
  date: z.iso.date().optional(),
  scenarioId: z.int().optional(),
  /** Rates are listed by their card, and diesel surcharges by their carrier. */
  owner: z.string().optional(),
});

export type UnfinishedRow = z.output<typeof unfinishedRowSchema>;
export type List = z.output<typeof listSchema>;

export interface UnfinishedWords {
  list: List;
  key: string;
  /** Such as "Order: S3, pickup, 300". */
  name: string;
  cause: string;
}

/** Enough to tell a row from its neighbours. */
const CELLS_IN_A_NAME = 6;

/** A key that is no column of the table is the label of a form's field. */
export function describeUnfinished(list: List, { key: rowKey, texts, saved, faults }: UnfinishedRow): UnfinishedWords {
  const { noun, columns } = TABLES[list.table];
  const cells = { ...saved, ...texts };
  const keys = new Set([...columns.map(({ key }) => key), ...Object.keys(cells)]);
  const filled = [...keys].map((key) => cells[key]).filter(Boolean);
  const [key, fault] = Object.entries(faults).at(0) ?? ['', 'The typing was not finished.'];
  const header = columns.find((column) => column.key === key)?.header ?? key;
  return {
    list,
    key: rowKey,
    name: `${noun[0].toUpperCase()}${noun.slice(1)}: ${filled.slice(0, CELLS_IN_A_NAME).join(', ')}`.trim(),
    cause: header ? `${header}: ${fault}` : fault,
  };
}
