<!-- One truck's day, line by line, with a place for each time that its driver reports. -->
<script lang="ts">
  import DoorClosed from '@lucide/svelte/icons/door-closed';
  import Package from '@lucide/svelte/icons/package';
  import Timer from '@lucide/svelte/icons/timer';
  import Wrench from '@lucide/svelte/icons/wrench';
  import { formatClock } from '../../../src-main/domain/clock.ts';
  import type { StepView, TruckView } from '../../../src-main/domain/today/trucks.ts';
  import { formatSpan } from '../../../src-main/domain/wording.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Scroller from '../../ui/Scroller.svelte';
  import type { Day, Hearing } from './day.ts';
  import TimeCell from './TimeCell.svelte';

  let { day, truck, onhear }: { day: Day; truck: TruckView; onhear: (hearing: Hearing) => void } = $props();
  const { vehicle, driver } = $derived(truck);
  const master = query('masterData.get', () => ({}), ['company']);
  const phone = $derived(master.value?.drivers.find(({ name }) => name === driver)?.phone);
  const hasTrips = $derived(truck.steps.some(({ trip }) => trip > 0));

  const plannedOf = ({ first, second, stop }: StepView): string =>
    stop === undefined || !second
      ? formatClock((second ?? first).plannedMin)
      : formatSpan({ open: first.plannedMin, close: second.plannedMin });

  const noteOf = ({ work, window, trip, stop, state }: StepView): string =>
    [
      hasTrips && stop === undefined && `Trip ${trip + 1}`,
      state === 'lost' ? 'Not made' : work,
      window && `open ${formatSpan(window)}`,
    ]
      .filter(Boolean)
      .join(' · ');
</script>

<Panel label="The truck's day" heading={vehicle}>
  {#snippet beside()}<span class="clip elastic">{[driver, phone].filter(Boolean).join(' · ')}</span>{/snippet}
  {#snippet actions()}
    <Button icon={Timer} onclick={() => onhear({ kind: 'delay', vehicle })}>Running late…</Button>
    <Button icon={Wrench} onclick={() => onhear({ kind: 'breakdown', vehicle })}>Broken down…</Button>
  {/snippet}
  <Scroller label="Lines of the truck's day">
    <table aria-label="Steps">
      <thead>
        <tr>
          <th>Place</th>
          <th>Planned</th>
          <th>Loaded, arrived</th>
          <th>Left, done</th>
          <th><span class="visually-hidden">More</span></th>
        </tr>
      </thead>
      <tbody>
        {#each truck.steps as step (`${vehicle} ${step.trip} ${step.stop} ${step.first.moment}`)}
          {@const { supplier, name } = step}
          <tr class={step.state} aria-current={step.state === 'present' ? 'step' : undefined}>
            <td>
              <span class="name">{name}</span>
              <small class="muted">{noteOf(step)}</small>
            </td>
            <td class="time muted">{plannedOf(step)}</td>
            {#each [step.first, step.second] as timed, column (column)}
              <td class="time">
                {#if timed && (step.state !== 'lost' || timed.isReported)}<TimeCell
                    {day}
                    {vehicle}
                    {step}
                    {timed}
                  />{/if}
              </td>
            {/each}
            <td class="more">
              {#if supplier !== undefined && day.suppliers.some(({ id }) => id === supplier)}
                <Menu
                  label="More about {name}"
                  items={[
                    {
                      label: 'Less or more ready…',
                      icon: Package,
                      onselect: () => onhear({ kind: 'ready', supplier }),
                    },
                    { label: 'Closes early…', icon: DoorClosed, onselect: () => onhear({ kind: 'closes', supplier }) },
                  ]}
                />
              {/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="muted">Press Now as a step happens, or type its time. Grey times are expected, not reported.</p>
  </Scroller>
</Panel>

<style>
  th {
    position: sticky;
    z-index: 1;
    top: 0;
    white-space: nowrap;
  }
  td {
    height: 40px;
  }
  td:first-child {
    padding-block: 3px;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  small {
    display: block;
    font-size: var(--text-small);
  }
  .time {
    width: 1px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  td.more {
    width: 34px;
    padding: 0 var(--space-1) 0 0;
  }
  .past .name,
  .lost .name {
    color: var(--text-muted);
  }
  .lost .name {
    text-decoration: line-through;
  }
  .present {
    background: var(--accent-soft);
  }
  .present .name {
    font-weight: 600;
  }
  p {
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-small);
  }
</style>
