<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** Names the region. It is shown only with `heading`. */
    label: string;
    heading?: string;
    beside?: Snippet;
    actions?: Snippet;
    /** Sets the panel's share of the free space in a `stack`. With 0 it takes only what its content needs. */
    grow?: number;
    children: Snippet;
  }

  let { label, heading, beside, actions, grow = 1, children }: Props = $props();
</script>

<section aria-label={label} style:flex={grow === 0 ? 'none' : grow}>
  {#if heading}
    <header class="toolbar">
      <h2>{heading}</h2>
      {#if beside}<div class="row beside muted">{@render beside()}</div>{/if}
      {#if actions}<div class="row">{@render actions()}</div>{/if}
    </header>
  {/if}
  {@render children()}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  header {
    padding-inline: var(--space-3) 6px;
    border-bottom: 1px solid var(--line);
  }
  h2 {
    margin-right: auto;
    overflow-wrap: anywhere;
  }
</style>
