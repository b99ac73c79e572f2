<!-- Whether the plan is valid, and how it compares: with the best possible, or with the plan that it came from. -->
<script lang="ts">
  import type { PlannedRun } from '../../../src-main/app/runs/planned-run.ts';
  import { describeChecksOff } from '../../../src-main/domain/checks-off.ts';
  import { describeChange } from '../../../src-main/domain/edit-words.ts';
  import { describeProof } from '../../../src-main/domain/proof.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { query } from '../../client/query.svelte.ts';
  import { linkTo } from '../../shell/navigation.svelte.ts';
  import Prose from '../../ui/Prose.svelte';
  import { TONE_ICONS } from '../../ui/tone.ts';

  let { run }: { run: PlannedRun } = $props();
  const source = query('runs.summary', () => ({ runId: run.parentRunId ?? run.id }), ['runs']);
  const parent = $derived(source.value?.id === run.parentRunId ? source.value : undefined);
  const proof = $derived(describeProof(run.plan));
  const checksOff = $derived(describeChecksOff(run.input, run.plan.routes));
  const tone = $derived(run.violationCount > 0 ? 'danger' : checksOff.length > 0 ? 'warning' : 'success');
  const Sign = $derived(TONE_ICONS[tone]);
</script>

<div class="note">
  <strong class="row" data-tone={tone} role="status">
    <span><Sign size={15} /></span>
    {run.violationCount > 0
      ? `Breaks ${formatCount(run.violationCount, 'rule')}, so it cannot be released`
      : `Checked against every rule${checksOff.length > 0 ? ' that is on' : ''}`}
  </strong>
  {#if checksOff.length > 0}<p class="two-lines" title={checksOff.join('\n')}>{checksOff.join(' ')}</p>{/if}
  {#if run.origin !== 'solver'}
    <p class="muted">
      {#if parent?.totals && run.totals}
        {run.origin === 'edit' ? 'Edited' : 'Re-planned'} from
        <a href={linkTo('plan', { run: parent.id })}>run {parent.number}</a>. <Prose
          text={describeChange(parent.totals, run.totals)}
        />.
      {/if}
    </p>
  {:else if proof}
    <p class="muted"><Prose text={proof} /></p>
  {/if}
</div>

<style>
  .note {
    flex: 1;
    min-width: 300px;
    padding: var(--space-1) var(--space-4);
    border-left: 1px solid var(--line);
  }
  .row {
    gap: 6px;
    margin-bottom: 2px;
  }
  span {
    display: grid;
    color: var(--tone);
  }
  p {
    min-height: 1.45em;
  }
</style>
