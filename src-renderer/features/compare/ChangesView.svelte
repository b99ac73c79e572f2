<!-- One of the lists of what changed from the first plan to another. -->
<script lang="ts">
  import Equal from '@lucide/svelte/icons/equal';
  import {
    describeRouteSide,
    describeShift,
    describeStopSide,
    kmAdded,
    minutesLater,
    ROUTE_WORDS,
    STOP_WORDS,
  } from '../../../src-main/domain/comparison/change-words.ts';
  import type { Difference } from '../../../src-main/domain/comparison/compare-runs.ts';
  import type { InputChange } from '../../../src-main/domain/comparison/input-changes.ts';
  import { formatDifference } from '../../../src-main/domain/comparison/measures.ts';
  import type { RoutePair, StopChange } from '../../../src-main/domain/comparison/plan-changes.ts';
  import type { SupplierCost } from '../../../src-main/domain/comparison/supplier-costs.ts';
  import Badge from '../../ui/Badge.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { columnsOf } from '../trends/measure-columns.ts';
  import SharingRule from '../trends/SharingRule.svelte';

  let { of, difference, label }: { of: string; difference: Difference; label: string } = $props();

  const inOther = $derived(`In ${label.replace('Plan', 'plan')}`);
  const keyOf = <Row,>(row: Row): Row => row;

  const inputColumns: Column<InputChange>[] = $derived([
    { label: 'Topic', text: (change) => change.topic },
    { label: 'Of', text: (change) => change.subject },
    { label: 'What', text: (change) => change.what },
    { label: 'In plan A', text: (change) => change.before ?? '–' },
    { label: inOther, text: (change) => change.after ?? '–' },
  ]);

  const routeColumns: Column<RoutePair>[] = $derived([
    { label: 'Change', text: (pair) => ROUTE_WORDS[pair.kind], cell: routeKind },
    { label: 'In plan A', text: (pair) => describeRouteSide(pair.before) },
    { label: inOther, text: (pair) => describeRouteSide(pair.after) },
    {
      label: 'Vehicle type',
      text: ({ before, after }) => [...new Set([before, after].flatMap((side) => side?.typeName ?? []))].join(' → '),
    },
    { label: 'km', isFigure: true, text: (pair) => formatDifference('km', kmAdded(pair)), sortBy: kmAdded },
  ]);

  const stopColumns: Column<StopChange>[] = $derived([
    { label: 'Supplier', text: (stop) => stop.name },
    { label: 'Change', text: (stop) => STOP_WORDS[stop.kind] },
    { label: 'In plan A', text: (stop) => describeStopSide(stop.before) },
    { label: inOther, text: (stop) => describeStopSide(stop.after) },
    { label: 'Later by', isFigure: true, text: describeShift, sortBy: minutesLater },
  ]);

  const supplierColumns: Column<SupplierCost>[] = $derived([
    { label: 'Supplier', text: ({ name }) => name },
    { label: 'In plan A by', text: ({ before }) => before?.by ?? '–' },
    { label: `${inOther} by`, text: ({ after }) => after?.by ?? '–' },
    ...columnsOf<SupplierCost>([
      { label: 'Cost in plan A', unit: 'money', valueOf: ({ before }) => before?.cost },
      { label: inOther.replace('In', 'Cost in'), unit: 'money', valueOf: ({ after }) => after?.cost },
    ]),
    {
      label: 'Difference',
      isFigure: true,
      text: ({ change }) => formatDifference('money', change),
      sortBy: ({ change }) => change,
    },
  ]);
</script>

{#snippet routeKind({ kind }: RoutePair)}<Badge tone={kind === 'same' ? 'neutral' : 'accent'}>
    {ROUTE_WORDS[kind]}
  </Badge>{/snippet}

{#if of === 'routes'}
  <DataTable label="Routes, matched by their stops" rows={difference.routes} columns={routeColumns} {keyOf} />
{:else if of === 'suppliers'}
  <DataTable label="What each supplier costs" rows={difference.suppliers} columns={supplierColumns} {keyOf} />
  <SharingRule />
{:else if of === 'input' && difference.input.length > 0}
  <DataTable label="Changes to the input" rows={difference.input} columns={inputColumns} {keyOf} />
{:else if of === 'input'}
  <EmptyState icon={Equal} title="The same input">
    Orders, windows, fleet, travel, rules and settings are all equal.
  </EmptyState>
{:else if difference.stops.length > 0}
  <DataTable label="Stops that changed" rows={difference.stops} columns={stopColumns} {keyOf} />
{:else}
  <EmptyState icon={Equal} title="The same stops">
    Every supplier is served on the same route or by the same vehicle, at the same time.
  </EmptyState>
{/if}
