<!-- The chosen route's truck as it leaves the chosen stop, or one of its pallets. -->
<script lang="ts">
  import Truck from '@lucide/svelte/icons/truck';
  import { byId } from '../../../src-main/domain/collections.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Prose from '../../ui/Prose.svelte';
  import type { PlanViewProps } from '../plan/plan-view.ts';
  import { palletCaption, truckCaption } from './captions.ts';
  import { isIn3d } from './drawing.svelte.ts';
  import Gauges from './Gauges.svelte';
  import { DIRECTION_COLOURS, truckScene } from './load-scene.ts';
  import LoadPicture from './LoadPicture.svelte';
  import PalletView from './PalletView.svelte';
  import Stepper from './Stepper.svelte';

  const PLAY_MS = 1200;
  const KEY = [
    { text: 'Off next', colour: DIRECTION_COLOURS.delivery },
    { text: 'Off later', colour: DIRECTION_COLOURS.delivery, isPale: true },
    { text: 'Just on', colour: DIRECTION_COLOURS.pickup },
    { text: 'On earlier', colour: DIRECTION_COLOURS.pickup, isPale: true },
    { text: 'Just off', colour: '--accent', isOutline: true },
  ];

  let { run, plan, lookups, figures, selection, onselect }: PlanViewProps = $props();

  const route = $derived(plan.routes[selection.route ?? -1]);
  const step = $derived((selection.stop ?? -1) + 1);
  const load = $derived(figures[selection.route ?? -1]?.legs[step].load);
  const ids = $derived(route?.stops.flatMap(({ unload, load }) => [...unload, ...load]) ?? []);
  const built = query('runs.pallets', () => ({ runId: run.id, revision: run.revision ?? '', ids }), []);
  /** Until the route's boxes have come, each pallet's freight is one block. */
  const boxed = $derived(
    built.isLoaded && built.value?.length ? { ...lookups, pallets: byId(built.value) } : undefined,
  );
  const moment = $derived({ stop: selection.stop, aboard: load?.pallets });
  const scene = $derived(route && truckScene(boxed ?? lookups, route, moment, isIn3d() && boxed !== undefined));

  /** Names the pallet that the user has opened. It closes when the selection changes. */
  let opened = $derived.by((): string => {
    void selection;
    return '';
  });
  const pallet = $derived(boxed?.pallets.get(opened));

  const caption = $derived(pallet ? palletCaption(lookups, pallet) : truckCaption(lookups, route, step, load));
  const stopsWithPallets = $derived(
    route.stops.map((stop, at) => ({ ...stop, at })).filter(({ unload, load }) => unload.length + load.length > 0),
  );
</script>

{#if !route}
  <EmptyState icon={Truck} title="No route chosen">Choose one to see its truck.</EmptyState>
{:else}
  <header class="row">
    <div>
      <h3 class="two-lines" title={caption.title}>{caption.title}</h3>
      <p class="two-lines muted"><Prose text={caption.text} /></p>
    </div>
    {#if pallet}<Button
        variant="quiet"
        icon={Truck}
        aria-label="Back to the truck"
        onclick={() => (opened = '')}
      />{/if}
    <select aria-label="Look into a pallet" bind:value={opened}>
      <option value="">Whole truck</option>
      {#each stopsWithPallets as { at, supplier, unload, load } (at)}
        <optgroup label="{at + 1}. {nameIn(lookups.suppliers, supplier)}">
          {#each unload as id (id)}<option value={id}>{id}, delivery</option>{/each}
          {#each load as id (id)}<option value={id}>{id}, pickup</option>{/each}
        </optgroup>
      {/each}
    </select>
  </header>
  {#if pallet}
    <PalletView {lookups} {pallet} />
  {:else}
    {#if scene}
      <LoadPicture {scene} label="The load of {route.vehicle}" key={KEY} onpick={(id) => (opened = id)} />
    {:else}
      <EmptyState icon={Truck} title="No cargo body to draw">This type of vehicle carries by weight alone.</EmptyState>
    {/if}
    <Stepper
      noun="stop"
      {step}
      last={route.stops.length}
      text={caption.title}
      playMs={PLAY_MS}
      onstep={(next) => onselect({ route: selection.route, stop: next === 0 ? undefined : next - 1 })}
    />
    <Gauges {load} type={lookups.vehicleTypes.get(route.vehicleType)} />
  {/if}
{/if}

<style>
  header {
    flex: none;
    padding: 6px 6px 6px var(--space-3);
  }
  header div {
    flex: 1;
    min-width: 0;
  }
  p {
    font-size: var(--text-small);
  }
  select {
    flex: none;
    width: 128px;
  }
</style>
