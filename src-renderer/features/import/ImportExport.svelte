<!-- For a table's toolbar: Import, the exports and the template. A file that is dropped on the window is imported. -->
<script lang="ts" generics="Name extends TableName">
  import FileDown from '@lucide/svelte/icons/file-down';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { FileFormat } from '../../../src-main/app/importing/spreadsheet-work.ts';
  import type { Known } from '../../../src-main/domain/tables/table.ts';
  import { TABLES, type RecordOf, type TableName } from '../../../src-main/domain/tables/tables.ts';
  import { offer } from '../../shell/actions.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Menu, { type MenuItem } from '../../ui/Menu.svelte';
  import { exportTables, saveTemplate } from './export-table.ts';
  import FileDrop from './FileDrop.svelte';
  import type { ImportDetails, ImportReview } from './import-outcome.ts';
  import type { ImportSource } from './import-session.svelte.ts';
  import ImportDialog from './ImportDialog.svelte';

  const FORMATS: Record<FileFormat, string> = {
    xlsx: 'Export for Excel…',
    csv: 'Export as CSV…',
    'csv-semicolon': 'Export as CSV with semicolons…',
  };

  interface Props {
    table: Name;
    known: Known;
    records: readonly RecordOf<Name>[];
    /** Names the exported file. By default the table's title is used. */
    fileTitle?: string;
    review?: ImportReview<RecordOf<Name>>;
    onimport: (records: RecordOf<Name>[], details: ImportDetails) => Promise<unknown>;
    moreItems?: MenuItem[];
  }

  let { table, known, records, fileTitle, review, onimport, moreItems = [] }: Props = $props();
  let dialog = $state.raw<{ source?: ImportSource }>();

  const { title } = $derived(TABLES[table]);
  const exportAs = (format: FileFormat): Promise<void> =>
    exportTables({ title: fileTitle ?? title, format, tables: [{ table, records: [...records] as object[] }] });
  const items = $derived([
    ...Object.entries(FORMATS).map(([format, label]) => ({
      label,
      icon: FileDown,
      onselect: () => exportAs(format as FileFormat),
    })),
    { label: 'Save a template…', icon: FileSpreadsheet, onselect: () => saveTemplate(table) },
    ...moreItems,
  ]);

  /** Opens the import. A grid's `onimport` calls it, and so may a button outside the toolbar. */
  export function open(source?: ImportSource): void {
    dialog = { source };
  }

  offer('import', () => open());
</script>

<Button icon={FileUp} onclick={() => open()}>Import…</Button>
<Menu label="Export {title.toLowerCase()}" {items} />

{#if dialog}
  <ImportDialog
    {table}
    {known}
    existing={records}
    {review}
    source={dialog.source}
    {onimport}
    onclose={() => (dialog = undefined)}
  />
{:else}
  <FileDrop label="Drop to import {title.toLowerCase()}" onfile={open} />
{/if}
