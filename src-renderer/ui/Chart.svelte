<!-- A chart.js chart in the app's colours. It fills its parent. It draws lines and bars. -->
<script lang="ts" module>
  import {
    BarController,
    BarElement,
    CategoryScale,
    Chart,
    LinearScale,
    LineController,
    LineElement,
    PointElement,
    Tooltip,
    type ChartConfiguration,
  } from 'chart.js';
  import { formatNumber } from '../../src-main/domain/units.ts';

  Chart.register(
    BarController,
    BarElement,
    CategoryScale,
    LinearScale,
    LineController,
    LineElement,
    PointElement,
    Tooltip,
  );
  Chart.defaults.animation = false;
  Chart.defaults.maintainAspectRatio = false;
  Chart.defaults.interaction.intersect = false;
  Chart.defaults.elements.line.borderWidth = 2;
  Chart.defaults.plugins.tooltip.displayColors = false;
  Chart.defaults.scales.linear.ticks.callback = (value) => formatNumber(Number(value), 2);
</script>

<script lang="ts">
  import { tokenValue } from './colours.ts';
  import { theme } from './theme.svelte.ts';

  interface Props {
    label: string;
    /**
     * This is called again when what it reads, or the theme, changes. It must return plain data, not `$state` proxies.
     */
    configure: () => ChartConfiguration;
  }

  let { label, configure }: Props = $props();

  function draw(canvas: HTMLCanvasElement): () => void {
    // The theme is read here so that a change of theme draws the chart anew.
    void theme.isDark;
    Chart.defaults.color = tokenValue('--text-muted');
    Chart.defaults.borderColor = tokenValue('--line');
    Chart.defaults.font.family = tokenValue('--font');

    // Keeps the canvas off the graphics card, which a virtual machine only imitates, at great cost.
    canvas.getContext('2d', { willReadFrequently: true });

    let chart: Chart | undefined;
    $effect(() => {
      const configuration = configure();
      if (!chart) chart = new Chart(canvas, configuration);
      else Object.assign(chart, { data: configuration.data, options: configuration.options }).update();
    });
    return () => chart?.destroy();
  }
</script>

<div role="img" aria-label={label}><canvas {@attach draw}></canvas></div>

<style>
  div {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  canvas {
    position: absolute;
  }
</style>
