<script lang="ts">
  import Field from '../../ui/Field.svelte';
  import { describeTimeLimit, runSettings, timeLimitsSec } from './run-settings.svelte.ts';
</script>

<Field label="Time limit" inline>
  {#snippet children(control)}
    <select {...control} bind:value={runSettings.timeLimitSec}>
      {#each timeLimitsSec() as sec (sec)}<option value={sec}>{describeTimeLimit(sec)}</option>{/each}
    </select>
  {/snippet}
</Field>
