<script lang="ts">
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';
  import type { Day } from './day.ts';

  const USUAL_MIN = [10, 15, 30, 45, 60];

  let { day, vehicle, onclose }: { day: Day; vehicle: string; onclose: () => void } = $props();
  let minutes = $state<number | null>();

  async function note(): Promise<void> {
    if (typeof minutes !== 'number') throw new InputError([{ place: 'minutes', cause: 'Enter a number.' }]);
    await call('today.noteDelay', { date: day.date, nowMin: day.nowMin, vehicle, minutes });
  }

  function choose(usual: number, button: HTMLButtonElement): void {
    minutes = usual;
    button.form?.requestSubmit();
  }
</script>

<FormDialog title="{vehicle} is running late" submitLabel="Note" places={['minutes']} onsubmit={note} {onclose}>
  {#snippet children(faultAt)}
    <Field
      label="Minutes behind its sheet"
      hint="Later times move with it. 0 takes a delay back."
      error={faultAt('minutes')}
    >
      {#snippet children(control)}<NumberInput {...control} bind:value={minutes} />{/snippet}
    </Field>
    <div class="row">
      {#each USUAL_MIN as usual (usual)}
        <Button onclick={({ currentTarget }) => choose(usual, currentTarget)}>{usual} min</Button>
      {/each}
    </div>
  {/snippet}
</FormDialog>
