<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Save from '@lucide/svelte/icons/save';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import Trash from '@lucide/svelte/icons/trash';
  import { call } from '../../client/client.ts';
  import { offer } from '../../shell/actions.svelte.ts';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import Menu, { type MenuItem } from '../../ui/Menu.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';
  import type { ScenarioSummary } from './day.ts';
  import { saveScenarioFile } from './scenario-files.ts';

  let { scenario, onchange }: { scenario: ScenarioSummary; onchange: () => void } = $props();
  let isRenaming = $state(false);
  let name = $state('');

  function startRenaming(): void {
    name = scenario.name;
    isRenaming = true;
  }

  function remove(): Promise<void> {
    const { id, name } = scenario;
    return attempt('The scenario was not deleted', async () => {
      await call('scenarios.delete', { scenarioId: id });
      toast('neutral', `Deleted “${name}”`, 'Its runs stay in History. Undo brings it back.');
    });
  }

  const items: MenuItem[] = [
    { label: 'Add a change…', icon: SlidersHorizontal, onselect: () => onchange() },
    { label: 'Rename…', icon: Pencil, onselect: startRenaming },
    { label: 'Save as a scenario file…', icon: Save, onselect: () => saveScenarioFile(scenario.id) },
    { label: 'Delete scenario', icon: Trash, isDanger: true, onselect: remove },
  ];

  offer('saveScenario', () => saveScenarioFile(scenario.id));
</script>

<Menu label="Scenario actions" {items} />

{#if isRenaming}
  <FormDialog
    title="Rename the scenario"
    submitLabel="Rename"
    places={['name']}
    onsubmit={() => call('scenarios.rename', { scenarioId: scenario.id, name })}
    onclose={() => (isRenaming = false)}
  >
    {#snippet children(faultAt)}
      <Field label="Name" error={faultAt('name')}>
        {#snippet children(control)}<input {...control} bind:value={name} />{/snippet}
      </Field>
    {/snippet}
  </FormDialog>
{/if}
