<!-- All the routes, as a table, along the clock or at the docks. -->
<script lang="ts" module>
  const TABS = [
    { id: 'table', label: 'Routes' },
    { id: 'timeline', label: 'Timeline' },
    { id: 'docks', label: 'Docks' },
  ];

  /** The tab last chosen is kept when another plan is opened. */
  let chosen = $state('table');
</script>

<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import type { Snippet } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import DockTimetable from '../docks/DockTimetable.svelte';
  import { getEditing } from '../editing/editing.svelte.ts';
  import Timeline from '../timeline/Timeline.svelte';
  import type { PlanViewProps } from './plan-view.ts';
  import RoutesTable from './RoutesTable.svelte';

  let { isAlone, sizer, ...view }: PlanViewProps & { isAlone: boolean; sizer: Snippet } = $props();
  const editing = getEditing();
  const tabs = $derived(TABS.filter(({ id }) => id !== 'docks' || view.lookups.scenario.depot.docks));
  const shown = $derived((tabs.find(({ id }) => id === chosen) ?? tabs[0]).id);
</script>

<Panel label="Routes" grow={isAlone || shown !== 'table' ? 1.15 : 0}>
  <Tabs label="Routes" {tabs} selected={shown} onselect={(id) => (chosen = id)}>
    {#snippet actions()}
      {#if view.run.scenarioId !== undefined}
        <Button variant="quiet" icon={Plus} onclick={() => editing.open({ kind: 'late-order' })}>Late order…</Button>
      {/if}
      <Button variant="quiet" icon={RefreshCw} onclick={() => editing.open({ kind: 'replan' })}>
        Re-plan the rest…
      </Button>
      {@render sizer()}
    {/snippet}
    {#if view.plan.routes.length === 0}
      <EmptyState title="No vehicle goes out">
        {view.plan.shipments?.length ? 'The freight goes by carrier. “Shipments”' : '“Left behind”'} says why.
      </EmptyState>
    {:else if shown === 'timeline'}
      <Timeline {...view} />
    {:else if shown === 'docks'}
      <DockTimetable {...view} />
    {:else}
      <RoutesTable {...view} maxHeight={isAlone ? undefined : '33vh'} />
    {/if}
  </Tabs>
</Panel>
