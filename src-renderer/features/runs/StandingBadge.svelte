<!-- Marks a plan as released or as a draft. Other plans get no badge. -->
<script lang="ts">
  import type { RunSummary } from '../../../src-main/domain/run-record.ts';
  import Badge from '../../ui/Badge.svelte';

  let { run }: { run: RunSummary } = $props();
</script>

{#if run.release === 'current'}
  <Badge tone="success">Released</Badge>
{:else if run.release === 'superseded'}
  <Badge tone="warning">Superseded</Badge>
{:else if run.release === 'withdrawn'}
  <Badge tone="warning">Withdrawn</Badge>
{:else if run.origin === 'edit'}
  <Badge tone={run.violationCount > 0 ? 'danger' : 'accent'}>Draft</Badge>
{/if}
