<!-- Matched routes one under the other, on one clock, in the marks of the plan's own timeline. -->
<script lang="ts">
  import '../timeline/timeline.css';
  import { formatClock } from '../../../src-main/domain/clock.ts';
  import { byId } from '../../../src-main/domain/collections.ts';
  import { describeSlot, DOCK_WORK } from '../../../src-main/domain/dock-slots.ts';
  import { WORK_NAMES } from '../../../src-main/domain/dock-timetable.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import { routeColour } from '../../ui/colours.ts';
  import Scroller from '../../ui/Scroller.svelte';
  import { timeScale } from '../timeline/time-scale.ts';
  import type { Compared, RouteGroup } from './compared.ts';
  import Letter from './Letter.svelte';

  const KEY = {
    driving: 'Driving',
    waiting: 'Waiting',
    break: 'Break',
    service: 'Service',
    'service moved': 'Service that is not on this route in every plan',
  };

  let { compared, groups }: { compared: Compared; groups: RouteGroup[] } = $props();
  let widthPx = $state(0);
  /** The supplier under the pointer is marked in every plan. */
  let pointedAt = $state<string>();

  const key = $derived(compared.runs.some(({ input }) => input.depot.docks) ? { ...KEY, dock: 'Dock' } : KEY);
  const suppliers = $derived(byId(compared.runs.flatMap(({ input }) => input.suppliers)));
  const { ticks, along } = $derived(
    timeScale(
      compared.runs.flatMap(({ plan }) => plan.routes),
      widthPx,
    ),
  );

  /** Returns, for each plan, the suppliers that it serves on this group's route. */
  const servedBy = ({ sides }: RouteGroup): Set<string>[] =>
    compared.runs.map(
      ({ plan }, at) => new Set(plan.routes[sides[at]?.index ?? -1]?.stops.map((stop) => stop.supplier)),
    );
</script>

<Scroller label="Timeline">
  <div class="timeline">
    <div class="lane clock muted">
      <div class="label"></div>
      <div class="track" bind:clientWidth={widthPx}>
        {#each ticks as { label, left } (left)}<span style:left>{label}</span>{/each}
      </div>
    </div>
    {#each groups as group (group)}
      {@const served = servedBy(group)}
      <div class="group">
        {#each group.sides as side, at (at)}
          {@const route = compared.runs[at].plan.routes[side?.index ?? -1]}
          <div class="lane" style:--route={routeColour(at)}>
            <div class="label row">
              <Letter letter={compared.sides[at].letter} {at} />
              <span class={['two-lines', { muted: !side }]} title={side?.name}>{side?.name ?? 'No such route'}</span>
            </div>
            <div class="track">
              {#each ticks as { left } (left)}<span class="hour" style:left></span>{/each}
              {#if route}
                <span class="driving" style={along(route.departMin, route.returnMin)}></span>
                {#each route.stops as { supplier, arriveMin, startMin, departMin }, stop (stop)}
                  {@const name = nameIn(suppliers, supplier)}
                  {@const words = `${name}, ${formatClock(startMin)}–${formatClock(departMin)}`}
                  {#if startMin > arriveMin}<span class="waiting" style={along(arriveMin, startMin)}></span>{/if}
                  <span
                    role="img"
                    class={[
                      'service',
                      { moved: served.some((own) => !own.has(supplier)), chosen: supplier === pointedAt },
                    ]}
                    style={along(startMin, departMin)}
                    title={words}
                    aria-label={words}
                    onpointerenter={() => (pointedAt = supplier)}
                    onpointerleave={() => (pointedAt = undefined)}
                  ></span>
                  <span
                    class={['name clip', { raised: stop % 2 === 1 }]}
                    aria-hidden="true"
                    style={along(startMin, route.stops[stop + 2]?.startMin ?? Infinity)}
                  >
                    <span>{name}</span>
                  </span>
                {/each}
                {#each DOCK_WORK as work (work)}
                  {@const slot = route[work]}
                  {#if slot}
                    <span
                      class="dock"
                      style={along(slot.startMin, slot.endMin)}
                      title="{WORK_NAMES[work]} at {describeSlot(compared.runs[at].input.depot, slot)}"
                    ></span>
                  {/if}
                {/each}
                {#each route.breaks ?? [] as { startMin, minutes }, nth (nth)}
                  <span class="break" style={along(startMin, startMin + minutes)}></span>
                {/each}
              {/if}
            </div>
          </div>
        {/each}
      </div>
    {:else}
      <p class="muted none">No route to show.</p>
    {/each}
  </div>
</Scroller>
<p class="timeline row key muted">
  {#each Object.entries(key) as [mark, words] (mark)}<span class={mark}></span>{words}{/each}
</p>

<style>
  .lane {
    --label-width: 180px;
    display: flex;
    height: 24px;
    margin-top: 25px;
  }
  .clock {
    position: sticky;
    top: 0;
    z-index: 2;
    margin: 0;
    border-bottom: 1px solid var(--line);
    background: var(--sunken);
    font-size: var(--text-small);
    white-space: nowrap;
  }
  .group {
    display: flow-root;
    padding-bottom: var(--space-1);
    border-bottom: 1px solid var(--line);
  }
  .hour {
    height: 56px;
    margin-top: -10px;
    border-left: 1px solid var(--line);
  }
  .service.moved {
    background: var(--route);
  }
  /* Every second name stands a line higher, so each has the room of two stops. A thin line leads down to its stop. */
  .name {
    margin-top: -16px;
    padding: 0 var(--space-1) 0 3px;
    border-left: 1px solid var(--route);
    font-size: 11px;
    line-height: 13px;
    pointer-events: none;
  }
  .name:not(.raised) {
    z-index: 1;
  }
  .name span {
    background: var(--surface);
  }
  .raised {
    height: 26px;
    margin-top: -22px;
  }
  .none {
    padding: var(--space-3);
  }
  .key {
    --route: var(--text-muted);
    flex: none;
    padding: var(--space-1) var(--space-3);
    border-top: 1px solid var(--line);
    font-size: var(--text-small);
  }
  .key span {
    width: 18px;
    max-height: 12px;
  }
  .key span + span {
    margin-left: var(--space-2);
  }
</style>
