<script lang="ts">
  import DatabaseBackup from '@lucide/svelte/icons/database-backup';
  import { sum } from '../../../src-main/domain/collections.ts';
  import { formatBytes, formatNumber } from '../../../src-main/domain/units.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import type { Column } from '../../ui/columns.ts';
  import DataTable from '../../ui/DataTable.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatMomentWithYear } from '../../ui/format.ts';
  import Panel from '../../ui/Panel.svelte';
  import { askAndDelete, type Backup } from './backup-actions.ts';

  const REASONS: Record<Backup['reason'], string> = {
    automatic: 'Automatic',
    manual: 'By hand',
    'before-upgrade': 'Before an upgrade',
    'before-restore': 'Before a restore',
  };
  const FLAWS: Partial<Record<Backup['state'], string>> = {
    absent: 'Damaged',
    damaged: 'Damaged',
    newer: 'Of a newer Milkrun',
  };

  const whyOf = ({ reason, isLastOfReplaced }: Backup): string =>
    isLastOfReplaced && reason !== 'before-restore' ? 'Last of replaced data' : REASONS[reason];

  let { backups, onrestore }: { backups: Backup[]; onrestore: (backup: Backup) => void } = $props();
  let selected = $state<string>();
  const chosen = $derived(backups.find(({ name }) => name === selected));

  const columns: Column<Backup>[] = [
    {
      label: 'Made',
      text: ({ madeAt }) => formatMomentWithYear(madeAt),
      sortBy: (row) => -backups.indexOf(row),
    },
    { label: 'Why', text: whyOf },
    { label: 'Company', text: ({ state, company }) => FLAWS[state] ?? company ?? '', cell: companyCell },
    {
      label: 'Runs',
      isFigure: true,
      text: ({ runs }) => (runs === undefined ? '' : formatNumber(runs)),
      sortBy: ({ runs }) => runs,
    },
    { label: 'Size', isFigure: true, text: ({ bytes }) => formatBytes(bytes), sortBy: (row) => row.bytes },
  ];
</script>

{#snippet companyCell({ state, company }: Backup)}
  {#if FLAWS[state]}<Badge tone="warning">{FLAWS[state]}</Badge>{:else}{company}{/if}
{/snippet}

<Panel label="Backups on this workstation" heading="On this workstation">
  {#snippet beside()}
    {#if backups.length > 0}{formatBytes(sum(backups, ({ bytes }) => bytes))} in all{/if}
  {/snippet}
  {#snippet actions()}
    <Button variant="quiet" disabled={!chosen} onclick={() => chosen && askAndDelete(chosen)}>Delete…</Button>
    <Button disabled={!chosen || chosen.state in FLAWS} onclick={() => chosen && onrestore(chosen)}>
      Restore this one
    </Button>
  {/snippet}
  {#if backups.length > 0}
    <DataTable
      label="Backups"
      rows={backups}
      {columns}
      keyOf={({ name }) => name}
      {selected}
      onselect={({ name }) => (selected = name)}
      ondelete={askAndDelete}
    />
  {:else}
    <EmptyState icon={DatabaseBackup} title="No backup yet">
      Milkrun makes the first by itself, within a minute.
    </EmptyState>
  {/if}
</Panel>
