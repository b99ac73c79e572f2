<!-- How far the work on a history file has come, from when it first tells. -->
<script lang="ts">
  import type { Events } from '../../../src-main/app/events.ts';
  import { on } from '../../client/client.ts';
  import Meter from '../../ui/Meter.svelte';

  const WORDS = { checking: 'Checking its plans…', merging: 'Merging, day by day…', exporting: 'Packing the runs…' };

  let progress = $state.raw<Events['historyFile.progress']>();
  $effect(() => on('historyFile.progress', (told) => (progress = told)));
</script>

<div>
  <p role="status">{progress ? WORDS[progress.work] : 'Starting…'}</p>
  <Meter share={progress?.share ?? 0} />
</div>
