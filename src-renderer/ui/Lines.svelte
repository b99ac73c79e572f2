<!-- A message of one fault a line, cut short where there are too many to read. -->
<script lang="ts">
  import { formatNumber } from '../../src-main/domain/units.ts';
  import Prose from './Prose.svelte';

  const MOST = 6;

  let { text }: { text: string } = $props();
  const lines = $derived(text.split('\n'));
</script>

{#each lines.slice(0, MOST) as line, index (index)}<p><Prose text={line} /></p>{/each}
{#if lines.length > MOST}<p>…and {formatNumber(lines.length - MOST)} more.</p>{/if}
