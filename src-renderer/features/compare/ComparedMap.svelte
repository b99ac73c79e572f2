<script lang="ts">
  import { byId } from '../../../src-main/domain/collections.ts';
  import { routeColour } from '../../ui/colours.ts';
  import type { MapSelection } from '../map/route-sets.ts';
  import RoutesMap from '../map/RoutesMap.svelte';
  import { DASHES, type Compared, type RouteGroup } from './compared.ts';

  let { compared, groups }: { compared: Compared; groups: RouteGroup[] } = $props();

  const sets = $derived(
    compared.runs.map(({ plan, ends }, at) => ({
      ends: new Map(plan.routes.map((route, index) => [route, ends[index]])),
      routes: groups.flatMap(({ sides }) => plan.routes[sides[at]?.index ?? -1] ?? []),
      label: compared.sides[at].label,
      colour: routeColour(at),
      dash: DASHES[at],
    })),
  );

  /** The map gets the suppliers of the routes shown, each from whichever compared day has it. */
  const scenario = $derived.by(() => {
    const inputs = compared.runs.map(({ input }) => input);
    const visited = new Set(
      sets.flatMap(({ routes }) => routes.flatMap(({ stops }) => stops.map((stop) => stop.supplier))),
    );
    return {
      depot: inputs[0].depot,
      suppliers: [...byId(inputs.flatMap((input) => input.suppliers)).values()],
      orders: inputs.flatMap((input) => input.orders).filter((order) => visited.has(order.supplier)),
    };
  });

  let selection: MapSelection = $derived.by(() => (void sets, {}));
</script>

<div class="row key">
  {#each sets as { label, colour, dash } (label)}
    <svg width="30" height="6" aria-hidden="true">
      <path d="M0 3h30" stroke={colour} stroke-width="3" stroke-dasharray={dash} />
    </svg>
    <span>{label}</span>
  {/each}
  <span class="muted">Click a route to number its stops.</span>
</div>
<RoutesMap {scenario} {sets} {selection} onselect={(chosen) => (selection = chosen)} />

<style>
  .key {
    padding: 6px var(--space-3);
    border-bottom: 1px solid var(--line);
    font-size: var(--text-small);
  }
  span {
    margin-right: var(--space-2);
  }
</style>
