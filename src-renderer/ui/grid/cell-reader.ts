/** Converts between a table's records and the texts in its cells. */
import { quoted } from '../../../src-main/domain/cells/cell.ts';
import type { LatLon } from '../../../src-main/domain/cells/coordinates.ts';
import { conventionOf, readCell, type CellContext } from '../../../src-main/domain/cells/read-cell.ts';
import type { Named, Subject } from '../../../src-main/domain/cells/references.ts';
import { readTyped, typedText } from '../../../src-main/domain/cells/regional.ts';
import { fold } from '../../../src-main/domain/cells/words.ts';
import { InputError } from '../../../src-main/domain/input-error.ts';
import {
  findersOf,
  isNeeded,
  updatedValues,
  type Column,
  type Known,
  type RowReport,
  type Table,
  type Values,
} from '../../../src-main/domain/tables/table.ts';

/** The texts are keyed by column. */
export type Texts = Record<string, string>;

export interface RowReading<Row> extends RowReport {
  record?: Row;
  faults: Texts;
  warnings: Texts;
}

export const textOf = (value: unknown, { type }: Column): string => typedText(value, type);

function emptyReading<Row>(): RowReading<Row> {
  const [faults, warnings]: Texts[] = [{}, {}];
  return {
    isTyped: true,
    faults,
    warnings,
    fault: (key, cause) => void (faults[key] ??= cause),
    warn: (key, cause) => void (warnings[key] ??= cause),
  };
}

/** Map services copy both coordinates as one text. If that is put into the latitude, it fills the longitude too. */
export function withSplitPlace(texts: Texts): Texts {
  if (!texts.lat || 'value' in readCell(texts.lat, { kind: 'lat' })) return texts;
  const place = readCell(texts.lat, { kind: 'location' });
  if (!('value' in place)) return texts;
  const { lat, lon } = place.value as LatLon;
  return { ...texts, lat: String(lat), lon: String(lon) };
}

export const isSound = ({ faults }: { faults: Texts }): boolean => Object.keys(faults).length === 0;

export class CellReader<Row extends object> {
  readonly #table: Table<Row>;
  readonly #known: Known;
  readonly #context: CellContext;
  readonly #values = new WeakMap<Row, Values>();

  constructor(table: Table<Row>, known: Known) {
    this.#table = table;
    this.#known = known;
    this.#context = { finders: findersOf(known), thisYear: new Date().getFullYear() };
  }

  valuesOf(record: Row | undefined): Values {
    if (!record) return {};
    const values = this.#values.get(record) ?? this.#table.valuesOf(record);
    this.#values.set(record, values);
    return values;
  }

  /** Returns the texts of the record's filled cells. */
  textsOf(record: Row | undefined): Texts {
    const values = this.valuesOf(record);
    const filled = this.#table.columns.filter(({ key }) => key in values);
    return Object.fromEntries(filled.map((column) => [column.key, textOf(values[column.key], column)]));
  }

  /**
   * The name of what a cell refers to, to show beside its id. It is undefined if the name only spells the id another
   * way.
   */
  nameIn(text: string, { type }: Column): string | undefined {
    const thing = type.kind === 'reference' ? this.#context.finders?.[type.of]?.byId(text)[0] : undefined;
    return thing?.id === text && fold(thing.name ?? text) !== fold(text) ? thing.name : undefined;
  }

  /** Returns what a cell may refer to. Archived things are still understood when typed, but are not offered. */
  choicesFor({ type }: Column): Named[] {
    if ('words' in type) return Object.keys(type.words).map((id) => ({ id }));
    if (type.kind === 'yes-no') return [{ id: 'yes' }, { id: 'no' }];
    if (type.kind !== 'reference' && type.kind !== 'references') return [];
    const { depot, suppliers = [], boxTypes = [], palletTypes = [], vehicleTypes = [] } = this.#known;
    const things: Record<Subject, readonly (Named & { isArchived?: boolean })[]> = {
      supplier: suppliers,
      place: depot ? [depot, ...suppliers] : suppliers,
      'box type': boxTypes,
      'pallet type': palletTypes,
      'vehicle type': vehicleTypes,
      carrier: this.#known.carriers ?? [],
      'rate card': this.#known.rateCards ?? [],
      part: this.#known.parts ?? [],
      packaging: [...boxTypes, ...palletTypes],
    };
    return things[type.of].filter(({ isArchived }) => !isArchived);
  }

  /** Rewrites ambiguous numbers such as `1,200` in pasted texts, by the separators that the other texts use. */
  settle(texts: string[], column: Column): string[] {
    const convention = conventionOf(texts, column.type, this.#context);
    if (!convention) return texts;
    return texts.map((text) => {
      const reading = readCell(text, column.type, this.#context);
      const meant = 'alternatives' in reading && reading.alternatives.find((each) => each.convention === convention);
      return meant ? textOf(meant.value, column) : text;
    });
  }

  /** Reads the record as it is with `texts` typed over its cells. */
  read(record: Row | undefined, texts: Texts): RowReading<Row> {
    const reading = emptyReading<Row>();
    const { columns } = this.#table;
    const changes = Object.fromEntries(
      columns.flatMap((column) =>
        column.key in texts ? [[column.key, this.#readText(texts[column.key], column, reading)]] : [],
      ),
    );
    const values = updatedValues(this.#table, record, changes, reading);
    const has = (key: string): boolean => key in values;
    for (const column of columns) if (isNeeded(column, has) && !has(column.key)) reading.fault(column.key, 'is needed');
    if (isSound(reading)) reading.record = this.#table.recordOf(values, reading, this.#known);
    return reading;
  }

  /** Applies the rules that need all rows, and reports on the edited ones. */
  finish(untouched: Row[], readings: RowReading<Row>[]): void {
    const edited = readings.filter(isSound);
    const records = [...untouched, ...edited.map(({ record }) => record as Row)];
    try {
      this.#table.finish?.(records, (index) => edited[index - untouched.length] ?? emptyReading(), this.#known);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const reading of edited) reading.fault('', error.message);
    }
  }

  #readText(text: string, column: Column, report: RowReport): unknown {
    // A row's own id is taken exactly as typed. Otherwise "ab" could never be renamed to "AB".
    const reading = readTyped(text, column.type, column.type.kind === 'id' ? {} : this.#context);
    if ('value' in reading) {
      if (reading.warning) report.warn(column.key, reading.warning);
      return reading.value;
    }
    if ('cause' in reading) return report.fault(column.key, reading.cause);
    const spellings = reading.alternatives.map(({ value }) => textOf(value, column));
    return report.fault(column.key, `${quoted(text)} can be read in two ways; write ${spellings.join(' or ')}`);
  }
}
