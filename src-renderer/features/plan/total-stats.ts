import type { RunSummary } from '../../../src-main/domain/run-record.ts';
import { formatNumber } from '../../../src-main/domain/units.ts';
import { formatCost } from '../../../src-main/domain/wording.ts';
import type { Stat } from '../../ui/stat.ts';

/** The figures are dashes until there is a plan. */
export function totalStats(totals: RunSummary['totals'], shipments = 0): Stat[] {
  const show = (value: number | undefined, format = formatNumber): string =>
    value === undefined ? '–' : format(value);
  return [
    { label: 'Cost', value: show(totals?.cost, formatCost) },
    { label: 'Vehicles', value: show(totals?.vehicles) },
    ...(shipments > 0 ? [{ label: 'Shipments', value: show(shipments) }] : []),
    { label: 'Distance', value: show(totals?.km), unit: totals && 'km' },
    { label: 'Pallets', value: show(totals?.pallets) },
    {
      label: 'Left behind',
      value: show(totals?.unassigned),
      unit: totals && (totals.unassigned === 1 ? 'order' : 'orders'),
      isWarning: Boolean(totals?.unassigned),
    },
  ];
}
