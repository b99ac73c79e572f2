<script lang="ts">
  import { untrack } from 'svelte';
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import type { Period } from '../../../src-main/domain/period.ts';
  import { DESIGN_DEFAULTS } from '../../../src-main/domain/regular-design.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import DateInput from '../../ui/DateInput.svelte';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';

  /** Two working weeks show how quantities vary, and leave time to plan each day well. */
  const USUAL_DAYS = 10;
  const PLACES = ['from', 'to', 'slotMin', 'timeLimitSec', 'frequency.leastPerWeek', 'frequency.mostStockDays'];

  interface Props {
    proposal: ResultOf<'regular.proposal'>;
    period: Period;
    onclose: () => void;
  }

  let { proposal, period, onclose }: Props = $props();

  const { design, dates, today } = untrack(() => proposal);
  const last = design?.request;
  const coming = dates.filter((date) => date >= today);
  const usual = coming.length >= USUAL_DAYS ? coming.slice(0, USUAL_DAYS) : dates.slice(-USUAL_DAYS);

  let from = $state(untrack(() => period.from) ?? last?.from ?? usual.at(0) ?? '');
  let to = $state(untrack(() => period.to) ?? last?.to ?? usual.at(-1) ?? '');
  let slotMin = $state<number | null>(last?.slotMin ?? DESIGN_DEFAULTS.slotMin);
  let timeLimitSec = $state<number | null>(last?.timeLimitSec ?? DESIGN_DEFAULTS.timeLimitSec);
  let choosesDays = $state(last?.frequency !== undefined);
  let leastPerWeek = $state<number | null>(last?.frequency?.leastPerWeek ?? 2);
  let mostStockDays = $state<number | null>(last?.frequency?.mostStockDays ?? 2);
  let levelsDocks = $state(last?.frequency?.levelsDocks ?? true);

  const count = $derived(dates.filter((date) => from <= date && date <= to).length);

  async function start(): Promise<void> {
    const frequency = { leastPerWeek: leastPerWeek ?? 0, mostStockDays: mostStockDays ?? 0, levelsDocks };
    const limits = { slotMin: slotMin ?? 0, timeLimitSec: timeLimitSec ?? 0 };
    await call('regular.design', { from, to, ...limits, frequency: choosesDays ? frequency : undefined });
    go('regular', { tab: 'proposal' });
    onclose();
  }
</script>

<FormDialog title="Design regular routes" submitLabel="Design" width={520} places={PLACES} onsubmit={start} {onclose}>
  {#snippet children(faultAt)}
    <p>
      {#if dates.length === 0}
        No day has orders yet. Import a week’s orders or call-offs under Days first.
      {:else}
        Milkrun looks for the routes that cost least over all these days, past or coming. Nothing changes until you
        adopt them.{design ? ' The present proposal is replaced.' : ''}
      {/if}
    </p>
    <div class="pair">
      <Field label="First day" error={faultAt('from')}>
        {#snippet children(control)}<DateInput {...control} bind:value={from} />{/snippet}
      </Field>
      <Field label="Last day" hint="{formatCount(count, 'day has', 'days have')} orders." error={faultAt('to')}>
        {#snippet children(control)}<DateInput {...control} bind:value={to} />{/snippet}
      </Field>
      <Field label="Slot, in minutes" hint="Longer slots cost less." error={faultAt('slotMin')}>
        {#snippet children(control)}<NumberInput {...control} bind:value={slotMin} />{/snippet}
      </Field>
      <Field label="Time limit, in seconds" hint="You can stop at any time." error={faultAt('timeLimitSec')}>
        {#snippet children(control)}<NumberInput {...control} bind:value={timeLimitSec} />{/snippet}
      </Field>
    </div>
    <label><input type="checkbox" bind:checked={choosesDays} /> Also choose each supplier’s weekdays</label>
    {#if choosesDays}
      <div class="pair">
        <Field label="Least visits a week" error={faultAt('frequency.leastPerWeek')}>
          {#snippet children(control)}<NumberInput {...control} bind:value={leastPerWeek} />{/snippet}
        </Field>
        <Field
          label="Most days of stock"
          hint="The working days by which a call-off may come early."
          error={faultAt('frequency.mostStockDays')}
        >
          {#snippet children(control)}<NumberInput {...control} bind:value={mostStockDays} />{/snippet}
        </Field>
      </div>
      <label>
        <input type="checkbox" bind:checked={levelsDocks} /> Level the freight at the plant’s docks over the week
      </label>
    {/if}
  {/snippet}
</FormDialog>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: start;
    gap: var(--space-3);
  }
</style>
