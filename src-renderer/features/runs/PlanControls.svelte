<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { METHODS } from '../../../src-main/domain/plan.ts';
  import { METHOD_NAMES } from '../../../src-main/domain/run.ts';
  import { call } from '../../client/client.ts';
  import { offer } from '../../shell/actions.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { agreesToPlan } from '../unfinished/left-out.svelte.ts';
  import { runSettings as settings } from './run-settings.svelte.ts';
  import TimeLimitField from './TimeLimitField.svelte';

  interface Props {
    date: string;
    scenarioId: number;
    label?: string;
    variant?: 'primary' | 'plain';
  }

  let { date, scenarioId, label = 'Plan', variant = 'primary' }: Props = $props();
  let isStarting = $state(false);

  async function plan(): Promise<void> {
    isStarting = true;
    await attempt('This day cannot be planned yet', async () => {
      if (!(await agreesToPlan(date, [scenarioId]))) return;
      const run = await call('runs.start', { scenarioId, settings });
      go('plan', { run: run.id });
    });
    isStarting = false;
  }

  offer('plan', () => isStarting || plan());
</script>

<Field label="Method" inline>
  {#snippet children(control)}
    <select {...control} bind:value={settings.method}>
      {#each METHODS as method (method)}<option value={method}>{METHOD_NAMES[method]}</option>{/each}
    </select>
  {/snippet}
</Field>
<TimeLimitField />
<Button {variant} icon={Play} disabled={isStarting} onclick={plan}>{label}</Button>
