<!-- One pallet, box by box in placing order. -->
<script lang="ts">
  import { nameIn, type Lookups } from '../../../src-main/domain/lookups.ts';
  import { contentsOf, partOn } from '../../../src-main/domain/parts/pallet-contents.ts';
  import type { Pallet } from '../../../src-main/domain/plan.ts';
  import { formatMm } from '../../../src-main/domain/units.ts';
  import { describeFreight } from '../../../src-main/domain/wording.ts';
  import { orderColours, palletScene } from './load-scene.ts';
  import LoadPicture from './LoadPicture.svelte';
  import Stepper from './Stepper.svelte';

  const PLAY_MS = 160;

  let { lookups, pallet }: { lookups: Lookups; pallet: Pallet } = $props();

  const count = $derived(pallet.boxes?.length ?? 1);
  /** Counts the boxes shown. Each newly opened pallet starts with all of its boxes. */
  let placed = $derived(pallet.boxes?.length ?? 1);

  const key = $derived(
    [...orderColours(pallet)].map(([id, colour]) => {
      const content = contentsOf(lookups, pallet).find(({ order }) => order.id === id);
      if (!content) return { colour, text: `Order ${id}` };
      const freight = describeFreight(lookups, content.order, content.count);
      return { colour, text: [partOn(content), freight].filter(Boolean).join(': ') };
    }),
  );
  const box = $derived(pallet.boxes?.[placed - 1]);
  const step = $derived(
    box
      ? `Box ${placed} of ${count}: ${nameIn(lookups.boxTypes, lookups.orders.get(box.order)?.boxType ?? '')}`
      : 'The empty pallet',
  );
</script>

<LoadPicture scene={palletScene(lookups, pallet, placed)} label="Pallet {pallet.id}" {key} />
{#if pallet.boxes}
  <Stepper noun="box" step={placed} last={count} text={step} playMs={PLAY_MS} onstep={(next) => (placed = next)} />
{/if}
<footer>
  <strong class="clip">{pallet.boxes ? step : 'It comes ready: there is nothing to build.'}</strong>
  {#if box}
    <p class="clip muted">
      From the pallet's corner: {formatMm(box.x)} along, {formatMm(box.y)} across and {formatMm(box.z)} up
    </p>
  {/if}
</footer>

<style>
  footer {
    display: flex;
    flex: none;
    flex-direction: column;
    justify-content: center;
    height: 52px;
    padding: 0 var(--space-3);
    border-top: 1px solid var(--line);
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
  }
</style>
