<!-- One plan's map, as a view beside its routes. `RoutesMap` draws several plans. -->
<script lang="ts">
  import type { PlanViewProps } from '../plan/plan-view.ts';
  import { routeSetOf } from './route-sets.ts';
  import RoutesMap from './RoutesMap.svelte';

  let { lookups, plan, selection, onselect }: Pick<PlanViewProps, 'lookups' | 'plan' | 'selection' | 'onselect'> =
    $props();
  const sets = $derived([routeSetOf(lookups, plan)]);
</script>

<RoutesMap scenario={lookups.scenario} {sets} {selection} onselect={({ set, ...chosen }) => onselect(chosen)} />
