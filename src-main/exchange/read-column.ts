import type { CellType } from '../domain/cells/cell-type.ts';
import { CONVENTIONS, quoted, type Cell, type Convention } from '../domain/cells/cell.ts';
import { numberText } from '../domain/cells/numbers.ts';
import {
  conventionOf,
  conventionsIn,
  readCell,
  type Alternative,
  type CellContext,
  type CellReading,
} from '../domain/cells/read-cell.ts';
import type { Question, SheetFault } from './preview-types.ts';

/** Settles what is ambiguous by `answer`, or else by the rest of the cells. Equal cells are read once. */
export function readColumn(cells: Cell[], type: CellType, context: CellContext, answer?: string): CellReading[] {
  const convention = CONVENTIONS.find((name) => name === answer) ?? conventionOf(cells, type, context);
  const settled = { ...context, convention };
  const readings = new Map<Cell, CellReading>();
  return cells.map((cell) => {
    const reading = readings.get(cell) ?? readCell(cell, type, settled);
    readings.set(cell, reading);
    return reading;
  });
}

export interface ColumnToRead {
  cells: Cell[];
  type: CellType;
  context: CellContext;
  answer?: string;
}

const isAmbiguous = (reading: CellReading): boolean => 'alternatives' in reading;

/** What all the columns of figures agree on, or all those of dates. */
function conventionAmong(columns: ColumnToRead[], { kind }: CellType): Convention | undefined {
  const alike = columns.filter(({ type }) => (type.kind === 'number') === (kind === 'number'));
  const shown = new Set(alike.flatMap(({ cells, type, context }) => conventionsIn(cells, type, context)));
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** A column that does not settle its own cells is read again, with what the others show. */
export function readTogether(columns: ColumnToRead[]): CellReading[][] {
  return columns.map(({ cells, type, context, answer }) => {
    const readings = readColumn(cells, type, context, answer);
    const elsewhere = readings.some(isAmbiguous) ? conventionAmong(columns, type) : undefined;
    return elsewhere ? readColumn(cells, type, { ...context, elsewhere }) : readings;
  });
}

const MEANINGS = {
  point: 'the point is the decimal mark',
  comma: 'the comma is the decimal mark',
  'day-first': 'the day comes first',
  'month-first': 'the month comes first',
};

/** Asks about a column by its first ambiguous cell. `scale` undoes a header's unit, so the figures are the cell's. */
export function questionAbout(
  id: string,
  cell: Cell,
  alternatives: Alternative[],
  place: Omit<SheetFault, 'cause'>,
  scale = 1,
): Question {
  const spelt = alternatives.map(({ value }) =>
    typeof value === 'number'
      ? numberText(Number((value / scale).toPrecision(15)))
      : [value].flat().slice(0, 3).join('; '),
  );
  return {
    ...place,
    id,
    cause: `${quoted(cell)} is ambiguous, and the rest of its column does not settle it; write ${spelt.join(' or ')} instead`,
    question: `What does ${quoted(cell)} mean?`,
    options: alternatives.map(({ convention }, at) => ({
      answer: convention,
      label: `${spelt[at]} (${MEANINGS[convention]})`,
    })),
  };
}
