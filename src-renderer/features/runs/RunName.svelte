<!-- A run's day, scenario and number, for a row. Only the scenario's name is ever cut. -->
<script lang="ts">
  import type { RunSummary } from '../../../src-main/domain/run-record.ts';
  import { formatDay } from '../../ui/format.ts';

  let { run }: { run: RunSummary } = $props();
</script>

<span class="row muted">
  <span>{formatDay(run.date)} ·</span>
  <span class="clip elastic" title={run.scenarioName}>{run.scenarioName}</span>
  <span>· Run {run.number}</span>
</span>

<style>
  .row {
    flex: 1 1 0;
    min-width: min-content;
    max-width: max-content;
    gap: var(--space-1);
    white-space: nowrap;
  }
</style>
