<script lang="ts">
  import { groupBy } from '../../../src-main/domain/collections.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import { partOf } from '../../../src-main/domain/parts/order-words.ts';
  import type { Unassigned } from '../../../src-main/domain/plan.ts';
  import { freightOf } from '../../../src-main/domain/scenario.ts';
  import { formatCount, formatKg } from '../../../src-main/domain/units.ts';
  import { fetchedInWords } from '../../../src-main/domain/wording.ts';
  import { query } from '../../client/query.svelte.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Prose from '../../ui/Prose.svelte';
  import Scroller from '../../ui/Scroller.svelte';
  import { TONE_ICONS } from '../../ui/tone.ts';
  import DayRemedy from '../editing/DayRemedy.svelte';
  import { getDragging } from '../editing/dragging.svelte.ts';
  import { getEditing } from '../editing/editing.svelte.ts';
  import type { PlanViewProps } from './plan-view.ts';

  let { run, plan, lookups }: PlanViewProps = $props();
  const [editing, dragging] = [getEditing(), getDragging()];

  const remedy = query('edits.remedy', () => editing.seen, ['days', 'locks']);
  /** Orders that the day's remedy would help do not show a remedy of their own. */
  const remedied = $derived(new Set(remedy.isLoaded ? remedy.value?.orders : []));

  /** A supplier's freight is placed as one, and its orders that stay for the same reason are told together. */
  const bySupplier = $derived(groupBy(plan.unassigned, ({ order }) => lookups.orders.get(order)?.supplier ?? ''));

  function describe({ order: id, quantity }: Unassigned): string {
    const order = lookups.orders.get(id);
    if (!order) return `Order ${id}`;
    const fetched = fetchedInWords(order);
    if (fetched) return `Stranded ${fetched}`;
    const freight = freightOf(order);
    const amount =
      freight.kind === 'loose'
        ? `${formatKg(freight.weightKg)} loose`
        : `${quantity} of ${freight.kind === 'boxes' ? formatCount(freight.quantity, 'box', 'boxes') : formatCount(freight.quantity, 'pallet')}`;
    return [`Order ${id}`, order.direction, amount, partOf(order)].filter(Boolean).join(' · ');
  }

  /**
   * Accepting lateness does not help freight that no vehicle could carry at any time, unless a carrier might take it.
   */
  const mayTravelLate = ({ order, verdict, lateMin }: Unassigned): boolean =>
    lookups.orders.get(order)?.dueBy !== undefined &&
    (verdict !== 'impossible' ||
      lateMin !== undefined ||
      Boolean(lookups.scenario.carriers?.some(({ arrivesBy }) => arrivesBy !== undefined)));

  /** Some freight is beyond the fleet, and neither a remedy nor a later time would help it. */
  const mayNeedCarrier = $derived(
    !plan.underWay &&
      !lookups.scenario.carriers?.length &&
      plan.unassigned.some(
        ({ verdict, remedy, lateMin }) => verdict === 'impossible' && !remedy && lateMin === undefined,
      ),
  );

  /** A reason ends with its remedy, which is shown apart here. */
  const causeOf = ({ reason, remedy }: Unassigned): string => (remedy ? reason.replace(remedy, '').trim() : reason);
</script>

{#if plan.unassigned.length === 0}
  <EmptyState icon={TONE_ICONS.success} title="Nothing is left behind">
    Every order of the day is on a truck{plan.shipments?.length ? ', or goes by carrier' : ''}.
  </EmptyState>
{:else}
  <Scroller label="Freight left behind">
    <DayRemedy {remedy} />
    <ul>
      {#each bySupplier as [supplier, entries] (supplier)}
        {@const name = nameIn(lookups.suppliers, supplier)}
        {@const verdicts = entries.map(({ verdict }) => verdict)}
        <li {...dragging.source({ supplier })}>
          <div class="row heading">
            <div class="row about">
              <strong>{name}</strong>
              {#if verdicts.includes('impossible')}<Badge tone="danger">Cannot be done</Badge>{/if}
              {#if verdicts.includes('not-found')}<Badge tone="warning">No way found</Badge>{/if}
            </div>
            {#if run.scenarioId !== undefined && entries.some(mayTravelLate)}
              <Button
                aria-label="Accept as late: {name}"
                onclick={() => editing.open({ kind: 'accept-late', supplier })}
              >
                Accept as late…
              </Button>
            {/if}
            <Button
              aria-label="Place the freight of {name}"
              onclick={() => editing.open({ kind: 'move', movable: { supplier } })}
            >
              Place…
            </Button>
          </div>
          {#each groupBy(entries, ({ reason }) => reason) as [reason, alike] (reason)}
            {#each alike as entry, index (index)}<p class="muted order"><Prose text={describe(entry)} /></p>{/each}
            <p><Prose text={causeOf(alike[0])} /></p>
            {#if alike[0].remedy && !remedied.has(alike[0].order)}<p>
                <strong>What would help:</strong>
                <Prose text={alike[0].remedy} />
              </p>{/if}
          {/each}
        </li>
      {/each}
    </ul>
    {#if mayNeedCarrier}
      <p class="muted hint">
        What no vehicle can take may go by a groupage carrier. Enter one with its rates under
        <a href={linkTo('carriers')}>Carriers</a>, and plan again.
      </p>
    {/if}
  </Scroller>
{/if}

<style>
  ul {
    padding: 0;
  }
  li {
    display: grid;
    gap: 2px;
    padding: 10px var(--space-3);
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  .order {
    font-size: var(--text-small);
  }
  .hint {
    padding: 10px var(--space-3);
  }
  .heading {
    flex-wrap: wrap;
    row-gap: 4px;
  }
  .about {
    flex: 1 1 14em;
    flex-wrap: wrap;
    row-gap: 2px;
  }
</style>
