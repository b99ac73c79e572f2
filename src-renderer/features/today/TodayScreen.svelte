<script lang="ts" module>
  /**
   * The last choice is kept so that the navigation leads back to the day being rehearsed. It lapses on the next
   * morning.
   */
  let lastChoice = $state.raw<{ date?: string; at?: string; madeOn: string }>();
</script>

<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { z } from 'zod';
  import { MINUTES_PER_DAY } from '../../../src-main/domain/clock.ts';
  import { daysBetween } from '../../../src-main/domain/period.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, linkTo, place } from '../../shell/navigation.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import DateInput from '../../ui/DateInput.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatLongDay } from '../../ui/format.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { agreesToPlan } from '../unfinished/left-out.svelte.ts';
  import { clockText, readClock } from './day.ts';
  import DayBoard from './DayBoard.svelte';
  import ReplanReview from './ReplanReview.svelte';
  import { wallClock } from './wall-clock.svelte.ts';

  /** A night shift ends on the next day, so the clock of a past day stops at the end of the day after it. */
  const LAST_MIN = 2 * MINUTES_PER_DAY - 1;

  const wall = wallClock();
  const asked = $derived({ date: z.iso.date().safeParse(place.parameter('date')).data, at: place.parameter('at') });
  const choice = $derived(asked.date ? asked : lastChoice?.madeOn === wall.date ? lastChoice : undefined);
  const which = query('today.which', () => ({ date: wall.date, nowMin: wall.minute }), ['runs']);
  const date = $derived(choice?.date ?? which.value ?? wall.date);
  const heldMin = $derived(z.coerce.number().min(0).max(LAST_MIN).safeParse(choice?.at).data);
  const wallMin = $derived(daysBetween(date, wall.date) * MINUTES_PER_DAY + wall.minute);
  const nowMin = $derived(heldMin ?? Math.max(0, Math.min(LAST_MIN, wallMin)));

  const answer = query('today.get', () => ({ date, nowMin }), ['days', 'runs', 'history', 'company', 'travel']);
  /**
   * The previous minute's view stays on screen while the next is read, so that nothing flickers and no typing is lost.
   */
  const day = $derived(answer.value?.date === date ? answer.value : undefined);
  let reviewed = $state<string>();

  $effect(() => {
    if (asked.date) lastChoice = { ...asked, madeOn: wall.date };
  });

  /** What is being typed into the clock. The passing of a minute must not write over it. */
  let typed = $state<string>();

  function hold(): Promise<void> {
    return attempt('The clock was not set', async () => {
      const text = typed;
      typed = undefined;
      if (day) go('today', { date, at: text === undefined ? Math.floor(day.nowMin) : readClock(text, day) });
    });
  }

  function backToNow(): void {
    lastChoice = undefined;
    go('today');
  }

  function replan(): Promise<void> {
    return attempt('The day was not re-planned', async () => {
      if (await agreesToPlan(date, [day?.run.scenarioId])) reviewed = (await call('today.replan', { date, nowMin })).id;
    });
  }
</script>

<Page title="Today">
  {#snippet beside()}
    <DateInput
      aria-label="Day"
      style="width: 132px"
      bind:value={() => date, (next) => next && next !== date && go('today', { date: next })}
    />
    {#if day}
      <input
        class="clock"
        aria-label="Clock"
        title="Type a time to rehearse the day"
        autocomplete="off"
        bind:value={() => typed ?? clockText(day.nowMin), (text) => (typed = text)}
        onfocus={({ currentTarget }) => currentTarget.select()}
        onblur={() => typed !== undefined && hold()}
        onkeydown={({ key }) => key === 'Enter' && hold()}
      />
      {#if day.nowMin >= MINUTES_PER_DAY}<Badge>Next day</Badge>{/if}
    {/if}
    {#if heldMin !== undefined}<Badge tone="warning">Clock held</Badge>{/if}
    {#if heldMin !== undefined || date !== (which.value ?? wall.date)}<Button onclick={backToNow}>
        Back to now
      </Button>{/if}
    {#if day}<a href={linkTo('plan', { run: day.run.id })}>Run {day.run.number}</a>{/if}
  {/snippet}
  {#snippet actions()}
    {#if day}
      <Button variant={day.risks.length > 0 ? 'primary' : 'plain'} icon={RefreshCw} onclick={replan}>
        Re-plan from now
      </Button>
    {/if}
  {/snippet}
  {#if day}
    {#key date}<DayBoard {day} onreview={(runId) => (reviewed = runId)} />{/key}
  {:else}
    <Loaded query={answer}>
      <Panel label="Today">
        <EmptyState icon={Clock} title="No plan is released for {formatLongDay(date)}">
          Plan the day and release it. Then follow it here, and note what drivers and suppliers report.
          {#snippet actions()}<Button variant="primary" onclick={() => go('days', { date })}>
              Go to the day
            </Button>{/snippet}
        </EmptyState>
      </Panel>
    </Loaded>
  {/if}
</Page>

{#if reviewed}<ReplanReview runId={reviewed} onclose={() => (reviewed = undefined)} />{/if}

<style>
  .clock {
    width: 68px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    text-align: center;
  }
  a {
    white-space: nowrap;
  }
</style>
