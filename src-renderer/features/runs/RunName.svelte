<!-- A run's day, scenario and number, for a row. Only the scenario's name is cut if room is short. -->
<script lang="ts">
  import type { RunSummary } from '../../../src-main/domain/run-record.ts';
  import { textWidth } from '../../ui/column-widths.ts';
  import { formatDay } from '../../ui/format.ts';

  const LEAST_NAME_PX = 160;

  let { run }: { run: RunSummary } = $props();
</script>

<span class="row muted">
  <span>{formatDay(run.date)} ·</span>
  <span
    class="two-lines name"
    style:min-width="{Math.min(LEAST_NAME_PX, textWidth(run.scenarioName))}px"
    title={run.scenarioName}
  >
    {run.scenarioName}
  </span>
  <span>· Run {run.number}</span>
</span>

<style>
  .row {
    min-width: min-content;
    gap: var(--space-1);
    white-space: nowrap;
  }
  .name {
    line-height: 16px;
  }
</style>
