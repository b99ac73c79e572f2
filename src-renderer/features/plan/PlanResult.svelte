<script lang="ts" module>
  /** The view last chosen is kept when another plan is opened. */
  let lastViewId: string | undefined;
</script>

<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Minimize from '@lucide/svelte/icons/minimize-2';
  import { onMount, untrack } from 'svelte';
  import type { PlannedRun } from '../../../src-main/app/runs/planned-run.ts';
  import { lookupsOf } from '../../../src-main/domain/lookups.ts';
  import { figuresOfRoute } from '../../../src-main/domain/route-figures.ts';
  import Button from '../../ui/Button.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Stats from '../../ui/Stats.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import CarrierDrop from '../editing/CarrierDrop.svelte';
  import DragForecast from '../editing/DragForecast.svelte';
  import { Dragging, setDragging } from '../editing/dragging.svelte.ts';
  import EditDialogs from '../editing/EditDialogs.svelte';
  import { Editing, setEditing } from '../editing/editing.svelte.ts';
  import RunNotices from '../runs/RunNotices.svelte';
  import type { Selection } from './plan-view.ts';
  import RoutesPanel from './RoutesPanel.svelte';
  import { recall, remember, type Remembered } from './selection.ts';
  import StopsPanel from './StopsPanel.svelte';
  import { totalStats } from './total-stats.ts';
  import Verdict from './Verdict.svelte';
  import { planViews } from './views.ts';

  let { run, isCurrent }: { run: PlannedRun; isCurrent: boolean } = $props();

  const plan = $derived(run.plan);
  const lookups = $derived(lookupsOf(run.input, plan));
  const figures = $derived(plan.routes.map((route) => figuresOfRoute(lookups, route)));

  let remembered = $state.raw<Remembered | undefined>(untrack(() => remember(plan, { route: 0 })));
  const selection = $derived(recall(plan, remembered));
  const onselect = (next: Selection): void => void (remembered = remember(plan, next));

  const editing = setEditing(
    new Editing({
      run: () => run,
      isCurrent: () => isCurrent,
      onedited: (supplier) => (remembered = { calls: [], ...remembered, supplier }),
    }),
  );
  setDragging(new Dragging(editing));
  onMount(() => editing.warmUp());

  const tabs = $derived(
    planViews
      .filter(({ isShown }) => isShown?.(run) ?? true)
      .map((each) => ({ ...each, badge: each.badge?.(plan, run) })),
  );
  let viewId = $state(untrack(() => tabs.find(({ badge }) => badge)?.id ?? lastViewId));
  const view = $derived(tabs.find(({ id }) => id === viewId) ?? tabs[0]);

  function show(id: string): void {
    viewId = id;
    if (!planViews.find((each) => each.id === id)?.badge) lastViewId = id;
  }

  /** The panel that has the whole screen. */
  let enlarged = $state<'routes' | 'views'>();
</script>

{#snippet sizeButton(panel: 'routes' | 'views')}
  <Button
    variant="quiet"
    icon={enlarged ? Minimize : Maximize}
    aria-label={enlarged ? 'Show all panels' : `Enlarge the ${panel === 'views' ? 'view' : panel}`}
    onclick={() => (enlarged = enlarged ? undefined : panel)}
  />
{/snippet}

{#key run.inputHash}
  <RunNotices {run}>
    {#snippet whenOutdated()}
      <Button onclick={() => editing.apply({ kind: 'follow-scenario' })}>Take in the changes</Button>
    {/snippet}
  </RunNotices>
{/key}
<Panel label="Totals" grow={0}>
  <div class="row">
    <Stats stats={totalStats(run.totals, plan.shipments?.length)} />
    <Verdict {run} />
  </div>
</Panel>
<!-- The props are given one by one, so that a new selection does not have the panels work out their rows again. -->
<div class={['columns', { enlarged }]} aria-busy={editing.isBusy}>
  {#if enlarged !== 'views'}
    <div class="stack">
      <RoutesPanel {run} {plan} {lookups} {figures} {selection} {onselect} isAlone={enlarged === 'routes'}>
        {#snippet sizer()}{@render sizeButton('routes')}{/snippet}
      </RoutesPanel>
      {#if !enlarged}<StopsPanel {run} {plan} {lookups} {figures} {selection} {onselect} />{/if}
    </div>
  {/if}
  {#if enlarged !== 'routes'}
    <Panel label="Views of the plan">
      <Tabs label="Views" {tabs} selected={view.id} onselect={show}>
        {#snippet actions()}{@render sizeButton('views')}{/snippet}
        <view.component {run} {plan} {lookups} {figures} {selection} {onselect} />
      </Tabs>
      <CarrierDrop />
    </Panel>
  {/if}
</div>
<EditDialogs {lookups} />
<DragForecast />

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(590px, 9fr) minmax(0, 7fr);
    gap: var(--space-3);
    min-height: 0;
  }
  .enlarged {
    grid-template-columns: minmax(0, 1fr);
  }
  .columns > :global(section) {
    position: relative;
  }
</style>
