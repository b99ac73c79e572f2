<!-- Two dates, and the usual periods that end today. -->
<script lang="ts">
  import { addDays, type Period } from '../../../src-main/domain/period.ts';
  import DateInput from '../../ui/DateInput.svelte';

  const USUAL = { 'Last 7 days': 7, 'Last 4 weeks': 28, 'Last 3 months': 91, 'Last 12 months': 365 };

  let { period, onchange }: { period: Period; onchange: (period: Period) => void } = $props();

  // Swedish writes dates as ISO 8601 does.
  const today = new Date().toLocaleDateString('sv');
  const periods: [string, Period][] = [
    ['All days', {}],
    ...Object.entries(USUAL).map(([name, days]): [string, Period] => [
      name,
      { from: addDays(today, 1 - days), to: today },
    ]),
  ];
  const chosen = $derived(periods.findIndex(([, { from, to }]) => from === period.from && to === period.to));

  function set(end: keyof Period, date: string): void {
    if (date !== (period[end] ?? '')) onchange({ from: period.from, to: period.to, [end]: date || undefined });
  }
</script>

<div class="row" role="group" aria-label="Days">
  <select aria-label="Period" bind:value={() => chosen, (at) => onchange(periods[at][1])}>
    {#each periods as [name], at (name)}<option value={at}>{name}</option>{/each}
    {#if chosen < 0}<option value={-1} disabled>These days</option>{/if}
  </select>
  <DateInput aria-label="From" bind:value={() => period.from ?? '', (date) => set('from', date)} />
  <span class="muted">to</span>
  <DateInput
    aria-label="To"
    aria-invalid={!!period.from && !!period.to && period.to < period.from}
    bind:value={() => period.to ?? '', (date) => set('to', date)}
  />
</div>

<style>
  div {
    flex: none;
  }
  div :global(input) {
    width: 124px;
  }
</style>
