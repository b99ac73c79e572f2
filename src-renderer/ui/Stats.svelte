<!-- A row of headline figures. -->
<script lang="ts">
  import type { Stat } from './stat.ts';

  let { stats }: { stats: Stat[] } = $props();
</script>

<dl>
  {#each stats as { label, value, unit, isWarning } (label)}
    <div>
      <dt class="muted">{label}</dt>
      <dd class={{ warning: isWarning }}>
        {value}{#if unit}<span class="muted">{` ${unit}`}</span>{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex: 0 1 auto;
    flex-wrap: wrap;
    padding: 10px 0;
  }
  div {
    min-width: min(104px, 8vw);
    padding: 0 var(--space-4);
    white-space: nowrap;
  }
  div + div {
    border-left: 1px solid var(--line);
  }
  dt,
  span {
    font-size: var(--text-small);
    font-weight: 400;
  }
  dd {
    font-size: var(--text-figure);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    line-height: 1.3;
  }
  .warning {
    color: var(--warning);
  }
</style>
