<script lang="ts">
  import { formatCount, formatKm } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import { confirmAction } from '../../ui/confirm.svelte.ts';
  import { formatMoment } from '../../ui/format.ts';
  import Meter from '../../ui/Meter.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';
  import Source from './Source.svelte';
  import SpeedsDialog from './SpeedsDialog.svelte';
  import { followRoadWork, type TravelState } from './travel-data.svelte.ts';

  let { travel }: { travel: TravelState } = $props();
  const { network, roadGroups, speeds, failure, lacksRules } = $derived(travel);
  const work = followRoadWork();
  const { importing, computing } = $derived(work.progress);
  let isSettingSpeeds = $state(false);

  /** A toast reports the outcome, since a long import may end while another screen is open. */
  function importExtract(): Promise<void> {
    return attempt(network ? 'The extract was refused; the old roads stay' : 'The extract was refused', async () => {
      if (await call('roads.import', {})) toast('success', 'The roads were imported');
    });
  }

  async function remove(): Promise<void> {
    const text = "New plans will take the office's table and the estimate. Earlier plans keep their times.";
    if (!(await confirmAction({ title: 'Remove the roads?', text, action: 'Remove' }))) return;
    await attempt('The roads were not removed', () => call('roads.remove', {}));
  }
</script>

<Source title="Roads" isInUse={network !== undefined}>
  {#if network}
    <p><strong>{network.extractName}</strong></p>
    <p class="muted">
      {formatKm(Math.round(network.roadKm))} of roads and {formatCount(network.towns, 'town')} from OpenStreetMap, imported
      {formatMoment(network.importedAt)}.
    </p>
    {#if roadGroups.length > 1}
      <p class="muted">
        Each vehicle takes the roads that its size and weight allow. These have times of their own, shown under Legs:
        {roadGroups.map(({ names }) => names).join('; ')}.
      </p>
    {:else if roadGroups.length === 1}
      <p class="muted">Its limits and bans treat all your vehicle types alike, so they share one table of times.</p>
    {/if}
  {:else}
    <p class="muted">
      For real distances, times and routes, import an OpenStreetMap extract of your region once. It is a free file whose
      name ends in .osm.pbf, from download.geofabrik.de for example. Milkrun itself never goes online.
    </p>
  {/if}
  {#if importing}
    <Notice tone="accent">
      <p class="clip">Reading {importing.name}</p>
      <Meter share={importing.share} />
      {#snippet actions()}<Button onclick={() => call('roads.cancelImport', {})}>Cancel</Button>{/snippet}
    </Notice>
  {:else if computing}
    <Notice tone="accent">
      <p>Working out the road times. Planning waits for them.</p>
      <Meter share={computing.share} />
    </Notice>
  {:else if failure}
    <Notice tone="danger">
      {failure} Until then, new places are estimated.
      {#snippet actions()}<Button onclick={() => call('roads.retry', {})}>Try again</Button>{/snippet}
    </Notice>
  {:else if lacksRules}
    <Notice tone="warning">
      An earlier version of Milkrun imported these roads. Import the extract again, so that routes also obey limits on
      width, length and axle load, bans on trailers, and bans that depend on weight, and so that toll roads are known.
    </Notice>
  {/if}
  {#snippet actions()}
    {#if network}
      <Button variant="quiet" aria-label="Remove the roads" onclick={remove}>Remove</Button>
      <Button onclick={() => (isSettingSpeeds = true)}>Speeds…</Button>
    {/if}
    <Button variant={network ? 'plain' : 'primary'} disabled={importing !== undefined} onclick={importExtract}>
      Import extract…
    </Button>
  {/snippet}
</Source>

{#if isSettingSpeeds}<SpeedsDialog {speeds} onclose={() => (isSettingSpeeds = false)} />{/if}
