<script lang="ts">
  import type { ChartConfiguration } from 'chart.js';
  import type { CurvePoint } from '../../../src-main/domain/run-record.ts';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { formatCost } from '../../../src-main/domain/wording.ts';
  import Chart from '../../ui/Chart.svelte';
  import { tokenValue } from '../../ui/colours.ts';

  let { curve, untilSec }: { curve: CurvePoint[]; untilSec: number } = $props();

  function configure(): ChartConfiguration {
    const last = curve[curve.length - 1];
    const points = [...curve, { ...last, sec: Math.max(last.sec, untilSec) }];
    // A plan that carries more may cost more, so those that leave freight behind are told apart.
    const colourAt = (index: number): string => tokenValue(points[index]?.unassigned ? '--warning' : '--accent');
    const describe = ({ cost, unassigned }: CurvePoint): string =>
      formatCost(cost) + (unassigned ? `, with ${formatCount(unassigned, 'order')} left behind` : '');
    return {
      type: 'line',
      data: {
        datasets: [
          {
            data: points.map(({ sec, cost }) => ({ x: sec, y: cost })),
            stepped: 'before',
            pointRadius: 2.5,
            pointBorderWidth: 0,
            pointBackgroundColor: ({ dataIndex }: { dataIndex: number }) => colourAt(dataIndex),
            segment: { borderColor: ({ p0DataIndex }) => colourAt(p0DataIndex) },
          },
        ],
      },
      options: {
        interaction: { mode: 'nearest', axis: 'x' },
        scales: {
          x: {
            type: 'linear',
            min: 0,
            ticks: { maxTicksLimit: 11, callback: (sec) => `${formatNumber(Number(sec), 2)} s` },
          },
          y: { type: 'linear', grace: '8%', ticks: { maxTicksLimit: 7 } },
        },
        plugins: {
          tooltip: {
            callbacks: {
              title: ([{ dataIndex }]) => `After ${formatNumber(points[dataIndex].sec, 1)} s`,
              label: ({ dataIndex }) => describe(points[dataIndex]),
            },
          },
        },
      },
    };
  }
</script>

<Chart label="The best cost over the time of the run" {configure} />
