<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../../client/client.ts';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import { neededClock, type Day } from './day.ts';
  import SupplierField from './SupplierField.svelte';

  let { day, supplier: given, onclose }: { day: Day; supplier?: string; onclose: () => void } = $props();
  let supplier = $state(untrack(() => given ?? ''));
  let at = $state('');

  const note = async (): Promise<void> =>
    call('today.noteClosing', { date: day.date, supplier, atMin: neededClock(at, day, 'atMin') });
</script>

<FormDialog title="A supplier closes early" submitLabel="Note" places={['supplier', 'atMin']} onsubmit={note} {onclose}>
  {#snippet children(faultAt)}
    <SupplierField {day} error={faultAt('supplier')} bind:value={supplier} />
    <Field label="Closes at" hint="For this day only." error={faultAt('atMin')}>
      {#snippet children(control)}<input {...control} autocomplete="off" bind:value={at} />{/snippet}
    </Field>
  {/snippet}
</FormDialog>
