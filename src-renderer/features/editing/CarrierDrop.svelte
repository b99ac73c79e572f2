<!-- While a stop is dragged, this covers the views of the plan, whichever is open, and takes it for a carrier. -->
<script lang="ts">
  import Package from '@lucide/svelte/icons/package';
  import { getDragging } from './dragging.svelte.ts';

  const dragging = getDragging();
</script>

{#if dragging.canShip}
  <div class="row" {...dragging.carrierTarget()}>
    <Package size={18} />Drop here to send it by carrier
  </div>
{/if}

<style>
  div {
    position: absolute;
    /* The drop area must lie above the map's panes and controls. */
    z-index: 1001;
    inset: auto var(--space-3) var(--space-3);
    justify-content: center;
    height: 45%;
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    font-weight: 500;
  }
  div[data-drop] {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
