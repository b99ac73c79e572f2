<!-- One scenario's runs, the latest first. -->
<script lang="ts">
  import type { RunOrigin } from '../../../src-main/domain/run-record.ts';
  import { formatCost } from '../../../src-main/domain/wording.ts';
  import { query } from '../../client/query.svelte.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import { formatMoment } from '../../ui/format.ts';
  import Panel from '../../ui/Panel.svelte';
  import type { ScenarioSummary } from './day.ts';
  import RunStanding from './RunStanding.svelte';

  const MOST_RUNS = 200;
  const ORIGINS: Record<RunOrigin, string> = { solver: '', edit: ' · by hand', replan: ' · re-planned' };

  let { scenario }: { scenario: ScenarioSummary } = $props();
  const list = query('runs.list', () => ({ scenarioId: scenario.id, limit: MOST_RUNS }), ['runs']);
  const runs = $derived((list.isLoaded && list.value) || []);
</script>

<Panel label="Runs of this scenario" heading="Runs of {scenario.name}">
  <div class="list">
    {#each runs as run (run.id)}
      <a href={linkTo('plan', { run: run.id })}>
        <span class="row"><strong>Run {run.number}</strong><RunStanding {run} /></span>
        <span class="row muted">
          <span>{formatMoment(run.createdAt)}{ORIGINS[run.origin]}</span>
          {#if run.totals}<span class="figure">{formatCost(run.totals.cost)}</span>{/if}
        </span>
      </a>
    {/each}
  </div>
</Panel>

<style>
  .list {
    overflow-y: auto;
  }
  a {
    display: block;
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
    color: inherit;
    text-decoration: none;
    outline-offset: -2px;
  }
  a:hover {
    background: var(--hover);
  }
  .row {
    justify-content: space-between;
  }
  .muted {
    font-size: var(--text-small);
  }
</style>
