<script lang="ts">
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import { query } from '../../client/query.svelte.ts';

  const underWay = query('runs.countUnderWay', () => ({}), ['runs']);
</script>

{#if underWay.value}<span role="img" aria-label="A run is under way"><LoaderCircle size={14} /></span>{/if}

<style>
  span {
    display: grid;
    /* The marker turns in steps, so that drawing it takes no time from the solver. */
    animation: turn 1.6s steps(8) infinite;
  }
  @keyframes turn {
    to {
      rotate: 1turn;
    }
  }
</style>
