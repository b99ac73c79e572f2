<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { RunRecord } from '../../../src-main/domain/run-record.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { rowsLeftOutOf } from '../unfinished/left-out.svelte.ts';
  import { goToRow } from '../unfinished/links.ts';
  import { changedSince } from './changed-since.svelte.ts';

  const KEPT = 'Below is the best checked plan that it had found.';

  let { run, whenOutdated }: { run: RunRecord; whenOutdated?: Snippet } = $props();
  const changed = changedSince(() => run.id);
  const releases = query('releases.list', () => ({ date: run.date }), ['runs']);
  const unfinished = rowsLeftOutOf(() => run);
  const unsavedOrders = $derived(unfinished.value?.filter(({ list }) => list.table === 'orders') ?? []);
  const hasEnded = $derived(run.release !== undefined && run.release !== 'current');
  const official = $derived(releases.value?.find(({ supersededAt }) => !supersededAt));
</script>

{#if run.state === 'failed'}
  <Notice tone="danger">{run.failure} {KEPT}</Notice>
{:else if run.state === 'interrupted'}
  <Notice tone="warning">Milkrun ended during this run. {KEPT}</Notice>
{/if}
{#if run.report?.note}<Notice>{run.report.note}</Notice>{/if}
{#if hasEnded && releases.isLoaded}
  <Notice tone="warning">
    This plan is {run.release}.
    {#if official}
      The day's official one is <a href={linkTo('plan', { run: official.runId })}>run {official.runNumber}</a>.
    {:else}
      The day has no official one.
    {/if}
  </Notice>
{/if}
{#if changed.words}
  <Notice tone="warning" actions={whenOutdated}>
    Its inputs have changed since this plan was made: the {changed.words}.
  </Notice>
{/if}
{#if unsavedOrders.length > 0}
  <Notice tone="warning">
    This plan does not know of {formatCount(unsavedOrders.length, 'unsaved row')} among the day's orders.
    {#snippet actions()}<Button onclick={() => goToRow(unsavedOrders[0])}>Show</Button>{/snippet}
  </Notice>
{/if}
