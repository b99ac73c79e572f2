<script lang="ts">
  import { untrack } from 'svelte';
  import type { ShownLeg } from '../../../src-main/app/travel/commands.ts';
  import type { Correction } from '../../../src-main/domain/roads.ts';
  import { call } from '../../client/client.ts';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { describeLeg } from './leg-words.ts';
  import NumberField from './NumberField.svelte';

  interface Props {
    title: string;
    /** A new correction is passed in without figures. */
    correction: Correction;
    uncorrected?: ShownLeg;
    onclose: () => void;
  }

  let { title, correction, uncorrected, onclose }: Props = $props();
  const form = $state(untrack(() => ({ ...correction, noWay: correction.noWay === true, bothWays: false })));

  function save(): Promise<void> {
    const { from, to, km, minutes, tollKm, noWay, note, bothWays } = form;
    const figures = noWay
      ? { noWay }
      : { km: km ?? undefined, minutes: minutes ?? undefined, tollKm: tollKm ?? undefined };
    return call('travel.correct', { from, to, ...figures, note: note?.trim() || undefined, bothWays });
  }
</script>

<FormDialog
  {title}
  submitLabel="Save"
  width={560}
  places={['km', 'minutes', 'tollKm', 'note']}
  onsubmit={save}
  {onclose}
>
  {#snippet children(faultAt)}
    <p class="muted">{describeLeg(uncorrected)}. A correction holds for all vehicle types that may go there.</p>
    {#if uncorrected?.isBarred}
      <Notice tone="warning">
        No correction sends it there. If the map is wrong, move the place to a road that it can reach, under Places.
      </Notice>
    {/if}
    <div class="figures">
      <NumberField
        label="Distance km"
        hint="Left empty, it stays."
        error={faultAt('km')}
        disabled={form.noWay}
        bind:value={form.km}
      />
      <NumberField
        label="Time min"
        hint="Left empty, it follows the distance."
        error={faultAt('minutes')}
        disabled={form.noWay}
        bind:value={form.minutes}
      />
      <NumberField
        label="Toll km"
        hint="Left empty, they stay."
        error={faultAt('tollKm')}
        disabled={form.noWay}
        bind:value={form.tollKm}
      />
    </div>
    <label class="row"><input type="checkbox" bind:checked={form.noWay} />There is no direct way</label>
    <label class="row"><input type="checkbox" bind:checked={form.bothWays} />The same for the way back</label>
    <Field label="Note" error={faultAt('note')}>
      {#snippet children(control)}<input {...control} bind:value={form.note} />{/snippet}
    </Field>
  {/snippet}
</FormDialog>

<style>
  .figures {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
  }
</style>
