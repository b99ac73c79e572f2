<!-- The parts of a leg that lie in slow hours. -->
<script lang="ts">
  import { slowPartsOf } from '../../../src-main/domain/driving.ts';
  import { formatPercent } from '../../../src-main/domain/wording.ts';
  import type { Chart } from './chart.ts';

  let { chart, route, leg }: { chart: Chart; route: number; leg: number } = $props();
</script>

{#each slowPartsOf(chart.lookups.scenario, chart.plan.routes[route], leg) as { open, close, speedFactor }, at (at)}
  <div
    class="slow"
    style={chart.scale.along(open, close)}
    title="Slow hours: {formatPercent(speedFactor)} of the speed"
  ></div>
{/each}
