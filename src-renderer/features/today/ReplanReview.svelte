<!-- Waits for a re-plan from now, and then offers it for release. -->
<script lang="ts">
  import { isUnderWay } from '../../../src-main/domain/run-record.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import ReleaseDialog from '../release/ReleaseDialog.svelte';

  let { runId, onclose }: { runId: string; onclose: () => void } = $props();
  const outline = query('runs.outline', () => ({ runId }), ['runs']);
  const frozen = query('runs.input', () => ({ inputHash: outline.value?.inputHash }), []);
  const [run, input] = $derived([outline.value, frozen.value?.input]);
  const isGoing = $derived(!outline.error && (!run || isUnderWay(run) || (run.plan !== undefined && !input)));

  const stop = (): Promise<void> =>
    attempt('The run was not stopped', () => call('runs.stop', { runId }).then(onclose));
</script>

{#if !isGoing && run?.plan && run.revision && input}
  <ReleaseDialog
    run={{ ...run, input, plan: run.plan, revision: run.revision }}
    {onclose}
    onopen={() => go('plan', { run: runId })}
  />
{:else}
  <Dialog title="Re-plan from now" {onclose}>
    {#if isGoing}
      <p role="status">
        {run?.state === 'queued'
          ? 'Waiting for another run to end. Stop that one under Plan if this cannot wait.'
          : 'Planning the rest of the day…'}
      </p>
    {:else}
      <Notice tone="danger">
        <Lines text={outline.error?.message ?? run?.failure ?? 'It ended before it had a plan.'} />
        <p>The released plan stands.</p>
      </Notice>
    {/if}
    {#snippet actions()}
      {#if isGoing}<Button onclick={stop}>Stop</Button>{:else}<Button onclick={onclose}>Done</Button>{/if}
    {/snippet}
  </Dialog>
{/if}
