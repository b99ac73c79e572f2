<script lang="ts">
  import { query } from '../../client/query.svelte.ts';
  import { TONE_ICONS } from '../../ui/tone.ts';

  const status = query('backups.status', () => ({}), ['backups']);
</script>

{#if status.value?.failure}
  <span role="img" aria-label="The last backup failed"><TONE_ICONS.warning size={14} /></span>
{/if}

<style>
  span {
    display: grid;
    color: var(--warning);
  }
</style>
