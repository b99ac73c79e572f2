<!-- Shows what to consider before a release, and afterwards whose sheets must be printed again. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import type { PlannedRun } from '../../../src-main/app/runs/planned-run.ts';
  import { describeChecksOff } from '../../../src-main/domain/checks-off.ts';
  import { formatClock } from '../../../src-main/domain/clock.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import { describeTotals } from '../../../src-main/domain/wording.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import { go, linkTo } from '../../shell/navigation.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { confirmAction } from '../../ui/confirm.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import { formatLongDay } from '../../ui/format.ts';
  import Lines from '../../ui/Lines.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { Submission } from '../../ui/submission.svelte.ts';
  import { usual } from '../print/paper.svelte.ts';
  import { wallClock } from '../today/wall-clock.svelte.ts';
  import { rowsLeftOutOf } from '../unfinished/left-out.svelte.ts';
  import LeftOutRows from '../unfinished/LeftOutRows.svelte';
  import Calls from './Calls.svelte';
  import SheetChanges from './SheetChanges.svelte';

  /** `onopen` leads to the plan, from a screen that does not show it. */
  let { run, onclose, onopen }: { run: PlannedRun; onclose: () => void; onopen?: () => void } = $props();
  const seen = $derived({ runId: run.id, revision: run.revision });
  const review = query('releases.review', () => seen, ['days', 'company', 'travel', 'history']);
  const unfinished = rowsLeftOutOf(() => run);
  const submission = new Submission(() => []);

  const checksOff = $derived(describeChecksOff(run.input, run.plan.routes));
  const isReleased = $derived(run.release === 'current');
  const leftOut = $derived(isReleased ? [] : (unfinished.value ?? []));
  let goesWithout = $state(false);
  const canRelease = $derived(
    review.isLoaded &&
      unfinished.isLoaded &&
      review.value?.violations.length === 0 &&
      !review.value.unaware?.bars &&
      (leftOut.length === 0 || goesWithout),
  );

  const succession = $derived(review.value?.succession);
  const hasChanges = $derived(
    Boolean(
      succession?.notices.length ||
      succession?.orders.length ||
      succession?.changes.some(({ change }) => change === 'new' || change === 'changed'),
    ),
  );

  const wall = wallClock();
  /**
   * If nothing has been reported, only the clock can tell that the trucks of the previous release may be on the road.
   */
  const isOverdue = $derived(
    !isReleased &&
      succession !== undefined &&
      run.date === wall.date &&
      !run.plan.underWay &&
      run.plan.routes.some(({ departMin }) => departMin < wall.minute),
  );

  function printChanges(): void {
    if (succession?.notices.length && !usual.kinds.includes('notice')) usual.kinds = [...usual.kinds, 'notice'];
    go('print', { run: run.id, only: 'changed' });
  }

  async function withdraw(): Promise<void> {
    const text =
      'The day will have no official plan, so take back the sheets that are out. The release stays on record.';
    if (await confirmAction({ title: `Withdraw run ${run.number}?`, text, action: 'Withdraw' }))
      await submission.send(() => call('releases.withdraw', { date: run.date, runId: run.id }).then(onclose));
  }

  function onsubmit(): void {
    if (isReleased && hasChanges) printChanges();
    else if (isReleased) go('print', { run: run.id });
    else if (canRelease) void submission.send(() => call('releases.add', seen));
  }
</script>

<Dialog
  title={isReleased ? `Run ${run.number} is released` : `Release run ${run.number}`}
  width={600}
  {onclose}
  {onsubmit}
>
  <p>
    It {isReleased ? 'is' : 'becomes'} the official plan for <strong>{formatLongDay(run.date)}</strong>:
    {describeTotals(run.plan.totals)}.
    {#if run.plan.underWay}It keeps all that had begun by {formatClock(run.plan.underWay.nowMin)}.{/if}
  </p>
  <Loaded query={review}>
    {#snippet children({ violations, recorded, unaware, unassigned, acceptedLate, isOutdated, departures, succession })}
      {#if violations.length > 0}
        <Notice tone="danger">
          <strong>It cannot be released while it breaks {formatCount(violations.length, 'rule')}.</strong>
          <div class="stack rules"><Lines text={violations.map(({ message }) => message).join('\n')} /></div>
        </Notice>
      {:else if unaware?.bars}
        <Notice tone="danger"><strong>It cannot be released.</strong> {unaware.text}</Notice>
      {:else if checksOff.length > 0}
        <Notice tone="warning">
          <strong>It keeps every rule that is on, but some are off. Its sheets say so.</strong>
          <div class="stack rules"><Lines text={checksOff.join('\n')} /></div>
        </Notice>
      {:else if leftOut.length === 0 && !isOutdated && !unaware}
        <Notice tone="success">
          Checked against every rule: {run.plan.underWay ? 'the rest' : 'it'} can be loaded and driven as printed.
        </Notice>
      {/if}
      {#if unaware && !unaware.bars}<Notice tone="warning">{unaware.text}</Notice>
      {:else if isOverdue && !unaware}
        <Notice tone="warning">
          Some of its times have passed. If trucks are out, use “Re-plan from now” on the Today screen instead.
        </Notice>
      {/if}
      {#if recorded.length > 0}
        <Notice>
          <strong>This has happened, or cannot be helped. It is on record, and bars nothing.</strong>
          <Lines text={recorded.join('\n')} />
        </Notice>
      {/if}
      {#if departures}
        <Notice tone={departures.whatIfOf === undefined ? 'neutral' : 'warning'}>
          <strong>
            {departures.whatIfOf === undefined
              ? 'It counts on these changes for the day.'
              : `“${run.scenarioName}” is a what-if of “${departures.whatIfOf}”.`}
          </strong>
          <Lines text={departures.changes.join('\n')} />
        </Notice>
      {/if}
      {#if leftOut.length > 0}
        <Notice tone="warning">
          <strong>
            It was planned without {formatCount(leftOut.length, 'row')} that {leftOut.length === 1 ? 'is' : 'are'} not saved.
          </strong>
          <LeftOutRows rows={leftOut} onfollow={onclose} />
          {#if violations.length === 0}
            <label class="row"><input type="checkbox" bind:checked={goesWithout} />Release it all the same</label>
          {/if}
        </Notice>
      {/if}
      {#if acceptedLate.length > 0}
        <Notice tone="warning">
          <strong>This freight is accepted as late.</strong>
          <Lines text={acceptedLate.join('\n')} />
        </Notice>
      {/if}
      {#if unassigned > 0}
        <Notice tone="warning">
          It leaves freight of {formatCount(unassigned, 'order')} behind.
          {#if isReleased}<a href={linkTo('today', { date: run.date, tab: 'open' })} onclick={onclose}>
              Carry it to the next day
            </a>{/if}
        </Notice>
      {/if}
      {#if isOutdated}
        <Notice tone="warning">
          The orders or master data have changed since it was made. It was checked against them as they were, and may
          not hold now.
        </Notice>
      {/if}
      {#if succession?.calls && violations.length === 0 && !unaware?.bars}
        <div>
          <h3>Whom to phone{isReleased ? '' : ', once it is released'}</h3>
          <Calls calls={succession.calls} />
        </div>
      {:else if succession && violations.length === 0 && !unaware?.bars}<SheetChanges {succession} />{/if}
      {#if succession?.orders.length && violations.length === 0}
        <div>
          <h3>Hauliers and carriers to tell</h3>
          {#each succession.orders as { id, name, contact, details } (id)}
            <p><strong>{name}</strong>{contact ? ` (${contact})` : ''}. {details.join('. ')}.</p>
          {/each}
        </div>
      {/if}
    {/snippet}
  </Loaded>
  {#if submission.otherFaults}<Notice tone="danger"><Lines text={submission.otherFaults} /></Notice>{/if}
  {#snippet actions()}
    {#if isReleased}<span class="apart"><Button variant="quiet" onclick={withdraw}>Withdraw…</Button></span>
    {:else if onopen}<span class="apart"><Button onclick={onopen}>Look at the plan</Button></span>{/if}
    <Button onclick={onclose}>{isReleased ? 'Done' : 'Cancel'}</Button>
    {#if isReleased && hasChanges}<Button onclick={() => go('print', { run: run.id })}>Print all…</Button>{/if}
    <Button
      type="submit"
      variant="primary"
      icon={isReleased ? Printer : undefined}
      disabled={!canRelease && !isReleased}
    >
      {isReleased ? (hasChanges ? 'Print what changed…' : 'Print…') : 'Release'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .apart {
    margin-right: auto;
  }
  .rules {
    gap: 6px;
    margin-top: 6px;
  }
</style>
