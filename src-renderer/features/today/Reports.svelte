<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Phone from '@lucide/svelte/icons/phone';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Reported } from '../../../src-main/domain/today/reports.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Prose from '../../ui/Prose.svelte';
  import Scroller from '../../ui/Scroller.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Day, Hearing } from './day.ts';
  import './list.css';

  let { day, onhear }: { day: Day; onhear: (hearing: Hearing) => void } = $props();

  function correctionOf(event: Reported): Hearing | undefined {
    if (event.kind === 'breakdown') return { kind: 'breakdown', vehicle: event.vehicle };
    if (event.kind === 'time') return event.isEstimate ? { kind: 'delay', vehicle: event.vehicle } : undefined;
    if (event.kind === 'closes') return { kind: 'closes', supplier: event.supplier };
    if (event.kind !== 'ready') return undefined;
    return { kind: 'ready', supplier: day.orders.find(({ id }) => id === event.order)?.supplier };
  }

  const remove = (id: string): Promise<void> =>
    attempt('The report was not taken back', () => call('today.removeReport', { date: day.date, id }));
</script>

{#if day.reports.length === 0}
  <EmptyState icon={Phone} title="Nothing has been reported">
    Delays, breakdowns, changed loads and late orders are listed here, where you can correct them.
  </EmptyState>
{:else}
  <Scroller label="Reports">
    <ul class="day-list">
      {#each [...day.reports].reverse() as { id, event, words } (id)}
        {@const correction = correctionOf(event)}
        <li>
          <div class="row">
            <p class="words"><Prose text={words} /></p>
            {#if correction}
              <Button variant="quiet" icon={Pencil} aria-label="Correct: {words}" onclick={() => onhear(correction)} />
            {/if}
            <Button variant="quiet" icon={Trash} aria-label="Take back: {words}" onclick={() => remove(id)} />
          </div>
        </li>
      {/each}
    </ul>
  </Scroller>
{/if}
