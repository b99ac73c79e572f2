<!-- Each scenario's latest run, side by side. -->
<script lang="ts">
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import { MOST_COMPARED } from '../../../src-main/domain/comparison/compare-runs.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { baseOf, type ScenarioSummary } from './day.ts';
  import QueueDialog from './QueueDialog.svelte';
  import ResultRow from './ResultRow.svelte';

  let { scenarios, selectedId }: { scenarios: ScenarioSummary[]; selectedId?: number } = $props();
  let isQueueing = $state(false);
  const hasSeveral = $derived(scenarios.length > 1);
  /** The others are compared with the first, which is the base of the what-if in view, as in the Difference column. */
  const comparable = $derived.by(() => {
    const inView = scenarios.find(({ id }) => id === selectedId);
    const first = [baseOf(scenarios, inView), ...scenarios].find((each) => each?.run?.totals);
    const planned = [...new Set([first, inView, ...scenarios])].filter((each) => each?.run?.totals);
    return planned.slice(0, MOST_COMPARED).flatMap((each) => each?.run?.id ?? []);
  });
</script>

<Panel label="Results" heading={hasSeveral ? 'Results side by side' : undefined} grow={0}>
  {#snippet actions()}
    <Button
      icon={GitCompare}
      disabled={comparable.length < 2}
      onclick={() => go('compare', { runs: comparable.join() })}
    >
      Compare
    </Button>
    <Button icon={ListChecks} onclick={() => (isQueueing = true)}>Plan several…</Button>
  {/snippet}
  <div class="rows">
    <table>
      <thead>
        <tr>
          <th>Scenario</th>
          <th>Latest run</th>
          <th class="figure">Vehicles</th>
          <th class="figure">km</th>
          <th class="figure">Left behind</th>
          <th class="figure">Cost</th>
          <th>Difference</th>
        </tr>
      </thead>
      <tbody>
        {#each scenarios as scenario (scenario.id)}
          <ResultRow
            {scenario}
            isSelected={hasSeveral && scenario.id === selectedId}
            base={baseOf(scenarios, scenario)}
          />
        {/each}
      </tbody>
    </table>
  </div>
</Panel>

{#if isQueueing}<QueueDialog {scenarios} onclose={() => (isQueueing = false)} />{/if}

<style>
  .rows {
    max-height: 22vh;
    overflow: auto;
  }
  table {
    white-space: nowrap;
  }
  thead {
    position: sticky;
    top: 0;
  }
</style>
