<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import { picked } from '../history/picked-runs.svelte.ts';
  import ExportMenu from '../print/ExportMenu.svelte';
  import ChangesView from './ChangesView.svelte';
  import { routeGroups, type Compared } from './compared.ts';
  import ComparedMap from './ComparedMap.svelte';
  import ComparedRuns from './ComparedRuns.svelte';
  import ComparedTimeline from './ComparedTimeline.svelte';
  import SummaryView from './SummaryView.svelte';

  let { runIds }: { runIds: string[] } = $props();
  let tab = $state('summary');
  let chosenOther = $state(0);
  let shown = $state<'all' | 'changed' | number>('all');

  const comparison = query('comparison.get', () => ({ runIds }), ['runs', 'history']);
  const other = $derived(Math.min(chosenOther, runIds.length - 2));

  function choose(ids: string[]): void {
    shown = 'all';
    go('compare', { runs: ids.join() });
  }

  function chooseOthers(): void {
    picked.runIds = comparison.error ? [] : [...runIds];
    go('history');
  }

  function tabsOf({ differences }: Compared): { id: string; label: string; badge?: { text: string } }[] {
    const { input, routes, stops } = differences[other];
    const counted = (id: string, label: string, { length }: unknown[]): ReturnType<typeof tabsOf>[number] => ({
      id,
      label,
      badge: { text: String(length) },
    });
    return [
      { id: 'summary', label: 'Summary' },
      counted('input', 'Input', input),
      counted(
        'routes',
        'Routes',
        routes.filter(({ kind }) => kind !== 'same'),
      ),
      counted('stops', 'Stops', stops),
      { id: 'suppliers', label: 'Suppliers' },
      { id: 'map', label: 'Map' },
      { id: 'timeline', label: 'Timeline' },
    ];
  }
</script>

<Page title="Compare">
  {#snippet actions()}
    <Button onclick={chooseOthers}>Choose runs…</Button>
    {#if !comparison.error}
      <ExportMenu label="Export" save={(format) => call('comparison.export', { runIds, format })} />
      <Button
        variant="primary"
        icon={Printer}
        onclick={() => go('print', { report: 'comparison', runs: runIds.join() })}
      >
        Print…
      </Button>
    {/if}
  {/snippet}
  <Loaded query={comparison}>
    {#snippet children(compared)}
      {@const all = routeGroups(compared)}
      {@const groups = all.filter(
        (group, at) => shown === 'all' || shown === at || (shown === 'changed' && group.isChanged),
      )}
      <ComparedRuns {compared} onchoose={choose} />
      <Panel label="Comparison">
        <Tabs label="Views of the comparison" tabs={tabsOf(compared)} selected={tab} onselect={(id) => (tab = id)}>
          {#snippet actions()}
            {#if tab === 'map' || tab === 'timeline'}
              <select aria-label="Routes shown" bind:value={shown}>
                <option value="all">All routes</option>
                <option value="changed">Routes that differ</option>
                {#each all as { sides }, at (at)}
                  <option value={at}>
                    {sides
                      .flatMap((side, plan) => (side ? `${compared.sides[plan].letter}: ${side.name}` : []))
                      .join(' · ')}
                  </option>
                {/each}
              </select>
            {:else if tab !== 'summary' && runIds.length > 2}
              <select aria-label="Plan compared" bind:value={() => other, (at) => (chosenOther = at)}>
                {#each compared.sides.slice(1) as { label }, at (at)}<option value={at}>
                    {label} against plan A
                  </option>{/each}
              </select>
            {/if}
          {/snippet}
          {#if tab === 'summary'}
            <SummaryView {compared} />
          {:else if tab === 'map'}
            <ComparedMap {compared} {groups} />
          {:else if tab === 'timeline'}
            <ComparedTimeline {compared} {groups} />
          {:else}
            {#key tab}<ChangesView
                of={tab}
                difference={compared.differences[other]}
                label={compared.sides[other + 1].label}
              />{/key}
          {/if}
        </Tabs>
      </Panel>
    {/snippet}
  </Loaded>
</Page>

<style>
  select {
    max-width: 300px;
  }
</style>
