<!-- A design as it runs, and then its proposal beside the other ways to plan the same days. -->
<script lang="ts">
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import type { MasterData } from '../../../src-main/domain/company.ts';
  import { describePeriod } from '../../../src-main/domain/period.ts';
  import { formatPercent } from '../../../src-main/domain/wording.ts';
  import { call, on } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import AdoptDialog from './AdoptDialog.svelte';
  import ReplayTable from './ReplayTable.svelte';
  import RoutesEditor from './RoutesEditor.svelte';

  const STAGES = { designing: 'Designing the routes', replaying: 'Planning the real days with and without them' };

  let { master, proposal }: { master: MasterData; proposal: ResultOf<'regular.proposal'> } = $props();
  const proposed = query('regular.list', () => ({ list: 'proposed' as const }), ['regular', 'company']);
  const { design, isEdited, failure } = $derived(proposal);
  let progress = $derived(proposal.progress);
  let isAdopting = $state(false);

  $effect(() => on('regular.progress', (news) => (progress = news)));
</script>

<div class="toolbar bar">
  {#if progress}
    <span>{progress.isStopping ? 'Stopping' : STAGES[progress.stage]}…</span>
    <progress aria-label="Progress of the design" value={progress.done}></progress>
    <span class="muted figure">{formatPercent(progress.done)}</span>
    <span class="words muted">{design && progress.stage === 'designing' ? 'Below is the best so far.' : ''}</span>
    <Button
      disabled={progress.isStopping}
      onclick={() => attempt('It was not stopped', () => call('regular.stop', {}))}
    >
      Stop
    </Button>
  {:else if design}
    <span class="words">
      Designed from the orders of {describePeriod(design.request)}.
      {#if !design.replay}
        Replay it to see what it costs on those days.
      {:else if isEdited}
        <strong>The figures are from before your changes.</strong>
      {/if}
    </span>
    <Button onclick={() => attempt('It was not discarded', () => call('regular.discard', {}))}>Discard</Button>
    <Button onclick={() => attempt('It was not replayed', () => call('regular.replay', {}))}>Replay</Button>
    <Button variant="primary" onclick={() => (isAdopting = true)}>Adopt…</Button>
  {/if}
</div>
{#if failure}<Notice tone="danger">{failure}</Notice>{/if}
{#if design?.replay && !progress}<ReplayTable {...design.replay} />{/if}
{#if design && proposed.value?.length}
  <RoutesEditor list="proposed" {master} stops={proposed.value} isFixed={Boolean(progress)} />
{:else if progress}
  <EmptyState title="Drawing up the first routes" />
{:else if design && proposed.value}
  <EmptyState title="The proposal has no stops">No supplier is visited on enough of these days.</EmptyState>
{/if}
{#if isAdopting && design}<AdoptDialog {proposal} onclose={() => (isAdopting = false)} />{/if}

<style>
  .bar {
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  .words {
    flex: 1;
  }
  progress {
    width: 200px;
    accent-color: var(--accent);
  }
</style>
