<!-- Replaces the whole app when the store is damaged or cannot be opened. -->
<script lang="ts">
  import type { StoreState } from '../../../src-main/app/backups/store-keeper.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { confirmAction } from '../../ui/confirm.svelte.ts';
  import { formatMomentWithYear } from '../../ui/format.ts';
  import Lines from '../../ui/Lines.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { askAndRestore, describeContents, restore } from './backup-actions.ts';
  import BackupList from './BackupList.svelte';

  let { state }: { state: StoreState & { kind: 'damaged' | 'refused' } } = $props();
  const listing = query('backups.list', () => ({}), ['backups']);
  /** A store that is refused but not damaged still holds the latest data, so restoring over it asks first. */
  const onrestore = $derived(state.kind === 'damaged' ? restore : askAndRestore);

  async function startAfresh(): Promise<void> {
    const text =
      'Milkrun opens with no data, as on its first start. The damaged file and the backups stay where they are.';
    if (!(await confirmAction({ title: 'Start afresh?', text, action: 'Start afresh' }))) return;
    await attempt('Milkrun could not start afresh', () => call('store.startAfresh', {}));
  }
</script>

<main class="stack">
  {#if state.kind === 'damaged'}
    <h1>Milkrun's data is damaged</h1>
    <Notice tone="danger">
      <p>The file that holds it {state.cause}.</p>
      {#if state.keptAt}<p>It has been set aside, and will not be overwritten:</p>
        <p>{state.keptAt}</p>{/if}
    </Notice>
  {:else}
    <h1>Milkrun cannot open its data</h1>
    <Notice tone="danger"><Lines text={state.message} /></Notice>
  {/if}
  <Loaded query={listing}>
    {#snippet children({ backups, lastGood, secondFolder })}
      {#if state.kind === 'refused'}
        <p>You can also go back to a backup. The present data is kept first.</p>
      {:else if lastGood}
        <p>
          The last good backup is of <strong>{formatMomentWithYear(lastGood.madeAt)}</strong>: {describeContents(
            lastGood,
          )}. What was entered after that has to be entered again.
        </p>
      {:else}
        <p>This workstation has no good backup. Restore one from {secondFolder ?? 'another drive'}, or start afresh.</p>
      {/if}
      <div class="row">
        {#if state.kind === 'refused'}
          <Button variant="primary" onclick={() => call('store.retry', {})}>Try again</Button>
        {:else if lastGood}
          <Button variant="primary" onclick={() => restore(lastGood)}>Restore the last good backup</Button>
        {/if}
        <Button onclick={() => onrestore()}>Restore from a file…</Button>
        {#if state.kind === 'damaged'}<Button onclick={startAfresh}>Start afresh…</Button>{/if}
      </div>
      {#if backups.length > 0}
        <div class="stack list" style:--rows={Math.min(backups.length, 8)}><BackupList {backups} {onrestore} /></div>
      {/if}
    {/snippet}
  </Loaded>
</main>

<style>
  main {
    justify-content: center;
    gap: var(--space-4);
    width: 760px;
    flex: 1;
    margin: 3vh auto;
    overflow-wrap: anywhere;
  }
  h1 {
    font-size: 24px;
  }
  .list {
    /* The three extra rows make room for the panel's heading and the table's header. */
    height: calc((var(--rows) + 3) * var(--control-height));
  }
</style>
