<!-- Shows how late a supplier's freight that stays behind would be, and takes the dispatcher's word for it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { describeChange } from '../../../src-main/domain/edit-words.ts';
  import { nameIn, type Lookups } from '../../../src-main/domain/lookups.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { Submission } from '../../ui/submission.svelte.ts';
  import { getEditing } from './editing.svelte.ts';

  let { lookups, supplier, onclose }: { lookups: Lookups; supplier: string; onclose: () => void } = $props();
  const editing = getEditing();
  const [seen, standing] = untrack(() => [editing.seen, editing.standing] as const);
  const offer = query('edits.offerLateness', () => ({ ...seen, supplier }), []);
  const submission = new Submission(() => []);
  let note = $state('');

  function onsubmit(): void {
    const override = offer.value?.override;
    if (!override) return;
    void submission.send(() =>
      editing.acceptLate({ ...override, note: note.trim() || undefined }, supplier).then(onclose),
    );
  }
</script>

<Dialog title="Accept {nameIn(lookups.suppliers, supplier)} as late" width={560} {onclose} {onsubmit}>
  <div role="status">
    {#if offer.error}
      <Notice tone="danger"><Lines text={offer.error.message} /></Notice>
    {:else if offer.value}
      <Notice tone="warning">
        <Lines text={offer.value.lateness.join('\n')} />
        <p>
          That is the earliest in this plan. <strong>{describeChange(standing.totals, offer.value.totals)}.</strong>
        </p>
      </Notice>
    {:else}
      <Notice>Looking for the earliest place in this plan…</Notice>
    {/if}
  </div>
  {#if !offer.error}
    <Field label="Note (optional)" hint="It is kept with the plan, and printed on the day summary.">
      {#snippet children(control)}
        <input {...control} placeholder="Who agreed, or why it can wait" maxlength="500" bind:value={note} />
      {/snippet}
    </Field>
  {/if}
  {#if submission.otherFaults}<Notice tone="danger"><Lines text={submission.otherFaults} /></Notice>{/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!offer.value} aria-busy={submission.isBusy}>
      Accept as late
    </Button>
  {/snippet}
</Dialog>
