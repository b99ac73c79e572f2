/** A period as its released plans tell it. One description serves the screen, paper and spreadsheets. */
import type { CostByProvider } from '../carriers/plan-costs.ts';
import { sum } from '../collections.ts';
import type { Message } from '../language/messages.ts';
import type { Measure } from './measures.ts';
import { meanOf, type Fill, type SupplierFigures, type TimeFigures, type VehicleFigures } from './plan-figures.ts';

export interface TrendDay extends Fill, TimeFigures {
  date: string;
  runId: string;
  cost: number;
  paidTo: CostByProvider;
  palletCost: number;
  km: number;
  pallets: number;
  vehicles: number;
  /** The edits made by hand on the way from the solver's plan to this one, and what they added to its cost. */
  edits: number;
  editCost: number;
}

export type SupplierTrend = SupplierFigures & { days: number };
export type VehicleTrend = VehicleFigures & { days: number };

export interface Trends {
  /** The earliest first. */
  days: TrendDay[];
  suppliers: SupplierTrend[];
  vehicles: VehicleTrend[];
}

export const CHART_IDS = ['cost', 'cost-per-pallet', 'km', 'vehicles', 'fill', 'edits'] as const;

export type ChartId = (typeof CHART_IDS)[number];

export interface TrendChart {
  title: Message;
  /** Those of the first's unit are drawn; any other stands beside them in words. */
  series: Measure<TrendDay>[];
  /** Bars, for what is counted or may be negative. */
  isBars?: boolean;
}

const single = (
  label: Message,
  unit: Measure<TrendDay>['unit'],
  valueOf: Measure<TrendDay>['valueOf'],
): TrendChart => ({
  title: label,
  series: [{ label, unit, valueOf }],
});

export const TREND_CHARTS: Record<ChartId, TrendChart> = {
  cost: single('Cost', 'money', (day) => day.cost),
  'cost-per-pallet': single('Cost per pallet', 'money', (day) => (day.pallets ? day.cost / day.pallets : undefined)),
  km: single('Kilometres', 'km', (day) => day.km),
  vehicles: { ...single('Vehicles', 'count', (day) => day.vehicles), isBars: true },
  fill: {
    title: 'Fill',
    series: [
      { label: 'Floor', unit: 'share', valueOf: (day) => day.floorFill },
      { label: 'Weight', unit: 'share', valueOf: (day) => day.weightFill },
    ],
  },
  edits: {
    title: 'Cost of hand edits',
    isBars: true,
    series: [
      { label: 'Cost of edits', unit: 'money', valueOf: (day) => day.editCost },
      { label: 'Hand edits', unit: 'count', valueOf: (day) => day.edits },
    ],
  },
};

export const drawnSeries = ({ series }: TrendChart): Measure<TrendDay>[] =>
  series.filter(({ unit }) => unit === series[0].unit);

const total =
  (field: 'cost' | 'km' | 'pallets' | 'edits' | 'editCost') =>
  (days: TrendDay[]): number =>
    sum(days, (day) => day[field]);

export const PERIOD_TOTALS: Measure<TrendDay[]>[] = [
  { label: 'Released days', unit: 'count', valueOf: (days) => days.length },
  { label: 'Cost', unit: 'money', valueOf: total('cost') },
  {
    label: 'Cost per pallet',
    unit: 'money',
    valueOf: (days) => (total('pallets')(days) > 0 ? total('cost')(days) / total('pallets')(days) : undefined),
  },
  { label: 'Kilometres', unit: 'km', valueOf: total('km') },
  { label: 'Mean floor fill', unit: 'share', valueOf: (days) => meanOf(days.map((day) => day.floorFill)) },
  { label: 'Hand edits', unit: 'count', valueOf: total('edits') },
  { label: 'Cost of edits', unit: 'money', valueOf: total('editCost') },
];

const COST_SPLIT: Measure<TrendDay>[] = [
  { label: 'Own fleet', unit: 'money', valueOf: ({ paidTo }) => paidTo.ownFleet },
  { label: 'Hauliers', unit: 'money', valueOf: ({ paidTo }) => paidTo.hauliers },
  { label: 'Carriers', unit: 'money', valueOf: ({ paidTo }) => paidTo.carriers },
  { label: 'Pallets built', unit: 'money', valueOf: ({ palletCost }) => palletCost },
];

/** The parts of a day's cost by who is paid. A period that hired nothing has none, and pallets are listed if they cost. */
export function costSplitOf(days: readonly TrendDay[]): Measure<TrendDay>[] {
  if (!days.some(({ paidTo }) => paidTo.hauliers + paidTo.carriers > 0)) return [];
  return days.some(({ palletCost }) => palletCost > 0) ? COST_SPLIT : COST_SPLIT.slice(0, -1);
}

export const costSplitTotalsOf = (days: readonly TrendDay[]): Measure<TrendDay[]>[] =>
  costSplitOf(days).map((part) => ({ ...part, valueOf: (all) => sum(all, (day) => part.valueOf(day) ?? 0) }));

/** `over` makes a period's figure from those of its days. */
type TimeMeasure = Measure<TrendDay> & { over(figures: number[]): number };

const added = (figures: number[]): number => sum(figures, (figure) => figure);

const TIME_MEASURES: TimeMeasure[] = [
  {
    label: 'Dock slots',
    unit: 'count',
    valueOf: (day) => (day.dockMin === undefined ? undefined : day.dockSlots),
    over: added,
  },
  { label: 'Time at the docks', unit: 'minutes', valueOf: (day) => day.dockMin, over: added },
  { label: 'Waiting in the yard', unit: 'minutes', valueOf: (day) => day.yardMin, over: added },
  { label: 'Orders brought late', unit: 'count', valueOf: (day) => day.lateOrders, over: added },
  {
    label: 'Least time to spare',
    unit: 'minutes',
    valueOf: (day) => day.leastSlackMin,
    over: (figures) => Math.min(...figures),
  },
];

/** The figures of docks and due times that any of the days has. */
export const timeMeasuresOf = (days: readonly TrendDay[]): TimeMeasure[] =>
  TIME_MEASURES.filter(({ valueOf }) => days.some((day) => valueOf(day) !== undefined));

export const timeTotalsOf = (days: readonly TrendDay[]): Measure<TrendDay[]>[] =>
  timeMeasuresOf(days).map(({ label, unit, valueOf, over }) => ({
    label,
    unit,
    valueOf: (all) => over(all.flatMap((day) => valueOf(day) ?? [])),
  }));

/** The columns of the table by day. */
export const dayMeasuresOf = (days: readonly TrendDay[]): Measure<TrendDay>[] =>
  CHART_IDS.flatMap((id) => [...TREND_CHARTS[id].series, ...(id === 'cost' ? costSplitOf(days) : [])]);

const SHIPMENTS: Measure<SupplierTrend> = { label: 'Shipments', unit: 'count', valueOf: (row) => row.shipments };
const LATE: Measure<SupplierTrend> = { label: 'Orders late', unit: 'count', valueOf: (row) => row.lateOrders };

/** Shipments and late orders have a column only where there are some. */
export const supplierMeasuresOf = (rows: readonly SupplierTrend[]): Measure<SupplierTrend>[] =>
  SUPPLIER_MEASURES.filter((measure) => ![SHIPMENTS, LATE].includes(measure) || rows.some(measure.valueOf));

const SUPPLIER_MEASURES: Measure<SupplierTrend>[] = [
  { label: 'Days', unit: 'count', valueOf: (row) => row.days },
  { label: 'Stops', unit: 'count', valueOf: (row) => row.stops },
  SHIPMENTS,
  { label: 'Pallets out', unit: 'count', valueOf: (row) => row.palletsOut },
  { label: 'Pallets in', unit: 'count', valueOf: (row) => row.palletsIn },
  { label: 'Weight kg', unit: 'count', valueOf: (row) => row.kg },
  { label: 'Waiting', unit: 'minutes', valueOf: (row) => row.waitMin },
  { label: 'Orders left', unit: 'count', valueOf: (row) => row.unassigned },
  LATE,
  { label: 'Cost', unit: 'money', valueOf: (row) => row.cost },
];

export const VEHICLE_MEASURES: Measure<VehicleTrend>[] = [
  { label: 'Days', unit: 'count', valueOf: (row) => row.days },
  { label: 'Trips', unit: 'count', valueOf: (row) => row.trips },
  { label: 'Stops', unit: 'count', valueOf: (row) => row.stops },
  { label: 'Kilometres', unit: 'km', valueOf: (row) => row.km },
  { label: 'Shifts', unit: 'minutes', valueOf: (row) => row.shiftMin },
  { label: 'Weight fill', unit: 'share', valueOf: (row) => row.weightFill },
  { label: 'Floor fill', unit: 'share', valueOf: (row) => row.floorFill },
  { label: 'Cost', unit: 'money', valueOf: (row) => row.cost },
];
