<!-- One field, read as a cell is and saved when it is left. A value that is refused stays as typed. -->
<script lang="ts">
  import type { CellType } from '../../../src-main/domain/cells/cell-type.ts';
  import { tidyText } from '../../../src-main/domain/cells/cell.ts';
  import { readTyped, typedText } from '../../../src-main/domain/cells/regional.ts';
  import Field from '../../ui/Field.svelte';

  interface Props {
    label: string;
    hint?: string;
    type: CellType;
    value: unknown;
    isRequired?: boolean;
    /** Null for an empty field. */
    onsave: (value: unknown, stepLabel: string) => Promise<unknown>;
  }

  let { label, hint, type, value, isRequired = false, onsave }: Props = $props();

  const saved = $derived(typedText(value, type));
  let text = $derived(saved);
  let refusal = $state<{ text: string; cause: string }>();

  function valueOf(typed: string): unknown {
    const reading = readTyped(tidyText(typed), type);
    if ('cause' in reading) throw new Error(reading.cause);
    if ('alternatives' in reading) throw new Error('This can be read in two ways. Leave out the thousands mark.');
    if (reading.value === undefined && isRequired) throw new Error('This is needed.');
    return reading.value ?? null;
  }

  async function save(): Promise<void> {
    const typed = text;
    try {
      await onsave(valueOf(typed), `Change ${label.toLowerCase()}`);
      refusal = undefined;
    } catch (error) {
      refusal = { text: typed, cause: (error as Error).message };
    }
  }
</script>

<Field {label} {hint} error={refusal?.text === text ? refusal.cause : undefined}>
  {#snippet children(control)}<input {...control} bind:value={text} onchange={save} />{/snippet}
</Field>
