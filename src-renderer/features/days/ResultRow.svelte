<script lang="ts">
  import { formatDifference } from '../../../src-main/domain/comparison/measures.ts';
  import { costChange } from '../../../src-main/domain/money.ts';
  import type { RunSummary } from '../../../src-main/domain/run-record.ts';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { formatCost } from '../../../src-main/domain/wording.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import { changedSince } from '../runs/changed-since.svelte.ts';
  import type { ScenarioSummary } from './day.ts';
  import RunStanding from './RunStanding.svelte';

  interface Props {
    scenario: ScenarioSummary;
    isSelected: boolean;
    /** The totals that its cost is set against. */
    against?: RunSummary['totals'];
  }

  let { scenario, isSelected, against }: Props = $props();
  const { run } = $derived(scenario);
  const totals = $derived(run?.totals);
  const changed = changedSince(() => run?.id);
  const changes = $derived(changed.words);
</script>

<tr class={{ selected: isSelected }}>
  <th scope="row" class="clip" title={scenario.name}>{scenario.name}</th>
  <td>
    <span class="row">
      {#if run}
        <a href={linkTo('plan', { run: run.id })}>Run {run.number}</a>
        <RunStanding {run} />
        {#if changes}
          <span class="clip" title="Since this run: {changes} changed. Plan again.">
            <Badge tone="warning">Outdated: {changes} changed</Badge>
          </span>
        {/if}
      {:else}
        <span class="muted">Not planned</span>
      {/if}
    </span>
  </td>
  {#if totals}
    <td class="figure">{formatNumber(totals.vehicles)}</td>
    <td class="figure">{formatNumber(totals.km)}</td>
    <td class={['figure', totals.unassigned > 0 ? 'behind' : 'muted']}>
      {totals.unassigned > 0 ? formatCount(totals.unassigned, 'order') : 'none'}
    </td>
    <td class="figure"><strong>{formatCost(totals.cost)}</strong></td>
    <td class="figure">{against ? formatDifference('money', costChange(against.cost, totals.cost)) || 'same' : ''}</td>
  {:else}
    <td colspan="5" class="clip muted" title={run?.failure}>{run?.failure}</td>
  {/if}
</tr>

<style>
  th {
    font-weight: 500;
  }
  a {
    flex: none;
  }
  .selected th {
    box-shadow: inset 3px 0 var(--accent);
  }
  .behind {
    color: var(--danger);
    font-weight: 600;
  }
  tr:last-child > * {
    border-bottom: 0;
  }
</style>
