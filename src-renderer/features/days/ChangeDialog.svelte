<!-- One change: to the scenario itself, or as the start of a new what-if. -->
<script lang="ts">
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import { CARRIER_CHANGES, CHANGE_NAMES, emptyForm, overrideOf, PLACES } from './change-form.ts';
  import ChangeFields from './ChangeFields.svelte';
  import { rootOf, type ScenarioSummary } from './day.ts';

  interface Props {
    scenarios: ScenarioSummary[];
    /** This is the scenario that is on screen. */
    scenario: ScenarioSummary;
    isWhatIf: boolean;
    onclose: () => void;
  }

  let { scenarios, scenario: inView, isWhatIf, onclose }: Props = $props();
  /** A new what-if inherits the changes of the scenario on screen only if the user asks for that. */
  let isOnTop = $state(false);
  const root = $derived(rootOf(scenarios, inView));
  const scenario = $derived(isWhatIf && !isOnTop ? root : inView);
  let form = $state(emptyForm());
  let name = $state('');
  const choices = query('scenarios.choices', () => ({ scenarioId: scenario.id }), ['company']);
  const kinds = $derived(
    Object.entries(CHANGE_NAMES).filter(([kind]) => choices.value?.carriers.length || !CARRIER_CHANGES.includes(kind)),
  );

  async function save(): Promise<void> {
    const [scenarioId, override] = [scenario.id, overrideOf(form)];
    if (isWhatIf) {
      const { date, id } = await call('scenarios.copy', { scenarioId, override, name: name.trim() || undefined });
      go('days', { date, scenario: id });
    } else if (override) await call('scenarios.override', { scenarioId, override });
  }
</script>

<FormDialog
  title={isWhatIf ? 'What if…' : `Change “${scenario.name}”`}
  submitLabel={isWhatIf ? 'Add what-if' : 'Add change'}
  places={[...PLACES, 'name']}
  onsubmit={save}
  {onclose}
>
  {#snippet children(faultAt)}
    {#if isWhatIf && root !== inView}
      <Field
        label="Start from"
        hint="It has that scenario's orders and changes, and its cost is set against that one's."
      >
        {#snippet children(control)}
          <select {...control} bind:value={isOnTop}>
            <option value={false}>{root.name}</option>
            <option value={true}>{inView.name}</option>
          </select>
        {/snippet}
      </Field>
    {/if}
    <Field
      label="Change"
      hint={isWhatIf
        ? `It is made to a copy. “${scenario.name}” stays as it is.`
        : 'It holds for this scenario and its what-ifs. Master data stays as it is.'}
    >
      {#snippet children(control)}
        <select {...control} bind:value={form.kind}>
          {#each kinds as [value, label] (value)}<option {value}>{label}</option>{/each}
          {#if isWhatIf}<option value="">None yet: I will edit its orders</option>{/if}
        </select>
      {/snippet}
    </Field>
    <ChangeFields scenarioId={scenario.id} bind:form {faultAt} />
    {#if form.kind}
      <Field label="Note (optional)" error={faultAt('override.note')}>
        {#snippet children(control)}
          <input {...control} placeholder="Why, or who agreed to it" bind:value={form.note} />
        {/snippet}
      </Field>
    {/if}
    {#if isWhatIf}
      <Field label="Name (optional)" hint="Left empty, it is named after the change." error={faultAt('name')}>
        {#snippet children(control)}<input {...control} bind:value={name} />{/snippet}
      </Field>
    {/if}
  {/snippet}
</FormDialog>
