<!-- A row among a route's stops that is no stop, such as a break or a slot at the plant's docks. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from '../../ui/icon.ts';

  let { icon: Picture, columns, children }: { icon: Icon; columns: number; children: Snippet } = $props();
</script>

<tr>
  <td class="figure muted"><Picture size={14} /></td>
  <td colspan={columns - 1}>{@render children()}</td>
</tr>

<style>
  tr {
    background: var(--sunken);
    font-size: var(--text-small);
  }
  td > :global(svg) {
    display: inline;
    vertical-align: middle;
  }
</style>
