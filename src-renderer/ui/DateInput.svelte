<!-- A date in the regional format, with the browser's calendar. The browser's own field follows its language. -->
<script lang="ts">
  import Calendar from '@lucide/svelte/icons/calendar';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { readTyped, typedText } from '../../src-main/domain/cells/regional.ts';

  const DATE = { kind: 'date' } as const;

  /** `value` is "YYYY-MM-DD", or empty. */
  let { value = $bindable(), ...attributes }: Omit<HTMLInputAttributes, 'value'> & { value: string } = $props();
  /** Stands until the field is left. */
  let typed = $state<string>();
  let picker: HTMLInputElement;

  function dateOf(text: string): string | undefined {
    const reading = readTyped(text.trim(), DATE, { thisYear: new Date().getFullYear() });
    return 'value' in reading ? ((reading.value as string | undefined) ?? '') : undefined;
  }

  function type(text: string): void {
    typed = text;
    // Until its year is whole, "1.2.20" may be on the way to another date.
    if (/\d{4}|^$/.test(text)) value = dateOf(text) ?? value;
  }

  /** What is no date leaves none, rather than the one before in its place. */
  function finish(): void {
    if (typed !== undefined) value = dateOf(typed) ?? '';
    typed = undefined;
  }
</script>

<span>
  <input
    {...attributes}
    bind:value={() => typed ?? typedText(value || undefined, DATE), type}
    onblur={finish}
    onkeydown={({ key }) => key === 'Enter' && finish()}
  />
  <input type="date" class="picker" tabindex="-1" aria-hidden="true" bind:this={picker} bind:value />
  <button type="button" tabindex="-1" aria-label="Calendar" onclick={() => picker.showPicker()}>
    <Calendar size={14} />
  </button>
</span>

<style>
  span {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  /* Only the anchor of the calendar. */
  .picker {
    position: absolute;
    inset: 0;
    visibility: hidden;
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
