<!-- Shows running text so that no line ends between a figure and its unit. The characters stay as they are. -->
<script lang="ts">
  import { splitAtMeasures } from './measures.ts';

  let { text }: { text: string } = $props();
</script>

{#each splitAtMeasures(text) as piece, at (at)}{#if at % 2 === 1}<span>{piece}</span>{:else}{piece}{/if}{/each}

<style>
  span {
    white-space: nowrap;
  }
</style>
