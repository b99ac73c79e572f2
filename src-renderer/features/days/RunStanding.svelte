<!-- Shows the one fact about a run that matters most. -->
<script lang="ts">
  import type { RunSummary } from '../../../src-main/domain/run-record.ts';
  import StandingBadge from '../runs/StandingBadge.svelte';
  import StateBadge from '../runs/StateBadge.svelte';

  let { run }: { run: RunSummary } = $props();
</script>

{#if run.release || run.origin === 'edit'}<StandingBadge {run} />{:else}<StateBadge state={run.state} />{/if}
