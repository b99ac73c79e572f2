<!-- The fields that the chosen kind of change needs. -->
<script lang="ts">
  import { windowsText } from '../../../src-main/domain/cells/times.ts';
  import { dockNumbersOf } from '../../../src-main/domain/dock-slots.ts';
  import { nameOf } from '../../../src-main/domain/scenario.ts';
  import { query } from '../../client/query.svelte.ts';
  import Field from '../../ui/Field.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';
  import type { ChangeForm } from './change-form.ts';

  interface Props {
    scenarioId: number;
    form: ChangeForm;
    faultAt: (place: string) => string | undefined;
  }

  let { scenarioId, form = $bindable(), faultAt }: Props = $props();
  const choices = query('scenarios.choices', () => ({ scenarioId }), ['days', 'company']);
  const suppliers = $derived((choices.value?.suppliers ?? []).toSorted((a, b) => nameOf(a).localeCompare(nameOf(b))));
  const vehicleTypes = $derived(choices.value?.vehicleTypes ?? []);
  const supplier = $derived(suppliers.find(({ id }) => id === form.supplier));
  const vehicles = $derived(vehicleTypes.find(({ id }) => id === form.vehicleType)?.vehicles ?? []);
  const refused = $derived(vehicleTypes.filter(({ id }) => supplier?.vehicleTypes?.includes(id) === false));
  const cards = $derived(choices.value?.rateCards.filter(({ carrier }) => carrier === form.carrier) ?? []);
  const openDocks = $derived(choices.value ? dockNumbersOf(choices.value.depot) : []);
  const presentHours = $derived.by(() => {
    if (form.kind === 'depot') return choices.value && windowsText([choices.value.depot.window]);
    return supplier && (supplier.windows ? windowsText(supplier.windows) : 'always open');
  });
</script>

{#snippet supplierField(none: string)}
  <Field label="Supplier" error={faultAt('override.supplier')}>
    {#snippet children(control)}
      <select {...control} bind:value={form.supplier}>
        <option value="">{none}</option>
        {#each suppliers as { id, name } (id)}<option value={id}>{name ? `${name} (${id})` : id}</option>{/each}
      </select>
    {/snippet}
  </Field>
{/snippet}

{#snippet typeField(types: typeof vehicleTypes, hint?: string)}
  <Field label="Vehicle type" {hint} error={faultAt('override.vehicleType')}>
    {#snippet children(control)}
      <select {...control} bind:value={form.vehicleType} onchange={() => (form.vehicle = '')}>
        <option value="">Choose…</option>
        {#each types as type (type.id)}<option value={type.id}>
            {nameOf(type)} ({type.count} in the fleet)
          </option>{/each}
      </select>
    {/snippet}
  </Field>
{/snippet}

{#snippet figure(label: string, field: 'count' | 'percent' | 'priceChange', place: string, hint?: string)}
  <Field {label} {hint} error={faultAt(`override.${place}`)}>
    {#snippet children(control)}<NumberInput {...control} bind:value={form[field]} />{/snippet}
  </Field>
{/snippet}

{#snippet directionField()}
  <Field label="Direction">
    {#snippet children(control)}
      <select {...control} bind:value={form.direction}>
        <option value="">Deliveries and pickups</option>
        <option value="delivery">Deliveries</option>
        <option value="pickup">Pickups</option>
      </select>
    {/snippet}
  </Field>
{/snippet}

{#snippet hoursField()}
  <Field label="Hours" hint={presentHours && `Now ${presentHours}.`} error={faultAt('override.windows')}>
    {#snippet children(control)}<input {...control} placeholder="08:00-14:00" bind:value={form.hours} />{/snippet}
  </Field>
{/snippet}

{#if form.kind === 'off'}
  {@render typeField(vehicleTypes)}
  {#if vehicles.length > 0}
    <Field label="Vehicle" error={faultAt('override.vehicle')}>
      {#snippet children(control)}
        <select {...control} bind:value={form.vehicle}>
          <option value="">Any of this type</option>
          {#each vehicles as { name, driver } (name)}
            <option value={name}>{driver ? `${name} (${driver})` : name}</option>
          {/each}
        </select>
      {/snippet}
    </Field>
  {/if}
  {#if !form.vehicle}{@render figure('How many', 'count', 'change')}{/if}
{:else if form.kind === 'extra'}
  {@render typeField(vehicleTypes)}
  {@render figure('How many', 'count', 'change')}
{:else if form.kind === 'hours' || form.kind === 'closed'}
  {@render supplierField('Choose…')}
  {#if form.kind === 'hours'}{@render hoursField()}{/if}
{:else if form.kind === 'admits'}
  {@render supplierField('Choose…')}
  {@render typeField(refused, supplier && refused.length === 0 ? 'It admits every type already.' : undefined)}
{:else if form.kind === 'depot'}
  {@render hoursField()}
{:else if form.kind === 'dock'}
  <Field
    label="Dock"
    hint={choices.value && !choices.value.depot.docks
      ? 'The plant has no limit on its docks. Enter their number under Depot first.'
      : 'For the whole day.'}
    error={faultAt('override.dock')}
  >
    {#snippet children(control)}
      <select {...control} bind:value={form.dock}>
        <option value={0}>Choose…</option>
        {#each openDocks as number (number)}<option value={number}>Dock {number}</option>{/each}
      </select>
    {/snippet}
  </Field>
{:else if form.kind === 'tariff'}
  <Field label="Haulier or carrier" error={faultAt('override.carrier')}>
    {#snippet children(control)}
      <select {...control} bind:value={form.carrier} onchange={() => (form.rateCard = '')}>
        <option value="">Choose…</option>
        {#each choices.value?.carriers ?? [] as firm (firm.id)}<option value={firm.id}>{nameOf(firm)}</option>{/each}
      </select>
    {/snippet}
  </Field>
  {#if cards.length > 0}
    <Field label="Rate card" error={faultAt('override.rateCard')}>
      {#snippet children(control)}
        <select {...control} bind:value={form.rateCard}>
          <option value="">The one that is valid on this day</option>
          {#each cards as card (card.id)}<option value={card.id}>{nameOf(card)}</option>{/each}
        </select>
      {/snippet}
    </Field>
  {/if}
  {@render figure(
    'Prices change by, in per cent',
    'priceChange',
    'percent',
    'Below 0 for lower prices. Tolls stay as they are.',
  )}
{:else if form.kind === 'route' || form.kind === 'carrier'}
  {@render supplierField('Choose…')}
  {@render directionField()}
{:else if form.kind === 'slower'}
  {@render figure('By how many per cent', 'percent', 'percent', 'Every drive takes this much longer.')}
{:else if form.kind}
  {@render figure(
    'By how many per cent',
    'percent',
    'percent',
    'The table keeps the quantities as entered. The plan carries the new ones.',
  )}
  {@render supplierField('All suppliers')}
  {@render directionField()}
{/if}
