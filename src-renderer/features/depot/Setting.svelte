<!-- One field, read as a cell is and saved when it is left. A value that is refused stays as typed, also across a restart. -->
<script lang="ts">
  import type { CellType } from '../../../src-main/domain/cells/cell-type.ts';
  import { tidyText } from '../../../src-main/domain/cells/cell.ts';
  import { readTyped, typedText } from '../../../src-main/domain/cells/regional.ts';
  import { inTurn, KeptRows } from '../../client/kept-rows.ts';
  import Field from '../../ui/Field.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';

  interface Props {
    label: string;
    hint?: string;
    type: CellType;
    value: unknown;
    isRequired?: boolean;
    /** Saves the value, which is null if the field is empty. */
    onsave: (value: unknown, stepLabel: string) => Promise<unknown>;
  }

  let { label, hint, type, value, isRequired = false, onsave }: Props = $props();

  const saved = $derived(typedText(value, type));
  /** Holds text that is in the field but not saved. `cause` says why it was refused, and is absent during typing. */
  let unsaved = $state.raw<{ text: string; cause?: string }>();
  /** The text just saved is shown until the value has been read from the store again. */
  let shown = $derived(saved);

  const kept = new KeptRows({ table: 'depot' });
  void attempt('The unsaved fields could not be read', async () => {
    const row = (await kept.read()).find(({ key }) => key === label);
    if (row)
      unsaved = {
        text: row.texts[label],
        cause: row.faults[label] ?? 'This is not saved yet. Enter saves it, and Esc takes it back.',
      };
  });

  function keep(text: string, cause?: string): void {
    unsaved = { text, cause };
    kept.keep({ key: label, texts: { [label]: text }, saved: {}, faults: cause ? { [label]: cause } : {} });
  }

  function forget(): void {
    unsaved = undefined;
    kept.drop(label);
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') void save();
    else if (key === 'Escape') forget();
  }

  function valueOf(typed: string): unknown {
    const reading = readTyped(tidyText(typed), type);
    if ('cause' in reading) throw new Error(reading.cause);
    if ('alternatives' in reading) throw new Error('This can be read in two ways. Leave out the thousands mark.');
    if (reading.value === undefined && isRequired) throw new Error('This is needed.');
    return reading.value ?? null;
  }

  async function save(): Promise<void> {
    const typed = unsaved;
    if (!typed) return;
    await inTurn('saving', async () => {
      try {
        const value = valueOf(typed.text);
        await onsave(value, `Change ${label.toLowerCase()}`);
        if (unsaved !== typed) return;
        shown = typedText(value ?? undefined, type);
        forget();
      } catch (error) {
        if (unsaved === typed) keep(typed.text, (error as Error).message);
      }
    });
  }
</script>

<Field {label} {hint} error={unsaved?.cause}>
  {#snippet children(control)}
    <input
      {...control}
      bind:value={() => unsaved?.text ?? shown, (text) => keep(text)}
      onblur={() => unsaved?.cause ?? save()}
      {onkeydown}
    />
  {/snippet}
</Field>
