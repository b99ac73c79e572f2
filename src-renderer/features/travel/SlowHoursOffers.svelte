<script lang="ts">
  import { weekdaysText } from '../../../src-main/domain/cells/dates.ts';
  import { toSpan } from '../../../src-main/domain/clock.ts';
  import { LEAST_DAYS, LEAST_LEGS } from '../../../src-main/domain/comparison/learnt-slow-hours.ts';
  import type { SlowHoursOffer } from '../../../src-main/domain/comparison/learnt-slow-hours.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import type { WeeklySlowHours } from '../../../src-main/domain/slow-hours.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { formatPercent, formatSpan } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';

  let { places, records }: { places: Map<string, { id: string; name?: string }>; records: WeeklySlowHours[] } =
    $props();

  const learnt = query('slowHours.offers', () => ({}), ['history', 'runs', 'travel', 'company']);

  const when = ({ weekdays, hours }: SlowHoursOffer): string =>
    `${weekdaysText(weekdays)} ${formatSpan(toSpan(hours))}`;
  const where = (offer: SlowHoursOffer): string =>
    offer.sites ? `around ${offer.sites.map((id) => nameIn(places, id)).join(', ')}` : 'on all roads';

  function adopt(offer: SlowHoursOffer): Promise<void> {
    const { legs, days, ...hours } = offer;
    const usual = `Learnt from ${formatCount(legs, 'leg')}`;
    let name = usual;
    for (let number = 2; records.some((record) => record.name === name); number++) name = `${usual} (${number})`;
    return attempt('The slow hours were not added', () =>
      call('slowHours.save', { label: 'Add slow hours', saves: [{ was: null, record: { ...hours, name } }] }),
    );
  }
</script>

<section aria-label="What the actual times show">
  <h2>What the actual times show</h2>
  {#if learnt.error}
    <p class="muted">They could not be read: {learnt.error.message}</p>
  {:else if !learnt.value}
    <p class="muted" role="status">Reading the returned sheets…</p>
  {:else if learnt.value.offers.length > 0}
    <ul>
      {#each learnt.value.offers as offer (when(offer) + where(offer))}
        <li class="row">
          <Button aria-label="Add {when(offer)} {where(offer)}" onclick={() => adopt(offer)}>Add</Button>
          <span class="elastic">
            <strong>{when(offer)}</strong>
            at {formatPercent(offer.speedFactor)} of the speed {where(offer)}
          </span>
          <span class="muted evidence">{formatCount(offer.legs, 'leg')} on {formatCount(offer.days, 'day')}</span>
        </li>
      {/each}
    </ul>
  {:else if learnt.value.legs > 0}
    <p class="muted">
      Nothing to add, from {formatCount(learnt.value.legs, 'timed leg')}. An hour is offered once {LEAST_LEGS} legs on {LEAST_DAYS}
      days have been slow in it.
    </p>
  {:else}
    <p class="muted">
      Note when trucks left and arrived, under Actual times, and their slow hours will be offered here.
    </p>
  {/if}
</section>

<style>
  section {
    display: grid;
    flex: none;
    gap: var(--space-2);
    max-height: 40%;
    padding: var(--space-3);
    overflow-y: auto;
    border-top: 1px solid var(--line);
  }
  ul {
    display: grid;
    gap: var(--space-1);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .evidence {
    white-space: nowrap;
  }
</style>
