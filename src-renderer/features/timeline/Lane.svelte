<!-- One vehicle's day. -->
<script lang="ts">
  import { formatClock } from '../../../src-main/domain/clock.ts';
  import { routeColour } from '../../ui/colours.ts';
  import { getDragging } from '../editing/dragging.svelte.ts';
  import { getEditing } from '../editing/editing.svelte.ts';
  import Marks from '../plan/Marks.svelte';
  import type { Selection } from '../plan/plan-view.ts';
  import RouteSwatch from '../plan/RouteSwatch.svelte';
  import BreakMarks from './BreakMarks.svelte';
  import type { Chart } from './chart.ts';
  import SlotMarks from './SlotMarks.svelte';
  import SlowMarks from './SlowMarks.svelte';
  import StopMarks from './StopMarks.svelte';

  interface Props {
    chart: Chart;
    vehicle: string;
    routes: number[];
    /** The selection is absent unless it lies in this lane. */
    selection?: Selection;
  }

  let { chart, vehicle, routes, selection }: Props = $props();
  const [editing, dragging] = [getEditing(), getDragging()];

  /** The lane is shared out among its trips, each reaching to the start of the next. */
  function shareOf(turn: number): string {
    const departOf = (at: number): number => chart.plan.routes[routes[at]].departMin;
    return chart.scale.along(
      turn === 0 ? -Infinity : departOf(turn),
      turn + 1 in routes ? departOf(turn + 1) : Infinity,
    );
  }

  /** Makes a click or a drop anywhere on an element refer to this trip. */
  const meaning = (route: number): object => ({ onclick: () => chart.onselect({ route }), ...dragging.target(route) });
</script>

<div class="label" title={vehicle} {...meaning(routes[0])}>
  <RouteSwatch route={routes[0]} /><span class="two-lines">{vehicle}</span>
  <Marks
    isLocked={editing.locks.vehicles.includes(vehicle)}
    isBroken={routes.some((route) => chart.violations[route].length > 0)}
  />
</div>
{#each routes as route, turn (route)}
  {@const { departMin, returnMin, stops, breaks = [] } = chart.plan.routes[route]}
  <div class="track trip" style:--route={routeColour(route)} {...meaning(route)}>
    <div class="share" style={shareOf(turn)}></div>
    <div
      class="driving"
      style={chart.scale.along(departMin, returnMin)}
      title="Leaves {formatClock(departMin)}, back {formatClock(returnMin)}"
    ></div>
    {#each { length: stops.length + 1 }, leg (leg)}<SlowMarks {chart} {route} {leg} />{/each}
    {#each stops.keys() as stop (stop)}<StopMarks
        {chart}
        {route}
        {stop}
        isChosen={selection?.route === route && selection.stop === stop}
        isNumbered
      />{/each}
    <SlotMarks {chart} {route} />
    <BreakMarks {chart} {breaks} />
  </div>
{/each}

<style>
  .label {
    font-weight: 500;
  }
  .track.trip {
    position: absolute;
    inset: 0 0 0 var(--label-width);
    outline: none;
    pointer-events: none;
  }
  .trip > :global(*) {
    pointer-events: auto;
  }
  .share {
    height: 100%;
  }
  .trip:global([data-drop]) .share {
    outline: 2px dashed var(--accent);
    outline-offset: -2px;
  }
</style>
