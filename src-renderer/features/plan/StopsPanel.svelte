<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import Truck from '@lucide/svelte/icons/truck';
  import User from '@lucide/svelte/icons/user';
  import { formatDuration } from '../../../src-main/domain/clock.ts';
  import { nameIn } from '../../../src-main/domain/lookups.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Panel from '../../ui/Panel.svelte';
  import Prose from '../../ui/Prose.svelte';
  import { getEditing } from '../editing/editing.svelte.ts';
  import { stopActions } from '../editing/stop-actions.ts';
  import { tripNames } from '../runs/run-words.ts';
  import type { PlanViewProps } from './plan-view.ts';
  import StopsTable from './StopsTable.svelte';

  const view: PlanViewProps = $props();
  const editing = getEditing();

  const index = $derived(view.selection.route ?? -1);
  const route = $derived(view.plan.routes[index]);
  const isLocked = $derived(editing.locks.vehicles.includes(route?.vehicle));
  const stopButtons = $derived(stopActions(editing, view.selection));
  const summary = $derived(
    route &&
      [
        nameIn(view.lookups.vehicleTypes, route.vehicleType),
        route.driver,
        `${formatDuration(view.figures[index].drivingMin)} driving`,
      ]
        .filter(Boolean)
        .join(' · '),
  );

  const change = (kind: 'vehicle' | 'driver') => () => editing.open({ kind, vehicle: route.vehicle });
</script>

<Panel label="Stops" heading={route ? `Stops of ${tripNames(view.plan)[index]}` : 'Stops'}>
  {#snippet beside()}<span class="two-lines elastic summary" title={summary}><Prose text={summary} /></span>{/snippet}
  {#snippet actions()}
    {#if route}
      <Button
        variant="quiet"
        icon={isLocked ? LockOpen : Lock}
        title="A re-plan leaves a locked vehicle's routes exactly as they are."
        onclick={() => editing.toggleLock('vehicles', route.vehicle)}
      >
        {isLocked ? 'Unlock' : 'Lock'} vehicle
      </Button>
      <Menu
        label="Vehicle and driver"
        items={[
          { label: 'Change vehicle…', icon: Truck, onselect: change('vehicle') },
          { label: 'Change driver…', icon: User, onselect: change('driver') },
        ]}
      />
    {/if}
  {/snippet}
  {#if route}
    <StopsTable {...view} {index} />
    <div class="row bar" role="group" aria-label="Change the stop">
      {#each stopButtons as { label, icon, keys, isPossible, act } (keys)}
        <Button
          variant="quiet"
          {icon}
          title={keys.replace('Arrow', '')}
          aria-keyshortcuts={keys}
          disabled={!isPossible}
          onclick={act}
        >
          {label}
        </Button>
      {:else}
        <p class="muted">Drag a stop to another place or route, or choose one to change it.</p>
      {/each}
    </div>
  {:else}
    <EmptyState title="No route chosen">Choose one above or on the map to see its stops.</EmptyState>
  {/if}
</Panel>

<style>
  .bar {
    flex: none;
    gap: 0;
    height: 37px;
    padding: 0 3px;
    border-top: 1px solid var(--line);
    background: var(--sunken);
  }
  .summary {
    width: 130px;
    font-size: var(--text-small);
  }
  p {
    padding-left: 9px;
    font-size: var(--text-small);
  }
</style>
