<script lang="ts">
  import type { LiveRun } from '../../../src-main/app/runs/events.ts';
  import type { RunRecord } from '../../../src-main/domain/run-record.ts';
  import type { Stage } from '../../../src-main/domain/run.ts';
  import { on } from '../../client/client.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Stats from '../../ui/Stats.svelte';
  import CostCurve from './CostCurve.svelte';
  import { totalStats } from './total-stats.ts';

  const REDRAW_MS = 500;

  const STAGE_WORDS: Record<Stage, string> = {
    palletising: 'Packing boxes onto pallets',
    routing: 'Looking for cheaper routes',
    proving: 'Working out how good the plan is',
    finishing: 'Checking the plan',
  };

  let { run }: { run: RunRecord } = $props();
  let live = $state.raw<LiveRun>();

  // Only the latest progress is drawn, and only when the window is ready to draw, so a slow window never falls behind.
  $effect(() => {
    let latest: LiveRun | undefined;
    const timer = setInterval(() => requestAnimationFrame(() => (live = latest ?? live)), REDRAW_MS);
    const stopListening = on('runs.progress', (update) => {
      if (update.runId === run.id) latest = update;
    });
    return () => {
      clearInterval(timer);
      stopListening();
    };
  });

  const progress = $derived(live?.progress);
  const curve = $derived(live?.curve ?? run.curve);
  const limitSec = $derived(run.settings.timeLimitSec);
  const doing = $derived(
    progress ? STAGE_WORDS[progress.stage] : run.state === 'queued' ? 'Waiting for another run to end' : 'Starting',
  );
</script>

<Panel label="Progress" grow={0}>
  <div class="row">
    <Stats stats={totalStats(progress?.best ?? run.totals)} />
    <div class="doing">
      <strong class="clip">{doing}</strong>
      <span class="muted figure">{Math.floor(progress?.elapsedSec ?? 0)}{limitSec ? ` of ${limitSec}` : ''} s</span>
      <progress aria-label="Progress of the run" value={progress?.done ?? 0}></progress>
    </div>
  </div>
</Panel>
<Panel label="Best cost so far" heading="Best cost so far">
  {#snippet beside()}Stop at any time, and the best plan is kept.{/snippet}
  {#if curve.length > 0}
    <div class="stack chart"><CostCurve {curve} untilSec={progress?.elapsedSec ?? 0} /></div>
  {:else}
    <EmptyState title="No plan yet">The curve starts with the first one.</EmptyState>
  {/if}
</Panel>

<style>
  .doing {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 6px;
    padding: 0 var(--space-4);
    border-left: 1px solid var(--line);
  }
  progress {
    grid-column: 1 / -1;
    width: 100%;
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    background: var(--line);
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
  progress::-moz-progress-bar {
    background: var(--accent);
  }
  .chart {
    flex: 1;
    padding: var(--space-4);
  }
</style>
