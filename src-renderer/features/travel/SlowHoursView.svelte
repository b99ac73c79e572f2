<!-- The hours in which roads are slow, by weekday, with what the actual times suggest. -->
<script lang="ts">
  import { byId } from '../../../src-main/domain/collections.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import type { WeeklySlowHours } from '../../../src-main/domain/slow-hours.ts';
  import { formatList } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Save } from '../../ui/grid/grid-props.ts';
  import Loaded from '../../ui/Loaded.svelte';
  import ImportableGrid from '../import/ImportableGrid.svelte';
  import SlowHoursOffers from './SlowHoursOffers.svelte';

  const list = query('slowHours.list', () => ({}), ['company', 'travel']);
  const master = query('masterData.get', () => ({}), ['company']);

  function save(edits: Save<WeeklySlowHours>[], label: string): Promise<void> {
    const saves = edits.map(({ before, record }) => ({ was: before?.name ?? null, record }));
    return call('slowHours.save', { label, saves });
  }
</script>

<Loaded query={list}>
  {#snippet children(records)}
    {#if master.value}
      {@const known = { ...master.value, slowHours: records }}
      {@const places = byId([known.depot, ...known.suppliers])}
      <ImportableGrid
        name="slowHours"
        label="Slow hours"
        {records}
        {known}
        frozen={1}
        list={{ table: 'slowHours' }}
        remarkOn={({ sites }) => sites && `Around ${formatList(sites.map((id) => nameIn(places, id)))}`}
        onsave={save}
        onimport={(saves, label) => call('slowHours.save', { label, saves })}
        ondelete={(rows) => call('slowHours.delete', { names: rows.map(({ name }) => name) })}
      >
        {#snippet empty(openImport)}
          <EmptyState title="No slow hours yet">
            Plans take the roads to be clear all day. For a rush hour, type into the row above a name, Mon-Fri,
            07:00-09:00 and 60 for 60% of the usual speed.
            {#snippet actions()}<Button onclick={openImport}>Import a spreadsheet…</Button>{/snippet}
          </EmptyState>
        {/snippet}
      </ImportableGrid>
      <SlowHoursOffers {places} {records} />
    {/if}
  {/snippet}
</Loaded>
