<script lang="ts">
  import { untrack } from 'svelte';
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { isUnderWay } from '../../../src-main/domain/run-record.ts';
  import { call } from '../../client/client.ts';
  import FormDialog from '../../ui/FormDialog.svelte';
  import { runSettings } from '../runs/run-settings.svelte.ts';
  import TimeLimitField from '../runs/TimeLimitField.svelte';
  import { agreesToPlan } from '../unfinished/left-out.svelte.ts';
  import type { ScenarioSummary } from './day.ts';

  let { scenarios, onclose }: { scenarios: ScenarioSummary[]; onclose: () => void } = $props();
  let chosen = $state(untrack(() => scenarios.filter(({ run }) => !run || !isUnderWay(run)).map(({ id }) => id)));

  /** A scenario that is refused does not hold up the others, and it alone stays ticked. */
  async function queue(): Promise<void> {
    if (chosen.length === 0) throw new InputError('Tick a scenario to plan.');
    if (!(await agreesToPlan(scenarios[0].date, chosen))) return;
    const refusals = [];
    for (const { id, name } of scenarios.filter(({ id }) => chosen.includes(id))) {
      try {
        await call('runs.start', { scenarioId: id, settings: runSettings });
        chosen = chosen.filter((other) => other !== id);
      } catch (error) {
        refusals.push({ place: name, cause: (error as Error).message });
      }
    }
    if (refusals.length > 0) throw new InputError(refusals);
  }
</script>

<FormDialog title="Plan several scenarios" submitLabel="Plan them" places={[]} onsubmit={queue} {onclose}>
  <div role="group" aria-label="Scenarios">
    {#each scenarios as { id, name } (id)}
      <label class="row">
        <input type="checkbox" value={id} bind:group={chosen} /><span class="clip">{name}</span>
      </label>
    {/each}
  </div>
  <TimeLimitField />
  <p class="muted">Each gets that long, one after another. You can go on working meanwhile.</p>
</FormDialog>

<style>
  label {
    height: 26px;
  }
</style>
