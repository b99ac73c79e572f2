<!-- How far the work on a large file has come. A small one is done before anything is told. -->
<script lang="ts">
  import type { Events } from '../../../src-main/app/events.ts';
  import { formatPercent } from '../../../src-main/domain/wording.ts';
  import { on } from '../../client/client.ts';
  import Meter from '../../ui/Meter.svelte';

  const WORDS = { reading: 'Reading the rows…', comparing: 'Comparing with the days…', saving: 'Saving…' };

  let progress = $state.raw<Events['imports.progress']>();
  $effect(() => on('imports.progress', (told) => (progress = told)));
</script>

{#if progress}
  <div class="progress" data-work={progress.work}>
    <p class="muted">{WORDS[progress.work]} {formatPercent(progress.share)}</p>
    <Meter share={progress.share} />
  </div>
{/if}

<style>
  .progress {
    flex: none;
    font-variant-numeric: tabular-nums;
  }
</style>
