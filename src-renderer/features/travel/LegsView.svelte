<!-- The legs from one place as a plan would take them, and every correction by hand. -->
<script lang="ts">
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import { byId } from '../../../src-main/domain/collections.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import type { Correction } from '../../../src-main/domain/roads.ts';
  import { nameOf } from '../../../src-main/domain/scenario.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Field from '../../ui/Field.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import CorrectionDialog from './CorrectionDialog.svelte';
  import { describeSource, kmText, minutesText, tollText } from './leg-words.ts';
  import type { TravelSite, TravelState } from './travel-data.svelte.ts';

  type Row = ResultOf<'travel.legs'>[number];
  type Pair = Pick<Correction, 'from' | 'to'>;

  let { sites, travel }: { sites: TravelSite[]; travel: TravelState } = $props();
  const { corrections, roadGroups } = $derived(travel);

  const TONES = { correction: 'accent', table: 'neutral', roads: 'neutral', estimate: 'warning' } as const;

  const keyOf = ({ from, to }: Partial<Pair>): string => JSON.stringify([from, to]);

  let chosen = $state.raw<Partial<Pair>>({});
  let isCorrecting = $state(false);
  const known = $derived(byId(sites));
  const from = $derived(known.get(chosen.from ?? '')?.id ?? sites[0].id);
  let chosenType = $state<string>();
  const vehicleType = $derived(
    (roadGroups.find((group) => group.vehicleType === chosenType) ?? roadGroups.at(0))?.vehicleType,
  );
  const legs = query('travel.legs', () => ({ from, vehicleType }), ['company', 'travel']);
  const row = $derived(legs.isLoaded ? legs.value?.find(({ to }) => to === chosen.to) : undefined);
  const correction = $derived(corrections.find((each) => keyOf(each) === keyOf(chosen)));

  const uncorrect = ({ from, to }: Pair): Promise<void> =>
    attempt('The correction was not removed', () => call('travel.uncorrect', { from, to }));

  const hasTolls = $derived(legs.value?.some(({ leg }) => leg?.tollKm));
  const tollColumn = <Of,>(legOf: (row: Of) => { tollKm?: number } | undefined): Column<Of> => ({
    label: 'Toll km',
    isFigure: true,
    text: (row) => tollText(legOf(row)),
    sortBy: (row) => legOf(row)?.tollKm,
  });

  const legColumns: Column<Row>[] = $derived([
    { label: 'To', text: ({ to }) => nameIn(known, to) },
    {
      label: 'km',
      isFigure: true,
      text: ({ leg }) => (leg && leg.km === undefined ? 'No way' : kmText(leg)),
      sortBy: ({ leg }) => leg?.km,
    },
    { label: 'min', isFigure: true, text: ({ leg }) => minutesText(leg), sortBy: ({ leg }) => leg?.minutes },
    ...(hasTolls ? [tollColumn<Row>(({ leg }) => leg)] : []),
    { label: 'Source', text: ({ leg }) => describeSource(leg), cell: source },
  ]);
  const correctionColumns: Column<Correction>[] = $derived([
    { label: 'From', text: (leg) => nameIn(known, leg.from) },
    { label: 'To', text: (leg) => nameIn(known, leg.to) },
    {
      label: 'km',
      isFigure: true,
      text: (leg) => (leg.noWay ? 'No way' : kmText(leg)),
      sortBy: (leg) => leg.km,
    },
    { label: 'min', isFigure: true, text: minutesText, sortBy: (leg) => leg.minutes },
    ...(corrections.some(({ tollKm }) => tollKm !== undefined) ? [tollColumn<Correction>((leg) => leg)] : []),
    { label: 'Note', text: (leg) => leg.note ?? '' },
  ]);
</script>

{#snippet source({ leg }: Row)}
  {#if leg?.rest}
    <span class="two-lines mixed" data-tone={TONES[leg.rest.source]}>{describeSource(leg)}</span>
  {:else}
    <Badge tone={leg && !leg.isBarred ? TONES[leg.source] : 'danger'}>{describeSource(leg)}</Badge>
  {/if}
{/snippet}

{#if sites.length < 2}
  <EmptyState title="No suppliers yet">Add suppliers, and their distances and times will show here.</EmptyState>
{:else}
  <div class="halves">
    <div>
      <header class="row">
        <Field label="From" inline>
          {#snippet children(control)}
            <select {...control} bind:value={() => from, (id) => (chosen = { from: id })}>
              {#each sites as site (site.id)}<option value={site.id}>{nameOf(site)}</option>{/each}
            </select>
          {/snippet}
        </Field>
        {#if roadGroups.length > 1}
          <Field label="For" inline>
            {#snippet children(control)}
              <select {...control} bind:value={() => vehicleType, (id) => (chosenType = id)}>
                {#each roadGroups as group (group.vehicleType)}<option value={group.vehicleType}>
                    {group.names}
                  </option>{/each}
              </select>
            {/snippet}
          </Field>
        {/if}
        <Button disabled={!row} onclick={() => (isCorrecting = true)}>Correct…</Button>
      </header>
      <DataTable
        label="Legs"
        rows={legs.value ?? []}
        columns={legColumns}
        keyOf={({ to }) => to}
        selected={chosen.to}
        onselect={({ to }) => (chosen = { from, to })}
        onopen={() => (isCorrecting = true)}
      />
    </div>
    <div>
      <header class="row">
        <h2>Corrections by hand</h2>
        <Button disabled={!correction} onclick={() => correction && uncorrect(correction)}>Remove correction</Button>
      </header>
      {#if corrections.length === 0}
        <EmptyState title="No corrections">
          Where your drivers know better, choose the leg and press Correct. It stays when the roads or the table change.
        </EmptyState>
      {:else}
        <DataTable
          label="Corrections"
          rows={corrections}
          columns={correctionColumns}
          {keyOf}
          selected={keyOf(chosen)}
          onselect={(leg) => (chosen = leg)}
          onopen={() => (isCorrecting = true)}
          ondelete={uncorrect}
        />
      {/if}
    </div>
  </div>
{/if}

{#if isCorrecting && row}
  <CorrectionDialog
    title="{nameIn(known, from)} to {nameIn(known, row.to)}"
    correction={correction ?? { from, to: row.to }}
    uncorrected={row.uncorrected}
    onclose={() => (isCorrecting = false)}
  />
{/if}

<style>
  .halves {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    min-height: 0;
  }
  .halves > div {
    display: flex;
    flex-direction: column;
  }
  .halves > div:first-child {
    border-right: 1px solid var(--line);
  }
  /* A leg with two sources is shown as plain text, which would be too long for a badge. */
  .mixed {
    color: var(--tone);
    font-size: var(--text-small);
  }
  header {
    flex-wrap: wrap;
    justify-content: space-between;
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  select {
    max-width: 200px;
  }
</style>
