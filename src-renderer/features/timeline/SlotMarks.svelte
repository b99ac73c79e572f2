<!-- A trip's slots at the plant's docks, and its waits in the yard beside them. -->
<script lang="ts">
  import { describeSlot, DOCK_WORK, slotOf } from '../../../src-main/domain/dock-slots.ts';
  import { WORK_NAMES } from '../../../src-main/domain/dock-timetable.ts';
  import type { Chart } from './chart.ts';

  let { chart, route }: { chart: Chart; route: number } = $props();
  const trip = $derived(chart.plan.routes[route]);
</script>

{#each DOCK_WORK as work (work)}
  {@const slot = slotOf(chart.lookups, trip, work)}
  {#if slot}
    {@const [from, to] = work === 'loading' ? [slot.endMin, trip.departMin] : [trip.returnMin, slot.startMin]}
    {#if to - from >= 0.5}<div class="yard" style={chart.scale.along(from, to)}></div>{/if}
    <div
      class="dock"
      style={chart.scale.along(slot.startMin, slot.endMin)}
      title="{WORK_NAMES[work]} at {describeSlot(chart.lookups.scenario.depot, slot)}"
    ></div>
  {/if}
{/each}

<style>
  .yard {
    border-top: 1px dotted var(--route);
  }
</style>
