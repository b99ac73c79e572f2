<script lang="ts">
  import { nameIn, type Lookups } from '../../../src-main/domain/lookups.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { showDescendant } from '../runs/lineage.ts';
  import { runSettings } from '../runs/run-settings.svelte.ts';
  import TimeLimitField from '../runs/TimeLimitField.svelte';
  import { agreesToPlan } from '../unfinished/left-out.svelte.ts';
  import { getEditing } from './editing.svelte.ts';

  let { lookups, onclose }: { lookups: Lookups; onclose: () => void } = $props();
  const editing = getEditing();
  const { vehicles, suppliers } = $derived(editing.locks);
  const stuck = $derived(
    editing.run.violations.find(({ place }) => vehicles.includes(place.vehicle ?? ''))?.place.vehicle,
  );

  async function replan(): Promise<void> {
    const { seen } = editing;
    if (!(await agreesToPlan(editing.run.date, [editing.run.scenarioId]))) return;
    const run = await call('runs.replan', { ...seen, settings: runSettings });
    showDescendant(run.id, seen.runId);
  }
</script>

<FormDialog title="Re-plan the rest" submitLabel="Re-plan" width={500} places={[]} onsubmit={replan} {onclose}>
  <p>
    Milkrun starts from this plan and today's orders. It keeps the pallets as built, mends what breaks a rule, and moves
    other stops only for a clear saving.
  </p>
  <TimeLimitField />
  {#if vehicles.length + suppliers.length > 0}
    <dl>
      {#if vehicles.length > 0}
        <dt class="muted">Routes that stay exactly as they are</dt>
        <dd>{vehicles.join(', ')}</dd>
      {/if}
      {#if suppliers.length > 0}
        <dt class="muted">Stops that keep their vehicle and order</dt>
        <dd>{suppliers.map((id) => nameIn(lookups.suppliers, id)).join(', ')}</dd>
      {/if}
    </dl>
    {#if stuck}<Notice tone="warning">{stuck} breaks a rule, which cannot be mended while it is locked.</Notice>{/if}
    <div><Button onclick={() => editing.setLocks(editing.locks, false)}>Unlock all</Button></div>
  {:else}
    <p class="muted">Nothing is locked. Lock a vehicle or a stop first to keep it as it is.</p>
  {/if}
</FormDialog>

<style>
  dt {
    font-size: var(--text-small);
    font-weight: 500;
  }
  dd + dt {
    margin-top: var(--space-2);
  }
</style>
