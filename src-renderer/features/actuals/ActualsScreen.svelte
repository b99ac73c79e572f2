<script lang="ts">
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import { byId } from '../../../src-main/domain/collections.ts';
  import type { Period } from '../../../src-main/domain/period.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, place } from '../../shell/navigation.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatDay } from '../../ui/format.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import PeriodFields from '../history/PeriodFields.svelte';
  import ActualsImport from './ActualsImport.svelte';
  import PunctualityView from './PunctualityView.svelte';
  import ReturnedSheets from './ReturnedSheets.svelte';

  const TABS = [
    { id: 'sheets', label: 'Returned sheets' },
    { id: 'suppliers', label: 'By supplier' },
  ];

  let tab = $state('sheets');
  let period = $state<Period>({});

  const released = query('actuals.days', () => ({}), ['runs', 'history', 'company']);
  const date = $derived(place.parameter('date') ?? released.value?.days[0]?.date);
  // Until a released day is known, any valid date will do. A refused request would be written to the log.
  const day = query('actuals.ofDay', () => ({ date: date ?? '2000-01-01' }), ['runs', 'history']);
  const lines = $derived(day.value ?? []);

  const known = $derived.by(() => {
    const onSheets = lines.map(({ place, name }) => ({ id: place, name }));
    return { places: [...byId([...onSheets, ...(released.value?.places ?? [])]).values()] };
  });
</script>

<Page title="Actual times">
  {#snippet actions()}
    {#if date}
      <ActualsImport {date} {lines} {known} />
    {/if}
  {/snippet}
  <Panel label="Actual times">
    <Loaded query={released}>
      {#snippet children({ days })}
        {#if date}
          <Tabs label="Views of the actual times" tabs={TABS} selected={tab} onselect={(id) => (tab = id)}>
            {#snippet actions()}
              {#if tab === 'sheets'}
                <select aria-label="Day" bind:value={() => date, (date) => go('actuals', { date })}>
                  {#each days as day (day.date)}
                    <option value={day.date}>{formatDay(day.date)}{day.lines === 0 ? ' · nothing noted' : ''}</option>
                  {/each}
                </select>
              {:else}
                <PeriodFields {period} onchange={(chosen) => (period = chosen)} />
              {/if}
            {/snippet}
            {#if tab === 'sheets'}
              <Loaded query={day}>
                {#key date}<ReturnedSheets {date} {lines} />{/key}
              </Loaded>
            {:else}
              <PunctualityView {period} />
            {/if}
          </Tabs>
        {:else}
          <EmptyState icon={ClipboardCheck} title="No released plan yet">
            When the drivers bring back the sheets of a released plan, note their times and kilometres here to see how
            long each supplier really takes.
          </EmptyState>
        {/if}
      {/snippet}
    </Loaded>
  </Panel>
</Page>
