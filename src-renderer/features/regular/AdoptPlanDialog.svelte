<script lang="ts">
  import { untrack } from 'svelte';
  import { weekdayName } from '../../../src-main/domain/cells/dates.ts';
  import { WEEKDAYS, weekdayOf } from '../../../src-main/domain/company.ts';
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { addDays } from '../../../src-main/domain/period.ts';
  import { DESIGN_DEFAULTS } from '../../../src-main/domain/regular-design.ts';
  import { WORKING_DAYS } from '../../../src-main/domain/regular/regular-stops.ts';
  import type { RunRecord } from '../../../src-main/domain/run-record.ts';
  import { call } from '../../client/client.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import DateInput from '../../ui/DateInput.svelte';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';

  const PLACES = ['from', 'slotMin'];

  let { run, onclose }: { run: RunRecord; onclose: () => void } = $props();

  const date = untrack(() => run.date);
  let from = $state(addDays(date, 1));
  let weekdays = $state(WORKING_DAYS.includes(weekdayOf(date)) ? [...WORKING_DAYS] : [weekdayOf(date)]);
  let slotMin = $state<number | null>(DESIGN_DEFAULTS.slotMin);

  async function adopt(): Promise<void> {
    if (weekdays.length === 0) throw new InputError('Tick at least one weekday.');
    const seen = { runId: run.id, revision: run.revision ?? '' };
    await call('regular.adoptPlan', { ...seen, from, weekdays: weekdays.toSorted(), slotMin: slotMin ?? 0 });
    go('regular', { tab: 'week' });
  }
</script>

<FormDialog title="Adopt as regular routes" submitLabel="Adopt" places={PLACES} onsubmit={adopt} {onclose}>
  {#snippet children(faultAt)}
    <p>Each trip becomes a regular route, with a slot around each stop. They replace any others on these weekdays.</p>
    <fieldset class="toolbar">
      <legend>Weekdays</legend>
      {#each WEEKDAYS as day (day)}
        <label><input type="checkbox" value={day} bind:group={weekdays} /> {weekdayName(day)}</label>
      {/each}
    </fieldset>
    <Field label="From" error={faultAt('from')}>
      {#snippet children(control)}<DateInput {...control} bind:value={from} />{/snippet}
    </Field>
    <Field label="Slot, in minutes" error={faultAt('slotMin')}>
      {#snippet children(control)}<NumberInput {...control} bind:value={slotMin} />{/snippet}
    </Field>
  {/snippet}
</FormDialog>

<style>
  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }
</style>
