<script lang="ts">
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';

  let { date }: { date: string } = $props();
  const gaps = query('rates.gaps', () => ({ date }), ['company']);
</script>

{#if gaps.isLoaded && gaps.value?.length}
  <Notice tone="warning">
    {gaps.value.join(' ')}
    {#snippet actions()}<Button onclick={() => go('carriers', { tab: 'cards' })}>Go to Carriers</Button>{/snippet}
  </Notice>
{/if}
