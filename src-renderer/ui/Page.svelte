<!-- A screen's frame: its heading and actions, over content that fills the rest and scrolls in its own panels. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, beside, actions, children }: { title: string; beside?: Snippet; actions?: Snippet; children: Snippet } =
    $props();
</script>

<header class="toolbar">
  <h1>{title}</h1>
  <div class="row beside">{@render beside?.()}</div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</header>
<div class="stack content">{@render children()}</div>

<style>
  header {
    min-height: 56px;
    padding: var(--space-2) var(--space-4);
  }
  h1 {
    white-space: nowrap;
  }
  .beside {
    margin-left: var(--space-1);
  }
  .content {
    flex: 1;
    /* With less room than this, as under a lasting message in a low window, the whole screen scrolls. */
    min-height: 520px;
    padding: 0 var(--space-4) var(--space-4);
  }
</style>
