<!-- A lane for each dock, on the timeline's clock. The list under it says the same to the keyboard and to screen readers. -->
<script lang="ts">
  import '../timeline/timeline.css';
  import { groupBy } from '../../../src-main/domain/collections.ts';
  import { describeSlot, dockNumbersOf } from '../../../src-main/domain/dock-slots.ts';
  import { describeGateTime, WORK_NAMES, type DockTurn } from '../../../src-main/domain/dock-timetable.ts';
  import { routeColour } from '../../ui/colours.ts';
  import type { PlanViewProps } from '../plan/plan-view.ts';
  import { timeScale } from '../timeline/time-scale.ts';

  const LABEL_PX = 72;
  /** The lanes share this height, as far as they can be told apart, so that the list stays in view. */
  const HEIGHT_PX = { all: 96, most: 24, least: 14 };

  interface Props extends Pick<PlanViewProps, 'plan' | 'lookups'> {
    turns: DockTurn[];
    chosen?: DockTurn;
    /** Tells, for each route of the plan, whether it breaks a rule. */
    isBroken: boolean[];
    onchoose: (turn: DockTurn) => void;
  }

  let { plan, lookups, turns, chosen, isBroken, onchoose }: Props = $props();
  let width = $state(0);

  const { depot } = $derived(lookups.scenario);
  const numbers = $derived(dockNumbersOf(depot));
  const byDock = $derived(groupBy(turns, ({ number }) => number));
  const scale = $derived(timeScale(plan.routes, width - LABEL_PX));
  const lanePx = $derived(Math.max(HEIGHT_PX.least, Math.min(HEIGHT_PX.most, HEIGHT_PX.all / numbers.length)));
</script>

<div class="timeline" style:--label-width="{LABEL_PX}px" role="img" aria-label="The slots of the table below, by dock">
  <div class="clock muted" style:width="{width}px" aria-hidden="true">
    <div class="label"></div>
    <div class="track">
      {#each scale.ticks as { label, left } (left)}<span style:left>{label}</span>{/each}
    </div>
  </div>
  <div class="lanes" aria-hidden="true" tabindex="-1" bind:clientWidth={width}>
    {#each numbers as number (number)}
      <div class="lane" style:height="{lanePx}px">
        <div class="label">Dock {number}</div>
        <div class="track">
          {#each scale.ticks as { left } (left)}<i style:left></i>{/each}
          {#each byDock.get(number) ?? [] as turn (`${turn.route} ${turn.work}`)}
            <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
            <div
              class={[turn.work, { chosen: turn === chosen }]}
              style={scale.along(turn.startMin, turn.endMin)}
              style:--route={isBroken[turn.route] ? 'var(--danger)' : routeColour(turn.route)}
              title="{WORK_NAMES[turn.work]} {turn.name} at {describeSlot(depot, turn)}; {describeGateTime(turn)}"
              onclick={() => onchoose(turn)}
            ></div>
          {/each}
        </div>
      </div>
    {/each}
  </div>
  <div class="row key muted" aria-hidden="true">
    <i class="loading"></i><span>Loading</span><i class="unloading"></i><span>Unloading</span>
  </div>
</div>

<style>
  .timeline {
    flex: none;
    border-bottom: 1px solid var(--line);
    font-size: var(--text-small);
  }
  .lanes {
    max-height: 20vh;
    overflow: hidden auto;
    outline: none;
  }
  .lane {
    display: flex;
    border-top: 1px solid var(--line);
  }
  .lane:last-child {
    border-bottom: 1px solid var(--line);
  }
  .track i {
    height: 100%;
    border-left: 1px solid var(--line);
  }
  .lane .track div {
    height: calc(100% - 6px);
    cursor: pointer;
  }
  .loading,
  .unloading {
    min-width: 3px;
    height: 12px;
    border: 1.5px solid var(--route);
    background: var(--surface);
  }
  .unloading {
    background: var(--route);
  }
  .chosen {
    z-index: 1;
    outline: 2px solid var(--text);
  }
</style>
