<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { ResultOf } from '../../../src-main/app/commands.ts';
  import { sum } from '../../../src-main/domain/collections.ts';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { formatMoment } from '../../ui/format.ts';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { Submission } from '../../ui/submission.svelte.ts';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';
  import FileProgress from './FileProgress.svelte';

  type Opened = NonNullable<ResultOf<'historyFile.open'>>;

  const KIND_NAMES: Record<Opened['counts'][number]['kind'], string> = {
    runs: 'Runs',
    releases: 'Releases',
    notes: 'Notes',
    actuals: 'Lines of actual times',
    invoices: 'Invoices',
    reports: 'Reports of days under way',
    master: 'Master data',
    standing: 'Standing orders',
    travel: 'Travel table, corrections, speeds and slow hours',
    deletions: 'Deletions of reports, times, invoices and bookings',
  };

  let { file, onclose }: { file: Opened; onclose: () => void } = $props();
  let take = $state<string[]>([]);

  const { heading, counts, conflicts, refused } = $derived(file);
  const hasWork = $derived(take.length + sum(counts, ({ added }) => added) > 0);
  const submission = new Submission(() => []);

  /** A merge goes on after this dialog is closed, and its end is then reported only by a toast. */
  let isShown = true;
  onDestroy(() => (isShown = false));

  async function merge(): Promise<void> {
    const { token, fileName } = file;
    const done = await call('historyFile.merge', { token, take });
    const lines = done
      .filter(({ added }) => added > 0)
      .map(({ kind, added }) => `${KIND_NAMES[kind]}: ${formatNumber(added)} added`);
    if (take.length > 0) lines.push(`${formatCount(take.length, 'conflict')} settled for the file`);
    toast('success', `Merged ${fileName}`, lines.join('\n') || 'Nothing has changed.');
    if (isShown) onclose();
  }
</script>

<Dialog
  title="Merge {file.fileName}"
  width={conflicts.length > 0 ? 820 : 520}
  {onclose}
  onsubmit={() => submission.send(() => attempt('The merge was cut off. Merging the file again adds the rest', merge))}
>
  <p class="muted">From {heading.workstation} at {heading.company}, exported {formatMoment(heading.exportedAt)}.</p>
  {#if file.isOtherCompany}<Notice tone="warning">
      This workstation's company has another name. Is this the right file?
    </Notice>{/if}
  <table aria-label="What the file holds">
    <thead>
      <tr>
        <th>In the file</th><th class="figure">New</th><th class="figure">Already here</th><th class="figure">
          Different here
        </th>
      </tr>
    </thead>
    <tbody>
      {#each counts as { kind, added, known, differing } (kind)}
        <tr>
          <td>{KIND_NAMES[kind]}</td>
          {#each [added, known, differing] as count, at (at)}<td class="figure">{formatNumber(count)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if refused.length > 0}
    <Notice tone="warning"><strong>Left out</strong><Lines text={refused.join('\n')} /></Notice>
  {/if}
  {#if conflicts.length > 0}
    <div class="row">
      <p class="grow">What is here stays, unless you tick it to take the file's.</p>
      <Button variant="quiet" onclick={() => (take = take.length > 0 ? [] : conflicts.map(({ key }) => key))}>
        {take.length > 0 ? 'Untick all' : 'Tick all'}
      </Button>
    </div>
    <div class="conflicts">
      <table aria-label="Conflicts">
        <thead><tr><th>Take the file's</th><th>Here</th><th>In the file</th></tr></thead>
        <tbody>
          {#each conflicts as { key, subject, here, inFile }, at (at)}
            <tr>
              <td><label class="row"><input type="checkbox" value={key} bind:group={take} />{subject}</label></td>
              <td>{here}</td>
              <td>{inFile}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {:else if !hasWork}
    <Notice>There is nothing new to merge.</Notice>
  {/if}
  {#if submission.isBusy}<FileProgress />{/if}
  {#snippet actions()}
    <Button onclick={onclose}>{submission.isBusy ? 'Go on in the background' : 'Cancel'}</Button>
    <Button type="submit" variant="primary" aria-busy={submission.isBusy}>Merge</Button>
  {/snippet}
</Dialog>

<style>
  .grow {
    flex: 1;
  }
  .conflicts {
    flex: none;
    max-height: 240px;
    overflow: auto;
  }
  .conflicts table {
    table-layout: fixed;
  }
  .conflicts th {
    position: sticky;
    top: 0;
  }
  .conflicts td {
    padding-block: var(--space-1);
    overflow-wrap: anywhere;
  }
  input {
    flex: none;
    margin: 0;
  }
</style>
