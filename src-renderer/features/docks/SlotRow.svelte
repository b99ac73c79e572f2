<!-- A trip's slot at the plant, before its stops or after them. -->
<script lang="ts">
  import Warehouse from '@lucide/svelte/icons/warehouse';
  import { describeSlot, slotOf, type DockWork } from '../../../src-main/domain/dock-slots.ts';
  import { WORK_NAMES } from '../../../src-main/domain/dock-timetable.ts';
  import type { Lookups } from '../../../src-main/domain/lookups.ts';
  import type { Route } from '../../../src-main/domain/plan.ts';
  import AsideRow from '../plan/AsideRow.svelte';

  let { lookups, route, work, columns }: { lookups: Lookups; route: Route; work: DockWork; columns: number } = $props();
  const slot = $derived(slotOf(lookups, route, work));
</script>

{#if slot}
  <AsideRow icon={Warehouse} {columns}>{WORK_NAMES[work]} at {describeSlot(lookups.scenario.depot, slot)}</AsideRow>
{/if}
