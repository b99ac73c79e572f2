<script lang="ts">
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import Printer from '@lucide/svelte/icons/printer';
  import Send from '@lucide/svelte/icons/send';
  import Square from '@lucide/svelte/icons/square';
  import type { PlannedRun } from '../../../src-main/app/runs/planned-run.ts';
  import { isUnderWay, type RunRecord } from '../../../src-main/domain/run-record.ts';
  import { call } from '../../client/client.ts';
  import { go, linkTo } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Page from '../../ui/Page.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import AdoptPlanDialog from '../regular/AdoptPlanDialog.svelte';
  import ReleaseDialog from '../release/ReleaseDialog.svelte';
  import PlanControls from '../runs/PlanControls.svelte';
  import RunName from '../runs/RunName.svelte';
  import StandingBadge from '../runs/StandingBadge.svelte';
  import StateBadge from '../runs/StateBadge.svelte';
  import WithRun from '../runs/WithRun.svelte';
  import NoPlan from './NoPlan.svelte';
  import PlanResult from './PlanResult.svelte';
  import RunProgress from './RunProgress.svelte';

  let isReleasing = $state(false);
  let isAdopting = $state(false);

  const hasPlan = (run: RunRecord): run is PlannedRun => run.plan !== undefined;
  const stop = (runId: string): Promise<void> => attempt('The run was not stopped', () => call('runs.stop', { runId }));
</script>

<!-- An edit leads to another run of the same scenario, and must not disturb the selection or the focus. -->
<WithRun title="Plan" keyOf={(run) => `${run.date} ${run.scenarioId}`}>
  {#snippet children(run, isCurrent)}
    <Page title="Plan">
      {#snippet beside()}
        <a
          class="muted"
          href={linkTo('days', { date: run.date, scenario: run.scenarioId })}
          title="Go to this day's orders"
        >
          <RunName {run} />
        </a>
        <span role="status" aria-label="State of the run">
          {#if run.origin !== 'edit'}<StateBadge state={run.state} />{/if}
        </span>
        <span role="status" aria-label="Standing of the plan"><StandingBadge {run} /></span>
      {/snippet}
      {#snippet actions()}
        {#if isUnderWay(run)}
          <Button variant="danger" icon={Square} onclick={() => stop(run.id)}>Stop</Button>
        {:else}
          {#if run.scenarioId !== undefined}
            <PlanControls
              date={run.date}
              scenarioId={run.scenarioId}
              label="Plan again"
              variant={run.plan ? 'plain' : 'primary'}
            />
          {/if}
          {#if run.plan}
            {@const isReleased = run.release === 'current'}
            <Button
              variant={isReleased ? 'primary' : 'plain'}
              icon={Printer}
              onclick={() => go('print', { run: run.id })}
            >
              Print…
            </Button>
            <Button variant={isReleased ? 'plain' : 'primary'} icon={Send} onclick={() => (isReleasing = true)}>
              {isReleased ? 'Review release…' : 'Release…'}
            </Button>
            <Menu
              label="More for this plan"
              items={[{ label: 'Adopt as regular routes…', icon: CalendarClock, onselect: () => (isAdopting = true) }]}
            />
          {/if}
        {/if}
      {/snippet}

      {#if isUnderWay(run)}
        <RunProgress {run} />
      {:else if hasPlan(run)}
        <PlanResult {run} {isCurrent} />
        {#if isReleasing}<ReleaseDialog {run} onclose={() => (isReleasing = false)} />{/if}
        {#if isAdopting}<AdoptPlanDialog {run} onclose={() => (isAdopting = false)} />{/if}
      {:else}
        <NoPlan {run} />
      {/if}
    </Page>
  {/snippet}
</WithRun>

<style>
  a {
    min-width: min-content;
  }
  a:not(:hover) {
    text-decoration: none;
  }
</style>
