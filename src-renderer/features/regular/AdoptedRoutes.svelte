<!-- The routes that are in force on one date: today, or one on which they change. -->
<script lang="ts">
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import type { MasterData } from '../../../src-main/domain/company.ts';
  import { addDays } from '../../../src-main/domain/period.ts';
  import { isValidOn, type RegularStop } from '../../../src-main/domain/regular/regular-stops.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Field from '../../ui/Field.svelte';
  import { formatDay } from '../../ui/format.ts';
  import RoutesEditor from './RoutesEditor.svelte';

  let { master, stops, today }: { master: MasterData; stops: RegularStop[]; today: string } = $props();
  let chosen = $state<string>();

  const changes = $derived(
    stops.flatMap(({ validFrom, validUntil }) => [validFrom, validUntil && addDays(validUntil, 1)]),
  );
  const dates = $derived(
    [...new Set([today, ...changes.flatMap((date) => (date && date > today ? date : []))])]
      .filter((date) => stops.some((stop) => isValidOn(date, stop)))
      .sort(),
  );
  const date = $derived(dates.find((each) => each === chosen) ?? dates.at(0));
</script>

{#if date}
  <RoutesEditor list="adopted" {master} stops={stops.filter((stop) => isValidOn(date, stop))}>
    {#snippet beside()}
      {#if dates.length > 1}
        <Field label="In force" inline>
          {#snippet children(control)}
            <select {...control} value={date} onchange={({ currentTarget }) => (chosen = currentTarget.value)}>
              {#each dates as each (each)}
                <option value={each}>{each === today ? 'today' : `from ${formatDay(each)}`}</option>
              {/each}
            </select>
          {/snippet}
        </Field>
      {:else if date !== today}
        <span>In force from {formatDay(date)}.</span>
      {/if}
    {/snippet}
  </RoutesEditor>
{:else}
  <EmptyState icon={CalendarClock} title={stops.length > 0 ? 'All regular routes have ended' : 'No regular routes yet'}>
    Every day is planned afresh. With regular routes, a supplier has the same truck at the same hour from day to day.
    Let Milkrun design them from a week’s orders, adopt a plan on the Plan screen, or enter those that you drive.
    {#snippet actions()}
      <Button onclick={() => go('regular', { tab: 'stops' })}>Type or import them</Button>
    {/snippet}
  </EmptyState>
{/if}
