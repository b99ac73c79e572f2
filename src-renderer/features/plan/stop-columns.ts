import { formatClock } from '../../../src-main/domain/clock.ts';
import { sum } from '../../../src-main/domain/collections.ts';
import type { Lookups } from '../../../src-main/domain/lookups.ts';
import type { Stop } from '../../../src-main/domain/plan.ts';
import type { StopFigures } from '../../../src-main/domain/route-figures.ts';
import type { Direction } from '../../../src-main/domain/scenario.ts';
import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
import { formatSpan } from '../../../src-main/domain/wording.ts';
import type { Column } from '../../ui/columns.ts';

export type StopRow = Stop & StopFigures;

/** Returns a text such as "3 pallets", "3 + loose" or "40 kg", or a dash if there is no freight. */
function freightText({ orders }: Lookups, stop: Stop, direction: Direction): string {
  const pallets = (direction === 'delivery' ? stop.unload : stop.load).length;
  const loose = stop.loose.flatMap((id) => orders.get(id) ?? []).filter((order) => order.direction === direction);
  if (loose.length === 0) return pallets > 0 ? formatCount(pallets, 'pallet') : '–';
  return pallets > 0 ? `${pallets} + loose` : `${formatNumber(sum(loose, (order) => order.weightKg ?? 0))} kg`;
}

/** Returns the columns that follow the supplier's name. */
export function stopColumns(lookups: Lookups): Column<StopRow>[] {
  const windowText = ({ window, supplier }: StopRow): string =>
    window ? formatSpan(window) : lookups.suppliers.get(supplier)?.windows ? 'Closed' : 'Any time';
  const waitText = ({ waitMin }: StopRow): string => (waitMin >= 0.5 ? `${formatNumber(waitMin)} min` : '–');
  return [
    { label: 'Window', text: windowText },
    { label: 'Arrives', isFigure: true, text: (row) => formatClock(row.arriveMin) },
    { label: 'Waits', isFigure: true, text: waitText },
    { label: 'Leaves', isFigure: true, text: (row) => formatClock(row.departMin) },
    { label: 'Unload', isFigure: true, text: (row) => freightText(lookups, row, 'delivery') },
    { label: 'Load', isFigure: true, text: (row) => freightText(lookups, row, 'pickup') },
  ];
}
