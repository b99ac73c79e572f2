<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import { clockText, neededClock, type Day } from './day.ts';
  import SupplierField from './SupplierField.svelte';

  let { day, vehicle, onclose }: { day: Day; vehicle: string; onclose: () => void } = $props();
  const truck = untrack(() => day.trucks.find((each) => each.vehicle === vehicle));
  /** The dialog edits the truck's last breakdown, unless that is over, in which case it reports a new one. */
  const known = untrack(() =>
    day.reports
      .flatMap(({ event }) => (event.kind === 'breakdown' && event.vehicle === vehicle ? [event] : []))
      .find(({ untilMin = Infinity }) => untilMin >= day.nowMin),
  );

  let at = $state(untrack(() => clockText(known?.atMin ?? day.nowMin)));
  let until = $state(clockText(known?.untilMin));
  let isForTheDay = $state(known?.untilMin === undefined);
  let isFetched = $state(known?.fetchNear !== undefined);
  let near = $state(untrack(() => day.suppliers.find(({ id }) => id === (known?.fetchNear ?? truck?.near))?.id ?? ''));

  async function note(): Promise<void> {
    const { date, nowMin } = day;
    const fetchNear = isForTheDay && isFetched ? near : undefined;
    if (fetchNear === '') throw new InputError([{ place: 'fetchNear', cause: 'Choose one.' }]);
    const atMin = neededClock(at, day, 'atMin');
    const untilMin = isForTheDay ? undefined : neededClock(until, day, 'untilMin');
    await call('today.noteBreakdown', { date, nowMin, vehicle, atMin, untilMin, fetchNear });
  }
</script>

<FormDialog
  title="{vehicle} has broken down"
  submitLabel="Note"
  places={['atMin', 'untilMin', 'fetchNear']}
  onsubmit={note}
  {onclose}
>
  {#snippet children(faultAt)}
    <Field label="Since" error={faultAt('atMin')}>
      {#snippet children(control)}<input
          {...control}
          autocomplete="off"
          bind:value={at}
          onfocus={({ currentTarget }) => currentTarget.select()}
        />{/snippet}
    </Field>
    <div role="radiogroup" aria-label="For how long">
      <label class="row"><input type="radio" name="lasting" value={true} bind:group={isForTheDay} />For the day</label>
      <label class="row">
        <input type="radio" name="lasting" value={false} bind:group={isForTheDay} />Until it is repaired
      </label>
    </div>
    {#if !isForTheDay}
      <Field label="Drives again at" hint="Freight aboard waits for the repair." error={faultAt('untilMin')}>
        {#snippet children(control)}<input {...control} autocomplete="off" bind:value={until} />{/snippet}
      </Field>
    {:else if truck?.isLaden || isFetched}
      <label class="row">
        <input type="checkbox" bind:checked={isFetched} />
        Send another truck for {truck?.palletsAboard
          ? `the ${formatCount(truck.palletsAboard, 'pallet')}`
          : 'the freight'} aboard
      </label>
      {#if isFetched}<SupplierField
          {day}
          label="It stands nearest to"
          error={faultAt('fetchNear')}
          bind:value={near}
        />{/if}
    {/if}
    <p class="muted">“Re-plan from now” then gives the stops that it cannot make to other trucks.</p>
  {/snippet}
</FormDialog>

<style>
  label {
    min-height: 26px;
  }
  label input {
    margin: 0;
  }
</style>
