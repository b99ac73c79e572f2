/** The lines of a table of totals, worded once for the screen, for paper and for spreadsheets. */
import { formatDuration } from '../clock.ts';
import { t, type Message } from '../language/messages.ts';
import { roundMoney } from '../money.ts';
import { formatNumber, formatTenths, roundTo } from '../units.ts';
import { formatCost, formatPercent } from '../wording.ts';
import type { PlanFigures } from './plan-figures.ts';

export type Unit = 'money' | 'count' | 'km' | 'minutes' | 'share';

export interface Measure<Of> {
  label: Message;
  unit: Unit;
  valueOf(figures: Of): number | undefined;
}

/** Differences are taken between figures as they are shown, so that a reader's own subtraction agrees. */
const DECIMALS = { count: 0, km: 1, minutes: 0, share: 2 };
const asShown = (unit: Unit, value: number): number =>
  unit === 'money' ? roundMoney(value) : roundTo(value, DECIMALS[unit]);

const FORMATS: Record<Unit, (value: number) => string> = {
  money: formatCost,
  count: formatNumber,
  km: formatTenths,
  minutes: (minutes) => (minutes < 0 ? `−${formatDuration(-minutes)}` : formatDuration(minutes)),
  share: formatPercent,
};

export const formatMeasure = (unit: Unit, value: number | undefined): string =>
  value === undefined ? '–' : FORMATS[unit](asShown(unit, value));

export function differenceOf(unit: Unit, before: number | undefined, after: number | undefined): number {
  if (before === undefined || after === undefined) return 0;
  return asShown(unit, asShown(unit, after) - asShown(unit, before));
}

/** Writes a difference with its sign. A difference of zero gives an empty text. */
export function formatDifference(unit: Unit, difference: number): string {
  if (difference === 0) return '';
  const size = Math.abs(difference);
  return `${difference > 0 ? '+' : '−'}${unit === 'share' ? t('{figure} pt', { figure: formatNumber(size * 100) }) : FORMATS[unit](size)}`;
}

export interface TotalsLine extends Measure<PlanFigures> {
  /** One of the parts that add up to the line above. */
  isPart?: boolean;
  /** Absent where neither more nor less is better in itself. */
  better?: 'less';
  /** Left out where it is nothing in every plan. */
  isOccasional?: boolean;
}

export const COST_PARTS: TotalsLine[] = (
  [
    ['for vehicles', 'vehicles'],
    ['for distance', 'distance'],
    ['for hours', 'hours'],
    ['for overtime', 'overtime'],
    ['for trips', 'trips'],
    ['for stops', 'stops'],
    ['for tolls', 'tolls'],
    ['for shipments', 'carriers'],
    ['for pallets', 'pallets'],
  ] as const
).map(([label, part]) => ({
  label,
  unit: 'money',
  isPart: true,
  better: 'less',
  isOccasional: !['vehicles', 'distance', 'hours', 'pallets'].includes(part),
  valueOf: ({ costParts }) => costParts[part] ?? 0,
}));

/** With what pallets cost, they add up to the cost too. */
const PROVIDER_LINES: TotalsLine[] = [
  { label: 'Cost of own fleet', unit: 'money', valueOf: ({ paidTo }) => paidTo.ownFleet },
  { label: 'Cost of hauliers', unit: 'money', valueOf: ({ paidTo }) => paidTo.hauliers },
  { label: 'Cost of carriers', unit: 'money', valueOf: ({ paidTo }) => paidTo.carriers },
];

const TOTALS_LINES: TotalsLine[] = [
  { label: 'Cost', unit: 'money', better: 'less', valueOf: ({ cost }) => cost },
  ...COST_PARTS,
  ...PROVIDER_LINES,
  { label: 'Vehicles', unit: 'count', valueOf: ({ vehicles }) => vehicles },
  { label: 'Trips', unit: 'count', valueOf: ({ trips }) => trips },
  { label: 'Stops', unit: 'count', valueOf: ({ stops }) => stops },
  { label: 'Shipments', unit: 'count', isOccasional: true, valueOf: ({ shipments }) => shipments },
  { label: 'Pallets', unit: 'count', valueOf: ({ pallets }) => pallets },
  { label: 'Kilometres', unit: 'km', valueOf: ({ km }) => km },
  { label: 'Waiting', unit: 'minutes', valueOf: ({ waitMin }) => waitMin },
  { label: 'Fill by weight', unit: 'share', valueOf: ({ weightFill }) => weightFill },
  { label: 'Fill of the floor', unit: 'share', valueOf: ({ floorFill }) => floorFill },
  { label: 'Orders left behind', unit: 'count', better: 'less', valueOf: ({ unassigned }) => unassigned },
];

const TIME_LINES: TotalsLine[] = [
  { label: 'Orders brought late', unit: 'count', better: 'less', valueOf: ({ lateOrders }) => lateOrders },
  { label: 'Least time to spare', unit: 'minutes', valueOf: ({ leastSlackMin }) => leastSlackMin },
  { label: 'Waiting in the yard', unit: 'minutes', valueOf: ({ yardMin }) => yardMin },
];

/** Days without hauliers, carriers, due times or docks get no lines about them. */
export const totalsLinesOf = (sides: readonly { figures: PlanFigures }[]): TotalsLine[] => [
  ...TOTALS_LINES.filter((line) =>
    PROVIDER_LINES.includes(line)
      ? sides.some(({ figures: { paidTo } }) => paidTo.hauliers + paidTo.carriers > 0)
      : !line.isOccasional || sides.some(({ figures }) => line.valueOf(figures)),
  ),
  ...TIME_LINES.filter(({ valueOf }) => sides.some(({ figures }) => valueOf(figures) !== undefined)),
];
