<script lang="ts">
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { formatCost } from '../../../src-main/domain/wording.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import { changedSince } from '../runs/changed-since.svelte.ts';
  import type { ScenarioSummary } from './day.ts';
  import { differenceOf } from './difference.ts';
  import RunStanding from './RunStanding.svelte';

  interface Props {
    scenario: ScenarioSummary;
    isSelected: boolean;
    /** A what-if's cost is compared with that of this scenario, from which it was made. */
    base?: ScenarioSummary;
  }

  let { scenario, isSelected, base }: Props = $props();
  const { run } = $derived(scenario);
  const totals = $derived(run?.totals);
  const changed = changedSince(() => run?.id);
  const changes = $derived(changed.words);

  const baseChanged = changedSince(() => base?.run?.id);
  const difference = $derived(
    base &&
      differenceOf({ ...scenario, isOutdated: changes !== '' }, { ...base, isOutdated: baseChanged.words !== '' }),
  );
</script>

<tr class={{ selected: isSelected }}>
  <th scope="row" title={scenario.name}><span class="two-lines">{scenario.name}</span></th>
  <td>
    <span class="row latest">
      {#if run}
        <a href={linkTo('plan', { run: run.id })}>Run {run.number}</a>
        <RunStanding {run} />
        {#if changes}
          <span class="outdated" title="Since this run: {changes} changed. Plan again.">
            Outdated: {changes} changed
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
    <td class="difference">
      {#if difference}
        {difference.cost}
        <span class="muted">{difference.words}</span>
        {#if difference.causes}<div class="causes">With {difference.causes}</div>{/if}
      {/if}
    </td>
  {:else}
    <td colspan="5" class="muted" title={run?.failure}><span class="two-lines">{run?.failure ?? ''}</span></td>
  {/if}
</tr>

<style>
  .latest {
    flex-wrap: wrap;
    row-gap: 0;
    min-width: 120px;
    padding-block: 2px;
  }
  .outdated {
    line-height: 1.2;
    white-space: normal;
    color: var(--warning);
    font-size: var(--text-small);
    font-weight: 500;
  }
  th {
    min-width: 140px;
    font-weight: 500;
  }
  a {
    flex: none;
  }
  .selected th {
    box-shadow: inset 3px 0 var(--accent);
  }
  .difference {
    min-width: 116px;
    line-height: 1.2;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .causes {
    color: var(--warning);
    font-size: var(--text-small);
  }
  .behind {
    color: var(--danger);
    font-weight: 600;
  }
  tr:last-child > * {
    border-bottom: 0;
  }
</style>
