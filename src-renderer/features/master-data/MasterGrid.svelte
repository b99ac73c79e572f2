<!-- One table of master data, with its archive, its import and its exports. -->
<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import FileDown from '@lucide/svelte/icons/file-down';
  import type { Snippet } from 'svelte';
  import type { MasterTable } from '../../../src-main/domain/company.ts';
  import type { Table } from '../../../src-main/domain/tables/table.ts';
  import { TABLES } from '../../../src-main/domain/tables/tables.ts';
  import { formatCount, formatNumber } from '../../../src-main/domain/units.ts';
  import { call } from '../../client/client.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { Save } from '../../ui/grid/grid-props.ts';
  import Grid from '../../ui/grid/Grid.svelte';
  import { attempt, toast } from '../../ui/toasts.svelte.ts';
  import ImportExport from '../import/ImportExport.svelte';
  import { exportEverything, idOf, saveRows, type Master, type MasterRow } from './master.ts';
  import PresetDialog, { PRESETS } from './PresetDialog.svelte';

  interface Props {
    name: MasterTable;
    master: Master;
    columnKeys?: string[];
    frozen?: number;
    /** What the table is for, shown while it is empty. */
    children: Snippet;
    tools?: Snippet<[selected: MasterRow[]]>;
  }

  let { name, master, columnKeys, frozen = 2, children, tools }: Props = $props();

  let importer = $state<{ open(text?: string): void }>();
  let wantsArchived = $state(false);
  let isChoosing = $state(false);

  const table: Table<MasterRow> = $derived(TABLES[name]);
  const all: MasterRow[] = $derived(master[name]);
  const inUse = $derived(all.filter(({ isArchived }) => !isArchived));
  const archivedCount = $derived(all.length - inUse.length);
  const presets = $derived(PRESETS[name]);
  const usualKeys = $derived(table.columns.filter(({ occasional }) => !occasional).map(({ key }) => key));
  const everything = { label: 'Export all master data…', icon: FileDown, onselect: () => exportEverything(master) };

  function save(edits: Save<MasterRow>[], label: string): Promise<void> {
    const saves = edits.map(({ before, record }) => ({ was: before ? idOf(before) : null, record }));
    return call('masterData.save', { table: name, label, saves });
  }

  async function remove(records: MasterRow[]): Promise<void> {
    const { deleted, archived } = await call('masterData.remove', { table: name, ids: records.map(idOf) });
    const done = Object.entries({ deleted, archived }).filter(([, count]) => count > 0);
    const title = done.map(([verb, count]) => `${formatCount(count, table.noun)} ${verb}`).join(', ');
    const why = 'What orders, plans or other rows refer to is kept in the archive.';
    toast('neutral', title, archived > 0 ? why : 'Ctrl+Z takes it back.');
  }

  function restore(records: MasterRow[]): Promise<void> {
    const restored = records.map((record) => ({ ...record, isArchived: false }));
    const label = `Restore ${formatCount(records.length, table.noun)}`;
    return attempt('Nothing was restored', () => saveRows(name, restored, label));
  }
</script>

<Grid
  label={table.title}
  {table}
  records={wantsArchived ? all : inUse}
  known={master}
  columnKeys={columnKeys ?? usualKeys}
  {frozen}
  list={{ table: name }}
  isFaded={({ isArchived }) => isArchived === true}
  onsave={save}
  ondelete={remove}
  onimport={(text) => importer?.open(text)}
>
  {#snippet beside()}
    {#if archivedCount > 0}
      <label class="row">
        <input type="checkbox" bind:checked={wantsArchived} />Show {formatNumber(archivedCount)} archived
      </label>
    {/if}
  {/snippet}
  {#snippet actions(selected)}
    {@const archived = selected.filter(({ isArchived }) => isArchived)}
    {#if archived.length > 0}
      <Button variant="quiet" icon={ArchiveRestore} onclick={() => restore(archived)}>Restore</Button>
    {/if}
    {@render tools?.(selected)}
    {#if presets}<Button onclick={() => (isChoosing = true)}>Presets…</Button>{/if}
    <ImportExport
      bind:this={importer}
      table={name}
      known={master}
      records={all}
      moreItems={[everything]}
      onimport={(records, { label }) => saveRows(name, records, label)}
    />
  {/snippet}
  {#snippet empty()}
    <EmptyState title="No {table.noun}s yet">
      {@render children()}
      Type into the row above, or paste from Excel.
      {#snippet actions()}
        {#if presets}<Button variant="primary" onclick={() => (isChoosing = true)}>Choose from presets…</Button>{/if}
        <Button variant={presets ? 'plain' : 'primary'} onclick={() => importer?.open()}>Import a spreadsheet…</Button>
      {/snippet}
    </EmptyState>
  {/snippet}
</Grid>

{#if isChoosing && presets}
  <PresetDialog {name} {presets} taken={all.map(idOf)} onclose={() => (isChoosing = false)} />
{/if}

<style>
  label {
    gap: var(--space-1);
    white-space: nowrap;
  }
</style>
