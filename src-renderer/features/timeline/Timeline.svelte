<!-- Every vehicle's day along the clock, with the chosen route unfolded. Only the lines in view are drawn. -->
<script lang="ts">
  import './timeline.css';
  import { untrack } from 'svelte';
  import { formatClock } from '../../../src-main/domain/clock.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import { getEditing } from '../editing/editing.svelte.ts';
  import { actOnKey, stopActions } from '../editing/stop-actions.ts';
  import type { PlanViewProps } from '../plan/plan-view.ts';
  import { violationsByRoute } from '../plan/route-faults.ts';
  import { linesOf, type Chart } from './chart.ts';
  import Lane from './Lane.svelte';
  import StopLine from './StopLine.svelte';
  import { timeScale } from './time-scale.ts';

  const SPARE_PX = 150;
  const KEY = { driving: 'Driving', waiting: 'Waiting', service: 'Service', break: 'Break', window: 'Window' };

  let { run, plan, lookups, selection, onselect }: PlanViewProps = $props();
  const editing = getEditing();

  let viewport: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let width = $state(0);

  const key = $derived({
    ...KEY,
    ...(lookups.scenario.travel.slowHours?.length && { slow: 'Slow hours' }),
    ...(lookups.scenario.depot.docks && { dock: 'Dock' }),
    ...(lookups.scenario.orders.some(({ dueBy }) => dueBy !== undefined) && { due: 'Due' }),
  });
  // A stop with freight that is due shows its slack beside its name.
  const labelPx = $derived(Math.min(300, Math.max('due' in key ? 240 : 190, Math.round(width / 4))));
  const scale = $derived(timeScale(plan.routes, width - labelPx));
  const violations = $derived(violationsByRoute(plan, run.violations));
  const chart: Chart = $derived({ plan, lookups, onselect, scale, violations });
  const chosenRoute = $derived(selection.route);
  const lines = $derived(linesOf(plan, chosenRoute));
  const inView = $derived(lines.filter(({ top }) => top > scrollTop - SPARE_PX && top < scrollTop + height + SPARE_PX));

  const spoken = $derived.by(() => {
    const route = plan.routes[selection.route ?? -1];
    const stop = route?.stops[selection.stop ?? -1];
    if (stop) return `${route.vehicle} at ${nameIn(lookups.suppliers, stop.supplier)}, ${formatClock(stop.startMin)}`;
    return route ? `${route.vehicle}, ${formatClock(route.departMin)} to ${formatClock(route.returnMin)}` : '';
  });

  // Scrolls the chosen stop into view. If no stop is chosen, it shows the lane and as many of its stops as fit.
  $effect(() => {
    const { route = -1, stop } = selection;
    const own = lines.filter((line) =>
      'stop' in line ? (stop ?? line.stop) === line.stop : stop === undefined && line.routes.includes(route),
    );
    const last = own.at(-1);
    if (!last || height === 0) return;
    untrack(
      () => (viewport.scrollTop = Math.min(own[0].top, Math.max(viewport.scrollTop, last.top + last.height - height))),
    );
  });

  function onkeydown(event: KeyboardEvent): void {
    if (actOnKey(stopActions(editing, selection), event) || event.altKey) return;
    const { route = -1, stop = -1 } = selection;
    const toRoute = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8, End: Infinity, Home: -Infinity }[event.key];
    const toStop = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (toRoute) onselect({ route: Math.max(0, Math.min(plan.routes.length - 1, route + toRoute)) });
    else if (toStop && route >= 0)
      onselect({ route, stop: Math.min(plan.routes[route].stops.length - 1, stop + toStop) });
    else return;
    event.preventDefault();
  }
</script>

<div class="timeline" style:--label-width="{labelPx}px">
  <div class="clock muted" style:width="{width}px" aria-hidden="true">
    <div class="label">Vehicle</div>
    <div class="track">
      {#each scale.ticks as { label, left } (left)}<span style:left>{label}</span>{/each}
    </div>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="viewport"
    role="application"
    aria-label="Timeline. Up and down choose a route, left and right a stop."
    tabindex="0"
    {onkeydown}
    onscroll={() => (scrollTop = viewport.scrollTop)}
    bind:this={viewport}
    bind:clientHeight={height}
    bind:clientWidth={width}
  >
    <div class="lines" style:height="{lines.reduce((total, line) => total + line.height, 0)}px">
      <div class="rules">
        {#each scale.ticks as { left } (left)}<i style:left></i>{/each}
      </div>
      {#each inView as line ('stop' in line ? line.stop : line.vehicle)}
        <div
          class={['line', 'vehicle' in line && ['lane', { chosen: line.routes.includes(chosenRoute ?? -1) }]]}
          style:top="{line.top}px"
          style:height="{line.height}px"
        >
          {#if 'stop' in line}
            <StopLine {chart} route={line.route} stop={line.stop} isChosen={line.stop === selection.stop} />
          {:else}
            <Lane
              {chart}
              vehicle={line.vehicle}
              routes={line.routes}
              selection={line.routes.includes(chosenRoute ?? -1) ? selection : undefined}
            />
          {/if}
        </div>
      {/each}
    </div>
  </div>
  <p class="visually-hidden" role="status">{spoken}</p>
  <div class="row key muted">
    {#each Object.entries(key) as [mark, label] (mark)}<i class={mark}></i><span>{label}</span>{/each}
  </div>
</div>

<style>
  .timeline {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .viewport {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    border-block: 1px solid var(--line);
    outline-offset: -2px;
    overflow-anchor: none;
  }
  .lines {
    position: relative;
    min-height: 100%;
  }
  .rules {
    position: absolute;
    inset: 0 0 0 var(--label-width);
  }
  .rules i {
    position: absolute;
    height: 100%;
    border-left: 1px solid var(--line);
  }
  .line {
    position: absolute;
    display: flex;
    width: 100%;
    cursor: pointer;
  }
  .lane {
    box-shadow: 0 -1px var(--line);
  }
  .line:hover {
    background: color-mix(in srgb, var(--text) 5%, transparent);
  }
  .line.chosen {
    background: color-mix(in srgb, var(--accent) 12%, transparent);
  }
</style>
