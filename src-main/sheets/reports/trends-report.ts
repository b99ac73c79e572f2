import { SHARING_RULE } from '../../domain/carriers/plan-costs.ts';
import { chartPoints, describePoints } from '../../domain/comparison/chart-points.ts';
import { formatMeasure, type Measure } from '../../domain/comparison/measures.ts';
import {
  costSplitTotalsOf,
  drawnSeries,
  PERIOD_TOTALS,
  supplierMeasuresOf,
  timeTotalsOf,
  TREND_CHARTS,
  VEHICLE_MEASURES,
  type TrendChart,
  type TrendDay,
  type Trends,
} from '../../domain/comparison/trends.ts';
import { supplierName, typeNameInWords } from '../../domain/language/made-names.ts';
import { currentLanguage, t } from '../../domain/language/messages.ts';
import { say } from '../../domain/language/say.ts';
import { describePeriod } from '../../domain/period.ts';
import { dayChart } from '../drawings/day-chart.ts';
import {
  CONTENT_WIDTH_MM,
  fact,
  flow,
  inColumns,
  innerWidthOf,
  keptTogether,
  section,
  table,
  type Block,
  type Cell,
  type Column,
} from '../layout/blocks.ts';
import { renderPages } from '../layout/pages.ts';
import type { Paper } from '../layout/style-sheet.ts';
import { plain, small, strong } from '../layout/text.ts';

const CHART_HEIGHT_MM = 50;

function titleOf(chart: TrendChart): string {
  const [first, second] = drawnSeries(chart);
  // German writes its nouns with a capital wherever they stand.
  const named = ({ label }: Measure<TrendDay>): string =>
    currentLanguage() === 'de' ? t(label) : t(label).toLowerCase();
  return second
    ? t('{title}: {first} solid, {second} dashed', {
        title: t(chart.title),
        first: named(first),
        second: named(second),
      })
    : t(chart.title);
}

function measured<Row>(title: string, rows: Row[], lead: (row: Row) => Cell, measures: Measure<Row>[]): Block[] {
  const columns = measures.map(({ label, unit }): Column => ({
    title: t(label),
    width: label === 'Shipments' ? 24 : { minutes: 25, money: 23, km: 21, count: 17, share: 15 }[unit],
    kind: 'figure',
  }));
  return table(
    [{ title, width: 40 }, ...columns],
    rows.map((row) => [lead(row), ...measures.map(({ unit, valueOf }) => small(formatMeasure(unit, valueOf(row))))]),
  );
}

function trendBlocks({ days, suppliers, vehicles }: Trends): Block[] {
  const drawn = chartPoints(days);
  const width = innerWidthOf(CONTENT_WIDTH_MM / 2);
  const [facts, split, times] = [PERIOD_TOTALS, costSplitTotalsOf(days), timeTotalsOf(days)].map((totals) =>
    totals.map(({ label, unit, valueOf }) => fact(t(label), formatMeasure(unit, valueOf(days)))),
  );
  const charts = Object.values(TREND_CHARTS).map((chart) => [
    strong(titleOf(chart)),
    dayChart(chart, drawn.points, width, CHART_HEIGHT_MM),
  ]);
  return [
    ...inColumns(4, facts, 'bare'),
    ...inColumns(4, split, 'bare'),
    ...inColumns(Math.max(4, times.length), times, 'bare'),
    ...inColumns(2, charts, 'bare'),
    ...flow(small(`${describePoints(drawn)} ${t("Fill is the mean over trips of each trip's fullest leg.")}`)),
    ...section(
      t('By vehicle'),
      keptTogether(
        measured(
          t('Vehicle'),
          vehicles,
          (row) => small(`· ${typeNameInWords(row.typeName)}`, row.name),
          VEHICLE_MEASURES,
        ),
      ),
    ),
    ...section(
      t('By supplier'),
      measured(
        t('Supplier'),
        suppliers,
        ({ code, name }) => small(say(supplierName({ id: code, name }))),
        supplierMeasuresOf(suppliers),
      ),
      small(t(SHARING_RULE)),
    ),
  ];
}

/** The header names the first and the last day that has a released plan. */
export function renderTrends(trends: Trends, company: string, paper: Paper): string {
  const { days } = trends;
  const blocks = days.length > 0 ? trendBlocks(trends) : flow(plain(t('No plan was released in this period.')));
  const day = days.length > 0 ? describePeriod({ from: days[0].date, to: days[days.length - 1].date }) : '';
  return renderPages([{ title: t('Trends'), subject: company, blocks }], () => ({
    paper,
    day,
    version: t('Released plans'),
  }));
}
