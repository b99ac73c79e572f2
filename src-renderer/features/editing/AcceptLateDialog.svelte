<!-- Shows how late a supplier's freight that stays behind would be, and takes the dispatcher's word for it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { readTyped } from '../../../src-main/domain/cells/regional.ts';
  import { describeChange } from '../../../src-main/domain/edit-words.ts';
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { nameIn, type Lookups } from '../../../src-main/domain/lookups.ts';
  import { dueMinOf, toMinutesOnShift } from '../../../src-main/domain/order-times.ts';
  import type { Override } from '../../../src-main/domain/overrides.ts';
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
  const submission = new Submission(() => ['until']);
  let note = $state('');
  let until = $state('');

  /**
   * If the plan has no place for the freight, the dispatcher types the time, and planning again may then find a place.
   */
  function typedOverride(): Override {
    const { window } = lookups.scenario.depot;
    const refuse = (cause: string): InputError => new InputError([{ place: 'until', cause }]);
    const reading = readTyped(until.trim(), { kind: 'time' });
    if (!('value' in reading) || typeof reading.value !== 'string') throw refuse('Give a time, such as 14:30.');
    const dueBy = toMinutesOnShift(reading.value, window);
    const orders = editing.run.plan.unassigned
      .flatMap(({ order }) => lookups.orders.get(order) ?? [])
      .filter((order) => order.supplier === supplier && dueMinOf(order, window) < dueBy);
    if (orders.length === 0) throw refuse('That is no later than the freight is due.');
    return { kind: 'acceptLate', supplier, orders: orders.map(({ id }) => id), dueBy };
  }

  async function accept(): Promise<void> {
    const override = offer.value?.override ?? typedOverride();
    await editing.acceptLate({ ...override, note: note.trim() || undefined }, supplier);
    onclose();
  }

  const isAnswered = $derived(offer.isLoaded || offer.error !== undefined);
  const onsubmit = (): void => void (isAnswered && submission.send(accept));
</script>

<Dialog title="Accept {nameIn(lookups.suppliers, supplier)} as late" width={560} {onclose} {onsubmit}>
  <div role="status">
    {#if offer.error}
      <Notice tone="warning"><Lines text={offer.error.message} /></Notice>
    {:else if offer.value}
      <Notice tone="warning">
        <Lines text={offer.value.lateness.join('\n')} />
        <p>
          That is the earliest in this plan. <strong>{describeChange(standing.totals, offer.value.totals)}.</strong>
        </p>
        {#if offer.value.displaced.length > 0}
          <p><strong>To make room, this would stay behind:</strong></p>
          <Lines text={offer.value.displaced.join('\n')} />
        {/if}
      </Notice>
    {:else}
      <Notice>Looking for the earliest place in this plan…</Notice>
    {/if}
  </div>
  {#if offer.error}
    <Field
      label="It may be late until"
      hint="Then plan again, which may find a place."
      error={submission.faultAt('until')}
    >
      {#snippet children(control)}<input {...control} placeholder="14:30" bind:value={until} />{/snippet}
    </Field>
  {/if}
  <Field label="Note (optional)" hint="It is kept with the plan, and printed on the day summary.">
    {#snippet children(control)}
      <input {...control} placeholder="Who agreed, or why it can wait" maxlength="500" bind:value={note} />
    {/snippet}
  </Field>
  {#if submission.otherFaults}<Notice tone="danger"><Lines text={submission.otherFaults} /></Notice>{/if}
  {#snippet actions()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!isAnswered} aria-busy={submission.isBusy}>Accept as late</Button>
  {/snippet}
</Dialog>
