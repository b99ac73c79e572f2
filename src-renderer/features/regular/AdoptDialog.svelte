<script lang="ts">
  import { untrack } from 'svelte';
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import { addDays } from '../../../src-main/domain/period.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import DateInput from '../../ui/DateInput.svelte';
  import Field from '../../ui/Field.svelte';
  import { formatDay } from '../../ui/format.ts';
  import FormDialog from '../../ui/FormDialog.svelte';
  import { toast } from '../../ui/toasts.svelte.ts';

  let { proposal, onclose }: { proposal: ResultOf<'regular.proposal'>; onclose: () => void } = $props();

  const { dates, today } = untrack(() => proposal);
  let from = $state(dates.find((date) => date > today) ?? addDays(today, 1));
  const moves = query('regular.countMoves', () => ({ from }), ['days']);

  async function adopt(): Promise<void> {
    const date = from;
    await call('regular.adopt', { from: date });
    toast('success', `The routes hold from ${formatDay(date)}`, 'Plan each day under Days, and it keeps to them.');
    go('regular', { tab: 'week' });
  }
</script>

<FormDialog title="Adopt the proposal" submitLabel="Adopt" places={['from']} onsubmit={adopt} {onclose}>
  {#snippet children(faultAt)}
    <Field label="From" hint="Any present routes end on the day before." error={faultAt('from')}>
      {#snippet children(control)}<DateInput {...control} bind:value={from} />{/snippet}
    </Field>
    {#if moves.isLoaded && moves.value}
      <p>
        {formatCount(moves.value, 'coming call-off moves', 'coming call-offs move')} to the supplier’s last regular day that
        is still in time. Released days stay as they are.
      </p>
    {/if}
  {/snippet}
</FormDialog>
