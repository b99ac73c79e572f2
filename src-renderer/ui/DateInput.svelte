<!--
  A date in the regional format, with the browser's calendar. The browser's own field follows its language. Text that is
  no date stays in the field with its fault, leaves the value as it was, and holds up the field's form.
-->
<script lang="ts">
  import Calendar from '@lucide/svelte/icons/calendar';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { readTyped, typedText } from '../../src-main/domain/cells/regional.ts';
  import { holdForm } from './hold-form.ts';

  const DATE = { kind: 'date' } as const;

  /** `value` is "YYYY-MM-DD", or empty. */
  let { value = $bindable(), ...attributes }: Omit<HTMLInputAttributes, 'value'> & { value: string } = $props();
  const id = $props.id();
  /** `before` is the value from before the typing began, since half-typed text may pass through other valid dates. */
  let typed = $state.raw<{ text: string; value: string; before: string; isLeft?: boolean }>();
  let picker: HTMLInputElement;

  /** What was typed stands until the value is changed from outside. */
  const shown = $derived(typed?.value === value ? typed : undefined);
  const fault = $derived(shown && dateOf(shown.text) === undefined ? `"${shown.text}" is not a date.` : '');
  const isRefused = $derived(Boolean(fault && shown?.isLeft));

  function dateOf(text: string): string | undefined {
    const reading = readTyped(text.trim(), DATE, { thisYear: new Date().getFullYear() });
    return 'value' in reading ? ((reading.value as string | undefined) ?? '') : undefined;
  }

  function type(text: string): void {
    const before = shown?.before ?? value;
    // Text counts only once its year has four digits, since "1.2.20" may be the start of another date.
    const next = (/\d{4}/.test(text) && dateOf(text)) || before;
    typed = { text, value: next, before };
    value = next;
  }

  function finish(): void {
    if (!shown) return;
    const date = dateOf(shown.text);
    typed = date === undefined ? { ...shown, isLeft: true } : undefined;
    if (date !== undefined) value = date;
  }

  $effect(() => {
    if (!shown) typed = undefined;
  });
</script>

<span>
  <input
    {...attributes}
    {@attach holdForm(() => !fault)}
    aria-invalid={isRefused || attributes['aria-invalid']}
    aria-describedby={isRefused ? id : attributes['aria-describedby']}
    bind:value={() => shown?.text ?? typedText(value || undefined, DATE), type}
    onblur={finish}
    onkeydown={({ key }) => (key === 'Enter' ? finish() : key === 'Escape' && fault && (typed = undefined))}
  />
  <input type="date" class="picker" tabindex="-1" aria-hidden="true" bind:this={picker} bind:value />
  <button type="button" tabindex="-1" aria-label="Calendar" onclick={() => picker.showPicker()}>
    <Calendar size={14} />
  </button>
  {#if isRefused}
    <small {id} role="alert" data-tone="danger">
      {fault}
      {value ? `${typedText(value, DATE)} still holds.` : 'No date is set.'}
    </small>
  {/if}
</span>

<style>
  span {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  /* This input is not seen. It only anchors the browser's calendar. */
  .picker {
    position: absolute;
    inset: 0;
    visibility: hidden;
  }
  small {
    position: absolute;
    z-index: 10;
    top: calc(100% + 2px);
    right: 0;
    width: max-content;
    max-width: 190px;
    padding: 2px var(--space-2);
    border: 1px solid var(--tone);
    border-radius: var(--radius);
    background: var(--tone-soft);
    font-size: var(--text-small);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  button {
    position: absolute;
    inset: 0 0 0 auto;
    display: grid;
    place-items: center;
    width: 26px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--text-muted);
    cursor: pointer;
  }
</style>
