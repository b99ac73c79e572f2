import { formatDifference } from '../../../src-main/domain/comparison/measures.ts';
import { formatCost } from '../../../src-main/domain/wording.ts';
import type { Column } from '../../ui/columns.ts';
import { formatDayOfMonth } from '../../ui/format.ts';

interface Line {
  date?: string;
  reference: string;
  title: string;
}

export const LINE_COLUMNS: Column<Line>[] = [
  { label: 'Day', text: ({ date }) => (date ? formatDayOfMonth(date) : ''), sortBy: ({ date }) => date },
  { label: 'Reference', text: ({ reference }) => reference },
  { label: 'Trip or shipment', text: ({ title }) => title },
];

/** The cell stays empty if there is nothing to pay. */
export const moneyColumn = <Row>(label: string, amountOf: (row: Row) => number): Column<Row> => ({
  label,
  isFigure: true,
  text: (row) => (amountOf(row) === 0 ? '' : formatCost(amountOf(row))),
  sortBy: amountOf,
});

export const differenceColumn = <Row>(differenceOf: (row: Row) => number): Column<Row> => ({
  ...moneyColumn('Difference', differenceOf),
  text: (row) => formatDifference('money', differenceOf(row)),
});
