<!-- A label, a hint and a fault round a native control, which spreads the attributes that it is handed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    error?: string;
    /** Puts the label beside the control, as a toolbar needs. */
    inline?: boolean;
    children: Snippet<[{ id: string; 'aria-invalid': boolean; 'aria-describedby'?: string }]>;
  }

  let { label, hint, error, inline = false, children }: Props = $props();
  const id = $props.id();
  const note = $derived(error ?? hint);
</script>

<div class={inline ? 'row' : 'field'} title={inline ? label : undefined}>
  <label for={id} class={['muted', { 'when-wide': inline }]}>{label}</label>
  {@render children({ id, 'aria-invalid': error !== undefined, 'aria-describedby': note && `${id}-note` })}
  {#if note}<p id="{id}-note" class={error ? 'error' : 'muted'} role={error ? 'alert' : undefined}>{note}</p>{/if}
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }
  label,
  p {
    font-size: var(--text-small);
  }
  label {
    font-weight: 500;
    white-space: nowrap;
  }
  .error {
    color: var(--danger);
  }
</style>
