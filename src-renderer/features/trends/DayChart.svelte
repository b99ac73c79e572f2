<script lang="ts">
  import type { ChartConfiguration } from 'chart.js';
  import { valueAt } from '../../../src-main/domain/comparison/chart-points.ts';
  import { formatMeasure } from '../../../src-main/domain/comparison/measures.ts';
  import { drawnSeries, type TrendChart, type TrendDay } from '../../../src-main/domain/comparison/trends.ts';
  import { daysBetween } from '../../../src-main/domain/period.ts';
  import Chart from '../../ui/Chart.svelte';
  import { tokenValue } from '../../ui/colours.ts';
  import { formatDay, formatDayOfMonth, formatMonth } from '../../ui/format.ts';

  const MOST_TICKS = 5;

  let { chart, points, onopen }: { chart: TrendChart; points: TrendDay[][]; onopen: (point: TrendDay[]) => void } =
    $props();

  /** Only a few days get a label, so that the chart need not measure one for every day. */
  function tickOf(at: number): string | undefined {
    if (at % Math.ceil(points.length / MOST_TICKS) !== 0) return undefined;
    const isLong = daysBetween(points[0][0].date, points[points.length - 1][0].date) > 300;
    return (isLong ? formatMonth : formatDayOfMonth)(points[at][0].date);
  }

  const titleOf = (days: TrendDay[]): string =>
    (days.length > 1 ? `Mean of ${days.length} days from ` : '') + formatDay(days[0].date);

  function configure(): ChartConfiguration {
    const series = drawnSeries(chart);
    const { unit } = series[0];
    return {
      type: 'line',
      data: {
        labels: points.map(([day]) => day.date),
        datasets: series.map((measure, at) => ({
          type: chart.isBars ? 'bar' : 'line',
          data: points.map((point) => valueAt(measure, point) ?? null),
          borderColor: tokenValue(`--route-${at}`),
          backgroundColor: tokenValue(`--route-${at}`),
          borderDash: at > 0 ? [5, 3] : [],
          pointRadius: points.length > 40 ? 1 : 2,
          pointHoverRadius: 4,
          maxBarThickness: 28,
        })),
      },
      options: {
        normalized: true,
        interaction: { mode: 'index' },
        onClick: (_event, [point]) => point && onopen(points[point.index]),
        scales: {
          x: {
            offset: true,
            grid: { display: false },
            ticks: { autoSkip: false, maxRotation: 0, callback: (at) => tickOf(Number(at)) },
          },
          y: {
            beginAtZero: true,
            ticks: {
              maxTicksLimit: 6,
              precision: unit === 'count' ? 0 : 2,
              ...(unit === 'share' && { callback: (share) => formatMeasure(unit, Number(share)) }),
            },
          },
        },
        plugins: {
          tooltip: {
            filter: (_item, at) => at === 0,
            callbacks: {
              title: ([item]) => item && titleOf(points[item.dataIndex]),
              label: ({ dataIndex }) =>
                chart.series.map(
                  (measure) => `${measure.label}: ${formatMeasure(measure.unit, valueAt(measure, points[dataIndex]))}`,
                ),
              footer: ([item]) =>
                points[item?.dataIndex]?.length > 1 ? 'Click to see these days' : "Click to open that day's plan",
            },
          },
        },
      },
    };
  }
</script>

<Chart label="{chart.title}, day by day" {configure} />
