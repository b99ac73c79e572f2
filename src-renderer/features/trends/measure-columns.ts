import { formatMeasure, type Measure } from '../../../src-main/domain/comparison/measures.ts';
import type { Column } from '../../ui/columns.ts';

export function columnsOf<Row>(measures: (Omit<Measure<Row>, 'label'> & { label: string })[]): Column<Row>[] {
  return measures.map(({ label, unit, valueOf }) => ({
    label,
    isFigure: true,
    text: (row) => formatMeasure(unit, valueOf(row)),
    sortBy: valueOf,
  }));
}
