/** Trends and comparisons as tables for a spreadsheet, with figures as numbers. */
import { kmAdded, ROUTE_WORDS } from '../domain/comparison/change-words.ts';
import type { Comparison } from '../domain/comparison/compare-runs.ts';
import { totalsLinesOf, type Measure, type Unit } from '../domain/comparison/measures.ts';
import {
  CHART_IDS,
  costSplitTotalsOf,
  dayMeasuresOf,
  PERIOD_TOTALS,
  timeMeasuresOf,
  timeTotalsOf,
  supplierMeasuresOf,
  TREND_CHARTS,
  VEHICLE_MEASURES,
  type Trends,
} from '../domain/comparison/trends.ts';
import { roundMoney } from '../domain/money.ts';
import { roundTo } from '../domain/units.ts';
import type { OutputCell, OutputSheet } from './write-sheets.ts';

export const TREND_TABLES = [...CHART_IDS, 'days', 'suppliers', 'vehicle-table'] as const;

const SUFFIXES: Partial<Record<Unit, string>> = { minutes: ' min', share: ' %' };

const headerOf = <Of>({ label, unit }: Measure<Of>): string => label + (SUFFIXES[unit] ?? '');

function cellOf<Of>({ unit, valueOf }: Measure<Of>, row: Of): OutputCell {
  const value = valueOf(row);
  if (value === undefined) return undefined;
  return unit === 'money' ? roundMoney(value) : roundTo(unit === 'share' ? value * 100 : value, 2);
}

function sheetOf<Of>(
  name: string,
  rows: Of[],
  leads: Record<string, (row: Of) => OutputCell>,
  measures: Measure<Of>[],
): OutputSheet {
  return {
    name,
    header: [...Object.keys(leads), ...measures.map(headerOf)],
    rows: rows.map((row) => [
      ...Object.values(leads).map((lead) => lead(row)),
      ...measures.map((measure) => cellOf(measure, row)),
    ]),
  };
}

/** Gives the table `only`, or else all of them: by day, by supplier, by vehicle, and the period's totals. */
export function trendSheets(
  { days, suppliers, vehicles }: Trends,
  only?: (typeof TREND_TABLES)[number],
): OutputSheet[] {
  const byDay = (name: string, measures = [...dayMeasuresOf(days), ...timeMeasuresOf(days)]): OutputSheet =>
    sheetOf(name, days, { Date: ({ date }) => ({ date, minutes: 0 }) }, measures);
  const bySupplier = sheetOf(
    'Suppliers',
    suppliers,
    { Supplier: (row) => row.code, Name: (row) => row.name },
    supplierMeasuresOf(suppliers),
  );
  const byVehicle = sheetOf(
    'Vehicles',
    vehicles,
    { Vehicle: (row) => row.name, Type: (row) => row.typeName },
    VEHICLE_MEASURES,
  );
  if (only === 'suppliers') return [bySupplier];
  if (only === 'vehicle-table') return [byVehicle];
  if (only === 'days') return [byDay('Days')];
  if (only) return [byDay(TREND_CHARTS[only].title, TREND_CHARTS[only].series)];
  return [
    byDay('Days'),
    bySupplier,
    byVehicle,
    sheetOf('Totals', [days], {}, [...PERIOD_TOTALS, ...costSplitTotalsOf(days), ...timeTotalsOf(days)]),
  ];
}

/** `titles` say which run each side is. */
export function comparisonSheets({ sides, differences }: Comparison, titles: string[]): OutputSheet[] {
  const timeOf = (minutes?: number): OutputCell =>
    minutes === undefined ? undefined : { minutes: Math.round(minutes) };
  const rowsOf = (cellsOf: (difference: Comparison['differences'][number]) => OutputCell[][]): OutputCell[][] =>
    differences.flatMap((difference, at) => cellsOf(difference).map((cells) => [sides[at + 1].label, ...cells]));
  return [
    {
      name: 'Totals',
      header: ['Figure', ...sides.map(({ label }, at) => `${label}: ${titles[at]}`)],
      rows: totalsLinesOf(sides).map((line) => [
        line.isPart ? `Cost ${line.label}` : headerOf(line),
        ...sides.map(({ figures }) => cellOf(line, figures)),
      ]),
    },
    {
      name: 'Input',
      header: ['Plan', 'Topic', 'Of', 'What', `In ${sides[0].label}`, 'In this plan'],
      rows: rowsOf(({ input }) =>
        input.map(({ topic, subject, what, before, after }) => [topic, subject, what, before, after]),
      ),
    },
    {
      name: 'Stops',
      header: [
        'Plan',
        'Supplier',
        'Change',
        `Route in ${sides[0].label}`,
        `Start in ${sides[0].label}`,
        'Route',
        'Start',
      ],
      rows: rowsOf(({ stops }) =>
        stops.map(({ name, kind, before, after }) => [
          name,
          kind,
          before?.route,
          timeOf(before?.startMin),
          after?.route,
          timeOf(after?.startMin),
        ]),
      ),
    },
    {
      name: 'Routes',
      header: [
        'Plan',
        'Change',
        ...['Route', 'Vehicle type', 'Stops', 'km'].flatMap((what) => [`${what} in ${sides[0].label}`, what]),
        'km added',
      ],
      rows: rowsOf(({ routes }) =>
        routes.map((pair) => {
          const both = [pair.before, pair.after];
          return [
            ROUTE_WORDS[pair.kind],
            ...(['name', 'typeName', 'stops'] as const).flatMap((field) => both.map((side) => side?.[field])),
            ...both.map((side) => side && roundTo(side.km, 1)),
            kmAdded(pair),
          ];
        }),
      ),
    },
    {
      name: 'Suppliers',
      header: ['Plan', 'Supplier', `By, in ${sides[0].label}`, 'By', `Cost in ${sides[0].label}`, 'Cost', 'Difference'],
      rows: rowsOf(({ suppliers }) =>
        suppliers.map(({ name, before, after, change }) => [
          name,
          before?.by,
          after?.by,
          before?.cost,
          after?.cost,
          change,
        ]),
      ),
    },
    {
      name: 'Summary',
      header: ['Plan', `Against ${sides[0].label}`],
      rows: rowsOf(({ sentences }) => sentences.map((text) => [text])),
    },
  ];
}
