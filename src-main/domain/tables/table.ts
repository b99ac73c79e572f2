/** What describes a table that an office keeps. One description drives import, export, templates and the grid. */
import type { z } from 'zod';
import type { MasterCarrier, RateCard } from '../carriers/rate-book.ts';
import type { CellType } from '../cells/cell-type.ts';
import { finderOf, type Finder, type Named, type Subject } from '../cells/references.ts';
import { byId, groupBy } from '../collections.ts';
import type { Driver, MasterSupplier, NamedVehicle } from '../company.ts';
import type { KeyedTable, MasterKey } from '../master-keys.ts';
import type { Part } from '../parts/part.ts';
import type { RegularStop } from '../regular/regular-stops.ts';
import type { BoxType, Depot, PalletType, Supplier, VehicleType } from '../scenario.ts';
import type { WeeklySlowHours } from '../slow-hours.ts';

export interface Column {
  /** The record's field, with a dot for a nested one (`cargo.lengthMm`), unless the table's `recordOf` places it. */
  key: string;
  /** A unit stands last, so that "Height cm" is known as "Height mm" in another unit. */
  header: string;
  /** Other headers, separated by commas and without a unit. The earlier wins when a sheet has two of them. */
  aliases: string;
  type: CellType;
  /** What it means, where its header and type do not say enough. */
  hint?: string;
  required?: boolean;
  /** What an empty cell means, shown faintly in the grid. */
  whenEmpty?: string;
  /** The column that can stand in for a required one, as a part gives its supplier. */
  unless?: string;
  /** An amount, so that one figure for several rows may be their sum. */
  addsUp?: boolean;
  /** Read from files, but written and shown only where a record fills it. */
  occasional?: boolean;
  /** Columns that say the same in another way. A file with this column does not keep their old values. */
  replaces?: string[];
  /** The column holds names of these. A file that spells a known name a little differently does not add a second one. */
  namesOf?: 'drivers' | 'vehicles';
}

/** One row, by column key. An empty cell has no entry. */
export type Values = Record<string, unknown>;

/** Whether a row or a file must fill this column, given those that it has. */
export const isNeeded = ({ required, unless }: Column, has: (key: string) => boolean): boolean =>
  required === true && !(unless !== undefined && has(unless));

export interface UnknownPart {
  id: string;
  supplier?: string;
}

/** Takes what is wrong with a row. */
export interface RowReport {
  /** A file may fill a cell to no purpose. In a typed row, such a cell shows that more was to come. */
  isTyped?: boolean;
  fault(key: string, cause: string): void;
  warn(key: string, cause: string): void;
  /** Goes with the fault of a row whose part is unknown, so that the part can be added. */
  lacks?(part: UnknownPart): void;
}

/** What rows may refer to, or update. Both a scenario and a company's master data will do. */
export interface Known {
  depot?: Depot;
  suppliers?: readonly (Supplier | MasterSupplier)[];
  boxTypes?: readonly BoxType[];
  palletTypes?: readonly PalletType[];
  vehicleTypes?: readonly VehicleType[];
  drivers?: readonly Driver[];
  slowHours?: readonly WeeklySlowHours[];
  regularStops?: readonly RegularStop[];
  parts?: readonly Part[];
  carriers?: readonly Omit<MasterCarrier, 'isArchived'>[];
  rateCards?: readonly RateCard[];
  /** In place of the depot and the suppliers, where a row names any place. */
  places?: readonly Named[];
  /** With the archived ones, which `vehicleTypes` do not list. */
  vehicles?: readonly NamedVehicle[];
  /** Each `key` is an id that the thing has had before. */
  formerIds?: readonly MasterKey[];
}

export interface Table<Row> {
  /** The table's title, which is also the name of its sheet in a workbook. */
  title: string;
  /** One row, in lower case. Its plural ends in s. */
  noun: string;
  /** Other names for its sheet. */
  aliases: string;
  columns: Column[];
  /** No two rows agree in all of these columns. A row that leaves them all empty is exempt. */
  identity: string[];
  /** The record is of no use if a fault was reported. */
  recordOf(values: Values, report: RowReport, known: Known): Row | undefined;
  valuesOf(record: Row): Values;
  /** For columns that depend on each other: their values once `changes` are made to the record. */
  implied?(record: Row, changes: Values, report: RowReport): Values;
  /** The records that rows with the same id, or for vehicles the same name, update. */
  existing?(known: Known): readonly Row[] | undefined;
  /** Does the checks that need all rows at once. It may change the records. */
  finish?(records: Row[], reportOf: (index: number) => RowReport, known: Known): void;
  /** Takes the place of `finish` for a file's rows. */
  finishFile?(records: Row[], reportOf: (index: number) => RowReport, known: Known): void;
  /** Folded words that begin a row of totals, beside those that any table knows. */
  totalWords?: RegExp;
  /** In a file, rows may share an identity, as the lines of one order do. Only a row that repeats another is at fault. */
  hasLines?: boolean;
}

function withFormerIds({ formerIds = [] }: Known, kind: KeyedTable, things: readonly Named[]): readonly Named[] {
  const byThing = groupBy(formerIds, ({ table, id }) => (table === kind ? id : undefined));
  return things.map(({ id, name }) => ({ id, name, formerly: byThing.get(id)?.map(({ key }) => key) }));
}

/** The depot and the suppliers. */
export const placesOf = (known: Known): Named[] => [
  ...withFormerIds(known, 'depot', known.depot ? [known.depot] : []),
  ...withFormerIds(known, 'suppliers', known.suppliers ?? []),
];

/** Box types and pallet types, each id once. */
export function packagingOf(known: Known): Named[] {
  const kinds = ['palletTypes', 'boxTypes'] as const;
  return [...byId(kinds.flatMap((kind) => withFormerIds(known, kind, known[kind] ?? []))).values()];
}

/** A plant has tens of thousands of parts, and most tables never name one. */
function lazily(make: () => Finder): Finder {
  let finder: Finder | undefined;
  return {
    byId: (text) => (finder ??= make()).byId(text),
    byFormer: (text) => (finder ??= make()).byFormer(text),
    byIdOrName: (text) => (finder ??= make()).byIdOrName(text),
    hint: (text) => (finder ??= make()).hint(text),
  };
}

export function findersOf(known: Known): Partial<Record<Subject, Finder>> {
  const finderIn = (table: Exclude<KeyedTable, 'depot' | 'drivers' | 'vehicles'>): Finder | undefined =>
    known[table] && finderOf(withFormerIds(known, table, known[table]));
  const places = known.places ?? (known.suppliers && placesOf(known));
  return {
    supplier: finderIn('suppliers'),
    place: places && finderOf(places),
    'box type': finderIn('boxTypes'),
    'pallet type': finderIn('palletTypes'),
    'vehicle type': finderIn('vehicleTypes'),
    carrier: finderIn('carriers'),
    'rate card': finderIn('rateCards'),
    part: known.parts && lazily(() => finderOf(withFormerIds(known, 'parts', known.parts ?? []))),
    packaging: (known.boxTypes ?? known.palletTypes) && finderOf(packagingOf(known)),
  };
}

/**
 * A record's values after a row that was typed or imported over it. `changes` has a key for each cell of that row, with
 * undefined for an empty one. A field that the row has no cell for stays as it is.
 */
export function updatedValues<Row>(
  table: Table<Row>,
  record: Row | undefined,
  changes: Values,
  report: RowReport,
): Values {
  if (!record) return flatten(changes);
  const replaced = table.columns.flatMap(({ key, replaces = [] }) => (key in changes ? replaces : []));
  const kept = Object.entries(table.valuesOf(record)).filter(([key]) => !replaced.includes(key));
  return flatten({ ...Object.fromEntries(kept), ...changes, ...table.implied?.(record, changes, report) });
}

/** `{ cargo: { lengthMm } }` becomes `{ 'cargo.lengthMm' }`, for each field named in `nested`. */
export function flatten(record: object, nested: readonly string[] = []): Values {
  const entries = Object.entries(record).flatMap(([key, value]) =>
    nested.includes(key)
      ? Object.entries(value ?? {}).map(([part, inner]) => [`${key}.${part}`, inner])
      : [[key, value]],
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The reverse of `flatten`, with the schema's defaults. What the schema misses or refuses is reported. */
export function build<Row>(schema: z.ZodType<Row>, values: Values, report: RowReport): Row | undefined {
  const fields: Values = {};
  for (const [key, value] of Object.entries(values)) {
    const [field, part] = key.split('.');
    fields[field] = part ? { ...(fields[field] as Values), [part]: value } : value;
  }
  const result = schema.safeParse(fields);
  for (const { path, message } of result.error?.issues ?? []) {
    const key = path.join('.');
    report.fault(key, key in values ? message : 'is empty, but the columns that go with it are filled in');
  }
  return result.data;
}
