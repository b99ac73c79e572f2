<script lang="ts">
  import { formatClock, formatDuration } from '../../../src-main/domain/clock.ts';
  import type { DrivingBreak } from '../../../src-main/domain/plan.ts';
  import type { Chart } from './chart.ts';

  let { chart, breaks }: { chart: Chart; breaks: DrivingBreak[] } = $props();
</script>

{#each breaks as { startMin, minutes }, at (at)}
  <div
    class="break"
    style={chart.scale.along(startMin, startMin + minutes)}
    title="Break of {formatDuration(minutes)} at {formatClock(startMin)}"
  ></div>
{/each}
