<script lang="ts">
  import { formatBytes } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import { query } from '../../client/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { formatMomentWithYear } from '../../ui/format.ts';
  import Lines from '../../ui/Lines.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Page from '../../ui/Page.svelte';
  import Panel from '../../ui/Panel.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { askAndRestore, backUp } from './backup-actions.ts';
  import BackupList from './BackupList.svelte';
  import RestoredNotice from './RestoredNotice.svelte';

  const listing = query('backups.list', () => ({}), ['backups']);
  const status = query('backups.status', () => ({}), ['backups']);
  const isBusy = $derived(status.value?.isBackingUp);
  let isSaving = $state(false);

  async function save(): Promise<void> {
    isSaving = true;
    await backUp();
    isSaving = false;
  }

  const backUpNow = (): Promise<void> => attempt('No backup was made', () => call('backups.createAutomatic', {}));
  const chooseFolder = (): Promise<void> =>
    attempt('That folder cannot be used', () => call('backups.chooseSecondFolder', {}));
  const forgetFolder = (): Promise<void> =>
    attempt('The second folder stays', () => call('backups.forgetSecondFolder', {}));
</script>

<Page title="Backups">
  {#snippet actions()}
    <Button onclick={() => askAndRestore()}>Restore from a file…</Button>
    <Button variant="primary" disabled={isSaving} onclick={save}>{isSaving ? 'Backing up…' : 'Back up…'}</Button>
  {/snippet}
  <RestoredNotice />
  {#if status.value?.failure}
    <Notice tone="warning">
      <Lines text={status.value.failure} />
      {#snippet actions()}<Button disabled={isBusy} onclick={backUpNow}>Try again</Button>{/snippet}
    </Notice>
  {/if}
  <Loaded query={listing}>
    {#snippet children({ backups, lastGood, storeBytes, folder, secondFolder, canPickFolder })}
      <Panel label="Automatic backups" heading="Automatic backups" grow={0}>
        {#snippet beside()}
          {#if isBusy}Backing up…{:else if lastGood}Last backup {formatMomentWithYear(lastGood.madeAt)}{/if}
        {/snippet}
        <dl>
          <dt class="muted">What</dt>
          <dd>
            All master data, days, plans and history: {formatBytes(storeBytes)}. The road times, but not the road
            network.
          </dd>
          <dt class="muted">When</dt>
          <dd>
            As you work, and before each upgrade. A few are kept from each of the last hours, days, weeks and months.
            When the data is replaced, its last backup stays until you delete it.
          </dd>
          <dt class="muted">Folder</dt>
          <dd>{folder}</dd>
          <dt class="muted">Second folder</dt>
          <dd class="row">
            {#if secondFolder}
              <span>{secondFolder}</span>
              <Button variant="quiet" onclick={forgetFolder}>Stop using it</Button>
            {:else}
              <span>
                None, so a disk that fails takes its backups with it.
                {#if canPickFolder}Choose a folder on another drive.{:else}
                  Name a folder on another drive with <code>milkrun backup FOLDER --always</code>.
                {/if}
              </span>
            {/if}
            {#if canPickFolder}<Button disabled={isBusy} onclick={chooseFolder}>Choose…</Button>{/if}
          </dd>
        </dl>
      </Panel>
      <BackupList {backups} onrestore={askAndRestore} />
    {/snippet}
  </Loaded>
</Page>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: var(--space-2) var(--space-6);
    padding: var(--space-3);
    overflow-wrap: anywhere;
  }
  dd span {
    flex: 1;
  }
</style>
