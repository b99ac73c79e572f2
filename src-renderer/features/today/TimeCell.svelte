<!-- One moment of a truck's day. A click notes it for now; typing notes, corrects or clears it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { MomentView, StepView } from '../../../src-main/domain/today/trucks.ts';
  import { call } from '../../client/client.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { clockText, readClock, type Day } from './day.ts';

  let { day, vehicle, step, timed }: { day: Day; vehicle: string; step: StepView; timed: MomentView } = $props();
  const label = $derived(`${step.name}${step.trip > 0 ? `, trip ${step.trip + 1}` : ''}: ${timed.moment}`);
  const reported = $derived(timed.isReported ? clockText(timed.expectedMin) : '');
  let input: HTMLInputElement;

  async function note(minutes: () => number | undefined): Promise<void> {
    const { date, nowMin } = day;
    const { trip, stop } = step;
    await attempt('The time was not noted', async () => {
      try {
        await call('today.noteTime', {
          date,
          nowMin,
          vehicle,
          trip,
          stop,
          moment: timed.moment,
          atMin: minutes() ?? null,
        });
      } catch (error) {
        // The field must not show a time that is not stored.
        input.value = reported;
        throw error;
      }
    });
  }

  function tick(): void {
    input.focus();
    void note(() => Math.floor(day.nowMin));
  }
</script>

<div class="row">
  <input
    bind:this={input}
    aria-label={label}
    autocomplete="off"
    value={reported}
    placeholder={clockText(Math.round(timed.expectedMin))}
    onfocus={() => input.select()}
    onchange={() => note(() => readClock(input.value, day))}
  />
  {#if timed.isReported}
    <span class="noted" role="img" aria-label="Reported"><Check size={15} strokeWidth={3} /></span>
  {:else}
    <button type="button" aria-label="{label} now" onclick={tick}>Now</button>
  {/if}
</div>

<style>
  .row {
    gap: var(--space-1);
  }
  input {
    width: 58px;
    font-weight: 600;
  }
  input::placeholder {
    font-weight: 400;
  }
  button {
    width: 38px;
    height: var(--control-height);
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--accent-text);
    font-weight: 500;
  }
  button:hover {
    background: var(--hover);
  }
  .noted {
    display: grid;
    width: 38px;
    place-items: center;
    color: var(--success);
  }
</style>
