<!-- Shows the zone that a card gives each supplier, so that a missing postcode is seen before a plan goes without it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SupplierZone } from '../../../src-main/app/carriers/supplier-zones.ts';
  import { formatCount, formatTenths } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';

  let { rateCard, chooser }: { rateCard: string; chooser: Snippet } = $props();
  const zones = query('rates.zones', () => ({ rateCard }), ['company', 'travel']);
  const outside = $derived(zones.value?.filter(({ zone }) => zone === undefined).length ?? 0);

  const zoneText = ({ zone }: SupplierZone): string => zone ?? 'No rate';
  const columns: Column<SupplierZone>[] = [
    { label: 'Supplier', text: ({ name }) => name },
    { label: 'Address', text: ({ address = '' }) => address, isOptional: true },
    { label: 'Postcode', text: ({ postcode = 'not found' }) => postcode },
    {
      label: 'km',
      isFigure: true,
      text: ({ km }) => (km === undefined ? '' : formatTenths(km)),
      sortBy: ({ km }) => km,
    },
    { label: 'Zone', text: zoneText, cell: zoneCell },
  ];
</script>

{#snippet zoneCell(row: SupplierZone)}
  {#if row.zone}{row.zone}{:else}<Badge tone="warning">{zoneText(row)}</Badge>{/if}
{/snippet}

<div class="toolbar">
  {@render chooser()}
  {#if zones.isLoaded && zones.value?.length}
    <span class="muted" role="status">
      {outside > 0
        ? `This card takes no shipments of ${formatCount(outside, 'supplier')}. The postcode is read from the address.`
        : 'Every supplier lies in a zone.'}
    </span>
  {/if}
</div>
<Loaded query={zones}>
  {#snippet children(rows)}
    {#if rows.length > 0}
      <DataTable label="Suppliers and their zones" {rows} {columns} keyOf={({ id }) => id} />
    {:else}
      <EmptyState title="Nothing to show yet">
        Once there are suppliers, and this card has shipment rates, each supplier’s zone is listed here.
      </EmptyState>
    {/if}
  {/snippet}
</Loaded>

<style>
  .toolbar {
    justify-content: flex-start;
    padding-inline: var(--space-2);
    border-bottom: 1px solid var(--line);
  }
</style>
