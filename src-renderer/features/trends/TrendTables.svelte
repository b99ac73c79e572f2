<script lang="ts">
  import {
    supplierMeasuresOf,
    VEHICLE_MEASURES,
    type SupplierTrend,
    type VehicleTrend,
  } from '../../../src-main/domain/comparison/trends.ts';
  import type { Period } from '../../../src-main/domain/period.ts';
  import { query } from '../../client/query.svelte.ts';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import { columnsOf } from './measure-columns.ts';
  import SharingRule from './SharingRule.svelte';

  const supplierColumns = (rows: SupplierTrend[]): Column<SupplierTrend>[] => [
    { label: 'Supplier', text: (row) => row.name },
    ...columnsOf(supplierMeasuresOf(rows)),
  ];
  const vehicleColumns: Column<VehicleTrend>[] = [
    { label: 'Vehicle', text: (row) => row.name },
    { label: 'Type', text: (row) => row.typeName },
    ...columnsOf(VEHICLE_MEASURES),
  ];

  let { of, period }: { of: string; period: Period } = $props();
  const trends = query('trends.get', () => period, ['runs']);
</script>

<Loaded query={trends}>
  {#snippet children({ suppliers, vehicles })}
    {#if of === 'suppliers'}
      <DataTable label="Suppliers" rows={suppliers} columns={supplierColumns(suppliers)} keyOf={(row) => row.code} />
      <SharingRule />
    {:else}
      <DataTable label="Vehicles" rows={vehicles} columns={vehicleColumns} keyOf={(row) => row.name} />
    {/if}
  {/snippet}
</Loaded>
