<!-- A number in the regional format. The browser's own field follows its language, and may take "1,5" for 15. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { readTyped, typedText } from '../../src-main/domain/cells/regional.ts';
  import { holdForm } from './hold-form.ts';

  const NUMBER = { kind: 'number', sign: 'any' } as const;

  /** `value` is null once the field has been emptied. */
  let { value = $bindable(), ...attributes }: Omit<HTMLInputAttributes, 'value'> & { value?: number | null } = $props();
  let typed = $state.raw<{ text: string; value: typeof value; isUnreadable: boolean }>();

  /** What was typed stands until the value is changed from outside. */
  const shown = $derived(typed && typed.value === value ? typed : undefined);

  function type(text: string): void {
    const reading = readTyped(text.trim(), NUMBER);
    if ('value' in reading) value = (reading.value as number | undefined) ?? null;
    typed = { text, value, isUnreadable: !('value' in reading) };
  }

  function check(input: HTMLInputElement): boolean {
    input.setCustomValidity(shown?.isUnreadable ? `Write a number such as ${typedText(1200.5, NUMBER)}.` : '');
    return input.reportValidity();
  }
</script>

<input
  {...attributes}
  {@attach holdForm(check)}
  inputmode="decimal"
  aria-invalid={shown?.isUnreadable || attributes['aria-invalid']}
  bind:value={() => shown?.text ?? typedText(value ?? undefined, NUMBER), type}
/>
