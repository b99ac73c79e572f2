<script lang="ts" module>
  /**
   * The last choice is kept so that the navigation leads back to the day being worked on. It lapses on the next
   * morning.
   */
  let lastChoice = $state.raw<{ date: string; scenario?: string; madeOn: string }>();
</script>

<script lang="ts">
  import { getLocalTimeZone, parseDate, today as todayIn } from '@internationalized/date';
  import Copy from '@lucide/svelte/icons/copy';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { z } from 'zod';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Page from '../../ui/Page.svelte';
  import CopyDayDialog from './CopyDayDialog.svelte';
  import { chosenScenario } from './day.ts';
  import DayCalendar from './DayCalendar.svelte';
  import DayRuns from './DayRuns.svelte';
  import DayView from './DayView.svelte';
  import { openScenarioFile } from './scenario-files.ts';

  const readToday = (): string => todayIn(getLocalTimeZone()).toString();
  let today = $state(readToday());
  let isCopying = $state(false);

  const asked = $derived(z.iso.date().safeParse(place.parameter('date')).data);
  const choice = $derived(
    asked
      ? { date: asked, scenario: place.parameter('scenario') }
      : lastChoice?.madeOn === today
        ? lastChoice
        : undefined,
  );
  const date = $derived(choice?.date ?? today);
  const answer = query('days.get', () => ({ date }), ['days', 'runs']);
  /** The previous day stays in view while the next one is read, so that nothing flickers. */
  const day = $derived(answer.value);
  const scenario = $derived(day && chosenScenario(day, Number(choice?.scenario)));

  $effect(() => {
    if (asked) lastChoice = { date: asked, scenario: place.parameter('scenario'), madeOn: readToday() };
  });
</script>

<svelte:window onfocus={() => (today = readToday())} />

<Page title="Days">
  {#snippet beside()}
    {#if date !== today}<Button onclick={() => go('days', { date: today })}>Go to today</Button>{/if}
  {/snippet}
  {#snippet actions()}
    <Button icon={Copy} onclick={() => (isCopying = true)}>Copy a day…</Button>
    <Button icon={FolderOpen} onclick={openScenarioFile}>Open scenario file…</Button>
  {/snippet}
  <div class="columns">
    <div class="stack">
      <DayCalendar selected={date} {today} />
      {#if scenario?.run}<DayRuns {scenario} />{/if}
    </div>
    {#if day}<DayView {day} {scenario} />{:else if answer.error}<Notice tone="danger">
        {answer.error.message}
      </Notice>{/if}
  </div>
</Page>

{#if isCopying}
  <CopyDayDialog
    dates={scenario || !day?.dayBefore
      ? { from: date, to: parseDate(date).add({ days: 1 }).toString() }
      : { from: day.dayBefore, to: date }}
    onclose={() => (isCopying = false)}
  />
{/if}

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 226px minmax(0, 1fr);
    gap: var(--space-3);
    min-height: 0;
  }
</style>
