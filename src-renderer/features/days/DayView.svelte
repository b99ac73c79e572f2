<script lang="ts">
  import GitBranch from '@lucide/svelte/icons/git-branch';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { go, linkTo } from '../../shell/navigation.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import { formatLongDay } from '../../ui/format.ts';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import RateGaps from '../carriers/RateGaps.svelte';
  import PlanControls from '../runs/PlanControls.svelte';
  import ChangeDialog from './ChangeDialog.svelte';
  import type { Day, ScenarioSummary } from './day.ts';
  import DayResults from './DayResults.svelte';
  import DayOrders from './DayOrders.svelte';
  import ScenarioChanges from './ScenarioChanges.svelte';
  import ScenarioMenu from './ScenarioMenu.svelte';

  /** An empty day has no scenario until its first order. */
  let { day, scenario }: { day: Day; scenario?: ScenarioSummary } = $props();
  let changing = $state.raw<{ isWhatIf: boolean }>();
  const addChange = (): void => void (changing = { isWhatIf: false });

  const tabs = $derived(
    day.scenarios.map(({ id, name, isFromFile }) => ({
      id: String(id),
      label: name,
      badge: isFromFile ? { text: 'From a file' } : undefined,
    })),
  );
  /** This stays the same when the first order creates the day's scenario, so that typing can go on. */
  const sheetKey = $derived(
    `${day.date} ${scenario === day.scenarios[0] && !scenario?.isFromFile ? '' : scenario?.id}`,
  );
</script>

<div class="stack">
  {#if scenario && !scenario.isFromFile && !day.release}<RateGaps date={day.date} />{/if}
  <Panel label="Day" heading={formatLongDay(day.date)}>
    {#snippet beside()}
      {#if day.release}
        <a href={linkTo('plan', { run: day.release.runId })}>
          <Badge tone="success">Run {day.release.runNumber} is released</Badge>
        </a>
      {/if}
      {#if day.otherRuns > 0 && !scenario}
        <a href={linkTo('history', { date: day.date })}>{formatCount(day.otherRuns, 'run')} in History</a>
      {/if}
    {/snippet}
    {#snippet actions()}{#if scenario}<PlanControls date={day.date} scenarioId={scenario.id} />{/if}{/snippet}
    <Tabs
      label="Scenarios"
      tabs={scenario ? tabs : [{ id: '', label: 'Main' }]}
      selected={String(scenario?.id ?? '')}
      onselect={(id) => go('days', { date: day.date, scenario: id })}
    >
      {#snippet actions()}
        {#if scenario}
          <Button icon={GitBranch} onclick={() => (changing = { isWhatIf: true })}>What if…</Button>
          <ScenarioMenu {scenario} onchange={addChange} />
        {/if}
      {/snippet}
      {#if scenario}<ScenarioChanges {scenario} onadd={addChange} />{/if}
      {#key sheetKey}<DayOrders {day} {scenario} />{/key}
    </Tabs>
  </Panel>
  {#if day.scenarios.length > 1 || scenario?.run}<DayResults scenarios={day.scenarios} selectedId={scenario?.id} />{/if}
</div>

{#if changing && scenario}<ChangeDialog
    scenarios={day.scenarios}
    {scenario}
    {...changing}
    onclose={() => (changing = undefined)}
  />{/if}

<style>
  a {
    text-decoration: none;
  }
</style>
