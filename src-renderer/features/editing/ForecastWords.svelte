<!-- What an edit would cost, and the first rule that it would break. -->
<script lang="ts">
  import { formatCount } from '../../../src-main/domain/units.ts';
  import Prose from '../../ui/Prose.svelte';
  import type { Forecast } from './movable.ts';

  let { forecast }: { forecast: Forecast } = $props();
  const { words, broken, costChange } = $derived(forecast);
</script>

<p class={{ fault: costChange === undefined }}><Prose text={words} /></p>
{#if broken.length > 0}
  <p class="fault">
    <Prose text={broken[0].message} />
    {#if broken.length > 1}It breaks {formatCount(broken.length - 1, 'more rule')}.{/if}
  </p>
{/if}

<style>
  .fault {
    color: var(--danger);
  }
</style>
