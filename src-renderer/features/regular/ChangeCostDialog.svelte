<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { formatCost } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';

  let { own, usual, onclose }: { own?: number; usual: number; onclose: () => void } = $props();
  let changeCost = $state<number | null>(untrack(() => own ?? usual));

  async function save(): Promise<void> {
    if (changeCost === null || !(changeCost >= 0))
      throw new InputError([{ place: 'changeCost', cause: 'Enter 0 or more.' }]);
    await call('company.change', { label: 'Change the cost of a change', rules: { changeCost } });
    onclose();
  }
</script>

<FormDialog title="Cost of a change" submitLabel="Save" places={['changeCost']} onsubmit={save} {onclose}>
  {#snippet children(faultAt)}
    <p>
      A plan moves a supplier to another route, or out of its slot, only where a rule demands it or that saves more than
      this. Nobody is paid it, so it is no part of a plan’s cost.
    </p>
    <Field
      label="Cost of a change"
      hint="{formatCost(usual)} is what 50 km cost your fleet. At 0, every day is planned freely."
      error={faultAt('changeCost')}
    >
      {#snippet children(control)}<NumberInput {...control} bind:value={changeCost} />{/snippet}
    </Field>
  {/snippet}
</FormDialog>
