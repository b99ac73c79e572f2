<script lang="ts">
  import type { Snippet } from 'svelte';
  import { InputError } from '../../../src-main/domain/input-error.ts';
  import { orderOfPart, type Part } from '../../../src-main/domain/parts/part.ts';
  import type { Direction, Order } from '../../../src-main/domain/scenario.ts';
  import { formatNumber } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import Field from '../../ui/Field.svelte';
  import FormDialog from '../../ui/FormDialog.svelte';
  import NumberInput from '../../ui/NumberInput.svelte';

  const FIGURES = { pieces: 'Pieces', quantity: 'Quantity', heightMm: 'Height mm', weightKg: 'Weight kg' };
  type Figure = keyof typeof FIGURES;

  interface Props {
    /** The scenario of this run decides what an order may refer to. */
    runId: string;
    submitLabel: string;
    onadd: (order: Omit<Order, 'id'>) => Promise<unknown>;
    onclose: () => void;
    /** This content shows what would come of the order. */
    children: Snippet;
  }

  let { runId, submitLabel, onadd, onclose, children: outcome }: Props = $props();
  const choices = query('edits.choices', () => ({ runId }), []);

  let supplier = $state('');
  let direction = $state<Direction>('pickup');
  /** If none of these is chosen, the order is for loose freight. */
  let packaging = $state.raw<{ part?: Part; boxType?: string; palletType?: string } | ''>('');
  const typed = $state<Partial<Record<Figure, number | null>>>({});

  const parts = $derived(
    choices.value?.parts.filter((part) => part.supplier === supplier).map((part) => ({ part })) ?? [],
  );
  const part = $derived(packaging ? packaging.part : undefined);
  const ofPart = $derived(
    part && isFit('pieces')
      ? orderOfPart(part, typed.pieces ?? 0, direction, choices.value?.palletHeights ?? [])
      : undefined,
  );

  const asked = $derived.by((): Figure[] => {
    if (part) return ['pieces'];
    if (!packaging || packaging.boxType) return ['quantity'];
    return packaging.palletType ? ['quantity', 'heightMm', 'weightKg'] : ['weightKg'];
  });

  function hintFor(figure: Figure): string | undefined {
    if (ofPart) return `${formatNumber(ofPart.quantity ?? 0)} × ${ofPart.boxType ?? ofPart.palletType}`;
    return asked.length > 1 && figure !== 'quantity' ? 'Of each, with the pallet.' : undefined;
  }

  function isFit(figure: Figure): boolean {
    const value = typed[figure] ?? 0;
    return value > 0 && (figure === 'weightKg' || Number.isInteger(value));
  }

  async function add(): Promise<void> {
    const faults = [
      ...Object.entries({ supplier, packaging }).flatMap(([field, value]) =>
        value ? [] : { place: `order.${field}`, cause: 'Choose one.' },
      ),
      ...asked
        .filter((figure) => !isFit(figure))
        .map((figure) => ({
          place: `order.${figure}`,
          cause: `Enter a ${figure === 'weightKg' ? '' : 'whole '}number above 0.`,
        })),
    ];
    if (!packaging || faults.length > 0) throw new InputError(faults);
    const figures = Object.fromEntries(asked.map((figure) => [figure, typed[figure]]));
    const { part, ...types } = packaging;
    await onadd(ofPart ?? { supplier, direction, priority: 0, ...types, ...figures });
  }
</script>

<FormDialog
  title="Late order"
  {submitLabel}
  width={480}
  places={['supplier', 'packaging', ...asked].map((field) => `order.${field}`)}
  onsubmit={add}
  {onclose}
>
  {#snippet children(faultAt)}
    {@const { suppliers = [], boxTypes = [], palletTypes = [] } = choices.value ?? {}}
    <Field label="Supplier" error={faultAt('order.supplier')}>
      {#snippet children(control)}
        <select {...control} bind:value={supplier} onchange={() => part && (packaging = '')}>
          <option value="" disabled>Choose…</option>
          {#each suppliers as { id, name } (id)}<option value={id}>
              {name === id ? id : `${name} (${id})`}
            </option>{/each}
        </select>
      {/snippet}
    </Field>
    <div class="fields">
      <Field label="Direction">
        {#snippet children(control)}
          <select {...control} bind:value={direction}>
            <option value="pickup">Pickup</option>
            <option value="delivery">Delivery</option>
          </select>
        {/snippet}
      </Field>
      <div class="wide">
        <Field label="Freight" error={faultAt('order.packaging')}>
          {#snippet children(control)}
            <select {...control} bind:value={packaging}>
              <option value="" disabled>Choose…</option>
              {#if parts.length > 0}
                <optgroup label="Parts">
                  {#each parts as choice (choice.part.id)}<option value={choice}>
                      {choice.part.id}
                      {choice.part.name}
                    </option>{/each}
                </optgroup>
              {/if}
              <optgroup label="Boxes, to be palletised">
                {#each boxTypes as { id, name } (id)}<option value={{ boxType: id }}>{name}</option>{/each}
              </optgroup>
              <optgroup label="Ready pallets">
                {#each palletTypes as { id, name } (id)}<option value={{ palletType: id }}>{name}</option>{/each}
              </optgroup>
              <option value={{}}>Loose freight</option>
            </select>
          {/snippet}
        </Field>
      </div>
      {#each asked as figure (figure)}
        <Field label={FIGURES[figure]} hint={hintFor(figure)} error={faultAt(`order.${figure}`)}>
          {#snippet children(control)}<NumberInput {...control} bind:value={typed[figure]} />{/snippet}
        </Field>
      {/each}
    </div>
    <p class="muted">{@render outcome()}</p>
  {/snippet}
</FormDialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: var(--space-3);
  }
  .wide {
    grid-column: span 2;
  }
</style>
