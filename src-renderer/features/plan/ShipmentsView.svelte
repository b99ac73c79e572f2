<!-- The freight that goes by carrier, each shipment with its price and why it is on no route. -->
<script lang="ts">
  import Grip from '@lucide/svelte/icons/grip-vertical';
  import { chargesOf, totalAmountOf } from '../../../src-main/domain/carriers/charges.ts';
  import { describeTimes } from '../../../src-main/domain/carriers/shipment-words.ts';
  import { nameOf } from '../../../src-main/domain/scenario.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { formatCost } from '../../../src-main/domain/wording.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Prose from '../../ui/Prose.svelte';
  import Scroller from '../../ui/Scroller.svelte';
  import { getDragging } from '../editing/dragging.svelte.ts';
  import { getEditing } from '../editing/editing.svelte.ts';
  import Marks from './Marks.svelte';
  import type { PlanViewProps } from './plan-view.ts';

  let { run, plan, lookups }: PlanViewProps = $props();
  const [editing, dragging] = [getEditing(), getDragging()];

  const shipments = $derived(plan.shipments ?? []);
  const charges = $derived(chargesOf(lookups, plan).filter(({ shipment }) => shipment));
</script>

{#if charges.length === 0}
  <EmptyState title="Nothing goes by carrier">
    To send a supplier’s freight by carrier, drag its stop here, or choose the stop and press M.
  </EmptyState>
{:else}
  <Scroller label="Shipments">
    <ul>
      {#each charges as { reference, title, size, amount, firm, index } (reference)}
        {@const { supplier, reason } = shipments[index]}
        {@const isLocked = editing.locks.suppliers.includes(supplier)}
        {@const movable = { supplier, shipment: index }}
        <li {...dragging.source(movable)}>
          <div class="row">
            <span class="grip muted"><Grip size={14} /></span>
            <strong class="two-lines">{title}</strong>
            <Marks {isLocked} isBroken={run.violations.some(({ place }) => place.shipment === index)} />
            <strong class="figure price">{formatCost(amount)}</strong>
            <Button
              variant="quiet"
              aria-label="{isLocked ? 'Unlock' : 'Lock'}: {title}"
              title="A re-plan leaves a locked supplier’s shipments with their carrier."
              onclick={() => editing.toggleLock('suppliers', supplier)}
            >
              {isLocked ? 'Unlock' : 'Lock'}
            </Button>
            <Button aria-label="Move to…: {title}" onclick={() => editing.open({ kind: 'move', movable })}>
              Move to…
            </Button>
          </div>
          <p class="muted">
            <Prose
              text={[nameOf(firm), size, describeTimes(lookups.carriers.get(firm.id))].filter(Boolean).join(' · ')}
            />
          </p>
          {#if reason}<p><Prose text={reason} /></p>{/if}
        </li>
      {/each}
    </ul>
  </Scroller>
  <p class="foot muted">
    {formatCount(charges.length, 'shipment')} for {formatCost(totalAmountOf(charges))}. Drag one onto a route, or a stop
    here.
  </p>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li,
  .foot {
    padding: var(--space-2) var(--space-3);
  }
  li {
    border-bottom: 1px solid var(--line);
    cursor: grab;
    overflow-wrap: anywhere;
  }
  li p {
    margin-left: calc(14px + var(--space-2));
  }
  .grip {
    display: flex;
  }
  .price {
    flex: none;
    margin-left: auto;
  }
  .foot {
    border-top: 1px solid var(--line);
    font-size: var(--text-small);
  }
</style>
