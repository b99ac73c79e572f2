<script lang="ts">
  import { untrack } from 'svelte';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import DateInput from '../../ui/DateInput.svelte';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import Notice from '../../ui/Notice.svelte';

  let { dates, onclose }: { dates: { from: string; to: string }; onclose: () => void } = $props();
  const form = $state({ ...untrack(() => dates), withWhatIfs: false });
  const source = query('days.list', () => ({ from: form.from, to: form.from }), ['days']);
  const replaced = query('days.countReplaced', () => ({ date: form.to }), ['days']);
  const archived = query('days.archivedOrders', () => ({ date: form.from }), ['days', 'company']);
  const unsaved = query('unfinished.list', () => ({ table: 'orders' as const, date: form.from }), ['unfinished']);
  const orders = $derived((source.isLoaded && source.value?.days[0]?.orders) || 0);

  async function copy(): Promise<void> {
    const { date, id } = await call('days.copy', form);
    go('days', { date, scenario: id });
  }
</script>

<FormDialog title="Copy a day" submitLabel="Copy" places={['from', 'to']} onsubmit={copy} {onclose}>
  {#snippet children(faultAt)}
    <div class="dates">
      <Field label="From" hint={formatCount(orders, 'order')} error={faultAt('from')}>
        {#snippet children(control)}<DateInput {...control} bind:value={form.from} />{/snippet}
      </Field>
      <Field label="To" error={faultAt('to')}>
        {#snippet children(control)}<DateInput {...control} bind:value={form.to} />{/snippet}
      </Field>
    </div>
    <label class="row"><input type="checkbox" bind:checked={form.withWhatIfs} />Copy its what-ifs too</label>
    <p class="muted">
      The orders are copied. Plans, and exceptions made for that one day, are not. Filling the day afterwards gives it
      the standing orders of its own weekday.
    </p>
    {#if archived.isLoaded && archived.value}<Notice tone="warning">The copy leaves out {archived.value}.</Notice>{/if}
    {#if unsaved.isLoaded && unsaved.value?.length}
      <Notice tone="warning">
        The copy leaves out what is typed in {formatCount(unsaved.value.length, 'unsaved row')}.
      </Notice>
    {/if}
    {#if replaced.isLoaded && replaced.value && form.from !== form.to}
      <Notice tone="warning">The copy replaces {formatCount(replaced.value, 'order')} of that day.</Notice>
    {/if}
  {/snippet}
</FormDialog>

<style>
  .dates {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-3);
  }
</style>
