<!-- Previews a picked file, a dropped one or the clipboard for one table, and hands over its records, all or none. -->
<script lang="ts" generics="Name extends TableName">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import { onMount, untrack } from 'svelte';
  import { RATE_OWNERS } from '../../../src-main/domain/carriers/rate-book.ts';
  import type { Known } from '../../../src-main/domain/tables/table.ts';
  import { TABLES, type RecordOf, type TableName } from '../../../src-main/domain/tables/tables.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Lines from '../../ui/Lines.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { Submission } from '../../ui/submission.svelte.ts';
  import { toast } from '../../ui/toasts.svelte.ts';
  import UnknownParts from '../parts/UnknownParts.svelte';
  import { saveTemplate } from './export-table.ts';
  import FileDrop from './FileDrop.svelte';
  import {
    answerFirst,
    countOf,
    describeTally,
    tallyOf,
    type ImportDetails,
    type ImportReview,
  } from './import-outcome.ts';
  import { ImportSession, type ImportSource } from './import-session.svelte.ts';
  import ImportPreview from './ImportPreview.svelte';
  import ImportProgress from './ImportProgress.svelte';
  import { partsOf, WORKBOOK_TABLES } from './workbook.ts';
  import WorkbookDialog from './WorkbookDialog.svelte';

  type Row = RecordOf<Name>;

  interface Props {
    table: Name;
    /** What rows may refer to, or update. */
    known: Known;
    /** The table's rows now, to tell the new from the changed. */
    existing?: readonly Row[];
    review?: ImportReview<Row>;
    /** Without a source, the dialog offers the file picker. */
    source?: ImportSource;
    /** Saves the records in one undoable step. If it rejects, the dialog stays open and says why. */
    onimport: (records: Row[], details: ImportDetails) => Promise<unknown>;
    onclose: () => void;
  }

  let { table: name, known, existing = [], review, source, onimport, onclose }: Props = $props();

  const session = new ImportSession<Row>(() => ({ table: name, known }));
  const submission = new Submission(() => []);
  let wantsOneTable = $state(false);

  const table = $derived(TABLES[name]);
  const { preview } = $derived(session);
  // A carrier's own workbook may well have sheets called Rates and Diesel, which does not make it one of master data.
  const isMasterData = $derived(WORKBOOK_TABLES.some((each) => each === name) && !(name in RATE_OWNERS));
  const parts = $derived(preview && isMasterData ? partsOf(preview.sheets) : []);
  const counted = (count: number): string => formatCount(count, table.noun);
  const isSound = $derived(preview?.faults.length === 0 && preview.questions.length === 0 && countOf(preview) > 0);
  const count = $derived(countOf(preview) - (review?.verdict.leftOut ?? 0));
  const isReviewed = $derived(review?.verdict.preview !== undefined);
  const canImport = $derived(session.isReady && (review?.verdict.isReady ?? true) && count > 0);

  const summary = $derived.by(() => {
    if (session.isBusy) return 'Reading…';
    if (!preview) return '';
    const { faults, questions } = preview;
    // A wrong encoding makes names unknown through no fault of the file, so that question comes before the faults.
    if (faults.length > 0 && questions[0]?.id !== 'encoding')
      return `${formatCount(faults.length, 'fault')}. Put the file or the columns right first.`;
    if (questions.length > 0) return answerFirst(questions.length);
    if (review) return session.isReady ? review.verdict.summary : '';
    return describeTally(tallyOf(table, preview.records, existing));
  });

  $effect(() => {
    const read = preview;
    untrack(() => {
      if (!read) review?.verdict.clear();
      else if (isSound) review?.start(read, session.name ?? '');
    });
  });

  const knownParts = $derived(known.parts);
  $effect(() => {
    if (knownParts && untrack(() => preview?.unknownParts)) untrack(() => void session.readAgain());
  });

  onMount(() => {
    if (source !== undefined) void session.take(source);
    return () => session.close();
  });

  let focusedWhenReviewed: boolean | undefined;

  /**
   * The button that had the focus has gone with the picker. A review comes later, and may bring questions of its own. While
   * it is worked out again, as when the day changes, Import is disabled and loses the focus, which is then given back.
   */
  function focusNextStep(content: HTMLElement): void {
    if (review?.verdict.isBusy) return;
    if (focusedWhenReviewed === isReviewed && document.activeElement?.matches('dialog :not(:disabled)')) return;
    focusedWhenReviewed = isReviewed;
    const find = (selector: string): HTMLElement | null | undefined =>
      content.closest('dialog')?.querySelector(selector);
    const question = isReviewed ? '[role=radiogroup]:not(:has(:checked)) [type=radio]' : '[type=radio]';
    (find(question) ?? find('footer .primary:enabled') ?? find('select'))?.focus();
  }

  function onpaste({ clipboardData, target }: ClipboardEvent): void {
    // What is pasted into a dialog above this one is meant for its fields.
    if (submission.isBusy || (target instanceof Element && target.closest('dialog dialog'))) return;
    if (target instanceof HTMLInputElement && target.type === 'number') return;
    const pasted = clipboardData?.getData('text/plain') || clipboardData?.files[0];
    if (pasted) void session.take(pasted);
  }

  async function importAll(): Promise<void> {
    if (!preview || !canImport) return;
    const [{ records }, what, fileName] = [preview, counted(count), session.name ?? ''];
    await session.rememberMapping();
    await onimport(records, { fileName, label: `Import ${what}` });
    toast('success', `Imported ${what}`, 'Ctrl+Z takes it back.');
    onclose();
  }
</script>

<svelte:document {onpaste} />

{#if parts.length > 1 && !wantsOneTable}
  <WorkbookDialog {session} {parts} begun={table.title} onalone={() => (wantsOneTable = true)} {onclose} />
{:else}
  <Dialog title="Import {table.title.toLowerCase()}" width={preview ? 1120 : 560} {onclose}>
    <FileDrop label="Drop to preview it" onfile={(file) => session.take(file)} />
    {#if preview}
      <div class="stack preview" class:tall={review} aria-busy={session.isBusy} {@attach focusNextStep}>
        <ImportPreview {session} {preview} columns={table.columns} />
        {#if preview.unknownParts && known.parts}<UnknownParts unknown={preview.unknownParts} {known} />{/if}
        {#if review && isSound}{@render review.view()}{/if}
      </div>
    {:else}
      <div class="target">
        <EmptyState
          icon={FileSpreadsheet}
          title={session.isBusy ? `Reading ${session.name}…` : 'Drop a spreadsheet here'}
        >
          An .xlsx, CSV or TSV file, or copy the cells with their headers and press Ctrl+V. You see a preview before
          anything changes.
          {#snippet actions()}
            <Button variant="primary" onclick={() => session.pick()}>Choose file…</Button>
            <Button onclick={() => saveTemplate(name)}>Save a template…</Button>
          {/snippet}
        </EmptyState>
      </div>
    {/if}
    {#if session.isBusy || submission.isBusy || review?.verdict.isBusy}<ImportProgress />{/if}
    {#if session.error}
      <Notice tone="danger"><strong>{session.name}</strong><Lines text={session.error} /></Notice>
    {/if}
    {#if submission.otherFaults}
      <Notice tone="danger"><strong>Nothing was imported</strong><Lines text={submission.otherFaults} /></Notice>
    {/if}
    {#snippet actions()}
      <span class="summary" class:faulty={preview?.faults.length} role="status">{summary}</span>
      <Button onclick={onclose}>Cancel</Button>
      {#if preview}
        <Button
          variant="primary"
          disabled={!canImport}
          aria-busy={submission.isBusy}
          onclick={() => submission.send(importAll)}
        >
          {session.isReady ? `Import ${counted(count)}` : 'Import'}
        </Button>
      {/if}
    {/snippet}
  </Dialog>
{/if}

<style>
  .preview {
    flex: 1 1 520px;
    height: 520px;
  }
  .tall {
    flex-basis: 680px;
    height: 680px;
    overflow-y: auto;
  }
  .target {
    padding: var(--space-4);
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
  }
  .summary {
    flex: 1;
  }
  .faulty {
    color: var(--danger);
  }
</style>
