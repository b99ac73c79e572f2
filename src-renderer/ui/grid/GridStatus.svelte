<!-- Under a grid: what the active cell takes or what is wrong with it, and the rows that are not saved. -->
<script lang="ts" generics="Row extends object">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import { tick } from 'svelte';
  import { expectationOf } from '../../../src-main/domain/cells/cell-type.ts';
  import type { Column } from '../../../src-main/domain/tables/table.ts';
  import { formatCount } from '../../../src-main/domain/units.ts';
  import Button from '../Button.svelte';
  import Dialog from '../Dialog.svelte';
  import { TONE_ICONS, type Tone } from '../tone.ts';
  import { isSound } from './cell-reader.ts';
  import type { GridController } from './grid-controller.svelte.ts';
  import { sought } from './grid-drafts.svelte.ts';
  import { KEYS_HELP } from './grid-keys.ts';
  import type { GridProps } from './grid-props.ts';

  interface Props extends Pick<GridProps<Row>, 'remarkOn'> {
    grid: GridController<Row>;
    /** These are all of the table's columns, since a fault may lie in one that is not shown. */
    columns: Column[];
    onshow: () => void;
  }

  let { grid, columns, remarkOn, onshow }: Props = $props();
  const { rows, activeRow, activeColumn } = $derived(grid);
  const remark = $derived(activeRow?.record && remarkOn?.(activeRow.record));
  let isHelping = $state(false);

  function pick(notes: Record<string, string> = {}): string | undefined {
    const key = activeColumn.key in notes ? activeColumn.key : Object.keys(notes).at(0);
    const header = columns.find((column) => column.key === key)?.header;
    return key === undefined ? undefined : header ? `${header}: ${notes[key]}` : notes[key];
  }

  const note: { tone: Tone; text: string } = $derived.by(() => {
    const draft = activeRow && rows.drafts.get(activeRow.key);
    const fault = pick(draft?.faults);
    const warning = activeRow && pick(rows.warnings.get(activeRow.key));
    if (fault) return { tone: 'danger', text: fault };
    if (draft && draft.key !== rows.openKey)
      return { tone: 'warning', text: 'This row was not finished. Go on typing, or press Enter to save it as it is.' };
    if (warning) return { tone: 'warning', text: warning };
    return {
      tone: 'neutral',
      text: `${activeColumn.header}: ${activeColumn.hint ?? expectationOf(activeColumn.type)}`,
    };
  });
  const Sign = $derived(TONE_ICONS[note.tone]);

  /** A row with a fault is tried again first, since what it lacked may have been added by now. */
  function showUnsaved(): void {
    const faulty = rows.unsaved.filter(({ key }) => !isSound({ faults: {}, ...rows.drafts.get(key) }));
    rows.edit(faulty.map((row) => ({ row, texts: {} })));
    const places = rows.shown.flatMap(({ key }, index) => (rows.drafts.has(key) ? [index] : []));
    const row = places.find((index) => index > grid.selection.active.row) ?? places.at(0);
    if (row !== undefined) show(row);
  }

  function show(row: number): void {
    const faults = rows.drafts.get(rows.shown[row].key)?.faults ?? {};
    grid.goTo({ row, column: grid.columns.findIndex(({ key }) => key in faults) });
    onshow();
  }

  $effect(() => {
    const { key } = sought;
    if (key === undefined || !rows.drafts.has(key)) return;
    sought.key = undefined;
    // Wait a moment, since the dialog that asked for this row first gives the focus back.
    void tick().then(() => {
      const row = rows.shown.findIndex((each) => each.key === key);
      if (row >= 0) show(row);
    });
  });
</script>

<footer class="row">
  <div class="row note" data-tone={note.tone}>
    <Sign size={14} />
    <span class="clip" role="status" title={note.text}>{note.text}</span>
  </div>
  {#if rows.unsaved.length > 0}
    <strong role="status">{formatCount(rows.unsaved.length, 'row')} not saved</strong>
    <Button variant="quiet" onclick={showUnsaved}>Show</Button>
    <Button variant="quiet" onclick={() => rows.discard(rows.unsaved)}>Discard</Button>
  {:else if rows.openKey !== undefined && rows.drafts.has(rows.openKey)}
    <span class="muted">Enter saves the row</span>
  {:else if remark}
    <span class="clip remark" title={remark}>{remark}</span>
  {/if}
  <Button variant="quiet" icon={Keyboard} aria-label="Keys of the table" onclick={() => (isHelping = true)} />
</footer>

{#if isHelping}
  <Dialog title="Keys of the table" onclose={() => (isHelping = false)}>
    <dl>
      {#each KEYS_HELP as [keys, effect] (keys)}
        <dt><strong>{keys}</strong></dt>
        <dd>{effect}</dd>
      {/each}
    </dl>
    {#snippet actions()}<Button onclick={() => (isHelping = false)}>Done</Button>{/snippet}
  </Dialog>
{/if}

<style>
  footer {
    flex: none;
    gap: var(--space-1);
    height: 34px;
    padding: 0 6px 0 var(--space-3);
    border-top: 1px solid var(--line);
    background: var(--sunken);
    font-size: var(--text-small);
  }
  .note {
    flex: 1;
    color: var(--tone);
  }
  .remark {
    max-width: 45%;
  }
  footer strong {
    color: var(--warning);
    white-space: nowrap;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-1) var(--space-4);
  }
</style>
